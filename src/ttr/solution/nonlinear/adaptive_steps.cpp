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
          at_stages_(stages * inputs.parts.size()),
          largest_(std::abs(equation.initial)) {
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

    void stop(Stop::Cause cause) { course_.stop = {cause, start_ + offset_, u_.back(), f_}; }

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
        for (std::size_t k = 0; k < inputs_.parts.size(); ++k) {
            const Piecewise& part = inputs_.parts[k];
            PerStage values;
            part.source().sample(
                ends_at_break ? finish_ : begin_, offsets, values,
                1e-3 * tolerance_ * part.size() * std::min(1.0, 1e3 * (start_ + offset_ + step) / end_));
            for (std::size_t i = 0; i < stages; ++i) at_stages_[i * inputs_.parts.size() + k] = values[i];
        }
    }

    bool try_step(double step) {
        const LocalWeight& weight = memory_.prepare(step);
        gain_ = std::abs(weight.gain);
        sample_inputs(step);
        PerStage base = memory_.past();
        for (Complex& value : base) value += equation_.initial;
        step_.pose(weight, base, at_stages_);
        if (offset_ == 0) return equation_.smooths() ? step_.solve(filled(u_.back())) : step_.solve_from(u_.back());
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

    /// The step's error over what is allowed.
    [[nodiscard]] double excess(double step) const {
        const double in_u = roughness_of(after(u_.back(), step_.u()));
        const double in_f =
            roughness_of(after(f_, step_.f())) * lasting_effect(step) / (1 + step_.stiffness() * lasting_gain_);
        // The quadrature on the hyperbola is accurate beside the lasting effect, which may exceed an early u.
        const double scale =
            std::max(largest_, std::abs(step_.u().back())) + lasting_effect(step) * std::abs(step_.f().back());
        const double error = std::max(in_u, in_f);
        return std::max(error == 0 ? 0 : error / (tolerance_ * scale + 1e-290),
                        equation_.smooths() && step_.growth() > 0.3 ? 2.0 : 0.0);
    }

    void accept(double step, bool is_forced) {
        u_ = after(u_.back(), step_.u());
        if (is_forced && offset_ > 0) doubt_ += 8 * lasting_effect(step) * std::abs(step_.f().back() - f_);
        const double reached = reaches_finish(step) ? length_ : offset_ + step;
        for (long n = std::ssize(course_.values); n <= last_output_; ++n) {
            const double at = first_output_at_ + static_cast<double>(n - first_output_) * dt_;
            if (at > reached && reached < length_) break;
            put(interpolate(step_nodes(), u_, std::clamp((at - offset_) / step, 0.0, 1.0)),
                is_forced ? std::abs(u_.back() - u_.front()) : 0);
        }
        memory_.advance(step_.f());
        ++course_.steps;
        f_ = step_.f().back();
        largest_ = std::max(largest_, std::abs(u_.back()));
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
    std::vector<Complex> at_stages_;
    double gain_ = 0;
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
};

}  // namespace

ResolvedInputs::ResolvedInputs(const Equation& equation, double most_work) {
    const Problem& problem = equation.problem;
    const double end = problem.grid().end;
    for (const formula::Expression& input : equation.right.inputs) {
        for (const Rational& time :
             parts.emplace_back(source_of(input, end, most_work), end, 1, most_work).source().breaks()) {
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
