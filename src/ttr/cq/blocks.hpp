#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <complex>
#include <span>

/// Long arrays are worked on in blocks that fit the first-level cache.
namespace ttr::cq {

inline constexpr long block_size = 256;

template <class T>
using Block = std::array<T, block_size>;

/// Calls body(first, count) for consecutive blocks of [begin, end).
template <class Body>
void for_each_block(long begin, long end, const Body& body) {
    for (long first = begin; first < end; first += block_size) body(first, std::min(block_size, end - first));
}

/// Without the recovery of infinities that keeps the built-in product from being vectorised.
inline std::complex<double> times(std::complex<double> a, std::complex<double> b) {
    return {a.real() * b.real() - a.imag() * b.imag(), a.real() * b.imag() + a.imag() * b.real()};
}

/// Whether a square of this size has neither overflowed nor underflowed. Quiet comparisons can be vectorised.
inline bool is_moderate(double square) {
    return std::isgreater(square, 1e-280) && std::isless(square, 1e280);
}

/// The largest absolute value; infinite if there is a NaN.
double largest(std::span<const double> values);
/// The same for complex numbers in two parts, of which the second may be empty.
double largest(std::span<const double> real, std::span<const double> imag);
/// The largest real or imaginary part.
double largest_part(std::span<const std::complex<double>> values);
double sum(std::span<const double> values);
double sum_of_sizes(std::span<const double> real, std::span<const double> imag);

/// The Euclidean norm, without overflow or underflow on the way; infinite if there is a NaN.
double euclidean_norm(std::span<const std::complex<double>> values);

/// A power of two whose product with this size is near 1, or as near as a double allows.
double normalising_factor(double size);

}  // namespace ttr::cq
