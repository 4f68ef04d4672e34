// Where a polynomial has no zero. Nothing here relies on a factor being irreducible.
#include <algorithm>
#include <array>

#include "ttr/proof/hypergeometric/region.hpp"

namespace ttr::proof::hypergeometric {
namespace {

/// Its coefficients as a polynomial in t, or else in pi. It is zero only where all of them are. Empty if it has
/// neither.
std::vector<Poly> independent_parts(const Poly& value) {
    const int slot = value.uses(slot::t) ? slot::t : slot::pi;
    std::vector<Poly> parts;
    for (long power = value.degree(slot); power >= 0 && value.uses(slot); --power) {
        if (Poly part = value.coefficient(slot, power); !part.is_zero()) parts.push_back(std::move(part));
    }
    return parts;
}

/// For integer coefficients and one variable.
bool has_zero_modulo(const std::vector<Poly::Term>& terms, long modulus) {
    std::vector<long> residues(terms.front().degree() + 1);
    for (const Poly::Term& term : terms) residues[term.degree()] = mod(term.coefficient, modulus).to_long().value();
    for (long point = 0; point < modulus; ++point) {
        long value = 0;
        for (std::size_t k = residues.size(); k-- > 0;) value = (value * point + residues[k]) % modulus;
        if (value == 0) return true;
    }
    return false;
}

}  // namespace

bool has_no_integer_zero(const Poly& value) {
    constexpr long max_degree = 1000;
    constexpr long max_modulus = 300;
    if (value.is_constant()) return !value.is_zero();
    // A root may be a function of t, and cancel it.
    if (value.uses(slot::root) || value.uses(slot::root + 1)) return false;
    if (const auto parts = independent_parts(value); !parts.empty()) {
        return std::ranges::any_of(parts, has_no_integer_zero);
    }
    const Rational constant = value.constant_term();
    if (!(constant / (value - constant).content()).is_integer()) return true;
    const int slot = value.last_variable();
    const long degree = value.degree(slot);
    const auto terms = (value / value.content()).terms();
    const auto has_others = [slot](const Poly::Term& term) { return term.degree() != term.exponents.at(slot); };
    if (degree == 1 || degree > max_degree || std::ranges::any_of(terms, has_others)) return false;
    for (long modulus = 2; modulus <= max_modulus; ++modulus) {
        if (!has_zero_modulo(terms, modulus)) return true;
    }
    return false;
}

bool Region::is_nonzero(const Poly& value) {
    // The product of its conjugates has no roots in it, and is zero wherever it is.
    Poly norm = value;
    for (int slot = slot::root; slot < slot::factor; ++slot) {
        if (!norm.uses(slot)) continue;
        const Poly& square = squares_.at(slot - slot::root);
        std::array<Poly, 2> parts;
        for (long power = norm.degree(slot); power >= 0; --power) {
            parts.at(power % 2) = parts.at(power % 2) * square + norm.coefficient(slot, power);
        }
        norm = parts[0] * parts[0] - parts[1] * parts[1] * square;
    }
    for (int slot = norm.last_variable(); slot >= slot::order; --slot) {
        if (last(slot) == first(slot)) norm = norm.substitute(slot, first(slot));
    }
    if (norm.last_variable() < slot::order) return !norm.is_zero();
    if (has_no_integer_zero(norm)) return true;
    auto known = factors_.find(norm);
    if (known == factors_.end()) known = factors_.emplace(norm, norm.factor()).first;
    return std::ranges::all_of(known->second.powers, [&](const auto& power) { return is_factor_nonzero(power.first); });
}

bool Region::is_factor_nonzero(const Poly& factor) {
    if (has_no_integer_zero(factor)) return true;
    if (const auto parts = independent_parts(factor); !parts.empty()) {
        return std::ranges::any_of(parts, [&](const Poly& part) { return is_nonzero(part); });
    }
    if (!is_linear(factor)) return is_positive(factor, false) || is_positive(-factor, false);
    const Poly whole = factor / factor.content();
    return is_nonnegative(whole - 1) || is_nonnegative(-whole - 1);
}

/// By the signs of its coefficients in Bernstein's basis for each range, or in powers of v - first if that has no end.
bool Region::is_positive(const Poly& value, bool may_be_zero) const {
    if (value.is_constant()) return value.constant_term().sign() >= (may_be_zero ? 0 : 1);
    const int slot = value.last_variable();
    const long degree = value.degree(slot);
    const Poly s = Poly::variable(slot);
    const std::optional<Poly>& end = last(slot);
    // The variable is above/below, for an s from 0 to infinity.
    const Poly above = first(slot) + s * end.value_or(1);
    const Poly below = end ? s + 1 : Poly(1);
    Poly mapped;
    Poly scale = 1;
    for (long power = degree; power >= 0; --power) {
        mapped = mapped * above + value.coefficient(slot, power) * scale;
        scale = scale * below;
    }
    for (long power = 0; power <= degree; ++power) {
        const bool is_end = power == 0 || (end && power == degree);
        if (!is_positive(mapped.coefficient(slot, power), may_be_zero || !is_end)) return false;
    }
    return true;
}

}  // namespace ttr::proof::hypergeometric
