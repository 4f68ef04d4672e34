#pragma once

#include <limits>

#include "ttr/symbol/values.hpp"

/// Underflow makes a tiny absolute error, which a root or a large factor can raise to any size, as in
/// sqrt(exp(-t))*exp(t/2). This follows a bound on that error through a formula, one bound for a whole block.
namespace ttr::symbol {

/// How an operation makes that error, and passes it on.
struct Propagation {
    enum Rule {
        exact,  ///< a constant or the variable
        sum,    ///< or a difference
        product,
        quotient,
        power,     ///< with a real, constant exponent
        smooth,    ///< a function with a slope of about 1 at most near 0, which does not underflow
        decaying,  ///< the same, but it may underflow
        singular,  ///< a function that is not smooth at 0, and does not underflow
        unknown,   ///< any function of one operand
        unknown_of_two,
    };

    Rule rule;
    double exponent = 1;
};

/// What is known of a block. The numbers are binary logarithms, and right to about 1.
class Extent {
public:
    Extent() = default;
    /// Of the result of an operation. The second operand is ignored if there is none.
    Extent(const Values& result, Propagation operation, const Extent& first, const Extent& second);

    /// Underflow may have changed more than the last bit of a value that is smaller than this.
    /// It is 0 if the error is below 1e-286.
    [[nodiscard]] double doubtful_below() const;

private:
    static constexpr double infinity = std::numeric_limits<double>::infinity();

    [[nodiscard]] double inherited_loss(Propagation operation, const Extent& second) const;
    [[nodiscard]] double new_loss(Propagation operation, const Extent& first, const Extent& second) const;

    /// The sizes of the values that are not zero.
    double least_ = infinity;
    double most_ = -infinity;
    bool has_zero_ = false;
    /// The absolute error that underflow has caused.
    double loss_ = -infinity;
};

}  // namespace ttr::symbol
