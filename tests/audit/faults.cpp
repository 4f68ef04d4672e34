// Each fault is planted in the product's own code, and must be caught at its stage and not before.

#include <doctest/doctest.h>

#include <cmath>
#include <limits>
#include <numbers>

#include "ttr/audit/audit.hpp"
#include "ttr/formula/parser.hpp"

namespace ttr::audit {
namespace {

using cq::Complex;

const Runner& product() {
    static const Runner runner = Runner::product();
    return runner;
}

std::vector<Row> on_small_grid(const Runner& runner) {
    return merged(audit_grid(runner, {.first_order = 4, .last_order = 4, .last_steps = 10}));
}

std::vector<Row> on_problem(const Runner& runner, const char* symbol, const Method& method, long steps) {
    const certified::Problem problem{formula::parse_expression(symbol, formula::Dialect::symbol), method, steps,
                                     Rational(2, steps)};
    return merged(audit_problem(runner, problem, std::nullopt, {}));
}

std::vector<Row> on_problem(const Runner& runner, const char* symbol, int order, long steps) {
    return on_problem(runner, symbol, Method::ttr(order), steps);
}

void check_caught(const std::vector<Row>& rows, Stage stage, const std::string& words) {
    CHECK_FALSE(passed(rows));
    const auto first = std::ranges::find(rows, false, &Row::passed);
    REQUIRE(first != rows.end());
    INFO(first->failure.value_or(""));
    CHECK(first->stage == stage);
    CHECK(first->failure.value_or("").find(words) != std::string::npos);
}

Runner with_weights(const std::function<void(cq::Result&)>& spoil) {
    Runner runner = product();
    runner.weights = [spoil](const auto&... problem) {
        cq::Result result = product().weights(problem...);
        spoil(result);
        return result;
    };
    return runner;
}

TEST_CASE("without a fault, every stage is measured and passes") {
    const std::vector<Row> rows = on_small_grid(product());
    CHECK(passed(rows));
    for (const Stage stage :
         {Stage::coefficients, Stage::delta, Stage::symbol, Stage::weights, Stage::apply, Stage::solve}) {
        const auto row = std::ranges::find(rows, stage, &Row::stage);
        REQUIRE(row != rows.end());
        CHECK(row->mean_error > 0);
        CHECK(row->mean_error < row->max_error);
    }
    for (const int order : {4, 100}) CHECK(passed(on_problem(product(), "s^0.3", order, 1000)));
}

TEST_CASE("a coefficient that is off in its 11th digit is caught and named") {
    Runner runner = product();
    runner.generating_function = [](const Method& method) {
        cq::GeneratingFunction form(method);
        if (form.tail.size() > 1) form.tail[1] *= 1 + 1e-10;
        return form;
    };
    check_caught(on_small_grid(runner), Stage::coefficients, "TTR4, A_3");
    const std::vector<Row> rows = on_problem(runner, "s^0.3", 200, 10);
    check_caught(rows, Stage::coefficients, "TTR200, A_3");
    CHECK(rows.front().correct_digits() == doctest::Approx(10).epsilon(0.03));
    CHECK_FALSE(std::ranges::find(rows, Stage::delta, &Row::stage)->passed());
}

TEST_CASE("a coefficient that is off by one ulp is caught") {
    Runner runner = product();
    runner.coefficients = [](int order, Basis basis) {
        std::vector<double> values = product().coefficients(order, basis);
        values.back() = std::nextafter(values.back(), 0.0);
        return values;
    };
    check_caught(on_small_grid(runner), Stage::coefficients, "TTR4, p_5");
}

TEST_CASE("1 - zeta formed by subtraction is caught in delta") {
    Runner runner = product();
    runner.delta = [](const cq::GeneratingFunction& form, const cq::Circle& circle) {
        std::vector<Complex> values;
        for (long m = 0; m < circle.size; ++m) {
            const Complex turn = cq::half_turn(2 * (m * circle.parts + circle.offset), circle.size * circle.parts);
            values.push_back(form(std::exp(-circle.decay) * turn));
        }
        return values;
    };
    for (const int order : {4, 100}) check_caught(on_problem(runner, "s^0.3", order, 1000), Stage::delta, "budget");
}

TEST_CASE("a power taken through a large logarithm is caught in the symbol") {
    Runner runner = product();
    runner.symbol = [](const formula::Expression&) {
        return symbol::symbol_of(formula::parse_expression("exp(0.3*log(s*1e100))/1e30", formula::Dialect::symbol));
    };
    check_caught(on_problem(runner, "s^0.3", 4, 100), Stage::symbol, "budget");
}

TEST_CASE("the contour of a looser tolerance is caught in the weights") {
    Runner runner = product();
    runner.weights = [](const auto& symbol, const Method& method, cq::Grid grid, cq::Options options) {
        if (options.contour == cq::Contour::accurate) options.tolerance = 1e-6;
        return product().weights(symbol, method, grid, options);
    };
    check_caught(on_small_grid(runner), Stage::weights, "budget");
}

TEST_CASE("a weight that is NaN or missing is caught") {
    const auto not_a_number = [](cq::Result& result) { result.real[3] = std::numeric_limits<double>::quiet_NaN(); };
    check_caught(on_small_grid(with_weights(not_a_number)), Stage::weights, "no finite value");
    const auto shorten = [](cq::Result& result) { result.real.pop_back(); };
    check_caught(on_small_grid(with_weights(shorten)), Stage::weights, "no finite value");
}

TEST_CASE("an estimate that is far too small, or NaN, is caught") {
    for (const double factor : {1e-3, std::numeric_limits<double>::quiet_NaN()}) {
        const auto shrink = [factor](cq::Result& result) { result.error_estimate *= factor; };
        check_caught(on_small_grid(with_weights(shrink)), Stage::weights, "estimates");
    }
}

TEST_CASE("a warning on a well-conditioned problem is caught") {
    const auto warn = [](cq::Result& result) { result.warnings.push_back({cq::Warning::Cause::tolerance, "beware"}); };
    check_caught(on_small_grid(with_weights(warn)), Stage::weights, "beware");
}

TEST_CASE("an ill-conditioned problem may miss the tolerance, but only with a warning") {
    const std::vector<Row> rows = on_problem(product(), "exp(-s)", 1024, 10'000);
    CHECK(passed(rows));
    const Row& weights = *std::ranges::find(rows, Stage::weights, &Row::stage);
    CHECK(weights.subject.ends_with("ill-conditioned"));
    REQUIRE(weights.budget > 5e-12);

    const Runner silent = with_weights([&](cq::Result& result) {
        result.real[0] += 4e-12 * std::ranges::max(result.real);
        result.warnings.clear();
    });
    check_caught(on_problem(silent, "exp(-s)", 1024, 10'000), Stage::weights, "without a warning");
}

TEST_CASE("a first sample that is halved unasked is caught in apply") {
    Runner runner = product();
    runner.apply = [](const auto& symbol, const Method& method, cq::Grid grid, const auto& data, cq::Options options) {
        options.correct_start = method.stages() == 1;
        return product().apply(symbol, method, grid, data, options);
    };
    check_caught(on_small_grid(runner), Stage::apply, "rough");
}

TEST_CASE("a reciprocal taken in single precision is caught in solve") {
    Runner runner = product();
    runner.solve = [](const auto& formula, const Method& method, cq::Grid grid, const symbol::Samples& data,
                      const cq::Options& options) {
        const auto reciprocal = [symbol = symbol::symbol_of(formula)](Complex s) {
            Complex value;
            symbol({&s, 1}, {&value, 1});
            return Complex(1.0F / std::complex<float>(value));
        };
        return cq::apply(reciprocal, method, grid, data.real, options);
    };
    check_caught(on_small_grid(runner), Stage::solve, "");
}

/// The runner, with these weights for the methods of several stages.
template <class Weights>
Runner with_matrices(const Weights& weights) {
    Runner runner = product();
    runner.weights = [weights](const auto& symbol, const Method& method, cq::Grid grid, const cq::Options& options) {
        return method.stages() > 1 ? weights(symbol, method, grid, options)
                                   : product().weights(symbol, method, grid, options);
    };
    return runner;
}

TEST_CASE("one entry of one matrix that is off in its 11th digit is caught and named") {
    const Runner runner = with_matrices([](const auto& symbol, const Method& method, cq::Grid grid, auto options) {
        cq::Result result = product().weights(symbol, method, grid, options);
        const double largest = std::abs(std::ranges::max(result.real, {}, [](double w) { return std::abs(w); }));
        result.real[7 * method.stages() * method.stages() + 1] += 1e-11 * largest;
        return result;
    });
    const std::vector<Row> rows = on_small_grid(runner);
    check_caught(rows, Stage::weights, "stages, N = 10, n = 7");
    for (const Row& row : rows) {
        const bool has_matrices = row.subject == "Radau IIA" || row.subject == "Lobatto IIIC";
        CHECK(row.passed() != (has_matrices && row.stage == Stage::weights));
    }
}

TEST_CASE("the tableau of the other family is caught in the weights") {
    const Runner runner = with_matrices([](const auto& symbol, const Method& method, cq::Grid grid, auto options) {
        return cq::Result(product().weights(symbol, Method::radau(method.stages()), grid, options));
    });
    CHECK(passed(on_problem(runner, "s^0.3", Method::radau(5), 100)));
    check_caught(on_problem(runner, "s^0.3", Method::lobatto(5), 100), Stage::weights, "budget");
}

TEST_CASE("two stages of one step that are swapped are caught in apply and in solve") {
    const auto swapping = [](const Runner::Convolution& right) {
        return [right](const auto& symbol, const Method& method, cq::Grid grid, symbol::Samples data, auto options) {
            if (method.stages() > 1) std::swap(data.real[0], data.real[1]);
            return right(symbol, method, grid, data, options);
        };
    };
    Runner runner = product();
    runner.solve = swapping(runner.solve);
    check_caught(on_small_grid(runner), Stage::solve, "stages");
    runner.apply = swapping(runner.apply);
    check_caught(on_problem(runner, "s^0.3", Method::radau(3), 10), Stage::apply, "stages");
}

}  // namespace
}  // namespace ttr::audit
