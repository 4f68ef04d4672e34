#include "ttr/number/ball.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <stdexcept>

#include "ttr/number/work_limit.hpp"

namespace ttr {
namespace {

/// The precision to pass to Arb for a sum or a product.
long or_exact(long precision) {
    return precision == 0 ? ARF_PREC_EXACT : precision;
}

/// A result that cannot be exact would never get better as the caller raises the precision.
long required(long precision) {
    if (precision == 0) throw std::logic_error("this operation needs a ball with a precision");
    return precision;
}

Ball apply(void (*function)(arb_ptr, arb_srcptr, long), const Ball& argument) {
    Ball result = Ball::zero(required(argument.precision()));
    function(result.raw(), argument.raw(), result.precision());
    return result;
}

Ball result_for(const Ball& a, const Ball& b) {
    return Ball::zero(std::max(a.precision(), b.precision()));
}

}  // namespace

Ball::Ball(const Rational& value, long precision) : Ball(zero(precision)) {
    arb_set_fmpq(&value_, value.raw(), required(precision));
}

Ball Ball::zero(long precision) {
    Ball result;
    result.precision_ = precision;
    return result;
}

Ball Ball::pi(long precision) {
    Ball result = zero(precision);
    arb_const_pi(result.raw(), required(precision));
    return result;
}

std::optional<int> Ball::sign() const {
    if (!is_finite()) return std::nullopt;
    if (arb_is_zero(&value_) != 0) return 0;
    if (arb_is_positive(&value_) != 0) return 1;
    if (arb_is_negative(&value_) != 0) return -1;
    return std::nullopt;
}

std::optional<Rational> Ball::only_integer() const {
    if (!is_finite() || mag_cmp_2exp_si(arb_radref(&value_), 0) >= 0) return std::nullopt;
    // A power of 2 is a short ball at any size, and GMP aborts on its digits.
    require_affordable_bits(static_cast<double>(arf_abs_bound_lt_2exp_si(arb_midref(&value_))));
    Rational integer;
    return arb_get_unique_fmpz(fmpq_numref(integer.raw()), &value_) != 0 ? std::optional(integer) : std::nullopt;
}

double Ball::to_double() const {
    return arf_get_d(arb_midref(&value_), ARF_RND_NEAR);
}

std::string Ball::to_string(long digits) const {
    char* owned = arb_get_str(&value_, digits, ARB_STR_NO_RADIUS);
    std::string text(owned);
    flint_free(owned);
    return text;
}

Ball& Ball::operator+=(const Ball& other) {
    precision_ = std::max(precision_, other.precision_);
    arb_add(&value_, &value_, other.raw(), or_exact(precision_));
    return *this;
}

Ball& Ball::operator-=(const Ball& other) {
    precision_ = std::max(precision_, other.precision_);
    arb_sub(&value_, &value_, other.raw(), or_exact(precision_));
    return *this;
}

Ball operator-(Ball a) {
    arb_neg(a.raw(), a.raw());
    return a;
}

Ball operator*(const Ball& a, const Ball& b) {
    Ball result = result_for(a, b);
    arb_mul(result.raw(), a.raw(), b.raw(), or_exact(result.precision()));
    return result;
}

Ball operator/(const Ball& a, const Ball& b) {
    Ball result = result_for(a, b);
    if (result.precision() == 0) {
        flint::divide(result.raw(), a.raw(), b.raw(), arb_bits(a.raw()) + 2);
        if (arb_is_exact(result.raw()) != 0) return result;
    }
    flint::divide(result.raw(), a.raw(), b.raw(), required(result.precision()));
    return result;
}

Ball abs(const Ball& value) {
    Ball result = value;
    arb_abs(result.raw(), result.raw());
    return result;
}

Ball sqrt(const Ball& value) {
    return apply(arb_sqrt, value);
}

Ball exp(const Ball& value) {
    return apply(arb_exp, value);
}

Ball log(const Ball& value) {
    return apply(arb_log, value);
}

Ball sin(const Ball& value) {
    return apply(arb_sin, value);
}

Ball cos(const Ball& value) {
    return apply(arb_cos, value);
}

Ball sinc(const Ball& value) {
    return apply(arb_sinc, value);
}

Ball pow(const Ball& base, const Ball& exponent) {
    Ball result = result_for(base, exponent);
    arb_pow(result.raw(), base.raw(), exponent.raw(), required(result.precision()));
    return result;
}

Ball cos_pi(const Rational& turn, long precision) {
    Ball result = Ball::zero(precision);
    arb_cos_pi_fmpq(result.raw(), turn.raw(), required(precision));
    return result;
}

Ball sin_pi(const Rational& turn, long precision) {
    return cos_pi(Rational(1, 2) - turn, precision);
}

Ball hull(const Ball& a, const Ball& b) {
    Ball result = result_for(a, b);
    arb_union(result.raw(), a.raw(), b.raw(), required(result.precision()));
    return result;
}

bool agree(const Ball& a, const Ball& b, long bits) {
    if (!a.is_finite() || !b.is_finite()) return false;
    Ball distance = abs(a - b);
    arb_mul_2exp_si(distance.raw(), distance.raw(), bits);
    return arb_le(distance.raw(), Ball(1).raw()) != 0 || arb_le(distance.raw(), abs(a).raw()) != 0;
}

long bits_for_digits(long digits) {
    return std::lround(std::ceil(static_cast<double>(digits) * std::numbers::ln10 / std::numbers::ln2));
}

}  // namespace ttr
