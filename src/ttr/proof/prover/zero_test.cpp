#include "ttr/proof/prover/zero_test.hpp"

#include <algorithm>
#include <span>

#include "ttr/number/work_limit.hpp"

namespace ttr::proof::symbolic {
namespace {

std::vector<long> primes_up_to(long limit) {
    std::vector<long> primes;
    for (long candidate = 2; candidate <= limit; ++candidate) {
        if (std::ranges::none_of(primes, [candidate](long p) { return candidate % p == 0; }))
            primes.push_back(candidate);
    }
    return primes;
}

/// coefficient * w^exponent, where w is a primitive root of unity whose order is a product of distinct primes.
struct WeightedRoot {
    Poly coefficient;
    Rational exponent;
};

/// Over the field of the other primes, the only relation between the p-th roots of unity is that their sum is zero.
/// So the sum vanishes just if its p parts, by exponent modulo p, are equal.
bool vanishes_over(std::span<const long> primes, const std::vector<WeightedRoot>& sum) {
    TimeLimit::poll();
    if (primes.empty() || sum.size() == 1) {
        Poly total;
        for (const WeightedRoot& summand : sum) total += summand.coefficient;
        return total.is_zero();
    }
    const long p = primes.back();
    std::map<Rational, std::vector<WeightedRoot>> parts;
    for (const WeightedRoot& summand : sum) parts[mod(summand.exponent, p)].push_back(summand);
    std::vector<WeightedRoot> common;
    if (std::ssize(parts) == p) {
        const auto shortest = std::ranges::min_element(parts, {}, [](const auto& part) { return part.second.size(); });
        common = std::move(shortest->second);
        parts.erase(shortest);
    }
    for (auto& [residue, part] : parts) {
        for (const auto& [coefficient, exponent] : common) part.push_back({-coefficient, exponent});
        if (!vanishes_over(primes.first(primes.size() - 1), part)) return false;
    }
    return true;
}

}  // namespace

Rational mann_spacing(long count) {
    Rational spacing = 2;
    for (const long p : primes_up_to(count)) spacing /= p;
    return spacing;
}

bool vanishes(const std::vector<RootOfUnity>& sum) {
    const std::vector<long> primes = primes_up_to(std::ssize(sum));
    const Rational spacing = mann_spacing(std::ssize(sum));
    std::map<Rational, std::vector<WeightedRoot>> classes;
    for (const auto& [coefficient, turn] : sum) {
        classes[mod(turn, spacing)].push_back({coefficient, ttr::floor(turn / spacing)});
    }
    return std::ranges::all_of(classes, [&](const auto& part) { return vanishes_over(primes, part.second); });
}

std::map<Monomial, std::vector<RootOfUnity>> gather_roots(const Combination& sum) {
    std::map<Monomial, std::vector<RootOfUnity>> groups;
    for (const auto& [monomial, coefficient] : sum) {
        const Rational turn = monomial.turn.constant_term();
        Monomial rest = monomial;
        rest.turn -= turn;
        groups[std::move(rest)].push_back({coefficient, turn});
    }
    return groups;
}

Combination in_terms_of_u(const Combination& sum) {
    if (std::ranges::all_of(sum, [](const auto& term) { return term.first.growth.is_zero(); })) return sum;
    const Combination t = Combination(Rational(1, 2), {.growth = 1}) + Combination(Rational(1, 2), {.growth = -1});
    long degree = 0;
    for (const auto& term : sum) degree = std::max(degree, term.second.degree(slot::t));
    Combination result;
    for (long power = degree; power >= 0; --power) {
        result =
            result * t + sum.with_coefficients([power](const Poly& own) { return own.coefficient(slot::t, power); });
    }
    return result;
}

bool is_zero(const Combination& sum) {
    if (sum.size() <= 1) return sum.size() == 0;
    return std::ranges::all_of(gather_roots(in_terms_of_u(sum)),
                               [](const auto& group) { return vanishes(group.second); });
}

}  // namespace ttr::proof::symbolic
