#include "ttr/proof/prover/product.hpp"

#include <iterator>
#include <map>
#include <optional>
#include <utility>
#include <vector>

#include "ttr/proof/prover/cycle.hpp"
#include "ttr/proof/prover/factor.hpp"
#include "ttr/proof/prover/functions.hpp"

namespace ttr::proof::symbolic {
namespace {

/// Up to this many factors are simply multiplied.
constexpr long most_factors_written_out = 8;

/// The sum of a polynomial over the range of one variable, by Newton's forward differences.
Poly summed(Poly value, int slot, const Range& range) {
    constexpr long max_degree = 100;
    if (value.degree(slot) > max_degree) throw Unsupported("an exponent has too high a degree in its index");
    Poly total;
    for (long k = 1; !value.is_zero(); ++k) {
        const Poly count = ttr::binomial(range.upper.value_or(0) + 1, k) - ttr::binomial(range.lower, k);
        total += value.substitute(slot, 0) * count;
        value = value.substitute(slot, Poly::variable(slot) + 1) - value;
    }
    return total;
}

Value product_of_monomial(const Cell& cell, const Monomial& monomial, int slot) {
    Monomial result = monomial.mapped([&](const Poly& exponent) { return summed(exponent, slot, cell.range(slot)); });
    // A sum such as J (J + 1)/2 is an integer, but integral only on residue classes.
    for (Power& power : result.powers) static_cast<void>(floor(power.exponent));
    return value_of(cell, std::move(result));
}

/// Products of y - b over the P-th roots of unity y, in which a factor that is zero counts as 1.
class CycleProduct {
public:
    CycleProduct(const Cell& cell, const Cycle& y, Cover cover) : cell_(cell), y_(y), cover_(std::move(cover)) {}

    Value operator()(const Roots& roots, const Pieces& pieces) const {
        Value total = cover_.axis ? half(roots) : constant(1);
        for (const auto& [b, multiplicity] : roots) {
            if (!cover_.axis) total = total * power(cell_, whole(b), multiplicity);
            for (const auto& [k, sign] : cover_.corrections(pieces)) {
                total = total * power(cell_, at(b, k), sign * multiplicity);
            }
        }
        return total;
    }

private:
    /// Empty if the value is zero all over the cell. Else it is so nowhere.
    [[nodiscard]] std::optional<Value> nonzero(const Value& value) const {
        if (is_zero(value)) return std::nullopt;
        inverse(cell_, value);
        return value;
    }

    [[nodiscard]] Value at(const Value& b, const Poly& k) const { return nonzero(y_.at(k) - b).value_or(constant(1)); }

    /// y^P - 1 at b, or its derivative.
    [[nodiscard]] Value whole(const Value& b) const {
        const Poly& P = cover_.period;
        const Value sign = value_of(cell_, {.turn = P});
        const std::optional<Value> excess = nonzero(power(cell_, b, P) - constant(1));
        return excess ? sign * *excess : -sign * constant(P) * power(cell_, b, P - 1);
    }

    /// Over the inside of a half. A root lies at one of its ends, or is taken together with its mirror image.
    [[nodiscard]] Value half(Roots roots) const {
        const Poly start = cover_.axis.value_or(0) / 2;
        const Poly end = start + cover_.period / 2;
        Value total = constant(1);
        for (auto turns = std::distance(roots.begin(), roots.end()); !roots.empty(); --turns) {
            if (turns == 0) throw Unsupported(not_periodic);
            const auto [b, multiplicity] = *roots.begin();
            roots.add(b, -multiplicity);
            if (is_zero(b - y_.at(start))) {
                total = total * sines(start, end, 1, multiplicity);
            } else if (is_zero(b - y_.at(end))) {
                total = total * sines(end, start, -1, multiplicity);
            } else {
                total = total * power(cell_, with_mirror_image(b), multiplicity);
                roots.add(y_.at(start * 2) * inverse(cell_, b), -multiplicity);
            }
        }
        return total;
    }

    [[nodiscard]] Value with_mirror_image(const Value& b) const {
        if (!nonzero(power(cell_, b, cover_.period) - constant(1))) throw Unsupported(not_periodic);
        // At the mirror image of y, the factor is -b/y times that of the mirror image of b.
        const auto [first, last] = cover_.inside();
        const Poly count = last - first + 1;
        Value total = whole(b) * power(cell_, -b, -count) * y_.at((first + last) * count / 2);
        for (const Poly& point : cover_.fixed_points()) total = total * inverse(cell_, at(b, point));
        return total;
    }

    /// For b = y(zero) at one end of the half. Then y(k) - b is 2i y((k + zero)/2) times a sine of one sign. The sizes
    /// over a whole period multiply to P if the zero is an index, and else to 2; the other end, if an index, gives 2.
    [[nodiscard]] Value sines(const Poly& zero, const Poly& other, long sign, long multiplicity) const {
        const auto [first, last] = cover_.inside();
        const Poly count = last - first + 1;
        const Value direction =
            value_of(cell_, {.turn = count * sign / 2}) * y_.at(((first + last) / 2 + zero) * count / 2);
        const Poly square = (floor(zero) == zero ? cover_.period : 2) / (floor(other) == other ? 2 : 1);
        const long odd = multiplicity % 2 != 0 ? 1 : 0;
        return power(cell_, direction, multiplicity) * power(cell_, constant(square), (multiplicity - odd) / 2) *
               (odd == 1 ? square_root(cell_, square) : constant(1));
    }

    const Cell& cell_;
    Cycle y_;
    Cover cover_;
};

/// Of each z - root to its multiplicity, over the range without its singles.
Value product_of_roots(const Cell& cell, const Cycle& z, const Roots& roots, const Pieces& pieces) {
    constexpr long max_folds = 64;
    for (const Cover& cover : z.covers(pieces, roots)) {
        const long folds = (1 / cover.share).to_long().value_or(0);
        if (folds == 0 || folds > max_folds) continue;
        // A shift by the period turns the roots into each other, and each orbit is a root in z^folds.
        Roots raised;
        for (const auto& [root, multiplicity] : roots) raised.add(power(cell, root, folds), multiplicity);
        Roots orbits;
        for (const auto& [root, multiplicity] : raised) {
            if (multiplicity % folds != 0) throw Unsupported(not_periodic);
            orbits.add(root, multiplicity / folds);
        }
        return CycleProduct(cell, z.folded(folds), cover)(orbits, pieces);
    }
    throw Unsupported(not_periodic);
}

class Multiplication {
public:
    Multiplication(Cell& cell, const Poly& first, const Poly& last) : cell_(cell), pieces_{first, last} {}

    [[nodiscard]] bool is_short() const { return pieces_.is_short(); }

    void take(const Value& term, const Poly& index, std::optional<int> slot) {
        if (slot && !is_zero(term)) return take_piece(term, index, *slot);
        total_ = total_ * term;
        pieces_.singles.push_back(index);
    }

    [[nodiscard]] Value result() const {
        if (!cycle_ || is_zero(total_)) return total_;
        return cancelled(total_ * product_of_roots(cell_, *cycle_, roots_, pieces_));
    }

private:
    /// All but the factors z - root are multiplied here, and those are left for the whole range.
    void take_piece(const Value& term, const Poly& index, int slot) {
        auto [scale, unit, multiplicities] = factor(term.numerator());
        for (const auto& [base, multiplicity] : term.denominator()) multiplicities[base] -= multiplicity;
        Value steady = constant(scale);
        std::map<Combination, long> varying;
        std::vector<Combination> bases;
        std::vector<Value::Factor> factors;
        for (const auto& [base, multiplicity] : multiplicities) {
            if (multiplicity == 0) continue;
            if (base.uses(slot)) {
                varying.emplace(base, multiplicity);
                bases.push_back(base);
                factors.push_back({base, multiplicity});
            } else {
                steady = steady * power(cell_, base, multiplicity);
            }
        }
        const Cycle z(cell_, slot, bases);
        inverse(cell_, term);  // Zeros are split off.
        Cycle::Linears linears = z.linear_factors(factors);
        const Range& range = cell_.range(slot);
        const Value part = power(cell_, steady * linears.scale, summed(1, slot, range)) *
                           z.at(summed(Poly::variable(slot), slot, range) * linears.shift) *
                           product_of_monomial(cell_, unit, slot);

        total_ = total_ * part;
        pieces_.is_uniform =
            pieces_.is_uniform && index == Poly::variable(slot) && varying_.value_or(varying) == varying;
        if (!varying.empty()) {
            cycle_ = z;
            roots_ = std::move(linears.roots);
        }
        varying_ = std::move(varying);
    }

    Cell& cell_;
    Pieces pieces_;
    Value total_ = constant(1);
    /// The factors with the index that the last piece had.
    std::optional<std::map<Combination, long>> varying_;
    std::optional<Cycle> cycle_;
    Roots roots_;
};

}  // namespace

Value product(Cell& cell, const Poly& first, const Poly& last, const Summand& factor) {
    Multiplication multiplication(cell, first, last);
    cell.for_each_piece(first, last, most_factors_written_out, [&](const Poly& index, std::optional<int> slot) {
        multiplication.take(cancelled(factor(index)), index, slot);
    });
    try {
        return multiplication.result();
    } catch (const Unsupported&) {
        if (!multiplication.is_short()) throw;
    }
    Value total = constant(1);
    for (Poly index = first; index != last + 1; index += 1) total = total * factor(index);
    return total;
}

}  // namespace ttr::proof::symbolic
