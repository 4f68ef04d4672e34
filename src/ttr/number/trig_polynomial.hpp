#pragma once

#include <map>
#include <optional>

#include "ttr/number/surd.hpp"

namespace ttr {

/// A sum of terms  surd * pi^a * t^b * (cos or sin)(f t),  for a real variable t and rational frequencies f.
/// These monomials are linearly independent over the algebraic numbers, so the sum is zero just when it has no term.
class TrigPolynomial {
public:
    TrigPolynomial() = default;
    TrigPolynomial(long integer) : TrigPolynomial(Surd(integer)) {}
    TrigPolynomial(Surd constant) { add({}, std::move(constant)); }

    static TrigPolynomial pi();
    static TrigPolynomial t();
    static TrigPolynomial cos(const Rational& frequency);
    static TrigPolynomial sin(const Rational& frequency);

    /// turn * pi + frequency * t.
    struct Angle {
        Rational turn;
        Rational frequency;
    };

    [[nodiscard]] bool is_zero() const { return terms_.empty(); }
    [[nodiscard]] bool depends_on_t() const;
    [[nodiscard]] std::optional<Rational> to_rational() const;
    [[nodiscard]] std::optional<Surd> to_constant() const;
    [[nodiscard]] std::optional<Angle> to_angle() const;
    [[nodiscard]] Ball enclose(const Rational& t, long precision) const;

    TrigPolynomial& operator+=(const TrigPolynomial& other);
    friend TrigPolynomial operator-(TrigPolynomial a);
    friend TrigPolynomial operator*(const TrigPolynomial& a, const TrigPolynomial& b);
    friend bool operator==(const TrigPolynomial& a, const TrigPolynomial& b) { return (-a += b).is_zero(); }

private:
    struct Monomial {
        long pi_power = 0;
        long t_power = 0;
        Rational frequency;
        bool is_sine = false;

        std::strong_ordering operator<=>(const Monomial&) const = default;
    };

    /// Adds a term whose frequency may have either sign.
    void add(Monomial monomial, Surd coefficient);
    void add_product(const Monomial& a, const Monomial& b, Surd coefficient);

    std::map<Monomial, Surd> terms_;
};

}  // namespace ttr
