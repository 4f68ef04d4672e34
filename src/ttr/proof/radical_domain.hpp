#pragma once

#include <deque>
#include <map>
#include <optional>
#include <utility>

#include "ttr/number/fraction.hpp"
#include "ttr/proof/real_domain.hpp"

namespace ttr::proof {

/// A sum of terms c f^a g^b ..., where c, f, g, ... are exact functions of t and the exponents lie between 0 and 1.
/// The form is not unique, since the roots may depend on each other.
class RadicalSum {
public:
    /// The exponent of each radicand. The radicands belong to a RadicalDomain.
    using Roots = std::map<const Real*, Rational>;

    RadicalSum(Real coefficient = 0, Roots roots = {}) { add(std::move(coefficient), std::move(roots)); }

    [[nodiscard]] bool has_no_terms() const { return terms_.empty(); }
    /// True only if the sum is 0 wherever its radicands are at least 0.
    [[nodiscard]] bool is_surely_zero() const;
    /// Empty if it has a root.
    [[nodiscard]] std::optional<Real> to_real() const;

    RadicalSum& operator+=(const RadicalSum& other);
    friend RadicalSum operator-(RadicalSum a);
    friend RadicalSum operator*(const RadicalSum& a, const RadicalSum& b);
    friend bool operator==(const RadicalSum& a, const RadicalSum& b) { return (-a += b).has_no_terms(); }

private:
    void add(Real coefficient, Roots roots);

    std::map<Roots, Real> terms_;
};

/// A quotient of such sums. At each t where the formula that gave it is defined, it has the formula's value.
class Radical {
public:
    Radical(long integer = 0) : Radical(Real(integer)) {}
    Radical(Algebraic real) : Radical(Real(std::move(real))) {}
    Radical(Real real) : value_(RadicalSum(std::move(real))) {}
    explicit Radical(Fraction<RadicalSum> value) : value_(std::move(value)) {}

    [[nodiscard]] bool is_surely_zero() const { return value_.numerator().is_surely_zero(); }
    /// Throws NoExactForm if it has a root.
    [[nodiscard]] Real real() const;

    Radical& operator+=(const Radical& other) { return *this = Radical(value_ + other.value_); }
    friend Radical operator+(Radical a, const Radical& b) { return std::move(a += b); }
    friend Radical operator-(Radical a, const Radical& b) { return std::move(a += -b); }
    friend Radical operator-(const Radical& a) { return Radical(-a.value_); }
    friend Radical operator*(const Radical& a, const Radical& b) { return Radical(a.value_ * b.value_); }
    friend Radical operator/(const Radical& a, const Radical& b);

private:
    Fraction<RadicalSum> value_;
};

/// Exact evaluation with roots of functions of t. It can show that two sides agree wherever both are defined, but
/// neither that they differ nor that there is such a t.
class RadicalDomain {
public:
    using Value = Radical;

    explicit RadicalDomain(long order) : exact_(order) {}

    static Radical number(const Rational& value) { return Real(value); }
    static bool is_zero(const Radical& value) { return value.is_surely_zero(); }
    static std::optional<Rational> to_integer(const Radical& value) { return RealDomain::to_integer(value.real()); }
    static Radical power(const Radical& base, const Rational& exponent);
    static std::optional<Radical> binomial(const Radical& /*top*/, long /*bottom*/) { return std::nullopt; }

    static Radical pi() { return ExactDomain::pi(); }
    static Radical t() { return ExactDomain::t(); }
    Radical cos(const Radical& angle) { return exact_.cos(angle.real()); }
    Radical sin(const Radical& angle) { return exact_.sin(angle.real()); }
    static Radical exp(const Radical& exponent) { return ExactDomain::exp(exponent.real()); }
    static Radical floor(const Radical& value) { return RealDomain::floor(value.real()); }
    /// As the root of a square.
    Radical abs(const formula::Node& node, const Radical& value);
    Radical fractional_power(const formula::Node& node, const Radical& base, const Radical& exponent);
    Optimum<Algebraic>& optimum() { return exact_.optimum(); }

    /// All that it has taken roots of. A formula's domain ends where one of them changes its sign.
    [[nodiscard]] const std::deque<Real>& radicands() const { return radicands_; }

private:
    ExactDomain exact_;
    std::deque<Real> radicands_;
};

}  // namespace ttr::proof
