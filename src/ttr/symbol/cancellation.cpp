#include "ttr/symbol/cancellation.hpp"

#include <algorithm>
#include <cstddef>
#include <functional>
#include <optional>
#include <utility>
#include <vector>

#include "ttr/formula/algebra.hpp"
#include "ttr/formula/point.hpp"
#include "ttr/formula/rational_form.hpp"

namespace ttr::symbol {
namespace {

using formula::Expression;
using formula::Function;
using formula::Kind;
using formula::number;
using formula::Ratio;

/// In bytes. An identity repeats its argument, so nested ones would grow exponentially.
constexpr std::size_t longest_rewritten = 1000;

bool is_short(const Expression& formula) {
    return formula->span.text().size() <= longest_rewritten;
}

/// Only if it is real, and its coefficients are well within the range of doubles.
std::optional<Ratio> ratio_of(const std::optional<formula::RationalForm>& form) {
    constexpr long most_bits = 400;
    if (!form || !form->imag.numerator.is_zero()) return std::nullopt;
    const auto& [above, below] = form->real;
    return std::max(above.bits(), below.bits()) <= most_bits ? std::optional(form->real) : std::nullopt;
}

std::optional<Ratio> ratio_of(const Expression& formula) {
    return ratio_of(rational_form(*formula));
}

/// The powers of s as which a ratio that is not zero goes.
long order_at_infinity(const Ratio& ratio) {
    return ratio.numerator.degree() - ratio.denominator.degree();
}

long order_at_zero(const Polynomial& polynomial) {
    long order = 0;
    while (polynomial.coefficient(order).is_zero()) ++order;
    return order;
}

long order_at_zero(const Ratio& ratio) {
    return order_at_zero(ratio.numerator) - order_at_zero(ratio.denominator);
}

/// As a product of powers of polynomials without multiple roots.
Expression factored(const Polynomial& polynomial) {
    if (polynomial.is_zero()) return number(0);
    const Expression s = formula::variable(formula::Name::s);
    const Rational leading = polynomial.coefficient(polynomial.degree());
    const long zeros = order_at_zero(polynomial);
    Expression product = number(leading) * power(s, number(zeros));
    Polynomial rest = polynomial / (Polynomial::monomial(zeros) * leading);
    Polynomial roots = rest / gcd(rest, derivative(rest));
    for (long multiplicity = 1; roots.degree() > 0; ++multiplicity) {
        rest = rest / roots;
        const Polynomial higher = gcd(roots, rest);
        const Polynomial factor = std::exchange(roots, higher) / higher;
        Expression horner = number(0);
        for (long k = factor.degree(); k >= 0; --k) horner = horner * s + number(factor.coefficient(k));
        if (factor.degree() > 0) product = product * power(horner, number(multiplicity));
    }
    return product;
}

Expression factored(const Ratio& ratio) {
    return factored(ratio.numerator) / factored(ratio.denominator);
}

/// Whether the sum is far smaller than one of its terms at zero, at infinity or near a multiple root.
bool cancels(const Ratio& sum, const std::vector<Ratio>& terms) {
    if (terms.size() < 2) return false;
    if (sum.numerator.is_zero()) return true;
    const Polynomial multiple = gcd(sum.numerator, derivative(sum.numerator));
    return multiple.degree() > order_at_zero(multiple) || std::ranges::any_of(terms, [&](const Ratio& term) {
               return order_at_infinity(term) > order_at_infinity(sum) || order_at_zero(term) < order_at_zero(sum);
           });
}

Expression with_rational_part_joined(const Expression& formula) {
    if (formula->kind != Kind::terms) return formula;
    const auto [rational, others] = split_chain(*formula);
    const std::optional<Ratio> sum = ratio_of(rational);
    if (!sum) return formula;
    std::vector<Ratio> terms;
    for (const Expression& operand : formula->operands) {
        if (const auto term = ratio_of(operand); term && !term->numerator.is_zero()) terms.push_back(*term);
    }
    if (!cancels(*sum, terms)) return formula;
    Expression joined = factored(*sum);
    for (const std::size_t k : others) {
        joined = formula->inverted[k] ? joined - formula->operands[k] : joined + formula->operands[k];
    }
    return joined;
}

/// Applies the rule to each part that varies, from the inside out.
Expression rewritten(const Expression& formula, const std::function<Expression(const Expression&)>& rule) {
    if (is_constant(*formula)) return formula;
    std::vector<Expression> operands;
    for (const Expression& operand : formula->operands) operands.push_back(rewritten(operand, rule));
    const Expression whole = operands == formula->operands ? formula : with_operands(*formula, std::move(operands));
    return is_short(whole) ? rule(whole) : whole;
}

Expression exp_less_one(const Expression& z) {
    const Expression half = z / number(2);
    return number(2) * called(Function::exp, {half}) * called(Function::sinh, {half});
}

std::optional<Expression> logarithm_near_one(const Expression& w);

/// w - 1, if w is of a kind that comes close to 1.
std::optional<Expression> less_one(const Expression& w) {
    if (const std::optional<Ratio> ratio = ratio_of(w - number(1))) {
        const bool vanishes = ratio->numerator.is_zero() || order_at_infinity(*ratio) < 0 || order_at_zero(*ratio) > 0;
        return vanishes ? std::optional(factored(*ratio)) : std::nullopt;
    }
    if (w->kind == Kind::terms && exact_value(constant_part(*w)) == Rational(1)) {
        Expression rest = number(0);
        for (std::size_t k = 0; k < w->operands.size(); ++k) {
            if (!is_constant((*w)[k])) rest = w->inverted[k] ? rest - w->operands[k] : rest + w->operands[k];
        }
        return rest;
    }
    if (w->is(Function::exp)) return exp_less_one(w->operands[0]);
    if (w->is(Function::cos) || w->is(Function::cosh)) {
        const bool is_cos = w->is(Function::cos);
        const Expression sine = called(is_cos ? Function::sin : Function::sinh, {w->operands[0] / number(2)});
        return number(is_cos ? -2 : 2) * power(sine, number(2));
    }
    if (w->kind != Kind::power && !w->is(Function::sqrt)) return std::nullopt;
    const std::optional<Expression> logarithm = logarithm_near_one(w->operands[0]);
    if (!logarithm) return std::nullopt;
    return exp_less_one(*logarithm * (w->kind == Kind::power ? w->operands[1] : number(Rational(1, 2))));
}

/// log w = 2 artanh((w - 1)/(w + 1)), and both have the same cut.
std::optional<Expression> logarithm_near_one(const Expression& w) {
    const std::optional<Expression> excess = less_one(w);
    if (!excess || !is_short(*excess)) return std::nullopt;
    const Expression i = formula::variable(formula::Name::i);
    return number(-2) * i * called(Function::atan, {i * *excess / (w + number(1))});
}

/// Of a product of roots and rational functions.
std::optional<Expression> square_of(const Expression& x) {
    if (ratio_of(x)) return x * x;
    const bool is_root = x->is(Function::sqrt) || (x->kind == Kind::power && exact_value((*x)[1]) == Rational(1, 2));
    if (is_root) return x->operands[0];
    if (x->kind != Kind::factors) return std::nullopt;
    Expression product = number(1);
    for (std::size_t k = 0; k < x->operands.size(); ++k) {
        const std::optional<Expression> square = square_of(x->operands[k]);
        if (!square) return std::nullopt;
        product = x->inverted[k] ? product / *square : product * *square;
    }
    return product;
}

/// x - y.
std::optional<Expression> difference(const Expression& x, const Expression& y) {
    if (ratio_of(x) && ratio_of(y)) return std::nullopt;
    if (const auto above = square_of(x), below = square_of(y); above && below) {
        const std::optional<Ratio> gap = ratio_of(*above - *below);
        // Where the squares are equal, x + y may vanish throughout.
        if (gap && !gap->numerator.is_zero()) return factored(*gap) / (x + y);
    }
    if (x->is(Function::log) && y->is(Function::log)) {
        // With equal imaginary parts, the two angles differ by less than pi.
        const std::optional<Ratio> gap = ratio_of(x->operands[0] - y->operands[0]);
        const bool is_level = gap && gap->numerator.degree() == 0 && gap->denominator.degree() == 0;
        return is_level ? logarithm_near_one(x->operands[0] / y->operands[0]) : std::nullopt;
    }
    if (exact_value(*y) == Rational(1)) return less_one(x);
    const std::optional<Expression> excess = exact_value(*x) == Rational(1) ? less_one(y) : std::nullopt;
    return excess ? std::optional(number(0) - *excess) : std::nullopt;
}

/// An identity that helps in one place may cancel in the other, so it is used only where it is needed.
bool is_far_smaller(const Expression& small, const Expression& large, Place place) {
    constexpr long log2_size = 64;
    constexpr double lost_bits = 4;
    const formula::Point s{ComplexBall(1).with_precision(512) *
                           power_of_two(place == Place::far_out ? log2_size : -log2_size)};
    return value_at(*small, s).value.log2_upper() + lost_bits < value_at(*large, s).value.log2_lower();
}

Expression by_identity(const Expression& formula, Place place) {
    if (formula->is(Function::log)) {
        const std::optional<Expression> other = logarithm_near_one(formula->operands[0]);
        return other && is_far_smaller(formula, number(1), place) ? *other : formula;
    }
    if (formula->kind != Kind::terms || formula->operands.size() < 2) return formula;
    Expression added = number(0);
    Expression subtracted = number(0);
    for (std::size_t k = 0; k < formula->operands.size(); ++k) {
        Expression& side = formula->inverted[k] ? subtracted : added;
        side = side + formula->operands[k];
    }
    const std::optional<Expression> other = difference(added, subtracted);
    return other && is_far_smaller(formula, added, place) ? *other : formula;
}

}  // namespace

Expression with_rational_terms_joined(const Expression& symbol) {
    return is_short(symbol) ? rewritten(symbol, with_rational_part_joined) : symbol;
}

Expression without_cancellation(const Expression& symbol, Place place) {
    if (!is_short(symbol)) return symbol;
    return rewritten(with_rational_terms_joined(symbol),
                     [place](const Expression& part) { return by_identity(part, place); });
}

}  // namespace ttr::symbol
