#include "ttr/solution/nonlinear/refinement.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "ttr/cq/problem.hpp"
#include "ttr/solution/nonlinear/adaptive_steps.hpp"
#include "ttr/solution/nonlinear/equal_steps.hpp"
#include "ttr/symbol/sector.hpp"

namespace ttr::solution::nonlinear {
namespace {

/// In the units of a Wish.
constexpr double work_of_step = 1e4;

/// The finer run, with this multiple of its distance from the coarser one as its error.
Solution compared(const Course& coarse, const Course& fine, double factor, const Wish& wish) {
    Solution solution{{.values = fine.values, .errors = fine.doubts, .steps = fine.steps}, fine.stop};
    if (fine.stop) {
        const cq::Grid grid = wish.grid();
        solution.time_error = factor * std::abs((coarse.stop ? coarse.stop->time : grid.end) - fine.stop->time);
        const double doubtful = fine.stop->time * (1 - 1e-12) - std::min(4 * solution.time_error, fine.stop->time / 10);
        std::size_t count = std::min(coarse.values.size(), fine.values.size());
        while (count > 1 && grid.time(static_cast<long>(count) - 1) > doubtful) --count;
        solution.values.resize(count);
        solution.errors.resize(count);
    }
    const double rounding = 16 * eps * finite_size(solution.values);
    for (std::size_t n = 0; n < solution.values.size(); ++n) {
        solution.errors[n] += n < coarse.values.size() ? factor * std::abs(fine.values[n] - coarse.values[n]) + rounding
                                                       : 2 * finite_size(solution.values);
    }
    return solution;
}

bool is_settled(const Solution& solution, const Wish& wish, double time_tolerance) {
    if (solution.stop && solution.stop->cause == Stop::Cause::amplified_errors) return false;
    return (!solution.stop || solution.time_error <= time_tolerance * solution.stop->time) &&
           cq::largest(solution.errors) <= wish.allowed_error(solution.values);
}

/// Each run has steps half as long as the one before, or a little shorter.
Solution by_adaptive_steps(const Equation& equation, const ResolvedInputs& inputs, std::span<const cq::Pole> poles,
                           const Wish& wish, double tolerance) {
    constexpr double least = 1e-14;
    const long most_steps = std::lround(wish.most_work / work_of_step);
    const auto run = [&] { return adaptive_steps(equation, inputs, poles, tolerance, most_steps); };
    const auto gave_up = [](const Course& course) {
        return course.stop && course.stop->cause == Stop::Cause::too_much_work;
    };
    tolerance = std::clamp(tolerance, 64 * least, 1e-4);
    std::optional<Solution> best;
    for (Course coarse = run(); tolerance > 8 * least;) {
        tolerance = std::max(tolerance / 64, least);
        Course fine = run();
        if (gave_up(fine) && best) {
            best->obstacle = "shorter steps would take too long";
            return *best;
        }
        best = compared(coarse, fine, 1, wish);
        // Where something else than the tolerance sets the steps, both runs have the same.
        const double floor = tolerance / 32 * finite_size(best->values);
        for (double& error : best->errors) error = std::max(error, floor);
        if (gave_up(fine) || is_settled(*best, wish, 1e-4)) return *best;
        coarse = std::move(fine);
    }
    if (cq::largest(best->errors) > wish.allowed_error(best->values)) {
        best->obstacle = "the equation amplifies its rounding errors, or is too singular at a break";
    }
    return *best;
}

/// What two runs with equal steps would miss alike: a break between two steps, and an oscillation that both damp.
double common_error(const Equation& equation, const ResolvedInputs& inputs, const Course& course) {
    const Problem& problem = equation.problem;
    const double end = problem.grid().end;
    double error = 0;
    if (!std::ranges::all_of(inputs.breaks,
                             [&](const Rational& t) { return (t / problem.end * course.steps).is_integer(); })) {
        error += 4 * finite_size(course.values) / static_cast<double>(course.steps);
    }
    if (!problem.symbol) return error;
    for (const auto& [frequency, time, amplitude] : symbol::fast_oscillations(problem.symbol, 0, end)) {
        if (frequency * end > static_cast<double>(course.steps) && 2 * time >= problem.dt().to_double())
            error += amplitude / frequency * course.largest_load;
    }
    return error;
}

/// At the times of the equation's own grid.
Course every_few_steps(Equation equation, long parts, const Wish& wish) {
    equation.problem.method = Method::radau(stages);
    equation.problem.steps *= parts;
    DiscreteCourse course = equal_steps(equation, {{.tolerance = wish.tolerance, .threads = wish.threads}});
    if (course.values.empty()) {
        std::string reason = course.warnings.front().message;
        reason.pop_back();
        throw Obstacle(reason);
    }
    if (!equation.smooths()) course.values.front() = course.start;
    for (std::size_t n = 0; n * parts < course.values.size(); ++n) course.values[n] = course.values[n * parts];
    course.values.resize((course.values.size() + parts - 1) / parts);
    course.doubts.assign(course.values.size(), course.error_estimate);
    return course;
}

/// For any symbol, but slow where u is not smooth. Three runs must agree, since the order is irregular there.
Solution by_equal_steps(const Equation& equation, const ResolvedInputs& inputs, const Wish& wish) {
    if (!equation.smooths() && inputs.breaks.size() > 1) {
        throw Obstacle("u jumps with the right side, and with this symbol the steps cannot follow that");
    }
    const cq::Grid grid = wish.grid();
    double least_steps = 32;
    for (const Piecewise& part : inputs.parts) least_steps = std::max(least_steps, grid.end / part.finest_detail() / 2);
    const auto work_for = [&](long parts) { return 4 * work_of_step * static_cast<double>(parts * grid.steps); };
    long parts = 1;
    while (static_cast<double>(parts * grid.steps) < least_steps && work_for(parts) < wish.most_work) parts *= 2;
    if (work_for(2 * parts) > 8 * wish.most_work) throw Obstacle("with this symbol, so many steps would take too long");

    Course coarse = every_few_steps(equation, parts, wish);
    for (double earlier = infinity;;) {
        Course fine = every_few_steps(equation, parts *= 2, wish);
        Solution solution = compared(coarse, fine, 4, wish);
        const double floor = (std::isfinite(earlier) ? earlier / 64 : 0) + common_error(equation, inputs, fine);
        const bool is_third = std::isfinite(std::exchange(earlier, cq::largest(solution.errors)));
        for (double& error : solution.errors) error = std::max(error, floor);
        if (fine.stop) solution.time_error += grid.end / static_cast<double>(fine.steps);
        if (is_third && is_settled(solution, wish, 1e-2)) return solution;
        if (work_for(2 * parts) > wish.most_work) {
            solution.obstacle = "this symbol needs equal steps, and shorter ones would take too long";
            return solution;
        }
        coarse = std::move(fine);
    }
}

/// A callable counts as sectorial if its weights pass the checks of `modes` on the widest path.
bool has_modes(const Problem& problem) {
    const cq::Grid grid{cq::max_steps, problem.grid().end};
    const cq::Modes modes = cq::modes(problem.values(), Method::named(default_method), grid, {.tolerance = 1e-11});
    const auto is_on_widest_path = [](Complex rate) { return std::arg(rate) > 0.7 * std::numbers::pi; };
    return modes.is_trustworthy() && std::ranges::any_of(modes.rates, is_on_widest_path);
}

/// Of 1/K, as Memory takes them. Empty unless its kernel is a sum of exponentials.
std::optional<std::vector<cq::Pole>> poles_off_axis(const Equation& equation) {
    const Problem& problem = equation.problem;
    const double end = problem.grid().end;
    if (equation.exponent > 1e-3) return std::nullopt;
    if (!problem.symbol) return has_modes(problem) ? std::optional(std::vector<cq::Pole>()) : std::nullopt;
    const symbol::Sector sector = symbol::sector_of(problem.symbol, end, std::ldexp(1 / end, 56));
    if (!sector.obstacle.empty()) return std::nullopt;
    const bool needs_mirror_images = !equation.is_real && problem.values().has_real_kernel() == true;
    std::vector<cq::Pole> poles;
    for (const cq::Pole& pole : sector.poles) {
        if (pole.residue_error > 1e-12 * std::abs(pole.residue) && pole.place.real() * end > 1) return std::nullopt;
        poles.push_back(pole);
        if (needs_mirror_images && pole.place.imag() != 0) {
            poles.push_back({conj(pole.place), conj(pole.residue), pole.residue_error, pole.radius});
        }
    }
    return poles;
}

}  // namespace

Solution continuous_solution(const Equation& equation, const Wish& wish, double first_tolerance) {
    const ResolvedInputs inputs(equation, wish.most_work);
    try {
        if (const auto poles = poles_off_axis(equation))
            return by_adaptive_steps(equation, inputs, *poles, wish, first_tolerance);
    } catch (const Obstacle&) {
        // Equal steps need no sector.
    }
    return by_equal_steps(equation, inputs, wish);
}

}  // namespace ttr::solution::nonlinear
