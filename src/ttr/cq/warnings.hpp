#pragma once

#include "ttr/cq/kernel.hpp"

/// Each returns the warning that the user is owed, if there is one.
namespace ttr::cq {

std::optional<Warning> method_warning(const Method& method);

/// `relative_start` is |g(0)|/max|g|.
std::optional<Warning> start_warning(const GeneratingFunction& delta, double relative_start, bool is_corrected);
/// The same for a multistep method that damps such a jump, or amplifies it.
std::optional<Warning> jump_warning(double relative_start, bool is_corrected, bool amplifies);

/// For an estimated error in the units of the kernel's own.
std::optional<Warning> accuracy_warning(const Kernel& kernel, double error, const Options& options);

Warning operator_warning(bool is_singular, double relative_error, double tolerance);

/// No values, and the reason. The symbol failed at s, if that is given.
Result overflow_result(std::optional<Complex> s);

void add(Result& result, std::optional<Warning> warning);

/// For a message: the pole if it was located, or else both possibilities.
std::string singularity_at(std::optional<Complex> pole);

}  // namespace ttr::cq
