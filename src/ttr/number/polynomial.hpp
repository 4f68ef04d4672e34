#pragma once

#include <span>
#include <vector>

#include "ttr/number/rational.hpp"

namespace ttr {

/// A polynomial in one variable with rational coefficients.
class Polynomial {
public:
    Polynomial() noexcept { fmpq_poly_init(&value_); }
    Polynomial(long constant) : Polynomial() { fmpq_poly_set_si(&value_, constant); }
    Polynomial(const Rational& constant) : Polynomial() { fmpq_poly_set_fmpq(&value_, constant.raw()); }
    /// From the constant term up.
    explicit Polynomial(std::span<const Rational> coefficients);
    Polynomial(const Polynomial& other) : Polynomial() { fmpq_poly_set(&value_, &other.value_); }
    Polynomial(Polynomial&& other) noexcept : Polynomial() { fmpq_poly_swap(&value_, &other.value_); }
    Polynomial& operator=(Polynomial other) noexcept {
        fmpq_poly_swap(&value_, &other.value_);
        return *this;
    }
    ~Polynomial() { fmpq_poly_clear(&value_); }

    /// The variable to the given power.
    static Polynomial monomial(long degree);

    /// -1 for the zero polynomial.
    [[nodiscard]] long degree() const { return fmpq_poly_degree(&value_); }
    [[nodiscard]] bool is_zero() const { return degree() < 0; }
    [[nodiscard]] Rational coefficient(long power) const;
    [[nodiscard]] std::vector<Rational> coefficients() const;
    /// The size of the largest coefficient, over the common denominator.
    [[nodiscard]] long bits() const;

    Rational operator()(const Rational& point) const;
    /// Composition.
    Polynomial operator()(const Polynomial& inner) const;

    Polynomial& operator+=(const Polynomial& other);
    Polynomial& operator-=(const Polynomial& other);
    friend Polynomial operator+(Polynomial a, const Polynomial& b) { return std::move(a += b); }
    friend Polynomial operator-(Polynomial a, const Polynomial& b) { return std::move(a -= b); }
    friend Polynomial operator-(Polynomial a);
    friend Polynomial operator*(const Polynomial& a, const Polynomial& b);
    /// Throws std::domain_error unless the division is exact.
    friend Polynomial operator/(const Polynomial& a, const Polynomial& b);
    friend bool operator==(const Polynomial& a, const Polynomial& b) {
        return fmpq_poly_equal(&a.value_, &b.value_) != 0;
    }

    [[nodiscard]] const fmpq_poly_struct* raw() const { return &value_; }
    fmpq_poly_struct* raw() { return &value_; }

private:
    fmpq_poly_struct value_{};
};

Polynomial pow(const Polynomial& base, long exponent);
Polynomial derivative(const Polynomial& polynomial);
/// Monic, or zero.
Polynomial gcd(const Polynomial& a, const Polynomial& b);

}  // namespace ttr
