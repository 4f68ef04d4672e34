#include "ttr/proof/prover/residues.hpp"

#include <algorithm>
#include <utility>

namespace ttr::proof::symbolic {
namespace {

/// The first coefficients of a power series in h.
using Jet = std::vector<Value>;

/// The divisor may be shorter. Its first coefficient is shown not to vanish.
Jet divided(const Cell& cell, Jet jet, const Jet& divisor) {
    const Value reciprocal = inverse(cell, divisor.front());
    for (std::size_t k = 0; k < jet.size(); ++k) {
        for (std::size_t j = 1; j <= k && j < divisor.size(); ++j) jet[k] += -(divisor[j] * jet[k - j]);
        jet[k] = cancelled(jet[k] * reciprocal);
    }
    return jet;
}

/// The negative powers of 1/((z^N - 1) prod (z - b)) at z = a (1 + h), the lowest first, without the factor a^-mu.
Jet principal_part(const Cell& cell, const Poly& N, const Roots& roots, const Root& pole) {
    const Value& a = pole.value;
    const Value raised = power(cell, a, N);
    const long lift = is_zero(raised - constant(1)) ? 1 : 0;
    Jet jet(pole.multiplicity + lift);
    Jet cycle(jet.size());
    for (long k = 0; k < std::ssize(cycle); ++k) {
        cycle[k] = lift == 1 ? constant(ttr::binomial(N, k + 1)) : raised * constant(ttr::binomial(N, k));
    }
    if (lift == 0) cycle.front() += constant(-1);
    jet.front() = constant(1);
    jet = divided(cell, std::move(jet), cycle);
    for (const Root& other : roots) {
        for (long k = 0; &other != &pole && k < other.multiplicity; ++k) {
            jet = divided(cell, std::move(jet), {a - other.value, a});
        }
    }
    return jet;
}

std::vector<Value::Factor> divisors(const Value& term, int slot, bool with_index) {
    std::vector<Value::Factor> list = term.denominator();
    std::erase_if(list, [&](const Value::Factor& factor) { return factor.base.uses(slot) != with_index; });
    return list;
}

std::vector<Combination> parts_of(const Value& value) {
    std::vector<Combination> parts{value.numerator()};
    for (const Value::Factor& factor : value.denominator()) parts.push_back(factor.base);
    return parts;
}

}  // namespace

PeriodicTerm::PeriodicTerm(const Cell& cell, int slot, const Value& term)
    : cell_(cell),
      slot_(slot),
      term_(term),
      varying_(term.numerator(), divisors(term, slot, true)),
      cycle_(cell, slot, parts_of(varying_)) {}

bool PeriodicTerm::is(const Value& term) const {
    const auto is_same = [](const Value::Factor& a, const Value::Factor& b) {
        return a.base == b.base && a.multiplicity == b.multiplicity;
    };
    return term.numerator() == term_.numerator() &&
           std::ranges::equal(term.denominator(), term_.denominator(), is_same);
}

// N z^(m-1)/(D(z) (z^N - 1)) has the residue z^m/D(z) at each N-th root of unity that is no zero of D. For m from 1
// to N it has none at 0 or at infinity, so those at the zeros of D add up to minus the sum.
Value PeriodicTerm::whole_cycle() const {
    const Poly N = cycle_.length();
    const auto [scale, shift, roots] = cycle_.linear_factors(varying_.denominator());
    std::map<Poly, Combination> reduced;
    for (const auto& [exponent, coefficient] : cycle_.by_powers(varying_.numerator())) {
        const Poly m = exponent - shift;
        reduced[m - N * floor(cell_, m - 1, N)] += coefficient;
    }
    Value total;
    for (const Root& pole : roots) {
        const Jet jet = principal_part(cell_, N, roots, pole);
        for (const auto& [m, coefficient] : reduced) {
            Value residue;
            for (long k = 0; k < std::ssize(jet); ++k) {
                residue += constant(ttr::binomial(m - 1, k)) * jet[jet.size() - 1 - k];
            }
            total += cancelled(residue * power(cell_, pole.value, m - pole.multiplicity) * coefficient);
        }
    }
    return total * constant(-N) * inverse(cell_, scale);
}

Value PeriodicTerm::substituted(const Combination& sum, const Poly& k) const {
    return substitute(cell_, sum, [&](const Poly& own) { return own.substitute(slot_, k); });
}

Value PeriodicTerm::at(const Poly& k) const {
    Value value = substituted(varying_.numerator(), k);
    for (const auto& [base, multiplicity] : varying_.denominator()) {
        const Value below = substituted(base, k);
        if (is_zero(below)) return {};
        value = value * power(cell_, below, -multiplicity);
    }
    return value;
}

bool PeriodicTerm::is_same_at(const Poly& image) const {
    const Combination below = varying_.expanded_denominator();
    return is_zero(substituted(varying_.numerator(), image) * below - substituted(below, image) * varying_.numerator());
}

Value PeriodicTerm::sum(const Pieces& pieces) const {
    const Poly k = Poly::variable(slot_);
    for (const Cover& cover : cycle_.covers(pieces, cycle_.linear_factors(varying_.denominator()).roots)) {
        if (!is_same_at(k + cover.period) || (cover.axis && !is_same_at(*cover.axis - k))) continue;
        Value total = whole_cycle() * constant(cover.share);
        if (cover.axis) {
            for (const Poly& point : cover.fixed_points()) total += -at(point);
            total = total * constant(Rational(1, 2));
        }
        for (const auto& [index, sign] : cover.corrections(pieces)) total += at(index) * constant(sign);
        return cancelled(total) * Value(1, divisors(term_, slot_, false));
    }
    throw Unsupported(not_periodic);
}

}  // namespace ttr::proof::symbolic
