#include "ttr/symbol/program.hpp"

#include <fmt/format.h>

#include <cmath>
#include <limits>
#include <map>

#include "ttr/error.hpp"
#include "ttr/formula/tokens.hpp"
#include "ttr/symbol/bessel.hpp"
#include "ttr/symbol/precise.hpp"
#include "ttr/symbol/trigonometric.hpp"

namespace ttr::symbol {
namespace {

using Complex = std::complex<double>;
using formula::Function;
using formula::Kind;
using formula::Node;

/// Here Arb already takes milliseconds for one value of besselk.
constexpr double largest_order = 1000;

bool is_finite(Complex z) {
    return std::isfinite(z.real()) && std::isfinite(z.imag());
}

/// Looks at the bits, so that the loop is vectorised.
bool is_finite(Values& z) {
    return std::isfinite(cq::largest(z.used(z.real))) && (z.is_real || std::isfinite(cq::largest(z.used(z.imag))));
}

Complex precise_besselk(Complex order, Complex order_tail, Complex z) {
    if (!is_finite(order) || !is_finite(z)) return std::numeric_limits<double>::quiet_NaN();
    return to_last_bit([&](long precision) {
        const auto exactly = [&](Complex value) { return ComplexBall(value, precision); };
        return besselk(exactly(order) + exactly(order_tail), exactly(z));
    });
}

/// From the C library on the real axis, and from Arb elsewhere.
void take_special(Values& z, double (*real)(double), ComplexBall (*complex)(const ComplexBall&)) {
    if (z.is_real) {
        for (double& x : z.used(z.real)) x = real(x);
        return;
    }
    z.transform([&](Complex point) -> Complex {
        if (!is_finite(point)) return std::numeric_limits<double>::quiet_NaN();
        return to_last_bit([&](long precision) { return complex(ComplexBall(point, precision)); });
    });
}

void take_erf(Values& z) {
    take_special(z, std::erf, ttr::erf);
}

void take_erfc(Values& z) {
    take_special(z, std::erfc, ttr::erfc);
}

void take_gamma(Values& z) {
    take_special(z, std::tgamma, ttr::gamma);
}

/// The constant operands of a sum or a product, as one.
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

/// step(3*t - 0.9) is 1 at t = 0.3, although its argument is rounded to just below 0 there.
double slack_of_step(const Node& argument) {
    if (argument.kind != Kind::terms) return 0;
    return 4 * std::numeric_limits<double>::epsilon() * std::abs(fold(constant_part(argument)).head);
}

}  // namespace

Program::Program(formula::Expression expression) : expression_(std::move(expression)) {
    compile(*expression_, 0);
}

template <class Function>
void Program::emit_unary(std::size_t slot, Propagation propagation, Function function) {
    instructions_.push_back({slot, propagation, [function](Values& z, const Values&) { function(z); }});
}

void Program::compile(const Node& node, std::size_t slot) {
    slots_ = std::max(slots_, slot + 2);
    if (is_constant(node)) {
        emit_unary(slot, {Propagation::exact}, [value = fold(node).head](Values& z) { z.fill(value); });
    } else if (node.kind == Kind::name) {
        instructions_.push_back(
            {slot, {Propagation::exact}, [](Values& z, const Values& variable) { z = variable; }, true});
    } else if (node.is(Function::besselk)) {
        compile_besselk(node, slot);
    } else if (node.kind == Kind::call) {
        compile_call(node, slot);
    } else if (node.kind != Kind::power) {
        compile_chain(node, slot);
    } else if (is_constant(node[1])) {
        compile(node[0], slot);
        const Exponent exponent = fold(node[1]);
        const Propagation::Rule rule = exponent.head.imag() == 0 ? Propagation::power : Propagation::unknown;
        emit_unary(slot, {rule, exponent.head.real()}, [exponent](Values& z) { raise(z, exponent); });
    } else {
        compile(node[0], slot);
        compile(node[1], slot + 1);
        instructions_.push_back(
            {slot, {Propagation::unknown_of_two}, [](Values& z, const Values& exponents) { raise(z, exponents); }});
    }
}

void Program::compile_chain(const Node& node, std::size_t slot) {
    const bool is_sum = node.kind == Kind::terms;
    const Node constant = constant_part(node);
    bool has_begun = !constant.operands.empty();
    if (has_begun) compile(constant, slot);
    // Divisors come last, so that each sees how large its numerator is.
    for (const bool inverted : {false, true}) {
        for (std::size_t k = 0; k < node.operands.size(); ++k) {
            if (node.inverted[k] != inverted || is_constant(node[k])) continue;
            compile(node[k], has_begun ? slot + 1 : slot);
            if (has_begun && is_sum) {
                instructions_.push_back({slot, {Propagation::sum}, inverted ? subtract : add});
            } else if (has_begun) {
                const Propagation::Rule rule = inverted ? Propagation::quotient : Propagation::product;
                instructions_.push_back({slot, {rule}, inverted ? divide : multiply});
            } else if (inverted && is_sum) {
                emit_unary(slot, {Propagation::smooth}, negate);
            } else if (inverted) {
                emit_unary(slot, {Propagation::power, -1}, invert);
            }
            has_begun = true;
        }
    }
}

void Program::compile_call(const Node& node, std::size_t slot) {
    static const std::map<Function, std::pair<void (*)(Values&), Propagation>> functions{
        {Function::sqrt, {take_sqrt, {Propagation::power, 0.5}}},
        {Function::exp, {take_exp, {Propagation::decaying}}},
        {Function::log, {take_log, {Propagation::singular}}},
        {Function::sin, {take_sin, {Propagation::smooth}}},
        {Function::cos, {take_cos, {Propagation::smooth}}},
        {Function::tan, {take_tan, {Propagation::smooth}}},
        {Function::cot, {take_cot, {Propagation::singular}}},
        {Function::sinh, {take_sinh, {Propagation::smooth}}},
        {Function::cosh, {take_cosh, {Propagation::smooth}}},
        {Function::tanh, {take_tanh, {Propagation::smooth}}},
        {Function::erf, {take_erf, {Propagation::smooth}}},
        {Function::erfc, {take_erfc, {Propagation::decaying}}},
        {Function::gamma, {take_gamma, {Propagation::unknown}}},
        {Function::abs, {take_abs, {Propagation::smooth}}},
    };
    compile(node[0], slot);
    if (node.is(Function::step)) {
        emit_unary(slot, {Propagation::singular}, [slack = slack_of_step(node[0])](Values& z) { take_step(z, slack); });
    } else {
        const auto& [take, propagation] = functions.at(node.function);
        emit_unary(slot, propagation, take);
    }
}

void Program::compile_besselk(const Node& node, std::size_t slot) {
    compile(node[1], slot);
    if (!is_constant(node[0])) {
        compile(node[0], slot + 1);
        instructions_.push_back({slot, {Propagation::unknown_of_two}, [](Values& z, const Values& orders) {
                                     z.make_complex();
                                     for (long k = 0; k < z.count; ++k) z.set(k, precise_besselk(orders[k], 0, z[k]));
                                 }});
        return;
    }
    const Exponent order = fold(node[0]);
    if (std::abs(order.head) > largest_order) {
        throw InputError(formula::point_at(
            node[0].span,
            fmt::format("the order of besselk may be {} at most; use its asymptotic form", largest_order)));
    }
    std::optional<BesselK> quick;
    if (order.head.imag() == 0 && std::abs(order.head) <= BesselK::largest_order) quick.emplace(order);
    emit_unary(slot, {Propagation::unknown}, [order, quick](Values& values) {
        values.transform([&](Complex z) {
            const Complex value = quick ? (*quick)(z) : std::numeric_limits<double>::quiet_NaN();
            return is_finite(value) ? value : precise_besselk(order.head, order.tail, z);
        });
    });
}

void Program::operator()(Values& points) const {
    thread_local std::vector<Values> stack;
    thread_local std::vector<Extent> extents;
    if (stack.size() < slots_) stack.resize(slots_);
    if (extents.size() < slots_) extents.resize(slots_);
    for (const auto& [slot, propagation, run, reads_variable] : instructions_) {
        stack[slot].count = points.count;
        run(stack[slot], reads_variable ? points : stack[slot + 1]);
        extents[slot] = Extent(stack[slot], propagation, extents[slot], extents[slot + 1]);
    }
    Values& values = stack.front();
    if (const double doubtful = extents.front().doubtful_below(); doubtful > 0) {
        values.make_complex();
        for (long k = 0; k < points.count; ++k) {
            if (!(std::abs(values[k]) < doubtful) || !is_finite(points[k])) continue;
            // Balls have no value where doubles have taken a limit, as of exp(-1/t) at 0.
            const Complex precise = to_last_bit(*expression_, points[k]);
            if (!std::isnan(precise.real())) values.set(k, precise);
        }
    }
    if (!is_finite(values)) {
        values.make_complex();
        for (long k = 0; k < points.count; ++k) {
            if (is_finite(values[k]) || !is_finite(points[k])) continue;
            values.set(k, to_last_bit(*expression_, points[k]));
            if (!is_finite(values[k])) break;
        }
    }
    points = values;
}

}  // namespace ttr::symbol
