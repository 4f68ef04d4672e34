#pragma once

#include <compare>
#include <concepts>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "ttr/number/flint.hpp"

namespace ttr {

/// An exact fraction in lowest terms. Division by zero throws std::domain_error.
class Rational {
public:
    Rational() noexcept { fmpq_init(&value_); }
    Rational(long integer) : Rational() { fmpz_set_si(fmpq_numref(&value_), integer); }
    Rational(long numerator, long denominator);
    /// It would truncate; see from_double.
    template <std::floating_point Float>
    Rational(Float) = delete;
    Rational(const Rational& other) : Rational() { fmpq_set(&value_, &other.value_); }
    Rational(Rational&& other) noexcept : Rational() { fmpq_swap(&value_, &other.value_); }
    Rational& operator=(Rational other) noexcept {
        fmpq_swap(&value_, &other.value_);
        return *this;
    }
    ~Rational() { fmpq_clear(&value_); }

    /// The exact value of a decimal such as "-1.25e-3". Empty for other text, and for an exponent past a million.
    static std::optional<Rational> from_decimal(std::string_view text);
    /// The exact value of a finite double.
    static Rational from_double(double value);

    [[nodiscard]] int sign() const { return fmpq_sgn(&value_); }
    [[nodiscard]] bool is_zero() const { return fmpq_is_zero(&value_) != 0; }
    [[nodiscard]] bool is_integer() const { return fmpz_is_one(fmpq_denref(&value_)) != 0; }
    [[nodiscard]] Rational numerator() const;
    [[nodiscard]] Rational denominator() const;
    /// The size of numerator and denominator together.
    [[nodiscard]] long bits() const;
    /// Empty unless this is an integer that fits.
    [[nodiscard]] std::optional<long> to_long() const;
    /// The nearest double.
    [[nodiscard]] double to_double() const;
    /// "3" or "-2/7".
    [[nodiscard]] std::string to_string() const;

    Rational& operator+=(const Rational& other);
    Rational& operator-=(const Rational& other);
    Rational& operator*=(const Rational& other);
    Rational& operator/=(const Rational& other);
    friend Rational operator+(Rational a, const Rational& b) { return std::move(a += b); }
    friend Rational operator-(Rational a, const Rational& b) { return std::move(a -= b); }
    friend Rational operator*(Rational a, const Rational& b) { return std::move(a *= b); }
    friend Rational operator/(Rational a, const Rational& b) { return std::move(a /= b); }
    friend Rational operator-(Rational a) {
        fmpq_neg(&a.value_, &a.value_);
        return a;
    }
    friend bool operator==(const Rational& a, const Rational& b) { return fmpq_equal(&a.value_, &b.value_) != 0; }
    friend std::strong_ordering operator<=>(const Rational& a, const Rational& b) {
        return fmpq_cmp(&a.value_, &b.value_) <=> 0;
    }

    [[nodiscard]] const fmpq* raw() const { return &value_; }
    fmpq* raw() { return &value_; }

private:
    fmpq value_{};
};

Rational abs(const Rational& value);
Rational floor(const Rational& value);
Rational ceil(const Rational& value);
/// The remainder in [0, modulus).
Rational mod(const Rational& value, const Rational& modulus);
Rational pow(const Rational& base, long exponent);
/// The largest rational of which both are integer multiples.
Rational gcd(const Rational& a, const Rational& b);
Rational lcm(const Rational& a, const Rational& b);
/// top (top - 1) ... (top - bottom + 1) / bottom!, and 0 for a negative bottom.
Rational binomial(const Rational& top, long bottom);
/// Empty unless the value is the square of a rational.
std::optional<Rational> exact_sqrt(const Rational& value);
/// Empty unless the value, which must not be negative, is that power of a rational.
std::optional<Rational> exact_root(const Rational& value, long degree);

struct PrimePower {
    Rational prime;
    long exponent;
};
/// The factorisation of the numerator's absolute value, by increasing primes.
std::vector<PrimePower> prime_factors(const Rational& integer);
/// The same, but empty where it would take long.
std::optional<std::vector<PrimePower>> quick_prime_factors(const Rational& integer);

}  // namespace ttr
