#include "ttr/cq/generating_function.hpp"

#include <cmath>
#include <span>

#include "ttr/cq/exponentials.hpp"
#include "ttr/error.hpp"
#include "ttr/method/definition.hpp"
#include "ttr/theory/rounded.hpp"

namespace ttr::cq {
namespace {

double rounded(const Rational& coefficient) {
    const double value = coefficient.to_double();
    if (!std::isfinite(value)) throw InputError("a coefficient of the method is too large for a double");
    return value;
}

std::vector<double> rounded(const Polynomial& polynomial) {
    std::vector<double> values;
    for (const Rational& coefficient : polynomial.coefficients()) values.push_back(rounded(coefficient));
    return values;
}

/// Divides by 1 - root zeta as often as possible, for a root of 1 or -1, and says how often.
int remove_root(Polynomial& polynomial, long root) {
    int count = 0;
    for (; polynomial(Rational(root)).is_zero(); ++count)
        polynomial = polynomial / (1 - root * Polynomial::monomial(1));
    return count;
}

std::complex<double> horner(std::span<const double> coefficients, std::complex<double> point) {
    std::complex<double> value;
    for (std::size_t k = coefficients.size(); k-- > 0;) value = value * point + coefficients[k];
    return value;
}

}  // namespace

GeneratingFunction::GeneratingFunction(const Method& method) : matrix(StageMatrix::of(method)) {
    if (matrix) return;
    const method::Definition& exact = method.definition();
    if (exact.optimal_order) {
        const std::vector<double> fejer = double_values(*exact.optimal_order, Basis::fejer);
        zeros = 1;
        head = {1, 0.5, fejer[0] / 4};
        for (std::size_t k = 1; k < fejer.size(); ++k) tail.push_back(fejer[k] / 16);
        return;
    }
    if (exact.denominator.coefficient(0).is_zero()) {
        throw InputError(
            "the method is explicit: delta has a pole at 0, so it has no weights. Choose an implicit one.");
    }
    Polynomial above = exact.numerator;
    Polynomial below = exact.denominator;
    zeros = remove_root(above, 1);
    poles = remove_root(below, -1);
    for (double& coefficient : head) {
        const Rational at_one = above(Rational(1));
        coefficient = rounded(at_one);
        above = (above - at_one) / (1 - Polynomial::monomial(1));
    }
    tail = rounded(above);
    if (below != 1) denominator = rounded(below);
}

std::complex<double> GeneratingFunction::operator()(std::complex<double> zeta) const {
    return evaluate(zeta, 1.0 - zeta);
}

std::complex<double> GeneratingFunction::at_exponent(std::complex<double> w) const {
    return evaluate(std::exp(-w), -expm1(-w));
}

std::complex<double> GeneratingFunction::evaluate(std::complex<double> zeta, std::complex<double> d) const {
    std::complex<double> value = horner(head, d) + d * d * d * horner(tail, zeta);
    for (int k = 0; k < zeros; ++k) value *= d;
    for (int k = 0; k < poles; ++k) value /= 1.0 + zeta;
    return denominator.empty() ? value : value / horner(denominator, zeta);
}

PerStage GeneratingFunction::eigenvalues(std::complex<double> zeta) const {
    return matrix ? matrix->eigenvalues(1.0 - zeta) : PerStage{(*this)(zeta)};
}

std::vector<double> nodes_of(const Method& method) {
    const StageMatrix* const matrix = StageMatrix::of(method);
    return matrix ? matrix->nodes() : std::vector{1.0};
}

}  // namespace ttr::cq
