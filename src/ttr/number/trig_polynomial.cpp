#include "ttr/number/trig_polynomial.hpp"

#include <algorithm>

#include "ttr/number/work_limit.hpp"

namespace ttr {

TrigPolynomial TrigPolynomial::pi() {
    TrigPolynomial result;
    result.add({1, 0, 0, false}, 1);
    return result;
}

TrigPolynomial TrigPolynomial::t() {
    TrigPolynomial result;
    result.add({0, 1, 0, false}, 1);
    return result;
}

TrigPolynomial TrigPolynomial::cos(const Rational& frequency) {
    TrigPolynomial result;
    result.add({0, 0, frequency, false}, 1);
    return result;
}

TrigPolynomial TrigPolynomial::sin(const Rational& frequency) {
    TrigPolynomial result;
    result.add({0, 0, frequency, true}, 1);
    return result;
}

void TrigPolynomial::add(Monomial monomial, Surd coefficient) {
    if (monomial.is_sine && monomial.frequency.is_zero()) return;
    if (monomial.frequency.sign() < 0) {
        monomial.frequency = -monomial.frequency;
        if (monomial.is_sine) coefficient = -coefficient;
    }
    auto term = terms_.lower_bound(monomial);
    if (term != terms_.end() && term->first == monomial) {
        term->second += coefficient;
    } else {
        term = terms_.emplace_hint(term, std::move(monomial), std::move(coefficient));
    }
    if (term->second.is_zero()) terms_.erase(term);
}

void TrigPolynomial::add_product(const Monomial& a, const Monomial& b, Surd coefficient) {
    constexpr long max_power = 1L << 40;
    Monomial product{a.pi_power + b.pi_power, a.t_power + b.t_power, a.frequency + b.frequency, a.is_sine != b.is_sine};
    if (std::max(product.pi_power, product.t_power) > max_power) throw TooExpensive("a power is too high");
    if (a.frequency.is_zero() || b.frequency.is_zero()) return add(std::move(product), std::move(coefficient));
    const Surd half = coefficient * Rational(1, 2);
    add(product, a.is_sine && b.is_sine ? -half : half);
    product.frequency = a.frequency - b.frequency;
    add(std::move(product), !a.is_sine && b.is_sine ? -half : half);
}

bool TrigPolynomial::depends_on_t() const {
    return std::ranges::any_of(
        terms_, [](const auto& term) { return term.first.t_power != 0 || !term.first.frequency.is_zero(); });
}

std::optional<Rational> TrigPolynomial::to_rational() const {
    if (terms_.empty()) return Rational(0);
    if (terms_.size() == 1 && terms_.begin()->first == Monomial{}) return terms_.begin()->second.to_rational();
    return std::nullopt;
}

std::optional<Surd> TrigPolynomial::to_constant() const {
    if (terms_.empty()) return Surd(0);
    if (terms_.size() == 1 && terms_.begin()->first == Monomial{}) return terms_.begin()->second;
    return std::nullopt;
}

std::optional<TrigPolynomial::Angle> TrigPolynomial::to_angle() const {
    Angle angle;
    for (const auto& [monomial, coefficient] : terms_) {
        const auto rational = coefficient.to_rational();
        if (!rational || monomial.pi_power + monomial.t_power != 1 || !monomial.frequency.is_zero())
            return std::nullopt;
        (monomial.pi_power == 1 ? angle.turn : angle.frequency) = *rational;
    }
    return angle;
}

Ball TrigPolynomial::enclose(const Rational& t, long precision) const {
    Ball sum = Ball::zero(precision);
    for (const auto& [monomial, coefficient] : terms_) {
        TimeLimit::poll();
        const Ball angle(monomial.frequency * t, precision);
        sum += coefficient.enclose(precision) * pow(Ball::pi(precision), monomial.pi_power) *
               pow(Ball(t, precision), monomial.t_power) * (monomial.is_sine ? ttr::sin(angle) : ttr::cos(angle));
    }
    return sum;
}

TrigPolynomial& TrigPolynomial::operator+=(const TrigPolynomial& other) {
    if (this == &other) return *this = *this * 2;
    for (const auto& [monomial, coefficient] : other.terms_) {
        const auto [term, is_new] = terms_.try_emplace(monomial, coefficient);
        if (!is_new && (term->second += coefficient).is_zero()) terms_.erase(term);
    }
    return *this;
}

TrigPolynomial operator-(TrigPolynomial a) {
    for (auto& [monomial, coefficient] : a.terms_) coefficient = -coefficient;
    return a;
}

TrigPolynomial operator*(const TrigPolynomial& a, const TrigPolynomial& b) {
    constexpr std::size_t max_terms = 200'000;
    TrigPolynomial product;
    for (const auto& [left, p] : a.terms_) {
        for (const auto& [right, q] : b.terms_) product.add_product(left, right, p * q);
        if (product.terms_.size() > max_terms) throw TooExpensive("a polynomial in t has too many terms");
    }
    return product;
}

}  // namespace ttr
