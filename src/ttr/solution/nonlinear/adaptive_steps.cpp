#include "ttr/solution/nonlinear/adaptive_steps.hpp"

#include <algorithm>
#include <cmath>

#include "ttr/doubles.hpp"
#include "ttr/solution/by_values.hpp"
#include "ttr/solution/nonlinear/equal_steps.hpp"
#include "ttr/solution/nonlinear/memory.hpp"

namespace ttr::solution::nonlinear {
namespace {

/// The start of a step and its stages.
using StepValues = std::array<Complex, stages + 1>;

const std::array<double, stages + 1>& step_nodes() {
    static const auto nodes = [] {
        std::array<double, stages + 1> all{};
        std::ranges::copy(stage_nodes(), all.begin() + 1);
        return all;
    }();
    return nodes;
}

StepValues after(Complex start, const PerStage& values) {
    StepValues all{start};
    std::ranges::copy(values, all.begin() + 1);
    return all;
}

/// The last Chebyshev coefficient of the polynomial through the values.
double roughness_of(StepValues values) {
    for (std::size_t order = 1; order <= stages; ++order) {
        for (std::size_t k = stages; k >= order; --k)
            values[k] = (values[k] - values[k - 1]) / (step_nodes()[k] - step_nodes()[k - order]);
    }
    return std::ldexp(std::abs(values.back()), 1 - 2 * static_cast<int>(stages));
}

double power_of_two_below(double x) {
    return std::ldexp(1.0, std::ilogb(x));
}

class AdaptiveSteps {
public:
    AdaptiveSteps(const Equation& equation, const ResolvedInputs& inputs, std::span<const cq::Pole> poles,
                  double tolerance, long most_steps)
        : equation_(equation),
          inputs_(inputs),
          tolerance_(tolerance),
          most_steps_(most_steps),
          end_(equation.problem.grid().end),
          dt_(equation.problem.dt().to_double()),
          least_step_(std::max(std::ldexp(end_, -300), 1e-280)),
          lasting_gain_(std::abs(value_of(equation.problem.values(), Complex(2, 1.3) / end_))),
          memory_(equation, poles, std::max(tolerance / 100, 1e-16)),
          step_(equation, stages),
          input_sizes_(equation.right.inputs.size()),
          at_stages_(stages * input_sizes_.size()),
          largest_(std::abs(equation.initial)),
          trusted_u_(equation.initial) {
        u_.fill(equation.initial);
    }

    Course run() {
        for (std::size_t k = 0; k < inputs_.breaks.size() && !course_.stop; ++k) {
            stretch_.emplace(equation_.problem, inputs_, k);
            cross_stretch();
        }
        return std::move(course_);
    }

private:
    void cross_stretch() {
        const double length = stretch_->length();
        offset_ = 0;
        if (next_output() == 0 && !put_right_limit()) return stop(step_.failure(u_.back()));
        if (length == 0) return;

        double step = first_step();
        const double shortest = std::min(step, power_of_two_below(std::ldexp(end_, -80)));
        constexpr long most_forced = 400;
        for (long forced = 0; offset_ < length;) {
            while (step > std::ldexp(end_, -42) && !stretch_->is_resolved_by(offset_, step)) step /= 2;
            const double taken = std::min(step, length - offset_);
            const bool is_solved = try_step(taken);
            if (is_hopeless(is_solved))
                return stop(last_failure_ == Stop::Cause::no_value ? last_failure_ : Stop::Cause::too_much_work);
            const double excess = is_solved ? this->excess(taken) : infinity;
            const bool is_shortest = offset_ == 0 || taken <= shortest ||
                                     (stretch_->is_finished_by(offset_, taken) && taken < 8 * eps * length);
            if (excess > 1 && !is_shortest) {
                step = power_of_two_below(taken) / (excess > 1e3 ? 4 : 2);
                continue;
            }
            if (!is_solved) return stop(step_.failure(u_.back()));
            forced = excess > 1 ? forced + 1 : 0;
            if (forced > most_forced) return stop(Stop::Cause::no_solution);
            accept(taken, excess > 1);
            if ((excess < 1.0 / 48 || step < shortest) && step < end_ / 16) step *= 2;
        }
    }

    /// Counts a try. Steps that get nowhere mean that u chatters at a jump of the right side, or at the edge of its
    /// domain.
    bool is_hopeless(bool is_solved) {
        constexpr long window = 20'000;
        constexpr long work_of_failure = 30;
        if (!is_solved) last_failure_ = step_.failure(u_.back());
        work_ += is_solved ? 1 : work_of_failure;
        if (work_ < window_work_ + window) return work_ > most_steps_;
        window_work_ = work_;
        return now() - std::exchange(window_start_, now()) < 1e-6 * end_;
    }

    void stop(Stop::Cause cause) {
        if (course_.steps == 0) trusted_f_ = step_.f_at(0, trusted_u_);
        if (size_at_collapse_ > 0 && std::abs(trusted_u_) > 1.5 * size_at_collapse_) cause = Stop::Cause::blow_up;
        if (is_lost_ && cause != Stop::Cause::no_value) cause = Stop::Cause::amplified_errors;
        course_.stop = {cause, now(), trusted_u_, trusted_f_};
    }

    [[nodiscard]] double now() const { return stretch_->time_at(offset_); }
    [[nodiscard]] double next_output() const { return stretch_->offset_of_output(std::ssize(course_.values)); }

    /// Whether f falls from the first stage to the last, as a singular one does.
    [[nodiscard]] bool is_singular() const { return std::abs(step_.f().front()) > 1.01 * std::abs(step_.f().back()); }

    /// The first step after a break cannot be accurate, so it is made too short to matter or to pick a wrong branch.
    double first_step() {
        const double usual = power_of_two_below(std::min(dt_, stretch_->length()) * tolerance_);
        double step = usual;
        for (; step > 256 * least_step_; step /= 256) {
            if (!try_step(step)) continue;
            const bool feeds_back = equation_.smooths() && step_.stiffness() * gain_ > 0.1;
            if (!feeds_back && !(is_singular() && step > usual * tolerance_)) break;
        }
        return step;
    }

    bool put_right_limit() {
        const bool is_solved = try_step(power_of_two_below(equation_.smooths() ? dt_ * 1e-12 : least_step_));
        if (equation_.smooths() && !(is_solved && is_singular() && !inputs_.parts.empty())) {
            put(u_.back(), 0);
        } else if (is_solved && try_step(power_of_two_below(least_step_))) {
            put(step_.u().back(), 16 * std::abs(step_.u().back() - step_.u().front()));
        }
        return next_output() > 0;
    }

    void sample_inputs(double step) {
        const std::size_t count = input_sizes_.size();
        for (std::size_t k = 0; k < count; ++k) {
            const PerStage values = stretch_->sample(k, offset_, step, 1e-3 * tolerance_ * input_sizes_[k]);
            for (std::size_t i = 0; i < stages; ++i) at_stages_[i * count + k] = values[i];
        }
    }

    bool try_step(double step) {
        const LocalWeight& weight = memory_.prepare(step);
        gain_ = std::abs(weight.gain);
        sample_inputs(step);
        PerStage base = memory_.past(Memory::solution);
        for (Complex& value : base) value += equation_.initial;
        magnitude_ = memory_.magnitude();
        step_.pose(weight, base, at_stages_);
        step_.set_slack(allowed_error());
        const bool cannot_be_shorter = !equation_.smooths() || step <= 256 * least_step_;
        if (offset_ == 0) return cannot_be_shorter ? step_.solve_from(u_.back()) : step_.solve(filled(u_.back()));
        if (is_smooth_ && step <= 2 * last_step_) {
            PerStage guess;
            std::ranges::transform(stage_nodes(), guess.begin(),
                                   [&](double c) { return interpolate(step_nodes(), u_, 1 + c * step / last_step_); });
            if (step_.solve(guess)) return true;
        }
        return step_.solve(filled(u_.back()));
    }

    static PerStage filled(Complex value) {
        PerStage values;
        values.fill(value);
        return values;
    }

    /// What an f of size 1 during this step adds to u long after it.
    [[nodiscard]] double lasting_effect(double step) const { return lasting_gain_ * step / end_; }

    /// The sum of exponentials is accurate beside the size of its terms, which may far exceed an early u.
    [[nodiscard]] double allowed_error() const {
        return tolerance_ * largest_ + (tolerance_ / 32 + 32 * eps) * magnitude_ + 1e-290;
    }

    /// The step's error over what is allowed.
    [[nodiscard]] double excess(double step) const {
        // A callable gets rounded times, and its jumps are no breaks. No step resolves it better than that.
        const double blur = equation_.right.precise ? 0 : std::abs(step_.f().back() - f_) * 16 * eps * now() / step;
        const double in_u = roughness_of(after(u_.back(), step_.u())) - gain_ * blur;
        const double in_f = (roughness_of(after(f_, step_.f())) - blur) * lasting_effect(step) /
                            (1 + step_.stiffness() * lasting_gain_);
        const bool outruns_growth = equation_.smooths() && step_.growth() > 0.3 && step_.u().back() != u_.back();
        return std::max(std::max(in_u, in_f) / (allowed_error() + tolerance_ * std::abs(step_.u().back())),
                        outruns_growth ? 2.0 : 0.0);
    }

    /// Carries the errors of the past through the linearised equation, and returns what they do to u. Two runs do not
    /// show them if a solution has died away and grows again from them alone: both end in the same state.
    double propagate_errors(double step) {
        PerStage push = memory_.past(Memory::error);
        for (Complex& each : push) each += irregular_factor(course_.steps) * (tolerance_ / 1000 + eps) * magnitude_;
        const auto [in_u, in_f] = step_.response_to(push);
        memory_.advance(Memory::error, in_f);
        const double error = std::abs(in_u.back());
        // At a steep front a large error is only a small shift in time.
        const bool is_shift = error * step < 1e-4 * now() * std::abs(u_.back() - u_.front());
        if (error > largest_ / 10 && offset_ > 0 && !is_shift) is_lost_ = true;
        return is_lost_ ? 2 * largest_ : 4 * error;
    }

    void accept(double step, bool is_forced) {
        u_ = after(u_.back(), step_.u());
        largest_ = std::max(largest_, std::abs(u_.back()));
        if (is_forced && offset_ > 0) doubt_ += 8 * lasting_effect(step) * std::abs(step_.f().back() - f_);
        const double doubt = propagate_errors(step) + (is_forced ? std::abs(u_.back() - u_.front()) : 0);
        const double reached = stretch_->is_finished_by(offset_, step) ? stretch_->length() : offset_ + step;
        while (next_output() <= reached) {
            put(interpolate(step_nodes(), u_, std::clamp((next_output() - offset_) / step, 0.0, 1.0)), doubt);
        }
        memory_.advance(Memory::solution, step_.f());
        ++course_.steps;
        f_ = step_.f().back();
        for (std::size_t k = 0; k < input_sizes_.size(); ++k)
            input_sizes_[k] = std::max(input_sizes_[k], std::abs(at_stages_[k]));
        if (!is_forced && is_smooth_) {
            trusted_u_ = u_.back();
            trusted_f_ = f_;
        }
        if (size_at_collapse_ == 0) size_at_collapse_ = largest_;
        if (step > 1e-9 * offset_) size_at_collapse_ = 0;
        course_.largest_load = std::max(course_.largest_load, std::abs(f_));
        offset_ = reached;
        last_step_ = step;
        is_smooth_ = !is_forced;
    }

    void put(Complex value, double doubt) {
        course_.values.push_back(value);
        course_.doubts.push_back(doubt_ + doubt);
    }

    const Equation& equation_;
    const ResolvedInputs& inputs_;
    double tolerance_;
    long most_steps_;
    double end_;
    double dt_;
    double least_step_;
    double lasting_gain_;
    Memory memory_;
    ImplicitStep step_;
    /// The largest so far.
    std::vector<double> input_sizes_;
    std::vector<Complex> at_stages_;
    double gain_ = 0;
    double magnitude_ = 0;
    Course course_;
    long work_ = 0;
    long window_work_ = 0;
    Stop::Cause last_failure_ = Stop::Cause::no_solution;
    double window_start_ = 0;

    std::optional<Stretch> stretch_;
    double offset_ = 0;

    /// The last step.
    StepValues u_;
    Complex f_;
    double last_step_ = 0;
    bool is_smooth_ = false;
    double largest_;
    double doubt_ = 0;

    /// For the report of a stop: the last accurate step, max|u| when the steps began to collapse, and whether errors
    /// took over.
    Complex trusted_u_;
    Complex trusted_f_;
    double size_at_collapse_ = 0;
    bool is_lost_ = false;
};

}  // namespace

Course adaptive_steps(const Equation& equation, const ResolvedInputs& inputs, std::span<const cq::Pole> poles,
                      double tolerance, long most_steps) {
    return AdaptiveSteps(equation, inputs, poles, tolerance, most_steps).run();
}

}  // namespace ttr::solution::nonlinear
