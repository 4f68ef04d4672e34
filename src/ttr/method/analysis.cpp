#include "ttr/method/analysis.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "ttr/error.hpp"
#include "ttr/method/definition.hpp"
#include "ttr/method/input.hpp"
#include "ttr/number/work_limit.hpp"
#include "ttr/theory/closed_forms.hpp"
#include "ttr/theory/rounded.hpp"

namespace ttr::method {
namespace {

/// The optimal c_2 less `offset`. It is irrational from J = 3 on, so some precision decides its rounding.
Decimal optimal_c2_less(const Rational& offset, int J, int digits) {
    if (J == 2) return round_to_digits(closed_form::c2(Rational(1, 2)) - offset, digits);
    for (long precision = bits_for_digits(digits) + 64;; precision *= 2) {
        const Ball value = closed_form::c2(cos_pi(Rational(1, J + 1), precision)) - Ball(offset, precision);
        if (const auto rounded = round_to_digits(value, digits)) return *rounded;
    }
}

TtrForm ttr_form_of(const Polynomial& delta, int digits) {
    const int J = std::max(2, static_cast<int>(delta.degree()) - 1);
    // The coefficient of (1 - zeta)^3 is c_2/4.
    const Rational c2 = Rational(-2, 3) * derivative(derivative(derivative(delta)))(Rational(1));
    Decimal excess = optimal_c2_less(c2, J, digits);
    excess.negative = excess.exact() > 0;
    return {J, round_to_digits(c2, digits), optimal_c2_less(0, J, digits), excess};
}

Analysis of_optimal(int J, int digits) {
    Analysis result;
    result.order = 2;
    result.error_constant = rounded_summary(J, digits).error_constant;
    result.angle = {round_to_digits(Rational(90), digits)};
    const Decimal c2 = optimal_c2_less(0, J, digits);
    result.ttr_form = {J, c2, c2, {}};
    return result;
}

/// A power of zeta in both lists only shifts the index of the recurrence.
Polynomial without_shift(const Polynomial& factor) {
    long shift = 0;
    while (factor.coefficient(shift).is_zero()) ++shift;
    return factor / (factor.coefficient(shift) * Polynomial::monomial(shift));
}

/// False if the time ran out.
template <class Work>
bool in_time(Work work) {
    try {
        const TimeLimit limit(max_seconds);
        work();
        return true;
    } catch (const TooExpensive&) {
        return false;
    }
}

}  // namespace

Accuracy accuracy_of(const Polynomial& P, const Polynomial& Q) {
    if (!P(Rational(1)).is_zero()) return {};
    // In P(e^(-h)) - h Q(e^(-h)) = -C Q(1) h^(order+1) + ..., a derivative in h is -zeta d/dzeta.
    const auto in_h = [](const Polynomial& p) { return -Polynomial::monomial(1) * derivative(p); };
    Polynomial p = in_h(P);
    Polynomial q = Q;
    Rational factorial = 1;
    for (int m = 1;; p = in_h(p), q = in_h(q), factorial *= ++m) {
        TimeLimit::poll();
        const Rational term = p(Rational(1)) - m * q(Rational(1));
        if (term.is_zero()) continue;
        return m == 1 ? Accuracy{} : Accuracy{m - 1, -term / (factorial * Q(Rational(1)))};
    }
}

Analysis analyse(const Method& method, int digits) {
    const Definition& definition = method.definition();
    if (definition.optimal_order) return of_optimal(*definition.optimal_order, digits);
    const Polynomial& P = definition.numerator;
    const Polynomial& Q = definition.denominator;

    Analysis result;
    AStability verdict;
    const bool is_decided = in_time([&] {
        const Accuracy accuracy = accuracy_of(P, Q);
        result.order = accuracy.order;
        if (accuracy.order > 0) result.error_constant = round_to_digits(abs(accuracy.C), digits);
        result.common_factor = without_shift(definition.common_factor);
        result.common_roots = locate_roots(result.common_factor);
        verdict = decide_a_stability(P, Q);
        // Where Re delta >= 0, its zeros are not in the disk, and are simple on the circle.
        const bool follows = verdict.holds() && result.common_factor.degree() == 0;
        result.rho = follows ? Roots::stable : locate_roots(P * result.common_factor);
    });
    if (!is_decided) {
        throw InputError(
            fmt::format("the method's stability could not be decided in {} s. Use fewer steps, or coefficients with "
                        "fewer digits.",
                        max_seconds));
    }
    result.delta_is_a_stable = verdict.holds();
    if (Q.degree() == 0 && result.order >= 2) result.ttr_form = ttr_form_of(P, digits);

    if (result.is_a_stable()) {
        result.angle = {round_to_digits(Rational(90), digits)};
    } else if (result.common_roots != Roots::stable || result.rho == Roots::outside || !verdict.negative_cosine) {
        // A root outside stays there for all small steps. Without a negative cosine, all of Re z < 0 is unstable.
        result.angle = Angle{};
    } else {
        in_time([&] { result.angle = stability_angle(P, Q, digits); });
    }
    if (!verdict.holds() && !in_time([&] { result.witness = find_deepest_witness(P, Q, verdict); })) {
        if (verdict.negative_cosine) in_time([&] { result.witness = find_witness(P, Q, verdict); });
    }
    return result;
}

}  // namespace ttr::method
