#include "ttr/cq/stepper.hpp"

#include <fmt/format.h>

#include <bit>
#include <cmath>

#include "ttr/cq/assessment.hpp"
#include "ttr/cq/warnings.hpp"
#include "ttr/error.hpp"

namespace ttr::cq {
namespace {

/// Samples of the current stretch of this length are summed directly; all earlier ones went through transforms.
constexpr std::size_t stretch = 256;

Signal part_of(const std::vector<double>& real, const std::vector<double>& imag, std::size_t first, std::size_t count) {
    const auto cut = [&](std::span<const double> all) {
        return all.empty() ? all : all.subspan(first, std::min(count, all.size() - first));
    };
    return {cut(real), cut(imag)};
}

const Method& multistep(const Method& method) {
    if (method.stages() == 1) return method;
    throw InputError(fmt::format(
        "a Stepper takes one sample a step, and {} needs one for each stage. Use a multistep method, or a Plan.",
        method.name()));
}

template <class Scalar>
Scalar entry(const std::vector<double>& real, const std::vector<double>& imag, std::size_t k) {
    if constexpr (std::same_as<Scalar, Complex>) {
        return {real[k], imag.empty() ? 0 : imag[k]};
    } else {
        return real[k];
    }
}

template <class Scalar>
void append(OwnedSignal& signal, Scalar value) {
    signal.real.push_back(std::real(value));
    if constexpr (std::same_as<Scalar, Complex>) signal.imag.push_back(value.imag());
}

}  // namespace

template <class Scalar>
struct Stepper<Scalar>::State {
    State(const Problem& problem, const Method& method, const Options& options)
        : assessment(problem, method, options),
          pending(problem.steps + 1),
          first_factor(options.correct_start ? 0.5 : 1) {}

    [[nodiscard]] std::size_t taken() const { return samples.real.size(); }

    /// After n samples, where 2^k is the largest power of two in n, the last 2^k are passed on to the next 2^k results.
    /// So each sample meets each later result once, and takes part in one transform of each length.
    void pass_on() {
        const std::size_t n = taken();
        const std::size_t length = std::size_t{1} << std::countr_zero(n);
        const auto level = static_cast<std::size_t>(std::countr_zero(length / stretch));
        const Kernel& kernel = assessment.kernel;
        if (level == filters.size()) filters.emplace_back(part_of(kernel.real, kernel.imag, 0, 2 * length), 2 * length);
        const Signal recent = part_of(samples.real, samples.imag, n - length, length);
        OwnedSignal padded{{recent.real.begin(), recent.real.end()}, {recent.imag.begin(), recent.imag.end()}};
        padded.real.resize(2 * recent.real.size());
        padded.imag.resize(2 * recent.imag.size());
        // The cyclic convolution wraps around into its first half only.
        const auto [real, imag] = filters[level]({padded.real, padded.imag}, n == length ? first_factor : 1);
        for (std::size_t k = 0; k < std::min(length, pending.size() - n); ++k)
            pending[n + k] += entry<Scalar>(real, imag, length + k);
    }

    void finish_history() {
        const std::size_t n = taken();
        const Kernel& kernel = assessment.kernel;
        Scalar sum = 0;
        for (std::size_t k = n - n % stretch; k < n; ++k) {
            sum += entry<Scalar>(kernel.real, kernel.imag, n - k) * entry<Scalar>(samples.real, samples.imag, k) *
                   (k == 0 ? first_factor : 1);
        }
        pending[n] += sum;
    }

    void require_step() const {
        if (taken() == pending.size()) throw InputError(fmt::format("the grid ends after {} samples", pending.size()));
    }

    Assessment assessment;
    /// What the samples so far add to each result.
    std::vector<Scalar> pending;
    double first_factor;
    OwnedSignal samples;
    OwnedSignal results;
    std::vector<Filter> filters;
};

template <class Scalar>
Stepper<Scalar>::Stepper(const Symbol& symbol, const Method& method, Grid grid, const Options& options)
    : state_(std::make_unique<State>(Problem(symbol, multistep(method), grid, options), method, options)) {
    const Kernel& kernel = state_->assessment.kernel;
    if (!std::isfinite(kernel.error)) throw InputError(overflow_result(kernel.overflow_at).warnings.front().message);
    const auto warning = accuracy_warning(kernel, kernel.error, options);
    if (warning && warning->cause == Warning::Cause::singularity) throw InputError(warning->message);
    if (std::same_as<Scalar, double> && !kernel.imag.empty())
        throw InputError("the kernel is complex; use Stepper<Complex>");
}

template <class Scalar>
Stepper<Scalar>::Stepper(Stepper&& other) noexcept = default;

template <class Scalar>
Stepper<Scalar>& Stepper<Scalar>::operator=(Stepper&& other) noexcept = default;

template <class Scalar>
Stepper<Scalar>::~Stepper() = default;

template <class Scalar>
Scalar Stepper<Scalar>::weight() const {
    const Kernel& kernel = state_->assessment.kernel;
    return entry<Scalar>(kernel.real, kernel.imag, 0) * (state_->taken() == 0 ? state_->first_factor : 1);
}

template <class Scalar>
Scalar Stepper<Scalar>::history() const {
    state_->require_step();
    return state_->pending[state_->taken()];
}

template <class Scalar>
Scalar Stepper<Scalar>::step(Scalar sample) {
    const Scalar value = weight() * sample + history();
    if (!std::isfinite(std::abs(value))) {
        throw InputError(fmt::format("sample {}, or its result, is infinite or not a number", state_->taken()));
    }
    append(state_->samples, sample);
    append(state_->results, value);
    if (state_->taken() < state_->pending.size()) {
        if (state_->taken() % stretch == 0) state_->pass_on();
        state_->finish_history();
    }
    return value;
}

template <class Scalar>
Result Stepper<Scalar>::result() const {
    if (state_->taken() == 0) return {};
    const auto& [real, imag] = state_->samples;
    return state_->assessment(state_->results, {real, imag}, largest(real, imag));
}

template class Stepper<double>;
template class Stepper<Complex>;

}  // namespace ttr::cq
