#pragma once

#include <functional>
#include <map>
#include <optional>
#include <vector>

#include "ttr/proof/hypergeometric/value.hpp"

namespace ttr::proof::hypergeometric {

/// Thrown to whoever made the variable, who starts again: on each residue class if the modulus exceeds 1, and otherwise
/// with one value at a time, since the range has become short.
struct Restart {
    int slot;
    long modulus = 1;
};

/// A stretch first..last of a variable, and a function of that variable. A single point is 0..0, and its value has
/// none.
struct Piece {
    Poly first;
    Poly last;
    Value value;
};

/// A set of integer points: a range for the order, and one for each enclosing index, with bounds that are linear in the
/// outer variables. No range is empty anywhere. A question is answered at the first point, and the ranges are then cut
/// short to where that answer is right. So each answer stays right for as long as the region lives.
class Region {
public:
    /// The variable slot::order runs from this value on.
    explicit Region(const Rational& first);

    [[nodiscard]] const Poly& first(int slot) const { return levels_.at(slot - slot::order).first; }
    /// Empty if the orders have no end.
    [[nodiscard]] const std::optional<Poly>& last(int slot) const { return levels_.at(slot - slot::order).last; }
    /// The variable of the next range further in.
    [[nodiscard]] int next_slot() const;

    /// Of a linear form.
    bool is_nonnegative(const Poly& form);
    /// True only if the polynomial has no zero in the region.
    bool is_nonzero(const Poly& value);

    /// A square root of a polynomial in t and pi. It is the positive one if there is such a one.
    Poly root_of(const Poly& square);
    /// Those of the variables from slot::root on.
    [[nodiscard]] const std::vector<Poly>& squares() const { return squares_; }

    /// Gets the index, and whether it is a function of a new variable, which is then the innermost.
    using Visit = std::function<Value(const Poly& index, bool varies)>;
    /// Covers first..last, which may be empty, with pieces in the variable next_slot(). A visit may be abandoned and
    /// repeated. A piece of at most `singly` values is visited value by value.
    std::vector<Piece> pieces(const Poly& first, const Poly& last, long singly, const Visit& visit);

private:
    struct Level {
        Poly first;
        std::optional<Poly> last;
        long singly = 0;

        /// The number of its values, if it is short.
        [[nodiscard]] std::optional<long> short_length() const;
    };

    bool is_factor_nonzero(const Poly& factor);
    [[nodiscard]] bool is_positive(const Poly& value, bool may_be_zero) const;

    std::vector<Level> levels_;
    std::vector<Poly> squares_;
    std::map<Poly, Poly::Factors> factors_;
};

/// The floor of a polynomial in the integer variables, as a polynomial. It asks for residue classes to get there.
Poly floor(const Poly& value);

/// True only if the polynomial is zero for no integers whatever.
bool has_no_integer_zero(const Poly& value);

}  // namespace ttr::proof::hypergeometric
