#include "ttr/proof/prover/functions.hpp"

#include <memory>
#include <utility>
#include <vector>

namespace ttr::proof::symbolic {
namespace {

using formula::Function;

constexpr const char* no_polynomial = "an angle or an exponent is not linear in pi and t with polynomial factors";

Value half_sum(const Value& a, const Value& b) {
    return (a + b) * constant(Rational(1, 2));
}

Value half_sum(const Cell& cell, const Monomial& wave, long sign) {
    return half_sum(value_of(cell, wave), constant(sign) * value_of(cell, pow(wave, -1)));
}

/// The cell's scale, for a monomial such as 2^J.
Poly as_scale(Cell& cell, const Monomial& monomial) {
    constexpr long max_slope = 64;
    if (monomial != Monomial{.powers = monomial.powers}) throw Unsupported(no_polynomial);
    Rational product = 1;
    for (const auto& [base, exponent] : monomial.powers) {
        const std::optional<Poly> number = base->to_polynomial();
        const long slope = exponent.coefficient(slot::order, 1).constant_term().to_long().value_or(0);
        if (!number || !number->is_constant() || exponent != Poly::variable(slot::order) * slope ||
            slope < -max_slope || slope > max_slope) {
            throw Unsupported(no_polynomial);
        }
        product *= ttr::pow(number->constant_term(), slope);
    }
    return cell.scale(product);
}

Poly as_exponent(Cell& cell, const Value& argument) {
    const Value lowest = cancelled(argument);
    Poly result;
    for (const auto& [monomial, coefficient] : lowest.numerator()) {
        const bool is_scaled = monomial != Monomial{};
        if (is_scaled && coefficient.uses(slot::x)) throw Unsupported(no_polynomial);
        result += is_scaled ? coefficient * as_scale(cell, monomial) : coefficient;
    }
    if (lowest.denominator().empty()) return result;
    // A larger q clears a denominator from the multiple of pi, but from nothing else.
    const std::optional<Poly> below = lowest.denominator().front().base.to_polynomial();
    if (below && is_in_order_alone(*below) && result.coefficient(slot::x, 0).divided_by(*below)) {
        throw NewDenominator{*below};
    }
    throw Unsupported(no_polynomial);
}

/// e^(i angle)
Monomial rotation(const Poly& angle) {
    const Poly in_x = angle.coefficient(slot::x, 1).coefficient(slot::t, 0);
    const Poly in_t = angle.coefficient(slot::t, 1).coefficient(slot::x, 0);
    if (angle != in_x * Poly::variable(slot::x) + in_t * Poly::variable(slot::t)) throw Unsupported(no_polynomial);
    return {.angle = in_x, .frequency = in_t};
}

std::optional<long> low_degree(const Poly& degree) {
    constexpr long max_recurrence = 40;
    if (!degree.is_constant() || abs(degree.constant_term()) > max_recurrence) return std::nullopt;
    return degree.constant_term().to_long();
}

ChebyshevPair by_recurrence(long degree, const Value& point) {
    if (degree < -1) {
        const auto [U, dU] = by_recurrence(-degree - 2, point);
        return {-U, -dU};
    }
    ChebyshevPair before{constant(-1), {}};
    ChebyshevPair current;
    for (long k = -1; k < degree; ++k) {
        ChebyshevPair next{constant(2) * point * current.U - before.U,
                           constant(2) * (current.U + point * current.dU) - before.dU};
        before = std::exchange(current, std::move(next));
    }
    return current;
}

/// Gauss: the sum of e^(2 pi i k^2/p) over k = 0..p-1 is the root of p if p = 1 (mod 4), and of -p if p = 3 (mod 4).
Combination root_of_prime(long p) {
    if (p == 2) return Combination(1, {.turn = Rational(1, 4)}) + Combination(1, {.turn = Rational(-1, 4)});
    Combination sum;
    for (long k = 0; k < p; ++k) sum.add(1, {.turn = Rational(2 * k * k, p) - Rational(p % 4 == 3 ? 1 : 0, 2)});
    return sum;
}

Value root_of_rational(const Rational& radicand) {
    constexpr long largest_prime = 31;
    constexpr const char* too_large = "a square root holds too large a prime";
    if (const auto root = exact_sqrt(radicand)) return constant(*root);
    const auto factors = quick_prime_factors(radicand.numerator() * radicand.denominator());
    if (!factors) throw Unsupported(too_large);
    Combination root = Poly(1 / radicand.denominator());
    for (const auto& [prime, exponent] : *factors) {
        root = root * Poly(ttr::pow(prime, exponent / 2));
        if (exponent % 2 == 0) continue;
        if (prime > largest_prime) throw Unsupported(too_large);
        root = root * root_of_prime(prime.to_long().value_or(0));
    }
    return root;
}

Value required_preimage(const Cell& cell, const Value& point) {
    std::optional<Value> m = joukowski_preimage(cell, point);
    if (!m) throw UnknownPoint();
    return *std::move(m);
}

}  // namespace

Value wave(Cell& cell, Function function, const Value& argument) {
    const Poly exponent = as_exponent(cell, argument);
    if (function == Function::cos) return half_sum(cell, rotation(exponent), 1);
    if (function == Function::sin) return half_sum(cell, rotation(exponent) * Monomial{.turn = Rational(-1, 2)}, 1);
    if (function == Function::exp) return value_of(cell, {.real = exponent});
    return half_sum(cell, {.real = exponent}, function == Function::cosh ? 1 : -1);
}

std::optional<Value> joukowski_preimage(const Cell& cell, const Value& point) {
    const std::optional<Poly> polynomial = to_polynomial(point);
    std::vector<Monomial> candidates;
    if (polynomial && polynomial->uses(slot::t)) {
        candidates = {{.growth = polynomial->degree(slot::t)}};
    } else if (polynomial) {
        candidates = {{}, {.turn = Rational(1, 2)}, {.turn = Rational(1, 3)}};
    } else if (point.numerator().begin()->first.is_invertible()) {
        candidates = {point.numerator().begin()->first};
    }
    for (const Monomial& candidate : candidates) {
        const Value image = half_sum(cell, candidate, 1);
        if (is_zero(point - image)) return value_of(cell, candidate);
        if (is_zero(point + image)) return -value_of(cell, candidate);
    }
    if (!polynomial || !polynomial->is_constant()) return std::nullopt;
    const Rational square = ttr::pow(polynomial->constant_term(), 2) - 1;
    return point + root_of_rational(abs(square)) * Combination(1, {.turn = Rational(square < 0 ? 1 : 0, 2)});
}

ChebyshevPair chebyshev(const Cell& cell, const Poly& degree, const Value& point) {
    if (const auto low = low_degree(degree)) return by_recurrence(*low, point);
    const Value count = constant(degree + 1);
    if (is_zero(point * point - constant(1))) {
        const Value U = count * power(cell, point, degree);
        return {U, U * point * constant(degree * (degree + 2) / 3)};
    }
    const Value m = required_preimage(cell, point);
    const Value back = inverse(cell, m);
    const Value rising = power(cell, m, degree + 1);
    const Value falling = power(cell, m, -degree - 1);
    const Value cosecant = inverse(cell, half_sum(m, -back));
    const Value U = half_sum(rising, -falling) * cosecant;
    return {U, (count * half_sum(rising, falling) - half_sum(m, back) * U) * cosecant * cosecant};
}

Value chebyshev_t(const Cell& cell, const Poly& degree, const Value& point) {
    if (const auto low = low_degree(degree)) {
        return half_sum(by_recurrence(*low, point).U, -by_recurrence(*low - 2, point).U);
    }
    const Value m = required_preimage(cell, point);
    return half_sum(power(cell, m, degree), power(cell, m, -degree));
}

Value square_root(const Cell& cell, const Poly& radicand) {
    if (radicand.is_constant()) return root_of_rational(radicand.constant_term());
    if (!is_in_order_alone(radicand)) throw Unsupported("it has the square root of an index");
    const auto [content, powers] = radicand.factor();
    Value root = root_of_rational(abs(content));
    for (const auto& [base, multiplicity] : powers) {
        const auto positive = std::make_shared<const Combination>(base * cell.sign(base));
        root = root * value_of(cell, {.powers = {{positive, Rational(multiplicity, 2)}}});
    }
    return root;
}

Poly floor(const Cell& cell, const Value& value) {
    const Value lowest = cancelled(value);
    const std::optional<Poly> above = lowest.numerator().to_polynomial();
    const std::optional<Poly> below = lowest.expanded_denominator().to_polynomial();
    if (!above || !below || above->uses(slot::x) || above->uses(slot::t) || !is_in_order_alone(*below)) {
        throw Unsupported("a floor is not that of a polynomial in J and the indices over one in J");
    }
    return floor(cell, *above, *below);
}

}  // namespace ttr::proof::symbolic
