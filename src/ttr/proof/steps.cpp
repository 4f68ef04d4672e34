#include "ttr/proof/steps.hpp"

#include <algorithm>
#include <optional>

#include "ttr/proof/evaluator.hpp"
#include "ttr/proof/real_domain.hpp"

namespace ttr::proof {
namespace {

/// t is M + s, for any multiple M of the period. Either s is `start`, or it is anywhere between that and `end`.
struct Step {
    Rational start;
    bool is_jump = false;
    /// Each floor brings these two into line with itself.
    Rational period = 1;
    std::optional<Rational> end;
};

/// The two symbols of an exact value, t and pi, stand for M and s here. So all that would read them otherwise is
/// barred.
class StepDomain : public ExactDomain {
public:
    StepDomain(long order, Step& step) : ExactDomain(order), step_(step) {}

    [[nodiscard]] Real t() const { return ExactDomain::t() + (step_.is_jump ? Real(step_.start) : ExactDomain::pi()); }
    static Real pi() { throw NoExactForm("pi"); }
    static std::optional<Rational> to_integer(const Real& value) { return RealDomain::to_integer(constant(value)); }
    Real cos(const Real& angle) { return ExactDomain::cos(constant(angle)); }
    Real sin(const Real& angle) { return ExactDomain::sin(constant(angle)); }
    static Real exp(const Real& exponent) { return ExactDomain::exp(constant(exponent)); }
    static Real abs(const formula::Node& node, const Real& value) { return ExactDomain::abs(node, constant(value)); }
    Real fractional_power(const formula::Node& node, const Real& base, const Real& exponent) {
        return ExactDomain::fractional_power(node, constant(base), constant(exponent));
    }

    Real floor(const Real& value) {
        const auto linear = value.to_linear();
        if (!linear) return RealDomain::floor(constant(value));
        const auto& [offset, slope, drift] = *linear;
        if (!drift.is_zero()) step_.period = lcm(step_.period, 1 / ttr::abs(drift));
        const Rational at_start = offset + slope * step_.start;
        const Rational whole = slope < 0 ? ceil(at_start) - 1 : ttr::floor(at_start);
        if (!slope.is_zero()) {
            const Rational jump = step_.start + ((slope > 0 ? whole + 1 : whole) - at_start) / slope;
            step_.end = std::min(step_.end.value_or(jump), jump);
        }
        return Real(drift) * ExactDomain::t() + whole;
    }

private:
    static Real constant(const Real& value) {
        if (!value.to_algebraic()) throw NoExactForm("a function of t");
        return value;
    }

    Step& step_;
};

bool agree_on(Step& step, const formula::Statement& statement, long order, long index) {
    try {
        const auto [left, right] = Evaluator(order, StepDomain(order, step)).sides(statement, index);
        return (left - right).is_zero();
    } catch (const Undefined&) {
        return true;
    }
}

StepComparison go_through(const formula::Statement& statement, long order, long index) {
    constexpr long max_steps = 100'000;
    Step step;
    for (long count = 0; count < max_steps; ++count) {
        for (const bool is_jump : {true, false}) {
            step.is_jump = is_jump;
            step.end.reset();
            if (agree_on(step, statement, order, index)) continue;
            const Rational s = step.start + (is_jump ? 0 : (step.end.value_or(step.start + 1) - step.start) / 3);
            return {false, {s, s + step.period, s - step.period, s + 7 * step.period}};
        }
        if (!step.end || *step.end >= step.period) return {true, {}};
        step.start = *step.end;
    }
    return {};
}

}  // namespace

StepComparison compare_by_steps(const formula::Statement& statement, long order, long index) {
    const bool rounds = statement.any_node([](const formula::Node& node) {
        return node.is(formula::Function::floor) || node.is(formula::Function::ceil);
    });
    if (!rounds || statement.relation != formula::Relation::equal) return {};
    try {
        return go_through(statement, order, index);
    } catch (const NoExactForm&) {
        return {};
    } catch (const Undecided&) {
        return {};
    }
}

}  // namespace ttr::proof
