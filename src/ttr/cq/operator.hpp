#pragma once

#include "ttr/cq/cq.hpp"
#include "ttr/cq/stages.hpp"

/// Convolution quadrature for vector data, where K(s) is an operator that is dear to apply; see docs/library.md.
namespace ttr::cq {

/// Vectors, one after the other: at the N + 1 times of a grid, or at the `sample_times` of a Runge–Kutta method.
struct Vectors {
    std::span<const double> values;
    /// The length of each vector.
    std::size_t width = 0;
    /// The imaginary parts, if there are any. They double the calls, as a kernel that is not real does.
    std::span<const double> imag{};
};

struct OperatorOptions {
    /// Relative to the largest entry of the data times the largest gain of the operator.
    double tolerance = 1e-10;
    /// The relative error of one call, such as the tolerance of an iterative solver.
    double call_precision = 1e-14;
    /// At least N/2 + 1, or N + 1 without a real kernel; with m stages, m times what N - 1 steps would need.
    /// If it binds, the accuracy that it buys replaces the tolerance.
    std::optional<std::size_t> max_calls{};
    /// Whether K(conj s) = conj K(s), which halves the calls.
    bool has_real_kernel = true;
    bool correct_start = false;
    /// Above 1, the operator is called from several threads at once. The result does not depend on it.
    int threads = 1;
    /// Called after each call of the operator, never twice at once. It may throw to cancel the run.
    std::function<void(std::size_t done, std::size_t total)> progress{};
};

struct OperatorCost {
    std::size_t calls = 0;
    /// The relative error to expect, in the measure of the tolerance.
    double accuracy = 0;
};

/// What a run will take and give, before any data exist. The first is for any multistep method.
OperatorCost operator_cost(Grid grid, const OperatorOptions& options = {});
OperatorCost operator_cost(const Method& method, Grid grid, const OperatorOptions& options = {});

/// `real` and `imag` hold N + 1 vectors, one after the other.
struct OperatorResult : Result {
    std::size_t width = 0;
    OperatorCost cost;
    /// The vectors at the `sample_times` of a Runge–Kutta method. Empty for a multistep method.
    std::vector<double> stage_real{};
    std::vector<double> stage_imag{};

    /// The real part, as the data of another run with the same method and grid. It points into this result.
    [[nodiscard]] Vectors as_data() const { return {stage_real.empty() ? real : stage_real, width}; }
    /// The same with the imaginary part.
    [[nodiscard]] Vectors as_complex_data() const {
        return {as_data().values, width, stage_real.empty() ? imag : stage_imag};
    }
    /// The real part of the vector at t_n, and one entry in full. Both throw std::out_of_range if there is no such
    /// value, as after an overflow.
    [[nodiscard]] std::span<const double> at(std::size_t n) const;
    [[nodiscard]] Complex at(std::size_t n, std::size_t entry) const;
    /// It would count entries, where a reader expects times.
    Complex operator[](std::size_t) const = delete;
};

/// A run in two halves: the independent problems, and the assembly of their answers. Equal arguments give equal
/// problems, so a later process may make the object again to assemble.
class FrequencyProblems {
public:
    FrequencyProblems(const Method& method, Grid grid, Vectors data, const OperatorOptions& options = {});

    [[nodiscard]] std::size_t size() const;
    /// Problem k is to apply K(s), or its inverse, at this s to these data.
    [[nodiscard]] Complex frequency(std::size_t k) const;
    [[nodiscard]] std::span<const Complex> data(std::size_t k) const;

    /// Takes one answer for each problem, in order. They have one length, which need not be that of the data.
    [[nodiscard]] OperatorResult assemble(std::span<const std::vector<Complex>> answers) const;

private:
    struct State;
    std::shared_ptr<const State> state_;
};

/// Returns K(s) x, or the solution y of K(s) y = x. An exception from it ends the run, and reaches the caller as it is.
/// An answer that is not finite ends it too, with an overflow warning.
using Operator = std::function<std::vector<Complex>(Complex s, std::span<const Complex> x)>;

/// K(d/dt) g, where the callback applies K(s).
OperatorResult apply(const Operator& applied, const Method& method, Grid grid, Vectors data,
                     const OperatorOptions& options = {});

/// The u with K(d/dt) u = g, where the callback inverts K(s).
inline OperatorResult solve(const Operator& inverted, const Method& method, Grid grid, Vectors data,
                            const OperatorOptions& options = {}) {
    return cq::apply(inverted, method, grid, data, options);
}

}  // namespace ttr::cq
