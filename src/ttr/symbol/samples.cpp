#include "ttr/symbol/samples.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdint>
#include <deque>
#include <limits>
#include <map>
#include <memory>
#include <mutex>
#include <optional>
#include <span>

#include "ttr/error.hpp"
#include "ttr/method/definition.hpp"
#include "ttr/number/parallel.hpp"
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

    double operator()(double n, double offset) const { return n * head_ + (n * tail_ + offset); }

    /// From the multiple `first` on. It counts in an int, which vector instructions can convert.
    void fill(long first, double offset, std::span<double> block) const {
        const Multiples multiple = *this;
        const auto count = static_cast<int>(block.size());
        for (int k = 0; k < count; ++k) block[k] = multiple(static_cast<double>(first) + k, offset);
    }

private:
    double head_;
    double tail_;
};

/// The times (first + n + c) dt, where c is 0 or an inner node of a Runge–Kutta method.
class Times {
public:
    Times(const Rational& dt, long first) : dt_(dt), multiples_(dt), first_(first) {}
    Times(const Rational& dt, method::RungeKutta method, int stage)
        : dt_(dt), multiples_(dt), method_(method), stage_(stage) {
        offset_ = exact_offset(80).to_double();
    }

    double operator()(long n) const { return multiples_(static_cast<double>(first_ + n), offset_); }
    void fill(long first, std::span<double> block) const { multiples_.fill(first_ + first, offset_, block); }
    [[nodiscard]] double relative_error() const {
        return (method_ ? 1.5 : 0.5) * std::numeric_limits<double>::epsilon();
    }
    [[nodiscard]] formula::Point exact(long n, long precision) const {
        const Rational t = (first_ + n) * dt_;
        if (!method_) return {Ball(t, precision), t};
        return {Ball(t, precision) + exact_offset(precision)};
    }

private:
    [[nodiscard]] Ball exact_offset(long precision) const {
        const std::scoped_lock lock(offsets_->mutex);
        const auto [place, is_new] = offsets_->by_precision.try_emplace(precision);
        if (is_new) place->second = method::tableau(*method_, precision).c[stage_] * Ball(dt_, precision);
        return place->second;
    }

    struct Offsets {
        std::mutex mutex;
        std::map<long, Ball> by_precision;
    };

    Rational dt_;
    Multiples multiples_;
    long first_ = 0;
    std::optional<method::RungeKutta> method_;
    int stage_ = 0;
    std::shared_ptr<Offsets> offsets_ = std::make_shared<Offsets>();
    double offset_ = 0;
};

/// The formula with t + shift for t inside each `step`. A power of t, which so small a shift could move, stays.
formula::Expression with_jumps_shifted(const formula::Expression& data, const Rational& shift, bool is_inside = false) {
    formula::Node node = *data;
    if (is_inside && node.is(formula::Name::t)) {
        formula::Node number;
        number.span = node.span;
        number.number = shift;
        node.kind = formula::Kind::terms;
        node.operands = {data, make_expression(std::move(number))};
        node.inverted = {false, false};
    } else {
        for (formula::Expression& operand : node.operands) {
            operand = with_jumps_shifted(operand, shift, is_inside || node.is(formula::Function::step));
        }
    }
    return make_expression(std::move(node));
}

class Sampler {
public:
    Sampler(const formula::Expression& data, Times times, long count)
        : data_(data),
          program_(data),
          times_(std::move(times)),
          samples_{std::vector<double>(count), {}},
          errors_((count - 1) / cq::block_size + 1, std::numeric_limits<double>::infinity()),
          sizes_(errors_.size()) {}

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
    [[nodiscard]] double largest() const {
        return was_complex_ ? cq::largest(samples_.real, samples_.imag) : cq::largest(sizes_);
    }

private:
    void sample_block(long first, long count, double most_error) {
        Approximation block;
        block.values.count = count;
        times_.fill(first, block.values.used(block.values.real));
        block.begin(times_.relative_error());
        const auto locate = [&](long k, long precision) { return times_.exact(first + k, precision); };
        program_(block, locate, most_error);
        const std::span<const double> real = block.values.used(block.values.real);
        const double size = sizes_[first / cq::block_size] = cq::largest(real);
        if (block.values.is_real && !was_complex_ && std::isfinite(size)) {
            std::ranges::copy(real, samples_.real.begin() + first);
        } else {
            for (long k = 0; k < count; ++k) store(first + k, block.values[k]);
        }
        errors_[first / cq::block_size] = cq::largest(block.values.used(block.error));
    }

    void store(long n, std::complex<double> value) {
        if (!is_finite(value)) {
            throw InputError(fmt::format(
                "the data {} have no finite value at t = {}. Write them so that they have one "
                "there, or give the samples in a file.{}",
                data_->span.excerpt(), times_(n), times_(n) == 0 ? " With --method radau, t = 0 is not sampled." : ""));
        }
        samples_.real[n] = value.real();
        if (value.imag() == 0 && !was_complex_) return;
        std::call_once(made_complex_, [&] { samples_.imag.resize(samples_.real.size()); });
        samples_.imag[n] = value.imag();
    }

    formula::Expression data_;
    Program program_;
    Times times_;
    Samples samples_;
    /// The largest error and the largest real part of each block.
    std::vector<double> errors_;
    std::vector<double> sizes_;
    std::once_flag made_complex_;
    bool was_complex_ = false;
};

/// Brings each sample within the tolerance times the largest of all.
void sample_all(std::deque<Sampler>& samplers, double tolerance, int threads) {
    const auto largest = [&] {
        double size = 0;
        for (const Sampler& each : samplers) size = std::max(size, each.largest());
        return size;
    };
    for (Sampler& sampler : samplers) sampler.refine(std::numeric_limits<double>::max(), threads);
    // The rounding of a time costs sin(1e6*t) six digits. Where the first samples were all noise, so was their size.
    for (double size = largest(), before = std::numeric_limits<double>::infinity(); before > 2 * size;) {
        before = size;
        for (Sampler& sampler : samplers) {
            if (sampler.samples().error <= tolerance * before) continue;
            sampler.refine(tolerance * before, threads);
            size = largest();
        }
    }
}

Samples interleaved(std::deque<Sampler>& stages, long steps) {
    Samples all{std::vector<double>(steps * stages.size()), {}};
    for (std::size_t stage = 0; stage < stages.size(); ++stage) {
        const Samples part = std::move(stages[stage].samples());
        if (!part.imag.empty()) all.imag.resize(all.real.size());
        for (std::size_t n = 0; n < part.real.size(); ++n) all.real[n * stages.size() + stage] = part.real[n];
        for (std::size_t n = 0; n < part.imag.size(); ++n) all.imag[n * stages.size() + stage] = part.imag[n];
        all.error = std::max(all.error, part.error);
    }
    return all;
}

}  // namespace

std::vector<double> times_of(long steps, const Rational& end) {
    const Multiples multiples(end / steps);
    std::vector<double> times(steps + 1);
    multiples.fill(0, 0, times);
    times.back() = end.to_double();
    return times;
}

Samples sample(const formula::Expression& data, long steps, const Rational& end, double tolerance, int threads) {
    std::deque<Sampler> one;
    one.emplace_back(data, Times(end / steps, 0), steps + 1);
    sample_all(one, tolerance, threads);
    return std::move(one.front().samples());
}

Samples sample_for(const Method& method, const formula::Expression& data, long steps, const Rational& end,
                   double tolerance, int threads) {
    const std::optional<method::RungeKutta>& runge_kutta = method.definition().runge_kutta;
    if (!runge_kutta) return sample(data, steps, end, tolerance, threads);
    const Rational dt = end / steps;
    // The constants of a formula must be doubles.
    const Rational shift =
        std::max(dt * pow(Rational(2), -100), Rational::from_double(std::numeric_limits<double>::min()) * 2);
    std::deque<Sampler> stages;
    if (runge_kutta->family == method::RungeKutta::Family::lobatto) {
        stages.emplace_back(with_jumps_shifted(data, shift), Times(dt, 0), steps);
    }
    for (auto stage = static_cast<int>(stages.size()); stage + 1 < runge_kutta->stages; ++stage) {
        stages.emplace_back(data, Times(dt, *runge_kutta, stage), steps);
    }
    stages.emplace_back(with_jumps_shifted(data, -shift), Times(dt, 1), steps);
    sample_all(stages, tolerance, threads);
    return interleaved(stages, steps);
}

}  // namespace ttr::symbol
