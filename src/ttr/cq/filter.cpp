#include "ttr/cq/filter.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "ttr/cq/blocks.hpp"

namespace ttr::cq {

using Complex = std::complex<double>;

namespace {

double largest_of(Signal signal) {
    return std::max(largest(signal.real), largest(signal.imag));
}

}  // namespace

Filter::Filter(Signal weights, long length, double decay, int threads)
    : fft_(length, decay, threads), weights_(transform(weights, normalising_factor(largest_of(weights)), 1)) {}

Filter::Filter(Buffer conjugate, double size, long length, double decay, int threads)
    : fft_(length, decay, threads), weights_{std::move(conjugate), std::nullopt, normalising_factor(size)} {
    fft_.for_each_frequency([values = weights_.real.values(), factor = weights_.factor](long k) {
        values[k] = factor * std::conj(values[k]);
    });
}

Filter::Spectrum Filter::transform(Signal signal, double factor, double first_factor) const {
    return {fft_.spectrum(signal.real, factor, first_factor),
            signal.imag.empty() ? std::nullopt : std::optional(fft_.spectrum(signal.imag, factor, first_factor)),
            factor};
}

OwnedSignal Filter::operator()(Signal data, double first_factor) const {
    return (*this)(data, first_factor, largest_of(data));
}

OwnedSignal Filter::operator()(Signal data, double first_factor, double size) const {
    const double factor = normalising_factor(size);
    const int exponent = -std::ilogb(factor) - std::ilogb(weights_.factor);
    if (data.imag.empty() && !weights_.imag) {
        return {fft_.convolved(data.real, factor, first_factor, weights_.real, exponent), {}};
    }
    Spectrum product = transform(data, factor, first_factor);
    if (!product.imag) std::ranges::fill(product.imag.emplace(std::ssize(product.real.values())).values(), 0);
    const Buffer& imag = *product.imag;
    fft_.for_each_frequency([&](long k) {
        const Complex a = product.real[k];
        const Complex b = imag[k];
        const Complex c = weights_.real[k];
        const Complex d = weights_.imag ? (*weights_.imag)[k] : 0;
        product.real[k] = std::conj(times(a, c) - times(b, d));
        imag[k] = std::conj(times(a, d) + times(b, c));
    });
    const long count = std::ssize(data.real);
    return {fft_.values(product.real, count, exponent), fft_.values(imag, count, exponent)};
}

}  // namespace ttr::cq
