#pragma once

#include <compare>
#include <map>
#include <memory>
#include <optional>

#include "ttr/number/surd.hpp"

namespace ttr {

/// A sum of terms  surd * pi^a * t^b * e^E * (cos or sin)(f t),  for a real variable t and rational frequencies f,
/// where E is such a sum too. Without e^E these monomials are linearly independent over the algebraic numbers, so the
/// sum is zero just when it has no term. With it that is an open problem, even for e and pi: see Real::is_zero.
class TrigPolynomial {
public:
    TrigPolynomial() = default;
    TrigPolynomial(long integer) : TrigPolynomial(Surd(integer)) {}
    TrigPolynomial(Surd constant) { add({}, std::move(constant)); }

    static TrigPolynomial pi();
    static TrigPolynomial t();
    static TrigPolynomial cos(const Rational& frequency);
    static TrigPolynomial sin(const Rational& frequency);
    static TrigPolynomial exp(TrigPolynomial exponent);

    /// offset + turn * pi + frequency * t.
    struct Linear {
        Rational offset;
        Rational turn;
        Rational frequency;
    };

    [[nodiscard]] bool is_zero() const { return terms_.empty(); }
    [[nodiscard]] bool depends_on_t() const;
    [[nodiscard]] std::optional<Rational> to_rational() const;
    [[nodiscard]] std::optional<Surd> to_constant() const;
    [[nodiscard]] std::optional<Linear> to_linear() const;
    /// The E of a sum that is written as e^E.
    [[nodiscard]] std::optional<TrigPolynomial> to_exponent() const;
    [[nodiscard]] bool has_exponentials() const;
    /// That of one term, and the same term in any constant multiple. The sum must not be zero.
    [[nodiscard]] const Surd& leading_coefficient() const { return terms_.rbegin()->second; }
    /// Empty unless all terms have the same sign, and keep it for every t.
    [[nodiscard]] std::optional<int> common_sign() const;
    [[nodiscard]] Ball enclose(const Rational& t, long precision) const;

    TrigPolynomial& operator+=(const TrigPolynomial& other);
    friend TrigPolynomial operator-(TrigPolynomial a);
    friend TrigPolynomial operator*(const TrigPolynomial& a, const TrigPolynomial& b);
    friend bool operator==(const TrigPolynomial& a, const TrigPolynomial& b) { return (-a += b).is_zero(); }

private:
    struct Exponent {
        /// Null for 0.
        std::shared_ptr<const TrigPolynomial> value;

        std::strong_ordering operator<=>(const Exponent& other) const {
            return value == other.value ? std::strong_ordering::equal : compare(other);
        }
        bool operator==(const Exponent& other) const { return std::is_eq(*this <=> other); }
        [[nodiscard]] std::strong_ordering compare(const Exponent& other) const;
        Exponent operator+(const Exponent& other) const;
    };

    struct Monomial {
        long pi_power = 0;
        long t_power = 0;
        Rational frequency;
        bool is_sine = false;
        Exponent exponent{};

        std::strong_ordering operator<=>(const Monomial&) const = default;
    };

    /// Adds a term whose frequency may have either sign.
    void add(Monomial monomial, Surd coefficient);
    void add_product(const Monomial& a, const Monomial& b, Surd coefficient);

    std::map<Monomial, Surd> terms_;
};

}  // namespace ttr
