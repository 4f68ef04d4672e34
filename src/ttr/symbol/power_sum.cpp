#include "ttr/symbol/power_sum.hpp"

#include <algorithm>
#include <complex>
#include <cstddef>
#include <memory>
#include <optional>
#include <utility>

#include "ttr/formula/point.hpp"

namespace ttr::symbol {
namespace {

using formula::Kind;
using formula::Node;

/// A longer product is left as it stands.
constexpr std::size_t most_terms = 12;

bool is_same(const PowerSum::Base& a, const PowerSum::Base& b) {
    return a.is_logarithm == b.is_logarithm && a.node->span.text() == b.node->span.text();
}

bool are_alike(const PowerSum::Term& a, const PowerSum::Term& b) {
    return std::ranges::is_permutation(a.factors, b.factors, [](const auto& p, const auto& q) {
        return is_same(p.base, q.base) && p.exponent == q.exponent;
    });
}

}  // namespace

void PowerSum::add(const Term& term) {
    auto like = std::ranges::find_if(terms_, [&term](const Term& other) { return are_alike(term, other); });
    if (like == terms_.end()) {
        like = terms_.insert(like, term);
    } else {
        like->coefficient = like->coefficient + term.coefficient;
    }
    if (like->coefficient.log2_upper() < 200 - precision) terms_.erase(like);
}

PowerSum operator+(PowerSum a, const PowerSum& b) {
    for (const PowerSum::Term& term : b.terms_) a.add(term);
    return a;
}

PowerSum operator-(PowerSum a) {
    for (PowerSum::Term& term : a.terms_) term.coefficient = -term.coefficient;
    return a;
}

PowerSum PowerSum::product(const Term& a, const Term& b) {
    Term result{a.coefficient * b.coefficient, a.factors};
    std::vector<const PowerSum*> squared_roots;
    std::size_t count = 1;
    for (const Factor& factor : b.factors) {
        const auto like =
            std::ranges::find_if(result.factors, [&factor](const Factor& f) { return is_same(f.base, factor.base); });
        if (like == result.factors.end()) {
            result.factors.push_back(factor);
            continue;
        }
        like->exponent += factor.exponent;
        const bool is_whole =
            like->exponent == 1 && factor.radicand && count * factor.radicand->terms_.size() <= most_terms;
        if (is_whole) {
            squared_roots.push_back(factor.radicand.get());
            count *= factor.radicand->terms_.size();
        }
        if (is_whole || like->exponent.is_zero()) result.factors.erase(like);
    }
    PowerSum sum;
    sum.add(result);
    for (const PowerSum* radicand : squared_roots) sum = sum * *radicand;
    return sum;
}

PowerSum operator*(const PowerSum& a, const PowerSum& b) {
    PowerSum result;
    for (const PowerSum::Term& left : a.terms_) {
        for (const PowerSum::Term& right : b.terms_) result = std::move(result) + PowerSum::product(left, right);
    }
    return result;
}

PowerSum PowerSum::power(const Node& base, const Rational& exponent) {
    if (!exponent.is_integer()) return PowerSum(Factor{{&base}, exponent, std::make_shared<const PowerSum>(of(base))});
    if (exponent != -1 && exponent != 2) return PowerSum(Factor{{&base}, exponent});
    PowerSum sum = of(base);
    if (exponent == 2 && sum.terms_.size() * sum.terms_.size() <= most_terms) {
        if (PowerSum square = sum * sum; square.terms_.size() <= most_terms) return square;
    }
    if (exponent == 2 || sum.terms_.size() != 1) return PowerSum(Factor{{&base}, exponent});
    Term& term = sum.terms_.front();
    term.coefficient = ComplexBall(1) / term.coefficient;
    for (Factor& factor : term.factors) factor.exponent = -factor.exponent;
    return sum;
}

PowerSum PowerSum::of(const Node& node) {
    if (is_constant(node)) return constant_value(node, precision);
    if (node.is(formula::Function::sqrt)) return power(node[0], Rational(1, 2));
    const std::optional<Rational> exponent = node.kind == Kind::power ? exact_value(node[1]) : std::nullopt;
    if (exponent && exponent->bits() < 60) return power(node[0], *exponent);
    if (node.kind != Kind::terms && node.kind != Kind::factors) return power(node, 1);

    PowerSum result(ComplexBall(node.kind == Kind::terms ? 0 : 1));
    for (std::size_t k = 0; k < node.operands.size(); ++k) {
        if (node.kind == Kind::terms) {
            result = node.inverted[k] ? result - of(node[k]) : result + of(node[k]);
        } else {
            result = result * (node.inverted[k] ? power(node[k], -1) : of(node[k]));
        }
        if (result.terms_.size() > most_terms) return power(node, 1);
    }
    return result;
}

bool PowerSum::is_positive_far_out() const {
    constexpr long bits = 128;
    const ComplexBall far(std::complex<double>(1e12), bits);
    ComplexBall sum;
    for (const Term& term : terms_) {
        ComplexBall value = term.coefficient.with_precision(bits);
        for (const auto& [base, exponent, radicand] : term.factors) {
            const ComplexBall part = formula::value_at(*base.node, {far}).value;
            value = value * pow(base.is_logarithm ? log(part) : part, ComplexBall(Ball(exponent, bits)));
        }
        sum = sum + value;
    }
    return sum.real().is_positive();
}

}  // namespace ttr::symbol
