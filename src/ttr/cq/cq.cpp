#include "ttr/cq/cq.hpp"

#include <algorithm>

#include "ttr/cq/convolution.hpp"

namespace ttr::cq {

bool Result::is_trustworthy() const {
    return std::ranges::none_of(warnings, &Warning::spoils_values);
}

Result weights(const Symbol& symbol, const Method& method, Grid grid, const Options& options) {
    Kernel kernel = kernel_for(Problem(symbol, method, grid, options), Goal::weights, options);
    return weights_from(kernel, method, options);
}

struct Plan::State : Convolution {
    using Convolution::Convolution;
};

Plan::Plan(const Symbol& symbol, const Method& method, Grid grid, const Options& options)
    : state_(std::make_shared<const State>(Problem(symbol, method, grid, options), method, options)) {}

Result Plan::apply(std::span<const double> real, std::span<const double> imag) const {
    return (*state_)({real, imag});
}

}  // namespace ttr::cq
