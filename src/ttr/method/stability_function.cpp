#include "ttr/method/stability_function.hpp"

#include <algorithm>
#include <vector>

#include "ttr/method/disk_zeros.hpp"
#include "ttr/method/negative_point.hpp"

namespace ttr::method {
namespace {

/// det(I - zM)
Polynomial determinant_at_z(const StageMap& M) {
    std::vector<Rational> coefficients = resolvent_of(M).determinant.coefficients();
    std::ranges::reverse(coefficients);
    return Polynomial(coefficients);
}

/// p(above/below) below^degree
Polynomial substituted(const Polynomial& p, const Polynomial& above, const Polynomial& below) {
    Polynomial result;
    for (long k = 0; k <= p.degree(); ++k) result += p.coefficient(k) * pow(above, k) * pow(below, p.degree() - k);
    return result;
}

/// |p(iy)|^2 = p(iy) p(-iy), in y^2.
Polynomial squared_modulus(const Polynomial& p) {
    const Polynomial even = p * p(-Polynomial::monomial(1));
    std::vector<Rational> coefficients;
    for (long k = 0; 2 * k <= even.degree(); ++k)
        coefficients.push_back((k % 2 == 0 ? 1 : -1) * even.coefficient(2 * k));
    return Polynomial(coefficients);
}

}  // namespace

Quotient stability_function(const ExactTableau& tableau) {
    return Quotient(determinant_at_z(tableau.A - tableau.b), determinant_at_z(tableau.A));
}

LeftHalfPlane examine_left_half_plane(const Quotient& R) {
    const Polynomial t = Polynomial::monomial(1);
    const Polynomial E = squared_modulus(R.denominator()) - squared_modulus(R.numerator());
    LeftHalfPlane result{.E = E(t * t), .negative_at = {}};
    // (1 + t)/(1 - t) takes (-1, 1) to the positive numbers, and its negative takes the disk to the left half plane.
    if (const auto point = find_negative_point(substituted(E, 1 + t, 1 - t))) {
        result.negative_at = (1 + *point) / (1 - *point);
    } else if (R.denominator().degree() > 0) {
        result.poles = count_zeros_in_disk(substituted(R.denominator(), -1 - t, 1 - t));
    }
    return result;
}

long log2_reach(const Polynomial& Q, const Polynomial& P) {
    const long m = Q.degree();
    for (long e = 0;; ++e) {
        Rational others;
        for (long k = 0; k < m; ++k) {
            others += (abs(Q.coefficient(k)) + abs(P.coefficient(k))) * pow(Rational(2), e * (k - m));
        }
        if (others < abs(Q.coefficient(m))) return e;
    }
}

}  // namespace ttr::method
