#include "ttr/proof/order.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "ttr/proof/common_domain.hpp"
#include "ttr/proof/evaluator.hpp"
#include "ttr/proof/real_domain.hpp"
#include "ttr/proof/samples.hpp"
#include "ttr/proof/second_opinion.hpp"

namespace ttr::proof {
namespace {

using formula::Statement;

std::string joined(const std::string& first, const std::string& second) {
    return first.empty() || second.empty() ? first + second : first + ", " + second;
}

bool rounds_a_root(const formula::Node& node) {
    using formula::Function;
    const auto is_root = [](const formula::Node& part) {
        return part.is(Function::sqrt) || (part.kind == formula::Kind::power && !part[1].is_integer);
    };
    return (node.is(Function::floor) || node.is(Function::ceil)) && any_node(node, is_root);
}

template <class Domain>
Finding compare(Evaluator<Domain>& evaluator, const Statement& statement) {
    const auto where = [&](const std::optional<Rational>& t) {
        return joined(evaluator.indices().describe(), t ? "t = " + t->to_string() : "");
    };
    Finding finding;
    const auto visit = [&](const Real& left, const Real& right) {
        const Real difference = left - right;
        const bool is_equation = statement.relation == formula::Relation::equal;
        if (is_equation ? difference.is_zero() : formula::satisfies(statement.relation, difference.sign())) return true;
        const auto t =
            left.depends_on_t() || right.depends_on_t() ? std::optional(telling_sample(left, right)) : std::nullopt;
        const Rational at = t.value_or(0);
        finding = Finding::failure(where(t), shown_at(left, at), shown_at(right, at), shown_at(difference, at));
        return false;
    };
    try {
        evaluator.for_each_case(statement, visit);
    } catch (const Undefined& error) {
        const std::string place = where(std::nullopt);
        return Finding::undefined(place.empty() ? error.what() : fmt::format("{} (at {})", error.what(), place));
    }
    return finding;
}

}  // namespace

struct Order::State {
    explicit State(long order) : order(order), exact(order, ExactDomain(order)), in_t(order), second_opinion(order) {}

    /// For a statement without t. Empty if the balls do not decide it.
    std::optional<Finding> in_balls(const Statement& statement, long precision) {
        try {
            return compare(balls.try_emplace(precision, order, BallDomain(order, precision, 0)).first->second,
                           statement);
        } catch (const Undecided&) {
            return std::nullopt;
        }
    }

    long order;
    Evaluator<ExactDomain> exact;
    /// By precision.
    std::map<long, Evaluator<BallDomain>> balls;
    CommonDomain in_t;
    SecondOpinion second_opinion;
};

Order::Order(long order) : state_(std::make_unique<State>(order)) {}

Order::~Order() = default;

Finding Order::decide(const Statement& statement) {
    // A ball gives floor(sqrt(k)) exactly, and spares the field a new root for each k.
    if (statement.any_node(rounds_a_root) && !statement.uses(formula::Name::t)) {
        if (auto finding = state_->in_balls(statement, 128)) return *std::move(finding);
    }
    std::string reason;
    try {
        return compare(state_->exact, statement);
    } catch (const NoExactForm& error) {
        reason = error.what();
    } catch (const Undecided& error) {
        reason = error.what();
    }
    if (statement.uses(formula::Name::t)) return state_->in_t.decide(statement, reason);
    for (long precision = 128; precision <= max_ball_precision; precision *= 4) {
        if (auto finding = state_->in_balls(statement, precision)) return *std::move(finding);
    }
    return Finding::undecided(reason + ", and balls do not tell the two sides apart");
}

Finding Order::enclose(const Statement& statement) {
    if (statement.uses(formula::Name::t)) return decide(statement);
    // The paper's sums and the recurrence for U widen a ball by some bits for each unit of J.
    for (const long precision : {128L, 128 + 6 * std::min(state_->order, max_ball_precision)}) {
        if (auto finding = state_->in_balls(statement, precision)) return *std::move(finding);
    }
    return decide(statement);
}

Finding Order::second_opinion(const Statement& statement, int digits) {
    return state_->second_opinion(statement, digits);
}

}  // namespace ttr::proof
