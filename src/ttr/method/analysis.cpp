#include "ttr/method/analysis.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <string_view>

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

/// Divides out the power of zeta, which is no root. In both lists, it only shifts the index of the recurrence.
Polynomial without_shift(const Polynomial& factor) {
    long shift = 0;
    while (factor.coefficient(shift).is_zero()) ++shift;
    return factor / (factor.coefficient(shift) * Polynomial::monomial(shift));
}

/// zeta^degree p(1/zeta)
Polynomial reversed(const Polynomial& p, long degree) {
    std::vector<Rational> coefficients = p.coefficients();
    coefficients.resize(static_cast<std::size_t>(degree) + 1);
    std::ranges::reverse(coefficients);
    return Polynomial(coefficients);
}

/// False if the time ran out.
template <class Work>
bool in_time(double seconds, Work work) {
    try {
        const TimeLimit limit(seconds);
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

std::string fault_of(Roots roots) {
    if (roots == Roots::stable) return "";
    return roots == Roots::outside ? "a root outside the unit circle" : "a repeated root on the unit circle";
}

std::string Analysis::why_inconsistent() const {
    if (order > 0) return "";
    return std::string(common_factor.degree() > 0 ? "without the common factor, " : "") +
           (keeps_constants ? "rho'(1) is not sigma(1)" : "rho(1) is not 0");
}

std::string Analysis::why_not_zero_stable() const {
    std::string roots = rho == Roots::stable ? "" : "rho has " + fault_of(rho);
    if (!lacks_leading_coefficient) return roots;
    return "the leading coefficient of rho, that of the newest value, is 0" + (roots.empty() ? "" : ", and " + roots);
}

Analysis analyse(const ExactTableau& tableau, int digits) {
    const Quotient R = stability_function(tableau);
    Analysis result;
    const StageAnalysis& found = result.runge_kutta.emplace(StageAnalysis{
        tableau.stages(), order_conditions(tableau), stage_order(tableau), R, examine_left_half_plane(R)});
    result.order = found.conditions.order;
    if (result.order > 0) {
        // The term z^(k+1) of R has the factor b^T A^k 1.
        Polynomial power = 1;
        Rational exponential = 1;
        for (int k = 1; k <= result.order; ++k) {
            power = tableau.A(power);
            exponential /= k + 1;
        }
        result.error_constant = round_to_digits(abs(exponential - tableau.b(power).coefficient(0)), digits);
    }
    result.delta_is_a_stable = found.left.is_stable();
    if (result.is_a_stable()) result.angle = {round_to_digits(Rational(90), digits)};
    return result;
}

Analysis analyse(const Method& method, int digits, const Seconds& seconds) {
    const Definition& definition = method.definition();
    if (definition.runge_kutta) return analyse(exact_tableau(*definition.runge_kutta), digits);
    if (definition.optimal_order) return of_optimal(*definition.optimal_order, digits);
    const Polynomial& P = definition.numerator;
    const Polynomial& Q = definition.denominator;

    Analysis result;
    AStability verdict;
    const bool is_decided = in_time(seconds.verdicts, [&] {
        const Accuracy accuracy = accuracy_of(P, Q);
        result.order = accuracy.order;
        if (accuracy.order > 0) result.error_constant = round_to_digits(abs(accuracy.C), digits);
        result.keeps_constants = P(Rational(1)).is_zero();
        if (accuracy.order == 0 && definition.has_lists) {
            const long steps = std::max(P.degree(), Q.degree());
            result.order_if_reversed = accuracy_of(reversed(P, steps), reversed(Q, steps)).order;
        }
        result.lacks_leading_coefficient = P.coefficient(0).is_zero();
        result.common_factor = without_shift(definition.common_factor);
        result.common_roots = locate_roots(result.common_factor);
        verdict = decide_a_stability(P, Q);
        // Where Re delta >= 0, its zeros are not in the disk, and are simple on the circle.
        const bool follows = verdict.holds() && result.common_factor.degree() == 0;
        result.rho = follows ? Roots::stable : locate_roots(without_shift(P) * result.common_factor);
    });
    if (!is_decided) {
        throw InputError(
            fmt::format("the method's stability could not be decided in {} s. Use fewer steps, or coefficients with "
                        "fewer digits.",
                        seconds.verdicts));
    }
    result.delta_is_a_stable = verdict.holds();
    if (Q.degree() == 0 && result.order >= 2) result.ttr_form = ttr_form_of(P, digits);

    const auto attempt = [&](std::string_view what, double limit, const auto& work) {
        if (in_time(limit, work)) return true;
        result.warnings.push_back(
            fmt::format("{} was not found in {} s; the verdicts stand. Use fewer steps or digits.", what, limit));
        return false;
    };
    const bool has_large_root = result.rho == Roots::outside || result.lacks_leading_coefficient;
    if (result.is_a_stable()) {
        result.angle = {round_to_digits(Rational(90), digits)};
    } else if (result.common_roots != Roots::stable || has_large_root || !verdict.negative_cosine) {
        // A root outside stays there for all small steps. Without a negative cosine, all of Re z < 0 is unstable.
        result.angle = Angle{};
    } else {
        attempt("the A(alpha) angle", seconds.angle, [&] { result.angle = stability_angle(P, Q, digits); });
    }
    if (verdict.holds()) return result;
    const auto lowest = [&] { result.witness = find_deepest_witness(P, Q, verdict); };
    if (!verdict.negative_cosine) {
        attempt("a witness", seconds.lowest_point, lowest);
    } else if (!attempt("the lowest value of Re delta", seconds.lowest_point, lowest)) {
        attempt("a witness", seconds.any_witness, [&] { result.witness = find_witness(P, Q, verdict); });
    }
    return result;
}

}  // namespace ttr::method
