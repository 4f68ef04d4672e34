#pragma once

#include <complex>
#include <concepts>
#include <functional>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "ttr/error.hpp"
#include "ttr/method/method.hpp"

/// Convolution quadrature in double. Bad input throws InputError; see docs/library.md.
namespace ttr::cq {

using Complex = std::complex<double>;

/// The transfer function K(s).
class Symbol {
public:
    using Block = std::function<void(std::span<const Complex> s, std::span<Complex> values)>;

    /// From a callable that takes one s, which is copied. A kernel is real if K(conj s) = conj K(s), which halves the
    /// work. If that is not given, it is tested at a few dozen points.
    template <std::invocable<Complex> Function>
    Symbol(Function function, std::optional<bool> has_real_kernel = std::nullopt)
        : block_([function = std::move(function)](std::span<const Complex> s, std::span<Complex> values) mutable {
              for (std::size_t k = 0; k < s.size(); ++k) values[k] = function(s[k]);
          }),
          has_real_kernel_(has_real_kernel) {}

    /// From a callable that fills in many values at once.
    explicit Symbol(Block block, std::optional<bool> has_real_kernel = std::nullopt)
        : block_(std::move(block)), has_real_kernel_(has_real_kernel) {}

    void operator()(std::span<const Complex> s, std::span<Complex> values) const { block_(s, values); }
    [[nodiscard]] std::optional<bool> has_real_kernel() const { return has_real_kernel_; }

private:
    Block block_;
    std::optional<bool> has_real_kernel_;
};

/// 1/K, whose convolution solves the equation.
Symbol reciprocal(const Symbol& symbol);

/// The times t_n = n end/steps, for n = 0..steps.
struct Grid {
    long steps = 0;
    double end = 0;

    [[nodiscard]] double time(long n) const {
        return n == steps ? end : static_cast<double>(n) * end / static_cast<double>(steps);
    }
};

enum class Contour {
    accurate,  ///< as many points, on such a radius, as the tolerance needs
    textbook,  ///< N + 1 points on the radius eps^(1/(2N+1)); about eight digits
};

struct Options {
    /// Relative to max|w_j| for weights, and to sum|w_j| max|g| for a convolution. At least 1e-14.
    /// The default is 1e-12, or 1e-6 on the textbook contour.
    std::optional<double> tolerance{};
    Contour contour = Contour::accurate;
    /// Halves the first sample, which restores order 2 for data that do not vanish at t = 0.
    bool correct_start = false;
    /// Above 1, the symbol is called from several threads at once. The result does not depend on it.
    int threads = 1;
};

struct Warning {
    enum class Cause {
        singularity,    ///< a pole or a branch cut lies inside the contour, or close to it
        overflow,       ///< there are no values
        tolerance,      ///< the error estimate is above it
        nonzero_start,  ///< the values are accurate, but converge slowly as dt shrinks
        not_a_stable,   ///< likewise, but may not converge at all
    };

    Cause cause;
    /// Names the cause, and what to try.
    std::string message;

    [[nodiscard]] bool spoils_values() const { return cause != Cause::nonzero_start && cause != Cause::not_a_stable; }
};

struct Result {
    std::vector<double> real;
    /// Empty if both the kernel and the data are real.
    std::vector<double> imag;
    /// The absolute error against the exact discrete convolution, from rounding and aliasing. It leaves out the error
    /// of time stepping, and means nothing after a singularity or an overflow.
    double error_estimate = 0;
    std::vector<Warning> warnings;

    /// Throws std::out_of_range if there is no such value, as after an overflow.
    [[nodiscard]] Complex operator[](std::size_t n) const { return {real.at(n), imag.empty() ? 0 : imag[n]}; }
    /// False if a warning spoils the values. Always look.
    [[nodiscard]] bool is_trustworthy() const;
};

/// w_0..w_N. Those of a Runge–Kutta method are matrices, stored by rows.
Result weights(const Symbol& symbol, const Method& method, Grid grid, const Options& options = {});

/// K(d/dt) for one symbol, method and grid. Keep it to convolve many signals: the symbol is not called again.
/// It may be used from several threads at once.
class Plan {
public:
    Plan(const Symbol& symbol, const Method& method, Grid grid, const Options& options = {});

    /// Takes the N + 1 samples g(t_n), or those at the stages (stages.hpp), and their imaginary parts if there are any.
    [[nodiscard]] Result apply(std::span<const double> real, std::span<const double> imag = {}) const;

private:
    struct State;
    std::shared_ptr<const State> state_;
};

/// K(d/dt) g, from samples of g as a Plan takes them.
inline Result apply(const Symbol& symbol, const Method& method, Grid grid, std::span<const double> data,
                    const Options& options = {}) {
    return Plan(symbol, method, grid, options).apply(data);
}

/// The u with K(d/dt) u = g.
inline Result solve(const Symbol& symbol, const Method& method, Grid grid, std::span<const double> data,
                    const Options& options = {}) {
    return cq::apply(reciprocal(symbol), method, grid, data, options);
}

}  // namespace ttr::cq
