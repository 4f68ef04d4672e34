#include "ttr/symbol/balance.hpp"

#include <cmath>
#include <complex>
#include <cstddef>
#include <functional>
#include <utility>

#include "ttr/error.hpp"
#include "ttr/formula/point.hpp"
#include "ttr/symbol/bessel_i.hpp"
#include "ttr/symbol/error_function.hpp"
#include "ttr/symbol/power_sum.hpp"
#include "ttr/symbol/precise.hpp"

namespace ttr::symbol {
namespace {

using Complex = std::complex<double>;
using formula::Function;
using formula::Kind;
using formula::Node;
using Arithmetic = void (*)(Approximation&, const Approximation&);

/// In bytes. The code repeats parts of the formula, so its length is not linear in this.
constexpr std::size_t longest_formula = 1000;

bool is_special(const Node& node) {
    const bool is_bessel = (node.is(Function::besseli) || node.is(Function::besselk)) && is_constant(node[0]);
    return (is_bessel || node.is(Function::erfc) || node.is(Function::gamma)) && !is_constant(node);
}

bool has_scale(const Node& node) {
    const bool is_elementary = node.is(Function::exp) || node.is(Function::sinh) || node.is(Function::cosh) ||
                               (node.kind == Kind::power && is_constant(node[0]));
    return is_special(node) || (is_elementary && !is_constant(node));
}

Exponent split(const ComplexBall& value) {
    const Complex head = value.to_complex();
    return {head, (value - ComplexBall(head, value.precision())).to_complex()};
}

class Balancer {
public:
    /// Leaves the value of the node in the slot.
    void compile(const Node& node, std::size_t slot) { rescale(slot, compile_scaled(node, slot), slot + 1); }

    Code code;

private:
    /// Leaves the value over exp(scale) in the slot, and returns the scale.
    PowerSum compile_scaled(const Node& node, std::size_t slot) {
        const bool has_varying_parameter =
            node.operands.size() == 2 &&
            (node.kind == Kind::call ? !is_constant(node[0])
                                     : node.kind == Kind::power && !is_constant(node[0]) && !is_constant(node[1]));
        if (!any_node(node, has_scale) || has_varying_parameter) {
            code.compile(node, slot);
            return {};
        }
        if (node.kind == Kind::terms) return sum(node, slot);
        if (node.kind == Kind::factors) return product(node, slot);
        return node.kind == Kind::power ? power(node, slot) : call(node, slot);
    }

    /// The term that is largest far out sets the scale.
    PowerSum sum(const Node& node, std::size_t slot) {
        PowerSum scale = compile_scaled(node[0], slot);
        if (node.inverted[0]) code.apply(slot, [](Approximation& z) { negate(z); });
        for (std::size_t k = 1; k < node.operands.size(); ++k) {
            PowerSum next = compile_scaled(node[k], slot + 1);
            if (const PowerSum excess = next - scale; excess.is_positive_far_out()) {
                rescale(slot, -excess, slot + 2);
                scale = std::move(next);
            } else {
                rescale(slot + 1, excess, slot + 2);
            }
            code.combine(slot, slot + 1, node.inverted[k] ? Arithmetic(subtract) : Arithmetic(add));
        }
        return scale;
    }

    PowerSum product(const Node& node, std::size_t slot) {
        code.compile(constant_part(node), slot);
        PowerSum scale;
        for (std::size_t k = 0; k < node.operands.size(); ++k) {
            if (is_constant(node[k])) continue;
            const PowerSum next = compile_scaled(node[k], slot + 1);
            scale = node.inverted[k] ? scale - next : scale + next;
            code.combine(slot, slot + 1, node.inverted[k] ? Arithmetic(divide) : Arithmetic(multiply));
        }
        return scale;
    }

    PowerSum power(const Node& node, std::size_t slot) {
        if (is_constant(node[0])) {
            code.load(1, 0, slot);
            return log(constant_value(node[0], PowerSum::precision)) * PowerSum::of(node[1]);
        }
        // Any other power would depend on the branch of the scale.
        const ComplexBall exponent = constant_value(node[1], PowerSum::precision);
        if (!exponent.is_integer()) return unscaled(node, node[0], slot);
        const PowerSum scale = compile_scaled(node[0], slot);
        code.finish(node, slot);
        return exponent * scale;
    }

    PowerSum call(const Node& node, std::size_t slot) {
        const Node& argument = *node.operands.back();
        if (!has_scale(node)) return unscaled(node, argument, slot);
        PowerSum z = PowerSum::of(argument);
        switch (node.function) {
            case Function::exp:
                code.load(1, 0, slot);
                return z;
            case Function::erfc:
                if ((-z).is_positive_far_out()) return unscaled(node, argument, slot);
                compile(argument, slot);
                apply(slot, scaled_erfc);
                return -(z * z);
            case Function::gamma:
                return gamma(node, slot);
            case Function::besseli:
            case Function::besselk:
                return bessel(node, z, slot);
            default:
                return hyperbolic(node, z, slot);
        }
    }

    PowerSum unscaled(const Node& node, const Node& operand, std::size_t slot) {
        compile(operand, slot);
        code.finish(node, slot);
        return {};
    }

    PowerSum hyperbolic(const Node& node, const PowerSum& z, std::size_t slot) {
        const bool is_rising = z.is_positive_far_out();
        const double falling_half = node.is(Function::sinh) ? -0.5 : 0.5;
        PowerSum scale = is_rising ? z : -z;
        code.load(is_rising ? 0.5 : falling_half, 0, slot);
        code.load(is_rising ? falling_half : 0.5, 0, slot + 1);
        rescale(slot + 1, -(scale + scale), slot + 2);
        code.combine(slot, slot + 1, Arithmetic(add));
        return scale;
    }

    PowerSum bessel(const Node& node, const PowerSum& z, std::size_t slot) {
        const Exponent order = fold(node[0]);
        if (node.is(Function::besseli)) {
            if (!BesselI::serves(order)) return unscaled(node, node[1], slot);
            compile(node[1], slot);
            apply(slot, [function = BesselI(order)](const Estimate& point) { return function.scaled(point); });
            return z;
        }
        const FixedBesselK function(order);
        if (!function.is_quick()) return unscaled(node, node[1], slot);
        compile(node[1], slot);
        apply(slot, [function](const Estimate& point) { return function.scaled(point); });
        return -z;
    }

    /// The scale of gamma(z + constant) is z log z - z, which is the same for each constant.
    PowerSum gamma(const Node& node, std::size_t slot) {
        const Node* z = &node[0];
        Exponent shift;
        if (const Node constant = constant_part(*z);
            z->kind == Kind::terms && constant.operands.size() + 1 == z->operands.size()) {
            std::size_t k = 0;
            while (is_constant((*z)[k])) ++k;
            if (z->inverted[k]) return unscaled(node, node[0], slot);
            shift = fold(constant);
            z = &(*z)[k];
        }
        compile(*z, slot);
        apply(slot, [shift = Estimate{shift.head, std::abs(shift.tail)}](const Estimate& point) {
            return scaled_gamma(point, shift);
        });
        return PowerSum::of(*z) * (logarithm(*z) - ComplexBall(1));
    }

    /// A positive factor is split off, so that the scales of gamma(s)^2 and gamma(2*s) cancel.
    static PowerSum logarithm(const Node& z) {
        if (z.kind == Kind::factors) {
            const Node constant = constant_part(z);
            const ComplexBall factor = constant_value(constant, PowerSum::precision);
            std::size_t k = 0;
            while (is_constant(z[k])) ++k;
            if (constant.operands.size() + 1 == z.operands.size() && !z.inverted[k] && factor.is_real() &&
                factor.real().is_positive()) {
                return logarithm(z[k]) + log(factor);
            }
        }
        return PowerSum(PowerSum::Factor{{&z, true}, 1});
    }

    template <class Special>
    void apply(std::size_t slot, const Special& function) {
        code.apply(slot, [function](Approximation& z) { take(std::cref(function), z); });
    }

    /// Multiplies the slot by exp(scale), and spoils those from `spare` up.
    void rescale(std::size_t slot, const PowerSum& scale, std::size_t spare) {
        if (scale.terms().empty()) return;
        for (const PowerSum::Term& term : scale.terms()) {
            const bool is_first = &term == scale.terms().data();
            compile_term(term, is_first ? spare : spare + 1);
            if (!is_first) code.combine(spare, spare + 1, Arithmetic(add));
        }
        code.apply(spare, [](Approximation& z) { take(Function::exp, z); });
        code.combine(slot, spare, Arithmetic(multiply));
    }

    void compile_term(const PowerSum::Term& term, std::size_t slot) {
        const ComplexBall& constant = term.coefficient;
        const bool is_double = constant.log2_lower() > -1000 && constant.log2_upper() < 1000 &&
                               constant.log2_radius() < constant.log2_lower() - 100;
        const Exponent coefficient = is_double ? split(constant) : Exponent{Estimate::unknown().value, 1};
        code.load(coefficient.head, coefficient.tail == 0.0 ? 0 : Estimate::eps / 2, slot);
        for (const auto& [base, exponent, radicand] : term.factors) {
            code.compile(*base.node, slot + 1);
            if (base.is_logarithm) code.apply(slot + 1, [](Approximation& z) { take(Function::log, z); });
            if (exponent != 1) {
                const Exponent held = split(Ball(exponent, 128));
                code.apply(slot + 1, [held](Approximation& z) { raise(z, held); });
            }
            code.combine(slot, slot + 1, Arithmetic(multiply));
        }
    }
};

}  // namespace

std::optional<Code> balanced_code(const Node& formula) {
    if (formula.span.text().size() > longest_formula || !any_node(formula, has_scale)) return std::nullopt;
    try {
        Balancer balancer;
        balancer.compile(formula, 0);
        return std::move(balancer.code);
    } catch (const InputError&) {
        // A constant of a sum is no double on its own, as in 1e400 + exp(s) - 1e400.
        return std::nullopt;
    }
}

bool is_best_balanced(const Node& formula) {
    int scales = 0;
    const auto is_second_scale = [&scales](const Node& node) { return has_scale(node) && ++scales > 1; };
    return any_node(formula, [](const Node& node) { return node.is(formula::Name::s); }) &&
           any_node(formula, is_special) && any_node(formula, is_second_scale);
}

}  // namespace ttr::symbol
