#include "ttr/number/polynomial_values.hpp"

#include "ttr/number/work_limit.hpp"

namespace ttr {
namespace {

ComplexBall centre(ComplexBall value) {
    acb_get_mid(value.raw(), value.raw());
    return value;
}

}  // namespace

Ball evaluate(const Polynomial& polynomial, const Ball& point) {
    Ball result = Ball::zero(point.precision());
    _arb_fmpz_poly_evaluate_arb(result.raw(), fmpq_poly_numref(polynomial.raw()), polynomial.degree() + 1, point.raw(),
                                point.precision());
    flint::divide(result.raw(), result.raw(), fmpq_poly_denref(polynomial.raw()), point.precision());
    return result;
}

Rational midpoint(const Ball& value) {
    Rational result;
    arf_get_fmpq(result.raw(), arb_midref(value.raw()));
    return result;
}

std::vector<ComplexBall> improve_zeros(const Polynomial& polynomial, const std::vector<ComplexBall>& guesses,
                                       long precision) {
    const long degree = polynomial.degree();
    std::vector<ComplexBall> monic;
    for (const Rational& a : polynomial.coefficients()) {
        monic.emplace_back(Ball(a / polynomial.coefficient(degree), precision));
    }
    std::vector<ComplexBall> zeros;
    zeros.reserve(degree);
    for (long k = 0; k < degree; ++k) {
        // The start is not symmetric about the real axis, or the iteration could never break that symmetry.
        zeros.push_back(centre(guesses.empty() ? root_of_unity(Rational(7 * k + 1, 7 * degree), precision)
                                               : guesses[k].with_precision(precision)));
    }
    for (ComplexBall& zero : zeros) {
        TimeLimit::poll();
        ComplexBall value = ComplexBall::zero(precision);
        for (long k = degree; k >= 0; --k) value = centre(value * zero + monic[k]);
        ComplexBall distances(Ball(1));
        for (const ComplexBall& other : zeros) {
            if (&other != &zero) distances = centre(distances * (zero - other));
        }
        if (!distances.is_zero()) zero = centre(zero - value / distances);
    }
    return zeros;
}

}  // namespace ttr
