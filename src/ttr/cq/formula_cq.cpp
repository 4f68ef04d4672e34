#include "ttr/cq/formula_cq.hpp"

#include "ttr/cq/formula/precise.hpp"
#include "ttr/cq/hidden_singularity.hpp"
#include "ttr/error.hpp"

namespace ttr::cq {
namespace {

Result checked(Result result, const formula::Expression& symbol, const Method& method, Grid grid,
               const Options& options, Goal goal) {
    const bool is_known = std::ranges::any_of(result.warnings, [](const Warning& warning) {
        return warning.cause == Warning::Cause::singularity || warning.cause == Warning::Cause::overflow;
    });
    if (is_known) return result;
    if (std::optional<Warning> warning = hidden_singularity(symbol, method, grid, options, goal)) {
        result.warnings.insert(result.warnings.begin(), *std::move(warning));
    }
    return result;
}

}  // namespace

Result weights(const formula::Expression& symbol, const Method& method, Grid grid, const Options& options) {
    return checked(weights(symbol_of(symbol), method, grid, options), symbol, method, grid, options, Goal::weights);
}

Result apply(const formula::Expression& symbol, const Method& method, Grid grid, const Samples& data,
             const Options& options) {
    Result result = Plan(symbol_of(symbol), method, grid, options).apply(data.real, data.imag);
    return checked(std::move(result), symbol, method, grid, options, Goal::convolution);
}

Result solve(const formula::Expression& symbol, const Method& method, Grid grid, const Samples& data,
             const Options& options) {
    if (is_constant(*symbol) && fold(*symbol).head == 0.0) {
        throw InputError("the symbol is zero, so the equation cannot be solved. Give another symbol.");
    }
    return cq::apply(reciprocal_formula(symbol), method, grid, data, options);
}

}  // namespace ttr::cq
