#include "ttr/proof/prover/argument.hpp"

#include <algorithm>

#include "ttr/number/decimal.hpp"
#include "ttr/proof/prover/enclose.hpp"
#include "ttr/proof/prover/functions.hpp"
#include "ttr/proof/prover/induction.hpp"
#include "ttr/proof/prover/sign.hpp"
#include "ttr/proof/prover/translator.hpp"
#include "ttr/proof/prover/zero_test.hpp"
#include "ttr/proof/undefined.hpp"

namespace ttr::proof::symbolic {
namespace {

using formula::Relation;
using formula::Statement;

constexpr long max_precision = 1L << 17;

/// Thrown for the first case that is not seen to hold.
struct Mismatch {
    Value left;
    Value right;
    /// Of the statement's index.
    Poly index;
};

/// With no variable left, balls settle the sign of anything that is not zero.
int sign_of(const Cell& cell, const Value& value) {
    const bool is_number =
        cell.n().is_constant() && !value.numerator().uses_an_index() &&
        std::ranges::none_of(value.denominator(), [](const auto& below) { return below.base.uses_an_index(); });
    if (!is_number || is_zero(value)) return sign(cell, value);
    for (long precision = 128; precision <= max_precision; precision *= 4) {
        if (const auto found = enclose(value, cell.n().constant_term(), 2, precision).sign()) return *found;
    }
    throw Unsupported("balls do not tell the two sides apart");
}

/// The free variable may stand for any linear function of itself. So if the statement's first T or U in t is at a point
/// such as 2t - 1, which has no form in u, that point becomes the variable.
void recentre(const Statement& statement, Cell& cell, Translator& translator) {
    using formula::Function;
    using formula::Node;
    const Node* t = nullptr;
    const Node* point = nullptr;
    const auto find_t = [&](const Node& node) { return (t = &node)->is(formula::Name::t); };
    const bool has_point = statement.any_node([&](const Node& node) {
        if (!node.is(Function::T) && !node.is(Function::U) && !node.is(Function::dU)) return false;
        point = &node[1];
        return point->free_indices.empty() && any_node(*point, find_t);
    });
    if (!has_point) return;
    std::set<Lemma> unused;
    const Poly line = to_polynomial(Translator(cell, unused).value(*point, {})).value_or(0);
    const Poly slope = line.coefficient(slot::t, 1);
    const Poly shifted = Poly::variable(slot::t) - line.constant_term();
    if (slope.is_zero() || !slope.is_constant() || line != slope * Poly::variable(slot::t) + line.constant_term())
        return;
    translator.assume(*t, constant(shifted / slope.constant_term()));
}

void require_every_case(const Statement& statement, Cell& cell, std::set<Lemma>& lemmas, bool may_recentre = false) {
    constexpr long unrolled = 32;
    if (statement.relation != Relation::equal && statement.uses(formula::Name::t)) {
        throw Unsupported("it is an inequality in t");
    }
    Translator translator(cell, lemmas);
    if (may_recentre) recentre(statement, cell, translator);
    const auto one_case = [&](const Poly& index, std::optional<int> slot) {
        Translator::Scope scope;
        if (statement.range) scope[statement.range->index.id] = constant(index);
        const std::vector<Value> sides = translator.values({statement.left, statement.right}, scope);
        const Value difference = sides[0] - sides[1];
        const bool is_equation = statement.relation == Relation::equal;
        if (is_equation ? is_zero(difference) : satisfies(statement.relation, sign_of(cell, difference))) return;
        // (-1)^(k^2) and (-1)^k differ only in form.
        for (const auto& [monomial, coefficient] : difference.numerator()) {
            if (monomial.open.empty()) split_short_period(nonlinear_part(monomial.turn) / 2);
        }
        // At one order the witness is sought by taking the values of the index off one by one.
        if (slot && cell.n().is_constant()) throw Split{*slot, 1, cell.range(*slot).lower};
        throw Mismatch{sides[0], sides[1], index};
    };
    if (!statement.range) return one_case(0, std::nullopt);
    const Poly first = translator.integer(*statement.range->first, {});
    cell.for_each_piece(first, translator.integer(*statement.range->last, {}), unrolled, one_case);
}

/// To start with the denominator that the statement is sure to need spares a second attempt.
Poly first_denominator(const Statement& statement, const Range& orders) {
    using formula::Function;
    using formula::Name;
    const bool has_x = statement.any_node([](const formula::Node& node) {
        return node.is(Name::x) || node.is(Name::y) || node.is(Name::area) || node.is(Function::c) ||
               node.is(Function::A) || node.is(Function::p) || node.is(Function::delta);
    });
    return has_x ? Cell(orders).n() : 1;
}

void require_every_order(const Statement& statement, const Range& orders, std::set<Lemma>& lemmas) {
    in_cell(orders, first_denominator(statement, orders), [&](Cell& cell) {
        try {
            require_every_case(statement, cell, lemmas);
        } catch (const UnknownPoint&) {
            require_every_case(statement, cell, lemmas, true);
        }
    });
}

bool has_independent_monomials(const Combination& sum) {
    return std::ranges::all_of(sum, [](const auto& term) {
        const auto has_plain_base = [](const Power& power) { return power.base->to_polynomial().has_value(); };
        return term.first.is_invertible() && std::ranges::all_of(term.first.powers, has_plain_base);
    });
}

std::string shown(const Value& value, const Rational& n, const Rational& u) {
    constexpr long longest_fraction_bits = 256;
    if (is_zero(value)) return "0";
    const std::optional<Poly> polynomial = to_polynomial(value);
    if (polynomial && polynomial->is_constant() && polynomial->constant_term().bits() <= longest_fraction_bits) {
        return polynomial->constant_term().to_string();
    }
    const long wanted = bits_for_digits(shown_digits);
    for (long precision = 2 * wanted;; precision *= 4) {
        const Ball ball = enclose(value, n, u, precision);
        if (ball.accurate_bits() > wanted || precision > max_precision) return ball.to_string(shown_digits);
    }
}

/// Without the terms that add up to zero. At a high order they would swamp the rest of a ball.
Value essential_part(const Value& value) {
    Combination rest;
    for (const auto& [monomial, roots] : gather_roots(in_terms_of_u(value.numerator()))) {
        if (vanishes(roots)) continue;
        for (const auto& [coefficient, turn] : roots) rest.add(coefficient, monomial * Monomial{.turn = turn});
    }
    return {std::move(rest), value.denominator()};
}

Finding confirmed(const Statement& statement, const Mismatch& mismatch, const Rational& n) {
    const Value difference = essential_part(mismatch.left - mismatch.right);
    std::string where =
        statement.range ? statement.range->index.name + " = " + mismatch.index.constant_term().to_string() : "";
    for (long precision = 128, sample = 0; precision <= max_precision; precision *= 2, ++sample) {
        const Rational u(7 + 3 * sample, 5);
        const bool differs = enclose(difference, n, u, precision).sign().value_or(0) != 0;
        if (!differs && !is_zero(difference)) continue;
        if (statement.uses(formula::Name::t))
            where += (where.empty() ? "t = " : ", t = ") + ((u + 1 / u) / 2).to_string();
        return Finding::failure(where, shown(mismatch.left, n, u), shown(mismatch.right, n, u),
                                shown(difference, n, u));
    }
    throw Unsupported("balls do not tell the two sides apart");
}

}  // namespace

Conclusion argue(const Statement& statement, const Range& orders, std::set<Lemma>& lemmas) {
    std::set<Lemma> used;
    try {
        require_every_order(statement, orders, used);
    } catch (const Unsupported&) {
        if (!follows_by_induction(statement, orders, lemmas)) throw;
        return Conclusion::follows;
    } catch (const Undefined&) {
        return Conclusion::suspect;
    } catch (const Mismatch& mismatch) {
        const bool is_telling = has_independent_monomials((mismatch.left - mismatch.right).numerator());
        return is_telling ? Conclusion::suspect : Conclusion::doubtful;
    }
    lemmas.merge(used);
    return Conclusion::holds;
}

Finding argue_at(const Statement& statement, const Rational& n, std::set<Lemma>& lemmas) {
    try {
        Cell cell({n, n});
        require_every_case(statement, cell, lemmas);
    } catch (const Undefined& error) {
        return Finding::undefined(error.what());
    } catch (const Mismatch& mismatch) {
        return confirmed(statement, mismatch, n);
    }
    return {};
}

}  // namespace ttr::proof::symbolic
