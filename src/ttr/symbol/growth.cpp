#include "ttr/symbol/growth.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>
#include <vector>

#include "ttr/formula/algebra.hpp"
#include "ttr/formula/point.hpp"
#include "ttr/symbol/cancellation.hpp"
#include "ttr/symbol/singularity.hpp"
#include "ttr/symbol/symbol.hpp"

namespace ttr::symbol {
namespace {

using cq::Complex;
using formula::Function;
using formula::Node;

/// e^(sigma T) is then near the end of the doubles.
constexpr double most_growth = 650;
/// In units of 1/T. Doubles tell no two times apart that are closer than its inverse.
constexpr double highest_frequency = 0x1p56;

bool may_grow_exponentially(const Node& node) {
    if (node.kind == formula::Kind::power) return !is_constant(node[1]);
    return node.kind == formula::Kind::call && !node.is(Function::sqrt) && !node.is(Function::log);
}

ComplexBall far_value(const Node& symbol, long log2_size, Complex direction) {
    return value_at(symbol, {ComplexBall(direction, 2 * log2_size) * power_of_two(log2_size)}).value;
}

/// Where boxes do not decide, the contour of the trapezoidal rule does: it holds the half plane up to about 1e6/T.
bool is_clear_by_contour(const formula::Expression& symbol, double sigma, double end) {
    constexpr long steps = 1024;
    const formula::Expression s = formula::variable(formula::Name::s);
    const formula::Expression shifted =
        substituted(symbol, formula::Name::s, s + formula::number(Rational::from_double(sigma)));
    const Method method = Method::named("tr");
    cq::Kernel circle;
    circle.decay = 1.0 / steps;
    return !find_singularity(shifted, method, {symbol_of(shifted), method, {steps, end}, {}}, circle);
}

/// Whether a few boxes show the formula analytic on each region. Each comes with its scale.
bool is_analytic_on(const formula::Expression& formula, const std::vector<std::pair<Box, double>>& regions,
                    long budget) {
    const Survey survey(formula);
    return std::ranges::none_of(regions, [&](const auto& region) {
        return Cover(survey, region.first, region.second).proceed(budget).has_value();
    });
}

}  // namespace

bool is_causal(const formula::Expression& symbol) {
    constexpr long log2_size = 512;
    constexpr double most_exponent = 1e4;
    if (!any_node(*symbol, may_grow_exponentially)) return true;
    return std::ranges::none_of(
        std::initializer_list<Complex>{1, {1, 1.1}, {1, -1.1}, {1e-3, 1}, {1e-3, -1}},
        [&](Complex ray) { return far_value(*symbol, log2_size, ray).log2_lower() > most_exponent * log2_size; });
}

double growth_exponent(const formula::Expression& symbol) {
    constexpr long log2_size = 256;
    const double exponent =
        (far_value(*symbol, 2 * log2_size, 1).log2_upper() - far_value(*symbol, log2_size, 1).log2_upper()) / log2_size;
    return exponent > -1e4 ? exponent : -std::numeric_limits<double>::infinity();
}

std::optional<double> abscissa(const formula::Expression& symbol, double end) {
    const double far = highest_frequency / end;
    const Box half_plane{{1 / end, far}, {-far, far}};
    // Boxes cannot show that a divisor which cancels is not zero. The identities may add singularities, so they serve
    // only to show that there is none.
    const formula::Expression joined = with_rational_terms_joined(symbol);
    const formula::Expression rewritten = without_cancellation(joined, Place::far_out);
    if (rewritten != joined && is_analytic_on(rewritten, {{half_plane, 1 / end}}, 500)) return 0;
    const Survey survey(joined);
    long budget = 40'000;
    double sigma = 0;
    Cover cover(survey, half_plane, 1 / end);
    int removed = 0;
    while (const std::optional<Cover::Stop> stop = cover.proceed(budget)) {
        if (!stop->point) {
            while (sigma * end < most_growth && !is_clear_by_contour(symbol, sigma, end)) {
                sigma += std::max(2 / end, sigma / 8);
            }
            break;
        }
        const Disk disk{*stop->point, 1e-3 * std::abs(*stop->point)};
        const double log2_size = value_at(*symbol, {{disk.centre + disk.radius, 128}}).value.log2_lower();
        if (++removed < 16 && is_negligible(*symbol, disk, log2_size - 2 * disk.centre.real() * end - 100)) {
            cover.exclude({disk.centre, disk.radius / 2});
            continue;
        }
        sigma = disk.centre.real();
        if (sigma * end > most_growth) break;
        cover.keep_right_of(sigma + 1 / end);
    }
    return sigma * end < most_growth ? std::optional(sigma) : std::nullopt;
}

bool may_hide_delay(const formula::Expression& symbol, double end) {
    const auto at = [&](Complex s) { return value_at(*symbol, {{s, 192}}).value; };
    for (double frequency = 1024 / end; frequency < highest_frequency / end; frequency *= 256) {
        const ComplexBall left = at(frequency * Complex(-0.125, 1));
        const ComplexBall right = at(frequency * Complex(0.125, 1));
        if (left.log2_lower() > std::max(right.log2_upper(), 0.0) + 150) return true;
    }
    return false;
}

bool is_quiet_above(const formula::Expression& symbol, double frequency) {
    constexpr long budget = 4000;
    std::vector<std::pair<Box, double>> regions;
    for (double low = frequency; low < highest_frequency * frequency; low *= 4) {
        for (const Interval side : {Interval{low, 4 * low}, Interval{-4 * low, -low}}) {
            regions.emplace_back(Box{{-2 * low, low}, side}, low);
        }
    }
    const formula::Expression joined = with_rational_terms_joined(symbol);
    const formula::Expression rewritten = without_cancellation(joined, Place::far_out);
    return (rewritten != joined && is_analytic_on(rewritten, regions, budget / 8)) ||
           is_analytic_on(joined, regions, budget);
}

}  // namespace ttr::symbol
