#pragma once

#include <functional>
#include <vector>

#include "ttr/cq/circle.hpp"
#include "ttr/symbol/quadrature.hpp"
#include "ttr/theory/basis.hpp"

namespace ttr::audit {

/// The code under audit, stage by stage. Each member may be called from several threads at once.
struct Runner {
    /// What the commands run.
    static Runner product();

    using Convolution = std::function<cq::Result(const formula::Expression&, const Method&, cq::Grid,
                                                 const symbol::Samples&, const cq::Options&)>;

    /// In the bases c and power. Those of the Fejér form are read from the generating function.
    std::function<std::vector<double>(int order, Basis)> coefficients;
    std::function<cq::GeneratingFunction(const Method&)> generating_function;
    /// At every point of the circle.
    std::function<std::vector<cq::Complex>(const cq::GeneratingFunction&, const cq::Circle&)> delta;
    std::function<cq::Symbol(const formula::Expression&)> symbol;
    std::function<cq::Result(const formula::Expression&, const Method&, cq::Grid, const cq::Options&)> weights;
    Convolution apply;
    Convolution solve;
};

}  // namespace ttr::audit
