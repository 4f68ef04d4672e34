#include "ttr/symbol/enclosure.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

#include "ttr/formula/point.hpp"

namespace ttr::symbol {
namespace {

using Complex = std::complex<double>;
using formula::Function;

constexpr double pi = std::numbers::pi;
/// The logarithm of a size of which we know only that it is neither zero nor infinite.
constexpr Interval some_size{-1e290, 1e290};

Box box_of(const Phase& phase) {
    return Box::around(phase.factor) * phase.argument;
}

/// a + sign b.
std::vector<Phase> combined(std::vector<Phase> a, const std::vector<Phase>& b, double sign) {
    for (const Phase& phase : b) {
        const auto like = std::ranges::find(a, phase.id, &Phase::id);
        if (like == a.end()) {
            a.push_back({phase.id, sign * phase.factor, phase.argument});
        } else {
            like->factor += sign * phase.factor;
        }
    }
    return a;
}

Box total(const std::vector<Phase>& phases, Box rest) {
    for (const Phase& phase : phases) rest = rest + box_of(phase);
    return rest;
}

/// Arb is of use on a small box only.
std::optional<ComplexBall> ball_of(const Box& z) {
    if (!(z.radius() < std::min(0.25, std::abs(z.middle()) / 16))) return std::nullopt;
    const auto part = [](Interval x) {
        return hull(ComplexBall(Complex(x.low)).real(), ComplexBall(Complex(x.high)).real());
    };
    return ComplexBall(part(z.real), part(z.imag)).with_precision(128);
}

Box box_of(const ComplexBall& z) {
    constexpr double widest = 1000;
    if (!(z.log2_upper() < widest)) return Box::whole();
    const double radius = std::exp2(std::max(z.log2_radius(), -widest));
    return Box::around(z.to_complex()) + Box{{-radius, radius}, {-radius, radius}};
}

Enclosure hyperbolic(Phase z, double sign) {
    const Box w = box_of(z);
    const Interval odd = sinh(w.real);
    const Interval even = cosh(w.real);
    const Box value = {(sign > 0 ? even : odd) * cos(w.imag), (sign > 0 ? odd : even) * sin(w.imag)};
    const Enclosure rising(z, Box::around(-std::numbers::ln2));
    z.factor = -z.factor;
    const Enclosure falling(z, Box::around({-std::numbers::ln2, sign > 0 ? 0 : pi}));
    return sum(std::array{rising, falling}).within(value);
}

}  // namespace

Enclosure::Enclosure(const Phase& phase, const Box& rest) : Enclosure(Box::whole(), {phase}, rest) {}

Enclosure::Enclosure(const Box& value, std::vector<Phase> phases, const Box& rest)
    : phases_(std::move(phases)), rest_(rest) {
    value_ = intersection(value, exp(logarithm()));
}

Box Enclosure::logarithm() const {
    return total(phases_, rest_);
}

bool Enclosure::may_vanish() const {
    return value_.contains_zero() && std::isinf(rest_.real.low);
}

std::optional<Box> Enclosure::principal_log() const {
    std::optional<Box> found;
    if (!value_.touches_cut()) found = log(value_);
    Box other = logarithm();
    if (may_vanish() || !(other.imag.width() < 2 * pi)) return found;
    other.imag = other.imag + Interval::around(-2 * pi * std::round(other.imag.middle() / (2 * pi)));
    if (abs(other.imag).high >= pi) return found;
    return found ? intersection(*found, other) : other;
}

Enclosure Enclosure::within(const Box& value) const {
    const Enclosure plain(intersection(value_, value));
    const auto spread = [](const Enclosure& e) { return e.rest_.real.width() + e.rest_.imag.width(); };
    if (spread(plain) < spread(*this) || (may_vanish() && !plain.may_vanish())) return plain;
    return {plain.value_, phases_, rest_};
}

Enclosure operator*(const Enclosure& a, const Enclosure& b) {
    return {a.value_ * b.value_, combined(a.phases_, b.phases_, 1), a.rest_ + b.rest_};
}

Enclosure pow(const Enclosure& base, double exponent) {
    return {exponent == 2 ? base.value_ * base.value_ : Box::whole(), combined({}, base.phases_, exponent),
            Box::exactly(exponent) * base.rest_};
}

Enclosure sum(std::span<const Enclosure> terms) {
    // The term that is certainly largest is taken out, and leaves 1 plus quotients.
    const auto leader =
        std::ranges::max_element(terms, {}, [](const Enclosure& term) { return term.logarithm().real.low; });
    Box value;
    Box quotients = Box::exactly(1);
    for (auto term = terms.begin(); term != terms.end(); ++term) {
        value = value + term->value_;
        if (term == leader) continue;
        quotients = quotients + exp(total(combined(term->phases_, leader->phases_, -1), term->rest_ - leader->rest_));
    }
    return Enclosure(value, leader->phases_, leader->rest_ + log(quotients)).within(value);
}

Enclosure exponential(const Box& z) {
    return {Phase{.factor = 0, .argument = {}}, z};
}

Enclosure exponential_function(Function function, Phase z) {
    if (function == Function::exp) return {z, {}};
    if (function == Function::sin || function == Function::cos) z.factor *= Complex(0, 1);
    const Enclosure result = hyperbolic(z, function == Function::cos || function == Function::cosh ? 1 : -1);
    return function == Function::sin ? result * Box::exactly({0, -1}) : result;
}

Enclosure special_function(Function function, const Box& z) {
    const std::optional<ComplexBall> ball = ball_of(z);
    const Box value = ball ? box_of(formula::call(function, *ball)) : Box::whole();
    if (function == Function::gamma) return exponential({some_size, Interval::whole()}).within(value);
    if (z.real.low < 0) return value;
    // In the right half plane exp(z^2) erfc(z) has a positive real part, and a modulus of 1/(2 + 2|z|) to 1.
    const Box scaled{{-std::log(2 + 4 * (std::abs(z.middle()) + z.radius())), 0},
                     Interval{-pi, pi} * Interval::around(0.5)};
    const Enclosure complement = exponential(scaled - z * z);
    if (function == Function::erfc) return complement.within(value);
    return sum(std::array{Enclosure(Box::exactly(1)), complement * Box::exactly(-1)}).within(value);
}

Enclosure enclose_besselk(const Box& order, Phase z) {
    const Box w = box_of(z);
    const std::optional<ComplexBall> ball = ball_of(w);
    Box value = Box::whole();
    if (ball && order.radius() < 1e-9) {
        ComplexBall exact_order(order.middle(), 128);
        exact_order.widen(ComplexBall(Complex(order.radius())).real());
        value = box_of(besselk(exact_order, *ball));
    }
    if (w.real.low <= 0 || order.imag.low != 0 || order.imag.high != 0) return value;
    // Here K has no zero. It is exp(-z)/sqrt(z) times a positive mean of (1 + u/z)^(|order| - 1/2) over u > 0.
    const Interval angle = log(w).imag;
    const Interval from_zero{std::min(angle.low, 0.0), std::max(angle.high, 0.0)};
    const Interval turn = -(from_zero * (abs(order.real) + Interval{-0.5, -0.5}));
    z.factor = -z.factor;
    return Enclosure(z, {some_size, turn.width() < pi ? turn + angle * Interval{-0.5, -0.5} : Interval::whole()})
        .within(value);
}

}  // namespace ttr::symbol
