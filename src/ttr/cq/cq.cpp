#include "ttr/cq/cq.hpp"

#include <fmt/format.h>

#include <cmath>

#include "ttr/cq/assessment.hpp"
#include "ttr/cq/warnings.hpp"
#include "ttr/error.hpp"

namespace ttr::cq {

bool Result::is_trustworthy() const {
    return std::ranges::none_of(warnings, &Warning::spoils_values);
}

Result weights(const Symbol& symbol, const Method& method, Grid grid, const Options& options) {
    Kernel kernel = kernel_for(Problem(symbol, method, grid, options), Goal::weights, options);
    if (!std::isfinite(kernel.error)) return overflow_result(kernel.overflow_at);
    Result result{std::move(kernel.real), std::move(kernel.imag), kernel.error, {}};
    add(result, accuracy_warning(kernel, kernel.error, options));
    add(result, method_warning(method));
    return result;
}

struct Plan::State {
    State(const Problem& problem, const Method& method, const Options& options)
        : size(problem.steps + 1), assessment(problem, method, options) {
        Kernel& kernel = assessment.kernel;
        if (!std::isfinite(kernel.error)) return;
        const bool is_textbook = options.contour == Contour::textbook;
        filter.emplace(Signal{kernel.real, kernel.imag}, is_textbook ? size : Filter::padded_length(size),
                       is_textbook ? kernel.decay : 0, problem.threads);
        // The filter has the weights now.
        kernel.real = std::vector<double>();
        kernel.imag = std::vector<double>();
    }

    long size;
    Assessment assessment;
    /// Empty after an overflow.
    std::optional<Filter> filter;
};

Plan::Plan(const Symbol& symbol, const Method& method, Grid grid, const Options& options)
    : state_(std::make_shared<const State>(Problem(symbol, method, grid, options), method, options)) {}

Result Plan::apply(std::span<const double> real, std::span<const double> imag) const {
    const auto& [size, assessment, filter] = *state_;
    if (std::ssize(real) != size || (!imag.empty() && imag.size() != real.size())) {
        throw InputError(fmt::format("{} steps need {} samples, not {}", size - 1, size,
                                     std::ssize(real) != size ? real.size() : imag.size()));
    }
    if (!std::isfinite(largest(real, imag))) throw InputError("a sample of the data is infinite or not a number");
    if (!filter) return overflow_result(assessment.kernel.overflow_at);
    return assessment((*filter)({real, imag}, assessment.options.correct_start ? 0.5 : 1), {real, imag});
}

}  // namespace ttr::cq
