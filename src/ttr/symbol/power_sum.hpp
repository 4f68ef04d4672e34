#pragma once

#include <memory>
#include <vector>

#include "ttr/formula/expression.hpp"
#include "ttr/number/complex_ball.hpp"

namespace ttr::symbol {

/// A formula multiplied out, so that equal terms cancel exactly, as in s - sqrt(s)^2. It is a sum of constants times
/// products of rational powers of parts of the formula, which must outlive it.
class PowerSum {
public:
    /// A part, or its logarithm. Parts with one text have one value.
    struct Base {
        const formula::Node* node;
        bool is_logarithm = false;
    };
    struct Factor {
        Base base;
        Rational exponent;
        /// For a root, its base multiplied out.
        std::shared_ptr<const PowerSum> radicand{};
    };
    struct Term {
        ComplexBall coefficient;
        std::vector<Factor> factors;
    };

    /// A difference of constants that cancels is then too small to matter, even times the square of a double.
    static constexpr long precision = 2400;

    PowerSum() = default;
    PowerSum(const ComplexBall& constant) { add({constant, {}}); }
    explicit PowerSum(const Factor& factor) { add({ComplexBall(1).with_precision(precision), {factor}}); }

    static PowerSum of(const formula::Node& node);

    [[nodiscard]] const std::vector<Term>& terms() const { return terms_; }
    /// Whether the real part is certainly positive at one large real value of the variable.
    [[nodiscard]] bool is_positive_far_out() const;

    friend PowerSum operator+(PowerSum a, const PowerSum& b);
    friend PowerSum operator-(PowerSum a);
    friend PowerSum operator-(const PowerSum& a, const PowerSum& b) { return a + -b; }
    friend PowerSum operator*(const PowerSum& a, const PowerSum& b);

private:
    static PowerSum power(const formula::Node& base, const Rational& exponent);
    static PowerSum product(const Term& a, const Term& b);
    void add(const Term& term);

    std::vector<Term> terms_;
};

}  // namespace ttr::symbol
