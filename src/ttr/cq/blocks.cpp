#include "ttr/cq/blocks.hpp"

#include <bit>
#include <cmath>
#include <cstdint>
#include <limits>

#include "ttr/cq/simd.hpp"

namespace ttr::cq {
namespace {

constexpr double infinity = std::numeric_limits<double>::infinity();

/// In independent lanes, which the compiler may vectorise.
template <class Term>
double lane_sum(std::span<const double> values, const Term& term) {
    constexpr std::size_t lanes = 8;
    std::array<double, lanes> sums{};
    const std::size_t whole = values.size() / lanes * lanes;
    for (std::size_t k = 0; k < whole; k += lanes) {
        for (std::size_t lane = 0; lane < lanes; ++lane) sums[lane] += term(values[k + lane]);
    }
    double total = 0;
    for (const double part : sums) total += part;
    for (const double value : values.subspan(whole)) total += term(value);
    return total;
}

}  // namespace

double largest(std::span<const double> values) {
    // As integers, sizes keep their order, and a NaN is above them all.
    const std::int64_t most = vectorised([values] {
        std::int64_t bits = 0;
        for (const double value : values) bits = std::max(bits, std::bit_cast<std::int64_t>(std::abs(value)));
        return bits;
    });
    return std::bit_cast<double>(std::min(most, std::bit_cast<std::int64_t>(infinity)));
}

double largest(std::span<const double> real, std::span<const double> imag) {
    double most = std::max(largest(real), largest(imag));
    for (std::size_t k = 0; k < imag.size() && std::isfinite(most); ++k) {
        if (std::abs(real[k]) + std::abs(imag[k]) > most) most = std::max(most, std::hypot(real[k], imag[k]));
    }
    return most;
}

double largest_part(std::span<const std::complex<double>> values) {
    return largest({reinterpret_cast<const double*>(values.data()), 2 * values.size()});
}

double sum(std::span<const double> values) {
    return lane_sum(values, [](double value) { return value; });
}

double sum_of_sizes(std::span<const double> real, std::span<const double> imag) {
    if (imag.empty()) return lane_sum(real, [](double value) { return std::abs(value); });
    double total = 0;
    for (std::size_t k = 0; k < real.size(); ++k) total += std::hypot(real[k], imag[k]);
    return total;
}

double euclidean_norm(std::span<const std::complex<double>> values) {
    const std::span parts(reinterpret_cast<const double*>(values.data()), 2 * values.size());
    const double plain = std::sqrt(lane_sum(parts, [](double part) { return part * part; }));
    if (plain > 1e-140 && plain < 1e140) return plain;
    const double most = largest(parts);
    if (!std::isfinite(most)) return infinity;
    const double factor = normalising_factor(most);
    return std::sqrt(lane_sum(parts, [factor](double part) { return (factor * part) * (factor * part); })) / factor;
}

double normalising_factor(double size) {
    constexpr int widest = 1000;
    return size == 0 ? 1 : std::ldexp(1.0, -std::clamp(std::ilogb(size), -widest, widest));
}

}  // namespace ttr::cq
