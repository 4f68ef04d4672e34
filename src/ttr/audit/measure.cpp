#include "ttr/audit/measure.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <stdexcept>
#include "ttr/doubles.hpp"

namespace ttr::audit {
namespace {}  // namespace

double distance(Complex computed, const ComplexBall& exact) {
    if (!std::isfinite(computed.real()) || !std::isfinite(computed.imag()) || !exact.is_finite()) return infinity;
    const ComplexBall difference = ComplexBall(computed) - exact;
    return std::abs(difference.to_complex()) + std::exp2(difference.log2_radius());
}

double ulp(double value) {
    return std::nextafter(std::abs(value), infinity) - std::abs(value);
}

double largest_size(const Balls& values) {
    double most = 0;
    for (const ComplexBall& value : values) most = std::max(most, std::abs(value.to_complex()));
    return most;
}

double total_size(const Balls& values) {
    double total = 0;
    for (const ComplexBall& value : values) total += std::abs(value.to_complex());
    return total;
}

double relative(double error, double scale) {
    if (error == 0) return 0;
    return std::isfinite(error) && std::isfinite(scale) && scale > 0 ? error / scale : infinity;
}

double correct_digits(double relative_error) {
    if (!(relative_error < 1)) return 0;
    return std::min<double>(-std::log10(relative_error), std::numeric_limits<double>::max_digits10);
}

Errors summarize(std::span<const double> errors) {
    Errors summary;
    for (std::size_t j = 0; j < errors.size(); ++j) {
        double error = errors[j];
        if (std::isnan(error)) error = infinity;
        summary.mean += error / static_cast<double>(errors.size());
        if (error <= summary.max) continue;
        summary.max = error;
        summary.worst = j;
    }
    return summary;
}

Errors measure(std::span<const Complex> computed, const Balls& exact, double scale) {
    if (computed.size() != exact.size()) throw std::logic_error("lists of two lengths were compared");
    std::vector<double> errors(exact.size());
    for (std::size_t j = 0; j < exact.size(); ++j) errors[j] = relative(distance(computed[j], exact[j]), scale);
    return summarize(errors);
}

std::vector<Complex> joined(std::span<const double> real, std::span<const double> imag) {
    std::vector<Complex> values(real.size());
    for (std::size_t j = 0; j < real.size(); ++j) values[j] = {real[j], imag.empty() ? 0 : imag[j]};
    return values;
}

}  // namespace ttr::audit
