#include "ttr/cq/filter.hpp"

#include <algorithm>
#include <cmath>

#include "ttr/cq/blocks.hpp"

namespace ttr::cq {

using Complex = std::complex<double>;

Filter::Filter(Signal weights, long length, double decay, int threads)
    : fft_(length, decay, threads), weights_(transform(weights, 1)) {}

Filter::Spectrum Filter::transform(Signal signal, double first_factor) const {
    const double factor = normalising_factor(std::max(largest(signal.real), largest(signal.imag)));
    return {fft_.spectrum(signal.real, factor, first_factor),
            signal.imag.empty() ? std::nullopt : std::optional(fft_.spectrum(signal.imag, factor, first_factor)),
            factor};
}

OwnedSignal Filter::operator()(Signal data, double first_factor) const {
    Spectrum product = transform(data, first_factor);
    if (!product.imag && !weights_.imag) {
        fft_.for_each_frequency([values = product.real.values(), weights = weights_.real.values()](long k) {
            values[k] = std::conj(times(values[k], weights[k]));
        });
    } else {
        if (!product.imag) std::ranges::fill(product.imag.emplace(std::ssize(product.real.values())).values(), 0);
        fft_.for_each_frequency([&](long k) {
            const Complex a = product.real[k];
            const Complex b = (*product.imag)[k];
            const Complex c = weights_.real[k];
            const Complex d = weights_.imag ? (*weights_.imag)[k] : 0;
            product.real[k] = std::conj(times(a, c) - times(b, d));
            (*product.imag)[k] = std::conj(times(a, d) + times(b, c));
        });
    }
    const long count = std::ssize(data.real);
    const int exponent = -std::ilogb(product.factor) - std::ilogb(weights_.factor);
    return {fft_.values(product.real, count, exponent),
            product.imag ? fft_.values(*product.imag, count, exponent) : std::vector<double>()};
}

}  // namespace ttr::cq
