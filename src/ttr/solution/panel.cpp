#include "ttr/solution/panel.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <utility>

#include "ttr/cq/powers.hpp"
#include "ttr/cq/simd.hpp"

namespace ttr::solution {
namespace {

using Complex = std::complex<double>;
constexpr long count = Panel::points;

struct Tables {
    /// T_k at node j.
    std::array<std::array<double, count>, count> chebyshev{};
    std::array<double, count> nodes{};
    std::array<double, count> weights{};

    Tables() {
        for (long j = 0; j < count; ++j) {
            nodes[j] = std::pow(cq::half_turn(2 * j + 1, 4 * count).imag(), 2);
            for (long k = 0; k < count; ++k) {
                chebyshev[k][j] = cq::half_turn(k * (2 * (count - j) - 1), 2 * count).real();
                if (k % 2 == 0)
                    weights[j] += (k == 0 ? 1.0 : 2.0) * chebyshev[k][j] / static_cast<double>((1 - k * k) * count);
            }
        }
    }
};

const Tables& tables() {
    static const Tables computed;
    return computed;
}

/// Gauss's rule on (-1, 1), which is exact for the moments of a series.
struct GaussRule {
    static constexpr std::size_t points = 16;
    static_assert(2 * points >= Panel::points + stages - 1);
    using Row = std::array<double, points>;

    Row nodes{};
    /// The weights, which add up to 1, times each power of the nodes.
    std::array<Row, stages> weights{};

    GaussRule() {
        for (std::size_t j = 0; j < points; ++j) {
            constexpr long double n = points;
            long double x =
                std::cos(std::numbers::pi_v<long double> * (static_cast<long double>(j) + 0.75L) / (n + 0.5L));
            long double slope = 0;
            for (int step = 0; step < 6; ++step) {
                slope = n * (std::legendre(points - 1, x) - x * std::legendre(points, x)) / (1 - x * x);
                x -= std::legendre(points, x) / slope;
            }
            nodes[j] = static_cast<double>(x);
            weights[0][j] = static_cast<double>(1 / ((1 - x * x) * slope * slope));
            for (std::size_t p = 1; p < stages; ++p) weights[p][j] = weights[p - 1][j] * nodes[j];
        }
    }
};

constexpr auto real_part = [](Complex term) { return term.real(); };
constexpr auto imag_part = [](Complex term) { return term.imag(); };

/// One part of the series. Clenshaw's recurrence runs at all places at once, which hides its latency.
GaussRule::Row values_of(std::span<const Complex> terms, const GaussRule::Row& places, auto part) {
    GaussRule::Row last{};
    GaussRule::Row before{};
    for (std::size_t k = terms.size(); k-- > 0;) {
        const double term = part(terms[k]);
        const double factor = k > 0 ? 2 : 1;
        for (std::size_t j = 0; j < GaussRule::points; ++j)
            before[j] = std::exchange(last[j], term - before[j] + factor * places[j] * last[j]);
    }
    return last;
}

/// The means of f(centre + radius y) y^p, where f is one part of the series.
std::array<double, stages> means_of(std::span<const Complex> terms, double centre, double radius, auto part) {
    static const GaussRule rule;
    return cq::vectorised([=] {
        GaussRule::Row places{};
        for (std::size_t j = 0; j < GaussRule::points; ++j) places[j] = centre + radius * rule.nodes[j];
        const GaussRule::Row values = values_of(terms, places, part);
        std::array<double, stages> means{};
        for (std::size_t j = 0; j < GaussRule::points; ++j) {
            for (std::size_t p = 0; p < stages; ++p) means[p] += rule.weights[p][j] * values[j];
        }
        return means;
    });
}

}  // namespace

const std::array<double, Panel::points>& Panel::nodes() {
    return tables().nodes;
}

const std::array<double, Panel::points>& Panel::weights() {
    return tables().weights;
}

Panel::Panel(double begin, double end, const Values& values, double negligible)
    : begin_(begin), end_(end), terms_(points) {
    // Less the first value, so that a constant has no other terms at all.
    for (long k = 0; k < count; ++k) {
        const std::array<double, count>& polynomial = tables().chebyshev[k];
        Complex sum;
        for (long j = 0; j < count; ++j) sum += (values[j] - values[0]) * polynomial[j];
        terms_[k] = sum * ((k == 0 ? 1.0 : 2.0) / count);
    }
    terms_[0] += values[0];
    for (const Complex term : std::span(terms_).last(3)) tail_ = std::max(tail_, std::abs(term));
    while (terms_.size() > 1 && std::abs(terms_.back()) <= negligible) terms_.pop_back();
    is_real_ = std::ranges::all_of(terms_, [](Complex term) { return term.imag() == 0; });
    moments_ = own_moments(begin, end);
}

Complex Panel::at(double y) const {
    Complex last;
    Complex before;
    for (std::size_t k = terms_.size() - 1; k > 0; --k) before = std::exchange(last, terms_[k] - before + 2 * y * last);
    return terms_[0] - before + y * last;
}

void Panel::operator()(std::span<const double> times, std::span<Complex> values) const {
    cq::vectorised([&] {
        for (std::size_t first = 0; first < times.size(); first += GaussRule::points) {
            const std::size_t used = std::min(GaussRule::points, times.size() - first);
            GaussRule::Row places{};
            for (std::size_t j = 0; j < used; ++j) places[j] = local(times[first + j]);
            const GaussRule::Row real = values_of(terms_, places, real_part);
            const GaussRule::Row imag = is_real_ ? GaussRule::Row{} : values_of(terms_, places, imag_part);
            for (std::size_t j = 0; j < used; ++j) values[first + j] = {real[j], imag[j]};
        }
    });
}

Moments Panel::own_moments(double from, double to) const {
    const double radius = (to - from) / width();
    const double centre = local(from) + radius;
    const std::array<double, stages> real = means_of(terms_, centre, radius, real_part);
    std::array<double, stages> imag{};
    if (!is_real_) imag = means_of(terms_, centre, radius, imag_part);
    Moments sums;
    for (std::size_t p = 0; p < stages; ++p) sums[p] = (to - from) * Complex(real[p], imag[p]);
    return sums;
}

Moments Panel::moments(double from, double to) const {
    const double low = std::max(from, begin_);
    const double high = std::min(to, end_);
    Moments sums = low == begin_ && high == end_ ? moments_ : own_moments(low, high);
    // The interval's variable is scale y + shift: first the scale, then a Taylor shift.
    const double scale = (high - low) / (to - from);
    const double shift = ((low - from) - (to - high)) / (to - from);
    double power = 1;
    for (Complex& sum : sums) sum *= std::exchange(power, power * scale);
    for (std::size_t pass = 1; pass < stages; ++pass) {
        for (std::size_t p = stages - 1; p >= pass; --p) sums[p] += shift * sums[p - 1];
    }
    return sums;
}

}  // namespace ttr::solution
