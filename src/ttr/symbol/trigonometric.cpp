#include "ttr/symbol/trigonometric.hpp"

#include <cmath>

#include "ttr/symbol/elementary.hpp"

namespace ttr::symbol {
namespace {

/// Of the real and the imaginary part of an argument.
struct Waves {
    Waves(const Values& z, Block<double>& circular, Block<double>& hyperbolic) {
        elementary::sin_cos(z.used(circular), z.used(sin), z.used(cos));
        elementary::sinh_cosh(z.used(hyperbolic), z.used(sinh), z.used(cosh));
    }

    Block<double> sin;
    Block<double> cos;
    Block<double> sinh;
    Block<double> cosh;
};

/// tanh(x + iy) in Kahan's form, whose denominator cannot cancel. It overwrites x and y.
void tanh_of_parts(const Values& z, Block<double>& x, Block<double>& y) {
    constexpr double saturated = 350;
    for (double& part : z.used(x)) part = std::clamp(part, -saturated, saturated);
    const Waves w(z, y, x);
    for (long k = 0; k < z.count; ++k) {
        const double denominator = w.sinh[k] * w.sinh[k] + w.cos[k] * w.cos[k];
        y[k] = std::abs(x[k]) == saturated ? 0 : w.sin[k] * w.cos[k] / denominator;
        x[k] = w.sinh[k] * w.cosh[k] / denominator;
    }
}

}  // namespace

void take_sin(Values& z) {
    Block<double> unused;
    if (z.is_real) return elementary::sin_cos(z.used(z.real), z.used(z.real), z.used(unused));
    const Waves w(z, z.real, z.imag);
    for (long k = 0; k < z.count; ++k) z.set(k, {w.sin[k] * w.cosh[k], w.cos[k] * w.sinh[k]});
}

void take_cos(Values& z) {
    Block<double> unused;
    if (z.is_real) return elementary::sin_cos(z.used(z.real), z.used(unused), z.used(z.real));
    const Waves w(z, z.real, z.imag);
    for (long k = 0; k < z.count; ++k) z.set(k, {w.cos[k] * w.cosh[k], -w.sin[k] * w.sinh[k]});
}

void take_sinh(Values& z) {
    Block<double> unused;
    if (z.is_real) return elementary::sinh_cosh(z.used(z.real), z.used(z.real), z.used(unused));
    const Waves w(z, z.imag, z.real);
    for (long k = 0; k < z.count; ++k) z.set(k, {w.sinh[k] * w.cos[k], w.cosh[k] * w.sin[k]});
}

void take_cosh(Values& z) {
    Block<double> unused;
    if (z.is_real) return elementary::sinh_cosh(z.used(z.real), z.used(unused), z.used(z.real));
    const Waves w(z, z.imag, z.real);
    for (long k = 0; k < z.count; ++k) z.set(k, {w.cosh[k] * w.cos[k], w.sinh[k] * w.sin[k]});
}

void take_tanh(Values& z) {
    if (z.is_real) z.imag.fill(0);
    tanh_of_parts(z, z.real, z.imag);
}

void take_tan(Values& z) {
    if (z.is_real) z.imag.fill(0);
    tanh_of_parts(z, z.imag, z.real);
}

void take_coth(Values& z) {
    take_tanh(z);
    invert(z);
}

void take_atan(Values& z) {
    if (!z.is_real) return z.transform([](std::complex<double> point) { return std::atan(point); });
    for (double& x : z.used(z.real)) x = std::atan(x);
}

void take_cot(Values& z) {
    take_tan(z);
    invert(z);
}

}  // namespace ttr::symbol
