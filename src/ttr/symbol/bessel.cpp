#include "ttr/symbol/bessel.hpp"

#include <cmath>
#include <limits>
#include <numbers>
#include <utility>

#include "ttr/number/complex_ball.hpp"

namespace ttr::symbol {
namespace {

using Complex = std::complex<double>;

/// The series cancels beyond this, and the recurrence is long before it.
constexpr double series_radius = 1.25;
/// From here on the terms of the asymptotic series fall below 1e-17.
constexpr double far = 20;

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
    Complex above = 0;
    Complex term = 1;
    Complex sum = 1;
    for (double n = terms; n >= 1; --n) {
        const double factor = n / ((n - 0.5) * (n - 0.5) - mu_ * mu_);
        above = std::exchange(term, factor * (cq::times(2.0 * (z + n), term) - (n + 1) * above));
        sum += term;
    }
    const Complex inverse = std::conj(z) / size / size;
    const Complex root = std::sqrt(std::numbers::pi / 2 * inverse);
    const Complex lower = cq::times(root, cq::times(term, std::conj(sum)) / square(sum));
    const Complex ratio = cq::times(above, std::conj(term)) / square(term);
    return {lower, cq::times(lower, 1.0 + cq::times(mu_ + 0.5 - ratio, inverse))};
}

/// DLMF 10.40.2.
BesselK::Pair BesselK::scaled_expansion(Complex z, double size) const {
    const Complex inverse = std::conj(z) / size / size;
    const Complex root = std::sqrt(std::numbers::pi / 2 * inverse);
    const auto of_order = [&](double order) {
        Complex term = 1;
        Complex sum = 0;
        for (int k = 1; square(term) > 1e-34; ++k) {
            term = cq::times(term, inverse * ((order - k + 0.5) * (order + k - 0.5) / (2 * k)));
            sum += term;
        }
        return root + cq::times(root, sum);
    };
    return {whole_ == 1 ? 0 : of_order(mu_), whole_ == 0 ? 0 : of_order(mu_ + 1)};
}

Complex BesselK::operator()(Complex z) const {
    return evaluate(z, false);
}

Complex BesselK::scaled(Complex z) const {
    return evaluate(z, true);
}

Complex BesselK::evaluate(Complex z, bool wants_scaled) const {
    const double size = std::abs(z);
    if (!(z.real() >= 0 && size > 1e-300 && size < 1e300)) return std::numeric_limits<double>::quiet_NaN();
    const bool is_scaled = size > series_radius || mu_ == 0.5;
    constexpr double underflows = 800;
    if (z.real() > underflows && !wants_scaled) return 0;

    Pair pair = size >= far ? scaled_expansion(z, size) : is_scaled ? scaled_recurrence(z, size) : series(z, size);
    const Complex inverse = std::conj(z) / size / size;
    for (int n = 1; n < whole_; ++n) pair = {pair.upper, pair.lower + cq::times(2 * (n + mu_) * inverse, pair.upper)};
    const Complex value = whole_ == 0 ? pair.lower : pair.upper;
    return is_scaled == wants_scaled ? value : cq::times(value, std::exp(is_scaled ? -z : z));
}

}  // namespace ttr::symbol
