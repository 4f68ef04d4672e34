#pragma once

#include <array>

#include "ttr/cq/stage_matrix.hpp"
#include "ttr/solution/nonlinear/equation.hpp"

namespace ttr::solution::nonlinear {

using cq::PerStage;

/// The first weight of 1/K: what f at each stage adds to u at each stage of the same step.
struct LocalWeight {
    std::array<PerStage, cq::max_stages> rows{};
    /// Its eigenvalue at the lowest frequency.
    Complex gain;
};

/// The equations U = base + W f(U) of one step, by Newton's method.
class ImplicitStep {
public:
    ImplicitStep(const Equation& equation, int stages) : equation_(equation), stages_(stages) {}

    /// The inputs of the right side come stage by stage. They and the weight must outlast the solution.
    void pose(const LocalWeight& weight, const PerStage& base, std::span<const Complex> inputs);

    /// A real u that is within this distance of where g is real counts as there.
    void set_slack(double slack) { slack_ = slack; }

    /// False if the iteration fails, or meets a u at which the equation is unstable on a shorter time than the step.
    [[nodiscard]] bool solve(const PerStage& guess) { return iterate(guess, base_, 1); }
    /// The solution that is joined to the last value of u as the step grows from nothing. Others are artefacts.
    [[nodiscard]] bool solve_from(Complex last);

    /// After a solution.
    [[nodiscard]] const PerStage& u() const { return u_; }
    [[nodiscard]] const PerStage& f() const { return f_; }
    /// The largest |dg/du|, and the last stage's real part of gain dg/du, which is below 1 in a step that follows
    /// growth.
    [[nodiscard]] double stiffness() const;
    [[nodiscard]] double growth() const;
    /// What Newton's method has left.
    [[nodiscard]] double residue() const { return residue_; }
    /// By how much u and f would change if this were added to the base.
    [[nodiscard]] std::pair<PerStage, PerStage> response_to(const PerStage& push) const;

    /// After a failure: whether g had no value at the last u.
    [[nodiscard]] Stop::Cause failure(Complex last) const;
    [[nodiscard]] Complex f_at(int stage, Complex u) const;

private:
    /// Of f, along the real and the imaginary axis.
    struct Slopes {
        Complex real;
        Complex imag;

        [[nodiscard]] Complex times(Complex change) const { return real * change.real() + imag * change.imag(); }
        /// The part that is linear over the complex numbers.
        [[nodiscard]] Complex analytic() const { return (real - Complex(0, 1) * imag) / 2.0; }
    };

    [[nodiscard]] std::span<const Complex> inputs_at(int stage) const;
    [[nodiscard]] Slopes slopes_at(int stage, double scale) const;
    [[nodiscard]] bool iterate(const PerStage& guess, const PerStage& base, double share);
    [[nodiscard]] bool follow_from(Complex last);
    [[nodiscard]] bool is_noisy() const;
    [[nodiscard]] bool evaluate();
    [[nodiscard]] PerStage newton_change(const PerStage& residual) const;

    const Equation& equation_;
    int stages_;
    const LocalWeight* weight_ = nullptr;
    PerStage base_;
    std::span<const Complex> inputs_;

    /// The weight counts with this factor.
    double share_ = 1;
    PerStage u_;
    PerStage f_;
    std::array<Slopes, cq::max_stages> slopes_{};
    /// Whether the equation's slope at the solution is within half of that at the guess.
    bool stayed_near_ = false;
    double residue_ = 0;
    double slack_ = 0;
    bool needs_balls_ = false;
};

/// A factor from -1/2 to 3/2 for the modelled error of step n. Errors that never varied would act as one change of the
/// initial value, and fade with it.
double irregular_factor(long n);

}  // namespace ttr::solution::nonlinear
