// The runner against certified values, over the families of symbols, the methods, the sizes and the tolerances.

#include <doctest/doctest.h>

#include "ttr/audit/families.hpp"
#include "ttr/audit/measure.hpp"
#include "ttr/certified/certified.hpp"
#include "ttr/formula/parser.hpp"
#include "ttr/symbol/symbol.hpp"

namespace ttr::cq {
namespace {

using audit::families;
using audit::Family;
using audit::largest_size;

/// The error is within the tolerance, and the estimate is not under a tenth of it.
void check_result(const Result& result, const certified::Balls& exact, double allowed) {
    REQUIRE(result.real.size() == exact.size());
    certified::Balls errors;
    for (std::size_t n = 0; n < exact.size(); ++n) errors.push_back(ComplexBall(result[n], 128) - exact[n]);
    const double error = largest_size(errors);
    CHECK(result.is_trustworthy());
    CHECK(error <= allowed);
    CHECK(result.error_estimate >= error / 10);
}

void check_problem(const Family& family, const Method& method, long steps, const std::vector<Options>& settings) {
    INFO(std::string(family.symbol), ", T = ", family.end, ", ", method.name(), ", N = ", steps);
    const formula::Expression formula = formula::parse_expression(family.symbol, formula::Dialect::symbol);
    const Symbol symbol = symbol::symbol_of(formula);
    const Grid grid{steps, static_cast<double>(family.end)};
    const certified::Balls exact = certified::weights({formula, method, steps, Rational(family.end, steps)});
    const double total = audit::total_size(exact);
    for (const Options& options : settings) {
        const double tolerance = options.tolerance.value_or(1e-12);
        CAPTURE(tolerance);
        check_result(weights(symbol, method, grid, options), exact, tolerance * largest_size(exact));
        const Plan plan(symbol, method, grid, options);
        for (const std::vector<double>& data : {audit::smooth_data(grid), audit::rough_data(grid)}) {
            check_result(plan.apply(data), certified::convolve(exact, certified::samples(data)), tolerance * total);
        }
    }
}

TEST_CASE("by default the error is at most 1e-12, and the estimate is honest") {
    for (const Family& family : families) {
        for (const char* name : {"ttr4", "ttr2", "ttr50", "bdf2", "tr"}) {
            for (const long steps : {1, 2, 13, 100, 1009}) check_problem(family, Method::named(name), steps, {{}});
        }
    }
}

TEST_CASE("a looser or a tighter tolerance is met") {
    std::vector<Options> settings;
    for (const double tolerance : {1e-2, 1e-6, 1e-9, 1e-13}) settings.push_back({.tolerance = tolerance});
    for (const Family& family : families) check_problem(family, Method::ttr(4), 300, settings);
    check_problem({.symbol = "s^0.3", .end = 1}, Method::ttr(4), 300, {{.tolerance = 1e-14}});
}

TEST_CASE("weights that grow exponentially are accurate, and the textbook contour knows their aliasing") {
    for (const long steps : {13, 500}) {
        check_problem({.symbol = "1/(s-1)", .end = 4}, Method::ttr(4), steps,
                      {{}, {.tolerance = 1e-4, .contour = Contour::textbook}});
    }
}

TEST_CASE("the estimate is honest on the textbook contour") {
    for (const Family& family : families) {
        for (const long steps : {127, 500}) {
            check_problem(family, Method::ttr(4), steps, {{.tolerance = 1e-5, .contour = Contour::textbook}});
        }
    }
}

}  // namespace
}  // namespace ttr::cq
