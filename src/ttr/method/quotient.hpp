#pragma once

#include "ttr/number/polynomial.hpp"

namespace ttr::method {

/// A rational function in lowest terms. The first coefficient of the denominator that is not 0 is 1.
class Quotient {
public:
    /// Throws std::domain_error if the denominator is zero.
    explicit Quotient(const Polynomial& numerator, const Polynomial& denominator = 1);

    [[nodiscard]] const Polynomial& numerator() const { return numerator_; }
    [[nodiscard]] const Polynomial& denominator() const { return denominator_; }
    /// The larger of the two degrees, so 0 for a constant.
    [[nodiscard]] long degree() const;
    /// The size of the largest coefficient.
    [[nodiscard]] long bits() const;

private:
    Polynomial numerator_;
    Polynomial denominator_;
};

Quotient operator+(const Quotient& a, const Quotient& b);
Quotient operator-(const Quotient& a);
Quotient operator*(const Quotient& a, const Quotient& b);
Quotient pow(const Quotient& base, long exponent);

}  // namespace ttr::method
