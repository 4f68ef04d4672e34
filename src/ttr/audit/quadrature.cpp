// The stages that are held to the runner's tolerance: weights, apply and solve.

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "ttr/audit/budget.hpp"
#include "ttr/audit/stages.hpp"
#include "ttr/cq/problem.hpp"

namespace ttr::audit {
namespace {

namespace certified = certified;

/// What the problem's conditioning makes of the two kinds of error in s, in the measure of the tolerance.
struct Unavoidable {
    double shared = 0;
    double scattered = 0;

    [[nodiscard]] double total() const { return shared + scattered; }
};

double euclidean_size(const Balls& values) {
    double size = 0;
    for (const ComplexBall& value : values) size = std::hypot(size, std::abs(value.to_complex()));
    return size;
}

/// What a result is held to.
struct Reference {
    Balls values;
    /// That of the tolerance.
    double scale = 0;
    Unavoidable unavoidable;
    std::string input;
    /// How many values belong to one n.
    std::size_t width = 1;
};

Errors errors_of(const cq::Result& result, const Reference& exact) {
    const std::size_t count = exact.values.size();
    if (result.real.size() == count && (result.imag.empty() || result.imag.size() == count)) {
        return measure(joined(result.real, result.imag), exact.values, exact.scale);
    }
    return {std::numeric_limits<double>::infinity(), std::numeric_limits<double>::infinity()};
}

class Quadrature {
public:
    Quadrature(const Runner& runner, const Case& audited)
        : runner_(runner),
          case_(audited),
          problem_(audited.problem),
          grid_{problem_.steps, (problem_.dt * problem_.steps).to_double()},
          tolerance_(cq::tolerance_of(audited.options)),
          form_(problem_.method),
          name_(fmt::format("{}, T = {:.4g}, {}, N = {}", audited.name, grid_.end, problem_.method.name(),
                            grid_.steps)) {}

    std::vector<Row> run() && {
        try {
            const Balls weights = certified::weights(problem_);
            const Balls change = case_.may_be_ill_conditioned ? budget::sensitivity(problem_, weights) : Balls();
            const double scale = largest_size(weights);
            const double mean_change = euclidean_size(change) / std::sqrt(static_cast<double>(weights.size()));
            const std::size_t width = weights.size() / (grid_.steps + 1);
            compare(Stage::weights,
                    {weights, scale, unavoidable(largest_size(change), mean_change, scale), name_, width},
                    [&](const cq::Options& options) {
                        return runner_.weights(problem_.symbol, problem_.method, grid_, options);
                    });
            convolve(Stage::apply, runner_.apply, weights, change);
            if (case_.solves) convolve(Stage::solve, runner_.solve, certified::weights(reciprocal(problem_)), {});
        } catch (const certified::NotCertified& failure) {
            Row& row = rows_.emplace_back(new_row(Stage::weights, case_.subject));
            row.fail(fmt::format("no certified values for {}: {}", name_, failure.what()));
            row.add(std::numeric_limits<double>::infinity(), tolerance_, name_);
        }
        return std::move(rows_);
    }

private:
    [[nodiscard]] Unavoidable unavoidable(double shared_gain, double scattered_gain, double scale) const {
        return {budget::shared_error_of_s(form_) * relative(shared_gain, scale),
                budget::scattered_error_of_s(form_) * relative(scattered_gain, scale)};
    }

    [[nodiscard]] Row new_row(Stage stage, std::string subject) const {
        return {
            .stage = stage, .subject = std::move(subject), .order = order_of(problem_.method), .steps = grid_.steps};
    }

    void convolve(Stage stage, const Runner::Convolution& convolution, const Balls& all_weights,
                  const Balls& all_change) {
        const Balls weights = certified::weights_met(all_weights, form_.stages());
        const Balls change = certified::weights_met(all_change, form_.stages());
        const double total = total_size(weights);
        const Unavoidable from_s = unavoidable(total_size(change), euclidean_size(change), total);
        for (const NamedData& data : case_.data) {
            Balls samples = certified::samples(data.samples.real, data.samples.imag);
            const double scale = total * largest_size(samples);
            if (case_.options.correct_start) samples.front() = samples.front() * power_of_two(-1);
            const std::string input = data.name.empty() ? name_ : name_ + ", " + data.name;
            compare(stage, {certified::convolve(weights, samples, form_.stages()), scale, from_s, input},
                    [&](const cq::Options& options) {
                        return convolution(problem_.symbol, problem_.method, grid_, data.samples, options);
                    });
        }
    }

    template <class Compute>
    void compare(Stage stage, const Reference& exact, const Compute& compute) {
        rows_.push_back(judged(stage, compute(case_.options), exact));
        if (case_.options.contour == cq::Contour::textbook) return;
        Row& row = rows_.emplace_back(new_row(stage, "textbook contour"));
        row.is_obvious = true;
        enter(row, compute({.contour = cq::Contour::textbook, .correct_start = case_.options.correct_start}), exact);
    }

    double enter(Row& row, const cq::Result& result, const Reference& exact) const {
        const Errors errors = errors_of(result, exact);
        row.add(std::ssize(exact.values), errors.max, errors.mean, std::max(tolerance_, exact.unavoidable.total()),
                fmt::format("{}, n = {}", exact.input, errors.worst / exact.width));
        return errors.max;
    }

    [[nodiscard]] Row judged(Stage stage, const cq::Result& result, const Reference& exact) const {
        const bool is_ill_conditioned = std::isfinite(exact.scale) && exact.unavoidable.total() > tolerance_;
        Row row = new_row(stage, is_ill_conditioned ? case_.subject + ", ill-conditioned" : case_.subject);
        for (const cq::Warning& warning : result.warnings) {
            if (!warning.spoils_values()) continue;
            row.warned = 1;
            if (is_ill_conditioned && warning.cause == cq::Warning::Cause::tolerance) continue;
            row.fail(fmt::format("the runner warns at {}: {}", exact.input, warning.message));
        }
        const double error = enter(row, result, exact);
        if (error > tolerance_ + exact.unavoidable.shared && row.warned == 0) {
            row.fail(fmt::format("the error {:.3g} is past the tolerance without a warning at {}", error, exact.input));
        }
        const double estimate = relative(result.error_estimate, exact.scale);
        if (std::isinf(estimate) || estimate < error / 10) {
            row.fail(
                fmt::format("the runner estimates an error of {:.3g} as {:.3g} at {}", error, estimate, exact.input));
        }
        return row;
    }

    const Runner& runner_;
    const Case& case_;
    const certified::Problem& problem_;
    cq::Grid grid_;
    double tolerance_;
    cq::GeneratingFunction form_;
    std::string name_;
    std::vector<Row> rows_;
};

}  // namespace

std::vector<Row> audit_quadrature(const Runner& runner, const Case& audited) {
    return Quadrature(runner, audited).run();
}

}  // namespace ttr::audit
