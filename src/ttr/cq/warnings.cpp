#include "ttr/cq/warnings.hpp"

#include <fmt/format.h>

#include <cmath>

namespace ttr::cq {
namespace {

std::string shown(Complex s) {
    if (std::abs(s.imag()) <= 1e-6 * std::abs(s.real())) return fmt::format("{:.4g}", s.real());
    if (std::abs(s.real()) <= 1e-6 * std::abs(s.imag())) return fmt::format("{:.4g}i", s.imag());
    return fmt::format("{:.4g}{:+.4g}i", s.real(), s.imag());
}

}  // namespace

std::string singularity_at(std::optional<Complex> pole) {
    return pole ? "a pole near s = " + shown(*pole) : "a pole or a branch cut";
}

void add(Result& result, std::optional<Warning> warning) {
    if (warning) result.warnings.push_back(*std::move(warning));
}

std::optional<Warning> method_warning(const Method& method) {
    if (method.is_a_stable()) return std::nullopt;
    return Warning{
        Warning::Cause::not_a_stable,
        fmt::format("{} is not A-stable, so it samples the symbol in the left half-plane. For a wave problem "
                    "the result may grow, and not converge, as the step shrinks. The optimal TTR methods and "
                    "BDF2 are A-stable.",
                    method.name())};
}

std::optional<Warning> start_warning(const GeneratingFunction& delta, double relative_start, bool is_corrected) {
    if (delta.matrix) return std::nullopt;
    // A bounded delta damps the jump, whose effect is then of order dt. A pole at -1 amplifies it.
    return jump_warning(relative_start, is_corrected, delta.poles > 0);
}

std::optional<Warning> jump_warning(double relative_start, bool is_corrected, bool amplifies) {
    if (relative_start <= (amplifies ? 1e-14 : 1e-8) || (is_corrected && !amplifies)) return std::nullopt;
    return Warning{
        Warning::Cause::nonzero_start,
        fmt::format("the data do not vanish at t = 0, where they are {:.2g} of their largest size. {}", relative_start,
                    amplifies ? "This method does not damp such a jump, and may not converge at all. Use a TTR "
                                "method, or start earlier."
                              : "Convergence in the step then drops to order 1. Halving the first sample "
                                "(--correct-start) restores order 2 away from t = 0, unless they jump again.")};
}

std::optional<Warning> accuracy_warning(const Kernel& kernel, double error, const Options& options) {
    const double relative_error = error == 0 ? 0 : error / kernel.scale;
    const double tolerance = tolerance_of(options);
    if (relative_error <= tolerance) return std::nullopt;
    if (kernel.is_singular) {
        return Warning{
            Warning::Cause::singularity,
            fmt::format("{} lies inside the contour or close to it, so the values are not those of the causal "
                        "convolution. When solving, a zero of the symbol is such a pole. Try a shorter time, or "
                        "a method that samples smaller |s|, such as BDF2 or a TTR of lower order.",
                        singularity_at(kernel.pole))};
    }
    return Warning{Warning::Cause::tolerance,
                   fmt::format("the tolerance {:g} was not reached: the relative error may be {:.1e}. {}", tolerance,
                               relative_error,
                               options.contour == Contour::textbook
                                   ? "The textbook contour is too coarse for this symbol; use the default one."
                                   : "The symbol loses digits in double precision, or its response has hardly begun by "
                                     "the end time. Write it without cancellation, take fewer steps, or allow a larger "
                                     "tolerance.")};
}

Warning operator_warning(bool is_singular, double relative_error, double tolerance) {
    if (is_singular) {
        return {
            Warning::Cause::singularity,
            "the answers are not those of an operator that is analytic inside the contour. It has a pole there, or its "
            "kernel is not real. Check has_real_kernel, or try a shorter time or a method that samples smaller |s|."};
    }
    return {Warning::Cause::tolerance,
            fmt::format(
                "the tolerance {:.1e} was not reached: the relative error may be {:.1e}. The calls are less precise "
                "than call_precision says, or the result grows fast after the end time. Raise call_precision, unless "
                "the kernel is complex and needs has_real_kernel to be false.",
                tolerance, relative_error)};
}

Result overflow_result(std::optional<Complex> s) {
    const std::string what = s ? fmt::format("the symbol overflows, or has no value, at s = {}", shown(*s))
                               : "the result overflows a double";
    const std::string message =
        what +
        ", so there are no values. Rescale the problem, or write the symbol so that no part of it grows "
        "exponentially with s. When solving, it is 1/K that must stay in range.";
    return {{}, {}, std::numeric_limits<double>::infinity(), {{Warning::Cause::overflow, message}}};
}

}  // namespace ttr::cq
