#include "ttr/cq/assessment.hpp"

#include <algorithm>
#include <cmath>

#include "ttr/cq/textbook.hpp"
#include "ttr/cq/warnings.hpp"

namespace ttr::cq {
namespace {

/// What errors like those of the weights do to these very data. Smooth data pass little of a high-frequency error.
double error_on_data(const Kernel& kernel, Signal data) {
    const long size = std::ssize(data.real);
    const long terms = size / kernel.width;
    std::vector<double> errors(size);
    for (long stage = 0; stage < kernel.width; ++stage) {
        const std::vector<Complex>& residual = kernel.residuals[stage];
        Powers(kernel.decay, 0, 1).for_each(0, terms, [&](long j, Complex amplification) {
            const Complex sample = residual[(terms - 1 - j) % std::ssize(residual)];
            errors[j * kernel.width + stage] = (sample.real() + sample.imag()) * amplification.real();
        });
    }
    reverse_stages(errors, kernel.width);
    const auto [real, imag] = at_ends_of_steps(Filter({errors, {}}, Filter::padded_length(size))(data), kernel.width);
    return 4 * largest(real, imag);
}

}  // namespace

Kernel kernel_for(const Problem& problem, Goal goal, const Options& options) {
    return options.contour == Contour::textbook ? textbook_kernel(problem, goal) : accurate_kernel(problem, goal);
}

void reverse_stages(std::vector<double>& weights, long stages) {
    if (stages == 1) return;
    for (auto weight = weights.begin(); weight != weights.end(); weight += stages)
        std::reverse(weight, weight + stages);
}

OwnedSignal at_ends_of_steps(OwnedSignal sums, long stages) {
    if (stages == 1) return sums;
    const auto ends_of = [stages](const std::vector<double>& part) {
        std::vector<double> ends(part.empty() ? 0 : part.size() / stages + 1);
        for (long n = 1; n < std::ssize(ends); ++n) ends[n] = part[n * stages - 1];
        return ends;
    };
    return {ends_of(sums.real), ends_of(sums.imag)};
}

Assessment::Assessment(const Problem& problem, const Method& method, const Options& options)
    : options(options),
      delta(problem.delta),
      about_method(method_warning(method)),
      kernel(kernel_for(problem, Goal::convolution, options)) {}

Result Assessment::operator()(OwnedSignal values, Signal data, double data_size) const {
    const double start = std::hypot(data.real[0], data.imag.empty() ? 0 : data.imag[0]);
    return judged(std::move(values), gain_on(data, data_size), data_size, start == 0 ? 0 : start / data_size);
}

double Assessment::gain_on(Signal data, double data_size) const {
    double gain = kernel.error;
    if (!kernel.meets(tolerance_of(options)) && !kernel.is_singular && !kernel.residuals.empty() && data_size > 0) {
        gain = std::min(gain, error_on_data(kernel, data) / data_size + 8 * eps * kernel.scale);
    }
    return gain;
}

Result Assessment::judged(OwnedSignal values, double gain, double data_size, double relative_start) const {
    Result result{std::move(values.real), std::move(values.imag), gain * data_size, {}};
    if (!std::isfinite(largest(result.real) + largest(result.imag) + result.error_estimate)) return overflow_result({});
    add(result, accuracy_warning(kernel, gain, options));
    add(result, start_warning(delta, relative_start, options.correct_start));
    add(result, about_method);
    return result;
}

}  // namespace ttr::cq
