#include "ttr/cq/convolution.hpp"

#include <fmt/format.h>

#include <cmath>

#include "ttr/cq/warnings.hpp"
#include "ttr/error.hpp"

namespace ttr::cq {

Result weights_from(Kernel& kernel, const Method& method, const Options& options) {
    if (!std::isfinite(kernel.error)) return overflow_result(kernel.overflow_at);
    Result result{std::move(kernel.real), std::move(kernel.imag), kernel.error, {}};
    add(result, accuracy_warning(kernel, kernel.error, options));
    add(result, method_warning(method));
    return result;
}

Convolution::Convolution(const Problem& problem, const Method& method, const Options& options)
    : steps_(problem.steps),
      size_(problem.terms(Goal::convolution) * problem.width(Goal::convolution)),
      assessment_(problem, method, options) {
    Kernel& kernel = assessment_.kernel;
    if (!std::isfinite(kernel.error)) return;
    if (kernel.samples) {
        kernel.real = std::vector<double>();
        filter_.emplace(std::move(*kernel.samples), kernel.scale, size_, kernel.decay, problem.threads);
        kernel.samples.reset();
        return;
    }
    const bool is_textbook = options.contour == Contour::textbook;
    reverse_stages(kernel.real, kernel.width);
    reverse_stages(kernel.imag, kernel.width);
    filter_.emplace(Signal{kernel.real, kernel.imag},
                    is_textbook ? std::ssize(kernel.real) : Filter::padded_length(size_),
                    is_textbook ? kernel.decay / static_cast<double>(kernel.width) : 0, problem.threads);
    // The filter has the weights now.
    kernel.real = std::vector<double>();
    kernel.imag = std::vector<double>();
}

Result Convolution::operator()(Signal data) const {
    const auto [real, imag] = data;
    if (std::ssize(real) != size_ || (!imag.empty() && imag.size() != real.size())) {
        throw InputError(fmt::format("{} steps need {} samples{}, not {}", steps_, size_,
                                     kernel().width > 1 ? ", one for each stage" : "",
                                     std::ssize(real) != size_ ? real.size() : imag.size()));
    }
    const double size = largest(real, imag);
    if (!std::isfinite(size)) throw InputError("a sample of the data is infinite or not a number");
    if (!filter_) return overflow_result(kernel().overflow_at);
    const double first_factor = assessment_.options.correct_start ? 0.5 : 1;
    return assessment_(at_ends_of_steps((*filter_)(data, first_factor, size), kernel().width), data, size);
}

}  // namespace ttr::cq
