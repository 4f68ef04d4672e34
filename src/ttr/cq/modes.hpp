#pragma once

#include "ttr/cq/cq.hpp"

/// The weights of a sectorial symbol in O(log N) numbers, for long runs; see docs/stepping.md.
namespace ttr::cq {

/// w_n is head[n], and from there up to n = N it is the real part of the sum of amplitude exp(n rate).
struct Modes {
    Grid grid;
    /// Empty if the symbol cannot be compressed. A warning then says why.
    std::vector<double> head{};
    std::vector<Complex> rates{};
    std::vector<Complex> amplitudes{};
    /// The sum of the sizes of all N + 1 errors.
    double error_estimate = 0;
    std::vector<Warning> warnings{};

    /// Throws std::out_of_range if there is no such weight.
    [[nodiscard]] double weight(long n) const;
    /// Always look.
    [[nodiscard]] bool is_trustworthy() const;
};

/// For an A-stable multistep method and a real kernel. The tolerance bounds `error_estimate` against sum|w_j|, and is
/// 1e-10 by default.
Modes modes(const Symbol& symbol, const Method& method, Grid grid, const Options& options = {});

}  // namespace ttr::cq
