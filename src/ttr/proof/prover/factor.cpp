#include "ttr/proof/prover/factor.hpp"

#include <algorithm>

namespace ttr::proof::symbolic {
namespace {

/// One term of one exponent, such as the k in e^(ikx), that is about to become a variable of a polynomial.
struct Generator {
    Poly Monomial::*exponent;
    /// The variable stands for this as the exponent.
    Poly::Term step;
    int slot;
};

/// A sum as unit * polynomial, with the generators as further variables.
struct Substituted {
    Monomial unit;
    Poly polynomial;
    std::vector<Generator> generators;
};

/// For each product of variables in one kind of exponent, its coefficient in each term of the sum.
std::map<Poly::Exponents, std::vector<Rational>> columns_of(const Combination& sum, Poly Monomial::*exponent) {
    std::map<Poly::Exponents, std::vector<Rational>> columns;
    std::size_t row = 0;
    for (const auto& term : sum) {
        for (const auto& [coefficient, variables] : (term.first.*exponent).terms()) {
            columns.try_emplace(variables, sum.size()).first->second[row] = coefficient;
        }
        ++row;
    }
    return columns;
}

std::optional<Substituted> as_polynomial(const Combination& sum) {
    // A binomial is easier to keep from zero than its long cyclotomic factors are.
    const long max_degree = sum.size() == 2 ? 4 : 48;
    if (std::ranges::any_of(sum, [](const auto& term) { return !term.first.powers.empty(); })) return std::nullopt;
    Substituted result;
    std::vector<Poly::Term> rows(sum.size(), {1});
    int slot = Poly::variable_count;
    for (const auto exponent : Monomial::exponents) {
        for (const auto& [variables, column] : columns_of(sum, exponent)) {
            const auto [least, most] = std::ranges::minmax(column);
            Rational step = 1;
            for (const Rational& entry : column) step = gcd(step, entry - least);
            --slot;
            if (most - least > step * max_degree || slot <= slot::order || sum.uses(slot)) return std::nullopt;
            for (std::size_t row = 0; row < rows.size(); ++row) {
                rows[row].exponents.at(slot) = ((column[row] - least) / step).to_long().value_or(0);
            }
            result.unit.*exponent += Poly(std::vector{Poly::Term{least, variables}});
            result.generators.push_back({exponent, {step, variables}, slot});
        }
    }
    auto row = rows.begin();
    for (const auto& term : sum) result.polynomial += term.second * Poly(std::vector{*row++});
    return result;
}

Combination restored(const Poly& polynomial, const std::vector<Generator>& generators) {
    Combination sum;
    for (Poly::Term term : polynomial.terms()) {
        Monomial monomial;
        for (const auto& [exponent, step, slot] : generators) {
            monomial.*exponent += Poly(std::vector{step}) * std::exchange(term.exponents.at(slot), 0);
        }
        sum.add(Poly(std::vector{term}), std::move(monomial));
    }
    return sum;
}

}  // namespace

Factorization factor(const Combination& sum) {
    if (!std::ranges::all_of(sum, [](const auto& term) { return term.first.is_invertible(); })) {
        throw Unsupported("it needs to know where a binomial coefficient, or a sum of them, is zero");
    }
    const Monomial first = sum.begin()->first;
    const Combination scaled = sum * Combination(1, pow(first, -1));
    const std::optional<Substituted> substituted = as_polynomial(scaled);
    if (!substituted) {
        const Rational leading = scaled.begin()->second.terms().front().coefficient;
        return {leading, first, {{scaled * Poly(1 / leading), 1}}};
    }
    const auto [constant, powers] = substituted->polynomial.factor();
    Factorization result{constant, first * substituted->unit, {}};
    for (const auto& [base, multiplicity] : powers) {
        result.multiplicities[restored(base, substituted->generators)] += multiplicity;
    }
    return result;
}

}  // namespace ttr::proof::symbolic
