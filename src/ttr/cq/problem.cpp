#include "ttr/cq/problem.hpp"

#include <fmt/format.h>

#include <cmath>
#include <numbers>

#include "ttr/cq/stage_circle.hpp"
#include "ttr/error.hpp"
#include "ttr/number/parallel.hpp"

namespace ttr::cq {
namespace {

/// Compares K at conjugate points, from the lowest frequency of the grid to the highest.
bool looks_real(const Problem& problem) {
    constexpr int count = 24;
    const double lowest = 1 / static_cast<double>(problem.steps + 1);
    std::vector<Complex> s;
    for (int k = 0; k < count; ++k) {
        const double angle = 3 * std::pow(lowest, static_cast<double>(k) / (count - 1));
        const PerStage z = problem.delta.eigenvalues(std::polar(std::exp(-2 * lowest), angle));
        for (int stage = 0; stage < problem.delta.stages(); ++stage) {
            s.push_back(problem.rate * z[stage]);
            s.push_back(std::conj(s.back()));
        }
    }
    std::vector<Complex> values(s.size());
    problem.symbol(s, values);
    for (std::size_t k = 0; k < s.size(); k += 2) {
        if (std::abs(values[k] - std::conj(values[k + 1])) > 4 * eps * std::abs(values[k])) return false;
    }
    return true;
}

/// Adds the size of the symbol's values, and notes the first that has none.
void take_note(Problem::Samples& found, double norm, std::span<const Complex> s, std::span<const Complex> values) {
    found.norm = std::hypot(found.norm, norm);
    if (std::isfinite(found.norm) || found.overflow_at) return;
    const auto bad = std::ranges::find_if(values, [](Complex value) { return !std::isfinite(std::abs(value)); });
    found.overflow_at = bad == values.end() ? s.front() : s[bad - values.begin()];
}

/// The terms K(z/dt) times projector, for each eigenvalue z: of each, the last row or all rows, one after the other.
std::vector<Complex> terms_of(const StageMatrix& matrix, const Decomposition& parts, std::span<const Complex> values,
                              long width) {
    const int stages = matrix.stages();
    std::vector<Complex> terms(values.size() * width);
    auto term = terms.begin();
    for (std::size_t k = 0; k < values.size(); ++k) {
        const PerStage column = width == stages ? PerStage{1} : matrix.eigenvector(parts.eigenvalues[k]);
        for (long row = 0; row * stages < width; ++row) {
            const Complex factor = times(values[k], column[row]);
            for (int i = 0; i < stages; ++i) *term++ = times(factor, parts.last_rows[k][i]);
        }
    }
    return terms;
}

void sample_stages(const Problem& problem, const Circle& circle, long first, long count,
                   std::span<const Buffer> entries, Problem::Samples& found) {
    const StageMatrix& matrix = *problem.delta.matrix;
    const long stages = matrix.stages();
    const long width = std::ssize(entries);
    const auto parts = decompose(matrix, circle, first);
    std::vector<Complex> s(count * stages);
    for (std::size_t k = 0; k < s.size(); ++k) s[k] = problem.rate * parts->eigenvalues[k];
    std::vector<Complex> values(s.size());
    for_each_block(0, std::ssize(s), [&](long begin, long size) {
        problem.symbol(std::span(s).subspan(begin, size), std::span(values).subspan(begin, size));
    });
    const std::vector<Complex> terms = terms_of(matrix, *parts, values, width);
    for (long n = 0; n < count; ++n) {
        for (long entry = 0; entry < width; ++entry) {
            Complex total;
            for (long k = n * stages; k < (n + 1) * stages; ++k) total += terms[k * width + entry];
            entries[entry][first + n] = total;
        }
    }
    take_note(found, euclidean_norm(terms) / std::sqrt(static_cast<double>(width)), s, values);
}

std::vector<Complex> values_at(const Problem& problem, const PerStage& z) {
    std::vector<Complex> s(z.begin(), z.begin() + problem.delta.stages());
    for (Complex& point : s) point *= problem.rate;
    std::vector<Complex> values(s.size());
    problem.symbol(s, values);
    return values;
}

/// Whether a prime factor is more than a sixteenth of the length.
bool has_large_factor(long length) {
    long rest = length;
    for (long factor = 2; factor * factor <= rest; ++factor) {
        while (rest % factor == 0 && rest > factor) rest /= factor;
    }
    return 16 * rest > length;
}

}  // namespace

void require_valid(Grid grid) {
    constexpr double shortest = 1e-290;
    if (grid.steps < 1 || grid.steps > max_steps) {
        throw InputError(fmt::format("the number of steps must be from 1 to {}, not {}", max_steps, grid.steps));
    }
    if (!(grid.end >= shortest && grid.end <= 1 / shortest)) {
        throw InputError(fmt::format("the end time must be from {} to {}, not {}", shortest, 1 / shortest, grid.end));
    }
}

double tolerance_of(const Options& options) {
    const bool is_textbook = options.contour == Contour::textbook;
    const double tolerance = options.tolerance.value_or(is_textbook ? 1e-6 : 1e-12);
    if (!(tolerance > 0 && tolerance < 1)) {
        throw InputError(fmt::format("the tolerance must lie between 0 and 1, not {}", tolerance));
    }
    if (tolerance < least_tolerance) {
        throw InputError(fmt::format("a tolerance of {} cannot be reached in double precision; the least is {}",
                                     tolerance, least_tolerance));
    }
    if (is_textbook && tolerance < std::sqrt(eps)) {
        throw InputError(
            fmt::format("a tolerance of {} cannot be reached on the textbook contour, whose error is at "
                        "least 1.5e-8; use the default contour",
                        tolerance));
    }
    return tolerance;
}

void require_valid_start(const Method& method, bool correct_start) {
    if (!correct_start || method.stages() == 1) return;
    throw InputError(
        fmt::format("the start correction is for multistep methods. {} needs none, since it samples within each step. "
                    "Leave out --correct-start.",
                    method.name()));
}

double bytes_for(Grid grid, bool is_complex, long width, Contour contour) {
    // FFTW transforms a large prime length as a longer convolution, with arrays and tables of its own.
    const bool is_awkward = contour == Contour::textbook && has_large_factor(grid.steps + 1);
    return static_cast<double>(grid.steps * width) * ((is_complex ? 200 : 120) + (is_awkward ? 80 : 0));
}

Problem::Problem(Symbol symbol, const Method& method, Grid grid, const Options& options)
    : symbol(std::move(symbol)),
      delta(method),
      steps(grid.steps),
      rate(static_cast<double>(grid.steps) / grid.end),
      tolerance(tolerance_of(options)),
      threads(std::max(options.threads, 1)) {
    require_valid(grid);
    require_valid_start(method, options.correct_start);
    const std::optional<bool> declared = this->symbol.has_real_kernel();
    is_real = declared ? *declared : looks_real(*this);
}

std::vector<Complex> Problem::operator()(Complex zeta, Goal goal) const {
    const PerStage z = delta.eigenvalues(zeta);
    std::vector<Complex> values = values_at(*this, z);
    if (!delta.matrix) return values;
    Decomposition parts{{z.begin(), z.end()}, {}};
    for (int k = 0; k < delta.stages(); ++k) parts.last_rows.push_back(delta.matrix->last_row(z, k));
    const std::vector<Complex> all = terms_of(*delta.matrix, parts, values, width(goal));
    std::vector<Complex> entries(width(goal));
    for (std::size_t k = 0; k < all.size(); ++k) entries[k % entries.size()] += all[k];
    return entries;
}

Complex Problem::strongest_frequency(Complex zeta) const {
    const PerStage z = delta.eigenvalues(zeta);
    if (!delta.matrix) return rate * z[0];
    const std::vector<Complex> values = values_at(*this, z);
    const auto is_smaller = [](Complex a, Complex b) { return std::abs(a) < std::abs(b) || std::isnan(std::abs(b)); };
    return rate * z[std::ranges::max_element(values, is_smaller) - values.begin()];
}

Problem::Samples Problem::sample(const Circle& circle, std::span<const Buffer> entries, int sampling_threads) const {
    constexpr long chunk = 16 * block_size;
    const std::span<Complex> values = entries.front().values();
    std::optional<DeltaOnCircle> frequencies;
    if (!delta.matrix) frequencies.emplace(delta, circle);
    std::vector<Samples> chunks((values.size() + chunk - 1) / chunk);
    parallel_for(chunks.size(), sampling_threads, [&](std::size_t index) {
        const long begin = static_cast<long>(index) * chunk;
        Block<Complex> points;
        for_each_block(begin, std::min(begin + chunk, std::ssize(values)), [&](long first, long count) {
            if (!frequencies) return sample_stages(*this, circle, first, count, entries, chunks[index]);
            const std::span s(points.data(), count);
            const std::span<Complex> block = values.subspan(first, count);
            (*frequencies)(first, rate, s);
            symbol(s, block);
            take_note(chunks[index], euclidean_norm(block), s, block);
        });
    });
    Samples all;
    for (const Samples& part : chunks) {
        all.norm = std::hypot(all.norm, part.norm);
        if (!all.overflow_at) all.overflow_at = part.overflow_at;
    }
    return all;
}

Symbol reciprocal(const Symbol& symbol) {
    const auto invert = [symbol](std::span<const Complex> s, std::span<Complex> values) {
        symbol(s, values);
        for (Complex& value : values) {
            const double square = value.real() * value.real() + value.imag() * value.imag();
            if (is_moderate(square)) {
                value = std::conj(value) / square;
            } else if (std::isfinite(value.real()) && std::isfinite(value.imag())) {
                value = 1.0 / value;
            }
        }
    };
    return Symbol(invert, symbol.has_real_kernel());
}

}  // namespace ttr::cq
