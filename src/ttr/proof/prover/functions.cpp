#include "ttr/proof/prover/functions.hpp"

namespace ttr::proof::symbolic {
namespace {

Value half_sum(const Cell& cell, const Monomial& wave, long sign) {
    return (value_of(cell, wave) + constant(sign) * value_of(cell, pow(wave, -1))) * constant(Rational(1, 2));
}

/// e^(i angle)
Monomial wave_of(const Value& angle) {
    if (const std::optional<Poly> polynomial = to_polynomial(angle)) {
        const Poly in_x = polynomial->coefficient(slot::x, 1).coefficient(slot::t, 0);
        const Poly in_t = polynomial->coefficient(slot::t, 1).coefficient(slot::x, 0);
        if (*polynomial == in_x * Poly::variable(slot::x) + in_t * Poly::variable(slot::t)) {
            return {.angle = in_x, .frequency = in_t};
        }
    }
    throw Unsupported("an angle is not a polynomial in J and the indices times x, pi or t");
}

/// The m with point = (m + 1/m)/2.
std::optional<Monomial> joukowski_preimage(const Cell& cell, const Value& point) {
    std::vector<Monomial> candidates{{.growth = 1}, {.turn = Rational(1, 2)}, {.turn = Rational(1, 3)}};
    if (point.numerator().size() > 0 && point.numerator().begin()->first.is_invertible()) {
        candidates.push_back(point.numerator().begin()->first);
    }
    for (const Monomial& candidate : candidates) {
        const Value image = half_sum(cell, candidate, 1);
        if (is_zero(point - image)) return candidate;
        if (is_zero(point + image)) return candidate * Monomial{.turn = 1};
    }
    return std::nullopt;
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

}  // namespace

Value cosine(const Cell& cell, const Value& angle) {
    return half_sum(cell, wave_of(angle), 1);
}

Value sine(const Cell& cell, const Value& angle) {
    return half_sum(cell, wave_of(angle) * Monomial{.turn = Rational(-1, 2)}, 1);
}

ChebyshevPair chebyshev(const Cell& cell, const Poly& degree, const Value& point) {
    constexpr long max_recurrence = 40;
    if (degree.is_constant() && abs(degree.constant_term()) <= max_recurrence) {
        return by_recurrence(degree.constant_term().to_long().value_or(0), point);
    }
    const Value count = constant(degree + 1);
    if (is_zero(point * point - constant(1))) {
        const Value U = count * power(cell, point, degree);
        return {U, U * point * constant(degree * (degree + 2) / 3)};
    }
    const std::optional<Monomial> m = joukowski_preimage(cell, point);
    if (!m) throw Unsupported("U has a varying degree at a point that is neither t nor a sine or cosine");
    const Monomial raised = pow(*m, degree + 1);
    const Value cosecant = inverse(cell, half_sum(cell, *m, -1));
    const Value U = half_sum(cell, raised, -1) * cosecant;
    return {U, (count * half_sum(cell, raised, 1) - half_sum(cell, *m, 1) * U) * cosecant * cosecant};
}

Value square_root(const Rational& radicand) {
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

}  // namespace ttr::proof::symbolic
