#include "ttr/proof/prover/translator.hpp"

#include <exception>

#include "ttr/proof/prover/definitions.hpp"
#include "ttr/proof/prover/functions.hpp"
#include "ttr/proof/prover/product.hpp"
#include "ttr/proof/prover/sign.hpp"
#include "ttr/proof/prover/summation.hpp"
#include "ttr/proof/undefined.hpp"

namespace ttr::proof::symbolic {

using formula::Function;
using formula::Kind;
using formula::Name;
using formula::Node;

namespace {

/// Empty unless the value is a polynomial in the integer variables.
std::optional<Poly> to_rational_polynomial(const Value& value) {
    auto polynomial = to_polynomial(value);
    return polynomial && !polynomial->uses(slot::x) && !polynomial->uses(slot::t) ? polynomial : std::nullopt;
}

}  // namespace

Value Translator::value(const Node& node, const Scope& scope) {
    if (!node.free_indices.empty() || node.kind == Kind::number) return translate(node, scope);
    const auto found = by_text_.find(node.span.text());
    return found != by_text_.end() ? found->second
                                   : by_text_.emplace(node.span.text(), translate(node, scope)).first->second;
}

Poly Translator::integer(const Node& node, const Scope& scope) {
    const std::optional<Poly> polynomial = to_rational_polynomial(value(node, scope));
    if (!polynomial) throw Unsupported(node.span.excerpt() + " is not a polynomial in J and the indices");
    if (floor(*polynomial) != *polynomial) throw Undefined(node, "must be an integer");
    return *polynomial;
}

std::vector<Value> Translator::values(const std::vector<formula::Expression>& nodes, const Scope& scope,
                                      const std::vector<bool>& reciprocals) {
    std::vector<Value> list;
    std::exception_ptr obstacle;
    for (std::size_t k = 0; k < nodes.size(); ++k) {
        try {
            list.push_back(value(*nodes[k], scope));
            if (k < reciprocals.size() && reciprocals[k]) list.back() = reciprocal(*nodes[k], list.back());
        } catch (const Unsupported&) {
            if (!obstacle) obstacle = std::current_exception();
        } catch (const TooExpensive&) {
            obstacle = std::current_exception();
        }
    }
    if (obstacle) std::rethrow_exception(obstacle);
    return list;
}

Value Translator::translate(const Node& node, const Scope& scope) {
    switch (node.kind) {
        case Kind::number:
            return constant(node.number);
        case Kind::name:
            return named(node.name);
        case Kind::index:
            return scope.at(node.index.id);
        case Kind::terms: {
            const std::vector<Value> terms = values(node.operands, scope);
            Value total;
            for (std::size_t k = 0; k < terms.size(); ++k) total += node.inverted[k] ? -terms[k] : terms[k];
            return total;
        }
        case Kind::factors: {
            Value product = constant(1);
            for (const Value& factor : values(node.operands, scope, node.inverted)) product = product * factor;
            return with_roots_reduced(cell_, product);
        }
        case Kind::power: {
            const std::vector<Value> operands = values(node.operands, scope);
            return with_roots_reduced(cell_, raised(node, operands[0], operands[1]));
        }
        case Kind::call:
            return call(node, scope);
        case Kind::sum:
        case Kind::product: {
            const Poly first = integer(node[0], scope);
            const auto summand = [&](const Poly& index) {
                Scope inner = scope;
                inner[node.index.id] = constant(index);
                return value(node[2], inner);
            };
            const Poly last = integer(node[1], scope);
            if (node.kind == Kind::sum) return sum(cell_, first, last, summand, lemmas_);
            return with_roots_reduced(cell_, product(cell_, first, last, summand));
        }
    }
    throw std::logic_error("unknown kind of node");
}

Value Translator::named(Name name) {
    const Poly pi = cell_.q() * Poly::variable(slot::x);
    switch (name) {
        case Name::pi:
            return constant(pi);
        case Name::t:
            return constant(Poly::variable(slot::t));
        case Name::J:
            return constant(n_ - 1);
        case Name::n:
            return constant(n_);
        case Name::x:
            if (const auto x = pi.divided_by(n_)) return constant(*x);
            throw NewDenominator{n_};
        case Name::y:
            return wave(cell_, Function::cos, named(Name::x));
        case Name::area:
            return value(*definitions().area, {});
        default:
            throw std::logic_error("this name has no value in a statement");
    }
}

Value Translator::reciprocal(const Node& node, const Value& value) const {
    if (is_zero(value)) throw Undefined(node, "is zero, and is divided by");
    return inverse(cell_, value);
}

Value Translator::raised(const Node& node, const Value& base, const Value& exponent) const {
    const std::optional<Poly> polynomial = to_rational_polynomial(exponent);
    if (!polynomial)
        throw Unsupported("the exponent in " + node.span.excerpt() + " is not a polynomial in J and the indices");
    const Poly whole = floor(*polynomial);
    if (whole != *polynomial) {
        const std::optional<Poly> radicand = to_rational_polynomial(base);
        if (radicand && cell_.sign(*radicand) < 0) throw Undefined(node, "takes a root of a negative number");
        if (!radicand || *polynomial - whole != Rational(1, 2)) {
            throw Unsupported(node.span.excerpt() + " is a root, and not the square root of a polynomial in J");
        }
        return raised(node, base, constant(whole)) * square_root(cell_, *radicand);
    }
    if (!is_zero(base)) return power(cell_, base, whole);
    const int sign = cell_.sign(whole);
    return sign < 0 ? reciprocal(node[0], base) : constant(sign == 0 ? 1 : 0);
}

Value Translator::call(const Node& node, const Scope& scope) {
    if (const auto parts = formula::as_quotient(node.function)) return quotient(node, *parts, scope);
    switch (node.function) {
        case Function::sqrt:
            return raised(node, value(node[0], scope), constant(Rational(1, 2)));
        case Function::sin:
        case Function::cos:
        case Function::exp:
        case Function::sinh:
        case Function::cosh:
            return wave(cell_, node.function, value(node[0], scope));
        case Function::abs: {
            const Value inner = value(node[0], scope);
            return constant(sign(cell_, inner)) * inner;
        }
        case Function::floor:
            return constant(floor(cell_, value(node[0], scope)));
        case Function::ceil:
            return constant(-floor(cell_, -value(node[0], scope)));
        case Function::factorial:
        case Function::double_factorial:
            return factorial(node, scope);
        case Function::T: {
            const Poly degree = integer(node[0], scope);
            return chebyshev_t(cell_, degree, value(node[1], scope));
        }
        case Function::U:
        case Function::dU: {
            const Poly degree = integer(node[0], scope);
            const auto [U, dU] = chebyshev(cell_, degree, value(node[1], scope));
            return node.is(Function::U) ? U : dU;
        }
        case Function::binom:
            return binomial_of(node, scope);
        case Function::delta:
            return value(*definitions().delta, {{definitions().argument.id, value(node[0], scope)}});
        default:
            return coefficient(node, scope);
    }
}

Value Translator::quotient(const Node& node, const formula::Quotient& parts, const Scope& scope) {
    const Value argument = value(node[0], scope);
    const Value below = wave(cell_, parts.below, argument);
    if (is_zero(below)) throw Undefined(node, "is at a pole");
    return (parts.above ? wave(cell_, *parts.above, argument) : constant(1)) * inverse(cell_, below);
}

Value Translator::factorial(const Node& node, const Scope& scope) {
    constexpr long largest = 1000;
    const long step = node.is(Function::factorial) ? 1 : 2;
    const Poly top = integer(node[0], scope);
    if (!top.is_constant() || top.constant_term() > largest) {
        throw Unsupported(node.span.excerpt() + " is the factorial of a varying or a large number");
    }
    if (top.constant_term() <= -step) throw Undefined(node, "is the factorial of a negative number");
    Rational product = 1;
    for (Rational factor = top.constant_term(); factor > 1; factor -= step) product *= factor;
    return constant(product);
}

Value Translator::binomial_of(const Node& node, const Scope& scope) {
    constexpr long max_factors = 64;
    const Value top = value(node[0], scope);
    const Poly bottom = integer(node[1], scope);
    if (const auto polynomial = to_polynomial(top); polynomial && is_integral(*polynomial)) {
        return binomial(cell_, *polynomial, bottom);
    }
    if (!bottom.is_constant() || bottom.constant_term() > max_factors) {
        throw Unsupported(node.span.excerpt() + " has many factors, and a top that is no integer");
    }
    Value product = constant(bottom.constant_term() < 0 ? 0 : 1);
    for (long k = 0; k < bottom.constant_term(); ++k)
        product = product * (top - constant(k)) * constant(Rational(1, k + 1));
    return product;
}

Value Translator::coefficient(const Node& node, const Scope& scope) {
    const Definitions& paper = definitions();
    const long first = node.is(Function::p) ? 0 : 2;
    const Poly index = integer(node[0], scope);
    if (!cell_.is_nonnegative(index - first))
        throw Undefined(node, "needs an index of at least " + std::to_string(first));
    const Scope argument{{paper.argument.id, constant(index)}};
    if (node.is(Function::c)) return value(cell_.is_nonnegative(index - 3) ? *paper.c : *paper.c2, argument);
    return value(node.is(Function::A) ? *paper.A : *paper.p, argument);
}

}  // namespace ttr::proof::symbolic
