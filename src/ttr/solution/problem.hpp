#pragma once

#include <optional>
#include <string>
#include <vector>

#include "ttr/cq/cq.hpp"
#include "ttr/formula/expression.hpp"

/// A problem as a user states it, on the command line or elsewhere. Bad input throws InputError.
namespace ttr::solution {

/// Any two of the three. Times are exact, as typed.
struct Timing {
    std::optional<long> steps{};
    std::optional<Rational> end{};
    std::optional<Rational> dt{};
};

/// What a list of samples says about the grid.
struct Sampling {
    /// Of the list, for messages.
    std::string name;
    long count = 0;
    /// T, if the samples have times. They are rounded, so any T within `end_uncertainty` agrees with them.
    std::optional<double> end{};
    double end_uncertainty = 0;
};

struct Problem {
    /// Null if the symbol is known by the values of `function` alone.
    formula::Expression symbol;
    Method method;
    long steps = 0;
    Rational end;
    std::optional<cq::Symbol> function{};

    [[nodiscard]] cq::Symbol values() const;
    [[nodiscard]] cq::Grid grid() const { return {steps, end.to_double()}; }
    [[nodiscard]] Rational dt() const { return end / steps; }
};

/// The same with steps twice as long, which may end one step earlier, by a method that damps.
Problem coarser(Problem problem);

inline constexpr const char* default_method = "ttr4";

/// Samples give the steps, and the end if they have times. The timing must then agree with them.
Problem make_problem(formula::Expression symbol, Method method, const Timing& timing,
                     const std::optional<Sampling>& sampling = std::nullopt);

}  // namespace ttr::solution
