#include "ttr/proof/common_domain.hpp"

#include <fmt/format.h>

#include <vector>

#include "ttr/proof/radical_domain.hpp"
#include "ttr/proof/samples.hpp"
#include "ttr/proof/steps.hpp"

namespace ttr::proof {
namespace {

using formula::Statement;

constexpr long first_precision = 128;
constexpr long near_samples = 4;

std::string with_place(const std::string& text, const std::string& place) {
    return place.empty() ? text : fmt::format("{} (at {})", text, place);
}

std::string place_of(const Statement& statement, long index) {
    return statement.range ? fmt::format("{} = {}", statement.range->index.name, index) : "";
}

bool agree_in_form(Evaluator<RadicalDomain>& evaluator, const Statement& statement, long index) {
    try {
        const auto [left, right] = evaluator.sides(statement, index);
        return statement.relation == formula::Relation::equal && (left - right).is_surely_zero();
    } catch (const NoExactForm&) {
        return false;
    } catch (const Undecided&) {
        return false;
    } catch (const TooExpensive&) {
        TimeLimit::poll();
        return false;
    }
}

}  // namespace

Evaluator<BallDomain>& CommonDomain::balls(const Rational& t, long precision) {
    constexpr std::size_t max_kept = 256;
    if (balls_.size() > max_kept) balls_.clear();
    const auto found = balls_.find({t, precision});
    if (found != balls_.end()) return found->second;
    return balls_.try_emplace({t, precision}, order_, BallDomain(order_, precision, t)).first->second;
}

std::optional<Finding> CommonDomain::at_sample(const Statement& statement, long index, const Rational& t,
                                               long precision) {
    Evaluator<BallDomain>& evaluator = balls(t, precision);
    try {
        const auto [left, right] = evaluator.sides(statement, index);
        const Real difference = left - right;
        const int sign =
            difference.is_exact() ? difference.sign() : difference.enclose(t, precision).sign().value_or(0);
        if (sign == 0 || formula::satisfies(statement.relation, sign)) return Finding::undecided("");
        const std::string place = place_of(statement, index);
        return Finding::failure(fmt::format("{}{}t = {}", place, place.empty() ? "" : ", ", t.to_string()),
                                shown_at(left, t), shown_at(right, t), shown_at(difference, t));
    } catch (const Undefined& error) {
        if (!error.turns_on_t()) return Finding::undefined(with_place(error.what(), evaluator.indices().describe()));
        return std::nullopt;
    } catch (const Undecided&) {
        return std::nullopt;
    }
}

Finding CommonDomain::decide_case(const Statement& statement, long index, const std::string& obstacle) {
    Evaluator<RadicalDomain> exact(order_, RadicalDomain(order_));
    bool agree = false;
    try {
        agree = agree_in_form(exact, statement, index);
    } catch (const Undefined& error) {
        return Finding::undefined(with_place(error.what(), exact.indices().describe()));
    }

    const StepComparison steps = agree ? StepComparison{} : compare_by_steps(statement, order_, index);
    agree = agree || steps.agree;

    std::vector<Rational> defined;
    const auto search = [&](const std::vector<Rational>& samples, long precision) -> std::optional<Finding> {
        for (const Rational& t : samples) {
            std::optional<Finding> finding = at_sample(statement, index, t, precision);
            if (!finding) continue;
            if (finding->kind != Finding::Kind::undecided) return finding;
            if (agree) return Finding{};
            if (std::ssize(defined) < near_samples && precision == first_precision) defined.push_back(t);
        }
        return std::nullopt;
    };
    std::vector<Rational> near(near_samples);
    for (long k = 0; k < near_samples; ++k) near[k] = sample_of_t(k);
    if (auto finding = search(near, first_precision)) return *std::move(finding);
    if (auto finding = search(steps.suspects, first_precision)) return *std::move(finding);
    if (auto finding = search(far_samples_of_t(exact.domain().radicands()), first_precision))
        return *std::move(finding);
    for (long precision = 4 * first_precision; precision <= max_ball_precision; precision *= 4) {
        if (auto finding = search(defined.empty() ? near : defined, precision)) return *std::move(finding);
    }
    return Finding::undecided(with_place(defined.empty() ? "no t was found at which both sides are defined"
                                                         : obstacle + ", and balls do not tell the two sides apart",
                                         place_of(statement, index)));
}

Finding CommonDomain::decide(const Statement& statement, const std::string& obstacle) {
    if (!statement.range) return decide_case(statement, 0, obstacle);
    std::pair<long, long> bounds;
    try {
        bounds = Evaluator(order_, ExactDomain(order_)).bounds(*statement.range);
    } catch (const Undefined& error) {
        return Finding::undefined(error.what());
    } catch (const NoExactForm& error) {
        return Finding::undecided(error.what());
    } catch (const Undecided& error) {
        return Finding::undecided(error.what());
    }
    // An undecided case must not hide a later one that fails.
    Finding result;
    Indices indices(order_);
    indices.loop(statement.range->index, bounds.first, bounds.second, [&] {
        Finding finding = decide_case(statement, indices[statement.range->index.id], obstacle);
        const bool is_final = !finding.holds() && finding.kind != Finding::Kind::undecided;
        if (is_final || result.holds()) result = std::move(finding);
        return !is_final;
    });
    return result;
}

}  // namespace ttr::proof
