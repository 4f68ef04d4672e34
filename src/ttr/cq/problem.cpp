#include "ttr/cq/problem.hpp"

#include <fmt/format.h>

#include <cmath>
#include <numbers>

#include "ttr/error.hpp"
#include "ttr/parallel.hpp"

namespace ttr::cq {
namespace {

/// Compares K at conjugate points, from the lowest frequency of the grid to the highest.
bool looks_real(const Problem& problem) {
    constexpr int count = 24;
    const double lowest = 1 / static_cast<double>(problem.steps + 1);
    std::vector<Complex> s;
    for (int k = 0; k < count; ++k) {
        const double angle = 3 * std::pow(lowest, static_cast<double>(k) / (count - 1));
        s.push_back(problem.rate * problem.delta(std::polar(std::exp(-2 * lowest), angle)));
        s.push_back(std::conj(s.back()));
    }
    std::vector<Complex> values(s.size());
    problem.symbol(s, values);
    for (std::size_t k = 0; k < s.size(); k += 2) {
        if (std::abs(values[k] - std::conj(values[k + 1])) > 4 * eps * std::abs(values[k])) return false;
    }
    return true;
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

double bytes_for(Grid grid, bool is_complex) {
    return static_cast<double>(grid.steps) * (is_complex ? 200 : 120);
}

Problem::Problem(Symbol symbol, const Method& method, Grid grid, const Options& options)
    : symbol(std::move(symbol)),
      delta(method),
      steps(grid.steps),
      rate(static_cast<double>(grid.steps) / grid.end),
      tolerance(tolerance_of(options)),
      threads(std::max(options.threads, 1)) {
    require_valid(grid);
    const std::optional<bool> declared = this->symbol.has_real_kernel();
    is_real = declared ? *declared : looks_real(*this);
}

Complex Problem::operator()(Complex zeta) const {
    const Complex s = rate * delta(zeta);
    Complex value;
    symbol({&s, 1}, {&value, 1});
    return value;
}

Problem::Samples Problem::sample(const Circle& circle, std::span<Complex> values, int sampling_threads) const {
    constexpr long chunk = 16 * block_size;
    const DeltaOnCircle frequencies(delta, circle);
    std::vector<Samples> chunks((values.size() + chunk - 1) / chunk);
    parallel_for(chunks.size(), sampling_threads, [&](std::size_t index) {
        Samples& found = chunks[index];
        const long begin = static_cast<long>(index) * chunk;
        Block<Complex> points;
        for_each_block(begin, std::min(begin + chunk, std::ssize(values)), [&](long first, long count) {
            const std::span s(points.data(), count);
            const std::span<Complex> block = values.subspan(first, count);
            frequencies(first, rate, s);
            symbol(s, block);
            found.norm = std::hypot(found.norm, euclidean_norm(block));
            if (std::isfinite(found.norm) || found.overflow_at) return;
            const auto bad = std::ranges::find_if(block, [](Complex value) { return !std::isfinite(std::abs(value)); });
            found.overflow_at = bad == block.end() ? s.front() : s[bad - block.begin()];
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
