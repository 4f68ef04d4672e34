#pragma once

#include <optional>
#include <stdexcept>
#include <variant>

#include "ttr/number/fraction.hpp"
#include "ttr/number/trig_polynomial.hpp"

namespace ttr {

/// Thrown when a ball is too wide to answer a question.
class Undecided : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// The value of a formula: exact as long as that is possible, and a ball once a ball has entered it.
/// An exact value may be a function of t; such a value cannot meet a ball.
class Real {
public:
    Real(long integer = 0) : value_(Rational(integer)) {}
    Real(Rational rational) : value_(std::move(rational)) {}
    Real(Algebraic real) : Real(TrigPolynomial(Surd(std::move(real)))) {}
    Real(TrigPolynomial polynomial) : Real(Exact(std::move(polynomial))) {}
    Real(Ball ball) : value_(std::move(ball)) {}

    [[nodiscard]] bool is_exact() const { return !std::holds_alternative<Ball>(value_); }
    [[nodiscard]] bool depends_on_t() const;
    /// For every t. Throws Undecided for a ball that contains zero and more, and for a sum of exponentials that neither
    /// cancels nor can be told from zero by balls.
    [[nodiscard]] bool is_zero() const;
    /// Of a value that does not depend on t. Throws Undecided as is_zero does.
    [[nodiscard]] int sign() const;
    /// The sign wherever the value is not zero. Empty unless its form shows that to be the same for every t.
    [[nodiscard]] std::optional<int> steady_sign() const;
    /// The absolute value of a constant factor, so that the multiples of one function can be told. The value must be
    /// exact, and not zero.
    [[nodiscard]] Real scale() const;

    /// Each is empty unless the value is written in that form.
    [[nodiscard]] std::optional<Rational> to_rational() const;
    [[nodiscard]] std::optional<Surd> to_algebraic() const;
    [[nodiscard]] std::optional<TrigPolynomial::Linear> to_linear() const;
    [[nodiscard]] std::optional<TrigPolynomial> to_polynomial() const;

    [[nodiscard]] Ball enclose(const Rational& t, long precision) const;
    /// Throws std::domain_error for zero.
    [[nodiscard]] Real inverse() const;

    Real& operator+=(const Real& other);
    friend Real operator+(Real a, const Real& b) { return std::move(a += b); }
    friend Real operator-(Real a, const Real& b) { return std::move(a += -b); }
    friend Real operator-(Real a);
    friend Real operator*(const Real& a, const Real& b);
    friend Real operator/(const Real& a, const Real& b) { return a * b.inverse(); }

private:
    using Exact = Fraction<TrigPolynomial>;

    explicit Real(Exact exact);
    /// Null for a ball and for a value with a denominator.
    [[nodiscard]] const TrigPolynomial* polynomial() const;
    /// Calls the operation with both values in the same, more general, form.
    template <class Operation>
    static Real combine(const Real& a, const Real& b, Operation operation);

    std::variant<Rational, Exact, Ball> value_;
};

}  // namespace ttr
