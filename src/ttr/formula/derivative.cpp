#include <stdexcept>

#include "ttr/formula/algebra.hpp"
#include "ttr/formula/point.hpp"

namespace ttr::formula {
namespace {

Expression of(Function function, const Expression& z) {
    return called(function, {z});
}

/// With respect to the last argument.
Expression slope_of_call(const Expression& value) {
    const Expression& z = value->operands.back();
    const Expression zero = number(0);
    const Expression one = number(1);
    const Expression two = number(2);
    const auto neighbour = [&](long step) { return called(value->function, {value->operands[0] + number(step), z}); };
    const auto bell = [&] { return two / of(Function::sqrt, variable(Name::pi)) * of(Function::exp, zero - z * z); };
    // clang-format off
    switch (value->function) {
        case Function::sqrt: return one / (two * value);
        case Function::exp: return value;
        case Function::log: return one / z;
        case Function::sin: return of(Function::cos, z);
        case Function::cos: return zero - of(Function::sin, z);
        case Function::tan: return power(of(Function::cos, z), number(-2));
        case Function::cot: return zero - power(of(Function::sin, z), number(-2));
        case Function::sinh: return of(Function::cosh, z);
        case Function::cosh: return of(Function::sinh, z);
        case Function::tanh: return power(of(Function::cosh, z), number(-2));
        case Function::coth: return zero - power(of(Function::sinh, z), number(-2));
        case Function::atan: return one / (one + z * z);
        case Function::erf: return bell();
        case Function::erfc: return zero - bell();
        case Function::besselk: return zero - (neighbour(-1) + neighbour(1)) / two;
        case Function::besseli: return (neighbour(-1) + neighbour(1)) / two;
        case Function::besselj: return (neighbour(-1) - neighbour(1)) / two;
        case Function::abs: return two * of(Function::step, z) - one;
        default: throw std::domain_error("the language has no derivative of this function");
    }
    // clang-format on
}

Expression differentiated(const Expression& formula, Name name) {
    const Node& node = *formula;
    const auto varies = [name](const Node& part) {
        return any_node(part, [name](const Node& n) { return n.is(name); });
    };
    const auto slope = [&](std::size_t k) { return differentiated(node.operands[k], name); };
    if (!varies(node) || node.is(Function::step)) return number(0);
    if (node.kind == Kind::name) return number(1);
    if (node.kind == Kind::call) {
        if (node.operands.size() == 2 && varies(node[0])) throw std::domain_error("the order varies");
        if (node.is(Function::abs) && !has_real_kernel(node[0])) throw std::domain_error("abs is not analytic");
        return slope_of_call(formula) * slope(node.operands.size() - 1);
    }
    if (node.kind == Kind::power) {
        const Expression& base = node.operands[0];
        const Expression& exponent = node.operands[1];
        return exponent * power(base, exponent - number(1)) * slope(0) + formula * of(Function::log, base) * slope(1);
    }
    Expression sum = number(0);
    for (std::size_t k = 0; k < node.operands.size(); ++k) {
        Expression term = slope(k);
        for (std::size_t j = 0; j < node.operands.size() && node.kind == Kind::factors; ++j) {
            const Expression& factor = node.operands[j];
            if (j != k) term = node.inverted[j] ? term / factor : term * factor;
            if (j == k && node.inverted[j]) term = term / power(factor, number(2));
        }
        sum = node.inverted[k] ? sum - term : sum + term;
    }
    return sum;
}

}  // namespace

std::optional<Expression> derivative(const Expression& formula, Name name) {
    try {
        return differentiated(formula, name);
    } catch (const std::domain_error&) {
        return std::nullopt;
    }
}

}  // namespace ttr::formula
