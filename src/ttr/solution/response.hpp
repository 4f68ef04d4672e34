#pragma once

#include <map>

#include "ttr/cq/cq.hpp"
#include "ttr/cq/filter.hpp"
#include "ttr/solution/piecewise.hpp"
#include "ttr/symbol/oscillations.hpp"

namespace ttr::solution {

inline constexpr long least_far_bits = 128;

/// A symbol without a delay in front, and what is known of it.
struct Transfer {
    cq::Symbol symbol;
    /// K(2^bits), in the units of Source::beside.
    std::function<ComplexBall(long bits)> far_value;
    /// The kernel grows as e^(abscissa t).
    double abscissa = 0;
    /// Whether it is known to have no lasting oscillation that the first steps miss.
    bool is_quiet = false;
    /// Whether a delay may hide in it.
    bool may_have_front = true;
    std::vector<symbol::Oscillation> fast_oscillations{};
    /// The constants in the symbol and the data have had their say at 2^far_bits.
    long far_bits = least_far_bits;
};

/// How fine a run is. The step is `stride`/`parts` of that between two results.
struct Resolution {
    cq::Grid grid;
    long stride = 1;
    long parts = 1;
    /// The steps before a result in which the data must be smooth.
    long window = 0;
    /// Of the weights.
    double tolerance = 1e-13;
    int threads = 1;

    /// About 64 steps.
    static Resolution coarsest(cq::Grid grid, double tolerance, int threads);
    [[nodiscard]] Resolution halved() const;

    [[nodiscard]] double step() const {
        return grid.end / static_cast<double>(grid.steps * parts) * static_cast<double>(stride);
    }
    [[nodiscard]] long steps() const { return (grid.steps * parts + stride - 1) / stride; }
};

/// K(d/dt) g by Radau IIA on levels of steps, each 8 times shorter than the last. A result takes its recent past from
/// the first level on which the data are smooth there, and its remote past from the coarser ones. See
/// docs/error-analysis.md.
class Response {
public:
    Response(const Transfer& transfer, const Resolution& resolution) : transfer_(transfer), resolution_(resolution) {}

    struct Value {
        Complex value;
        /// An error that a finer run would repeat.
        double doubt = 0;
        /// Of an infinite value.
        Complex direction{};
    };

    /// At the times t_n - delay, from the left. The indices rise.
    std::vector<Value> operator()(const Piecewise& data, double delay, std::span<const long> indices);

    /// The deepest level whose steps doubles can tell apart.
    [[nodiscard]] int most_depth() const;
    /// By how much this level's step response differs from that of the next, beyond rounding, where it takes over.
    double mismatch(int depth);
    /// The most that the modes which the steps damp would add to the response to data of size 1. These excite a mode
    /// `resonance` times as much as a step does, or as much as any data can.
    [[nodiscard]] double damped(double resonance) const;
    /// By how much the step response at this time departs from its course just before, beyond rounding.
    double roughness(double time);
    /// The sum of the sizes of the coarsest weights.
    double gain() { return level(0).gain; }
    /// In nanoseconds, roughly, and the same on every machine.
    [[nodiscard]] double work() const { return work_; }

private:
    struct Level {
        double step;
        /// The latest step comes last, as in the data.
        cq::OwnedSignal weights;
        double gain;
        double error;
    };

    const Level& level(int depth);
    /// Of the level whose weights serve for data that lie this far back.
    [[nodiscard]] int depth_at(double lag) const;
    /// With the steps from `nearest` up to `farthest` before the end of the samples.
    Complex sum(const Level& level, cq::Signal samples, long nearest, long farthest);
    cq::OwnedSignal sample(const Piecewise& data, double to, double step, long steps);
    Value recent_past(const Piecewise& data, double time);

    const Transfer& transfer_;
    Resolution resolution_;
    std::map<int, Level> levels_;
    double work_ = 0;
};

/// For a symbol that is known by its values alone: a shift at which its weights show no singularity.
double abscissa_by_trial(const cq::Symbol& symbol, double end);

}  // namespace ttr::solution
