#include "ttr/proof/prover/series.hpp"

namespace ttr::proof::symbolic {
namespace {

Combination at(const Combination& weight, int slot, const Poly& k) {
    return weight.with_coefficients([&](const Poly& own) { return own.substitute(slot, k); });
}

Value at(const Value& weight, int slot, const Poly& k) {
    return {at(weight.numerator(), slot, k), weight.denominator()};
}

/// The weight and its forward differences, up to the last that is not zero.
std::vector<Combination> differences(Combination weight, int slot) {
    constexpr std::size_t max_degree = 100;
    std::vector<Combination> list;
    while (weight.size() > 0) {
        if (list.size() > max_degree) throw Unsupported("the term of a sum has too high a degree in its index");
        list.push_back(weight);
        weight = at(weight, slot, Poly::variable(slot) + 1) - weight;
    }
    return list;
}

/// The H with ratio * H(k + 1) - H(k) = weight(k).
Value antidifference(const Cell& cell, const Combination& weight, const Value& ratio, int slot) {
    const Poly k = Poly::variable(slot);
    const std::vector<Combination> list = differences(weight, slot);
    const Value excess = ratio - constant(1);
    Value result;
    if (is_zero(excess)) {
        for (long j = 0; j < std::ssize(list); ++j) result += at(list[j], slot, 0) * ttr::binomial(k, j + 1);
    } else {
        const Value reciprocal = inverse(cell, excess);
        for (long j = std::ssize(list) - 1; j >= 0; --j) result = (Value(list[j]) - ratio * result) * reciprocal;
    }
    if (!is_zero(ratio * at(result, slot, k + 1) - result - weight)) {
        throw std::logic_error("an antidifference failed its check by differencing");
    }
    return result;
}

/// A series as binom(N, i) * other * weight * ratio^k, where i = direction * k + shift.
struct BinomialForm {
    Poly N;
    Poly i;
    long direction = 1;
    /// binom(i + s, m), with s and m free of k.
    std::optional<Binomial> other;
};

std::optional<BinomialForm> match(const Cell& cell, const Series& series) {
    const int slot = series.slot;
    std::vector<Binomial> rows;
    BinomialForm form;
    for (const auto& [top, bottom] : series.binomials) {
        if (!top.uses(slot)) {
            rows.push_back({top, bottom});
            continue;
        }
        if (form.other || top.degree(slot) > 1) return std::nullopt;
        form.other = {top, bottom.uses(slot) && cell.is_surely_nonnegative(top) ? top - bottom : bottom};
        form.direction = top.coefficient(slot, 1) == -1 ? -1 : 1;
        if (form.other->bottom.uses(slot) || top.coefficient(slot, 1) != form.direction) return std::nullopt;
    }
    if (rows.size() != 1 || rows[0].bottom.degree(slot) > 1) return std::nullopt;
    form.N = rows[0].top;
    form.i = rows[0].bottom.coefficient(slot, 1) == form.direction ? rows[0].bottom : form.N - rows[0].bottom;
    if (form.i.coefficient(slot, 1) != form.direction || !cell.is_nonnegative(form.N)) return std::nullopt;
    return form;
}

/// The sum over i = 0..N of binom(N, i) binom(i, d) ratio^i.
Value binomial_theorem(const Cell& cell, const Poly& N, const Poly& d, const Monomial& ratio) {
    const Value base = value_of(cell, ratio) + constant(1);
    const Value rest = is_zero(base) ? binomial(cell, 0, N - d) : power(cell, base, N - d);
    return binomial(cell, N, d) * value_of(cell, pow(ratio, d)) * rest;
}

/// The sum over i = 0..N, where the weight and the ratio are those of i.
std::optional<Value> whole_row(const Cell& cell, const BinomialForm& form, const Series& in_i,
                               std::set<Lemma>& lemmas) {
    Value total;
    if (!form.other) {
        const std::vector<Combination> list = differences(in_i.weight, in_i.slot);
        for (long d = 0; d < std::ssize(list); ++d) {
            total += Value(at(list[d], in_i.slot, 0)) * binomial_theorem(cell, form.N, d, in_i.ratio);
        }
        lemmas.insert(Lemma::binomial_theorem);
        return total;
    }
    const Poly s = form.other->top - form.i;
    const Poly& m = form.other->bottom;
    if (in_i.weight.uses(in_i.slot)) return std::nullopt;
    if (is_zero(value_of(cell, in_i.ratio) + constant(1))) {
        total = value_of(cell, {.turn = form.N, .binomials = {{s, m - form.N}}});
        lemmas.insert(Lemma::taylor_shift);
    } else if (s.is_zero()) {
        total = binomial_theorem(cell, form.N, m, in_i.ratio);
        lemmas.insert(Lemma::binomial_theorem);
    } else {
        return std::nullopt;
    }
    return Value(in_i.weight) * total;
}

}  // namespace

Value Series::term(const Cell& cell, const Poly& k) const {
    const Monomial factors =
        Monomial{.binomials = binomials}.mapped([&](const Poly& own) { return own.substitute(slot, k); });
    return Value(at(weight, slot, k)) * value_of(cell, pow(ratio, k) * factors);
}

Value geometric_sum(const Cell& cell, const Series& series) {
    const Value primitive = antidifference(cell, series.weight, value_of(cell, series.ratio), series.slot);
    const auto at_bound = [&](const Poly& k) {
        return at(primitive, series.slot, k) * value_of(cell, pow(series.ratio, k));
    };
    const Range& range = cell.range(series.slot);
    return at_bound(range.upper.value() + 1) - at_bound(range.lower);
}

std::optional<Value> binomial_sum(Cell& cell, const Series& series, std::set<Lemma>& lemmas) {
    constexpr long longest_missing = 16;
    const std::optional<BinomialForm> form = match(cell, series);
    if (!form) return std::nullopt;
    const int slot = series.slot;
    const auto k_at = [&](const Poly& i) { return (i - form->i.coefficient(slot, 0)) * form->direction; };
    Series oriented{slot, series.weight, series.ratio, {{form->N, form->i}}};
    if (form->other) oriented.binomials.push_back(*form->other);

    Poly lowest = form->i.substitute(slot, cell.range(slot).lower);
    Poly highest = form->i.substitute(slot, cell.range(slot).upper.value());
    if (form->direction < 0) std::swap(lowest, highest);
    // The terms of the whole row that the range leaves out must be few, or zero.
    Value missing;
    bool is_known = true;
    const auto add_missing = [&](const Poly& i, std::optional<int> varying) {
        const Value term = oriented.term(cell, k_at(i));
        if (!varying) missing += term;
        if (varying && !is_zero(term)) is_known = false;
    };
    cell.for_each_piece(0, lowest - 1, longest_missing, add_missing);
    cell.for_each_piece(highest + 1, form->N, longest_missing, add_missing);
    if (!is_known) return std::nullopt;

    const Series row{slot, at(series.weight, slot, k_at(Poly::variable(slot))), pow(series.ratio, form->direction), {}};
    const std::optional<Value> total = whole_row(cell, *form, row, lemmas);
    if (!total) return std::nullopt;
    return *total * value_of(cell, pow(series.ratio, k_at(0))) - missing;
}

}  // namespace ttr::proof::symbolic
