#include "ttr/cq/cq.hpp"

#include <fmt/format.h>

#include <cmath>

#include "ttr/cq/filter.hpp"
#include "ttr/cq/textbook.hpp"
#include "ttr/cq/warnings.hpp"
#include "ttr/error.hpp"

namespace ttr::cq {
namespace {

Kernel kernel_for(const Problem& problem, Goal goal, const Options& options) {
    return options.contour == Contour::textbook ? textbook_kernel(problem, goal) : accurate_kernel(problem, goal);
}

void add(Result& result, std::optional<Warning> warning) {
    if (warning) result.warnings.push_back(*std::move(warning));
}

Result overflowed(std::optional<Complex> s) {
    return {{}, {}, std::numeric_limits<double>::infinity(), {overflow_warning(s)}};
}

double relative(double error, double scale) {
    return error == 0 ? 0 : error / scale;
}

/// What errors like those of the weights do to these very data. Smooth data pass little of a high-frequency error.
double error_on_data(const Kernel& kernel, Signal data) {
    const long size = std::ssize(data.real);
    std::vector<double> errors(size);
    Powers(kernel.decay, 0, 1).for_each(0, size, [&](long j, Complex amplification) {
        const Complex sample = kernel.residual[(size - 1 - j) % std::ssize(kernel.residual)];
        errors[j] = (sample.real() + sample.imag()) * amplification.real();
    });
    const auto [real, imag] = Filter({errors, {}}, Filter::padded_length(size))(data);
    return 4 * largest(real, imag);
}

}  // namespace

bool Result::is_trustworthy() const {
    return std::ranges::none_of(warnings, &Warning::spoils_values);
}

Result weights(const Symbol& symbol, const Method& method, Grid grid, const Options& options) {
    Kernel kernel = kernel_for(Problem(symbol, method, grid, options), Goal::weights, options);
    if (!std::isfinite(kernel.error)) return overflowed(kernel.overflow_at);
    Result result{std::move(kernel.real), std::move(kernel.imag), kernel.error, {}};
    add(result, accuracy_warning(kernel, relative(kernel.error, kernel.scale), options));
    add(result, method_warning(method));
    return result;
}

struct Plan::State {
    State(const Problem& problem, const Method& method, const Options& options)
        : options(options),
          size(problem.steps + 1),
          delta(problem.delta),
          about_method(method_warning(method)),
          kernel(kernel_for(problem, Goal::convolution, options)) {
        if (!std::isfinite(kernel.error)) return;
        const bool is_textbook = options.contour == Contour::textbook;
        filter.emplace(Signal{kernel.real, kernel.imag}, is_textbook ? size : Filter::padded_length(size),
                       is_textbook ? kernel.decay : 0);
        // The filter has the weights now.
        kernel.real = std::vector<double>();
        kernel.imag = std::vector<double>();
    }

    Options options;
    long size;
    GeneratingFunction delta;
    std::optional<Warning> about_method;
    Kernel kernel;
    /// Empty after an overflow.
    std::optional<Filter> filter;
};

Plan::Plan(const Symbol& symbol, const Method& method, Grid grid, const Options& options)
    : state_(std::make_shared<const State>(Problem(symbol, method, grid, options), method, options)) {}

Result Plan::apply(std::span<const double> real, std::span<const double> imag) const {
    const auto& [options, size, delta, about_method, kernel, filter] = *state_;
    if (std::ssize(real) != size || (!imag.empty() && imag.size() != real.size())) {
        throw InputError(fmt::format("{} steps need {} samples, not {}", size - 1, size,
                                     std::ssize(real) != size ? real.size() : imag.size()));
    }
    const double data_size = largest(real, imag);
    if (!std::isfinite(data_size)) throw InputError("a sample of the data is infinite or not a number");
    if (!filter) return overflowed(kernel.overflow_at);

    FilteredSignal values = (*filter)({real, imag}, options.correct_start ? 0.5 : 1);
    double gain = kernel.error;
    if (!kernel.meets(tolerance_of(options)) && !kernel.is_singular && !kernel.residual.empty() && data_size > 0) {
        gain = std::min(gain, error_on_data(kernel, {real, imag}) / data_size + 8 * eps * kernel.scale);
    }
    Result result{std::move(values.real), std::move(values.imag), gain * data_size, {}};
    if (!std::isfinite(largest(result.real) + largest(result.imag) + result.error_estimate)) return overflowed({});
    add(result, accuracy_warning(kernel, relative(gain, kernel.scale), options));
    const double start = std::hypot(real[0], imag.empty() ? 0 : imag[0]);
    add(result, start_warning(delta, relative(start, data_size), options.correct_start));
    add(result, about_method);
    return result;
}

}  // namespace ttr::cq
