#include "ttr/symbol/special.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

#include "ttr/doubles.hpp"
#include "ttr/symbol/precise.hpp"

namespace ttr::symbol {
namespace {

using Complex = std::complex<double>;

/// log Gamma(z) - (z - 1/2) log z + z, for |z| >= 8 and Re z >= 0.
Complex stirling_remainder(Complex z) {
    // B_2k/(2k (2k - 1)), from k = 10 down.
    constexpr std::array coefficients{-174611.0 / 125400, 43867.0 / 244188, -3617.0 / 122400, 1.0 / 156,
                                      -691.0 / 360360,    1.0 / 1188,       -1.0 / 1680,      1.0 / 1260,
                                      -1.0 / 360,         1.0 / 12};
    const Complex inverse = std::conj(z) / std::norm(z);
    const Complex square = cq::times(inverse, inverse);
    Complex sum = 0;
    for (const double coefficient : coefficients) sum = coefficient + cq::times(square, sum);
    return cq::times(sum, inverse) + std::log(2 * std::numbers::pi) / 2;
}

}  // namespace

void take_gamma(Values& z) {
    if (z.is_real) {
        for (double& x : z.used(z.real)) x = std::tgamma(x);
        return;
    }
    z.transform([&](Complex point) -> Complex {
        if (!is_finite(point)) return not_a_number;
        return to_last_bit([&](long precision) { return gamma(ComplexBall(point, precision)); });
    });
}

Estimate scaled_gamma(const Estimate& z, const Estimate& shift) {
    const Complex first = z.value + shift.value;
    const double nearest = std::min(z.size(), rough_modulus(first));
    if (!(z.value.real() > 0 && first.real() > 0 && z.size() > 1e-100 && z.size() < 1e100) ||
        !(z.error + shift.error < Estimate::reach * nearest)) {
        return Estimate::unknown();
    }
    int steps = 0;
    Complex divisor = 1;
    for (; std::norm(first + static_cast<double>(steps)) < 64; ++steps) {
        divisor = cq::times(divisor, first + static_cast<double>(steps));
    }
    // With w = z + a, the exponent is (a - 1/2) log w + z log(1 + a/z) - a and the remainder. No term grows like z.
    const Complex a = shift.value + static_cast<double>(steps);
    const Complex w = z.value + a;
    const Complex log_w(std::log(std::norm(w)) / 2, std::arg(w));
    const Complex ratio = cq::times(a, std::conj(z.value) / std::norm(z.value));
    const double log_size = std::norm(ratio) < 0.25 ? std::log1p(2 * ratio.real() + std::norm(ratio))
                                                    : std::log(std::norm(w) / std::norm(z.value));
    const Complex power = cq::times(a - 0.5, log_w);
    const Complex bulk = cq::times(z.value, {log_size / 2, std::arg(1.0 + ratio)});
    const double own = 2 * Estimate::eps * (rough_modulus(power) + rough_modulus(bulk) + rough_modulus(a) + steps);
    const double passed_on =
        z.error * (2 + shift.size()) / nearest + shift.error * (rough_modulus(log_w) + 1 + 1 / rough_modulus(first));
    return exp(Estimate{power + (bulk - a) + stirling_remainder(w), own + passed_on}) *
           Estimate::rounded(std::conj(divisor) / std::norm(divisor), 2);
}

FixedBesselK::FixedBesselK(const Exponent& order) : order_(order) {
    if (order.head.imag() == 0 && order_size() <= BesselK::largest_order) quick_.emplace(order);
}

void FixedBesselK::operator()(Values& z) const {
    z.transform([&](Complex point) -> Complex {
        const Complex value = quick_ ? (*quick_)(point) : not_a_number;
        if (is_finite(value) || !is_finite(point)) return value;
        return to_last_bit([&](long precision) {
            const auto exactly = [&](Complex number) { return ComplexBall(number, precision); };
            return besselk(exactly(order_.head) + exactly(order_.tail), exactly(point));
        });
    });
}

Estimate FixedBesselK::scaled(const Estimate& z) const {
    const double change = (order_size() + 1) * z.error / z.size();
    if (!quick_ || !(change < Estimate::reach)) return Estimate::unknown();
    return Estimate::rounded(quick_->scaled(z.value), 10 + order_size() + change / Estimate::eps);
}

}  // namespace ttr::symbol
