#include "ttr/symbol/bessel.hpp"

#include <cmath>
#include <limits>
#include <numbers>

#include "ttr/number/complex_ball.hpp"

namespace ttr::symbol {
namespace {

using Complex = std::complex<double>;

/// The series cancels beyond this, and the recurrence is long before it.
constexpr double series_radius = 1.25;

double square(Complex z) {
    return z.real() * z.real() + z.imag() * z.imag();
}

}  // namespace

BesselK::BesselK(const Exponent& order) {
    const double sign = order.head.real() < 0 ? -1 : 1;
    const double size = sign * order.head.real();
    whole_ = static_cast<int>(std::ceil(size - 0.5));
    mu_ = (size - whole_) + sign * order.tail.real();
    mu_tail_ = ((size - whole_) - mu_) + sign * order.tail.real();

    // The quotient below is even in mu, so a tiny mu gives its limit at 0.
    constexpr long precision = 192;
    const ComplexBall mu(Complex(std::abs(mu_) < 1e-20 ? 1e-20 : mu_), precision);
    const ComplexBall one(1);
    const ComplexBall plus = gamma(one + mu);
    const ComplexBall minus = gamma(one - mu);
    gamma_plus_ = plus.to_complex().real();
    gamma_minus_ = minus.to_complex().real();
    // By the reflection formula, the product of the two is mu pi/sin(mu pi).
    odd_ = ((plus - minus) / mu).to_complex().real() / 2;
    even_ = (plus + minus).to_complex().real() / 2;
}

BesselK::Pair BesselK::series(Complex z, double size) const {
    const Complex logarithm(std::log(2 / size), -std::arg(z));
    const Complex sigma = mu_ * logarithm;
    const Complex up =
        mu_ == 0 ? 1 : std::polar(std::pow(2 / size, mu_) * (1 + mu_tail_ * logarithm.real()), sigma.imag());
    const Complex down = std::conj(up) / square(up);
    Complex sinh_over_mu = logarithm;
    if (square(sigma) > 1e-20) sinh_over_mu = (square(sigma) < 1 ? std::sinh(sigma) : (up - down) / 2.0) / mu_;

    // Each of f, p and q carries the factor (z^2/4)^k/k!.
    Complex f = odd_ * (up + down) / 2.0 + even_ * sinh_over_mu;
    Complex p = gamma_plus_ / 2 * up;
    Complex q = gamma_minus_ / 2 * down;
    Pair sums{f, p};
    const Complex quarter_square = cq::times(z, z) / 4.0;
    double bound = 1;
    for (double k = 1; bound > 1e-18; ++k) {
        const Complex factor = quarter_square / k;
        f = cq::times(factor, k * f + p + q) / (k * k - mu_ * mu_);
        p = cq::times(factor, p) / (k - mu_);
        q = cq::times(factor, q) / (k + mu_);
        sums.lower += f;
        sums.upper += p - k * f;
        bound *= size * size / (4 * k * k);
    }
    return {sums.lower, cq::times(sums.upper, std::conj(z) / size) * (2 / size)};
}

BesselK::Pair BesselK::scaled_recurrence(Complex z, double size) const {
    // Term n is about exp(-2 Re sqrt(2nz)) for n > |z|, and n!/(2|z|)^n before that.
    const int terms = mu_ == 0.5 ? 0 : static_cast<int>(340 / (size + z.real())) + 2 + 60 / (std::ilogb(size) + 3);
    Complex ratio = 0;
    Complex sum = 0;
    for (double n = terms; n >= 1; --n) {
        const Complex divisor = 2.0 * (z + n) - ratio;
        ratio = std::conj(divisor) * (((n - 0.5) * (n - 0.5) - mu_ * mu_) / square(divisor));
        sum = cq::times(ratio / n, 1.0 + sum);
    }
    const Complex inverse = std::conj(z) / size / size;
    const Complex root = std::sqrt(std::numbers::pi / 2 * inverse);
    const Complex lower = cq::times(root, std::conj(1.0 + sum)) / square(1.0 + sum);
    return {lower, cq::times(lower, 1.0 + cq::times(mu_ + 0.5 - ratio, inverse))};
}

Complex BesselK::operator()(Complex z) const {
    const double size = std::abs(z);
    if (!(z.real() >= 0 && size > 1e-300 && size < 1e300)) return std::numeric_limits<double>::quiet_NaN();
    const bool is_scaled = size > series_radius || mu_ == 0.5;
    constexpr double underflows = 800;
    if (z.real() > underflows) return 0;

    Pair pair = is_scaled ? scaled_recurrence(z, size) : series(z, size);
    const Complex inverse = std::conj(z) / size / size;
    for (int n = 1; n < whole_; ++n) pair = {pair.upper, pair.lower + cq::times(2 * (n + mu_) * inverse, pair.upper)};
    const Complex value = whole_ == 0 ? pair.lower : pair.upper;
    return is_scaled ? cq::times(value, std::exp(-z)) : value;
}

}  // namespace ttr::symbol
