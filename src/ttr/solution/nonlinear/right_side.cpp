#include "ttr/solution/nonlinear/right_side.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "ttr/doubles.hpp"
#include "ttr/formula/algebra.hpp"
#include "ttr/formula/point.hpp"
#include "ttr/symbol/precise.hpp"

namespace ttr::solution::nonlinear {
namespace {

using formula::Expression;
using formula::Function;
using formula::Kind;
using formula::Node;
using Inputs = std::span<const Complex>;

/// The operands of a sum or a product that have no u become one, so that what cancels between them does so in an input.
Expression grouped(const Expression& expression) {
    if (!uses_u(expression) || expression->operands.empty()) return expression;
    Node node = *expression;
    for (Expression& operand : node.operands) operand = grouped(operand);
    if (node.kind != Kind::terms && node.kind != Kind::factors) return with_operands(node, node.operands);
    Node with = node;
    Node without = node;
    for (Node* part : {&with, &without}) {
        part->operands.clear();
        part->inverted.clear();
    }
    for (std::size_t k = 0; k < node.operands.size(); ++k) {
        Node& part = uses_u(node.operands[k]) ? with : without;
        part.operands.push_back(node.operands[k]);
        part.inverted.push_back(node.inverted[k]);
    }
    if (!without.operands.empty()) {
        with.operands.push_back(with_operands(without, without.operands));
        with.inverted.push_back(false);
    }
    return with_operands(with, with.operands);
}

/// A real operand stays real, even if it is infinite.
Complex product_of(Complex a, Complex b) {
    return a.imag() == 0 && b.imag() == 0 ? a.real() * b.real() : a * b;
}

Complex quotient_of(Complex a, Complex b) {
    return a.imag() == 0 && b.imag() == 0 ? a.real() / b.real() : a / b;
}

/// On a cut, the principal value is that from above.
Complex from_above(Complex z) {
    return z.imag() == 0 ? z.real() : z;
}

Complex power_of(Complex base, Complex exponent) {
    const bool is_integer = exponent.imag() == 0 && std::rint(exponent.real()) == exponent.real();
    if (base.imag() == 0 && exponent.imag() == 0 && (base.real() >= 0 || is_integer))
        return std::pow(base.real(), exponent.real());
    if (is_integer && std::abs(exponent.real()) < 100) return std::pow(base, static_cast<int>(exponent.real()));
    return std::pow(from_above(base), exponent);
}

Complex call_of(Function function, Complex z) {
    const bool is_real = z.imag() == 0;
    const auto either = [&](const auto& f) { return is_real ? Complex(f(z.real())) : f(z); };
    // clang-format off
    switch (function) {
        case Function::sqrt: return std::sqrt(from_above(z));
        case Function::log: return is_real && z.real() >= 0 ? std::log(z.real()) : std::log(from_above(z));
        case Function::exp: return either([](auto x) { return std::exp(x); });
        case Function::sin: return either([](auto x) { return std::sin(x); });
        case Function::cos: return either([](auto x) { return std::cos(x); });
        case Function::tan: return either([](auto x) { return std::tan(x); });
        case Function::cot: return either([](auto x) { return 1.0 / std::tan(x); });
        case Function::sinh: return either([](auto x) { return std::sinh(x); });
        case Function::cosh: return either([](auto x) { return std::cosh(x); });
        case Function::tanh: return either([](auto x) { return std::tanh(x); });
        case Function::coth: return either([](auto x) { return 1.0 / std::tanh(x); });
        case Function::atan: return either([](auto x) { return std::atan(x); });
        case Function::abs: return std::abs(z);
        case Function::step: return !is_real || std::isnan(z.real()) ? std::nan("") : z.real() >= 0 ? 1 : 0;
        default: break;
    }
    // clang-format on
    if (is_real && function == Function::erf) return std::erf(z.real());
    if (is_real && function == Function::erfc) return std::erfc(z.real());
    if (is_real && function == Function::gamma) return std::tgamma(z.real());
    return symbol::to_last_bit([&](long precision) { return formula::call(function, {z, precision}); });
}

/// A formula whose largest parts without u are constants and inputs.
struct Term {
    /// Null for those, which have a value or a place.
    Expression node{};
    std::vector<Term> operands{};
    Complex constant{};
    std::optional<std::size_t> place{};
};

Term term_of(const Expression& expression, std::vector<Expression>& inputs) {
    if (is_constant(*expression)) return {.constant = symbol::fold(*expression).head};
    if (!uses_u(expression)) {
        const auto text_of = [](const Expression& each) { return each->span.text(); };
        const auto place =
            static_cast<std::size_t>(std::ranges::find(inputs, text_of(expression), text_of) - inputs.begin());
        if (place == inputs.size()) inputs.push_back(expression);
        return {.place = place};
    }
    Term term{expression};
    for (const Expression& operand : expression->operands) term.operands.push_back(term_of(operand, inputs));
    return term;
}

struct InDoubles {
    static Complex given(Complex z) { return z; }
    static Complex rounded(Complex z, bool /*may_vanish*/) { return z; }
    static Complex product(Complex a, Complex b, bool inverted) {
        return inverted ? quotient_of(a, b) : product_of(a, b);
    }
    static Complex power(Complex base, Complex exponent) { return power_of(base, exponent); }
    static Complex call(Function function, Complex z) { return call_of(function, z); }
    static Complex call(Function function, Complex order, Complex z) {
        return symbol::to_last_bit([&](long bits) { return formula::call(function, {order, bits}, {z, bits}); });
    }
};

/// Each result is moved by an irregular amount, to see what rounding can do. One that has left the doubles spoils all.
struct Shaken : InDoubles {
    Complex rounded(Complex z, bool may_vanish) {
        const double size = std::abs(z.real()) + std::abs(z.imag());
        turns += std::numbers::phi * turns + 1;
        turns -= std::floor(turns);
        return std::isnormal(size) || (size == 0 && may_vanish) ? z * (1 + shake * (2 * turns - 1)) : not_a_number;
    }

    double turns = 0.3;
};

struct InBalls {
    [[nodiscard]] ComplexBall given(Complex z) const { return {z, bits}; }
    static ComplexBall rounded(ComplexBall z, bool /*may_vanish*/) { return z; }
    static ComplexBall product(const ComplexBall& a, const ComplexBall& b, bool inverted) {
        return inverted ? a / b : a * b;
    }
    static ComplexBall power(const ComplexBall& base, const ComplexBall& exponent) { return pow(base, exponent); }
    static ComplexBall call(Function function, const auto&... arguments) {
        return formula::call(function, arguments...);
    }

    long bits;
};

bool is_zero(Complex z) {
    return z == 0.0;
}

bool is_zero(const ComplexBall& z) {
    return z.is_zero();
}

template <class Arithmetic>
auto value_in(Arithmetic& arithmetic, const Term& term, Inputs at, Complex u) -> decltype(arithmetic.given(u)) {
    if (!term.node) return arithmetic.given(term.place ? at[*term.place] : term.constant);
    const Node& node = *term.node;
    if (node.kind == Kind::name) return arithmetic.given(u);
    const auto operand = [&](std::size_t k) { return value_in(arithmetic, term.operands[k], at, u); };
    if (node.kind == Kind::power) {
        const auto base = operand(0);
        return arithmetic.rounded(arithmetic.power(base, operand(1)), is_zero(base));
    }
    if (is_bessel(node)) return arithmetic.rounded(arithmetic.call(node.function, operand(0), operand(1)), true);
    if (node.kind == Kind::call)
        return arithmetic.rounded(arithmetic.call(node.function, operand(0)), !node.is(Function::exp));
    auto result = arithmetic.given(node.kind == Kind::terms ? 0 : 1);
    for (std::size_t k = 0; k < term.operands.size(); ++k) {
        const auto next = operand(k);
        if (node.kind == Kind::terms) {
            result = arithmetic.rounded(node.inverted[k] ? result - next : result + next, true);
        } else {
            result = arithmetic.rounded(arithmetic.product(result, next, node.inverted[k]),
                                        is_zero(result) || is_zero(next));
        }
    }
    return result;
}

template <class Arithmetic>
RightSide::Function function_in(Term term) {
    return [term = std::move(term)](Inputs at, Complex u) {
        Arithmetic arithmetic;
        return value_in(arithmetic, term, at, u);
    };
}

/// The functions, powers and divisors that hold both t and u.
void add_mixed_parts(const Expression& expression, std::vector<Expression>& parts) {
    const auto is_mixed = [](const Expression& part) {
        return uses_u(part) && any_node(*part, [](const Node& node) { return node.is(formula::Name::t); });
    };
    if (!is_mixed(expression)) return;
    const Node& node = *expression;
    if (node.kind == Kind::call || node.kind == Kind::power) return parts.push_back(expression);
    for (std::size_t k = 0; k < node.operands.size(); ++k) {
        const Expression& operand = node.operands[k];
        const bool is_divisor = node.kind == Kind::factors && node.inverted[k] && is_mixed(operand);
        is_divisor ? parts.push_back(formula::reciprocal(operand)) : add_mixed_parts(operand, parts);
    }
}

}  // namespace

bool uses_u(const Expression& data) {
    return any_node(*data, [](const Node& node) { return node.is(formula::Name::u); });
}

RightSide right_side_of(const Expression& data) {
    const Expression g = grouped(data);
    RightSide side{.is_real = has_real_kernel(*g)};
    const Term term = term_of(g, side.inputs);
    side.value = function_in<InDoubles>(term);
    side.shaken = function_in<Shaken>(term);
    side.precise = [term](Inputs at, Complex u) {
        return symbol::to_last_bit([&](long bits) {
            InBalls arithmetic{bits};
            return value_in(arithmetic, term, at, u);
        });
    };
    if (const auto slope = derivative(g, formula::Name::u))
        side.slope = function_in<InDoubles>(term_of(*slope, side.inputs));
    side.is_analytic = !any_node(*g, [](const Node& node) {
        return (node.is(Function::abs) || node.is(Function::step)) && uses_u(node.operands[0]);
    });
    add_mixed_parts(g, side.mixed_parts);
    return side;
}

}  // namespace ttr::solution::nonlinear
