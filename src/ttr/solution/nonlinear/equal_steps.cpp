#include "ttr/solution/nonlinear/equal_steps.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "ttr/cq/warnings.hpp"
#include "ttr/cq/whole_history.hpp"
#include "ttr/machine.hpp"
#include "ttr/solution/by_values.hpp"
#include "ttr/solution/nonlinear/implicit_step.hpp"

namespace ttr::solution::nonlinear {
namespace {

/// Beside f, the history carries what the errors so far have done to f, by the linearised equation.
template <class Scalar>
class EqualSteps {
public:
    EqualSteps(const Equation& equation, const cq::Result& weights, const cq::Options& options)
        : equation_(equation),
          options_(options),
          stages_(equation.problem.method.stages()),
          weight_error_(weights.error_estimate),
          history_({weights.real, weights.imag}, stages_, 2),
          step_(equation, stages_),
          sample_(2 * static_cast<std::size_t>(stages_)),
          past_(sample_.size()) {
        const Problem& problem = equation.problem;
        for (const formula::Expression& input : equation.right.inputs) {
            inputs_.push_back(
                samples_for(problem, input, {.tolerance = cq::least_tolerance, .threads = options.threads}));
        }
        for (int k = 0; k < stages_ * stages_; ++k) weight_.rows[k / stages_][k % stages_] = weights[k];
        weight_.gain = stages_ == 1 ? weights[0] : lowest_gain(problem);
    }

    DiscreteCourse run() {
        const cq::Grid grid = equation_.problem.grid();
        if (stages_ > 1) course_.values.push_back(equation_.initial);
        for (long n = 0; std::ssize(course_.values) <= grid.steps; ++n) {
            const Complex last = course_.values.empty() ? equation_.initial : course_.values.back();
            pose(n);
            if (!step_.solve_from(last)) {
                course_.stop = {step_.failure(last), grid.time(std::ssize(course_.values)), last,
                                sample_[2 * (stages_ - 1L)]};
                break;
            }
            if (n == 0) note_start();
            accept(n);
        }
        course_.steps = grid.steps;
        course_.doubts.resize(course_.values.size());
        const double start = course_.largest_load == 0 ? 0 : start_load_ / course_.largest_load;
        const cq::GeneratingFunction delta(equation_.problem.method);
        if (auto warning = start_warning(delta, start, options_.correct_start)) course_.warnings.push_back(*warning);
        return std::move(course_);
    }

private:
    static Complex lowest_gain(const Problem& problem) {
        const PerStage z = cq::StageMatrix::of(problem.method)->eigenvalues(1);
        const auto all = std::span(z).first(problem.method.stages());
        const Complex s =
            std::abs(std::ranges::min(all, {}, [](Complex each) { return std::abs(each); })) / problem.dt().to_double();
        return value_of(problem.values(), s);
    }

    static Scalar narrowed(Complex value) {
        if constexpr (std::is_same_v<Scalar, double>) {
            return value.real();
        } else {
            return value;
        }
    }

    void pose(long n) {
        at_stages_.clear();
        for (long i = 0; i < stages_; ++i) {
            for (const symbol::Samples& input : inputs_)
                at_stages_.push_back(cq::value_in<Complex>({input.real, input.imag}, n * stages_ + i));
            base_[i] = equation_.initial + past_[2 * i];
        }
        step_.pose(weight_, base_, at_stages_);
        if (n > 0 || !options_.correct_start) return;
        // The correction halves the part of the first sample that does not depend on the step's own result.
        correction_ = step_.f_at(0, equation_.initial) / 2.0;
        base_[0] -= weight_.rows[0][0] * correction_;
        step_.pose(weight_, base_, at_stages_);
    }

    void note_start() {
        start_load_ = std::abs(step_.f()[0]);
        course_.start = interpolate(cq::nodes_of(equation_.problem.method), step_.u(), 0);
    }

    void accept(long n) {
        PerStage push;
        for (long i = 0; i < stages_; ++i) {
            const double load = std::abs(step_.f()[i]);
            course_.largest_load = std::max(course_.largest_load, load);
            load_norm_ = std::hypot(load_norm_, load);
            // The errors of the weights differ from one to the next, and add in squares.
            const double rounding =
                8 * eps * (std::abs(base_[i]) + std::abs(equation_.initial) + std::abs(step_.u()[i]));
            push[i] =
                past_[2 * i + 1] + 2 * irregular_factor(n) * (weight_error_ * load_norm_ + step_.residue() + rounding);
        }
        const auto [in_u, in_f] = step_.response_to(push);
        for (long i = 0; i < stages_; ++i) {
            sample_[2 * i] = narrowed(step_.f()[i] - (n == 0 ? correction_ : 0));
            sample_[2 * i + 1] = narrowed(in_f[i]);
        }
        history_.take(sample_, past_);
        const Complex u = step_.u()[stages_ - 1];
        course_.values.push_back(u);
        const double error = std::abs(in_u[stages_ - 1]) + 4 * eps * std::abs(u);
        course_.error_estimate = error >= 0 ? std::max(course_.error_estimate, error) : infinity;
    }

    const Equation& equation_;
    cq::Options options_;
    int stages_;
    double weight_error_;
    LocalWeight weight_;
    std::vector<symbol::Samples> inputs_;
    cq::WholeHistory<Scalar> history_;
    ImplicitStep step_;
    DiscreteCourse course_;

    std::vector<Scalar> sample_;
    std::vector<Scalar> past_;
    std::vector<Complex> at_stages_;
    PerStage base_;
    Complex correction_;
    double start_load_ = 0;
    double load_norm_ = 0;
};

}  // namespace

Complex interpolate(std::span<const double> nodes, std::span<const Complex> values, double x) {
    Complex sum;
    for (std::size_t i = 0; i < nodes.size(); ++i) {
        double above = 1;
        double below = 1;
        for (std::size_t j = 0; j < nodes.size(); ++j) {
            if (j == i) continue;
            above *= x - nodes[j];
            below *= nodes[i] - nodes[j];
        }
        sum += above / below * values[i];
    }
    return sum;
}

DiscreteCourse equal_steps(const Equation& equation, const Settings& settings) {
    const Problem& problem = equation.problem;
    const auto stages = static_cast<double>(problem.method.stages());
    const auto steps = static_cast<double>(problem.steps);
    const auto inputs = static_cast<double>(equation.right.inputs.size());
    require_memory(steps * ((equation.is_real ? 1 : 2) * stages * (64 * stages + 128 + 8 * inputs) +
                            3 * settings.bytes_per_number),
                   "Take fewer steps.");
    require_time(steps * stages * stages * 1e-6, "Take fewer steps.");
    cq::require_valid_start(problem.method, settings.discrete.correct_start);

    const cq::Result local = weights(problem, {settings.discrete}).result;
    const bool is_spoilt = std::ranges::any_of(local.warnings, [](const cq::Warning& warning) {
        return warning.spoils_values() && warning.cause != cq::Warning::Cause::tolerance;
    });
    DiscreteCourse course = is_spoilt          ? DiscreteCourse()
                            : equation.is_real ? EqualSteps<double>(equation, local, settings.discrete).run()
                                               : EqualSteps<Complex>(equation, local, settings.discrete).run();
    course.warnings.insert(course.warnings.begin(), local.warnings.begin(), local.warnings.end());
    return course;
}

}  // namespace ttr::solution::nonlinear
