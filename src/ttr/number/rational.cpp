#include "ttr/number/rational.hpp"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <cstring>
#include <limits>
#include <stdexcept>

#include "ttr/number/decimal.hpp"

namespace ttr {
namespace {

constexpr long max_decimal_exponent = 1'000'000;

bool all_digits(std::string_view text) {
    return !text.empty() && std::ranges::all_of(text, [](char c) { return c >= '0' && c <= '9'; });
}

/// Removes a leading sign from the text and returns it.
long take_sign(std::string_view& text) {
    const bool negative = text.starts_with('-');
    if (negative || text.starts_with('+')) text.remove_prefix(1);
    return negative ? -1 : 1;
}

}  // namespace

Rational::Rational(long numerator, long denominator) : Rational(numerator) {
    *this /= denominator;
}

std::optional<Rational> Rational::from_decimal(std::string_view text) {
    const long sign = take_sign(text);
    long exponent = 0;
    if (const auto mark = text.find_first_of("eE"); mark != std::string_view::npos) {
        std::string_view tail = text.substr(mark + 1);
        const long exponent_sign = take_sign(tail);
        if (!all_digits(tail) || std::from_chars(tail.data(), tail.data() + tail.size(), exponent).ec != std::errc{} ||
            exponent > max_decimal_exponent) {
            return std::nullopt;
        }
        exponent *= exponent_sign;
        text = text.substr(0, mark);
    }
    std::string digits(text);
    if (const auto point = digits.find('.'); point != std::string::npos) {
        digits.erase(point, 1);
        exponent -= static_cast<long>(digits.size() - point);
    }
    if (!all_digits(digits)) return std::nullopt;
    Rational result;
    fmpz_set_str(fmpq_numref(result.raw()), digits.c_str(), 10);
    if (result.is_zero()) return result;  // 0e999999 must cost no more than it holds.
    return sign * result * pow(Rational(10), exponent);
}

Rational Rational::from_double(double value) {
    if (!std::isfinite(value)) throw std::domain_error("only a finite double has an exact value");
    constexpr int digits = std::numeric_limits<double>::digits;
    int exponent = 0;
    const double mantissa = std::ldexp(std::frexp(value, &exponent), digits);
    return static_cast<long>(mantissa) * pow(Rational(2), exponent - digits);
}

Rational Rational::numerator() const {
    Rational result;
    fmpz_set(fmpq_numref(result.raw()), fmpq_numref(&value_));
    return result;
}

Rational Rational::denominator() const {
    Rational result;
    fmpz_set(fmpq_numref(result.raw()), fmpq_denref(&value_));
    return result;
}

long Rational::bits() const {
    return static_cast<long>(fmpz_bits(fmpq_numref(&value_)) + fmpz_bits(fmpq_denref(&value_)));
}

std::optional<long> Rational::to_long() const {
    if (!is_integer() || fmpz_fits_si(fmpq_numref(&value_)) == 0) return std::nullopt;
    return fmpz_get_si(fmpq_numref(&value_));
}

double Rational::to_double() const {
    return round_to_double(*this);
}

std::string Rational::to_string() const {
    std::string text(fmpz_sizeinbase(fmpq_numref(&value_), 10) + fmpz_sizeinbase(fmpq_denref(&value_), 10) + 3, '\0');
    fmpq_get_str(text.data(), 10, &value_);
    text.resize(std::strlen(text.c_str()));
    return text;
}

Rational& Rational::operator+=(const Rational& other) {
    fmpq_add(&value_, &value_, &other.value_);
    return *this;
}

Rational& Rational::operator-=(const Rational& other) {
    fmpq_sub(&value_, &value_, &other.value_);
    return *this;
}

Rational& Rational::operator*=(const Rational& other) {
    fmpq_mul(&value_, &value_, &other.value_);
    return *this;
}

Rational& Rational::operator/=(const Rational& other) {
    if (other.is_zero()) throw std::domain_error("division by zero");
    fmpq_div(&value_, &value_, &other.value_);
    return *this;
}

Rational abs(const Rational& value) {
    return value.sign() < 0 ? -value : value;
}

Rational floor(const Rational& value) {
    Rational result;
    fmpz_fdiv_q(fmpq_numref(result.raw()), fmpq_numref(value.raw()), fmpq_denref(value.raw()));
    return result;
}

Rational ceil(const Rational& value) {
    return -floor(-value);
}

Rational mod(const Rational& value, const Rational& modulus) {
    return value - modulus * floor(value / modulus);
}

Rational pow(const Rational& base, long exponent) {
    if (base.is_zero() && exponent < 0) throw std::domain_error("division by zero");
    Rational result;
    fmpq_pow_si(result.raw(), base.raw(), exponent);
    return result;
}

Rational gcd(const Rational& a, const Rational& b) {
    Rational result;
    fmpq_gcd(result.raw(), a.raw(), b.raw());
    return result;
}

Rational lcm(const Rational& a, const Rational& b) {
    return a.is_zero() || b.is_zero() ? Rational() : abs(a * b) / gcd(a, b);
}

Rational binomial(const Rational& top, long bottom) {
    Rational result;
    if (bottom < 0) return result;
    const auto count = static_cast<unsigned long>(bottom);
    if (const auto small = top.to_long(); small && *small >= 0) {
        fmpz_bin_uiui(fmpq_numref(result.raw()), static_cast<unsigned long>(*small), count);
        return result;
    }
    Rational factorial;
    fmpz_fac_ui(fmpq_numref(factorial.raw()), count);
    result = 1;
    for (long k = 0; k < bottom; ++k) result *= top - k;
    return result / factorial;
}

std::optional<Rational> exact_sqrt(const Rational& value) {
    if (fmpz_is_square(fmpq_numref(value.raw())) == 0 || fmpz_is_square(fmpq_denref(value.raw())) == 0) {
        return std::nullopt;
    }
    Rational root;
    fmpz_sqrt(fmpq_numref(root.raw()), fmpq_numref(value.raw()));
    fmpz_sqrt(fmpq_denref(root.raw()), fmpq_denref(value.raw()));
    return root;
}

std::optional<Rational> exact_root(const Rational& value, long degree) {
    Rational root;
    fmpz_root(fmpq_numref(root.raw()), fmpq_numref(value.raw()), degree);
    fmpz_root(fmpq_denref(root.raw()), fmpq_denref(value.raw()), degree);
    fmpq_canonicalise(root.raw());
    return pow(root, degree) == value ? std::optional(root) : std::nullopt;
}

}  // namespace ttr
