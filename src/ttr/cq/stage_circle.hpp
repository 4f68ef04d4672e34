#pragma once

#include <memory>
#include <vector>

#include "ttr/cq/circle.hpp"
#include "ttr/cq/stage_matrix.hpp"

namespace ttr::cq {

/// Delta at a block of points of a circle. Entry n stages + k of each list belongs to eigenvalue k at point n.
struct Decomposition {
    std::vector<std::complex<double>> eigenvalues;
    /// Of the projectors.
    std::vector<PerStage> last_rows;
};

/// At the block of points that starts at `first`. It depends on neither symbol nor step, so the latest blocks of short
/// circles are kept, in at most 8 MB. It may be called from several threads at once.
std::shared_ptr<const Decomposition> decompose(const StageMatrix& matrix, const Circle& circle, long first);

}  // namespace ttr::cq
