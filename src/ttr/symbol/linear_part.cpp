#include "ttr/symbol/linear_part.hpp"

#include <algorithm>
#include <cmath>
#include <optional>

#include "ttr/formula/algebra.hpp"
#include "ttr/formula/point.hpp"
#include "ttr/formula/rational_form.hpp"

namespace ttr::symbol {
namespace {

using formula::Expression;
using formula::Function;
using formula::Kind;
using formula::Node;
using formula::number;

constexpr long kept_bits = 2000;

/// The limit of z/s, if it is real and not zero.
std::optional<Rational> slope_of(const Node& z) {
    constexpr long log2_size = 4400;
    const auto slope_at = [&z](long scale, long precision) {
        const ComplexBall s = ComplexBall(1).with_precision(precision) * power_of_two(scale);
        return value_at(z, {s}).value / s;
    };
    // Most arguments fail this, which is far cheaper.
    if (std::abs(slope_at(256, 768).log2_upper() - slope_at(512, 768).log2_upper()) > 1) return std::nullopt;
    const ComplexBall slope = slope_at(log2_size, 3 * log2_size);
    const bool is_settled = (slope - slope_at(2 * log2_size, 3 * log2_size)).log2_upper() < -kept_bits;
    if (!is_settled || slope.log2_lower() < -kept_bits / 2.0 || ComplexBall(slope.imag()).log2_upper() > -kept_bits) {
        return std::nullopt;
    }
    ComplexBall near = slope.real() * power_of_two(kept_bits);
    near.widen(Ball(Rational(1, 2), 64));
    const std::optional<Rational> integer = near.real().only_integer();
    return integer ? std::optional(*integer / pow(Rational(2), kept_bits)) : std::nullopt;
}

/// Without what the rounding of a slope has left in it.
Expression formula_of(const Polynomial& polynomial) {
    const Rational residue = pow(Rational(2), -kept_bits * 3 / 4);
    Expression horner = number(0);
    for (long k = polynomial.degree(); k >= 0; --k) {
        const Rational coefficient = polynomial.coefficient(k);
        horner = horner * formula::variable(formula::Name::s) + number(abs(coefficient) < residue ? 0 : coefficient);
    }
    return horner;
}

}  // namespace

Linear linear_part(const Expression& z) {
    if (is_constant(*z)) return {0, z};
    if (z->is(formula::Name::s)) return {1, number(0)};
    if (z->kind == Kind::terms) {
        Linear sum{0, number(0)};
        for (std::size_t k = 0; k < z->operands.size(); ++k) {
            const auto [slope, rest] = linear_part(z->operands[k]);
            sum = z->inverted[k] ? Linear{sum.slope - slope, sum.rest - rest}
                                 : Linear{sum.slope + slope, sum.rest + rest};
        }
        return sum;
    }
    const auto varies = [](const Expression& operand) { return !is_constant(*operand); };
    const auto only = std::ranges::find_if(z->operands, varies);
    if (z->kind == Kind::factors && std::ranges::count_if(z->operands, varies) == 1 &&
        !z->inverted[only - z->operands.begin()]) {
        const auto [slope, rest] = linear_part(*only);
        Expression factor = number(1);
        for (std::size_t k = 0; k < z->operands.size(); ++k) {
            if (is_constant((*z)[k])) factor = z->inverted[k] ? factor / z->operands[k] : factor * z->operands[k];
        }
        const std::optional<Rational> exact = exact_value(*factor);
        if (slope.is_zero()) return {0, z};
        const std::optional<Rational> scaled = exact ? *exact * slope : slope_of(*z);
        return scaled ? Linear{*scaled, factor * rest} : Linear{0, z};
    }
    const std::optional<Rational> slope = slope_of(*z);
    if (!slope) return {0, z};
    const Expression line = number(*slope) * formula::variable(formula::Name::s);
    // The difference cancels, unless it is put in lowest terms. That of a root is (z^2 - line^2)/(z + line).
    const bool is_root = z->is(Function::sqrt);
    const auto form = rational_form(*(is_root ? z->operands[0] - line * line : z - line));
    if (!form || !form->imag.numerator.is_zero()) return {*slope, z - line};
    const Expression difference = formula_of(form->real.numerator) / formula_of(form->real.denominator);
    return {*slope, is_root ? difference / (z + line) : difference};
}

}  // namespace ttr::symbol
