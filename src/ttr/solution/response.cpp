#include "ttr/solution/response.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "ttr/cq/assessment.hpp"
#include "ttr/cq/simd.hpp"
#include "ttr/interruption.hpp"

namespace ttr::solution {
namespace {

constexpr long width = stages;
constexpr long ratio = 8;
constexpr long first_steps = 64;

cq::Kernel shifted_kernel(const cq::Symbol& symbol, double shift, cq::Grid grid, const cq::Options& options) {
    const auto shifted = [&](std::span<const Complex> s, std::span<Complex> values) {
        std::vector<Complex> moved(s.begin(), s.end());
        for (Complex& point : moved) point += shift;
        symbol(moved, values);
    };
    static const Method radau = Method::radau(stages);
    const cq::Problem problem(shift == 0 ? symbol : cq::Symbol(shifted, symbol.has_real_kernel()), radau, grid,
                              options);
    return cq::kernel_for(problem, cq::Goal::convolution, options);
}

/// Under a pole of order k the kernel grows as t^(k-1), which aliasing picks up. A further shift tames it.
double taming(const Transfer& transfer, double span) {
    constexpr double most_order = 24;
    const std::array<Complex, 2> s{transfer.abscissa + 8 / span, transfer.abscissa + 16 / span};
    std::array<Complex, 2> values;
    transfer.symbol(s, values);
    const double order = std::log2(std::abs(values[0]) / std::abs(values[1]));
    return order > 2 && !transfer.may_have_front ? (std::min(order, most_order) - 2) / span : 0;
}

bool is_spoilt(const cq::Kernel& kernel) {
    return !std::isfinite(kernel.error) || (kernel.is_singular && !kernel.meets(1e-11));
}

/// Zero if one of the two is empty.
double dot(std::span<const double> a, std::span<const double> b, long nearest, long count) {
    if (a.empty() || b.empty()) return 0;
    const double* const x = a.last(nearest + count).data();
    const double* const y = b.last(nearest + count).data();
    return cq::vectorised([=] {
        constexpr long lanes = 8;
        std::array<double, lanes> sums{};
        long k = 0;
        for (; k + lanes <= count; k += lanes) {
            for (long lane = 0; lane < lanes; ++lane) sums[lane] += x[k + lane] * y[k + lane];
        }
        for (; k < count; ++k) sums[0] += x[k] * y[k];
        return std::accumulate(sums.begin(), sums.end(), 0.0);
    });
}

double range_of(const cq::OwnedSignal& signal) {
    double range = 0;
    for (const std::vector<double>* part : {&signal.real, &signal.imag}) {
        if (!part->empty()) range += std::ranges::max(*part) - std::ranges::min(*part);
    }
    return range;
}

cq::Signal first_steps_of(const cq::OwnedSignal& signal, long steps) {
    const auto count = static_cast<std::size_t>(steps * width);
    return {std::span(signal.real).first(count), std::span(signal.imag).first(signal.imag.empty() ? 0 : count)};
}

}  // namespace

Resolution Resolution::coarsest(cq::Grid grid, double tolerance, int threads) {
    return {.grid = grid,
            .stride = std::max(grid.steps / first_steps, 1L),
            .parts = (first_steps + grid.steps - 1) / grid.steps,
            .window = first_steps / ratio,
            .tolerance = tolerance,
            .threads = threads};
}

Resolution Resolution::halved() const {
    Resolution finer = *this;
    if (stride % 2 == 0) {
        finer.stride /= 2;
    } else {
        finer.parts *= 2;
    }
    finer.window *= 2;
    return finer;
}

int Response::most_depth() const {
    return static_cast<int>(std::log2(resolution_.step() / (4 * time_resolution * resolution_.grid.end)) / 3);
}

const Response::Level& Response::level(int depth) {
    if (const auto known = levels_.find(depth); known != levels_.end()) return known->second;
    const double step = std::ldexp(resolution_.step(), -3 * depth);
    const long steps = std::max(depth == 0 ? resolution_.steps() : 0, ratio * resolution_.window);
    const double span = step * static_cast<double>(steps);
    const cq::Options options{.tolerance = resolution_.tolerance, .threads = resolution_.threads};
    double shift = transfer_.abscissa + taming(transfer_, span);
    cq::Kernel kernel = shifted_kernel(transfer_.symbol, shift, {steps, span}, options);
    for (double more = 4; more <= 32 && is_spoilt(kernel); more *= 2) {
        shift += more / span;
        kernel = shifted_kernel(transfer_.symbol, shift, {steps, span}, options);
    }
    if (is_spoilt(kernel)) {
        throw Obstacle(std::isfinite(kernel.error) ? "the symbol has a singularity that no contour avoids"
                                                   : "the symbol overflows, or has no value, at high frequencies");
    }
    Level made{step, {kernel.real, kernel.imag}, 0, kernel.error * std::exp(shift * span)};
    made.weights.real.resize(steps * width);
    made.weights.imag.resize(kernel.imag.empty() ? 0 : steps * width);
    for (long j = 0; j < steps; ++j) {
        for (long i = 0; i < width; ++i) {
            const double growth = std::exp(shift * step * (static_cast<double>(j + 1) - stage_nodes()[i]));
            const long place = (steps - 1 - j) * width + i;
            made.weights.real[place] = growth * kernel.real[j * width + i];
            if (!kernel.imag.empty()) made.weights.imag[place] = growth * kernel.imag[j * width + i];
        }
    }
    made.gain = std::max(cq::sum_of_sizes(made.weights.real, made.weights.imag),
                         kernel.scale * std::exp(transfer_.abscissa * span));
    work_ += 1e4 * static_cast<double>(steps);
    return levels_.emplace(depth, std::move(made)).first->second;
}

Complex Response::sum(const Level& level, cq::Signal samples, long nearest, long farthest) {
    Interruption::poll();
    const long count = (std::min(farthest, std::ssize(samples.real) / width) - nearest) * width;
    if (count <= 0) return 0;
    work_ += static_cast<double>(count) / 2;
    const auto product = [&](std::span<const double> a, std::span<const double> b) {
        return dot(a, b, nearest * width, count);
    };
    const auto& [real, imag] = level.weights;
    return {product(real, samples.real) - product(imag, samples.imag),
            product(real, samples.imag) + product(imag, samples.real)};
}

cq::OwnedSignal Response::sample(const Piecewise& data, double to, double step, long steps) {
    std::vector<Complex> values(steps * width);
    data.stage_values(to, step, values);
    work_ += 20 * static_cast<double>(values.size());
    cq::OwnedSignal signal{std::vector<double>(values.size()), {}};
    std::ranges::transform(values, signal.real.begin(), [](Complex value) { return value.real(); });
    if (std::ranges::any_of(values, [](Complex value) { return value.imag() != 0; })) {
        for (const Complex value : values) signal.imag.push_back(value.imag());
    }
    return signal;
}

Response::Value Response::recent_past(const Piecewise& data, double time) {
    const long window = resolution_.window;
    Complex remote;
    Complex coarser;
    for (int depth = 1;; ++depth) {
        const Level& fine = level(depth);
        const long steps = std::min(ratio * window, std::lround(std::ceil(time / fine.step)));
        const cq::OwnedSignal samples = sample(data, time, fine.step, steps);
        remote += sum(fine, {samples.real, samples.imag}, window, steps);
        const Complex value = remote + sum(fine, {samples.real, samples.imag}, 0, window);
        const double span = static_cast<double>(window) * fine.step;
        if (data.is_smooth(time - span, time, span / 4)) {
            // The time itself was rounded, which shows on a short scale.
            return {value, fine.gain * range_of(samples) * eps * time / span};
        }
        if (depth >= most_depth()) return {value, ratio * std::abs(value - coarser)};
        coarser = value;
    }
}

std::vector<Response::Value> Response::operator()(const Piecewise& data, double delay, std::span<const long> indices) {
    const auto& [grid, stride, parts, window, tolerance, threads] = resolution_;
    const double slack = time_resolution * grid.end / 2;
    // Results that are whole steps apart share their samples.
    std::map<long, std::vector<std::size_t>> classes;
    for (std::size_t k = 0; k < indices.size(); ++k) {
        if (grid.time(indices[k]) - delay > slack) classes[indices[k] * parts % stride].push_back(k);
    }
    std::vector<Value> values(indices.size());
    for (const auto& [residue, members] : classes) {
        const Level& coarse = level(0);
        const long latest = indices[members.back()];
        const double end = grid.time(latest) - delay;
        const long steps = std::min(resolution_.steps(), std::lround(std::ceil(end / coarse.step)));
        const cq::OwnedSignal samples = sample(data, end, coarse.step, steps);
        const double span = static_cast<double>(window) * coarse.step;
        for (const std::size_t k : members) {
            const double time = grid.time(indices[k]) - delay;
            const bool is_smooth = data.is_smooth(time - span, time, span / 4);
            if (!is_smooth) values[k] = recent_past(data, time);
            const long reached = std::max(steps - (latest - indices[k]) * parts / stride, 0L);
            values[k].value += sum(coarse, first_steps_of(samples, reached), is_smooth ? 0 : window, reached);
        }
    }
    return values;
}

double Response::mismatch(int depth) {
    const Level& coarse = level(depth);
    const Level& fine = level(depth + 1);
    const std::vector<double> ones(ratio * resolution_.window * width, 1);
    double most = 0;
    for (long eighths = 6; eighths <= 8; ++eighths) {
        const long steps = resolution_.window * eighths / 8;
        most = std::max(most, std::abs(sum(coarse, {ones, {}}, 0, steps) - sum(fine, {ones, {}}, 0, ratio * steps)));
    }
    const double rounding = 1e-11 * (coarse.gain + fine.gain) + 8 * (coarse.error + fine.error);
    return most > rounding ? most : 0;
}

int Response::depth_at(double lag) const {
    const double span = static_cast<double>(resolution_.window) * resolution_.step();
    return std::clamp(static_cast<int>(std::ceil(std::log2(span / lag) / 3)), 0, most_depth());
}

double Response::damped(double resonance) const {
    // A mode that turns by no more than this in a step outlasts any run, so that the next run shows its error.
    constexpr double most_turn = 2;
    double most = 0;
    for (const auto& [frequency, time, amplitude] : transfer_.fast_oscillations) {
        if (frequency * std::ldexp(resolution_.step(), -3 * depth_at(time)) > most_turn)
            most = std::max(most, amplitude * std::min(time, resonance / frequency));
    }
    return most;
}

double Response::roughness(double time) {
    // The eighth difference of the step response is the seventh of the weights.
    constexpr std::array<double, 8> binomials{1, -7, 21, -35, 35, -21, 7, -1};
    const Level& own = level(depth_at(time));
    const long last = std::min(std::lround(time / own.step), std::ssize(own.weights.real) / width) - 1;
    if (last + 1 < std::ssize(binomials)) return 0;
    Complex difference;
    for (long k = 0; k < std::ssize(binomials); ++k) {
        const long place = std::ssize(own.weights.real) - (last - k + 1) * width;
        for (long i = place; i < place + width; ++i)
            difference +=
                binomials[k] * Complex(own.weights.real[i], own.weights.imag.empty() ? 0 : own.weights.imag[i]);
    }
    work_ += 100;
    return std::abs(difference) > 1e-12 * own.gain + 128 * own.error ? std::abs(difference) : 0;
}

double abscissa_by_trial(const cq::Symbol& symbol, double end) {
    constexpr double most_growth = 650;
    for (double shift = 0; shift * end < most_growth; shift += std::max(3 / end, shift / 16)) {
        const cq::Kernel kernel = shifted_kernel(symbol, shift, {first_steps, end}, {});
        if (!is_spoilt(kernel) && kernel.decay * first_steps < 8) return shift;
    }
    throw Obstacle("the symbol has a singularity that no contour avoids, or is not causal");
}

}  // namespace ttr::solution
