#include "ttr/cq/filter.hpp"

#include <cmath>

#include "ttr/cq/powers.hpp"

namespace ttr::cq {

using Complex = std::complex<double>;

Filter::Filter(Signal weights, long length, double decay, int threads)
    : length_(length),
      decay_(decay),
      threads_(threads),
      forward_(Fft::Kind::from_real, length),
      backward_(Fft::Kind::to_real, length),
      weights_(transform(weights, 1)) {}

Filter::Spectrum Filter::transform(Signal signal, double first_factor) const {
    const double factor = normalising_factor(std::max(largest(signal.real), largest(signal.imag)));
    const Powers damping(-decay_, 0, 1);
    const auto transform_part = [&](std::span<const double> part) {
        Buffer buffer = forward_.buffer();
        const std::span<double> samples = buffer.reals();
        damping.for_each(0, std::ssize(part),
                         [&](long j, Complex power) { samples[j] = factor * part[j] * power.real(); });
        std::ranges::fill(samples.subspan(part.size()), 0);
        samples[0] *= first_factor;
        forward_(buffer, threads_);
        return buffer;
    };
    return {transform_part(signal.real),
            signal.imag.empty() ? std::nullopt : std::optional(transform_part(signal.imag)), factor};
}

OwnedSignal Filter::operator()(Signal data, double first_factor) const {
    Spectrum product = transform(data, first_factor);
    const long size = std::ssize(product.real.values());
    if (!product.imag && !weights_.imag) {
        vectorised([size, values = product.real.values(), weights = weights_.real.values()] {
            for (long k = 0; k < size; ++k) values[k] = times(values[k], weights[k]);
        });
    } else {
        if (!product.imag) std::ranges::fill(product.imag.emplace(size).values(), 0);
        for (long k = 0; k < size; ++k) {
            const Complex a = product.real[k];
            const Complex b = (*product.imag)[k];
            const Complex c = weights_.real[k];
            const Complex d = weights_.imag ? (*weights_.imag)[k] : 0;
            product.real[k] = times(a, c) - times(b, d);
            (*product.imag)[k] = times(a, d) + times(b, c);
        }
    }
    // In two halves, since the whole may be out of range when the result is not.
    const int exponent = -std::ilogb(product.factor) - std::ilogb(weights_.factor);
    const double first_half = std::ldexp(1.0, exponent / 2) / static_cast<double>(length_);
    const double second_half = std::ldexp(1.0, exponent - exponent / 2);
    const Powers undamping(decay_, 0, 1);
    const auto restore = [&](const Buffer& buffer) {
        backward_(buffer, threads_);
        const std::span<double> values = buffer.reals().first(data.real.size());
        undamping.for_each(0, std::ssize(values), [&](long j, Complex power) {
            values[j] = values[j] * power.real() * first_half * second_half;
        });
        return std::vector(values.begin(), values.end());
    };
    return {restore(product.real), product.imag ? restore(*product.imag) : std::vector<double>()};
}

}  // namespace ttr::cq
