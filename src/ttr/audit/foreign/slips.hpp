#pragma once

#include "ttr/audit/foreign/diagnosis.hpp"

/// The slips that are particular to coefficients, and to convolution quadrature. They keep references to the arguments.
namespace ttr::audit::foreign {

Balls coefficient_balls(int order, Basis basis, int digits);

/// For a file of `count` values.
std::vector<Hypothesis> coefficient_slips(const Balls& right, int order, Basis basis, long count);

std::vector<Hypothesis> weight_slips(const Balls& right, const certified::Problem& problem);

/// `data` are the samples as they are summed, with the first one halved if `is_start_corrected`.
std::vector<Hypothesis> convolution_slips(const Balls& right, const certified::Problem& problem, const Balls& data,
                                          bool is_start_corrected);

/// Empty if the weights past N cannot be had.
std::optional<ContourFloor> contour_floor(certified::Problem problem, const Balls& data);

}  // namespace ttr::audit::foreign
