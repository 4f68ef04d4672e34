#include "ttr/proof/hypergeometric/value.hpp"

#include <algorithm>
#include <utility>

#include "ttr/number/work_limit.hpp"

namespace ttr::proof::hypergeometric {
namespace {

constexpr long max_distance = 100;

bool are_alike(const Factorial& a, const Factorial& b) {
    return a.rule == b.rule && (a.top - b.top).is_constant();
}

/// The factorial over the one that has the other top. Between two regular ones the rule has no zero.
Ratio over(const Factorial& factorial, const Poly& other_top) {
    const auto distance = small_integer(factorial.top - other_top, max_distance);
    if (!distance) throw TooExpensive("two factorials lie too far apart");
    Poly product = 1;
    for (long k = std::min(*distance, 0L) + 1; k <= std::max(*distance, 0L); ++k) {
        product = product * factorial.rule.substitute(slot::factor, other_top + k);
    }
    return pow(product, *distance < 0 ? -factorial.exponent : factorial.exponent);
}

/// Empty unless the top is a constant of moderate size.
std::optional<Ratio> evaluated(const Factorial& factorial) {
    constexpr long max_plain = 5000;
    const auto top = small_integer(factorial.top, factorial.is_plain() ? max_plain : max_distance);
    if (!top) return std::nullopt;
    if (!factorial.is_plain()) return over(factorial, 0);
    if (*top < 0) throw Unjustified("a step takes the factorial of a negative number");
    Rational product = 1;
    for (long k = 2; k <= *top; ++k) product *= k;
    return pow(Ratio(product), factorial.exponent);
}

Term product_of(Term a, const Term& b) {
    constexpr long max_sums = 12;
    a.coefficient = a.coefficient * b.coefficient;
    for (const Factorial& factorial : b.factorials) a.multiply(factorial);
    for (const auto& [slot, base] : b.bases) a.multiply(base, Poly::variable(slot));
    a.sums.insert(a.sums.end(), b.sums.begin(), b.sums.end());
    if (a.sum_count() > max_sums) throw TooExpensive("a product has too many sums");
    return a;
}

Value substituted(const Term& term, int slot, const Poly& value) {
    Term plain;
    plain.coefficient = term.coefficient.substitute(slot, value);
    for (const auto& [rule, top, exponent] : term.factorials) {
        plain.multiply({rule, top.substitute(slot, value), exponent});
    }
    for (const auto& [variable, base] : term.bases) {
        plain.multiply(base, variable == slot ? value : Poly::variable(variable));
    }
    Value result = std::move(plain);
    for (const Sum& sum : term.sums) {
        if (sum.uses(slot)) {
            result = result * sum_over(sum.index, sum.first.substitute(slot, value), sum.last.substitute(slot, value),
                                       substituted(sum.term, slot, value), sum.name);
        } else {
            result = result * sum;
        }
    }
    return result;
}

}  // namespace

void Term::multiply(const Factorial& factorial) {
    constexpr long max_exponent = 1000;
    if (const auto constant = evaluated(factorial)) {
        coefficient = coefficient * *constant;
        return;
    }
    const auto own = std::ranges::find_if(factorials, [&](const Factorial& f) { return are_alike(f, factorial); });
    if (own == factorials.end()) {
        factorials.push_back(factorial);
        return;
    }
    coefficient = coefficient * over(factorial, own->top);
    own->exponent += factorial.exponent;
    if (std::max(own->exponent, -own->exponent) > max_exponent) throw TooExpensive("a power is too high");
    if (own->exponent == 0) factorials.erase(own);
}

void Term::multiply(const Ratio& base, const Poly& exponent) {
    coefficient = coefficient * pow(base, exponent.constant_term());
    for (int slot = slot::order; slot <= exponent.last_variable(); ++slot) {
        if (!exponent.uses(slot)) continue;
        Ratio& own = bases.try_emplace(slot, 1).first->second;
        own = own * pow(base, exponent.coefficient(slot, 1).constant_term());
        if (own == 1) bases.erase(slot);
    }
}

bool Term::uses(int slot) const {
    return coefficient.uses(slot) || bases.contains(slot) ||
           std::ranges::any_of(factorials, [slot](const Factorial& factorial) { return factorial.top.uses(slot); }) ||
           std::ranges::any_of(sums, [slot](const Sum& sum) { return sum.uses(slot); });
}

Term Term::shifted(int slot, long by) const {
    if (by == 0) return *this;
    Term result = with_coefficient(coefficient.substitute(slot, Poly::variable(slot) + by));
    if (bases.contains(slot)) result.coefficient = result.coefficient * pow(bases.at(slot), by);
    for (Factorial& factorial : result.factorials) factorial.top = hypergeometric::shifted(factorial.top, slot, by);
    for (Sum& sum : result.sums) sum = sum.shifted(slot, by);
    return result;
}

Term Term::with_coefficient(Ratio other) const {
    return {std::move(other), factorials, bases, sums};
}

Term Term::without_sums() const {
    return {coefficient, factorials, bases, {}};
}

Term Term::inverse() const {
    if (!sums.empty()) throw Unjustified("it divides by a sum that has no closed form");
    Term result = with_coefficient(coefficient.inverse());
    for (Factorial& factorial : result.factorials) factorial.exponent = -factorial.exponent;
    for (auto& [slot, base] : result.bases) base = base.inverse();
    return result;
}

long Term::sum_count() const {
    long count = 0;
    for (const Sum& sum : sums) count += 1 + sum.term.sum_count();
    return count;
}

bool Sum::uses(int slot) const {
    return slot != index && (first.uses(slot) || last.uses(slot) || term.uses(slot));
}

Sum Sum::shifted(int slot, long by) const {
    return {index, hypergeometric::shifted(first, slot, by), hypergeometric::shifted(last, slot, by),
            term.shifted(slot, by), name};
}

bool operator==(const Term& a, const Term& b) {
    return a.coefficient == b.coefficient && a.bases == b.bases &&
           std::is_permutation(a.factorials.begin(), a.factorials.end(), b.factorials.begin(), b.factorials.end()) &&
           std::is_permutation(a.sums.begin(), a.sums.end(), b.sums.begin(), b.sums.end());
}

bool operator==(const Sum& a, const Sum& b) {
    return a.index == b.index && a.first == b.first && a.last == b.last && a.term == b.term;
}

std::optional<Ratio> ratio_of_forms(const Term& a, const Term& b) {
    const auto partner = [&b](const Factorial& own) {
        return std::ranges::find_if(b.factorials, [&](const Factorial& other) {
            return own.exponent == other.exponent && are_alike(own, other);
        });
    };
    if (a.factorials.size() != b.factorials.size() || a.bases != b.bases ||
        std::ranges::any_of(a.factorials, [&](const Factorial& own) { return partner(own) == b.factorials.end(); }) ||
        !std::is_permutation(a.sums.begin(), a.sums.end(), b.sums.begin(), b.sums.end())) {
        return std::nullopt;
    }
    Ratio ratio = 1;
    for (const Factorial& own : a.factorials) ratio = ratio * over(own, partner(own)->top);
    return ratio;
}

Value::Value(Ratio ratio) : Value(Term{std::move(ratio), {}, {}, {}}) {}

Value::Value(Sum sum) : Value(Term{1, {}, {}, {std::move(sum)}}) {}

Value::Value(Term term) {
    if (!term.coefficient.is_zero()) terms_.push_back(std::move(term));
}

std::optional<Ratio> Value::to_ratio() const {
    if (is_zero()) return Ratio();
    if (terms_.size() > 1 || !ratio_of_forms(terms_.front(), Term())) return std::nullopt;
    return terms_.front().coefficient;
}

Value Value::substitute(int slot, const Poly& value) const {
    Value result;
    for (const Term& term : terms_) result += term.uses(slot) ? substituted(term, slot, value) : term;
    return result;
}

Value& Value::operator+=(const Value& other) {
    constexpr std::size_t max_terms = 200;
    for (const Term& term : other.terms_) {
        TimeLimit::poll();
        std::optional<Ratio> ratio;
        auto own = terms_.begin();
        while (own != terms_.end() && !(ratio = ratio_of_forms(term, *own))) ++own;
        if (ratio) {
            own->coefficient = own->coefficient + term.coefficient * *ratio;
            if (own->coefficient.is_zero()) terms_.erase(own);
        } else {
            terms_.push_back(term);
        }
    }
    if (terms_.size() > max_terms) throw TooExpensive("there are too many different terms");
    return *this;
}

Value operator-(Value a) {
    for (Term& term : a.terms_) term.coefficient = -std::move(term.coefficient);
    return a;
}

Value operator*(const Value& a, const Value& b) {
    Value product;
    for (const Term& left : a.terms_) {
        for (const Term& right : b.terms_) product += product_of(left, right);
    }
    return product;
}

Value sum_over(int slot, const Poly& first, const Poly& last, const Value& term, const std::string& name) {
    const Poly count = last - first + 1;
    if (count.is_constant() && count.constant_term() < 1) throw Unjustified("a step needs a term of an empty sum");
    Value total;
    if (const auto members = small_integer(count, short_range)) {
        for (long k = 0; k < *members; ++k) total += term.substitute(slot, first + k);
        return total;
    }
    for (const Term& part : term.terms()) {
        Term inside = part.without_sums();
        Term outside;
        int index = slot::bound;
        for (const Sum& sum : part.sums) {
            (sum.uses(slot) ? inside : outside).sums.push_back(sum);
            if (sum.uses(slot)) index = std::max(index, sum.index + 1);
        }
        if (index == Poly::variable_count) throw Unjustified("sums are nested too deeply");
        const Value renamed = index == slot ? inside : substituted(inside, slot, Poly::variable(index));
        for (const Term& each : renamed.terms()) total += Value(outside) * Sum{index, first, last, each, name};
    }
    return total;
}

}  // namespace ttr::proof::hypergeometric
