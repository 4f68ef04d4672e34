#include "ttr/proof/prover/prover.hpp"

#include <map>

#include "ttr/number/work_limit.hpp"
#include "ttr/proof/order.hpp"
#include "ttr/proof/prover/argument.hpp"

namespace ttr::proof {
namespace {

using formula::Statement;
using symbolic::Conclusion;
using symbolic::Range;
using symbolic::Split;
using symbolic::Unsupported;

Finding decide_at(const Statement& statement, const Rational& order, std::set<Lemma>& lemmas) {
    constexpr long cheap_orders = 100;
    constexpr long largest_direct_order = 1L << 60;
    const auto directly = [&] { return Order(order.to_long().value_or(0)).decide(statement); };
    std::string obstacle;
    if (order <= cheap_orders) {
        try {
            return directly();
        } catch (const TooExpensive& error) {
            obstacle = error.what();
        }
    }
    try {
        return symbolic::argue_at(statement, order + 1, lemmas);
    } catch (const Unsupported& error) {
        if (order > largest_direct_order) obstacle = error.what();
    } catch (const TooExpensive& error) {
        if (order > largest_direct_order) obstacle = error.what();
    }
    if (!obstacle.empty()) throw TooExpensive(obstacle);
    return directly();
}

/// The paper's coefficients have many cases at small J, and each split of the orders starts the argument again.
long orders_to_take_singly(const Statement& statement) {
    using formula::Function;
    const bool uses_coefficients = statement.any_node([](const formula::Node& node) {
        return node.is(Function::A) || node.is(Function::p) || node.is(formula::Name::area);
    });
    return uses_coefficients ? 8 : 0;
}

/// Covers the orders with ranges, always working on the one that starts lowest. So the first failure is the smallest.
class Search {
public:
    Search(const Statement& statement, long first_order) : statement_(statement), first_order_(first_order) {}

    Proof run() {
        constexpr long max_steps = 20'000;
        add({{first_order_ + 1, std::nullopt}, orders_to_take_singly(statement_), std::nullopt});
        for (long steps = 0; !pending_.empty() && !proof_.failure; ++steps) {
            const auto lowest = pending_.extract(pending_.begin());
            try {
                if (steps == max_steps) throw TooExpensive("there are too many exceptional orders");
                settle(lowest.key(), lowest.mapped());
            } catch (const TooExpensive& error) {
                leave_gap(lowest.key(), error.what());
                break;
            }
        }
        return proof_;
    }

private:
    struct Task {
        /// Of n.
        Range range;
        /// How many of its first orders are to be decided one by one.
        long singly = 0;
        /// If given, no argument covers the orders after those.
        std::optional<std::string> obstacle;
    };

    void add(Task task) {
        Rational order = task.range.at(task.range.lower).constant_term() - 1;
        pending_.emplace(std::move(order), std::move(task));
    }

    void leave_gap(const Rational& order, const std::string& reason) {
        if (!proof_.gap) proof_.gap = {order, reason};
    }

    void settle(const Rational& order, Task task) {
        const bool is_single = task.range.size() == Rational(1);
        if (is_single || task.singly > 0) {
            settle_one(order);
            task.range.lower += 1;
            --task.singly;
            if (!is_single) add(std::move(task));
        } else if (task.obstacle) {
            leave_gap(order, *task.obstacle);
        } else {
            argue(order, task.range);
        }
    }

    void settle_one(const Rational& order) {
        Finding finding = decide_at(statement_, order, proof_.lemmas);
        if (finding.holds()) {
            proof_.separate_orders.push_back(order);
        } else if (finding.kind == Finding::Kind::undecided) {
            leave_gap(order, finding.detail);
        } else {
            proof_.failure = {order, std::move(finding)};
        }
    }

    void argue(const Rational& order, const Range& range) {
        constexpr long search_for_certain_failure = 2000;
        constexpr long search_for_possible_failure = 8;
        constexpr long short_range = 64;
        const bool is_short = range.size().value_or(short_range + 1) <= short_range;
        try {
            const Conclusion conclusion = symbolic::argue(statement_, range, proof_.lemmas);
            if (conclusion == Conclusion::follows) {
                // Each later order has its predecessor in some range, and a gap or a failure there comes first.
                if (order == first_order_) settle_one(order);
            } else if (conclusion == Conclusion::suspect) {
                add({range, search_for_certain_failure, "the two sides differ in form, yet agree at the first orders"});
            } else if (conclusion == Conclusion::doubtful) {
                add({range, is_short ? short_range : search_for_possible_failure,
                     "it rests on a relation between binomials or powers that the prover does not know"});
            }
        } catch (const Split& split) {
            for (Range& part : symbolic::Cell(range).parts(range, split)) add({std::move(part), 0, std::nullopt});
        } catch (const Unsupported& error) {
            add({range, is_short ? short_range : 0, error.what()});
        }
    }

    const Statement& statement_;
    long first_order_;
    /// By their smallest J.
    std::map<Rational, Task> pending_;
    Proof proof_;
};

/// A statement without J.
Proof decide_once(const Statement& statement, const Rational& order) {
    Proof proof;
    try {
        Finding finding = decide_at(statement, 2, proof.lemmas);
        if (finding.kind == Finding::Kind::undecided) {
            proof.gap = {order, finding.detail};
        } else if (!finding.holds()) {
            proof.failure = {order, std::move(finding)};
        }
    } catch (const TooExpensive& error) {
        proof.gap = {order, error.what()};
    }
    return proof;
}

}  // namespace

Proof prove(const Statement& statement, long first_order) {
    return statement.depends_on_order() ? Search(statement, first_order).run() : decide_once(statement, first_order);
}

Finding decide_at(const Statement& statement, const Rational& order) {
    std::set<Lemma> lemmas;
    return decide_at(statement, order, lemmas);
}

}  // namespace ttr::proof
