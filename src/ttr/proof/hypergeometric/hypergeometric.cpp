#include "ttr/proof/hypergeometric/hypergeometric.hpp"

#include <algorithm>
#include <map>
#include <optional>
#include <stdexcept>
#include <string>
#include <utility>

#include "ttr/number/work_limit.hpp"
#include "ttr/proof/hypergeometric/argument.hpp"
#include "ttr/proof/hypergeometric/translator.hpp"
#include "ttr/proof/order.hpp"
#include "ttr/proof/samples.hpp"
#include "ttr/proof/undefined.hpp"

namespace ttr::proof::hypergeometric {
namespace {

using formula::Statement;

/// Such as "J = 2..8, 1000", of ascending orders.
std::string runs_of(const std::vector<Rational>& orders) {
    std::string text;
    for (std::size_t k = 0; k < orders.size(); ++k) {
        if (k == 0 || orders[k - 1] + 1 != orders[k]) {
            text += (k == 0 ? "J = " : ", ") + orders[k].to_string();
        } else if (k + 1 == orders.size() || orders[k] + 1 != orders[k + 1]) {
            text += ".." + orders[k].to_string();
        }
    }
    return text;
}

/// Covers the orders, always working on the lowest that is open. An initial value lies below the orders that rest on
/// it, so the statement holds at all orders below the one in hand.
class Cover {
public:
    explicit Cover(const Statement& statement) : statement_(statement) {}

    void run(long first_order) {
        // At the first orders most ranges are short, and a false statement seldom gets past them.
        constexpr long first_singly = 6;
        add({1, 0, first_order, first_singly});
        while (!pending_.empty() && proof.is_complete()) {
            const auto lowest = pending_.extract(pending_.begin());
            try {
                TimeLimit::poll();
                settle(lowest.key(), lowest.mapped());
            } catch (const TooExpensive& error) {
                proof.gap = {lowest.key(), lowest.mapped().obstacle.value_or(error.what())};
            }
        }
    }

    Proof proof;
    std::vector<Step> steps;

private:
    /// The orders offset + step*m from m = first on.
    struct Task {
        long step = 1;
        long offset = 0;
        Rational first;
        /// How many of its first orders are to be decided one by one.
        long singly = 0;
        /// Whether an argument covers the orders after those, and the last m that it covers.
        bool is_argued = false;
        std::optional<Rational> last = std::nullopt;
        /// If given, no argument covers the orders after the single ones.
        std::optional<std::string> obstacle = std::nullopt;
    };

    void add(Task task) {
        if (task.is_argued && task.singly == 0) {
            if (!task.last) return;
            task = {task.step, task.offset, std::max(task.first, *task.last + 1)};
        }
        Rational order = task.first * task.step + task.offset;
        pending_.emplace(std::move(order), std::move(task));
    }

    void settle(const Rational& order, Task task) {
        if (task.singly > 0) {
            settle_one(order);
            task.first += 1;
            --task.singly;
            add(std::move(task));
        } else if (task.obstacle) {
            proof.gap = {order, *task.obstacle};
        } else {
            argue(std::move(task));
        }
    }

    void settle_one(const Rational& order) {
        Finding finding = decide(order);
        if (finding.holds()) {
            proof.separate_orders.push_back(order);
        } else if (finding.kind == Finding::Kind::undecided) {
            proof.gap = {order, finding.detail};
        } else {
            proof.failure = {order, std::move(finding)};
        }
    }

    /// By the route that is likely to be cheaper, and then by the other.
    Finding decide(const Rational& order) {
        constexpr long cheap_orders = 100;
        constexpr long largest_direct_order = 1L << 60;
        if (order > cheap_orders) {
            if (auto finding = in_closed_form(order)) return *std::move(finding);
            if (order > largest_direct_order) throw TooExpensive("the order is too high to evaluate");
        }
        try {
            return Order(order.to_long().value()).decide(statement_);
        } catch (const TooExpensive&) {
            if (auto finding = order > cheap_orders ? std::nullopt : in_closed_form(order)) return *std::move(finding);
            throw;
        }
    }

    std::optional<Finding> in_closed_form(const Rational& order) {
        try {
            Argument argument(statement_, 0, order, 0, certificates_);
            if (argument.run() == 0) return Finding();
            if (const auto sides = argument.sides(); sides && sides->first != sides->second) {
                const auto& [left, right] = *sides;
                return Finding::failure("", shown_at(left, 0), shown_at(right, 0), shown_at(left - right, 0));
            }
        } catch (const Undefined& error) {
            return Finding::undefined(error.what());
        } catch (const std::runtime_error&) {
            // That leaves direct evaluation.
        }
        return std::nullopt;
    }

    void argue(Task task) {
        constexpr long max_arguments = 500;
        constexpr long max_step = 120;
        if (++arguments_ > max_arguments) throw TooExpensive("there are too many exceptional orders");
        Argument argument(statement_, task.step, task.offset, task.first, certificates_);
        try {
            task.singly = argument.run();
            for (Step& step : argument.steps()) steps.push_back(std::move(step));
            task.is_argued = true;
            task.last = argument.last();
        } catch (const Restart& restart) {
            if (restart.modulus > 1 && task.step * restart.modulus <= max_step) return split(task, restart.modulus);
            give_up(task, restart.modulus > 1 ? std::nullopt : argument.last(),
                    "J falls into too many residue classes");
        } catch (const std::runtime_error& error) {
            give_up(task, argument.last(), error.what());
        }
        add(std::move(task));
    }

    /// Few orders are evaluated instead. Of many, the first are, since the obstacle may be that the statement fails.
    static void give_up(Task& task, const std::optional<Rational>& last, const std::string& reason) {
        constexpr long few = 32;
        constexpr long tried = 4;
        const auto count = last ? small_integer(*last - task.first + 1, few) : std::nullopt;
        task.singly = count.value_or(tried);
        if (!count) task.obstacle = reason;
    }

    void split(const Task& task, long modulus) {
        for (long r = 0; r < modulus; ++r) {
            add({task.step * modulus, task.offset + task.step * r, ceil((task.first - r) / modulus)});
        }
    }

    const Statement& statement_;
    Certificates certificates_;
    /// By their smallest J.
    std::map<Rational, Task> pending_;
    long arguments_ = 0;
};

}  // namespace

std::vector<Step> close_gap(const Statement& statement, long first_order, Proof& proof) {
    if (!proof.gap || statement.relation != formula::Relation::equal || !statement.depends_on_order() ||
        statement.any_node([](const formula::Node& node) { return !is_translatable(node); })) {
        return {};
    }
    Cover cover(statement);
    cover.run(first_order);
    if (const auto& gap = cover.proof.gap) {
        // The reason is that of the attempt that came further. To have evaluated a few orders does not count.
        if (!cover.steps.empty() && gap->order > proof.gap->order) proof.gap = gap;
        if (proof.gap->order == first_order + std::ssize(proof.separate_orders)) proof.gap->reason = gap->reason;
        return {};
    }
    proof = std::move(cover.proof);
    if (proof.failure) return {};
    cover.steps.push_back({"evaluation", runs_of(proof.separate_orders), "", "", "", ""});
    return std::move(cover.steps);
}

}  // namespace ttr::proof::hypergeometric
