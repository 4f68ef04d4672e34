#pragma once

#include <functional>
#include <string>
#include <vector>

#include "ttr/cq/cq.hpp"

/// The continuous answer, to an accuracy that the caller names. Bad input throws InputError; see docs/library.md.
namespace ttr::solution {

using Signal = std::function<cq::Complex(double t)>;

struct AccuracyOptions {
    /// Each value is within this times the largest one. At least 1e-14.
    double accuracy = 1e-8;
    /// The symbol is multiplied by e^(-delay s). Inside the symbol a delay would ring around its front.
    double delay = 0;
    /// Above 1, the symbol is called from several threads at once. The result does not depend on it.
    int threads = 1;
};

struct Answer {
    /// At the N + 1 times of the grid, from the right. One may be infinite. Empty if there was no run at all.
    std::vector<double> real;
    /// Empty if the answer is real.
    std::vector<double> imag;
    /// The estimated distance of each value from the continuous answer.
    std::vector<double> time_errors;
    /// The steps of Radau IIA over the whole interval. Shorter ones follow each break of the data.
    long inner_steps = 0;
    /// Why the accuracy was not reached. Empty if it was.
    std::string obstacle;

    /// Throws std::out_of_range if there is no such value.
    [[nodiscard]] cq::Complex operator[](std::size_t n) const { return {real.at(n), imag.empty() ? 0 : imag[n]}; }
    /// Always look.
    [[nodiscard]] bool is_trustworthy() const { return obstacle.empty(); }
};

/// K(d/dt) g. The data are asked for at any t > 0 up to a little past the end, and may jump or be singular.
Answer apply(const cq::Symbol& symbol, const Signal& data, cq::Grid grid, const AccuracyOptions& options = {});

/// The u with K(d/dt) u = g.
inline Answer solve(const cq::Symbol& symbol, const Signal& data, cq::Grid grid, const AccuracyOptions& options = {}) {
    return solution::apply(cq::reciprocal(symbol), data, grid, options);
}

/// The kernel itself: the inverse Laplace transform of K.
Answer impulse_response(const cq::Symbol& symbol, cq::Grid grid, const AccuracyOptions& options = {});

}  // namespace ttr::solution
