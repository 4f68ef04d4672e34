#include "ttr/symbol/quadrature.hpp"

#include <algorithm>

#include "ttr/cq/convolution.hpp"
#include "ttr/error.hpp"
#include "ttr/formula/algebra.hpp"
#include "ttr/symbol/precise.hpp"
#include "ttr/symbol/singularity.hpp"

namespace ttr::symbol {
namespace {

Result checked(cq::Result values, const formula::Expression& symbol, const Method& method, const cq::Problem& problem,
               const cq::Kernel& kernel) {
    Result result{std::move(values)};
    const bool is_known = std::ranges::any_of(result.warnings, [](const cq::Warning& warning) {
        return warning.cause == cq::Warning::Cause::singularity || warning.cause == cq::Warning::Cause::overflow;
    });
    if (is_known) return result;
    if (std::optional<Doubt> doubt = find_singularity(symbol, method, problem, kernel)) {
        result.warnings.insert(result.warnings.begin(), std::move(doubt->warning));
        result.is_undecided = !doubt->is_singular;
    }
    return result;
}

}  // namespace

Result weights(const formula::Expression& symbol, const Method& method, cq::Grid grid, const cq::Options& options) {
    const cq::Problem problem(symbol_of(symbol), method, grid, options);
    cq::Kernel kernel = cq::kernel_for(problem, cq::Goal::weights, options);
    return checked(cq::weights_from(kernel, method, options), symbol, method, problem, kernel);
}

Result apply(const formula::Expression& symbol, const Method& method, cq::Grid grid, const Samples& data,
             const cq::Options& options) {
    const cq::Problem problem(symbol_of(symbol), method, grid, options);
    const cq::Convolution convolution(problem, method, options);
    cq::Result result = convolution({data.real, data.imag});
    // The bound on the samples' errors adds up worst cases, of which a sum meets a fraction.
    result.error_estimate = std::max(result.error_estimate, convolution.kernel().scale * data.error / 4);
    return checked(std::move(result), symbol, method, problem, convolution.kernel());
}

Result solve(const formula::Expression& symbol, const Method& method, cq::Grid grid, const Samples& data,
             const cq::Options& options) {
    return symbol::apply(inverse_symbol(symbol), method, grid, data, options);
}

formula::Expression inverse_symbol(const formula::Expression& symbol) {
    if (is_constant(*symbol) && fold(*symbol).head == 0.0) {
        throw InputError("the symbol is zero, so the equation cannot be solved. Give another symbol.");
    }
    return formula::reciprocal(symbol);
}

}  // namespace ttr::symbol
