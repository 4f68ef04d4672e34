#include "ttr/proof/hypergeometric/translator.hpp"

#include <algorithm>
#include <array>

#include "ttr/number/work_limit.hpp"
#include "ttr/proof/hypergeometric/functions.hpp"
#include "ttr/proof/undefined.hpp"

namespace ttr::proof::hypergeometric {
namespace {

using formula::Function;
using formula::Kind;
using formula::Name;

[[noreturn]] void outside(const formula::Node& node) {
    throw Unjustified(node.span.excerpt() + " is not hypergeometric");
}

/// The factors that are free of the variable, and the rest.
std::pair<Term, Term> separated(const Term& term, int slot) {
    const auto content = [slot](const Poly& value) {
        Poly common;
        for (long power = 0; power <= value.degree(slot); ++power) common = gcd(common, value.coefficient(slot, power));
        return common;
    };
    Term free;
    free.coefficient = Ratio(content(term.coefficient.above()), content(term.coefficient.below()));
    Term rest{term.coefficient / free.coefficient, {}, {}, term.sums};
    for (const Factorial& factorial : term.factorials) (factorial.top.uses(slot) ? rest : free).multiply(factorial);
    for (const auto& base : term.bases) (base.first == slot ? rest : free).bases.insert(base);
    return {std::move(free), std::move(rest)};
}

}  // namespace

bool is_translatable(const formula::Node& node) {
    using F = Function;
    if (node.kind == Kind::name) return node.is(Name::J) || node.is(Name::n) || node.is(Name::t) || node.is(Name::pi);
    if (node.is(F::sin) || node.is(F::cos)) {
        return !formula::any_node(node, [](const formula::Node& part) { return part.is(Name::t); });
    }
    constexpr std::array known{F::binom, F::factorial, F::double_factorial, F::floor, F::ceil, F::abs, F::sqrt,
                               F::T,     F::U};
    return node.kind != Kind::call || std::ranges::find(known, node.function) != known.end();
}

Value Translator::value(const Node& node) {
    TimeLimit::poll();
    Value result;
    switch (node.kind) {
        case Kind::number:
            return Ratio(node.number);
        case Kind::name:
            return named(node);
        case Kind::index:
            return Ratio(indices_.at(node.index.id));
        case Kind::terms:
            for (std::size_t k = 0; k < node.operands.size(); ++k) {
                result += node.inverted[k] ? -value(node[k]) : value(node[k]);
            }
            return result;
        case Kind::factors:
            result = Ratio(1);
            for (std::size_t k = 0; k < node.operands.size(); ++k) {
                result = result * (node.inverted[k] ? reciprocal(region_, divisor(node[k])) : value(node[k]));
            }
            return result;
        case Kind::power:
            return power_of(node);
        case Kind::call:
            return call(node);
        case Kind::sum:
        case Kind::product:
            return loop(node);
    }
    outside(node);
}

Ratio Translator::named(const Node& node) const {
    if (node.is(Name::J) || node.is(Name::n)) return node.is(Name::J) ? order_ : order_ + 1;
    if (!is_translatable(node)) outside(node);
    return Poly::variable(node.is(Name::t) ? slot::t : slot::pi);
}

Ratio Translator::ratio(const Node& node) {
    const std::optional<Ratio> result = value(node).to_ratio();
    if (!result) throw Unjustified(node.span.excerpt() + " is no rational function");
    return *result;
}

Poly Translator::polynomial(const Node& node) {
    const Ratio result = ratio(node);
    if (!result.is_polynomial() || !has_integers_only(result.above())) {
        throw Unjustified(node.span.excerpt() + " is no polynomial in J and the indices");
    }
    return result.above();
}

Poly Translator::integer(const Node& node) {
    Poly result = polynomial(node);
    if (floor(result) != result) throw Undefined(node, "must be an integer");
    return result;
}

Value Translator::divisor(const Node& node) {
    Value result = value(node);
    if (result.is_zero()) throw Undefined(node, "is zero, and is divided by");
    return result;
}

Value Translator::power_of(const Node& node) {
    const Value base = value(node[0]);
    const Poly exponent = polynomial(node[1]);
    const Poly whole = floor(exponent);
    Value result = power(region_, base, whole);
    if (whole == exponent) return result;
    if (exponent - whole != Rational(1, 2)) outside(node);
    return result * root_of(node, base);
}

Value Translator::root_of(const Node& node, const Value& square) {
    const auto number = square.to_ratio().value_or(-1).to_rational();
    if (!number || number->sign() < 0) outside(node);
    return square_root(region_, *number);
}

Value Translator::call(const Node& node) {
    switch (node.function) {
        case Function::binom: {
            const Value top = value(node[0]);
            return binomial(region_, top, integer(node[1]));
        }
        case Function::factorial:
        case Function::double_factorial: {
            const long step = node.is(Function::factorial) ? 1 : 2;
            const Poly top = integer(node[0]);
            if (!region_.is_nonnegative(top + (step - 1)))
                throw Undefined(node, "is the factorial of a negative number");
            return factorial(region_, top, step);
        }
        case Function::floor:
            return Ratio(floor(polynomial(node[0])));
        case Function::ceil:
            return Ratio(-floor(-polynomial(node[0])));
        case Function::abs: {
            const Poly argument = polynomial(node[0]);
            return Ratio(region_.is_nonnegative(argument) ? argument : -argument);
        }
        case Function::sqrt:
            return root_of(node, value(node[0]));
        case Function::sin:
        case Function::cos: {
            const Ratio turn = ratio(node[0]) / Poly::variable(slot::pi);
            if (!turn.is_polynomial()) outside(node);
            return cos_pi(region_, turn.above() - Rational(node.is(Function::sin) ? 1 : 0, 2));
        }
        case Function::T:
        case Function::U: {
            const Poly degree = integer(node[0]);
            const Ratio point = ratio(node[1]);
            const Value u = chebyshev_u(region_, degree, point);
            return node.is(Function::U) ? u : u - chebyshev_u(region_, degree - 1, point) * point;
        }
        default:
            outside(node);
    }
}

Value Translator::loop(const Node& node) {
    const Poly first = integer(node[0]);
    const Poly last = integer(node[1]);
    const int slot = region_.next_slot();
    const bool is_inner = is_in_sum_;
    const auto pieces = region_.pieces(first, last, short_range, [&](const Poly& index, bool varies) {
        is_in_sum_ = is_inner || varies;
        printer_.name(slot, node.index.name);
        bind(node.index, index);
        return value(node[2]);
    });
    is_in_sum_ = is_inner;

    Value total = Ratio(node.kind == Kind::sum ? 0 : 1);
    for (const auto& [from, to, term] : pieces) {
        if (node.kind == Kind::sum) {
            for (const Term& each : term.terms()) {
                // The checker can move an outer index in the bounds of an inner sum, but not in its term.
                const auto [free, rest] = is_inner ? separated(each, slot) : std::pair(Term(), each);
                total += recurrences_.closed(sum_over(slot, from, to, rest, node.index.name)) * free;
            }
        } else if (from == to) {
            total = total * term;
        } else {
            const std::optional<Ratio> factor = term.to_ratio();
            if (!factor) outside(node);
            total = total * product(region_, factor->substitute(slot, Poly::variable(slot::factor)), from, to);
        }
    }
    return total;
}

}  // namespace ttr::proof::hypergeometric
