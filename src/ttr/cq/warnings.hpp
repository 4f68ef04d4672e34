#pragma once

#include "ttr/cq/kernel.hpp"

/// Each returns the warning that the user is owed, if there is one.
namespace ttr::cq {

std::optional<Warning> method_warning(const Method& method);

/// `relative_start` is |g(0)|/max|g|.
std::optional<Warning> start_warning(const GeneratingFunction& delta, double relative_start, bool is_corrected);

/// For an estimated error, relative to the scale of the tolerance.
std::optional<Warning> accuracy_warning(const Kernel& kernel, double relative_error, const Options& options);

Warning overflow_warning(std::optional<Complex> s);

}  // namespace ttr::cq
