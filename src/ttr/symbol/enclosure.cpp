#include "ttr/symbol/enclosure.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

namespace ttr::symbol {
namespace {

using Complex = std::complex<double>;
using formula::Function;

using std::numbers::pi;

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
    for (const Phase& phase : phases) rest = rest + phase.box();
    return rest;
}

Enclosure hyperbolic(Phase z, double sign) {
    const Box w = z.box();
    const Interval odd = sinh(w.real);
    const Interval even = cosh(w.real);
    const Box value = {(sign > 0 ? even : odd) * cos(w.imag), (sign > 0 ? odd : even) * sin(w.imag)};
    const Enclosure rising(z, Box::around(-std::numbers::ln2));
    z.factor = -z.factor;
    const Enclosure falling(z, Box::around({-std::numbers::ln2, sign > 0 ? 0 : pi}));
    return sum(std::array{rising, falling}).within(value);
}

}  // namespace

Enclosure::Enclosure(const Phase& phase, const Box& rest)
    : Enclosure(Box::whole(), phase.id == 0 ? std::vector<Phase>{} : std::vector{phase},
                phase.id == 0 ? rest + phase.box() : rest) {}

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
    Enclosure plain(intersection(value_, value));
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

}  // namespace ttr::symbol
