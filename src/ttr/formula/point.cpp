#include "ttr/formula/point.hpp"

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <stdexcept>

#include "ttr/number/work_limit.hpp"

namespace ttr::formula {
namespace {

constexpr long most_exact_bits = 1 << 14;

bool is_variable(const Node& node) {
    return node.is(Name::s) || node.is(Name::t) || node.is(Name::u);
}

std::optional<Rational> exact_power(const Node& node, const std::optional<Rational>& variable) {
    // An exponent that varies is left to the balls, or (1 - s)^s would pass for analytic at s = 2.
    const auto exponent = exact_value(node[1]);
    if (!exponent || !exponent->is_integer()) return std::nullopt;
    const auto base = exact_value(node[0], variable);
    if (!base || abs(*exponent) * std::max(base->bits(), 1L) > most_exact_bits) return std::nullopt;
    if (base->is_zero() && exponent->sign() < 0) return std::nullopt;
    return pow(*base, *exponent->to_long());
}

ComplexBall step(const ComplexBall& z) {
    if (!z.is_real()) return ComplexBall::undefined(z.precision());
    const auto sign = z.real().sign();
    if (!sign) return hull(Ball::zero(z.precision()), 1);
    return ComplexBall(*sign < 0 ? 0 : 1).with_precision(z.precision());
}

class Evaluator {
public:
    explicit Evaluator(const Point& point) : point_(point), precision_(point.ball.precision()) {}

    PointValue run(const Node& node) {
        ComplexBall value = operand(node);
        if (culprit_ != nullptr) return {ComplexBall::undefined(precision_), culprit_};
        return {std::move(value)};
    }

private:
    /// Exact where it can be, since powers, cuts and steps ask whether a value is an integer or zero.
    ComplexBall operand(const Node& node) {
        if (const auto exact = exact_value(node, point_.exact)) return Ball(*exact, precision_);
        return checked(node);
    }

    ComplexBall checked(const Node& node) {
        if (culprit_ != nullptr) return ComplexBall::undefined(precision_);
        ComplexBall value = evaluate(node);
        if (culprit_ == nullptr && !value.is_finite()) culprit_ = &node;
        const bool is_tiny = point_.takes_tiny_for_zero && !std::isfinite(value.log2_lower()) &&
                             2 * value.log2_upper() < -static_cast<double>(precision_);
        return is_tiny ? ComplexBall::zero(precision_) : value;
    }

    ComplexBall evaluate(const Node& node) {
        switch (node.kind) {
            case Kind::number:
                return Ball(node.number, precision_);
            case Kind::name:
                if (node.is(Name::pi)) return Ball::pi(precision_);
                return node.is(Name::i) ? ComplexBall(Ball::zero(precision_), 1) : point_.ball;
            case Kind::terms:
            case Kind::factors:
                return chain(node);
            case Kind::power:
                return power(node);
            case Kind::call:
                return function(node);
            default:
                throw std::logic_error("not a symbol or data");
        }
    }

    ComplexBall chain(const Node& node) {
        ComplexBall result(node.kind == Kind::terms ? 0 : 1);
        for (std::size_t k = 0; k < node.operands.size(); ++k) {
            const ComplexBall next = operand(node[k]);
            if (node.kind == Kind::terms) {
                result = node.inverted[k] ? result - next : result + next;
            } else {
                result = node.inverted[k] ? result / next : result * next;
            }
            if (!result.is_finite()) break;
        }
        return result;
    }

    [[nodiscard]] bool meets_cut(const Node& node, const ComplexBall& value) const {
        return point_.must_be_analytic && value.touches_cut() && !is_constant(node);
    }

    /// It is the imaginary axis outside (-i, i).
    [[nodiscard]] bool meets_cut_of_atan(const Node& node, const ComplexBall& z) const {
        const ComplexBall turned(z.imag(), z.real());
        return meets_cut(node, ComplexBall(1) + turned) || meets_cut(node, ComplexBall(1) - turned);
    }

    ComplexBall power(const Node& node) {
        const ComplexBall base = operand(node[0]);
        const ComplexBall exponent = operand(node[1]);
        if (point_.must_be_analytic && base.touches_cut()) {
            const bool is_analytic = is_constant(node[1]) ? exponent.is_integer() || is_constant(node[0])
                                                          : is_constant(node[0]) && log(base).is_finite();
            if (!is_analytic) return ComplexBall::undefined(precision_);
        }
        return pow(base, exponent);
    }

    ComplexBall function(const Node& node) {
        TimeLimit::poll();
        const Node& argument = *node.operands.back();
        const ComplexBall z = operand(argument);
        if (!z.is_finite() || (meets_cut(argument, z) && has_negative_cut(node)) ||
            (node.is(Function::atan) && meets_cut_of_atan(argument, z))) {
            return ComplexBall::undefined(precision_);
        }
        return is_bessel(node) ? call(node.function, operand(node[0]), z) : call(node.function, z);
    }

    const Point& point_;
    long precision_;
    const Node* culprit_ = nullptr;
};

}  // namespace

ComplexBall call(Function function, const ComplexBall& z) {
    // clang-format off
    switch (function) {
        case Function::sqrt: return sqrt(z);
        case Function::sin: return sin(z);
        case Function::cos: return cos(z);
        case Function::tan: return tan(z);
        case Function::cot: return cot(z);
        case Function::exp: return exp(z);
        case Function::log: return log(z);
        case Function::sinh: return sinh(z);
        case Function::cosh: return cosh(z);
        case Function::tanh: return tanh(z);
        case Function::coth: return coth(z);
        case Function::atan: return atan(z);
        case Function::erf: return erf(z);
        case Function::erfc: return erfc(z);
        case Function::gamma: return gamma(z);
        case Function::abs: return abs(z);
        case Function::step: return step(z);
        default: throw std::logic_error("not a function of symbols or data");
    }
    // clang-format on
}

bool is_bessel(const Node& node) {
    return node.is(Function::besseli) || node.is(Function::besselj) || node.is(Function::besselk);
}

ComplexBall call(Function function, const ComplexBall& order, const ComplexBall& z) {
    if (function == Function::besselk) return besselk(order, z);
    return function == Function::besseli ? besseli(order, z) : besselj(order, z);
}

bool has_negative_cut(const Node& node) {
    if (node.is(Function::sqrt) || node.is(Function::log) || node.is(Function::besselk)) return true;
    return is_bessel(node) && !(is_constant(node[0]) && constant_value(node[0], 128).is_integer());
}

bool is_constant(const Node& node) {
    return !any_node(node, is_variable);
}

Node constant_part(const Node& chain) {
    Node part;
    part.kind = chain.kind;
    part.span = chain.span;
    for (std::size_t k = 0; k < chain.operands.size(); ++k) {
        if (!is_constant(chain[k])) continue;
        part.operands.push_back(chain.operands[k]);
        part.inverted.push_back(chain.inverted[k]);
    }
    return part;
}

std::optional<Rational> exact_value(const Node& node, const std::optional<Rational>& variable) {
    if (node.kind == Kind::number) return node.number;
    if (is_variable(node)) return variable;
    if (node.kind == Kind::power) return exact_power(node, variable);
    if (node.kind != Kind::terms && node.kind != Kind::factors) return std::nullopt;

    Rational result(node.kind == Kind::terms ? 0 : 1);
    for (std::size_t k = 0; k < node.operands.size(); ++k) {
        const auto next = exact_value(node[k], variable);
        if (!next || result.bits() + next->bits() > most_exact_bits) return std::nullopt;
        if (node.kind == Kind::terms) {
            result += node.inverted[k] ? -*next : *next;
        } else if (node.inverted[k] && next->is_zero()) {
            return std::nullopt;
        } else {
            result *= node.inverted[k] ? 1 / *next : *next;
        }
    }
    return result;
}

PointValue value_at(const Node& node, const Point& point) {
    return Evaluator(point).run(node);
}

ComplexBall constant_value(const Node& node, long precision) {
    return value_at(node, {ComplexBall::zero(precision)}).value;
}

bool has_real_kernel(const Node& symbol) {
    constexpr long precision = 256;
    if (is_constant(symbol)) return constant_value(symbol, precision).is_real();
    // Such as (-2)^s and besselk(s, -1), which are complex without a complex constant.
    if (symbol.kind == Kind::power || is_bessel(symbol)) {
        const Node& z = symbol[symbol.kind == Kind::power ? 0 : 1];
        if (is_constant(z) && constant_value(z, precision).touches_cut()) return false;
    }
    return std::ranges::all_of(symbol.operands, [](const auto& operand) { return has_real_kernel(*operand); });
}

}  // namespace ttr::formula
