#pragma once

#include <compare>
#include <functional>
#include <optional>
#include <stdexcept>
#include <vector>

#include "ttr/number/multi_polynomial.hpp"

/// The inside of the all-orders prover. docs/prover.md explains the method, and why each step is sound.
namespace ttr::proof::symbolic {

using Poly = MultiPolynomial;

/// The variables of a Poly. From `order` on they are integers, and each later one is the index of a sum further in.
namespace slot {
inline constexpr int x = 0;  ///< pi over the cell's q
inline constexpr int t = 1;
inline constexpr int scale = 2;  ///< a positive number such as 2^J, which stands only in the factor of t in an angle
inline constexpr int open = 3;   ///< the index of a sum that has no closed form
inline constexpr int order = 4;
}  // namespace slot

/// Thrown for a statement, or a step, outside the prover's class.
class Unsupported : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// Thrown when an answer is not the same all over a cell. Whoever made the variable starts again on each part.
struct Split {
    int slot;
    /// If greater than 1, the parts are the residue classes.
    long modulus = 1;
    /// Otherwise this is the last value of the lower part. Neither part is empty.
    Poly threshold;
};

/// Thrown for an angle whose denominator does not divide the cell's q. See in_cell.
struct NewDenominator {
    /// A polynomial in the order that vanishes nowhere in the cell.
    Poly factor;
};

/// The numbers offset + step*w, for the integers w from lower to upper. The bounds are polynomials in outer variables.
struct Range {
    Poly lower;
    /// Empty only for the orders, which have no end.
    std::optional<Poly> upper;
    Rational offset = 0;
    Rational step = 1;

    [[nodiscard]] Poly at(const Poly& w) const { return w * step + offset; }
    /// Empty unless it is a constant.
    [[nodiscard]] std::optional<Rational> size() const;

    friend std::strong_ordering operator<=>(const Range&, const Range&) = default;
};

/// A set of values of n and of the enclosing indices. No range in it is empty, whatever the outer variables are.
class Cell {
public:
    /// A range of n. If it has one member, n is a constant and not a variable, and q is n.
    explicit Cell(const Range& orders, const Poly& q = 1);

    [[nodiscard]] const Poly& n() const { return n_; }
    /// The common denominator of the angles: a positive polynomial in the order, with integer coefficients.
    [[nodiscard]] const Poly& q() const { return q_; }
    /// The variable that stands for this base to the power of the order's variable. A cell has one such base.
    Poly scale(const Rational& base);
    [[nodiscard]] const Range& range(int slot) const { return ranges_.at(slot - slot::order); }
    [[nodiscard]] const std::vector<Range>& ranges() const { return ranges_; }

    /// How many more splits of its indices the cell allows. Negative once it has refused one.
    [[nodiscard]] long splits_left() const { return splits_left_; }
    void count_splits(long count) { splits_left_ -= count; }

    /// True only if the polynomial is at least 0 all over the cell. It never splits.
    [[nodiscard]] bool is_surely_nonnegative(const Poly& value) const;
    /// The value where each variable is at its lower bound.
    [[nodiscard]] Rational at_first_point(Poly value) const;

    // These answer for the whole cell, or else throw Split or Unsupported.
    [[nodiscard]] bool is_nonnegative(const Poly& value) const;
    [[nodiscard]] int sign(const Poly& value) const;
    [[nodiscard]] std::vector<Range> parts(const Range& range, const Split& split) const;

    /// Gets the index, and the slot of its variable, which is empty if the index has a single value.
    using Visit = std::function<void(const Poly& index, std::optional<int> slot)>;
    /// Covers first..last in pieces, splitting as the visits ask. A visit that throws must have changed nothing.
    /// A piece of at most `unrolled` values is visited value by value.
    void for_each_piece(const Poly& first, const Poly& last, long unrolled, const Visit& visit);

private:
    /// For a polynomial in the order alone: the last value before it first enters or leaves the negative numbers.
    [[nodiscard]] std::optional<Rational> first_change(const Poly& value) const;
    void visit_whole(const Range& piece, const Visit& visit);

    Poly n_;
    Poly q_;
    std::optional<Rational> scale_base_;
    std::vector<Range> ranges_;
    long splits_left_ = 1000;
};

/// Runs the argument in a cell of these orders, and again with a larger q whenever it throws NewDenominator.
void in_cell(const Range& orders, Poly q, const std::function<void(Cell&)>& argument);

/// Whether it is an integer at every point, by having integer coefficients and neither x nor t.
bool is_integral(const Poly& value);

/// The floor of a polynomial in the integer variables, as a polynomial. It splits into residue classes to get there.
Poly floor(const Poly& value);

/// The same for a quotient by a polynomial in the order alone, which vanishes nowhere in the cell.
Poly floor(const Cell& cell, const Poly& dividend, const Poly& divisor);

/// Whether it has no other variable than the order's.
bool is_in_order_alone(const Poly& value);

struct Division {
    Poly quotient;
    Poly remainder;
};

/// Long division in the order's variable, by a polynomial in that alone.
Division divide(const Poly& dividend, const Poly& divisor);

/// Splits into residue classes if that makes a coefficient of the polynomial an integer, and the classes are few.
void split_short_period(const Poly& value);

/// The terms of degree 2 and more.
Poly nonlinear_part(const Poly& value);

}  // namespace ttr::proof::symbolic
