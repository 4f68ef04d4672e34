#include "ttr/cq/blocks.hpp"

#include <bit>
#include <cmath>
#include <cstdint>
#include <functional>

#include "ttr/cq/simd.hpp"
#include "ttr/doubles.hpp"

namespace ttr::cq {
namespace {

/// Combines the terms in independent lanes, which the compiler may vectorise and the processor overlap.
template <class Total, class Term, class Combine>
Total in_lanes(std::span<const double> values, const Term& term, const Combine& combine) {
    constexpr std::size_t lanes = 32;
    std::array<Total, lanes> parts{};
    const std::size_t whole = values.size() / lanes * lanes;
    for (std::size_t k = 0; k < whole; k += lanes) {
        for (std::size_t lane = 0; lane < lanes; ++lane) parts[lane] = combine(parts[lane], term(values[k + lane]));
    }
    Total total = 0;
    for (const Total part : parts) total = combine(total, part);
    for (const double value : values.subspan(whole)) total = combine(total, term(value));
    return total;
}

template <class Term>
double lane_sum(std::span<const double> values, const Term& term) {
    return vectorised([&] { return in_lanes<double>(values, term, std::plus()); });
}

}  // namespace

double largest(std::span<const double> values) {
    // As integers, sizes keep their order, and a NaN is above them all.
    const std::int64_t most = vectorised([values] {
        return in_lanes<std::int64_t>(
            values, [](double value) { return std::bit_cast<std::int64_t>(std::abs(value)); },
            [](std::int64_t a, std::int64_t b) { return std::max(a, b); });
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
