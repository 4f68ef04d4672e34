#include "ttr/proof/prover/induction.hpp"

#include <optional>
#include <utility>
#include <vector>

#include "ttr/proof/prover/translator.hpp"
#include "ttr/proof/undefined.hpp"

namespace ttr::proof::symbolic {
namespace {

using formula::Function;
using formula::Kind;
using formula::Node;
using formula::Statement;

/// Terms without such a part are hypergeometric, and left to the prover that has a certificate to show for them.
bool is_beyond_hypergeometric(const Node& node) {
    const auto is_varying_power = [](const Node& part) {
        return part.kind == Kind::power && !part[1].free_indices.empty();
    };
    if (node.kind == Kind::terms) return any_node(node, is_varying_power);
    for (const Function function : {Function::sin, Function::cos, Function::exp, Function::sinh, Function::cosh,
                                    Function::T, Function::U, Function::dU}) {
        if (node.is(function)) return true;
    }
    return node.kind == Kind::call && formula::as_quotient(node.function);
}

/// Collects the sums and products that only grow with J, and in each of which the formula is linear.
void find_loops(const Node& node, std::vector<const Node*>& loops) {
    if (node.binds_index()) {
        const Statement rest{"", std::nullopt, node.operands[0], formula::Relation::equal, node.operands[2]};
        if (!rest.depends_on_order() && any_node(node[2], is_beyond_hypergeometric)) loops.push_back(&node);
    }
    for (std::size_t k = 0; k < node.inverted.size(); ++k) {
        if (node.kind == Kind::terms || !node.inverted[k]) find_loops(node[k], loops);
    }
}

/// Null unless there is one, and its text stands nowhere else.
const Node* only_loop(const Statement& statement) {
    if (statement.range || statement.relation != formula::Relation::equal) return nullptr;
    std::vector<const Node*> loops;
    find_loops(*statement.left, loops);
    find_loops(*statement.right, loops);
    if (loops.size() != 1) return nullptr;
    int uses = 0;
    const bool is_repeated =
        statement.any_node([&](const Node& node) { return node.span.text() == loops[0]->span.text() && ++uses > 1; });
    return is_repeated ? nullptr : loops[0];
}

bool step_holds(const Statement& statement, const Node& loop, Cell& cell, std::set<Lemma>& lemmas) {
    constexpr long max_new_terms = 8;
    const auto difference = [&](long lag, Value value) {
        Translator translator(cell, lemmas, lag);
        translator.assume(loop, std::move(value));
        const Value left = translator.value(*statement.left, {});
        return left - translator.value(*statement.right, {});
    };
    Translator now(cell, lemmas);
    const Poly before = Translator(cell, lemmas, 1).integer(loop[1], {});
    const Poly count = now.integer(loop[1], {}) - before;
    if (!count.is_constant() || count.constant_term() < 0 || count.constant_term() > max_new_terms) return false;
    if (!cell.is_nonnegative(before + 1 - now.integer(loop[0], {}))) return false;

    const Value offset = difference(1, {});
    const Value slope = difference(1, constant(1)) - offset;
    if (is_zero(slope)) return false;
    Value value = -offset * inverse(cell, slope);
    for (long k = 1; k <= count.constant_term(); ++k) {
        const Value term = now.value(loop[2], {{loop.index.id, constant(before + k)}});
        value = loop.kind == Kind::sum ? value + term : value * term;
    }
    return is_zero(difference(0, std::move(value)));
}

}  // namespace

bool follows_by_induction(const Statement& statement, const Range& orders, std::set<Lemma>& lemmas) {
    const Node* const loop = only_loop(statement);
    if (loop == nullptr) return false;
    std::set<Lemma> used;
    bool holds = false;
    try {
        in_cell(orders, 1, [&](Cell& cell) { holds = step_holds(statement, *loop, cell, used); });
    } catch (const Unsupported&) {
        return false;
    } catch (const Undefined&) {
        return false;
    }
    if (holds) lemmas.merge(used);
    return holds;
}

}  // namespace ttr::proof::symbolic
