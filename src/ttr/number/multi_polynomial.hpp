#pragma once

#include <array>
#include <compare>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

#include "ttr/number/rational.hpp"

namespace ttr {

/// A polynomial with rational coefficients in a fixed set of numbered variables. A product that is too large throws
/// TooExpensive. Copies and constant multiples share their terms, so they are cheap.
class MultiPolynomial {
public:
    static constexpr int variable_count = 16;
    using Exponents = std::array<long, variable_count>;

    struct Term {
        Rational coefficient;
        Exponents exponents{};

        [[nodiscard]] long degree() const;
    };

    MultiPolynomial() = default;
    MultiPolynomial(long constant) : factor_(constant) {}
    MultiPolynomial(Rational constant) : factor_(std::move(constant)) {}
    explicit MultiPolynomial(const std::vector<Term>& terms);

    static MultiPolynomial variable(int number);

    [[nodiscard]] bool is_zero() const { return factor_.is_zero(); }
    [[nodiscard]] bool is_constant() const { return !primitive_; }
    [[nodiscard]] Rational constant_term() const;
    /// -1 for the zero polynomial.
    [[nodiscard]] long degree(int variable) const;
    [[nodiscard]] bool uses(int variable) const { return degree(variable) > 0; }
    /// The highest number of a variable that occurs, or -1.
    [[nodiscard]] int last_variable() const;
    /// The largest rational that leaves integer coefficients when divided out.
    [[nodiscard]] Rational content() const;
    /// The leading term comes first.
    [[nodiscard]] std::vector<Term> terms() const;
    [[nodiscard]] MultiPolynomial coefficient(int variable, long power) const;
    [[nodiscard]] MultiPolynomial substitute(int variable, const MultiPolynomial& value) const;

    MultiPolynomial& operator+=(const MultiPolynomial& other);
    MultiPolynomial& operator-=(const MultiPolynomial& other);
    friend MultiPolynomial operator+(MultiPolynomial a, const MultiPolynomial& b) { return std::move(a += b); }
    friend MultiPolynomial operator-(MultiPolynomial a, const MultiPolynomial& b) { return std::move(a -= b); }
    friend MultiPolynomial operator-(MultiPolynomial a);
    friend MultiPolynomial operator*(const MultiPolynomial& a, const MultiPolynomial& b);
    friend MultiPolynomial operator/(const MultiPolynomial& a, const Rational& b) { return a * (1 / b); }
    friend bool operator==(const MultiPolynomial& a, const MultiPolynomial& b);
    /// An order for sorting, with no arithmetic meaning.
    friend std::strong_ordering operator<=>(const MultiPolynomial& a, const MultiPolynomial& b);

    /// Empty unless the divisor, which must not be zero, leaves no remainder.
    [[nodiscard]] std::optional<MultiPolynomial> divided_by(const MultiPolynomial& divisor) const;
    /// Monic, or zero. Throws TooExpensive for large polynomials.
    friend MultiPolynomial gcd(const MultiPolynomial& a, const MultiPolynomial& b);

    struct Factors;
    /// Of a polynomial that is not zero. The factors are irreducible unless the polynomial is too large to factor.
    [[nodiscard]] Factors factor() const;

private:
    struct Stored;
    class View;

    /// What fill(result) writes into a polynomial of FLINT's.
    template <class Fill>
    static MultiPolynomial filled(const Fill& fill);

    Rational factor_;
    /// Has coprime integer coefficients, the leading one positive. Null stands for 1, and goes with a factor of 0.
    std::shared_ptr<const Stored> primitive_;
};

struct MultiPolynomial::Factors {
    Rational constant;
    /// Each monic base, with its multiplicity.
    std::vector<std::pair<MultiPolynomial, long>> powers;
};

/// top (top - 1) ... (top - bottom + 1) / bottom!, and 0 for a negative bottom.
MultiPolynomial binomial(const MultiPolynomial& top, long bottom);

}  // namespace ttr
