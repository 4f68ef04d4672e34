#include "ttr/cq/assessment.hpp"

#include <cmath>

#include "ttr/cq/textbook.hpp"
#include "ttr/cq/warnings.hpp"

namespace ttr::cq {
namespace {

/// What errors like those of the weights do to these very data. Smooth data pass little of a high-frequency error.
double error_on_data(const Kernel& kernel, Signal data) {
    const long size = std::ssize(data.real);
    std::vector<double> errors(size);
    Powers(kernel.decay, 0, 1).for_each(0, size, [&](long j, Complex amplification) {
        const Complex sample = kernel.residuals[0][(size - 1 - j) % std::ssize(kernel.residuals[0])];
        errors[j] = (sample.real() + sample.imag()) * amplification.real();
    });
    const auto [real, imag] = Filter({errors, {}}, Filter::padded_length(size))(data);
    return 4 * largest(real, imag);
}

}  // namespace

Kernel kernel_for(const Problem& problem, Goal goal, const Options& options) {
    return options.contour == Contour::textbook ? textbook_kernel(problem, goal) : accurate_kernel(problem, goal);
}

Assessment::Assessment(const Problem& problem, const Method& method, const Options& options)
    : options(options),
      delta(problem.delta),
      about_method(method_warning(method)),
      kernel(kernel_for(problem, Goal::convolution, options)) {}

Result Assessment::operator()(OwnedSignal values, Signal data) const {
    const double data_size = largest(data.real, data.imag);
    double gain = kernel.error;
    if (!kernel.meets(tolerance_of(options)) && !kernel.is_singular && !kernel.residuals.empty() && data_size > 0) {
        gain = std::min(gain, error_on_data(kernel, data) / data_size + 8 * eps * kernel.scale);
    }
    Result result{std::move(values.real), std::move(values.imag), gain * data_size, {}};
    if (!std::isfinite(largest(result.real) + largest(result.imag) + result.error_estimate)) return overflow_result({});
    const double start = std::hypot(data.real[0], data.imag.empty() ? 0 : data.imag[0]);
    add(result, accuracy_warning(kernel, gain, options));
    add(result, start_warning(delta, start == 0 ? 0 : start / data_size, options.correct_start));
    add(result, about_method);
    return result;
}

}  // namespace ttr::cq
