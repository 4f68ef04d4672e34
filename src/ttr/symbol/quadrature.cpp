#include "ttr/symbol/quadrature.hpp"

#include "ttr/error.hpp"
#include "ttr/symbol/hidden_singularity.hpp"
#include "ttr/symbol/precise.hpp"

namespace ttr::symbol {
namespace {

cq::Result checked(cq::Result result, const formula::Expression& symbol, const Method& method, cq::Grid grid,
                   const cq::Options& options, cq::Goal goal) {
    const bool is_known = std::ranges::any_of(result.warnings, [](const cq::Warning& warning) {
        return warning.cause == cq::Warning::Cause::singularity || warning.cause == cq::Warning::Cause::overflow;
    });
    if (is_known) return result;
    if (std::optional<cq::Warning> warning = hidden_singularity(symbol, method, grid, options, goal)) {
        result.warnings.insert(result.warnings.begin(), *std::move(warning));
    }
    return result;
}

}  // namespace

cq::Result weights(const formula::Expression& symbol, const Method& method, cq::Grid grid, const cq::Options& options) {
    return checked(cq::weights(symbol_of(symbol), method, grid, options), symbol, method, grid, options,
                   cq::Goal::weights);
}

cq::Result apply(const formula::Expression& symbol, const Method& method, cq::Grid grid, const Samples& data,
                 const cq::Options& options) {
    cq::Result result = cq::Plan(symbol_of(symbol), method, grid, options).apply(data.real, data.imag);
    return checked(std::move(result), symbol, method, grid, options, cq::Goal::convolution);
}

cq::Result solve(const formula::Expression& symbol, const Method& method, cq::Grid grid, const Samples& data,
                 const cq::Options& options) {
    if (is_constant(*symbol) && fold(*symbol).head == 0.0) {
        throw InputError("the symbol is zero, so the equation cannot be solved. Give another symbol.");
    }
    return symbol::apply(reciprocal_formula(symbol), method, grid, data, options);
}

}  // namespace ttr::symbol
