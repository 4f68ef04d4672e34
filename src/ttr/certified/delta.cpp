#include "ttr/certified/delta.hpp"

#include <algorithm>

#include "ttr/method/definition.hpp"
#include "ttr/theory/closed_forms.hpp"

namespace ttr::certified {

Delta enclose_delta(const Method& method, const Rational& scale, long precision) {
    const method::Definition& definition = method.definition();
    Balls numerator;
    Balls denominator;
    if (const auto order = definition.optimal_order) {
        const long inner = precision + 64;  // For the cancellation in 1 - y, and the radii of J steps.
        const Ball factor(scale, inner);
        for (const Ball& p : closed_form::power(*order, cos_pi(Rational(1, *order + 1L), inner))) {
            numerator.push_back(ComplexBall(factor * p).with_precision(precision));
        }
        denominator.emplace_back(1);
    } else {
        for (const Rational& p : definition.numerator.coefficients())
            numerator.emplace_back(Ball(scale * p, precision));
        for (const Rational& q : definition.denominator.coefficients()) denominator.emplace_back(Ball(q, precision));
    }
    const long length = std::max(std::ssize(numerator), std::ssize(denominator));
    return {{numerator, length, precision}, {denominator, length, precision}};
}

std::optional<Rational> exact_start(const Problem& problem) {
    const method::Definition& definition = problem.method.definition();
    if (definition.optimal_order) return std::nullopt;
    return definition.numerator.coefficient(0) / (definition.denominator.coefficient(0) * problem.dt);
}

}  // namespace ttr::certified
