#include "ttr/proof/hypergeometric/checker.hpp"

#include <algorithm>

namespace ttr::proof::hypergeometric {
namespace {

void require(bool condition, const char* otherwise) {
    if (!condition) throw Unjustified(otherwise);
}

void require_regular(Region& region, const Sum& sum);

void require_regular(Region& region, const Value& value) {
    for (const Term& term : value.terms()) {
        for (const Factorial& factorial : term.factorials) {
            require(!factorial.is_plain() || region.is_nonnegative(factorial.top),
                    "a recurrence leads to the factorial of a negative number");
        }
        require(region.is_nonzero(term.coefficient.below()), "a certificate or a recurrence may have a pole");
        for (const Sum& sum : term.sums) require_regular(region, sum);
    }
}

void require_regular(Region& region, const Sum& sum) {
    require(region.is_nonnegative(sum.last - sum.first), "a recurrence leads to an empty sum");
    // Even a single point keeps its variable, since a value put in could cancel a pole against a zero.
    region.pieces(sum.first, sum.last, 0, [&](const Poly& index, bool) {
        require_regular(region, Value(sum.term).substitute(sum.index, index));
        return Value();
    });
}

void require_coefficients(Region& region, const std::vector<Poly>& coefficients) {
    const auto is_outer = [&](const Poly& a) {
        return a.last_variable() < region.next_slot() && !a.uses(slot::factor);
    };
    require(!coefficients.empty() && std::ranges::all_of(coefficients, is_outer), "a recurrence depends on its index");
    require(region.is_nonzero(coefficients.back()), "the leading coefficient of a recurrence may be zero");
}

/// Of two bounds that differ by a constant.
const Poly& lower(const Poly& a, const Poly& b) {
    return (a - b).constant_term().sign() < 0 ? a : b;
}

const Poly& higher(const Poly& a, const Poly& b) {
    return (a - b).constant_term().sign() < 0 ? b : a;
}

/// The sum less that of its term over first..last, which differ from its own bounds by constants.
Value edges(const Sum& sum, const Poly& first, const Poly& last) {
    const auto between = [&](const Poly& from, const Poly& before) {
        constexpr long max_terms = 100;
        const auto count = small_integer(before - from, max_terms);
        require(count.has_value(), "a bound grows too fast");
        Value total;
        for (long k = std::min(*count, 0L); k < std::max(*count, 0L); ++k) {
            total += Value(sum.term).substitute(sum.index, from + k);
        }
        return *count < 0 ? -total : total;
    };
    return between(sum.first, first) + between(last + 1, sum.last + 1);
}

/// The term with `by` added to the variable, but with the sums inside it as they were. That is right where the sums
/// that it adds to `needed` are regular.
Value shifted_around_sums(const Term& term, int variable, long by, std::vector<Sum>& needed) {
    Value result = term.without_sums().shifted(variable, by);
    for (const Sum& sum : term.sums) {
        const Sum moved = sum.shifted(variable, by);
        require(moved.term == sum.term, "the term of an inner sum depends on J or on the outer index");
        result = result * (Value(sum) + edges(moved, sum.first, sum.last));
        needed.push_back(moved);
        needed.push_back({sum.index, lower(sum.first, moved.first), higher(sum.last, moved.last), sum.term, sum.name});
    }
    return result;
}

}  // namespace

Value telescope(Region& region, const Sum& sum, int variable, const Certificate& certificate) {
    require_coefficients(region, certificate.coefficients);
    const int slot = region.next_slot();
    const Poly k = Poly::variable(slot);
    const auto opened = [&](const Term& term) { return Value(term).substitute(sum.index, k); };

    // All the sums share the range first..last.
    const Sum furthest = sum.shifted(variable, certificate.order());
    const Poly first = higher(sum.first, furthest.first);
    const Poly last = lower(sum.last, furthest.last);
    require(region.is_nonnegative(last - first), "the sums of a recurrence have no common range");
    Value total;
    Value summand;
    Value remainder;
    std::vector<Sum> needed;
    const Value term = opened(sum.term);
    for (long i = 0; i <= certificate.order(); ++i) {
        const Value a = Ratio(certificate.coefficients[i]);
        const Sum moved = sum.shifted(variable, i);
        require_regular(region, moved);
        total += a * edges(moved, first, last);
        summand += a * opened(moved.term);
        for (const Term& f : term.terms()) remainder += a * shifted_around_sums(f, variable, i, needed);
    }

    const Value here = opened(sum.term.with_coefficient(certificate.multiplier));
    const Value next = here.substitute(slot, k + 1);
    for (const Term& g : here.terms()) remainder += Value(g) - shifted_around_sums(g, slot, 1, needed);
    const auto is_simpler = [&](const Term& rest) { return rest.sum_count() < sum.term.sum_count(); };
    require(std::ranges::all_of(remainder.terms(), is_simpler), "a certificate does not telescope");

    const auto pieces = region.pieces(first, last, short_range, [&](const Poly& index, bool varies) {
        if (!varies) return summand.substitute(slot, index);
        require(index == k, "a certificate holds on residue classes only");
        require_regular(region, here);
        require_regular(region, next);
        for (const Sum& inner : needed) require_regular(region, inner);
        return Value();
    });
    for (const Piece& piece : pieces) {
        if (piece.first == piece.last) {
            total += piece.value;
        } else {
            total += next.substitute(slot, piece.last) - here.substitute(slot, piece.first) +
                     sum_over(slot, piece.first, piece.last, remainder, sum.name);
        }
    }
    return total;
}

void require_relation(Region& region, const std::vector<Poly>& coefficients, const std::vector<Value>& values) {
    require(coefficients.size() == values.size(), "a recurrence has the wrong order");
    Value total;
    for (std::size_t i = 0; i < values.size(); ++i) total += values[i] * Ratio(coefficients[i]);
    require(total.is_zero(), "a recurrence does not hold");
    require_coefficients(region, coefficients);
}

}  // namespace ttr::proof::hypergeometric
