#include "ttr/proof/hypergeometric/functions.hpp"

#include <algorithm>
#include <array>

#include "ttr/number/work_limit.hpp"

namespace ttr::proof::hypergeometric {
namespace {

/// Up to here, a power or a binomial with a constant exponent or bottom is multiplied out.
constexpr long max_expansion = 40;

/// The product of the rule over first..last.
Term quotient_of_factorials(const Poly& rule, const Poly& first, const Poly& last) {
    Term term;
    term.multiply({rule, last, 1});
    term.multiply({rule, first - 1, -1});
    return term;
}

/// The product of the integers first..last.
Value consecutive(Region& region, const Poly& first, const Poly& last) {
    const Poly z = Poly::variable(slot::factor);
    if (region.is_nonnegative(first - 1)) return quotient_of_factorials(z, first, last);
    if (region.is_nonnegative(last)) return {};
    Term term = quotient_of_factorials(z, -last, -first);
    term.multiply(-1, last - first + 1);
    return term;
}

/// For a factor that is one of a factorisation.
Value simple_product(Region& region, const Poly& factor, const Poly& first, const Poly& last) {
    const Poly z = Poly::variable(slot::factor);
    const long degree = factor.degree(slot::factor);
    const Poly count = last - first + 1;
    if (degree == 0) return power(region, Ratio(factor), count);
    // The factor is scale*rule(z + shift). Rules that differ by a shift become the same.
    const Poly leading = factor.coefficient(slot::factor, degree);
    const Rational scale = leading.terms().front().coefficient;
    const Ratio centre(factor.coefficient(slot::factor, degree - 1), leading * degree);
    Poly shift = centre.is_polynomial() ? centre.above() : Poly();
    for (int constant = 0; constant < slot::factor; ++constant) shift = shift.coefficient(constant, 0);
    if (!is_linear(shift)) throw Unjustified("a product is not hypergeometric");
    shift = floor(shift);
    const Poly rule = factor.substitute(slot::factor, z - shift) / scale;
    const Value scaling = power(region, Ratio(scale), count);
    if (rule == z) return scaling * consecutive(region, first + shift, last + shift);
    if (rule.last_variable() > slot::factor || !has_no_integer_zero(rule)) {
        throw Unjustified("a product is not hypergeometric");
    }
    return scaling * quotient_of_factorials(rule, first + shift, last + shift);
}

Value polynomial_product(Region& region, const Poly& factor, const Poly& first, const Poly& last) {
    if (factor.is_zero()) return power(region, {}, last - first + 1);
    const auto [constant, powers] = factor.factor();
    Value result = power(region, Ratio(constant), last - first + 1);
    for (const auto& [base, multiplicity] : powers) {
        result = result * power(region, simple_product(region, base, first, last), multiplicity);
    }
    return result;
}

}  // namespace

Value reciprocal(Region& region, const Value& value) {
    if (value.terms().size() > 1) throw Unjustified("it divides by a sum of unlike terms");
    if (value.is_zero() || !region.is_nonzero(value.terms().front().coefficient.above())) {
        throw Unjustified("a divisor may be zero");
    }
    return value.terms().front().inverse();
}

Value power(Region& region, const Value& base, const Poly& exponent) {
    if (const auto count = small_integer(exponent, max_expansion)) {
        const Value factor = *count < 0 ? reciprocal(region, base) : base;
        Value result = Ratio(1);
        for (long k = 0; k < std::max(*count, -*count); ++k) result = result * factor;
        return result;
    }
    const std::optional<Ratio> constant = base.to_ratio();
    if (!constant || constant->last_variable() >= slot::factor) {
        throw Unjustified("a base with J or an index has an exponent that is high or varies");
    }
    if (!is_linear(exponent)) {
        if (*constant != -1) throw Unjustified("an exponent is not linear in J and the indices");
        return pow(*constant, (exponent - floor(exponent / 2) * 2).constant_term());
    }
    if (constant->is_zero()) {
        if (region.is_nonnegative(exponent - 1)) return {};
        if (region.is_nonnegative(exponent)) return Ratio(1);
    }
    if (!region.is_nonzero(constant->above())) throw Unjustified("a divisor may be zero");
    Term term;
    term.multiply(*constant, exponent);
    return term;
}

Value product(Region& region, const Ratio& factor, const Poly& first, const Poly& last) {
    if (!is_linear(first) || !is_linear(last)) throw Unjustified("an argument is not linear in J and the indices");
    return polynomial_product(region, factor.above(), first, last) *
           reciprocal(region, polynomial_product(region, factor.below(), first, last));
}

Value factorial(Region& region, const Poly& top, long step) {
    const Poly count = floor((top + (step - 1)) / step);
    return product(region, (Poly::variable(slot::factor) - count) * step + top, 1, count);
}

Value binomial(Region& region, const Value& top, const Poly& bottom) {
    if (!region.is_nonnegative(bottom)) return {};
    if (const auto count = small_integer(bottom, max_expansion)) {
        Value result = Ratio(1);
        for (long k = 0; k < *count; ++k) result = result * (top - Ratio(k)) * Ratio(Rational(1, k + 1));
        return result;
    }
    const std::optional<Ratio> upper = top.to_ratio();
    if (!upper) throw Unjustified("a binomial coefficient is not hypergeometric");
    const Poly z = Poly::variable(slot::factor);
    return product(region, *upper + (z - bottom), 1, bottom) * reciprocal(region, product(region, z, 1, bottom));
}

Ratio square_root(Region& region, const Rational& square) {
    return region.root_of(square.numerator() * square.denominator()) / square.denominator();
}

Ratio cos_pi(Region& region, const Poly& turn) {
    const Rational reduced = abs(mod((turn - floor(turn / 2) * 2).constant_term() + 1, 2) - 1);
    const Rational acute = std::min(reduced, 1 - reduced);
    // Of 4 cos^2 = 0, 1, 2, 3 and 4.
    const std::array<Rational, 5> turns{Rational(1, 2), Rational(1, 3), Rational(1, 4), Rational(1, 6), 0};
    const auto* found = std::ranges::find(turns, acute);
    if (found == turns.end()) throw Unjustified("an angle is no multiple of pi/4 or pi/6");
    const Ratio size = square_root(region, Rational(found - turns.begin(), 4));
    return acute == reduced ? size : -size;
}

Value chebyshev_u(Region& region, const Poly& degree, const Ratio& point) {
    if (point.last_variable() >= slot::root) throw Unjustified("T or U is taken at a point that varies or has a root");
    if (point == 1 || point == -1) return power(region, point, degree) * Ratio(degree + 1);
    const Ratio root(region.root_of(point.above() * point.above() - point.below() * point.below()), point.below());
    return (power(region, point + root, degree + 1) - power(region, point - root, degree + 1)) *
           reciprocal(region, root * 2);
}

}  // namespace ttr::proof::hypergeometric
