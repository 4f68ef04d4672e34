#include "ttr/solution/nonlinear/adaptive_steps.hpp"

#include <algorithm>
#include <cmath>

#include "ttr/doubles.hpp"
#include "ttr/error.hpp"
#include "ttr/formula/algebra.hpp"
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
        const Rational& end = equation_.problem.end;
        for (std::size_t k = 0; k < inputs_.breaks.size() && !course_.stop; ++k) {
            begin_ = inputs_.breaks[k];
            is_last_ = k + 1 == inputs_.breaks.size();
            finish_ = is_last_ ? end : inputs_.breaks[k + 1];
            cross_stretch();
        }
        return std::move(course_);
    }

private:
    /// From one break to the next. Times count from the first, so that the steps after it can be far shorter than a
    /// rounding error of t.
    void cross_stretch() {
        const Problem& problem = equation_.problem;
        start_ = begin_.to_double();
        length_ = (finish_ - begin_).to_double();
        offset_ = 0;
        first_output_ = std::ssize(course_.values);
        first_output_at_ = (first_output_ * problem.dt() - begin_).to_double();
        last_output_ = is_last_ ? problem.steps : *ceil(finish_ / problem.dt()).to_long() - 1;
        if (first_output_at_ == 0 && !put_right_limit()) return stop(step_.failure(u_.back()));
        if (length_ == 0) return;

        double step = first_step();
        const double shortest = std::min(step, power_of_two_below(std::ldexp(end_, -80)));
        constexpr long most_forced = 400;
        for (long forced = 0; offset_ < length_;) {
            if (is_hopeless()) return stop(Stop::Cause::too_much_work);
            while (step > std::ldexp(end_, -42) && !resolves_inputs(step)) step /= 2;
            const double taken = std::min(step, length_ - offset_);
            const bool is_solved = try_step(taken);
            const double excess = is_solved ? this->excess(taken) : infinity;
            const bool is_shortest =
                offset_ == 0 || taken <= shortest || (reaches_finish(taken) && taken < 8 * eps * length_);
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

    /// Counts a try. Steps that get nowhere mean that u chatters at a jump of the right side.
    bool is_hopeless() {
        constexpr long window = 20'000;
        if (++tries_ % window != 0) return tries_ > most_steps_;
        const double time = start_ + offset_;
        return time - std::exchange(window_start_, time) < 1e-6 * end_;
    }

    void stop(Stop::Cause cause) {
        if (course_.steps == 0) trusted_f_ = step_.f_at(0, trusted_u_);
        if (size_at_collapse_ > 0 && std::abs(trusted_u_) > 1.5 * size_at_collapse_) cause = Stop::Cause::blow_up;
        course_.stop = {is_lost_ ? Stop::Cause::amplified_errors : cause, start_ + offset_, trusted_u_, trusted_f_};
    }

    [[nodiscard]] bool reaches_finish(double step) const { return step >= length_ - offset_; }

    [[nodiscard]] bool resolves_inputs(double step) const {
        const double to = start_ + std::min(offset_ + step, length_);
        return std::ranges::all_of(inputs_.parts,
                                   [&](const Piecewise& part) { return part.is_smooth(start_ + offset_, to, step); });
    }

    /// Whether f falls from the first stage to the last, as a singular one does.
    [[nodiscard]] bool is_singular() const { return std::abs(step_.f().front()) > 1.01 * std::abs(step_.f().back()); }

    /// The first step after a break cannot be accurate, so it is made too short to matter, and to pick a wrong branch.
    double first_step() {
        const double usual = power_of_two_below(std::min(dt_, length_) * tolerance_);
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
        return std::ssize(course_.values) > first_output_;
    }

    void sample_inputs(double step) {
        // The last stage before a break takes the value from its left.
        const bool ends_at_break = !is_last_ && reaches_finish(step) && length_ > 0;
        std::array<double, stages> offsets{};
        std::ranges::transform(stage_nodes(), offsets.begin(), [&](double c) {
            return ends_at_break ? -std::max((1 - c) * step, std::min(step / 64, 2 * eps * end_)) : offset_ + c * step;
        });
        const std::size_t count = input_sizes_.size();
        for (std::size_t k = 0; k < count; ++k) {
            PerStage values;
            inputs_.parts[k].source().sample(ends_at_break ? finish_ : begin_, offsets, values,
                                             1e-3 * tolerance_ * input_sizes_[k]);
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
        const double in_u = roughness_of(after(u_.back(), step_.u()));
        const double in_f =
            roughness_of(after(f_, step_.f())) * lasting_effect(step) / (1 + step_.stiffness() * lasting_gain_);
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
        const bool is_shift = error * step < 1e-4 * (start_ + offset_) * std::abs(u_.back() - u_.front());
        if (!is_lost_ && error > largest_ / 10 && offset_ > 0 && !is_shift) is_lost_ = true;
        return is_lost_ ? 2 * largest_ : error;
    }

    void accept(double step, bool is_forced) {
        u_ = after(u_.back(), step_.u());
        largest_ = std::max(largest_, std::abs(u_.back()));
        if (is_forced && offset_ > 0) doubt_ += 8 * lasting_effect(step) * std::abs(step_.f().back() - f_);
        const double doubt = propagate_errors(step) + (is_forced ? std::abs(u_.back() - u_.front()) : 0);
        const double reached = reaches_finish(step) ? length_ : offset_ + step;
        for (long n = std::ssize(course_.values); n <= last_output_; ++n) {
            const double at = first_output_at_ + static_cast<double>(n - first_output_) * dt_;
            if (at > reached && reached < length_) break;
            put(interpolate(step_nodes(), u_, std::clamp((at - offset_) / step, 0.0, 1.0)), doubt);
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
        if (step > 1e-9 * offset_ || size_at_collapse_ == 0) size_at_collapse_ = step > 1e-9 * offset_ ? 0 : largest_;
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
    long tries_ = 0;
    double window_start_ = 0;

    /// The stretch, and the place in it.
    Rational begin_;
    Rational finish_;
    bool is_last_ = false;
    double start_ = 0;
    double length_ = 0;
    double offset_ = 0;
    long first_output_ = 0;
    long last_output_ = 0;
    double first_output_at_ = 0;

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

ResolvedInputs::ResolvedInputs(const Equation& equation, double most_work) {
    const Problem& problem = equation.problem;
    const double end = problem.grid().end;
    for (const formula::Expression& input : equation.right.inputs)
        parts.emplace_back(source_of(input, end, most_work), end, 1, most_work);
    for (const formula::Expression& mixed : equation.right.mixed_parts) {
        try {
            const formula::Expression part =
                substituted(mixed, formula::Name::u, formula::complex_number(equation.initial));
            parts.emplace_back(source_of(part, end, most_work / 16), end, 1, most_work / 16);
        } catch (const Obstacle&) {
            // What the part does at this one u need not matter.
        } catch (const InputError&) {
            // Likewise.
        }
    }
    for (const Piecewise& part : parts) {
        for (const Rational& time : part.source().breaks()) {
            // An irrational break and an output time may be the same but for rounding.
            const Rational nearest = floor(time / problem.dt() + Rational(1, 2)) * problem.dt();
            const Rational& place = abs(nearest - time).to_double() < 1e-200 * end ? nearest : time;
            if (place <= problem.end) breaks.push_back(place);
        }
    }
    std::ranges::sort(breaks);
    const auto coincide = [end](const Rational& a, const Rational& b) { return (b - a).to_double() < 1e-200 * end; };
    breaks.erase(std::unique(breaks.begin(), breaks.end(), coincide), breaks.end());
}

Course adaptive_steps(const Equation& equation, const ResolvedInputs& inputs, std::span<const cq::Pole> poles,
                      double tolerance, long most_steps) {
    return AdaptiveSteps(equation, inputs, poles, tolerance, most_steps).run();
}

}  // namespace ttr::solution::nonlinear
