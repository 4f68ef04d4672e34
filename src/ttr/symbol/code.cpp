#include "ttr/symbol/code.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "ttr/error.hpp"
#include "ttr/formula/point.hpp"
#include "ttr/formula/tokens.hpp"
#include "ttr/symbol/bessel_i.hpp"
#include "ttr/symbol/precise.hpp"

namespace ttr::symbol {

using formula::Function;
using formula::Kind;
using formula::Node;

void Code::combine(std::size_t slot, std::size_t operand, Operation operation) {
    slots_ = std::max({slots_, slot + 1, operand + 1});
    instructions_.push_back({slot, operand, std::move(operation)});
}

void Code::load(std::complex<double> constant, double relative_error, std::size_t slot) {
    apply(slot, [constant, relative_error](Approximation& z) {
        z.values.fill(constant);
        z.begin(relative_error);
    });
}

void Code::compile(const Node& node, std::size_t slot) {
    if (is_constant(node)) {
        const Exponent constant = fold(node);
        load(constant.head, constant.tail == 0.0 ? 0 : Estimate::eps / 2, slot);
    } else if (node.kind == Kind::name) {
        combine(slot, slot, [](Approximation& z, const Approximation& variable) { z = variable; });
        instructions_.back().operand.reset();
    } else if (node.kind == Kind::call) {
        compile(*node.operands.back(), slot);
        finish(node, slot);
    } else if (node.kind != Kind::power) {
        compile_chain(node, slot);
    } else if (is_constant(node[1])) {
        compile(node[0], slot);
        finish(node, slot);
    } else {
        compile(node[0], slot);
        compile(node[1], slot + 1);
        combine(slot, slot + 1, [](Approximation& z, const Approximation& exponents) { raise(z, exponents); });
    }
}

void Code::finish(const Node& node, std::size_t slot) {
    if (node.kind == Kind::power) {
        apply(slot, [exponent = fold(node[1])](Approximation& z) { raise(z, exponent); });
    } else if (is_bessel(node)) {
        finish_bessel(node, slot);
    } else {
        apply(slot, [function = node.function](Approximation& z) { take(function, z); });
    }
}

void Code::compile_chain(const Node& node, std::size_t slot) {
    using Arithmetic = void (*)(Approximation&, const Approximation&);
    const bool is_sum = node.kind == Kind::terms;
    const Arithmetic direct = is_sum ? Arithmetic(add) : Arithmetic(multiply);
    const Arithmetic inverse = is_sum ? Arithmetic(subtract) : Arithmetic(divide);
    const Node constant = constant_part(node);
    bool has_begun = !constant.operands.empty() || (!is_sum && std::ranges::count(node.inverted, false) == 0);
    if (has_begun) compile(constant, slot);
    // Divisors come last, so that each sees how large its numerator is.
    for (const bool inverted : {false, true}) {
        for (std::size_t k = 0; k < node.operands.size(); ++k) {
            if (node.inverted[k] != inverted || is_constant(node[k])) continue;
            compile(node[k], has_begun ? slot + 1 : slot);
            if (has_begun) {
                combine(slot, slot + 1, inverted ? inverse : direct);
            } else if (inverted) {
                apply(slot, [](Approximation& z) { negate(z); });
            }
            has_begun = true;
        }
    }
}

void Code::finish_bessel(const Node& node, std::size_t slot) {
    const std::optional<Exponent> order = is_constant(node[0]) ? std::optional(fold(node[0])) : std::nullopt;
    if (order && std::abs(order->head) > FixedBesselK::largest_order) {
        throw InputError(formula::point_at(
            node[0].span, fmt::format("the order of a Bessel function may be {} at most; use its asymptotic form",
                                      FixedBesselK::largest_order)));
    }
    if (order && node.is(Function::besselk)) {
        apply(slot, [function = FixedBesselK(*order)](Approximation& z) { take_besselk(z, function); });
    } else if (order && BesselI::serves(*order)) {
        const auto kind = node.is(Function::besseli) ? &BesselI::i : &BesselI::j;
        apply(slot, [kind, bessel = BesselI(*order)](Approximation& z) {
            take([&](const Estimate& point) { return (bessel.*kind)(point); }, z);
        });
    } else {
        // Left to ball arithmetic.
        load(Estimate::unknown().value, 1, slot);
    }
}

const Approximation& Code::run(const Approximation& points) const {
    thread_local std::vector<Approximation> stack;
    if (stack.size() < slots_) stack.resize(slots_);
    for (const auto& [slot, operand, operation] : instructions_) {
        stack[slot].values.count = points.values.count;
        operation(stack[slot], operand ? stack[*operand] : points);
    }
    return stack.front();
}

}  // namespace ttr::symbol
