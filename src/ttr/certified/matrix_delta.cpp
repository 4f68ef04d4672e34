#include "ttr/certified/matrix_delta.hpp"

#include <algorithm>
#include <cstddef>

#include "ttr/method/definition.hpp"
#include "ttr/number/polynomial_values.hpp"
#include "ttr/number/work_limit.hpp"

namespace ttr::certified {
namespace {

method::StageMap delta_at(long zeta, const method::ExactTableau& tableau) {
    const method::StageMap inverted = inverse(tableau.A);
    return inverted - zeta * (inverted * tableau.b * inverted);
}

/// p(z) + zeta q(z), for a power series z and a q of lower degree than p.
Series pencil(const Polynomial& p, const Polynomial& q, const Series& z) {
    Series sum = z.zero();
    for (long k = p.degree(); k >= 0; --k) {
        const Balls term{Ball(p.coefficient(k), z.precision()), Ball(q.coefficient(k), z.precision())};
        sum = sum * z + Series(term, z.length(), z.precision());
    }
    return sum;
}

}  // namespace

MatrixDelta::MatrixDelta(const Method& method) : MatrixDelta(exact_tableau(method.definition().runge_kutta.value())) {}

MatrixDelta::MatrixDelta(const method::ExactTableau& tableau)
    : labels_(tableau.labels),
      at_0_(resolvent_of(delta_at(0, tableau))),
      at_1_(resolvent_of(delta_at(1, tableau))),
      moving_(at_1_.determinant - at_0_.determinant) {}

Balls MatrixDelta::eigenvalues(const ComplexBall& zeta, const Balls& guesses) const {
    const long precision = zeta.precision();
    Balls chi;
    for (long k = 0; k <= fixed().degree(); ++k) {
        chi.push_back(Ball(fixed().coefficient(k), precision) + zeta * Ball(moving_.coefficient(k), precision));
    }
    return enclose_zeros(chi, guesses, precision);
}

Series MatrixDelta::eigenvalue(const ComplexBall& start, long length, long precision) const {
    Balls terms{std::ranges::min(eigenvalues(ComplexBall::zero(precision)), {},
                                 [&start](const ComplexBall& z) { return abs(z - start).to_double(); })};
    // Each step of Newton's method doubles the terms. It leaves the known ones alone, or their radii would grow.
    for (long known = 1; known < length; known *= 2) {
        const long more = std::min(known, length - known);
        const Balls chi = pencil(fixed(), moving_, Series(terms, known + more, precision)).coefficients();
        const Series step = -Series(std::span(chi).subspan(known), more, precision) / slope({terms, more, precision});
        for (long n = 0; n < more; ++n) terms.push_back(step[n]);
    }
    return {terms, length, precision};
}

Series MatrixDelta::slope(const Series& z) const {
    return pencil(derivative(fixed()), derivative(moving_), z);
}

Balls MatrixDelta::matrices(const std::vector<Balls>& moments, long precision) const {
    const method::StageBasis basis(labels_, precision);
    const std::size_t size = moments.size() * moments.size();
    Balls result(size * moments.front().size());
    for (std::size_t k = 0; k < moments.size(); ++k) {
        const std::vector<Ball> constant = basis.entries(at_0_.adjugate[k]);
        const std::vector<Ball> linear = basis.entries(at_1_.adjugate[k] - at_0_.adjugate[k]);
        for (std::size_t entry = 0; entry < size; ++entry) {
            TimeLimit::poll();
            const ComplexBall now = constant[entry];
            const ComplexBall before = linear[entry];
            for (std::size_t n = 0; n < moments[k].size(); ++n) {
                ComplexBall& sum = result[n * size + entry];
                sum = sum + now * moments[k][n];
                if (n > 0) sum = sum + before * moments[k][n - 1];
            }
        }
    }
    return result;
}

}  // namespace ttr::certified
