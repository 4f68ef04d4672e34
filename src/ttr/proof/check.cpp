#include "ttr/proof/check.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <string_view>
#include <utility>

#include "ttr/error.hpp"
#include "ttr/number/work_limit.hpp"
#include "ttr/proof/hypergeometric/hypergeometric.hpp"
#include "ttr/proof/order.hpp"

namespace ttr::proof {
namespace {

using formula::Statement;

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

CheckResult::Kind kind_of(const Finding& objection) {
    if (objection.kind == Finding::Kind::fails) return CheckResult::Kind::refuted;
    return objection.kind == Finding::Kind::undefined ? CheckResult::Kind::undefined : CheckResult::Kind::undecided;
}

CheckResult decide(const Statement& statement, const CheckSettings& settings) {
    const TimeLimit whole(settings.seconds);
    std::vector<hypergeometric::Step> steps;
    const auto attempt_proof = [&] {
        const TimeLimit half(settings.seconds / 2);
        Proof proof = prove(statement, settings.first_order);
        steps = hypergeometric::close_gap(statement, settings.first_order, proof);
        return proof;
    };
    CheckResult result = conclude(statement, attempt_proof(), settings);
    result.steps = std::move(steps);
    return result;
}

Emptiness emptiness_of(const Statement& statement, const CheckSettings& settings) {
    const TimeLimit limit(settings.seconds);
    return find_empty_ranges(statement, settings.first_order, [&](const Statement& about_bounds, long first) -> Streak {
        try {
            const CheckResult result =
                decide(about_bounds, {first, std::max(first, settings.last_order), settings.seconds});
            if (!result.objection) return {result.orders, false};
            const Rational end = result.open_order.value_or(result.objection->order);
            return {{first, end - 1}, result.kind == CheckResult::Kind::refuted && !result.open_order};
        } catch (const TooExpensive&) {
            return {{first, first - 1}, false};
        }
    });
}

/// Empty if the statement has no name that could be taken for a variable or a function of the user's own.
std::string fixed_names_in(const Statement& statement) {
    using formula::Function;
    using formula::Name;
    const auto calls = [&](Function function) {
        return statement.any_node([function](const formula::Node& node) { return node.is(function); });
    };
    const bool has_y = statement.uses(Name::y);
    const bool has_x = has_y || statement.uses(Name::x);
    std::vector<std::string_view> meanings;
    for (const auto& [is_used, meaning] : {
             std::pair(has_y, "y = cos(x)"),
             {has_x, "x = pi/n"},
             {has_x || statement.uses(Name::n), "n = J + 1"},
             {calls(Function::c), "c(l) is the optimal method's coefficient c_l"},
             {calls(Function::A), "A(k) is the optimal method's cosine coefficient"},
             {calls(Function::p), "p(m) is the optimal method's coefficient of zeta^m"},
             {calls(Function::delta), "delta is the optimal method's generating function"},
             {statement.uses(Name::area), "area is the optimal method's sum of the Area Theorem"},
         }) {
        if (is_used) meanings.emplace_back(meaning);
    }
    return meanings.empty() ? "" : fmt::format("{}; the free variable is t", fmt::join(meanings, ", "));
}

[[noreturn]] void refuse(const TooExpensive& error, const Statement& statement) {
    const bool is_late = std::string_view(error.what()).find("time limit") != std::string_view::npos;
    throw InputError(fmt::format("too much work: {}. Use smaller numbers{}{}.", error.what(),
                                 statement.depends_on_order() ? " or --orders" : "",
                                 is_late ? ", or a longer --time-limit" : ""));
}

}  // namespace

std::string CheckResult::verdict() const {
    constexpr std::array names{"proved", "holds", "refuted", "undefined", "undecided", "vacuous"};
    return names.at(static_cast<std::size_t>(kind));
}

std::vector<std::string> CheckResult::lemmas() const {
    std::vector<std::string> names;
    names.reserve(proof.lemmas.size());
    for (const Lemma lemma : proof.lemmas) {
        names.emplace_back(lemma == Lemma::binomial_theorem ? "binomial theorem" : "Taylor shift");
    }
    return names;
}

CheckResult conclude(const Statement& statement, Proof proof, const CheckSettings& settings) {
    CheckResult result;
    result.depends_on_order = statement.depends_on_order();
    result.orders.first = settings.first_order;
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
        result.kind = proof.gap && statement.depends_on_order() ? CheckResult::Kind::holds : CheckResult::Kind::proved;
    }
    if (result.kind == CheckResult::Kind::holds) result.orders.last = settings.last_order;
    result.proof = result.kind == CheckResult::Kind::proved && proof.gap ? Proof{} : std::move(proof);
    return result;
}

CheckResult check(const Statement& statement, const CheckSettings& settings) {
    CheckResult result;
    try {
        result = decide(statement, settings);
    } catch (const TooExpensive& error) {
        refuse(error, statement);
    }
    const Emptiness emptiness = emptiness_of(statement, settings);
    for (const EmptyRange& range : emptiness.ranges) {
        // What is undefined may be a bound, and then there is no range to speak of.
        if (result.passed() || !range.orders.empty()) result.notes.push_back(describe(range));
    }
    if (std::string names = fixed_names_in(statement); !names.empty()) result.notes.push_back(std::move(names));
    const auto& vacuous = emptiness.vacuous;
    if (result.passed() && vacuous && (!vacuous->last || (result.orders.last && vacuous->last >= result.orders.last))) {
        result.kind = CheckResult::Kind::vacuous;
        result.orders = *vacuous;
    }
    return result;
}

}  // namespace ttr::proof
