#include "ttr/symbol/quadrature.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "ttr/cq/convolution.hpp"
#include "ttr/error.hpp"
#include "ttr/formula/algebra.hpp"
#include "ttr/formula/point.hpp"
#include "ttr/symbol/precise.hpp"
#include "ttr/symbol/singularity.hpp"

namespace ttr::symbol {
namespace {

/// Whether its terms cancel to a thousand digits, at points of very different sizes.
bool vanishes(const formula::Node& symbol) {
    constexpr long precision = 4096;
    return std::ranges::all_of(std::array<cq::Complex, 3>{{{1.37, 0.61}, {3e-9, -2e-9}, {7e8, 1e9}}},
                               [&](cq::Complex s) {
                                   if (std::isfinite(value_at(symbol, {{s, 64}}).value.log2_lower())) return false;
                                   const ComplexBall value = value_at(symbol, {{s, precision}}).value;
                                   return !std::isfinite(value.log2_lower()) && value.log2_upper() < -0.82 * precision;
                               });
}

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
    if (is_constant(*symbol) ? fold(*symbol).head == 0.0 : vanishes(*symbol)) {
        throw InputError("the symbol is zero, so the equation cannot be solved. Give another symbol.");
    }
    return formula::reciprocal(symbol);
}

}  // namespace ttr::symbol
