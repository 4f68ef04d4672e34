#include "ttr/symbol/values.hpp"

#include <bit>
#include <cmath>
#include <cstdint>
#include <numbers>

#include "ttr/cq/simd.hpp"
#include "ttr/doubles.hpp"
#include "ttr/symbol/elementary.hpp"

namespace ttr::symbol {
namespace {

using Complex = std::complex<double>;

/// Below this a value may have lost digits to underflow, which a division, a root or a logarithm would bring to light.
constexpr double tiny = 1e-305;

/// An infinite divisor stands for one past 1e308, which a large numerator could still match.
Complex careful_quotient(Complex a, Complex b) {
    const double size = std::abs(b);
    if (std::isinf(size)) return std::abs(a) < 1e20 ? 0 : not_a_number;
    return size >= tiny ? (a / size) * std::conj(b / size) : not_a_number;
}

bool stays_real(const Values& z) {
    return z.is_real && std::none_of(z.real.begin(), z.real.begin() + z.count, [](double x) { return x < 0; });
}

/// The infinity that stands for an overflow has no logarithm.
void forget_overflows(Values& z) {
    for (double& x : z.used(z.real)) x = std::isinf(x) ? not_a_number : x;
}

/// Adding 0 turns -0 into 0, so that the cut belongs to its upper side.
void take_modulus(Values& z, Block<double>& modulus) {
    z.make_complex();
    for (double& y : z.used(z.imag)) y += 0.0;
    elementary::hypot(z.used(z.real), z.used(z.imag), z.used(modulus));
    for (double& r : z.used(modulus)) r = std::isgreaterequal(r, tiny) && std::isfinite(r) ? r : not_a_number;
}

void set_polar(Values& z, const Block<double>& modulus, Block<double>& angle) {
    elementary::sin_cos(z.used(angle), z.used(z.imag), z.used(z.real));
    for (long k = 0; k < z.count; ++k) z.set(k, modulus[k] * Complex(z.real[k], z.imag[k]));
}

void raise_to_integer(Values& z, int exponent) {
    if (exponent < 0) invert(z);
    if (exponent == 0) z.fill(1);
    const auto size = static_cast<unsigned>(std::abs(exponent));
    if (size <= 1) return;
    const Values base = z;
    for (unsigned bit = std::bit_floor(size) / 2; bit > 0; bit /= 2) {
        multiply(z, z);
        if ((size & bit) != 0) multiply(z, base);
    }
}

/// |x|^tail, for a tail of less than an ulp. A rough logarithm will do.
double tail_factor(double x, double tail) {
    const auto biased = static_cast<int>(std::bit_cast<std::uint64_t>(std::abs(x)) >> 52U);
    return 1 + tail * std::numbers::ln2 * (biased - 1023);
}

void raise_to_real(Values& z, double head, double tail) {
    const bool is_real = stays_real(z) || (z.is_real && tail == 0 && head == std::round(head));
    Block<double> modulus;
    if (is_real) {
        forget_overflows(z);
        modulus = z.real;
    } else {
        take_modulus(z, modulus);
    }
    Block<double> power;
    elementary::pow(z.used(modulus), head, z.used(power));
    for (long k = 0; k < z.count; ++k) power[k] *= tail_factor(modulus[k], tail);
    if (is_real) {
        z.real = power;
        return;
    }
    Block<double> angle;
    elementary::atan2(z.used(z.imag), z.used(z.real), z.used(angle));
    for (double& theta : z.used(angle)) theta *= head;
    set_polar(z, power, angle);
}

/// The phase Im(exponent) log|z| can be large, so its bulk is kept exact.
Complex complex_power(Complex z, const Exponent& exponent) {
    // The first has 32 bits, so its product with a binary exponent is exact.
    constexpr double ln2_head = 0x1.62e42feep-1;
    constexpr double ln2_tail = 0x1.a39ef35793c76p-33;
    const double r = std::abs(z);
    if (!(r >= tiny) || std::isinf(r)) return not_a_number;
    const double theta = std::atan2(z.imag() + 0.0, z.real());
    const int scale = std::ilogb(r);
    const double bulk = scale * ln2_head;
    const double rest = std::log(std::scalbn(r, -scale)) + scale * ln2_tail;
    const double a = exponent.head.real();
    const double b = exponent.head.imag();
    const Complex small = Complex(-b * theta, a * theta + b * rest + std::fma(b, bulk, -(b * bulk)));
    const Complex correction = 1.0 + exponent.tail * bulk;
    return std::pow(r, a) * std::exp(Complex(0, b * bulk)) * std::exp(small) * correction;
}

}  // namespace

void Values::make_complex() {
    if (is_real) std::fill_n(imag.begin(), count, 0);
    is_real = false;
}

void Values::fill(Complex value) {
    is_real = value.imag() == 0;
    std::fill_n(real.begin(), count, value.real());
    if (!is_real) std::fill_n(imag.begin(), count, value.imag());
}

void negate(Values& z) {
    for (double& x : z.used(z.real)) x = -x;
    if (z.is_real) return;
    for (double& y : z.used(z.imag)) y = -y;
}

void add(Values& z, const Values& other) {
    for (long k = 0; k < z.count; ++k) z.real[k] += other.real[k];
    if (other.is_real) return;
    z.make_complex();
    for (long k = 0; k < z.count; ++k) z.imag[k] += other.imag[k];
}

void subtract(Values& z, const Values& other) {
    for (long k = 0; k < z.count; ++k) z.real[k] -= other.real[k];
    if (other.is_real) return;
    z.make_complex();
    for (long k = 0; k < z.count; ++k) z.imag[k] -= other.imag[k];
}

void multiply(Values& z, const Values& other) {
    if (other.is_real) {
        for (long k = 0; k < z.count && !z.is_real; ++k) z.imag[k] *= other.real[k];
        for (long k = 0; k < z.count; ++k) z.real[k] *= other.real[k];
        return;
    }
    z.make_complex();
    for (long k = 0; k < z.count; ++k) z.set(k, cq::times({z.real[k], z.imag[k]}, {other.real[k], other.imag[k]}));
}

void divide(Values& z, const Values& other) {
    if (z.is_real && other.is_real) {
        // A division by an exact zero stands, so that exp(-1/t) has its limit at t = 0.
        for (long k = 0; k < z.count; ++k) {
            const double size = std::abs(other.real[k]);
            const bool is_plain = size == 0 || (size >= tiny && std::isfinite(size));
            z.real[k] = is_plain ? z.real[k] / other.real[k] : careful_quotient(z[k], other[k]).real();
        }
        return;
    }
    z.make_complex();
    for (long k = 0; k < z.count; ++k) {
        const Complex b = other[k];
        const double square = b.real() * b.real() + b.imag() * b.imag();
        z.set(k, cq::is_moderate(square) ? cq::times(z[k], std::conj(b) / square) : careful_quotient(z[k], b));
    }
}

void invert(Values& z) {
    const Values divisor = z;
    z.fill(1);
    divide(z, divisor);
}

void raise(Values& z, const Exponent& exponent) {
    constexpr double largest_product = 16;
    const double a = exponent.head.real();
    const bool is_small = exponent.tail == 0.0 && std::abs(a) <= largest_product;
    if (exponent.head.imag() != 0) {
        z.transform([&](Complex base) { return complex_power(base, exponent); });
    } else if (is_small && a == std::round(a)) {
        raise_to_integer(z, static_cast<int>(a));
    } else if (is_small && (std::abs(a) == 0.5 || std::abs(a) == 1.5)) {
        take_sqrt(z);
        raise_to_integer(z, static_cast<int>(2 * a));
    } else {
        cq::vectorised([&] { raise_to_real(z, a, exponent.tail.real()); });
    }
}

void raise(Values& z, const Values& exponents) {
    if (stays_real(z) && exponents.is_real) {
        forget_overflows(z);
        for (long k = 0; k < z.count; ++k) z.real[k] = std::pow(z.real[k], exponents.real[k]);
        return;
    }
    z.make_complex();
    for (long k = 0; k < z.count; ++k) {
        const Complex w = exponents[k];
        const bool is_real = z.imag[k] == 0 && w.imag() == 0 && w.real() == std::round(w.real());
        z.set(k, is_real ? std::pow(z.real[k], w.real()) : complex_power(z[k], {w, 0}));
    }
}

void take_sqrt(Values& z) {
    if (stays_real(z)) return elementary::sqrt(z.used(z.real), z.used(z.real));
    Block<double> larger;
    take_modulus(z, larger);
    for (long k = 0; k < z.count; ++k) larger[k] = 0.5 * larger[k] + 0.5 * std::abs(z.real[k]);
    elementary::sqrt(z.used(larger), z.used(larger));
    for (long k = 0; k < z.count; ++k) {
        const double smaller = z.imag[k] / (2 * larger[k]);
        z.set(k, z.real[k] >= 0 ? Complex(larger[k], smaller)
                                : Complex(std::abs(smaller), std::copysign(larger[k], z.imag[k])));
    }
}

void take_exp(Values& z) {
    if (z.is_real) return elementary::exp(z.used(z.real), z.used(z.real));
    Block<double> modulus;
    Block<double> angle;
    elementary::exp(z.used(z.real), z.used(modulus));
    // The phase of a zero may be huge, which is slow to reduce, or infinite.
    for (long k = 0; k < z.count; ++k) angle[k] = modulus[k] == 0 ? 0 : z.imag[k];
    set_polar(z, modulus, angle);
}

void take_log(Values& z) {
    if (stays_real(z)) {
        forget_overflows(z);
        return elementary::log(z.used(z.real), z.used(z.real));
    }
    Block<double> modulus;
    take_modulus(z, modulus);
    Block<double> logarithm;
    elementary::log(z.used(modulus), z.used(logarithm));
    for (long k = 0; k < z.count; ++k) {
        // Near 1 the rounding of the modulus would be all that is left.
        const double x = z.real[k];
        if (std::abs(logarithm[k]) < 0.5) logarithm[k] = std::log1p((x - 1) * (x + 1) + z.imag[k] * z.imag[k]) / 2;
    }
    elementary::atan2(z.used(z.imag), z.used(z.real), z.used(z.imag));
    z.real = logarithm;
}

void take_abs(Values& z) {
    if (z.is_real) {
        for (double& x : z.used(z.real)) x = std::abs(x);
    } else {
        elementary::hypot(z.used(z.real), z.used(z.imag), z.used(z.real));
    }
    z.is_real = true;
}

void take_step(Values& z) {
    for (double& x : z.used(z.real)) x = std::isnan(x) ? x : static_cast<double>(x >= 0);
    z.is_real = true;
}

}  // namespace ttr::symbol
