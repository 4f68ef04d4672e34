#include "ttr/cq/textbook.hpp"

#include <cmath>

#include "ttr/cq/real_fft.hpp"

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
    double early = 0;
    double late = 0;
    for (const std::span<const double> part : {std::span(kernel.real), std::span(kernel.imag)}) {
        const std::size_t three_quarters = (3 * part.size() + 3) / 4;
        early = std::max(early, largest(part.first(three_quarters)));
        late = std::max(late, largest(part.subspan(three_quarters)));
    }
    return kernel.scale == 0 ? 1 : std::pow(std::max(early, late) / early, 4);
}

/// From the samples on the upper half of the circle. It runs against the transform, so they are a conjugate spectrum.
void find_real_weights(std::vector<Buffer> entries, const Circle& circle, int threads, Kernel& kernel) {
    const RealFft fft(circle.size, circle.decay, threads);
    for (Buffer& entry : entries) entry = fft.arranged(entry);
    if (kernel.width == 1) {
        kernel.real = fft.values_beside(entries.front(), circle.size);
        kernel.samples = std::move(entries.front());
        return;
    }
    kernel.real.resize(circle.size * kernel.width);
    for (long entry = 0; entry < kernel.width; ++entry) {
        const std::vector<double> weights = fft.values(entries[entry], circle.size);
        for (long j = 0; j < circle.size; ++j) kernel.real[j * kernel.width + entry] = weights[j];
    }
}

void find_complex_weights(std::vector<Buffer> entries, const Circle& circle, int threads, Kernel& kernel) {
    const Fft fft(circle.size);
    const Powers unscale = circle.powers(-1);
    kernel.real.resize(circle.size * kernel.width);
    kernel.imag.resize(kernel.real.size());
    for (long entry = 0; entry < kernel.width; ++entry) {
        fft(entries[entry], threads);
        unscale.for_each(0, circle.size, [&](long j, Complex power) {
            const Complex weight = entries[entry][j] * (power.real() / static_cast<double>(circle.size));
            kernel.real[j * kernel.width + entry] = weight.real();
            kernel.imag[j * kernel.width + entry] = weight.imag();
        });
    }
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
    std::vector<Buffer> entries;
    while (std::ssize(entries) < width) entries.emplace_back(problem.is_real ? size / 2 + 1 : size, problem.threads);
    const Problem::Samples samples = problem.sample(circle, entries, problem.threads);
    const double mean_size = samples.norm / std::sqrt(static_cast<double>(entries.front().values().size()));

    Kernel kernel;
    kernel.width = width;
    kernel.decay = circle.decay;
    kernel.overflow_at = samples.overflow_at;
    (problem.is_real ? find_real_weights : find_complex_weights)(std::move(entries), circle, problem.threads, kernel);
    if (goal == Goal::weights) kernel.samples.reset();
    kernel.measure_scale(goal);

    const auto [mismatch, is_plain_aliasing] = mismatch_of(problem, kernel, goal);
    const double damping = std::exp(-circle.decay * points);
    const double measured = is_plain_aliasing ? std::min(mismatch, damping * extrapolated_growth(kernel)) : mismatch;
    const double aliasing = std::max(4 * damping, measured) * kernel.scale;
    const double rounding = 4 * eps * mean_size * exp_of_product(circle.decay, size - 1) /
                            std::sqrt(goal == Goal::weights ? points : 1 / static_cast<double>(width));
    kernel.error = aliasing + rounding;
    kernel.is_singular = measured > 1e-3;
    if (!std::isfinite(kernel.error + mismatch)) kernel.mark_overflow();
    return kernel;
}

}  // namespace ttr::cq
