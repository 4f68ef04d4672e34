#include "ttr/proof/prover/combination.hpp"

#include <algorithm>

#include "ttr/number/work_limit.hpp"

namespace ttr::proof::symbolic {

bool operator==(const Power& a, const Power& b) {
    return std::is_eq(a <=> b);
}

std::strong_ordering operator<=>(const Power& a, const Power& b) {
    const auto by_base = a.base == b.base ? std::strong_ordering::equal : *a.base <=> *b.base;
    return std::is_eq(by_base) ? a.exponent <=> b.exponent : by_base;
}

bool Monomial::uses(int slot) const {
    using std::ranges::any_of;
    return any_of(exponents, [&](auto exponent) { return (this->*exponent).uses(slot); }) ||
           any_of(powers, [&](const Power& p) { return p.exponent.uses(slot) || p.base->uses(slot); }) ||
           any_of(binomials, [&](const Binomial& b) { return b.top.uses(slot) || b.bottom.uses(slot); }) ||
           any_of(open, [&](const Poly& bound) { return bound.uses(slot); });
}

Monomial Monomial::mapped(const Substitution& substitution) const {
    Monomial result;
    for (const auto exponent : exponents) result.*exponent = substitution(this->*exponent);
    for (const auto& [base, exponent] : powers) {
        if (Poly changed = substitution(exponent); !changed.is_zero())
            result.powers.push_back({base, std::move(changed)});
    }
    for (const auto& [top, bottom] : binomials) result.binomials.push_back({substitution(top), substitution(bottom)});
    std::sort(result.binomials.begin(), result.binomials.end());
    for (const Poly& bound : open) result.open.push_back(substitution(bound));
    return result;
}

Monomial operator*(Monomial a, const Monomial& b) {
    for (const auto exponent : Monomial::exponents) a.*exponent += b.*exponent;
    for (const Power& power : b.powers) {
        const auto same = std::ranges::find_if(a.powers, [&](const Power& own) { return *own.base == *power.base; });
        if (same == a.powers.end()) {
            a.powers.push_back(power);
        } else if ((same->exponent += power.exponent).is_zero()) {
            a.powers.erase(same);
        }
    }
    std::sort(a.powers.begin(), a.powers.end());
    a.binomials.insert(a.binomials.end(), b.binomials.begin(), b.binomials.end());
    std::sort(a.binomials.begin(), a.binomials.end());
    if (!a.open.empty() && !b.open.empty())
        throw Unsupported("it multiplies two binomial sums that have no closed form");
    if (a.open.empty()) a.open = b.open;
    return a;
}

Monomial pow(const Monomial& base, const Poly& exponent) {
    if (!base.is_invertible()) throw std::logic_error("only an invertible monomial has powers");
    return base.mapped([&](const Poly& own) { return own * exponent; });
}

bool Combination::uses(int slot) const {
    return std::ranges::any_of(terms_,
                               [slot](const auto& term) { return term.first.uses(slot) || term.second.uses(slot); });
}

bool Combination::uses_an_index() const {
    for (int index = slot::order + 1; index < Poly::variable_count; ++index) {
        if (uses(index)) return true;
    }
    return false;
}

std::optional<Poly> Combination::to_polynomial() const {
    if (terms_.empty()) return Poly();
    if (size() > 1 || begin()->first != Monomial{}) return std::nullopt;
    return begin()->second;
}

Combination Combination::with_coefficients(const Substitution& substitution) const {
    Combination result;
    for (const auto& [monomial, coefficient] : terms_) {
        Poly changed = substitution(coefficient);
        if (!changed.is_zero()) result.terms_.emplace_hint(result.terms_.end(), monomial, std::move(changed));
    }
    return result;
}

void Combination::add(Poly coefficient, Monomial monomial) {
    if (coefficient.is_zero()) return;
    if (Poly& turn = monomial.turn; !turn.is_zero()) {
        const Rational half_turns = ttr::floor(turn.constant_term());
        if (!turn.is_constant()) turn -= nearest_integral(turn / 2) * 2;
        turn -= half_turns;
        if (mod(half_turns, 2) == 1) coefficient = -std::move(coefficient);
    }
    const auto place = terms_.try_emplace(std::move(monomial)).first;
    if (place->second.is_zero()) {
        place->second = std::move(coefficient);
    } else if ((place->second += coefficient).is_zero()) {
        terms_.erase(place);
    }
}

Combination& Combination::operator+=(const Combination& other) {
    for (const auto& [monomial, coefficient] : other.terms_) {
        const auto [place, is_new] = terms_.try_emplace(monomial, coefficient);
        if (!is_new && (place->second += coefficient).is_zero()) terms_.erase(place);
    }
    return *this;
}

Combination operator-(Combination a) {
    for (auto& term : a.terms_) term.second = -std::move(term.second);
    return a;
}

Combination operator*(const Combination& a, const Combination& b) {
    constexpr long max_products = 500'000;
    if (a.size() * b.size() > max_products) throw TooExpensive("the expanded formula has too many terms");
    if (const auto factor = b.to_polynomial())
        return a.with_coefficients([&](const Poly& own) { return own * *factor; });
    Combination product;
    for (const auto& [left, left_coefficient] : a) {
        for (const auto& [right, right_coefficient] : b)
            product.add(left_coefficient * right_coefficient, left * right);
    }
    return product;
}

Poly nearest_integral(const Poly& value) {
    std::vector<Poly::Term> terms = value.terms();
    for (Poly::Term& term : terms) term.coefficient = term.degree() == 0 ? 0 : ceil(term.coefficient - Rational(1, 2));
    return Poly(terms);
}

}  // namespace ttr::proof::symbolic
