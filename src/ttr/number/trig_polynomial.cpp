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

TrigPolynomial TrigPolynomial::exp(TrigPolynomial exponent) {
    if (exponent.is_zero()) return 1;
    TrigPolynomial result;
    result.add({0, 0, 0, false, {std::make_shared<const TrigPolynomial>(std::move(exponent))}}, 1);
    return result;
}

std::strong_ordering TrigPolynomial::Exponent::compare(const Exponent& other) const {
    if (!value || !other.value) return (value != nullptr) <=> (other.value != nullptr);
    const auto by_term = [](const auto& a, const auto& b) {
        if (const auto by_monomial = a.first <=> b.first; std::is_neq(by_monomial)) return by_monomial;
        const auto p = a.second.to_rational();
        const auto q = b.second.to_rational();
        return p && q ? *p <=> *q : (a.second - b.second).sign() <=> 0;
    };
    return std::lexicographical_compare_three_way(value->terms_.begin(), value->terms_.end(),
                                                  other.value->terms_.begin(), other.value->terms_.end(), by_term);
}

TrigPolynomial::Exponent TrigPolynomial::Exponent::operator+(const Exponent& other) const {
    if (!value || !other.value) return value ? *this : other;
    auto sum = std::make_shared<TrigPolynomial>(*value);
    return {(*sum += *other.value).is_zero() ? nullptr : std::move(sum)};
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
    Monomial product{a.pi_power + b.pi_power, a.t_power + b.t_power, a.frequency + b.frequency, a.is_sine != b.is_sine,
                     a.exponent + b.exponent};
    if (std::max(product.pi_power, product.t_power) > max_power) throw TooExpensive("a power is too high");
    if (a.frequency.is_zero() || b.frequency.is_zero()) return add(std::move(product), std::move(coefficient));
    const Surd half = coefficient * Rational(1, 2);
    add(product, a.is_sine && b.is_sine ? -half : half);
    product.frequency = a.frequency - b.frequency;
    add(std::move(product), !a.is_sine && b.is_sine ? -half : half);
}

bool TrigPolynomial::depends_on_t() const {
    return std::ranges::any_of(terms_, [](const auto& term) {
        const auto& exponent = term.first.exponent.value;
        return term.first.t_power != 0 || !term.first.frequency.is_zero() || (exponent && exponent->depends_on_t());
    });
}

bool TrigPolynomial::has_exponentials() const {
    return std::ranges::any_of(terms_, [](const auto& term) { return term.first.exponent.value != nullptr; });
}

std::optional<int> TrigPolynomial::common_sign() const {
    int common = 0;
    for (const auto& [monomial, coefficient] : terms_) {
        const int sign = coefficient.sign();
        if (monomial.t_power % 2 != 0 || !monomial.frequency.is_zero() || sign == -common) return std::nullopt;
        common = sign;
    }
    return common;
}

std::optional<TrigPolynomial> TrigPolynomial::to_exponent() const {
    if (terms_.size() != 1) return std::nullopt;
    const auto& [monomial, coefficient] = *terms_.begin();
    const bool is_bare = monomial.pi_power == 0 && monomial.t_power == 0 && monomial.frequency.is_zero();
    if (!is_bare || !monomial.exponent.value || coefficient.to_rational() != Rational(1)) return std::nullopt;
    return *monomial.exponent.value;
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

std::optional<TrigPolynomial::Linear> TrigPolynomial::to_linear() const {
    Linear linear;
    for (const auto& [monomial, coefficient] : terms_) {
        const auto rational = coefficient.to_rational();
        const long degree = monomial.pi_power + monomial.t_power;
        if (!rational || degree > 1 || !monomial.frequency.is_zero() || monomial.exponent.value) return std::nullopt;
        (degree == 0 ? linear.offset : (monomial.pi_power == 1 ? linear.turn : linear.frequency)) = *rational;
    }
    return linear;
}

Ball TrigPolynomial::enclose(const Rational& t, long precision) const {
    Ball sum = Ball::zero(precision);
    for (const auto& [monomial, coefficient] : terms_) {
        TimeLimit::poll();
        const Ball angle(monomial.frequency * t, precision);
        Ball size = coefficient.enclose(precision);
        if (monomial.exponent.value) size = size * ttr::exp(monomial.exponent.value->enclose(t, precision));
        sum += size * pow(Ball::pi(precision), monomial.pi_power) * pow(Ball(t, precision), monomial.t_power) *
               (monomial.is_sine ? ttr::sin(angle) : ttr::cos(angle));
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
