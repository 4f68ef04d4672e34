#include "ttr/method/quotient.hpp"

#include <algorithm>
#include <cstdlib>
#include <stdexcept>

namespace ttr::method {

Quotient::Quotient(const Polynomial& numerator, const Polynomial& denominator) {
    if (denominator.is_zero()) throw std::domain_error("division by zero");
    const Polynomial common = denominator.degree() == 0 ? 1 : gcd(numerator, denominator);
    const Polynomial below = denominator / common;
    long first = 0;
    while (below.coefficient(first).is_zero()) ++first;
    numerator_ = numerator / (common * below.coefficient(first));
    denominator_ = below / below.coefficient(first);
}

long Quotient::degree() const {
    return std::max(numerator_.degree(), denominator_.degree());
}

long Quotient::bits() const {
    return std::max(numerator_.bits(), denominator_.bits());
}

Quotient operator+(const Quotient& a, const Quotient& b) {
    return Quotient(a.numerator() * b.denominator() + b.numerator() * a.denominator(),
                    a.denominator() * b.denominator());
}

Quotient operator-(const Quotient& a) {
    return Quotient(-a.numerator(), a.denominator());
}

Quotient operator*(const Quotient& a, const Quotient& b) {
    return Quotient(a.numerator() * b.numerator(), a.denominator() * b.denominator());
}

Quotient pow(const Quotient& base, long exponent) {
    const Polynomial above = pow(base.numerator(), std::labs(exponent));
    const Polynomial below = pow(base.denominator(), std::labs(exponent));
    return exponent < 0 ? Quotient(below, above) : Quotient(above, below);
}

}  // namespace ttr::method
