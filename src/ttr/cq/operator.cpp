#include "ttr/cq/operator.hpp"

#include <fmt/format.h>

#include <atomic>
#include <cmath>
#include <mutex>
#include <stdexcept>
#include <utility>

#include "ttr/cq/operator_contour.hpp"
#include "ttr/cq/stage_circle.hpp"
#include "ttr/cq/warnings.hpp"
#include "ttr/error.hpp"
#include "ttr/interruption.hpp"
#include "ttr/number/parallel.hpp"

namespace ttr::cq {
namespace {

/// The largest sizes, over all entries, of what the inverse transforms return past the last step.
struct Spare {
    /// At the indices -1 to -4.
    double near = 0;
    /// At the later half of the indices that are looked at.
    double far = 0;
    /// At all of them, each scaled so that aliasing counts as at -1.
    double anywhere = 0;
};

void require_valid(Vectors data, Grid grid, std::size_t times) {
    if (data.width == 0 || data.values.size() % times != 0 || data.values.size() / times != data.width) {
        throw InputError(
            fmt::format("{} steps need {} vectors of at least one entry; the data have {} numbers and a width of {}",
                        grid.steps, times, data.values.size(), data.width));
    }
    if (!data.imag.empty() && data.imag.size() != data.values.size()) {
        throw InputError(
            fmt::format("the data have {} real parts and {} imaginary ones", data.values.size(), data.imag.size()));
    }
    if (!std::isfinite(largest(data.values, data.imag)))
        throw InputError("an entry of the data is infinite or not a number");
}

/// The answers to complex data have no symmetry to halve the calls.
OperatorOptions suited_to(Vectors data, OperatorOptions options) {
    options.has_real_kernel = options.has_real_kernel && data.imag.empty();
    return options;
}

/// The vectors of each step's last stage, after one of zeros for t = 0.
std::vector<double> ends_of_steps(std::span<const double> values, std::size_t stages, std::size_t width) {
    std::vector<double> ends(values.empty() ? 0 : width);
    for (std::size_t end = stages * width; end <= values.size(); end += stages * width) {
        const std::span<const double> last = values.subspan(end - width, width);
        ends.insert(ends.end(), last.begin(), last.end());
    }
    return ends;
}

}  // namespace

std::span<const double> OperatorResult::at(std::size_t n) const {
    const std::size_t times = width == 0 ? 0 : real.size() / width;
    if (n >= times) throw std::out_of_range(fmt::format("the result has {} vectors, so none of index {}", times, n));
    return std::span(real).subspan(n * width, width);
}

Complex OperatorResult::at(std::size_t n, std::size_t entry) const {
    if (entry >= at(n).size())
        throw std::out_of_range(fmt::format("a vector has {} entries, so none of index {}", width, entry));
    return Result::operator[](n* width + entry);
}

struct FrequencyProblems::State {
    State(const Method& method, Grid grid, Vectors data, const OperatorOptions& options)
        : options(options),
          delta(method),
          contour(delta, grid, options),
          about_method(method_warning(method)),
          stages(delta.stages()),
          terms(delta.data_terms(grid.steps)),
          fft(contour.circle.size),
          frequencies(contour.cost.calls) {
        require_valid(data, grid, terms * stages);
        data_size = largest(data.values, data.imag);
        const double start =
            largest(data.values.first(data.width), data.imag.first(std::min(data.width, data.imag.size())));
        require_valid_start(method, options.correct_start);
        relative_start = data_size == 0 ? 0 : start / data_size;
        find_frequencies(static_cast<double>(grid.steps) / grid.end);
        transform(data);
    }

    [[nodiscard]] long called_points() const { return std::ssize(frequencies) / stages; }

    void find_frequencies(double rate) {
        if (!delta.matrix) {
            const DeltaOnCircle delta_at(delta, contour.circle);
            for_each_block(0, called_points(), [&](long first, long count) {
                delta_at(first, rate, std::span(frequencies).subspan(first, count));
            });
            rows = columns = std::vector<Complex>(frequencies.size(), 1);
            return;
        }
        for_each_block(0, called_points(), [&](long first, long count) {
            const auto parts = decompose(*delta.matrix, contour.circle, first);
            for (long k = 0; k < count * stages; ++k) {
                frequencies[first * stages + k] = rate * parts->eigenvalues[k];
                const PerStage column = delta.matrix->eigenvector(parts->eigenvalues[k]);
                columns.insert(columns.end(), column.begin(), column.begin() + stages);
                rows.insert(rows.end(), parts->last_rows[k].begin(), parts->last_rows[k].begin() + stages);
            }
        });
    }

    /// The transform runs clockwise, so it is given conjugates and returns them.
    void transform(Vectors data) {
        transformed.assign(frequencies.size(), std::vector<Complex>(data.width));
        const Buffer buffer = fft.buffer();
        const Powers scale = contour.circle.powers(1);
        const std::size_t step_width = stages * data.width;
        for (std::size_t place = 0; place < step_width; ++place) {
            Interruption::poll();
            const std::size_t stage = place / data.width;
            std::ranges::fill(buffer.values(), 0);
            scale.for_each(0, terms, [&](long n, Complex power) {
                const std::size_t k = n * step_width + place;
                buffer[n] = std::conj(data.imag.empty() ? data.values[k] * power
                                                        : times({data.values[k], data.imag[k]}, power));
            });
            if (options.correct_start) buffer[0] /= 2;
            fft(buffer);
            for (long k = 0; k < std::ssize(transformed); ++k) {
                transformed[k][place % data.width] += times(rows[k * stages + stage], std::conj(buffer[k / stages]));
            }
        }
    }

    /// One entry of one stage of the result, at each point of the circle.
    void gather(std::span<const std::vector<Complex>> answers, std::size_t stage, std::size_t entry,
                const Buffer& buffer) const {
        const long size = contour.circle.size;
        for (long point = 0; point < called_points(); ++point) {
            Complex total;
            for (long k = point * stages; k < (point + 1) * stages; ++k) {
                total += times(columns[k * stages + stage], answers[k][entry]);
            }
            buffer[point] = total / static_cast<double>(size);
            if (options.has_real_kernel) buffer[size - 1 - point] = std::conj(buffer[point]);
        }
    }

    /// It gives the result the vectors of all stages.
    Spare transform_back(std::span<const std::vector<Complex>> answers, OperatorResult& result) const {
        const long size = contour.circle.size;
        const long window = std::min(size - terms, std::max((terms - 1) / 8, 16L));
        const Buffer buffer = fft.buffer();
        const Powers unscale = contour.circle.powers(-1);
        const std::size_t step_width = stages * result.width;
        Spare spare;
        for (std::size_t place = 0; place < step_width; ++place) {
            Interruption::poll();
            gather(answers, place / result.width, place % result.width, buffer);
            fft(buffer);
            unscale.for_each(0, terms, [&](long n, Complex power) {
                const Complex value = times(buffer[n], power);
                result.real[n * step_width + place] = value.real();
                if (!options.has_real_kernel) result.imag[n * step_width + place] = value.imag();
            });
            for (long j = 1; j <= window; ++j) {
                const double found = std::abs(buffer[size - j]);
                if (j <= 4) spare.near = std::max(spare.near, found);
                if (2 * j > window) spare.far = std::max(spare.far, found);
                spare.anywhere =
                    std::max(spare.anywhere, found * std::exp(-contour.circle.decay * static_cast<double>(j)));
            }
        }
        return spare;
    }

    /// The size of the answers where the data have size 1, and the root mean square size of those at a point.
    [[nodiscard]] std::pair<double, double> gain_and_mean(std::span<const std::vector<Complex>> answers) const {
        double gain = 0;
        double norm = 0;
        for (std::size_t k = 0; k < answers.size(); ++k) {
            const double input = largest_part(transformed[k]);
            const double output = largest_part(answers[k]);
            if (input > 0) gain = std::max(gain, output / input);
            norm = std::hypot(norm, output);
        }
        return {gain, norm / std::sqrt(static_cast<double>(called_points()))};
    }

    void assess(std::span<const std::vector<Complex>> answers, const Spare& spare, OperatorResult& result) const {
        const auto points = static_cast<double>(contour.circle.size);
        const double decay = contour.circle.decay;
        const auto [gain, mean] = gain_and_mean(answers);
        const double scale = std::max(largest(result.real, result.imag), gain * data_size);
        const double aliasing = 4 * std::exp(-decay * points) * scale;
        const double rounding = options.call_precision * mean / std::sqrt(points);
        // The spare coefficients hold errors of the calls, which are amplified, and aliasing, which is not. Where they
        // may be aliasing alone, they count only up to the accuracy that the contour was chosen for.
        const bool is_explained = spare.anywhere <= aliasing;
        const double amplification = std::exp(decay * static_cast<double>(terms - 1));
        double measured = 2 * spare.anywhere * amplification;
        if (is_explained) measured = std::min(measured, contour.cost.accuracy * scale / 4);
        result.error_estimate = aliasing + std::max(rounding * amplification, measured);
        const bool dies_away = !is_explained && spare.near > 10 * std::max(spare.far, 10 * rounding);
        if (dies_away || result.error_estimate > contour.tolerance * scale) {
            result.warnings.push_back(operator_warning(dies_away, result.error_estimate / scale, contour.tolerance));
        }
        add(result, start_warning(delta, relative_start, options.correct_start));
        add(result, about_method);
    }

    OperatorOptions options;
    GeneratingFunction delta;
    OperatorContour contour;
    std::optional<Warning> about_method;
    long stages;
    long terms;
    Fft fft;
    /// Call k is for eigenvalue k % stages at point k / stages.
    std::vector<Complex> frequencies;
    /// Its projector is a column times a row. Their entries start at k stages.
    std::vector<Complex> columns;
    std::vector<Complex> rows;
    std::vector<std::vector<Complex>> transformed;
    double data_size = 0;
    double relative_start = 0;
};

FrequencyProblems::FrequencyProblems(const Method& method, Grid grid, Vectors data, const OperatorOptions& options)
    : state_(std::make_shared<const State>(method, grid, data, suited_to(data, options))) {}

std::size_t FrequencyProblems::size() const {
    return state_->frequencies.size();
}

Complex FrequencyProblems::frequency(std::size_t k) const {
    return state_->frequencies.at(k);
}

std::span<const Complex> FrequencyProblems::data(std::size_t k) const {
    return state_->transformed.at(k);
}

OperatorResult FrequencyProblems::assemble(std::span<const std::vector<Complex>> answers) const {
    if (answers.size() != size())
        throw InputError(fmt::format("there are {} problems, but {} answers", size(), answers.size()));
    OperatorResult result{{}, answers.front().size(), state_->contour.cost};
    const auto overflowed = [&](std::optional<Complex> s) {
        return OperatorResult{overflow_result(s), 0, result.cost};
    };
    for (std::size_t k = 0; k < size(); ++k) {
        if (answers[k].empty() || answers[k].size() != result.width) {
            throw InputError(
                fmt::format("answer {} has {} entries, and the first has {}; all need the same number, at least 1", k,
                            answers[k].size(), result.width));
        }
        if (!std::isfinite(largest_part(answers[k]))) return overflowed(frequency(k));
    }
    result.real.resize(state_->terms * state_->stages * result.width);
    result.imag.resize(state_->options.has_real_kernel ? 0 : result.real.size());
    state_->assess(answers, state_->transform_back(answers, result), result);
    if (state_->stages > 1) {
        result.stage_real = std::exchange(result.real, ends_of_steps(result.real, state_->stages, result.width));
        result.stage_imag = std::exchange(result.imag, ends_of_steps(result.imag, state_->stages, result.width));
    }
    return std::isfinite(result.error_estimate) ? std::move(result) : overflowed(std::nullopt);
}

OperatorResult apply(const Operator& applied, const Method& method, Grid grid, Vectors data,
                     const OperatorOptions& options) {
    const FrequencyProblems problems(method, grid, data, options);
    std::vector<std::vector<Complex>> answers(problems.size());
    std::mutex reporting;
    std::size_t done = 0;
    // The assembly stops at the first answer that it cannot use, so the calls after one would be wasted.
    std::atomic<std::size_t> unusable = problems.size();
    parallel_for(problems.size(), options.threads, [&](std::size_t k) {
        if (k > unusable) return;
        answers[k] = applied(problems.frequency(k), problems.data(k));
        if (answers[k].empty() || !std::isfinite(largest_part(answers[k]))) unusable = k;
        const std::scoped_lock lock(reporting);
        if (options.progress) options.progress(++done, problems.size());
    });
    return problems.assemble(answers);
}

}  // namespace ttr::cq
