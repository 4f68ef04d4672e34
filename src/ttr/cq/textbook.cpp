#include "ttr/cq/textbook.hpp"

#include <cmath>

namespace ttr::cq {
namespace {

struct Mismatch {
    /// To the sum of the terms' sizes.
    double relative;
    /// Whether aliased weights no larger than the computed ones would account for it.
    bool is_plain_aliasing;
};

/// No coefficient is left over to show the error. So the series is compared with the function a little further in,
/// which exposes both aliasing and a singularity.
Mismatch mismatch_of(const Problem& problem, const Kernel& kernel, Goal goal) {
    const double decay = problem.delta.clear_decay(1.25 * kernel.decay);
    const long terms = problem.steps + 1;
    const std::vector<Complex> function = problem(std::exp(-decay), goal);
    const Powers powers(-decay, 0, 1);
    double size = 0;
    const auto sum_of = [&](std::span<const double> part, long entry) {
        double series = 0;
        for_each_block(0, part.empty() ? 0 : terms, [&](long first, long count) {
            Block<double> block;
            const std::span products(block.data(), count);
            powers.for_each(first, first + count, [&](long j, Complex power) {
                products[j - first] = part[j * kernel.width + entry] * power.real();
            });
            series += sum(products);
            size += sum_of_sizes(products, {});
        });
        return series;
    };
    double difference = 0;
    for (long entry = 0; entry < kernel.width; ++entry) {
        difference += std::abs(Complex{sum_of(kernel.real, entry), sum_of(kernel.imag, entry)} - function[entry]);
    }
    const double aliased = std::exp(-kernel.decay * static_cast<double>(terms)) * static_cast<double>(kernel.width) *
                           largest(kernel.real, kernel.imag);
    return {size == 0 ? 0 : difference / size, difference <= 4 * aliased / -std::expm1(-decay)};
}

/// By what factor the weights would grow over N more steps, at the rate of their last quarter.
double extrapolated_growth(const Kernel& kernel) {
    const auto largest_in = [](std::span<const double> part, std::size_t quarters) {
        return largest(part.first((part.size() * quarters + 3) / 4));
    };
    const auto up_to = [&](std::size_t quarters) {
        return std::max(largest_in(kernel.real, quarters), largest_in(kernel.imag, quarters));
    };
    return kernel.scale == 0 ? 1 : std::pow(up_to(4) / up_to(3), 4);
}

}  // namespace

double textbook_decay(long steps) {
    return -std::log(eps) / static_cast<double>(2 * steps + 1);
}

Kernel textbook_kernel(const Problem& problem, Goal goal) {
    const long size = problem.steps + 1;
    const long width = problem.width(goal);
    const auto points = static_cast<double>(size);
    const Circle circle{problem.delta.clear_decay(textbook_decay(problem.steps)), size};
    const Fft fft(problem.is_real ? Fft::Kind::to_real : Fft::Kind::forward, size);
    std::vector<Buffer> entries;
    while (std::ssize(entries) < width) entries.push_back(fft.buffer());
    const Problem::Samples samples = problem.sample(circle, entries, problem.threads);
    const double mean_size = samples.norm / std::sqrt(static_cast<double>(entries.front().values().size()));

    Kernel kernel;
    kernel.width = width;
    kernel.decay = circle.decay;
    kernel.overflow_at = samples.overflow_at;
    kernel.real.resize(size * width);
    kernel.imag.resize(problem.is_real ? 0 : size * width);
    const long stride = problem.is_real ? 1 : 2;
    const Powers unscale = circle.powers(-1);
    for (long entry = 0; entry < width; ++entry) {
        if (problem.is_real) {
            for (Complex& value : entries[entry].values()) value = std::conj(value);
        }
        fft(entries[entry], problem.threads);
        const std::span<const double> parts = entries[entry].reals();
        unscale.for_each(0, size, [&](long j, Complex power) {
            kernel.real[j * width + entry] = parts[stride * j] * (power.real() / points);
        });
        unscale.for_each(0, problem.is_real ? 0 : size, [&](long j, Complex power) {
            kernel.imag[j * width + entry] = parts[2 * j + 1] * (power.real() / points);
        });
    }
    kernel.measure_scale(goal);

    const auto [mismatch, is_plain_aliasing] = mismatch_of(problem, kernel, goal);
    const double damping = std::exp(-circle.decay * points);
    const double measured = is_plain_aliasing ? std::min(mismatch, damping * extrapolated_growth(kernel)) : mismatch;
    const double aliasing = std::max(4 * damping, measured) * kernel.scale;
    const double rounding = 4 * eps * mean_size * unscale(size - 1).real() /
                            std::sqrt(goal == Goal::weights ? points : 1 / static_cast<double>(width));
    kernel.error = aliasing + rounding;
    kernel.is_singular = measured > 1e-3;
    if (!std::isfinite(kernel.error + mismatch)) kernel.mark_overflow();
    return kernel;
}

}  // namespace ttr::cq
