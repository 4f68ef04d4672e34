#include <ttr/cq/cq.hpp>

#include "client.hpp"

namespace client {
namespace {

namespace cq = ttr::cq;
using cq::Complex;
using Cause = cq::Warning::Cause;

static_assert(std::same_as<Complex, std::complex<double>>);
static_assert(static_cast<int>(cq::Contour::accurate) == 0 && static_cast<int>(cq::Contour::textbook) == 1);
static_assert(static_cast<int>(Cause::singularity) == 0 && static_cast<int>(Cause::overflow) == 1 &&
              static_cast<int>(Cause::tolerance) == 2 && static_cast<int>(Cause::nonzero_start) == 3 &&
              static_cast<int>(Cause::not_a_stable) == 4);

Complex integral(Complex s) {
    return 1.0 / s;
}

void use_aggregates() {
    const cq::Grid grid{4, 2.0};
    require(grid.steps == 4 && grid.end == 2 && grid.time(1) == 0.5, "the fields of Grid");
    require(cq::Grid{.steps = 4, .end = 2}.time(4) == 2 && cq::Grid{}.steps == 0, "Grid by names");

    const cq::Options options{1e-5, cq::Contour::textbook, true, 3};
    require(options.tolerance == 1e-5 && options.contour == cq::Contour::textbook && options.correct_start &&
                options.threads == 3,
            "the fields of Options");
    const cq::Options named{.tolerance = {}, .contour = cq::Contour::accurate, .correct_start = false, .threads = 1};
    const cq::Options usual;
    require(usual.tolerance == named.tolerance && usual.contour == named.contour &&
                usual.correct_start == named.correct_start && usual.threads == named.threads,
            "the defaults of Options");

    const cq::Warning warning{Cause::tolerance, "message"};
    require(warning.cause == Cause::tolerance && warning.message == "message", "the fields of Warning");
    for (const Cause cause : {Cause::singularity, Cause::overflow, Cause::tolerance}) {
        require(cq::Warning{cause, ""}.spoils_values(), "warnings that spoil the values");
    }
    for (const Cause cause : {Cause::nonzero_start, Cause::not_a_stable}) {
        require(!cq::Warning{cause, ""}.spoils_values(), "warnings that spoil nothing");
    }

    const cq::Result result{{1.0}, {2.0}, 0.5, {warning}};
    require(result.real.at(0) == 1 && result.imag.at(0) == 2 && result[0] == Complex(1, 2) &&
                result.error_estimate == 0.5 && result.warnings.size() == 1 && !result.is_trustworthy(),
            "the fields of Result");
    require(throws<std::out_of_range>([&] { return result[1]; }), "an index past a Result");
}

void use_symbols() {
    const cq::Symbol::Block block = [](std::span<const Complex> s, std::span<Complex> values) {
        for (std::size_t k = 0; k < s.size(); ++k) values[k] = integral(s[k]);
    };
    const cq::Symbol from_function = integral;
    require(!from_function.has_real_kernel().has_value() && !cq::Symbol(block).has_real_kernel().has_value() &&
                cq::Symbol(block, true).has_real_kernel() == true &&
                cq::Symbol(integral, false).has_real_kernel() == false,
            "Symbol::has_real_kernel");
    const std::vector<Complex> s{4.0};
    std::vector<Complex> values(1);
    from_function(s, values);
    require(near(values[0], 0.25), "a Symbol from a function");
    cq::reciprocal(cq::Symbol(block))(s, values);
    require(near(values[0], 4), "the reciprocal of a Symbol from a block");
}

/// With BDF1, every weight of 1/s is the step.
void use_quadrature() {
    const ttr::Method euler = ttr::Method::named("bdf1");
    const std::vector<double> data{0, 1, 2, 3, 4};
    const cq::Result weights = cq::weights([](Complex s) { return 1.0 / s; }, euler, {4, 2});
    require(weights.is_trustworthy() && weights.real.size() == 5 && weights.imag.empty() && near(weights[4], 0.5),
            "weights");
    require(near(cq::weights(integral, euler, {4, 2}, {1e-10})[0], 0.5), "weights with options");
    require(near(cq::apply(integral, euler, {4, 2}, data)[4], 5), "apply");
    require(near(cq::apply(integral, euler, {4, 2}, data, {.threads = 2})[4], 5), "apply with options");
    require(near(cq::solve(integral, euler, {4, 2}, data)[4], 2), "solve");
    require(near(cq::solve(integral, euler, {4, 2}, data, {})[4], 2), "solve with options");

    const cq::Plan plan(integral, euler, {4, 2});
    const std::vector<cq::Plan> plans{plan, cq::Plan(integral, euler, {4, 2}, {.correct_start = true})};
    const std::vector<double> ones(5, 1.0);
    require(near(plans[0].apply(data, data)[4], {5, 5}) && near(plans[1].apply(ones)[4], 2.25), "Plan");
    require(plan.apply(ones).warnings.at(0).cause == Cause::nonzero_start, "the warning of a start that is not zero");
    require(throws<ttr::InputError>([&] { return plan.apply(std::span(data).first(2)); }), "too few samples");
}

}  // namespace

void use_cq() {
    use_aggregates();
    use_symbols();
    use_quadrature();
}

}  // namespace client
