#include "ttr/symbol/bessel_i.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>
#include <numbers>

#include "ttr/doubles.hpp"
#include "ttr/number/complex_ball.hpp"

namespace ttr::symbol {
namespace {

using Complex = std::complex<double>;

constexpr double least_normal = std::numeric_limits<double>::min();
constexpr double largest_order = 32;
constexpr double i_series_radius = 2;

bool is_integer(const Exponent& order) {
    return order.tail == 0.0 && order.head == std::round(order.head.real());
}

/// Past the turning point |z|, the functions fall by 1e-17 within this many orders.
std::size_t highest_order(double size, int whole) {
    return static_cast<std::size_t>(std::max<double>(size, whole) + 12 * std::cbrt(size) + 6);
}

Complex quarter_turn_of(const Exponent& order) {
    constexpr long precision = 128;
    const ComplexBall exact = ComplexBall(order.head, precision) + ComplexBall(order.tail, precision);
    return exp(exact * ComplexBall(0, Ball::pi(precision) / 2)).to_complex();
}

}  // namespace

bool BesselI::serves(const Exponent& order) {
    return order.head.imag() == 0 && std::abs(order.head) <= largest_order &&
           (order.head.real() > -1 || is_integer(order));
}

BesselI::BesselI(const Exponent& order)
    : is_integer_(is_integer(order)),
      order_(is_integer_ ? std::abs(order.head) : order.head.real()),
      order_error_(std::abs(order.tail)),
      whole_(std::max(static_cast<int>(std::ceil(order_ - 0.5)), 0)),
      mu_(order_ - whole_),
      gamma_of_order_(std::abs(order_) < 1 ? std::tgamma(1 + order_) : order_ * std::tgamma(order_)),
      gamma_of_mu_(std::tgamma(1 + mu_)),
      quarter_turn_(quarter_turn_of(order)),
      far_(std::max(20.0, order_ * order_ / 2)),
      weights_(highest_order(far_, whole_) + 1, 1) {
    double product = 1;
    for (std::size_t n = 1; n < weights_.size(); ++n) {
        const auto k = static_cast<double>(n);
        weights_[n] = 2 * (mu_ + k) * product / k;
        product *= (2 * mu_ + k) / k;
    }
}

Estimate BesselI::first_term(Complex z, double size, double order, double gamma) const {
    if (order == 0 && is_integer_) return {1};
    const double by_order = order_error_ * (std::abs(std::log(size + least_normal)) + 8 + 1 / (1 + order_));
    return Estimate::rounded(std::polar(std::pow(size / 2, order) / gamma, order * std::arg(z)),
                             6 + 3 * std::abs(order) + by_order / eps);
}

BesselI::Pair BesselI::series(Complex z, double size) const {
    const Complex quarter_square = cq::times(z, z) / 4.0;
    Complex term = 1;
    Complex sum = 1;
    double sizes = 1;
    for (int k = 1; rough_modulus(term) > eps / 16 || k < 3; ++k) {
        term = cq::times(term, quarter_square * (1 / (k * (k + order_))));
        sum += term;
        sizes += rough_modulus(term);
    }
    const Estimate factor = first_term(z, size, order_, gamma_of_order_) * exp(Estimate{-z});
    const double error = (4 * eps + order_error_ / (1 + order_)) * sizes;
    return {factor * Estimate{sum, error}, factor.size() * sizes * size / (2 * (1 + order_))};
}

BesselI::Pair BesselI::recurrence(Complex z, double size) const {
    const Complex inverse = std::conj(z) * (2 / std::norm(z));
    Complex above = 0;
    Complex current = 1e-100;
    Complex sum = 0;
    double sizes = 0;
    Complex wanted;
    double next = 0;
    for (std::size_t k = highest_order(size, whole_);; --k) {
        const Complex term = weights_[k] * current;
        sum += term;
        sizes += std::abs(term.real()) + std::abs(term.imag());
        if (k == static_cast<std::size_t>(whole_)) {
            wanted = current;
            next = rough_modulus(above);
        }
        if (k == 0) break;
        const Complex below = above + cq::times((mu_ + static_cast<double>(k)) * inverse, current);
        above = current;
        current = below;
    }
    const Complex scale = std::conj(sum) / std::norm(sum);
    const double height = rough_modulus(wanted) + next;
    // The rounding of 2/z moves the point, and each step adds a little of the height of the wave.
    const double error = eps * (4 + size + order_ + 2 * sizes * rough_modulus(scale)) + 4 * order_error_;
    const Estimate factor = first_term(z, size, mu_, gamma_of_mu_) * Estimate{scale};
    return {factor * Estimate{wanted, error * height}, factor.size() * next};
}

/// DLMF 10.40.5.
Estimate BesselI::expansion(const Estimate& z, double size) const {
    const Complex inverse = std::conj(z.value) / size / size;
    Complex term = 1;
    Complex alternating = 1;
    Complex plain = 1;
    constexpr int most_terms = 44;
    for (int k = 1; k <= most_terms && rough_modulus(term) > eps / 16; ++k) {
        term = cq::times(term, inverse * ((order_ - k + 0.5) * (order_ + k - 0.5) / (2 * k)));
        plain += term;
        alternating += k % 2 == 0 ? term : -term;
    }
    const double change = z.error / size;
    const double error = (4 * eps + change + order_error_) * std::max(rough_modulus(plain), rough_modulus(alternating));
    const bool is_upward = z.value.imag() >= 0;
    const Estimate turn = times_i(quarter_turn(is_upward) * quarter_turn(is_upward));
    const Estimate echo = (is_upward ? turn : -turn) * exp(Estimate{-2.0 * z.value, 2 * z.error});
    const Estimate root = Estimate::rounded(std::sqrt(inverse / (2 * std::numbers::pi)), 3 + change / eps);
    return root * (Estimate{alternating, error} + echo * Estimate{plain, error});
}

Estimate BesselI::quarter_turn(bool is_upward) const {
    return {is_upward ? quarter_turn_ : std::conj(quarter_turn_), eps / 2};
}

Estimate BesselI::settled(Estimate value, const Estimate& z) const {
    const bool is_on_left = z.value.real() < 0;
    if (!is_integer_ && is_on_left && std::abs(z.value.imag()) < z.error) return Estimate::unknown();
    if (z.value.imag() == 0 && (is_integer_ || !is_on_left)) value.value.imag(0);
    return value;
}

Estimate BesselI::scaled(const Estimate& z) const {
    const double size = std::abs(z.value);
    const bool is_near_zero = !(z.error * (1 + std::abs(order_)) <= Estimate::reach * size);
    if (!(z.value.real() >= 0 && size < 1e300) || (is_near_zero && !(is_integer_ && order_ == 0)) ||
        (size > 0 && size < 1e-300)) {
        return Estimate::unknown();
    }
    if (size >= far_) return settled(expansion(z, size), z);
    if (!(z.error < Estimate::reach)) return Estimate::unknown();
    auto [value, next] = size <= i_series_radius ? series(z.value, size) : recurrence(z.value, size);
    // I' = I_(order+1) + I order/z.
    value.error += z.error * (next + value.size()) + z.error / (size + least_normal) * std::abs(order_) * value.size();
    return settled(value, z);
}

Estimate BesselI::i(const Estimate& z) const {
    if (!(z.value.real() < 0)) return settled(exp(z) * scaled(z), z);
    const Estimate turn = quarter_turn(z.value.imag() >= 0);
    return settled(turn * turn * i(-z), z);
}

Estimate BesselI::j(const Estimate& z) const {
    const bool is_upward = z.value.imag() >= 0;
    return settled(quarter_turn(is_upward) * i(times_i(is_upward ? -z : z)), z);
}

}  // namespace ttr::symbol
