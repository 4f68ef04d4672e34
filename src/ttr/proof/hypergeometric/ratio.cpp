#include "ttr/proof/hypergeometric/ratio.hpp"

#include <algorithm>

#include "ttr/number/work_limit.hpp"

namespace ttr::proof::hypergeometric {
namespace {

Poly common_factor(const Poly& a, const Poly& b) {
    const auto is_unit = [](const Poly& value) { return value.is_constant() && !value.is_zero(); };
    return is_unit(a) || is_unit(b) ? Poly(1) : gcd(a, b);
}

}  // namespace

Ratio::Ratio(const Poly& above, const Poly& below) {
    if (below.is_zero()) throw Unjustified("a step divides by zero");
    const Poly common = common_factor(above, below);
    *this = coprime(exact_quotient(above, common), exact_quotient(below, common));
}

Ratio Ratio::coprime(const Poly& above, const Poly& below) {
    if (below == 1 || above.is_zero()) return above;
    const Rational leading = below.terms().front().coefficient;
    Ratio result(above / leading);
    result.below_ = below / leading;
    return result;
}

std::optional<Rational> Ratio::to_rational() const {
    if (!is_polynomial() || !above_.is_constant()) return std::nullopt;
    return above_.constant_term();
}

int Ratio::last_variable() const {
    return std::max(above_.last_variable(), below_.last_variable());
}

Ratio Ratio::substitute(int slot, const Poly& value) const {
    if (!uses(slot)) return *this;
    return {above_.substitute(slot, value), below_.substitute(slot, value)};
}

Ratio Ratio::inverse() const {
    if (is_zero()) throw Unjustified("a step divides by zero");
    return coprime(below_, above_);
}

Ratio operator+(const Ratio& a, const Ratio& b) {
    if (a.is_zero() || b.is_zero()) return a.is_zero() ? b : a;
    const Poly common = common_factor(a.below_, b.below_);
    const Poly only_a = exact_quotient(a.below_, common);
    const Poly only_b = exact_quotient(b.below_, common);
    const Poly above = a.above_ * only_b + b.above_ * only_a;
    const Poly cancelled = common_factor(above, common);
    return Ratio::coprime(exact_quotient(above, cancelled), only_a * exact_quotient(b.below_, cancelled));
}

Ratio operator-(Ratio a) {
    a.above_ = -std::move(a.above_);
    return a;
}

Ratio operator*(const Ratio& a, const Ratio& b) {
    const Poly first = common_factor(a.above_, b.below_);
    const Poly second = common_factor(b.above_, a.below_);
    return Ratio::coprime(exact_quotient(a.above_, first) * exact_quotient(b.above_, second),
                          exact_quotient(a.below_, second) * exact_quotient(b.below_, first));
}

Ratio pow(const Ratio& base, const Rational& exponent) {
    constexpr long max_degree = 200;
    constexpr long max_exponent = 100'000;
    if (exponent.is_zero() || base == 1) return 1;
    if (exponent == 1) return base;
    if (base == -1) return mod(exponent, 2).is_zero() ? 1 : -1;
    if (exponent.sign() < 0) return pow(base.inverse(), -exponent);
    const auto number = base.to_rational();
    const auto count = small_integer(exponent, number ? max_exponent : max_degree);
    if (!count) throw TooExpensive("a power is too high");
    if (number) {
        require_affordable_bits(static_cast<double>(number->bits()) * static_cast<double>(*count));
        return ttr::pow(*number, *count);
    }
    const Ratio half = pow(base, *count / 2);
    return *count % 2 == 0 ? half * half : half * half * base;
}

Poly exact_quotient(const Poly& dividend, const Poly& divisor) {
    return divisor == 1 ? dividend : dividend.divided_by(divisor).value();
}

Poly lcm(const Poly& a, const Poly& b) {
    return a * exact_quotient(b, common_factor(a, b));
}

Poly shifted(const Poly& value, int slot, long by) {
    return by == 0 ? value : value.substitute(slot, Poly::variable(slot) + by);
}

bool has_integers_only(const Poly& value) {
    for (int constant = 0; constant < slot::factor; ++constant) {
        if (value.uses(constant)) return false;
    }
    return true;
}

bool is_linear(const Poly& value) {
    return has_integers_only(value) &&
           std::ranges::all_of(value.terms(), [](const Poly::Term& term) { return term.degree() <= 1; });
}

std::optional<long> small_integer(const Poly& value, long limit) {
    if (!value.is_constant() || abs(value.constant_term()) > limit) return std::nullopt;
    return value.constant_term().to_long();
}

}  // namespace ttr::proof::hypergeometric
