#include "ttr/symbol/program.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "ttr/cq/simd.hpp"
#include "ttr/error.hpp"
#include "ttr/formula/tokens.hpp"
#include "ttr/symbol/precise.hpp"

namespace ttr::symbol {
namespace {

using Complex = std::complex<double>;
using formula::Function;
using formula::Kind;
using formula::Node;

constexpr double eps = std::numeric_limits<double>::epsilon();

/// Whether doubles will do for value k, if a relative change of its point changes it by `sensitivity` times as much.
bool is_accurate(const Approximation& z, long k, double sensitivity, double most_error) {
    constexpr double most_ulps = 256;
    constexpr double negligible = 1e-286;
    const double allowed = std::min(most_ulps * eps * (z.size[k] + sensitivity), most_error) + negligible;
    // It is NaN unless the value is finite.
    return std::islessequal(z.error[k] + 0 * z.size[k], allowed);
}

}  // namespace

Program::Program(formula::Expression expression) : expression_(std::move(expression)) {
    compile(*expression_, 0);
}

template <class Function>
void Program::emit_unary(std::size_t slot, Function function) {
    instructions_.push_back({slot, [function](Approximation& z, const Approximation&) { function(z); }});
}

void Program::compile(const Node& node, std::size_t slot) {
    slots_ = std::max(slots_, slot + 2);
    if (is_constant(node)) {
        emit_unary(slot, [constant = fold(node)](Approximation& z) {
            z.values.fill(constant.head);
            z.begin(constant.tail == 0.0 ? 0 : eps / 2);
        });
    } else if (node.kind == Kind::name) {
        instructions_.push_back({slot, [](Approximation& z, const Approximation& variable) { z = variable; }, true});
    } else if (is_bessel(node)) {
        compile_besselk(node, slot);
    } else if (node.kind == Kind::call) {
        compile(node[0], slot);
        emit_unary(slot, [function = node.function](Approximation& z) { take(function, z); });
    } else if (node.kind != Kind::power) {
        compile_chain(node, slot);
    } else if (is_constant(node[1])) {
        compile(node[0], slot);
        emit_unary(slot, [exponent = fold(node[1])](Approximation& z) { raise(z, exponent); });
    } else {
        compile(node[0], slot);
        compile(node[1], slot + 1);
        instructions_.push_back({slot, [](Approximation& z, const Approximation& exponents) { raise(z, exponents); }});
    }
}

void Program::compile_chain(const Node& node, std::size_t slot) {
    using Operation = void (*)(Approximation&, const Approximation&);
    const bool is_sum = node.kind == Kind::terms;
    const Operation direct = is_sum ? Operation(add) : Operation(multiply);
    const Operation inverse = is_sum ? Operation(subtract) : Operation(divide);
    const Node constant = constant_part(node);
    bool has_begun = !constant.operands.empty() || (!is_sum && std::ranges::count(node.inverted, false) == 0);
    if (has_begun) compile(constant, slot);
    // Divisors come last, so that each sees how large its numerator is.
    for (const bool inverted : {false, true}) {
        for (std::size_t k = 0; k < node.operands.size(); ++k) {
            if (node.inverted[k] != inverted || is_constant(node[k])) continue;
            compile(node[k], has_begun ? slot + 1 : slot);
            if (has_begun) {
                instructions_.push_back({slot, inverted ? inverse : direct});
            } else if (inverted) {
                emit_unary(slot, [](Approximation& z) { negate(z); });
            }
            has_begun = true;
        }
    }
}

void Program::compile_besselk(const Node& node, std::size_t slot) {
    if (!is_constant(node[0]) || !node.is(Function::besselk)) {
        // Left to ball arithmetic.
        return emit_unary(slot, [](Approximation& z) {
            z.values.fill(std::numeric_limits<double>::quiet_NaN());
            z.begin(1);
        });
    }
    const FixedBesselK function(fold(node[0]));
    if (function.order_size() > FixedBesselK::largest_order) {
        throw InputError(formula::point_at(
            node[0].span, fmt::format("the order of besselk may be {} at most; use its asymptotic form",
                                      FixedBesselK::largest_order)));
    }
    compile(node[1], slot);
    emit_unary(slot, [function](Approximation& z) { take_besselk(z, function); });
}

const Approximation& Program::run(const Approximation& points) const {
    thread_local std::vector<Approximation> stack;
    if (stack.size() < slots_) stack.resize(slots_);
    for (const auto& [slot, operation, reads_variable] : instructions_) {
        stack[slot].values.count = points.values.count;
        operation(stack[slot], reads_variable ? points : stack[slot + 1]);
    }
    return stack.front();
}

Block<double> Program::sensitivity(Approximation points, const Approximation& at_points) const {
    constexpr double shift = 0x1p-30;
    for (double& x : points.values.used(points.values.real)) x += shift * x;
    if (!points.values.is_real) {
        for (double& y : points.values.used(points.values.imag)) y += shift * y;
    }
    const Approximation& shifted = run(points);
    Block<double> bounds;
    for (long k = 0; k < points.values.count; ++k) {
        const Complex change = shifted.values[k] - at_points.values[k];
        const double certain =
            std::max(std::abs(change.real()), std::abs(change.imag())) - shifted.error[k] - at_points.error[k];
        bounds[k] = certain > 0 ? certain / shift : 0;
    }
    return bounds;
}

void Program::operator()(Approximation& points, const Locator& locate, double most_error) const {
    const long count = points.values.count;
    const Approximation& first_run = run(points);
    const long doubtful = cq::vectorised([&] {
        long found = 0;
        for (long k = 0; k < count; ++k) found += is_accurate(first_run, k, 0, most_error) ? 0 : 1;
        return found;
    });
    if (doubtful == 0) {
        points = first_run;
        return;
    }
    Approximation result = first_run;
    const Block<double> sensitivities = sensitivity(points, result);
    result.values.make_complex();
    for (long k = 0; k < count; ++k) {
        if (is_accurate(result, k, sensitivities[k], most_error) || !is_finite(points.values[k])) continue;
        const Complex value = precise_value(
            *expression_, [&](long precision) { return locate(k, precision); }, result.values[k]);
        result.values.set(k, value);
        result.size[k] = std::abs(value);
        result.error[k] = eps * result.size[k];
        if (!is_finite(value)) break;
    }
    points = result;
}

}  // namespace ttr::symbol
