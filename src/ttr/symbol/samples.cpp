#include "ttr/symbol/samples.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdint>
#include <limits>
#include <mutex>

#include "ttr/error.hpp"
#include "ttr/parallel.hpp"
#include "ttr/symbol/program.hpp"

namespace ttr::symbol {
namespace {

/// Multiples of a step, each to half an ulp and a little.
class Multiples {
public:
    /// The step is split after 27 bits, so that the head's product with n <= 2^26 is exact.
    explicit Multiples(const Rational& step)
        : head_(std::bit_cast<double>(std::bit_cast<std::uint64_t>(step.to_double()) >> 26U << 26U)),
          tail_((step - Rational::from_double(head_)).to_double()) {}

    double operator()(long n) const { return static_cast<double>(n) * head_ + static_cast<double>(n) * tail_; }

private:
    double head_;
    double tail_;
};

class Sampler {
public:
    Sampler(const formula::Expression& data, long steps, const Rational& end)
        : data_(data),
          program_(data),
          step_(end / steps),
          times_(step_),
          samples_{std::vector<double>(steps + 1), {}},
          errors_(steps / cq::block_size + 1, std::numeric_limits<double>::infinity()) {}

    /// Samples each block whose error is above this.
    void refine(double most_error, int threads) {
        constexpr long chunk = 64 * cq::block_size;
        const long count = std::ssize(samples_.real);
        parallel_for((count + chunk - 1) / chunk, threads, [&](std::size_t index) {
            const long begin = static_cast<long>(index) * chunk;
            cq::for_each_block(begin, std::min(begin + chunk, count), [&](long first, long size) {
                if (errors_[first / cq::block_size] > most_error) sample_block(first, size, most_error);
            });
        });
        samples_.error = cq::largest(errors_);
        was_complex_ = !samples_.imag.empty();
    }

    Samples& samples() { return samples_; }

private:
    void sample_block(long first, long count, double most_error) {
        Approximation block;
        block.values.count = count;
        for (long k = 0; k < count; ++k) block.values.real[k] = times_(first + k);
        block.begin(std::numeric_limits<double>::epsilon() / 2);
        const auto locate = [&](long k, long precision) {
            const Rational t = (first + k) * step_;
            return formula::Point{Ball(t, precision), t};
        };
        program_(block, locate, most_error);
        for (long k = 0; k < count; ++k) store(first + k, block.values[k]);
        errors_[first / cq::block_size] = cq::largest(block.values.used(block.error));
    }

    void store(long n, std::complex<double> value) {
        if (!is_finite(value)) {
            throw InputError(
                fmt::format("the data {} have no finite value at t = {}. Write them so that they have one "
                            "there, or give the samples in a file.",
                            data_->span.excerpt(), times_(n)));
        }
        samples_.real[n] = value.real();
        if (value.imag() == 0 && !was_complex_) return;
        std::call_once(made_complex_, [&] { samples_.imag.resize(samples_.real.size()); });
        samples_.imag[n] = value.imag();
    }

    const formula::Expression& data_;
    Program program_;
    Rational step_;
    Multiples times_;
    Samples samples_;
    /// The largest of each block.
    std::vector<double> errors_;
    std::once_flag made_complex_;
    bool was_complex_ = false;
};

}  // namespace

std::vector<double> times_of(long steps, const Rational& end) {
    const Multiples multiples(end / steps);
    std::vector<double> times(steps + 1);
    for (long n = 0; n < steps; ++n) times[n] = multiples(n);
    times.back() = end.to_double();
    return times;
}

Samples sample(const formula::Expression& data, long steps, const Rational& end, double tolerance, int threads) {
    Sampler sampler(data, steps, end);
    sampler.refine(std::numeric_limits<double>::max(), threads);
    // The rounding of a time costs sin(1e6*t) six digits. Where the first samples were all noise, so was their size.
    Samples& samples = sampler.samples();
    for (double size = std::numeric_limits<double>::infinity(); size > 2 * cq::largest(samples.real, samples.imag);) {
        size = cq::largest(samples.real, samples.imag);
        if (samples.error > tolerance * size) sampler.refine(tolerance * size, threads);
    }
    return std::move(samples);
}

}  // namespace ttr::symbol
