#include "ttr/number/polynomial_values.hpp"

#include "ttr/number/series.hpp"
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

Rational midpoint(const Ball& value, long bits) {
    Ball rounded;
    arb_set_round(rounded.raw(), value.raw(), bits);
    return midpoint(rounded);
}

double radius_above(const Ball& value) {
    return mag_get_d(arb_radref(value.raw()));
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

std::vector<ComplexBall> enclose_zeros(const std::vector<ComplexBall>& coefficients,
                                       const std::vector<ComplexBall>& guesses, long precision) {
    const long degree = std::ssize(coefficients) - 1;
    const Series polynomial(coefficients, degree + 1, precision);
    // Arb wants its balls in one array, which a series has.
    Series start(guesses, degree, precision);
    Series found = start.zero();
    acb_poly_fit_length(start.raw(), degree);
    acb_poly_fit_length(found.raw(), degree);
    acb_ptr results = found.raw()->coeffs;
    const auto isolates = [&](acb_srcptr initial) {
        return acb_poly_find_roots(results, polynomial.raw(), initial, precision, precision) == degree;
    };
    std::vector<ComplexBall> zeros(degree, ComplexBall::undefined(precision));
    if ((!guesses.empty() && isolates(start.raw()->coeffs)) || isolates(nullptr)) {
        for (ComplexBall& zero : zeros) acb_swap(zero.raw(), results++);
    }
    return zeros;
}

}  // namespace ttr
