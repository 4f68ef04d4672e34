#pragma once

#include <optional>

#include "ttr/number/ball.hpp"
#include "ttr/number/polynomial.hpp"

namespace ttr {

class Algebraic;

/// Q(cos(pi/n)) or Q(e^(i pi/n)). Each field is built once and lives as long as the program.
class NumberField {
public:
    static const NumberField& cosine(long n);
    static const NumberField& cyclotomic(long n);

    [[nodiscard]] long n() const { return n_; }
    [[nodiscard]] bool is_cyclotomic() const { return is_cyclotomic_; }
    [[nodiscard]] long degree() const { return minimal_polynomial_.degree(); }
    /// Of the generator, with coprime integer coefficients.
    [[nodiscard]] const Polynomial& minimal_polynomial() const { return minimal_polynomial_; }
    /// cos(pi/n) or e^(i pi/n).
    [[nodiscard]] Algebraic generator() const;
    /// The remainder by the minimal polynomial.
    [[nodiscard]] Polynomial reduce(Polynomial polynomial) const;

private:
    NumberField(long n, bool is_cyclotomic);
    static const NumberField& find(long n, bool is_cyclotomic);

    long n_;
    bool is_cyclotomic_;
    Polynomial minimal_polynomial_;
};

/// An element of a number field, so that equality is decided. A rational fits every field, and two cyclotomic fields
/// are joined; mixing other fields throws std::logic_error. Division by zero throws std::domain_error.
class Algebraic {
public:
    Algebraic() = default;
    Algebraic(long integer) : polynomial_(integer) {}
    Algebraic(const Rational& rational) : polynomial_(rational) {}
    /// The polynomial's value at the field's generator.
    Algebraic(const NumberField& field, Polynomial polynomial);

    /// e^(i pi turn), cos(pi turn) and sin(pi turn), in cyclotomic fields.
    static Algebraic exp_pi_i(const Rational& turn);
    static Algebraic cos_pi(const Rational& turn);
    static Algebraic sin_pi(const Rational& turn) { return cos_pi(Rational(1, 2) - turn); }

    /// In the generator, of lower degree than the field.
    [[nodiscard]] const Polynomial& polynomial() const { return polynomial_; }
    [[nodiscard]] bool is_zero() const { return polynomial_.is_zero(); }
    [[nodiscard]] std::optional<Rational> to_rational() const;
    /// The degree of the field that the value is written in; 1 for a rational.
    [[nodiscard]] long field_degree() const { return field_ != nullptr ? field_->degree() : 1; }
    /// The real part, with about this many bits after the binary point.
    [[nodiscard]] Ball enclose(long precision) const;
    /// Of a real value.
    [[nodiscard]] int sign() const;

    Algebraic& operator+=(const Algebraic& other);
    Algebraic& operator-=(const Algebraic& other) { return *this += -other; }
    friend Algebraic operator+(Algebraic a, const Algebraic& b) { return std::move(a += b); }
    friend Algebraic operator-(Algebraic a, const Algebraic& b) { return std::move(a -= b); }
    friend Algebraic operator-(Algebraic a);
    friend Algebraic operator*(const Algebraic& a, const Algebraic& b);
    friend Algebraic operator/(const Algebraic& a, const Algebraic& b) { return a * b.inverse(); }
    friend bool operator==(const Algebraic& a, const Algebraic& b) { return (a - b).is_zero(); }

private:
    [[nodiscard]] Algebraic inverse() const;
    [[nodiscard]] bool fits(const Algebraic& other) const;
    /// The same value, written in the smallest cyclotomic field that contains both this field and the other's.
    [[nodiscard]] Algebraic joined_with(const Algebraic& other) const;

    const NumberField* field_ = nullptr;  // null for a rational
    Polynomial polynomial_;
};

}  // namespace ttr
