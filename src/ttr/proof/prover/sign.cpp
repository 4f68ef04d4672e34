#include "ttr/proof/prover/sign.hpp"

#include "ttr/proof/prover/factor.hpp"
#include "ttr/proof/prover/nonzero.hpp"

namespace ttr::proof::symbolic {
namespace {

constexpr const char* no_product = "it needs the sign of what is no product of polynomials, sines and cosines";

/// The direction of a monomial in the complex plane.
Monomial direction(const Monomial& monomial) {
    if (!monomial.frequency.is_zero() || !monomial.growth.is_zero()) throw Unsupported(no_product);
    for (const Power& power : monomial.powers) {
        const auto base = power.base->to_polynomial();
        if (!base || !base->is_constant()) throw Unsupported(no_product);
    }
    return {.turn = monomial.turn, .angle = monomial.angle};
}

Monomial direction(const Cell& cell, const Poly& polynomial) {
    if (polynomial == Poly::variable(slot::x)) return {};
    if (polynomial.uses(slot::x) || polynomial.uses(slot::t)) throw Unsupported(no_product);
    const int sign = cell.sign(polynomial);
    if (sign == 0) throw Unsupported(no_product);
    return {.turn = sign < 0 ? 1 : 0};
}

/// 1 + e^(i pi f) = 2 cos(pi f/2) e^(i pi f/2), and the cosine has the sign (-1)^m for m < (f + 1)/2 < m + 1.
Monomial direction(const Cell& cell, const Combination& sum) {
    const auto& [first, coefficient] = *sum.begin();
    Monomial result = direction(first) * direction(cell, coefficient);
    if (sum.size() == 1) return result;
    const auto& [second, other] = *std::next(sum.begin());
    if (sum.size() > 2 || first.powers != second.powers || first.real != second.real ||
        (other != coefficient && other != -coefficient)) {
        throw Unsupported(no_product);
    }
    const Monomial quotient = direction(second) * pow(direction(first), -1);
    const Poly turn = quotient.turn + (other == coefficient ? 0 : 1);
    const Poly m = enclosing_integer(cell, (turn + 1) / 2, quotient.angle / 2);
    return result * Monomial{.turn = turn / 2 + m, .angle = quotient.angle / 2};
}

}  // namespace

int sign(const Cell& cell, const Value& value) {
    if (is_zero(value)) return 0;
    for (const auto& term : value.numerator()) split_short_period(term.first.turn / 2);
    auto [scale, unit, multiplicities] = factor(value.numerator());
    for (const auto& [base, multiplicity] : value.denominator()) multiplicities[base] -= multiplicity;
    Monomial total = direction(unit);
    for (const auto& [base, multiplicity] : multiplicities) {
        if (multiplicity != 0) total = total * pow(direction(cell, base), multiplicity);
    }
    split_short_period(total.turn / 2);
    const auto result = Combination(scale, total).to_polynomial();
    if (!result) throw Unsupported(no_product);
    return result->constant_term().sign();
}

}  // namespace ttr::proof::symbolic
