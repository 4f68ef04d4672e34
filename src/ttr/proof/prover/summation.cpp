#include "ttr/proof/prover/summation.hpp"

#include <algorithm>

#include "ttr/proof/prover/known_sums.hpp"
#include "ttr/proof/prover/residues.hpp"
#include "ttr/proof/prover/series.hpp"

namespace ttr::proof::symbolic {
namespace {

/// Up to this many terms are simply added.
constexpr long unrolled = 8;

/// Sums a numerator over the range of one variable of the cell.
class Summation {
public:
    Summation(Cell& cell, int slot, std::set<Lemma>& lemmas)
        : cell_(cell),
          slot_(slot),
          lemmas_(lemmas),
          lower_(cell.range(slot).lower),
          upper_(cell.range(slot).upper.value()) {}

    Value operator()(const Combination& summand) {
        std::map<std::vector<Poly>, Combination> inner_sums;
        // The key holds the ratio and the binomials.
        std::map<Monomial, Combination> weights;
        for (const auto& [monomial, coefficient] : summand) {
            Monomial rest = monomial;
            if (const std::vector<Poly> bounds = std::exchange(rest.open, {}); !bounds.empty()) {
                inner_sums[bounds].add(coefficient, rest);
            } else {
                Monomial varying = take_varying(rest);
                weights[std::move(varying)].add(coefficient, rest);
            }
        }
        Value total;
        for (const auto& [bounds, inner] : inner_sums) total += interchanged(bounds, inner);
        for (const auto& [varying, weight] : weights) {
            Series series{slot_, weight, varying, {}};
            std::swap(series.binomials, series.ratio.binomials);
            total += series.binomials.empty() ? geometric_sum(cell_, series) : with_binomials(series);
        }
        return total;
    }

private:
    /// Leaves in the monomial what is free of the index.
    Monomial take_varying(Monomial& monomial) const {
        std::vector<Binomial> binomials = std::exchange(monomial.binomials, {});
        if (monomial.turn.degree(slot_) > 1) split_short_period(nonlinear_part(monomial.turn) / 2);
        Monomial varying = monomial.mapped([this](const Poly& exponent) {
            if (exponent.degree(slot_) > 1)
                throw Unsupported("an angle or an exponent is not linear in the index of its sum");
            return exponent.coefficient(slot_, 1);
        });
        monomial = monomial.mapped([this](const Poly& exponent) { return exponent.coefficient(slot_, 0); });
        for (Binomial& binomial : binomials) {
            const bool varies = binomial.top.uses(slot_) || binomial.bottom.uses(slot_);
            (varies ? varying : monomial).binomials.push_back(std::move(binomial));
        }
        return varying;
    }

    Value interchanged(const std::vector<Poly>& bounds, const Combination& summand) {
        constexpr const char* unknown =
            "a double sum of binomials reduces to neither the binomial theorem nor a Taylor shift";
        if (bounds[0].uses(slot_) || bounds[1].uses(slot_)) throw Unsupported(unknown);
        const auto over_this_index = [&](const Poly& i) {
            const auto term = [&](const Poly& k) {
                return substitute(cell_, summand,
                                  [&](const Poly& own) { return own.substitute(slot_, k).substitute(slot::open, i); });
            };
            Value inner = sum(cell_, lower_, upper_, term, lemmas_);
            const auto is_open = [](const auto& part) { return !part.first.open.empty(); };
            if (std::ranges::any_of(inner.numerator(), is_open)) throw Unsupported(unknown);
            return inner;
        };
        return sum(cell_, bounds[0], bounds[1], over_this_index, lemmas_);
    }

    Value with_binomials(const Series& series) {
        for (const auto& [top, bottom] : series.binomials) {
            split_off_short_support(bottom);
            if (cell_.is_surely_nonnegative(top)) split_off_short_support(top - bottom);
        }
        std::optional<Value> closed = binomial_sum(cell_, series, lemmas_);
        return closed ? *std::move(closed) : left_open(series);
    }

    /// The term is zero where the margin is negative.
    void split_off_short_support(const Poly& margin) const {
        if (margin.degree(slot_) != 1 || !margin.coefficient(slot_, 1).is_constant()) return;
        const Poly largest =
            margin.substitute(slot_, margin.coefficient(slot_, 1).constant_term() > 0 ? upper_ : lower_);
        if (largest.is_constant() && largest.constant_term() < unrolled)
            static_cast<void>(cell_.is_nonnegative(margin));
    }

    /// The open index is the top of a binomial if it can be, so that equal sums get equal forms.
    Value left_open(const Series& series) {
        const Binomial& leading = series.binomials.front();
        Poly i = leading.top.uses(slot_) ? leading.top : leading.bottom;
        Poly slope = i.coefficient(slot_, 1);
        if (i.degree(slot_) != 1 || (slope != 1 && slope != -1)) {
            i = Poly::variable(slot_);
            slope = 1;
        }
        Value total;
        const auto add_piece = [&](const Poly& value, std::optional<int> varying) {
            const Value term = series.term(cell_, (value - i.coefficient(slot_, 0)) * slope);
            total += varying ? Value(opened(term.numerator(), *varying), term.denominator()) : term;
        };
        const bool rises = slope == 1;
        cell_.for_each_piece(i.substitute(slot_, rises ? lower_ : upper_), i.substitute(slot_, rises ? upper_ : lower_),
                             unrolled, add_piece);
        return total;
    }

    [[nodiscard]] Combination opened(const Combination& summand, int slot) const {
        const Range& range = cell_.range(slot);
        const auto rename = [slot](const Poly& own) { return own.substitute(slot, Poly::variable(slot::open)); };
        const auto is_zero_below_range = [&](const Binomial& binomial) {
            return binomial.top == Poly::variable(slot) && !binomial.bottom.uses(slot) &&
                   cell_.is_surely_nonnegative(range.lower) &&
                   cell_.is_surely_nonnegative(binomial.bottom - range.lower);
        };
        Combination result;
        for (const auto& [monomial, coefficient] : summand) {
            Monomial term = monomial.mapped(rename);
            term.open = {std::ranges::any_of(monomial.binomials, is_zero_below_range) ? 0 : range.lower,
                         range.upper.value()};
            result.add(rename(coefficient), std::move(term));
        }
        return result;
    }

    Cell& cell_;
    int slot_;
    std::set<Lemma>& lemmas_;
    Poly lower_;
    Poly upper_;
};

}  // namespace

Value sum(Cell& cell, const Poly& first, const Poly& last, const Summand& summand, std::set<Lemma>& lemmas) {
    Value total;
    std::optional<PeriodicTerm> periodic;
    Pieces pieces{first, last};
    cell.for_each_piece(first, last, unrolled, [&](const Poly& index, std::optional<int> slot) {
        const Value term = cancelled(summand(index));
        if (!slot) {
            total += term;
            pieces.singles.push_back(index);
            return;
        }
        if (std::ranges::any_of(term.denominator(),
                                [&](const Value::Factor& below) { return below.base.uses(*slot); })) {
            if (!periodic) periodic.emplace(cell, *slot, term);
            pieces.is_uniform = pieces.is_uniform && index == Poly::variable(*slot) && periodic->is(term);
            return;
        }
        const auto summing = [&](std::set<Lemma>& used) { return Summation(cell, *slot, used)(term.numerator()); };
        total += sum_once(cell, term.numerator(), lemmas, summing) * Value(1, term.denominator());
        pieces.is_uniform = false;
    });
    if (!periodic) return total;
    try {
        return total + periodic->sum(pieces);
    } catch (const Unsupported&) {
        if (!pieces.is_short()) throw;
    }
    total = {};
    for (Poly index = first; index != last + 1; index += 1) total += cancelled(summand(index));
    return total;
}

}  // namespace ttr::proof::symbolic
