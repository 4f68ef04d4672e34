#pragma once

#include <optional>

#include "ttr/method/a_stability.hpp"
#include "ttr/number/decimal.hpp"

namespace ttr::method {

/// A point of the open unit disk at which Re delta < 0.
struct Witness {
    /// How the value compares with the others in the disk.
    enum class Depth {
        nearly_lowest,  ///< it is within 0.1% of the infimum
        unbounded,      ///< Re delta has no lower bound, because of a pole
        unknown,
    };

    /// These are exact: every digit belongs to the point.
    Decimal real;
    Decimal imag;
    Rational real_delta;
    Depth depth = Depth::unknown;
};

/// For delta = P/Q in lowest terms, and its verdict, which must be negative. A TimeLimit can bound the work.
Witness find_witness(const Polynomial& P, const Polynomial& Q, const AStability& verdict);

/// The same, but slower, and the depth is never unknown.
Witness find_deepest_witness(const Polynomial& P, const Polynomial& Q, const AStability& verdict);

}  // namespace ttr::method
