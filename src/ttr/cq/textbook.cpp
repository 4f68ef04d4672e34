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
Mismatch mismatch_of(const Problem& problem, const Kernel& kernel) {
    const double decay = 1.25 * kernel.decay;
    Complex series;
    double size = 0;
    const Powers powers(-decay, 0, 1);
    const auto add_terms = [&](std::span<const double> part, Complex unit) {
        for_each_block(0, std::ssize(part), [&](long first, long count) {
            Block<double> block;
            const std::span terms(block.data(), count);
            powers.for_each(first, first + count,
                            [&](long j, Complex power) { terms[j - first] = part[j] * power.real(); });
            series += unit * sum(terms);
            size += sum_of_sizes(terms, {});
        });
    };
    add_terms(kernel.real, 1);
    add_terms(kernel.imag, {0, 1});
    const double difference = std::abs(series - problem(std::exp(-decay)));
    const double aliased =
        std::exp(-kernel.decay * static_cast<double>(kernel.real.size())) * largest(kernel.real, kernel.imag);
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
    const auto points = static_cast<double>(size);
    const Circle circle{textbook_decay(problem.steps), size};
    const Fft fft(problem.is_real ? Fft::Kind::to_real : Fft::Kind::forward, size);
    const Buffer buffer = fft.buffer();
    const Problem::Samples samples = problem.sample(circle, buffer.values(), problem.threads);
    const double mean_size = samples.norm / std::sqrt(static_cast<double>(buffer.values().size()));
    if (problem.is_real) {
        for (Complex& value : buffer.values()) value = std::conj(value);
    }
    fft(buffer, problem.threads);

    Kernel kernel;
    kernel.decay = circle.decay;
    kernel.overflow_at = samples.overflow_at;
    kernel.real.resize(size);
    kernel.imag.resize(problem.is_real ? 0 : size);
    const std::span<const double> parts = buffer.reals();
    const long stride = problem.is_real ? 1 : 2;
    const Powers unscale = circle.powers(-1);
    unscale.for_each(0, size,
                     [&](long j, Complex power) { kernel.real[j] = parts[stride * j] * (power.real() / points); });
    unscale.for_each(0, std::ssize(kernel.imag),
                     [&](long j, Complex power) { kernel.imag[j] = parts[2 * j + 1] * (power.real() / points); });
    kernel.measure_scale(goal);

    const auto [mismatch, is_plain_aliasing] = mismatch_of(problem, kernel);
    const double damping = std::exp(-circle.decay * points);
    const double measured = is_plain_aliasing ? std::min(mismatch, damping * extrapolated_growth(kernel)) : mismatch;
    const double aliasing = std::max(4 * damping, measured) * kernel.scale;
    const double rounding =
        4 * eps * mean_size * unscale(problem.steps).real() / (goal == Goal::weights ? std::sqrt(points) : 1);
    kernel.error = aliasing + rounding;
    kernel.is_singular = measured > 1e-3;
    if (!std::isfinite(kernel.error + mismatch)) kernel.mark_overflow();
    return kernel;
}

}  // namespace ttr::cq
