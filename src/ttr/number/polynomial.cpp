#include "ttr/number/polynomial.hpp"

#include <cstdlib>
#include <stdexcept>

namespace ttr {

Polynomial::Polynomial(std::span<const Rational> coefficients) : Polynomial() {
    for (auto power = std::ssize(coefficients); power-- > 0;) {
        fmpq_poly_set_coeff_fmpq(&value_, power, coefficients[static_cast<std::size_t>(power)].raw());
    }
}

Polynomial Polynomial::monomial(long degree) {
    Polynomial result;
    fmpq_poly_set_coeff_si(result.raw(), degree, 1);
    return result;
}

Rational Polynomial::coefficient(long power) const {
    Rational result;
    if (power >= 0) fmpq_poly_get_coeff_fmpq(result.raw(), &value_, power);
    return result;
}

std::vector<Rational> Polynomial::coefficients() const {
    std::vector<Rational> result;
    for (long power = 0; power <= degree(); ++power) result.push_back(coefficient(power));
    return result;
}

long Polynomial::bits() const {
    return std::labs(_fmpz_vec_max_bits(fmpq_poly_numref(&value_), degree() + 1)) +
           static_cast<long>(fmpz_bits(fmpq_poly_denref(&value_)));
}

Rational Polynomial::operator()(const Rational& point) const {
    Rational result;
    fmpq_poly_evaluate_fmpq(result.raw(), &value_, point.raw());
    return result;
}

Polynomial Polynomial::operator()(const Polynomial& inner) const {
    Polynomial result;
    fmpq_poly_compose(result.raw(), &value_, inner.raw());
    return result;
}

Polynomial& Polynomial::operator+=(const Polynomial& other) {
    fmpq_poly_add(&value_, &value_, other.raw());
    return *this;
}

Polynomial& Polynomial::operator-=(const Polynomial& other) {
    fmpq_poly_sub(&value_, &value_, other.raw());
    return *this;
}

Polynomial operator-(Polynomial a) {
    fmpq_poly_neg(a.raw(), a.raw());
    return a;
}

Polynomial operator*(const Polynomial& a, const Polynomial& b) {
    Polynomial result;
    // FLINT's general product first takes the content of both factors, which a constant does not need.
    if (a.degree() <= 0) {
        fmpq_poly_scalar_mul_fmpq(result.raw(), b.raw(), a.coefficient(0).raw());
    } else if (b.degree() <= 0) {
        fmpq_poly_scalar_mul_fmpq(result.raw(), a.raw(), b.coefficient(0).raw());
    } else {
        fmpq_poly_mul(result.raw(), a.raw(), b.raw());
    }
    return result;
}

Polynomial operator/(const Polynomial& a, const Polynomial& b) {
    if (b.degree() <= 0) return a * Polynomial(1 / b.coefficient(0));
    Polynomial quotient;
    Polynomial remainder;
    fmpq_poly_divrem(quotient.raw(), remainder.raw(), a.raw(), b.raw());
    if (!remainder.is_zero()) throw std::domain_error("the polynomial division leaves a remainder");
    return quotient;
}

Polynomial pow(const Polynomial& base, long exponent) {
    if (exponent < 0) return 1 / pow(base, -exponent);
    Polynomial result;
    fmpq_poly_pow(result.raw(), base.raw(), static_cast<unsigned long>(exponent));
    return result;
}

Polynomial derivative(const Polynomial& polynomial) {
    Polynomial result;
    fmpq_poly_derivative(result.raw(), polynomial.raw());
    return result;
}

Polynomial gcd(const Polynomial& a, const Polynomial& b) {
    Polynomial result;
    fmpq_poly_gcd(result.raw(), a.raw(), b.raw());
    return result;
}

}  // namespace ttr
