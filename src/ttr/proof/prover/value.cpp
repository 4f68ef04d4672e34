#include "ttr/proof/prover/value.hpp"

#include <algorithm>

#include "ttr/proof/prover/factor.hpp"
#include "ttr/proof/prover/nonzero.hpp"
#include "ttr/proof/prover/zero_test.hpp"

namespace ttr::proof::symbolic {
namespace {

/// The highest degree to which a binomial coefficient is multiplied out.
constexpr long max_expanded = 64;

long to_exponent(const Rational& size) {
    const auto fitting = size.to_long();
    if (!fitting) throw TooExpensive("a power is too high");
    return *fitting;
}

Value repeated_product(Value base, long exponent) {
    Value product = constant(1);
    for (; exponent > 0; exponent /= 2) {
        if (exponent % 2 == 1) product = product * base;
        if (exponent > 1) base = base * base;
    }
    return product;
}

/// For a base that is known not to vanish.
Value constant_power(const Combination& base, const Rational& exponent) {
    const long size = to_exponent(abs(exponent));
    if (exponent >= 0) return repeated_product(base, size);
    const auto polynomial = base.to_polynomial();
    if (polynomial && polynomial->is_constant())
        return repeated_product(constant(1 / polynomial->constant_term()), size);
    return {1, {{base, size}}};
}

Factorization nonzero_factors(const Cell& cell, const Combination& sum) {
    Factorization found = factor(sum);
    for (const auto& [base, multiplicity] : found.multiplicities) require_nonzero(cell, base);
    return found;
}

Monomial monomial_power(const Combination& base, const Poly& exponent) {
    return {.powers = {{std::make_shared<const Combination>(base), exponent}}};
}

/// By primes, so that 4^k meets 2^k.
Monomial rational_power(const Rational& base, const Poly& exponent) {
    Monomial product{.turn = base < 0 ? exponent : 0};
    for (const auto& [part, sign] : {std::pair(abs(base.numerator()), 1L), std::pair(base.denominator(), -1L)}) {
        for (const auto& [prime, multiplicity] :
             quick_prime_factors(part).value_or(std::vector<PrimePower>{{part, 1}})) {
            product = product * monomial_power(Poly(prime), exponent * (sign * multiplicity));
        }
    }
    return product;
}

Value constant_binomial(const Rational& top, Rational bottom) {
    if (top >= 0) bottom = std::min(bottom, top - bottom);
    if (bottom < 0) return {};
    const long size = to_exponent(bottom);
    require_affordable_bits(static_cast<double>(size) * static_cast<double>(top.bits() + bottom.bits()));
    return constant(ttr::binomial(top, size));
}

std::optional<long> small_constant(const Poly& value) {
    if (!value.is_constant() || abs(value.constant_term()) > max_expanded) return std::nullopt;
    return value.constant_term().to_long();
}

}  // namespace

Value value_of(const Cell& cell, Monomial monomial) {
    auto [turn, angle] = divide(monomial.angle, cell.q());
    monomial.turn += turn;
    monomial.angle = std::move(angle);
    Value rest = constant(1);
    for (auto& [base, exponent] : monomial.powers) {
        const Rational whole = ttr::floor(exponent.constant_term());
        exponent -= whole;
        if (!whole.is_zero()) rest = rest * constant_power(*base, whole);
    }
    std::erase_if(monomial.powers, [](const Power& power) { return power.exponent.is_zero(); });
    for (const auto& [top, bottom] : std::exchange(monomial.binomials, {})) rest = rest * binomial(cell, top, bottom);
    return Value(Combination(1, std::move(monomial))) * rest;
}

Value substitute(const Cell& cell, const Combination& sum, const Substitution& substitution) {
    // Many terms have the same powers and binomials, which are the dear part.
    std::map<Monomial, Combination> groups;
    for (const auto& [monomial, coefficient] : sum) {
        Monomial waves = monomial.mapped(substitution);
        Monomial rest{.powers = std::exchange(waves.powers, {}), .binomials = std::exchange(waves.binomials, {})};
        groups[std::move(rest)] += value_of(cell, std::move(waves)).numerator() * substitution(coefficient);
    }
    Value result;
    for (const auto& [rest, waves] : groups) {
        const Value factor = value_of(cell, rest);
        if (factor.numerator().size() > 0) result += Value(waves) * factor;
    }
    return result;
}

Value with_roots_reduced(const Cell& cell, const Value& value) {
    const auto has_whole_part = [](const Power& power) {
        return !ttr::floor(power.exponent.constant_term()).is_zero();
    };
    const auto needs_it = [&](const auto& term) { return std::ranges::any_of(term.first.powers, has_whole_part); };
    if (std::ranges::none_of(value.numerator(), needs_it)) return value;
    Value sum;
    for (const auto& [monomial, coefficient] : value.numerator()) {
        Monomial rest = monomial;
        const Value powers = value_of(cell, {.powers = std::exchange(rest.powers, {})});
        sum += powers * Combination(coefficient, std::move(rest));
    }
    return sum * Value(1, value.denominator());
}

Value cancelled(const Value& value) {
    Combination numerator = value.numerator();
    std::vector<Value::Factor> denominator = value.denominator();
    for (auto& [base, multiplicity] : denominator) {
        const std::optional<Poly> divisor = base.to_polynomial();
        for (; divisor && multiplicity > 0 && numerator.size() > 0; --multiplicity) {
            Combination quotient =
                numerator.with_coefficients([&](const Poly& own) { return own.divided_by(*divisor).value_or(0); });
            if (quotient.size() != numerator.size()) break;
            numerator = std::move(quotient);
        }
    }
    std::erase_if(denominator,
                  [&](const Value::Factor& part) { return part.multiplicity == 0 || numerator.size() == 0; });
    return {std::move(numerator), std::move(denominator)};
}

std::optional<Poly> to_polynomial(const Value& value) {
    const Value lowest = cancelled(value);
    return lowest.denominator().empty() ? lowest.numerator().to_polynomial() : std::nullopt;
}

bool is_zero(const Value& value) {
    return is_zero(value.numerator());
}

Value inverse(const Cell& cell, const Value& value) {
    const auto [scale, unit, multiplicities] = nonzero_factors(cell, value.numerator());
    std::vector<Value::Factor> below;
    below.reserve(multiplicities.size());
    for (const auto& [base, multiplicity] : multiplicities) below.push_back({base, multiplicity});
    Value above = Combination(1 / scale, pow(unit, -1));
    for (const auto& [base, multiplicity] : value.denominator()) {
        long shared = 0;
        if (const auto same = std::ranges::find(below, base, &Value::Factor::base); same != below.end()) {
            shared = std::min(multiplicity, same->multiplicity);
            if ((same->multiplicity -= shared) == 0) below.erase(same);
        }
        above = above * repeated_product(base, multiplicity - shared);
    }
    return {above.numerator(), std::move(below)};
}

Value power(const Cell& cell, const Value& base, const Poly& exponent) {
    if (const auto small = small_constant(exponent)) {
        return repeated_product(*small < 0 ? inverse(cell, base) : base, std::abs(*small));
    }
    if (is_zero(base)) return {};
    auto [scale, unit, multiplicities] = nonzero_factors(cell, base.numerator());
    for (const auto& [below, multiplicity] : base.denominator()) multiplicities[below] -= multiplicity;
    Monomial product = rational_power(scale, exponent) * pow(unit, exponent);
    for (const auto& [part, multiplicity] : multiplicities) {
        if (multiplicity == 0) continue;
        if (part.uses_an_index())
            throw Unsupported("the base of a power of high or varying degree depends on an index");
        product = product * monomial_power(part, exponent * multiplicity);
    }
    return value_of(cell, std::move(product));
}

Value binomial(const Cell& cell, const Poly& top, const Poly& bottom) {
    if (const auto degree = small_constant(bottom)) return constant(ttr::binomial(top, *degree));
    if (top.is_constant() && bottom.is_constant())
        return constant_binomial(top.constant_term(), bottom.constant_term());
    const Poly mirror = top - bottom;
    // With a constant among the three, the cases are few enough to split into.
    const bool may_split = top.is_constant() || bottom.is_constant() || mirror.is_constant();
    const auto is_nonnegative = [&](const Poly& value) {
        return may_split ? cell.is_nonnegative(value) : cell.is_surely_nonnegative(value);
    };
    if (is_nonnegative(-bottom - 1)) return {};
    if (!is_nonnegative(top)) return Combination(1, {.binomials = {{top, bottom}}});
    if (is_nonnegative(-mirror - 1)) return {};
    if (const auto degree = small_constant(mirror)) return constant(ttr::binomial(top, *degree));
    const int innermost = std::max(top.last_variable(), 0);
    const bool prefers_mirror = std::pair(mirror.uses(innermost), mirror) < std::pair(bottom.uses(innermost), bottom);
    return Combination(1, {.binomials = {{top, prefers_mirror ? mirror : bottom}}});
}

}  // namespace ttr::proof::symbolic
