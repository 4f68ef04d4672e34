#include "ttr/symbol/sector.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "ttr/cq/compression.hpp"
#include "ttr/cq/warnings.hpp"
#include "ttr/symbol/cancellation.hpp"
#include "ttr/symbol/contour_image.hpp"
#include "ttr/symbol/growth.hpp"
#include "ttr/symbol/singularity.hpp"
#include "ttr/symbol/symbol.hpp"

namespace ttr::symbol {
namespace {

using cq::Complex;

/// Steps that hold all s with Re s > 0.25/end - slope |Im s|, in the upper half plane or in both.
std::vector<Box> staircase(double end, double highest, double slope, bool is_real) {
    std::vector<Box> boxes;
    for (double low = 0; low < highest;) {
        const double high = 1.5 * low + 0.2 / end / slope;
        const Interval across{std::max(0.25 / end - slope * high, -highest), highest};
        boxes.push_back({across, {low, high}});
        if (!is_real) boxes.push_back({across, {-high, -low}});
        low = high;
    }
    return boxes;
}

class PoleSearch {
public:
    PoleSearch(const formula::Expression& symbol, double end)
        : symbol_(symbol), values_(symbol_of(symbol)), survey_(symbol), end_(end) {}

    Sector operator()(double highest, double slope) {
        Sector sector;
        std::vector<Disk> cleared;
        long budget = 20'000;
        for (const Box& box : staircase(end_, highest, slope, is_real())) {
            Cover cover(survey_, box, 1 / end_);
            for (const Disk& disk : cleared) cover.exclude(disk);
            while (const std::optional<Cover::Stop> stop = cover.proceed(budget)) {
                const std::optional<cq::Pole> pole = pole_at(*stop);
                if (!pole) return {.obstacle = obstacle_at(*stop)};
                constexpr std::size_t most_poles = 32;
                if (cleared.size() == most_poles) {
                    return {.obstacle =
                                fmt::format("the symbol has more than {} poles off the negative axis", most_poles)};
                }
                cover.exclude(cleared.emplace_back(Disk{pole->place, pole->radius / 2}));
                if (!is_removable(*pole)) sector.poles.push_back(*pole);
            }
        }
        return sector;
    }

private:
    [[nodiscard]] bool is_real() const { return values_.has_real_kernel() == true; }

    [[nodiscard]] std::optional<cq::Pole> pole_at(const Cover::Stop& stop) const {
        if (!stop.point || stop.condition->kind == Condition::Kind::off_cut) return std::nullopt;
        return simple_pole(values_, *stop.point, is_real());
    }

    /// A residue below the rounding errors counts only if it may grow.
    [[nodiscard]] bool is_removable(const cq::Pole& pole) const {
        const double log2_limit = std::log2(pole.residue_error / pole.radius) - 2 * pole.place.real() * end_;
        return pole.residue == 0.0 &&
               (pole.place.real() <= 0 || is_negligible(*symbol_, {pole.place, pole.radius / 64}, log2_limit));
    }

    static std::string obstacle_at(const Cover::Stop& stop) {
        const std::string part = stop.condition->part->span.excerpt();
        if (!stop.point)
            return fmt::format("it could not be decided where the part {} of the symbol is singular", part);
        if (stop.condition->kind == Condition::Kind::off_cut)
            return fmt::format("the part {} of the symbol has a branch cut off the negative axis", part);
        return fmt::format("the part {} of the symbol gives it {} that is not simple, or too close to another", part,
                           cq::singularity_at(stop.point));
    }

    formula::Expression symbol_;
    cq::Symbol values_;
    Survey survey_;
    double end_;
};

/// The w with delta(e^-w) = z that lies closest to z, by Newton's method from that of the trapezoidal rule.
std::optional<Complex> exponent_of(const cq::GeneratingFunction& delta, Complex z) {
    Complex w = 2.0 * std::atanh(z / 2.0);
    for (int step = 0; step < 50; ++step) {
        const Complex value = delta.at_exponent(w);
        const Complex change = (value - z) * (1e-7 * w) / (delta.at_exponent(w + 1e-7 * w) - value);
        w -= change;
        if (std::abs(change) < 1e-10 * std::abs(w)) {
            return Complex(w.real(), std::abs(std::remainder(w.imag(), 2 * std::numbers::pi)));
        }
    }
    return std::nullopt;
}

}  // namespace

Sector sector_of(const formula::Expression& symbol, double end, double highest) {
    if (may_hide_delay(symbol, end)) return {.obstacle = "the symbol holds a delay"};
    if (!is_causal(symbol)) return {.obstacle = "the symbol grows exponentially with s, so it is not causal"};
    const formula::Expression joined = with_rational_terms_joined(symbol);
    PoleSearch search(joined, end);
    // A pole just left of the hyperbola would slow the quadrature down, so a wider sector is tried first.
    Sector wide = search(highest, 3);
    if (wide.obstacle.empty()) return wide;
    Sector narrow = search(highest, 1);
    const formula::Expression rewritten = without_cancellation(joined, Place::far_out);
    if (narrow.obstacle.empty() || rewritten == joined) return narrow;
    Sector other = PoleSearch(rewritten, end)(highest, 1);
    return other.obstacle.empty() ? other : narrow;
}

cq::Modes modes(const formula::Expression& symbol, const Method& method, cq::Grid grid, const cq::Options& options) {
    const cq::Problem problem = problem_for_modes(symbol_of(symbol), method, grid, options);
    if (!problem.is_real || problem.delta.poles > 0) return compress(problem, grid, {});
    const double lasting = 1 / static_cast<double>(grid.steps);
    const Sector sector = sector_of(symbol, grid.end, 2 * stable_image_bounds(problem, lasting).real.high);
    if (!sector.obstacle.empty()) return incompressible(grid, sector.obstacle);

    std::vector<cq::Pole> poles;
    const cq::Symbol transform = transform_of_weights(problem);
    for (const cq::Pole& pole : sector.poles) {
        const std::optional<Complex> w = exponent_of(problem.delta, pole.place / problem.rate);
        const std::optional<cq::Pole> image = w && w->real() > -1 ? simple_pole(transform, *w, true) : std::nullopt;
        if (image) poles.push_back(*image);
        // The steps turn one pole into several. Those that fade are left to the head and its checks, but none may grow.
        const long found = image && image->place.real() > lasting / 2 ? 1 : 0;
        if (pole.place.real() > 0 && ContourImage(problem, lasting).position(pole.place).winding > found) {
            return incompressible(grid, fmt::format("the steps are too long for {}", cq::singularity_at(pole.place)));
        }
    }
    return compress(problem, grid, poles);
}

}  // namespace ttr::symbol
