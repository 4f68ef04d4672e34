#include "ttr/symbol/special.hpp"

#include <cmath>
#include <limits>

#include "ttr/symbol/precise.hpp"

namespace ttr::symbol {
namespace {

using Complex = std::complex<double>;

constexpr double not_a_number = std::numeric_limits<double>::quiet_NaN();

/// From the C library on the real axis, and from Arb elsewhere.
void take_special(Values& z, double (*real)(double), ComplexBall (*complex)(const ComplexBall&)) {
    if (z.is_real) {
        for (double& x : z.used(z.real)) x = real(x);
        return;
    }
    z.transform([&](Complex point) -> Complex {
        if (!is_finite(point)) return not_a_number;
        return to_last_bit([&](long precision) { return complex(ComplexBall(point, precision)); });
    });
}

}  // namespace

void take_erf(Values& z) {
    take_special(z, std::erf, ttr::erf);
}

void take_erfc(Values& z) {
    take_special(z, std::erfc, ttr::erfc);
}

void take_gamma(Values& z) {
    take_special(z, std::tgamma, ttr::gamma);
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

}  // namespace ttr::symbol
