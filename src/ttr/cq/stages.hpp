#pragma once

#include <vector>

#include "ttr/cq/cq.hpp"

/// Where a method samples its data; see docs/cq.md.
namespace ttr::cq {

/// The times of the samples that `Plan`, `apply` and `solve` take, in order. For a multistep method they are the N + 1
/// times t_n. For m stages they are N m times: t_n + c_i dt is at index n m + i, and c_(m-1) is 1.
std::vector<double> sample_times(const Method& method, Grid grid);

}  // namespace ttr::cq
