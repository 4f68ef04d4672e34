#include "ttr/solution/panel.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "ttr/cq/powers.hpp"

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
        for (long j = 0; j < count; ++j) terms_[k] += (values[j] - values[0]) * tables().chebyshev[k][j];
        terms_[k] *= (k == 0 ? 1.0 : 2.0) / count;
    }
    terms_[0] += values[0];
    for (const Complex term : std::span(terms_).last(3)) tail_ = std::max(tail_, std::abs(term));
    while (terms_.size() > 1 && std::abs(terms_.back()) <= negligible) terms_.pop_back();
    moments_ = own_moments(begin, end);
}

Complex Panel::at(double y) const {
    Complex last;
    Complex before;
    for (std::size_t k = terms_.size() - 1; k > 0; --k) before = std::exchange(last, terms_[k] - before + 2 * y * last);
    return terms_[0] - before + y * last;
}

Moments Panel::own_moments(double from, double to) const {
    Moments sums{};
    for (long j = 0; j < count; ++j) {
        Complex term = (to - from) * weights()[j] * at(local(from) + 2 * (to - from) / width() * nodes()[j]);
        for (Complex& sum : sums) {
            sum += term;
            term *= 2 * nodes()[j] - 1;
        }
    }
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
