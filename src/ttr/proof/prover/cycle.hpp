#pragma once

#include <map>
#include <optional>
#include <utility>
#include <vector>

#include "ttr/proof/prover/value.hpp"

/// What sums and products over roots of unity share.
namespace ttr::proof::symbolic {

/// The range of a sum or a product, after its terms have been visited in pieces.
struct Pieces {
    Poly first;
    Poly last;
    /// The indices that were visited one by one.
    std::vector<Poly> singles{};
    /// Whether all other pieces had the same formula in the index.
    bool is_uniform = true;

    /// Whether it can be gone through term by term if all else fails.
    [[nodiscard]] bool is_short() const;
};

struct Root {
    Value value;
    long multiplicity;
};

/// The roots are different in form, and none is zero.
class Roots {
public:
    [[nodiscard]] auto begin() const { return roots_.begin(); }
    [[nodiscard]] auto end() const { return roots_.end(); }
    [[nodiscard]] bool empty() const { return roots_.empty(); }
    /// A root whose multiplicities add up to 0 is dropped.
    void add(const Value& value, long multiplicity);

private:
    std::vector<Root> roots_;
};

/// A range of indices as one period of its term, or as the inside of half a period, give or take a few.
struct Cover {
    Poly period;
    /// The period over the length of the cycle.
    Rational share;
    /// If given, the range is half a period, and k mirrors to axis - k.
    std::optional<Poly> axis;

    /// The indices by which the range goes past the cover, with 1; those that it lacks, and its singles, with -1.
    [[nodiscard]] std::vector<std::pair<Poly, long>> corrections(const Pieces& pieces) const;
    /// For a half: the first and the last index strictly between two points that mirror to themselves.
    [[nodiscard]] std::pair<Poly, Poly> inside() const;
    /// For a half: those of the two points that are integers.
    [[nodiscard]] std::vector<Poly> fixed_points() const;
};

/// The variable z = e^(2 pi i k/N), for the index k in one slot.
class Cycle {
public:
    /// With an N for which each of the sums is a Laurent polynomial in z. Throws Unsupported if there is none.
    Cycle(const Cell& cell, int slot, const std::vector<Combination>& sums);

    /// N, which is integral and positive.
    [[nodiscard]] Poly length() const { return cell_->q() * 2 / step_; }
    /// For a k that need not be an integer.
    [[nodiscard]] Value at(const Poly& k) const { return value_of(*cell_, {.angle = k * step_}); }
    /// That of z^folds, for a divisor of N.
    [[nodiscard]] Cycle folded(long folds) const;

    /// The coefficients, by their integral powers of z.
    [[nodiscard]] std::map<Poly, Combination> by_powers(const Combination& sum) const;

    /// scale * z^shift * the product of each z - root to its multiplicity.
    struct Linears {
        Value scale = constant(1);
        long shift = 0;
        Roots roots;
    };
    /// Of a product of such sums. The roots are guessed, and then checked by multiplying out.
    [[nodiscard]] Linears linear_factors(const std::vector<Value::Factor>& factors) const;

    /// Those under whose shift and mirror the roots stay the same. Throws Unsupported if the pieces are not uniform.
    [[nodiscard]] std::vector<Cover> covers(const Pieces& pieces, const Roots& roots) const;

private:
    /// The exponent of e^(ix) that the monomial gains with each step of the index.
    [[nodiscard]] Poly slope(const Monomial& monomial) const;

    const Cell* cell_;
    int slot_;
    /// z = e^(i x step k)
    Rational step_;
};

/// For a term that is no rational function of such a z, or a range that is no period of it.
inline constexpr const char* not_periodic =
    "the index stands in a denominator or a product, and not only in angles that fill a period or half of one";

}  // namespace ttr::proof::symbolic
