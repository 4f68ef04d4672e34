#pragma once

#include <optional>
#include <stdexcept>
#include <utility>

#include "ttr/number/multi_polynomial.hpp"

/// Proofs by Gosper's and Zeilberger's algorithms. docs/prover.md explains the method, and why each step is sound.
namespace ttr::proof::hypergeometric {

using Poly = MultiPolynomial;

/// The variables of a Poly. Those before `factor` are constants, and the others integers.
namespace slot {
inline constexpr int t = 0;  ///< some number that is transcendental over pi
inline constexpr int pi = 1;
inline constexpr int root = 2;    ///< this and the next are square roots
inline constexpr int factor = 4;  ///< the index of a product
inline constexpr int order = 5;   ///< this and the next are the variables of a Region
inline constexpr int bound = 12;  ///< this and the next are the indices of Sums
}  // namespace slot

/// Thrown for a step that cannot be justified.
class Unjustified : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// A rational function in lowest terms. Its arithmetic is formal: whoever divides must know that the divisor has no
/// zero.
class Ratio {
public:
    Ratio(long constant = 0) : above_(constant) {}
    Ratio(const Rational& constant) : above_(constant) {}
    Ratio(Poly polynomial) : above_(std::move(polynomial)) {}
    /// Throws Unjustified if `below` is the zero polynomial.
    Ratio(const Poly& above, const Poly& below);

    [[nodiscard]] const Poly& above() const { return above_; }
    /// Monic.
    [[nodiscard]] const Poly& below() const { return below_; }
    [[nodiscard]] bool is_zero() const { return above_.is_zero(); }
    [[nodiscard]] bool is_polynomial() const { return below_.is_constant(); }
    [[nodiscard]] std::optional<Rational> to_rational() const;
    [[nodiscard]] bool uses(int slot) const { return above_.uses(slot) || below_.uses(slot); }
    /// The highest number of a variable that occurs, or -1.
    [[nodiscard]] int last_variable() const;
    [[nodiscard]] Ratio substitute(int slot, const Poly& value) const;
    [[nodiscard]] Ratio inverse() const;

    friend Ratio operator+(const Ratio& a, const Ratio& b);
    friend Ratio operator-(Ratio a);
    friend Ratio operator-(const Ratio& a, const Ratio& b) { return a + -b; }
    friend Ratio operator*(const Ratio& a, const Ratio& b);
    friend Ratio operator/(const Ratio& a, const Ratio& b) { return a * b.inverse(); }
    friend bool operator==(const Ratio& a, const Ratio& b) = default;

private:
    /// Of polynomials without a common factor.
    static Ratio coprime(const Poly& above, const Poly& below);

    Poly above_;
    Poly below_ = 1;
};

/// For an integer exponent.
Ratio pow(const Ratio& base, const Rational& exponent);

/// The quotient of a division that leaves no remainder.
Poly exact_quotient(const Poly& dividend, const Poly& divisor);
Poly lcm(const Poly& a, const Poly& b);
/// With this added to the variable.
Poly shifted(const Poly& value, int slot, long by);

/// Whether no constant such as t occurs.
bool has_integers_only(const Poly& value);
/// Whether it has integers only, and a degree of at most 1.
bool is_linear(const Poly& value);
/// Empty unless it is an integer constant that is at most `limit` in size.
std::optional<long> small_integer(const Poly& value, long limit);

}  // namespace ttr::proof::hypergeometric
