#pragma once

#include "ttr/solution/nonlinear/equation.hpp"
#include "ttr/solution/piecewise.hpp"

namespace ttr::solution::nonlinear {

/// The inputs of a right side from 0 to the end time. Throws Obstacle if they cannot be resolved.
struct ResolvedInputs {
    ResolvedInputs(const Equation& equation, double most_work);

    /// The inputs, and then the mixed parts that could be resolved.
    std::vector<Piecewise> parts;
    /// Those of all parts up to the end time, in order. The first is 0.
    std::vector<Rational> breaks{0};
};

/// The time from one break to the next. Offsets count from the first, so that the steps after it can be far shorter
/// than a rounding error of t.
class Stretch {
public:
    /// The one after this break. It refers to the inputs.
    Stretch(const Problem& problem, const ResolvedInputs& inputs, std::size_t index);

    [[nodiscard]] double length() const { return length_; }
    [[nodiscard]] double time_at(double offset) const { return start_ + offset; }
    [[nodiscard]] bool is_finished_by(double offset, double step) const { return step >= length_ - offset; }

    /// The offset of t_n, or infinity if that belongs to a later stretch.
    [[nodiscard]] double offset_of_output(long n) const;

    /// Whether no panel of the inputs there is shorter than the step.
    [[nodiscard]] bool is_resolved_by(double offset, double step) const;
    /// An input at the stages of a step. Errors matter down to `negligible`.
    [[nodiscard]] std::array<Complex, stages> sample(std::size_t input, double offset, double step,
                                                     double negligible) const;

private:
    const ResolvedInputs& inputs_;
    bool is_last_;
    Rational begin_;
    Rational finish_;
    double start_;
    double length_;
    double dt_;
    long first_output_;
    long last_output_;
    double first_output_at_;
};

}  // namespace ttr::solution::nonlinear
