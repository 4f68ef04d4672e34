#include <ttr/cq/operator.hpp>

#include "client.hpp"

namespace client {
namespace {

namespace cq = ttr::cq;
using cq::Complex;

std::vector<Complex> integral(Complex s, std::span<const Complex> x) {
    return {x[0] / s, x[1] / s};
}

void use_aggregates() {
    const cq::OperatorOptions options{1e-6, 1e-9, 50, false, true, 3, [](std::size_t, std::size_t) {}};
    require(options.tolerance == 1e-6 && options.call_precision == 1e-9 && options.max_calls == 50U &&
                !options.has_real_kernel && options.correct_start && options.threads == 3 && options.progress,
            "the fields of OperatorOptions");
    const cq::OperatorOptions usual;
    require(usual.tolerance == 1e-10 && usual.call_precision == 1e-14 && !usual.max_calls && usual.has_real_kernel &&
                !usual.correct_start && usual.threads == 1 && !usual.progress,
            "the defaults of OperatorOptions");

    const cq::OperatorResult result{{{1.0, 2.0}, {3.0, 4.0}, 0.5, {}}, 2, cq::OperatorCost{7, 0.25}};
    const cq::Result& base = result;
    require(base.error_estimate == 0.5 && result.width == 2 && result.cost.calls == 7 && result.cost.accuracy == 0.25,
            "the fields of OperatorResult and OperatorCost");
    require(result.at(0)[1] == 2 && result.at(0, 1) == Complex(2, 4), "OperatorResult::at");
    require(throws<std::out_of_range>([&] { return result.at(1); }), "a time past an OperatorResult");
}

/// With BDF1, every weight of 1/s is the step.
void use_quadrature() {
    const ttr::Method euler = ttr::Method::named("bdf1");
    const cq::Grid grid{2, 1};
    const std::vector<double> values{0, 0, 1, 2, 3, 4};
    const cq::Vectors data{values, 2};
    require(data.values.size() == 6 && data.width == 2, "the fields of Vectors");

    std::size_t calls = 0;
    const cq::OperatorOptions options{.progress = [&](std::size_t done, std::size_t /*total*/) { calls = done; }};
    const cq::Operator callback = integral;
    const cq::OperatorResult result = cq::apply(callback, euler, grid, data, options);
    require(result.is_trustworthy() && near(result.at(2, 0), 2) && near(result.at(2, 1), 3), "apply of an Operator");
    require(calls == cq::operator_cost(grid).calls && calls == cq::operator_cost(grid, options).calls, "operator_cost");
    require(near(cq::apply(integral, euler, grid, {values, 2}).at(2, 1), 3), "apply of a function");
    require(near(cq::solve(integral, euler, grid, data).at(2, 1), 3) &&
                near(cq::solve(callback, euler, grid, data, options).at(2, 1), 3),
            "solve");

    const cq::FrequencyProblems problems(euler, grid, data);
    std::vector<std::vector<Complex>> answers(problems.size());
    for (std::size_t k = 0; k < problems.size(); ++k) answers[k] = integral(problems.frequency(k), problems.data(k));
    require(near(cq::FrequencyProblems(euler, grid, data, {}).assemble(answers).at(2, 1), 3), "FrequencyProblems");
}

}  // namespace

void use_operator() {
    use_aggregates();
    use_quadrature();
}

}  // namespace client
