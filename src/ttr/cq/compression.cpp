#include "ttr/cq/compression.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

#include "ttr/cq/kernel.hpp"
#include "ttr/cq/warnings.hpp"

namespace ttr::cq {
namespace {

using Exponentials = std::vector<Exponential>;

double value_of(const Exponentials& terms, double n) {
    double total = 0;
    for (const auto& [rate, amplitude] : terms) {
        if (n * rate.real() > -700) total += times(amplitude, std::exp(n * rate)).real();
    }
    return total;
}

/// The sum of e^(n rate) from `first` to `last`, or a little more.
double geometric_sum(double rate, long first, long last) {
    const auto count = static_cast<double>(last - first + 1);
    return std::exp(rate * static_cast<double>(rate > 0 ? last : first)) * std::min(count, 1 + 1 / std::abs(rate));
}

/// Indices that stand for all from `first` to `last`. Away from poles, weights and errors are smooth in log n.
class Probes {
public:
    Probes(long first, long last) {
        for (long n = first; n <= last; n += counts_.back()) {
            counts_.push_back(std::min(1 + n / 50, last + 1 - n));
            indices_.push_back(n + counts_.back() / 2);
        }
    }

    [[nodiscard]] std::vector<double> values(const Exponentials& terms) const {
        std::vector<double> found(indices_.size());
        std::ranges::transform(indices_, found.begin(),
                               [&](long n) { return value_of(terms, static_cast<double>(n)); });
        return found;
    }

    /// The sum of the distances from these values, or of the sizes.
    [[nodiscard]] double distance(const Exponentials& terms, std::span<const double> others = {}) const {
        const std::vector<double> own = values(terms);
        double total = 0;
        for (std::size_t k = 0; k < own.size(); ++k) {
            total += static_cast<double>(counts_[k]) * std::abs(own[k] - (others.empty() ? 0 : others[k]));
        }
        return total;
    }

private:
    std::vector<long> indices_;
    std::vector<long> counts_;
};

struct Attempt {
    std::vector<double> head{};
    Exponentials terms{};
    double error = infinity;
    /// sum|w_j|
    double scale = 0;

    [[nodiscard]] double relative_error() const { return error == 0 ? 0 : error < scale ? error / scale : infinity; }
};

/// The search for modes after a head of one length. docs/error-analysis.md explains its three checks.
class Compressor {
public:
    Compressor(const Problem& problem, std::span<const Pole> poles, std::span<const double> first_weights, long head)
        : problem_(problem),
          transform_(transform_of_weights(problem)),
          poles_(poles),
          weights_(first_weights),
          head_(head),
          tail_(head, problem.steps),
          late_(std::ssize(first_weights), problem.steps) {}

    /// With the longest step that meets the tolerance. The path is `size`/N wide.
    [[nodiscard]] Attempt on_path(double size, double angle) const {
        const Hyperbola fine{size / static_cast<double>(problem_.steps), angle, angle / 14};
        const Exponentials reference = terms_on(fine);
        Attempt attempt{{weights_.begin(), weights_.begin() + head_}};
        attempt.scale = sum_of_sizes(weights_, {}) + late_.distance(with_poles(reference));
        const double allowed = problem_.tolerance * attempt.scale;
        const double unexplained = residual(with_poles(reference), fine.size);
        if (!(unexplained <= 1e-3 * attempt.scale + allowed)) return attempt;

        const std::vector<double> truth = tail_.values(reference);
        Exponentials terms;
        for (double step = 0.8 * angle; step > 1.4 * fine.step && tail_.distance(terms, truth) > allowed / 2;
             step *= 0.95) {
            terms = terms_on({fine.size, angle, step});
            std::erase_if(terms, [&](const Exponential& term) { return reach_of(term) < allowed / 64; });
        }
        attempt.terms = with_poles(terms);
        const double measured = early_error(attempt.terms) + late_.distance(terms, late_.values(reference));
        attempt.error = 1.25 * std::max(measured + error_of_poles(), unexplained);
        return attempt;
    }

private:
    [[nodiscard]] Exponentials terms_on(const Hyperbola& path) const {
        const double reach = (6 - std::log(problem_.tolerance)) / static_cast<double>(head_);
        return path.terms(transform_, poles_, true, 0, path.nodes_within(reach));
    }

    [[nodiscard]] Exponentials with_poles(Exponentials terms) const {
        for (const Pole& pole : poles_) {
            if (pole.residue != 0.0) terms.push_back(pole.term(true));
        }
        return terms;
    }

    /// A bound on all that a term adds to the weights.
    [[nodiscard]] double reach_of(const Exponential& term) const {
        return std::abs(term.amplitude) * geometric_sum(term.rate.real(), head_, problem_.steps);
    }

    [[nodiscard]] double error_of_poles() const {
        double total = 0;
        for (const Pole& pole : poles_) {
            const double life = geometric_sum(std::min(pole.place.real(), 0.0), 0, problem_.steps);
            const double drift = pole.residue_error * pole.radius + eps * std::abs(pole.residue * pole.place);
            total += reach_of({pole.place, 2 * (pole.residue_error + life * drift)});
        }
        return total;
    }

    /// Against the weights from the circle. It includes their errors, which grow with n and so cover the head's.
    [[nodiscard]] double early_error(const Exponentials& terms) const {
        std::vector<double> errors(weights_.begin() + head_, weights_.end());
        for (const auto& [rate, amplitude] : terms) {
            const Complex change = expm1(rate);
            for_each_block(0, std::ssize(errors), [&, rate = rate, amplitude = amplitude](long first, long count) {
                Complex value = amplitude * std::exp(static_cast<double>(head_ + first) * rate);
                for (long n = first; n < first + count; ++n, value += times(change, value)) errors[n] -= value.real();
            });
        }
        return sum_of_sizes(errors, {});
    }

    /// The Laplace transform of the head and these terms, at w.
    [[nodiscard]] Complex transform_of(const Exponentials& terms, Complex w) const {
        Complex total;
        const Complex change = expm1(-w);
        for (long n = head_; n-- > 0;) total += times(change, total) + weights_[n];
        const auto geometric = [&](Complex rate) {
            return -std::exp(static_cast<double>(head_) * (rate - w)) / expm1(rate - w);
        };
        for (const auto& [rate, amplitude] : terms) {
            total += (amplitude * geometric(rate) + std::conj(amplitude) * geometric(std::conj(rate))) / 2.0;
        }
        return total;
    }

    /// A singularity that the path has crossed is missing from the terms, and so from their transform at every
    /// frequency.
    [[nodiscard]] double residual(const Exponentials& terms, double size) const {
        double edge = 0;
        for (const Pole& pole : poles_) edge = std::max(edge, pole.place.real());
        std::vector<Complex> line{{edge + 3 * size, 0}};
        for (double angle = std::numbers::pi; angle > size; angle /= 1.25) line.emplace_back(line[0].real(), angle);
        std::vector<Complex> values(line.size());
        transform_(line, values);
        for (std::size_t k = 0; k < line.size(); ++k) values[k] -= transform_of(terms, line[k]);
        return largest_part(values);
    }

    const Problem& problem_;
    Symbol transform_;
    std::span<const Pole> poles_;
    std::span<const double> weights_;
    long head_;
    /// All indices after the head, and those after the known weights.
    Probes tail_;
    Probes late_;
};

Kernel first_weights(Problem problem, long steps) {
    problem.steps = steps;
    problem.tolerance = std::max(problem.tolerance / static_cast<double>(steps), least_tolerance);
    return accurate_kernel(problem, Goal::weights);
}

/// Modes with |w| above about 1/degree, where delta(e^-w) is no longer close to w, must have died away by its end.
long shortest_head(const Problem& problem) {
    const auto degree = static_cast<double>(problem.delta.tail.size() + problem.delta.denominator.size() + 2);
    return std::lround(std::max(-std::log(problem.tolerance), 8.0) * (2 + degree / 4));
}

Attempt best_attempt(const Problem& problem, std::span<const Pole> poles) {
    // The first suits nearly all. The second is for weights that have hardly set in by the end, and the others for a
    // narrower sector.
    constexpr double quarter = std::numbers::pi / 4;
    constexpr std::array<std::array<double, 2>, 4> paths{
        {{1, quarter}, {12, quarter}, {1, quarter / 2}, {1, quarter / 4}}};
    Attempt best;
    for (const long factor : {1, 2, 4, 8}) {
        const long head = factor * shortest_head(problem);
        Kernel kernel = first_weights(problem, std::min(problem.steps, 3 * head));
        if (!std::isfinite(kernel.error)) break;
        if (problem.steps < head + 64) {
            if (kernel.is_singular && !kernel.meets(problem.tolerance)) break;
            const double scale = sum_of_sizes(kernel.real, {});
            // The estimate is that of the last weight, whose error the circle amplifies most.
            Attempt whole{std::move(kernel.real), {}, kernel.error * static_cast<double>(problem.steps + 4) / 4, scale};
            return whole.relative_error() < best.relative_error() ? whole : best;
        }
        const Compressor compressor(problem, poles, kernel.real, head);
        const double before = best.relative_error();
        for (const auto [size, angle] : paths) {
            Attempt attempt = compressor.on_path(size, angle);
            if (attempt.relative_error() < best.relative_error()) best = std::move(attempt);
            if (best.relative_error() <= problem.tolerance) return best;
        }
        if (factor > 1 && !(best.relative_error() < before)) break;
    }
    return best;
}

}  // namespace

Problem problem_for_modes(const Symbol& symbol, const Method& method, Grid grid, Options options) {
    if (method.stages() > 1 || !method.is_a_stable()) {
        throw InputError(fmt::format("modes need an A-stable multistep method, and {} is none. Choose bdf2 or a TTR.",
                                     method.name()));
    }
    if (options.contour == Contour::textbook) throw InputError("modes do not come from the textbook contour");
    options.tolerance = options.tolerance.value_or(1e-10);
    return {symbol, method, grid, options};
}

Symbol transform_of_weights(const Problem& problem) {
    const auto block = [&problem](std::span<const Complex> w, std::span<Complex> values) {
        std::vector<Complex> s(w.size());
        std::ranges::transform(w, s.begin(), [&](Complex at) { return problem.rate * problem.delta.at_exponent(at); });
        if (!s.empty()) problem.symbol(s, values);
    };
    return Symbol(block, problem.is_real);
}

Modes incompressible(Grid grid, std::string_view reason) {
    return {.grid = grid,
            .error_estimate = infinity,
            .warnings = {{Warning::Cause::singularity,
                          fmt::format("the weights are no short sum of exponentials: {}. Use the plain Stepper, which "
                                      "keeps the whole history, or the weights themselves.",
                                      reason)}}};
}

Modes compress(const Problem& problem, Grid grid, std::span<const Pole> poles) {
    if (!problem.is_real) return incompressible(grid, "the kernel is complex, and modes stand for their real part");
    if (problem.delta.poles > 0) {
        return incompressible(grid, "with this method they alternate for ever, as they do not with BDF2 or a TTR");
    }
    Attempt best = best_attempt(problem, poles);
    if (!(best.relative_error() <= std::max(problem.tolerance, 1e-6))) {
        return incompressible(grid,
                              "the symbol is not sectorial, or leaves the range of doubles. It has a delay, or grows, "
                              "or has a singularity away from the negative axis");
    }
    Modes modes{.grid = grid, .head = std::move(best.head), .error_estimate = best.error};
    for (const auto& [rate, amplitude] : best.terms) {
        modes.rates.push_back(rate);
        modes.amplitudes.push_back(amplitude);
    }
    if (best.relative_error() > problem.tolerance) {
        modes.warnings.push_back(
            {Warning::Cause::tolerance,
             fmt::format("the tolerance {:g} was not reached: the errors of the weights may add up to {:.1e} of their "
                         "sizes. Allow a larger tolerance, or use the plain Stepper.",
                         problem.tolerance, best.relative_error())});
    }
    return modes;
}

}  // namespace ttr::cq
