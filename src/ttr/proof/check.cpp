#include "ttr/proof/check.hpp"

#include <fmt/format.h>

#include "ttr/number/work_limit.hpp"
#include "ttr/proof/order.hpp"

namespace ttr::proof {
namespace {

using formula::Statement;
using Kind = CheckResult::Kind;

/// What is known after the orders in a proof's gap have been evaluated one by one.
struct Sweep {
    std::optional<Proof::Failure> failure;
    std::optional<Proof::Failure> first_undecided;
    /// The first order that was not reached.
    Rational next;
};

[[noreturn]] void give_up(const TooExpensive& error, const Rational& order, long first_order) {
    if (order == first_order) throw error;
    throw TooExpensive(fmt::format("{} at J = {}; the statement holds for J = {}..{}", error.what(), order.to_string(),
                                   first_order, (order - 1).to_string()));
}

Sweep sweep(const Statement& statement, const Rational& from, const std::optional<Proof::Failure>& known,
            const CheckSettings& settings) {
    Sweep result{known, std::nullopt, from};
    const Rational last = statement.depends_on_order() ? Rational(settings.last_order) : from;
    try {
        for (; result.next <= last && (!result.failure || result.next < result.failure->order); result.next += 1) {
            TimeLimit::poll();
            Finding finding = decide_at(statement, result.next);
            if (finding.holds()) continue;
            auto& slot = finding.kind == Finding::Kind::undecided ? result.first_undecided : result.failure;
            if (finding.kind != Finding::Kind::undecided || !slot) slot = {result.next, std::move(finding)};
        }
    } catch (const TooExpensive& error) {
        if (!result.failure && !result.first_undecided) give_up(error, result.next, settings.first_order);
    }
    return result;
}

/// A guard against a fault in the prover: direct evaluation at the first orders, as far as that is cheap.
std::optional<Proof::Failure> contradiction(const Statement& statement, long first_order) {
    const long orders = statement.depends_on_order() ? 6 : 1;
    const TimeLimit limit(0.2);
    try {
        for (long order = first_order; order < first_order + orders; ++order) {
            Finding finding = Order(order).decide(statement);
            if (finding.holds() || finding.kind == Finding::Kind::undecided) continue;
            finding.kind = Finding::Kind::undecided;
            finding.detail = "direct evaluation contradicts the prover, which is a fault in ttr";
            return Proof::Failure{order, std::move(finding)};
        }
    } catch (const TooExpensive&) {
        return std::nullopt;
    }
    return std::nullopt;
}

Kind kind_of(const Finding& objection) {
    if (objection.kind == Finding::Kind::fails) return Kind::refuted;
    return objection.kind == Finding::Kind::undefined ? Kind::undefined : Kind::undecided;
}

}  // namespace

CheckResult conclude(const Statement& statement, Proof proof, const CheckSettings& settings) {
    CheckResult result;
    if (proof.gap) {
        const Sweep swept = sweep(statement, proof.gap->order, proof.failure, settings);
        result.objection = swept.failure ? swept.failure : swept.first_undecided;
        const Rational& open = swept.first_undecided ? swept.first_undecided->order : swept.next;
        if (swept.failure && open < swept.failure->order) result.open_order = open;
    } else {
        result.objection = proof.failure ? proof.failure : contradiction(statement, settings.first_order);
    }
    if (result.objection) {
        result.kind = kind_of(result.objection->finding);
    } else {
        result.kind = proof.gap && statement.depends_on_order() ? Kind::holds : Kind::proved;
    }
    result.proof = result.kind == Kind::proved && proof.gap ? Proof{} : std::move(proof);
    return result;
}

CheckResult check(const Statement& statement, const CheckSettings& settings) {
    const TimeLimit whole(settings.seconds);
    const auto attempt_proof = [&] {
        const TimeLimit half(settings.seconds / 2);
        return prove(statement, settings.first_order);
    };
    return conclude(statement, attempt_proof(), settings);
}

}  // namespace ttr::proof
