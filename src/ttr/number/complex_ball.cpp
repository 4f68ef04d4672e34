#include "ttr/number/complex_ball.hpp"

#include <algorithm>
#include <numbers>
#include "ttr/doubles.hpp"

namespace ttr {
namespace {

ComplexBall apply(void (*function)(acb_ptr, acb_srcptr, long), const ComplexBall& z) {
    ComplexBall result = ComplexBall::zero(z.precision());
    function(result.raw(), z.raw(), result.precision());
    return result;
}

ComplexBall apply(void (*function)(acb_ptr, acb_srcptr, acb_srcptr, long), const ComplexBall& a, const ComplexBall& b) {
    ComplexBall result = ComplexBall::zero(std::max(a.precision(), b.precision()));
    function(result.raw(), a.raw(), b.raw(), result.precision());
    return result;
}

Ball part(arb_srcptr value, long precision) {
    Ball result = Ball::zero(precision);
    arb_set(result.raw(), value);
    return result;
}

/// The e with 2^(e-1) <= size < 2^e.
double exponent_of(mag_srcptr size) {
    if (mag_is_special(size) != 0) return mag_is_zero(size) != 0 ? -infinity : infinity;
    return fmpz_get_d(MAG_EXPREF(size));
}

double exponent_of(void (*bound)(mag_ptr, acb_srcptr), const ComplexBall& z) {
    Ball owner;
    bound(arb_radref(owner.raw()), z.raw());
    return exponent_of(arb_radref(owner.raw()));
}

/// For a Bessel function of the first kind, whose asymptotic series is complex.
ComplexBall real_where_due(const ComplexBall& value, const ComplexBall& order, const ComplexBall& z) {
    const bool is_real = order.is_real() && z.is_real() && (order.is_integer() || z.real().is_positive());
    return is_real && value.is_finite() ? value.real() : value;
}

/// The asymptotic series gives 2|z|/log 2 bits, and the convergent one loses as many, so one of them keeps half of the
/// precision. Arb's own choice falls back on quadrature, which takes minutes at a few thousand bits.
ComplexBall besselk_by_series(const ComplexBall& order, const ComplexBall& z) {
    ComplexBall result = ComplexBall::zero(std::max(order.precision(), z.precision()));
    const bool is_far = 4 * abs(z).to_double() > std::numbers::ln2 * static_cast<double>(result.precision());
    (is_far ? acb_hypgeom_bessel_k_asymp : acb_hypgeom_bessel_k_0f1)(result.raw(), order.raw(), z.raw(), 0,
                                                                     result.precision());
    return order.is_real() && z.is_real() && z.real().is_positive() ? result.real() : result;
}

/// |K_v(z)| <= K_|Re v|(Re z) for Re z > 0, by the integral of exp(-z cosh u) cosh(v u). The right side grows with the
/// order and falls with the argument.
ComplexBall besselk_bound(const ComplexBall& order, const ComplexBall& z) {
    constexpr long precision = 192;
    Ball largest_order = Ball::zero(precision);
    Ball least_argument = Ball::zero(precision);
    arb_get_abs_ubound_arf(arb_midref(largest_order.raw()), acb_realref(order.raw()), precision);
    arb_get_lbound_arf(arb_midref(least_argument.raw()), acb_realref(z.raw()), precision);
    ComplexBall result = ComplexBall::zero(z.precision());
    result.widen(abs(besselk_by_series(largest_order, least_argument)));
    return result;
}

}  // namespace

ComplexBall::ComplexBall(const Ball& real, const Ball& imag)
    : ComplexBall(zero(std::max(real.precision(), imag.precision()))) {
    acb_set_arb_arb(&value_, real.raw(), imag.raw());
}

ComplexBall ComplexBall::zero(long precision) {
    ComplexBall result;
    result.precision_ = std::max(precision, least_precision);
    return result;
}

ComplexBall ComplexBall::undefined(long precision) {
    ComplexBall result = zero(precision);
    acb_indeterminate(result.raw());
    return result;
}

ComplexBall ComplexBall::with_precision(long precision) const {
    ComplexBall result = zero(precision);
    acb_set_round(result.raw(), &value_, result.precision());
    return result;
}

Ball ComplexBall::real() const {
    return part(acb_realref(&value_), precision_);
}
Ball ComplexBall::imag() const {
    return part(acb_imagref(&value_), precision_);
}
std::complex<double> ComplexBall::to_complex() const {
    return {real().to_double(), imag().to_double()};
}

bool ComplexBall::touches_cut() const {
    return arb_contains_zero(acb_imagref(&value_)) != 0 && arb_is_positive(acb_realref(&value_)) == 0;
}

double ComplexBall::log2_lower() const {
    return is_finite() ? exponent_of(acb_get_mag_lower, *this) - 1 : -infinity;
}
double ComplexBall::log2_upper() const {
    return is_finite() ? exponent_of(acb_get_mag, *this) : infinity;
}

double ComplexBall::log2_radius() const {
    if (!is_finite()) return infinity;
    return 1 + std::max(exponent_of(arb_radref(acb_realref(&value_))), exponent_of(arb_radref(acb_imagref(&value_))));
}

void ComplexBall::widen(const Ball& error) {
    arb_add_error(acb_realref(&value_), error.raw());
    arb_add_error(acb_imagref(&value_), error.raw());
}

ComplexBall operator+(const ComplexBall& a, const ComplexBall& b) {
    return apply(acb_add, a, b);
}
ComplexBall operator-(const ComplexBall& a, const ComplexBall& b) {
    return apply(acb_sub, a, b);
}
ComplexBall operator*(const ComplexBall& a, const ComplexBall& b) {
    return apply(acb_mul, a, b);
}
ComplexBall operator/(const ComplexBall& a, const ComplexBall& b) {
    return apply(flint::divide, a, b);
}

ComplexBall operator-(ComplexBall a) {
    acb_neg(a.raw(), a.raw());
    return a;
}

Ball abs(const ComplexBall& z) {
    Ball result = Ball::zero(z.precision());
    acb_abs(result.raw(), z.raw(), z.precision());
    return result;
}

ComplexBall conj(ComplexBall z) {
    acb_conj(z.raw(), z.raw());
    return z;
}

ComplexBall sqrt(const ComplexBall& z) {
    return apply(acb_sqrt, z);
}
ComplexBall exp(const ComplexBall& z) {
    return apply(acb_exp, z);
}
ComplexBall log(const ComplexBall& z) {
    return apply(acb_log, z);
}
ComplexBall pow(const ComplexBall& base, const ComplexBall& exponent) {
    return apply(acb_pow, base, exponent);
}
ComplexBall sin(const ComplexBall& z) {
    return apply(acb_sin, z);
}
ComplexBall cos(const ComplexBall& z) {
    return apply(acb_cos, z);
}
ComplexBall tan(const ComplexBall& z) {
    return apply(acb_tan, z);
}
ComplexBall cot(const ComplexBall& z) {
    return apply(acb_cot, z);
}
ComplexBall sinh(const ComplexBall& z) {
    return apply(acb_sinh, z);
}
ComplexBall cosh(const ComplexBall& z) {
    return apply(acb_cosh, z);
}
ComplexBall tanh(const ComplexBall& z) {
    return apply(acb_tanh, z);
}
ComplexBall coth(const ComplexBall& z) {
    return apply(acb_coth, z);
}
ComplexBall atan(const ComplexBall& z) {
    return apply(acb_atan, z);
}
ComplexBall erf(const ComplexBall& z) {
    return apply(acb_hypgeom_erf, z);
}
ComplexBall erfc(const ComplexBall& z) {
    // Far out on the real axis, Arb's own choice turns the radius of z into a bound that says nothing.
    if (!z.is_real() || !z.real().is_positive() || z.log2_lower() < 16) return apply(acb_hypgeom_erfc, z);
    ComplexBall result = ComplexBall::zero(z.precision());
    acb_hypgeom_erf_asymp(result.raw(), z.raw(), 1, z.precision(), z.precision());
    return result.real();
}
ComplexBall gamma(const ComplexBall& z) {
    return apply(acb_gamma, z);
}

ComplexBall besseli(const ComplexBall& order, const ComplexBall& z) {
    return real_where_due(apply(acb_hypgeom_bessel_i, order, z), order, z);
}
ComplexBall besselj(const ComplexBall& order, const ComplexBall& z) {
    return real_where_due(apply(acb_hypgeom_bessel_j, order, z), order, z);
}

ComplexBall besselk(const ComplexBall& order, const ComplexBall& z) {
    // Arb's series give little or nothing on a wide ball.
    const bool is_wide = z.log2_radius() > z.log2_upper() - 12;
    if (is_wide && order.is_finite() && z.real().is_positive()) return besselk_bound(order, z);
    return besselk_by_series(order, z);
}

ComplexBall root_of_unity(const Rational& turn, long precision) {
    return {cos_pi(2 * turn, precision), sin_pi(2 * turn, precision)};
}

Ball power_of_two(long exponent) {
    Ball result(1);
    arb_mul_2exp_si(result.raw(), result.raw(), exponent);
    return result;
}

}  // namespace ttr
