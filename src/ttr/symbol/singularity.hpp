#pragma once

#include <optional>

#include "ttr/cq/kernel.hpp"
#include "ttr/symbol/survey.hpp"

namespace ttr::symbol {

struct Doubt {
    cq::Warning warning;
    /// If not, the symbol may be analytic after all.
    bool is_singular = false;
};

/// Decides whether the symbol is analytic inside the kernel's contour, and is empty if so. Its values cannot tell: the
/// residue of exp(-s)/(s-100) is below their rounding errors, and yet dominates the weights. See
/// docs/error-analysis.md.
std::optional<Doubt> find_singularity(const formula::Expression& symbol, const Method& method,
                                      const cq::Problem& problem, const cq::Kernel& kernel);

/// Whether all Laurent coefficients of negative index around the disk are below 2^log2_limit, in the units of the
/// symbol and of the radius. So it is with a removable singularity, as that of log(s)/(s-1).
bool is_negligible(const formula::Node& symbol, const Disk& disk, double log2_limit);

}  // namespace ttr::symbol
