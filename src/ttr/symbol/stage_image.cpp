#include "ttr/symbol/stage_image.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>

namespace ttr::symbol {
namespace {

using Complex = std::complex<double>;
using Coefficients = std::array<double, cq::max_stages + 1>;

/// The sizes of the Taylor coefficients at z.
Coefficients sizes_at(const Coefficients& polynomial, Complex z) {
    std::array<Complex, cq::max_stages + 1> shifted;
    std::ranges::copy(polynomial, shifted.begin());
    Coefficients sizes{};
    for (std::size_t k = 0; k < shifted.size(); ++k) {
        for (std::size_t j = shifted.size() - 1; j > k; --j) shifted[j - 1] += z * shifted[j];
        sizes[k] = std::abs(shifted[k]);
    }
    return sizes;
}

/// The sum of |c_k| r^k over k >= 1.
double variation(const Coefficients& c, double r) {
    double sum = 0;
    for (std::size_t k = c.size() - 1; k > 0; --k) sum = (sum + std::abs(c[k])) * r;
    return sum;
}

}  // namespace

std::optional<double> distance_from_eigenvalues(const cq::StageMatrix& matrix, double decay, Complex z) {
    const auto [P, Q] = matrix.stability_function();
    const double radius = std::exp(-decay);
    const Coefficients above = sizes_at(P, z);
    const Coefficients below = sizes_at(Q, z);
    const double rounding = 64 * std::numeric_limits<double>::epsilon() * (1 + variation(Q, std::abs(z)));
    const double gap = below[0] - radius * above[0] - rounding;
    if (!(gap > 0)) return std::nullopt;
    // Within this distance, |Q| stays above radius |P|.
    double distance = 1 + std::abs(z);
    while (variation(below, distance) + radius * variation(above, distance) >= gap) distance *= 0.9;
    return distance;
}

Box eigenvalue_bounds(const cq::StageMatrix& matrix, double decay, double factor) {
    // Past this size the leading term of Q outweighs its others and P together.
    const auto [P, Q] = matrix.stability_function();
    const int m = matrix.stages();
    double size = 1;
    while (2 * std::abs(Q[m]) * std::pow(size, m) <= 2 + variation(Q, size) + variation(P, size)) size *= 1.1;
    // |R| <= 1 on the imaginary axis. By the maximum principle, |R(z)| is then at most the product of (a + x)/(a - x)
    // over the real parts a of its poles, where x = Re z. And artanh is convex.
    const cq::PerStage poles = matrix.eigenvalues(1);
    double nearest = size;
    double sum = 0;
    for (int k = 0; k < m; ++k) {
        nearest = std::min(nearest, poles[k].real());
        sum += 1 / poles[k].real();
    }
    const double left = nearest * std::tanh(decay / (2 * nearest * sum)) * (1 - 1e-9);
    return {{factor * left, factor * size}, {-factor * size, factor * size}};
}

}  // namespace ttr::symbol
