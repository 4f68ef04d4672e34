#include "ttr/proof/order.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "ttr/proof/evaluator.hpp"
#include "ttr/proof/real_domain.hpp"
#include "ttr/proof/second_opinion.hpp"

namespace ttr::proof {
namespace {

using formula::Statement;

/// Where balls give up: about 10 000 digits.
constexpr long max_precision = 1L << 15;

/// Distinct values of t, of both signs and on both sides of 1.
Rational sample(long k) {
    return Rational(37 + 83 * k, 101) * (k % 2 == 0 ? 1 : -1);
}

std::string shown(const Real& value, const Rational& t) {
    constexpr long longest_fraction_bits = 128;
    const auto rational = value.to_rational();
    if (rational && rational->bits() <= longest_fraction_bits) return rational->to_string();
    const long wanted = bits_for_digits(shown_digits);
    for (long precision = 2 * wanted;; precision *= 2) {
        const Ball ball = value.enclose(t, precision);
        if (!value.is_exact() || ball.accurate_bits() > wanted || precision > max_precision) {
            return ball.to_string(shown_digits);
        }
    }
}

/// A value of t at which both sides are finite and differ, if the first few samples have one.
Rational telling_sample(const Real& left, const Real& right) {
    long precision = 128;
    for (long k = 0; precision <= max_precision; ++k) {
        Rational t = sample(k % 4);
        if ((left.enclose(t, precision) - right.enclose(t, precision)).sign().value_or(0) != 0) return t;
        if (k % 4 == 3) precision *= 4;
    }
    return sample(4);
}

std::string joined(const std::string& first, const std::string& second) {
    return first.empty() || second.empty() ? first + second : first + ", " + second;
}

/// `fixed_t` is the value of t in the evaluator, if the statement has a t and the evaluator does not keep it free.
template <class Domain>
Finding compare(Evaluator<Domain>& evaluator, const Statement& statement, const std::optional<Rational>& fixed_t) {
    const auto where = [&](const std::optional<Rational>& t) {
        return joined(evaluator.indices().describe(), t ? "t = " + t->to_string() : "");
    };
    Finding finding;
    const auto visit = [&](const Real& left, const Real& right) {
        const Real difference = left - right;
        const bool is_equation = statement.relation == formula::Relation::equal;
        if (is_equation ? difference.is_zero() : formula::satisfies(statement.relation, difference.sign())) return true;
        const auto t = left.depends_on_t() || right.depends_on_t() ? telling_sample(left, right) : fixed_t;
        const Rational at = t.value_or(0);
        finding = Finding::failure(where(t), shown(left, at), shown(right, at), shown(difference, at));
        return false;
    };
    try {
        evaluator.for_each_case(statement, visit);
    } catch (const Undefined& error) {
        const std::string place = where(fixed_t);
        return Finding::undefined(place.empty() ? error.what() : fmt::format("{} (at {})", error.what(), place));
    }
    return finding;
}

}  // namespace

struct Order::State {
    explicit State(long order) : order(order), exact(order, ExactDomain(order)), second_opinion(order) {}

    /// Empty if the balls do not decide it. A statement that holds at a sample of t is not decided by that.
    std::optional<Finding> in_balls(const Statement& statement, long precision) {
        const bool has_t = statement.uses(formula::Name::t);
        for (long k = 0; k < (has_t ? 4 : 1); ++k) {
            auto& evaluator =
                balls.try_emplace({precision, k}, order, BallDomain(order, precision, sample(k))).first->second;
            try {
                Finding finding = compare(evaluator, statement, has_t ? std::optional(sample(k)) : std::nullopt);
                if (!has_t || !finding.holds()) return finding;
            } catch (const Undecided&) {
                continue;
            }
        }
        return std::nullopt;
    }

    long order;
    Evaluator<ExactDomain> exact;
    /// By precision and sample.
    std::map<std::pair<long, long>, Evaluator<BallDomain>> balls;
    SecondOpinion second_opinion;
};

Order::Order(long order) : state_(std::make_unique<State>(order)) {}

Order::~Order() = default;

Finding Order::decide(const Statement& statement) {
    std::string reason;
    try {
        return compare(state_->exact, statement, std::nullopt);
    } catch (const NoExactForm& error) {
        reason = error.what();
    } catch (const Undecided& error) {
        reason = error.what();
    }
    for (long precision = 128; precision <= max_precision; precision *= 4) {
        if (auto finding = state_->in_balls(statement, precision)) return *std::move(finding);
    }
    return Finding::undecided(reason + ", and balls do not tell the two sides apart");
}

Finding Order::enclose(const Statement& statement) {
    // The paper's sums and the recurrence for U widen a ball by some bits for each unit of J.
    for (const long precision : {128L, 128 + 6 * std::min(state_->order, max_precision)}) {
        if (auto finding = state_->in_balls(statement, precision)) return *std::move(finding);
    }
    return decide(statement);
}

Finding Order::second_opinion(const Statement& statement, int digits) {
    return state_->second_opinion(statement, digits);
}

}  // namespace ttr::proof
