#include "ttr/solution/nonlinear/right_side.hpp"

#include <algorithm>
#include <cmath>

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

/// Turns formulas into functions. Each largest part without u becomes an input.
class Compiler {
public:
    RightSide::Function operator()(const Expression& expression) {
        const Node& node = *expression;
        if (is_constant(node)) return [value = symbol::fold(node).head](Inputs, Complex) { return value; };
        if (!uses_u(expression)) return [place = place_of(expression)](Inputs at, Complex) { return at[place]; };
        if (node.kind == Kind::name) return [](Inputs, Complex u) { return u; };

        std::vector<RightSide::Function> parts(node.operands.size());
        std::ranges::transform(node.operands, parts.begin(), std::ref(*this));
        if (node.kind == Kind::power) {
            return [parts](Inputs at, Complex u) { return power_of(parts[0](at, u), parts[1](at, u)); };
        }
        if (is_bessel(node)) {
            return [parts, function = node.function](Inputs at, Complex u) {
                return symbol::to_last_bit([&](long bits) {
                    return formula::call(function, {parts[0](at, u), bits}, {parts[1](at, u), bits});
                });
            };
        }
        if (node.kind == Kind::call) {
            return
                [parts, function = node.function](Inputs at, Complex u) { return call_of(function, parts[0](at, u)); };
        }
        return [parts, inverted = node.inverted, is_sum = node.kind == Kind::terms](Inputs at, Complex u) {
            Complex result = is_sum ? 0 : 1;
            for (std::size_t k = 0; k < parts.size(); ++k) {
                const Complex next = parts[k](at, u);
                if (is_sum) result += inverted[k] ? -next : next;
                if (!is_sum) result = inverted[k] ? quotient_of(result, next) : product_of(result, next);
            }
            return result;
        };
    }

    std::vector<Expression> inputs;

private:
    std::size_t place_of(const Expression& input) {
        const auto known =
            std::ranges::find(inputs, input->span.text(), [](const Expression& each) { return each->span.text(); });
        if (known != inputs.end()) return known - inputs.begin();
        inputs.push_back(input);
        return inputs.size() - 1;
    }
};

}  // namespace

bool uses_u(const Expression& data) {
    return any_node(*data, [](const Node& node) { return node.is(formula::Name::u); });
}

RightSide right_side_of(const Expression& data) {
    const Expression g = grouped(data);
    Compiler compile;
    RightSide side{.inputs = {}, .value = compile(g), .is_real = has_real_kernel(*g)};
    if (const std::optional<Expression> slope = derivative(g, formula::Name::u)) side.slope = compile(*slope);
    side.is_analytic = !any_node(*g, [](const Node& node) {
        return (node.is(Function::abs) || node.is(Function::step)) && uses_u(node.operands[0]);
    });
    side.inputs = std::move(compile.inputs);
    return side;
}

}  // namespace ttr::solution::nonlinear
