#pragma once

#include <span>
#include <stdexcept>
#include <vector>

#include "ttr/formula/expression.hpp"
#include "ttr/method/method.hpp"
#include "ttr/number/complex_ball.hpp"
#include "ttr/number/decimal.hpp"

/// Convolution quadrature in ball arithmetic; see docs/certified.md. A problem without weights, such as a symbol that
/// is singular at delta(0)/dt, throws InputError. All of it may be called from several threads at once.
namespace ttr::certified {

/// The answer cannot be decided, or not within the limits on time and memory. The message says which, and what to try.
class NotCertified : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// The weights w_0..w_steps of K(delta(zeta)/dt).
struct Problem {
    /// In the dialect `symbol`.
    formula::Expression symbol;
    Method method;
    long steps = 0;
    Rational dt;
};

struct RoundedWeights {
    std::vector<Decimal> real;
    /// Empty if every weight is real.
    std::vector<Decimal> imag;
};

/// Each part of each weight of a multistep method, correctly rounded to this many significant digits.
RoundedWeights rounded_weights(const Problem& problem, int digits);

using Balls = std::vector<ComplexBall>;

/// Enough to measure the error of a double to three digits.
inline constexpr long default_bits = 64;

/// The weights, with radii of at most 2^-bits max|w_j|. Those of m stages are m-by-m matrices, each row by row.
Balls weights(const Problem& problem, long bits = default_bits);

/// The problem for 1/K.
Problem reciprocal(Problem problem);

/// Data as exact balls.
Balls samples(std::span<const double> real, std::span<const double> imag = {});
/// A formula in the dialect `data` at t = 0, dt, ..., steps dt, with radii of at most 2^-bits max|g|.
Balls samples(const formula::Expression& data, long steps, const Rational& dt, long bits = default_bits);

/// The sums of weights[j] data[n-j], for as many n as there are data. Use it to apply one set of weights many times.
Balls convolve(const Balls& weights, const Balls& data);

/// The weights that a convolution meets. With m stages, those are the last rows of all matrices but the last.
Balls weights_met(Balls weights, int stages);
/// The values at t_0..t_N from such weights. With m stages, the data are those at the N m stages, in order of time.
Balls convolve(const Balls& weights, const Balls& data, int stages);

/// K(d/dt) g from the steps + 1 samples of g, or from those at the stages. Beyond what the radii of the data cause,
/// the radii are at most 2^-bits sum|w_j| max|g|.
Balls apply(const Problem& problem, const Balls& data, long bits = default_bits);

/// The u with K(d/dt) u = g.
inline Balls solve(const Problem& problem, const Balls& data, long bits = default_bits) {
    return certified::apply(reciprocal(problem), data, bits);
}

/// K(s), at the precision of s. It is not finite at a singularity, and is wide where the formula cancels.
ComplexBall symbol_at(const formula::Expression& symbol, const ComplexBall& s);

/// delta(zeta) at each point, at the largest precision among them. Each point costs O(J).
Balls delta_at(const Method& method, std::span<const ComplexBall> zeta);

}  // namespace ttr::certified
