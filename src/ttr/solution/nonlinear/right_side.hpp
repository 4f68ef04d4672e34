#pragma once

#include <functional>
#include <span>
#include <vector>

#include "ttr/solution/source.hpp"

namespace ttr::solution::nonlinear {

/// The largest relative error that `shaken` gives to each operation. It is far above eps, so that none is rounded away.
inline constexpr double shake = 0x1p-40;

/// g(t, u), as a function of u and of some formulas in t. Those are sampled once for each time, with all the care that
/// data get, and show where g breaks.
struct RightSide {
    using Function = std::function<Complex(std::span<const Complex> inputs, Complex u)>;

    std::vector<formula::Expression> inputs{};
    Function value{};
    /// For a formula: the value with other rounding errors, and that from balls, for where the two differ too much.
    Function shaken{};
    Function precise{};
    /// dg/du. Where it is missing or not finite, differences take its place.
    Function slope{};
    /// If not, the slope holds for real u only.
    bool is_analytic = false;
    /// Where t is not apart from u. With the initial value for u, these show what else the steps must resolve.
    std::vector<formula::Expression> mixed_parts{};
    /// A real equation has no solution where g leaves the real numbers.
    bool is_real = true;
};

bool uses_u(const formula::Expression& data);

/// Throws InputError for a constant that is no double.
RightSide right_side_of(const formula::Expression& data);

}  // namespace ttr::solution::nonlinear
