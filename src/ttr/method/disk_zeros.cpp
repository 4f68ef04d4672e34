#include "ttr/method/disk_zeros.hpp"

#include <algorithm>
#include <optional>
#include <vector>

#include "ttr/method/real_zeros.hpp"
#include "ttr/number/ball.hpp"
#include "ttr/number/work_limit.hpp"

namespace ttr::method {
namespace {

/// Graeffe's step: p(z) p(-z) as a polynomial in z^2. Its zeros are the squares of those of p.
std::vector<Ball> square_zeros(const std::vector<Ball>& p) {
    std::vector<Ball> result;
    for (std::size_t k = 0; k < p.size(); ++k) {
        TimeLimit::poll();
        Ball cross;
        for (std::size_t j = 1; j <= k && k + j < p.size(); ++j) {
            if (j % 2 == 0) {
                cross += p[k - j] * p[k + j];
            } else {
                cross -= p[k - j] * p[k + j];
            }
        }
        const Ball sum = p[k] * p[k] + 2 * cross;
        result.push_back(k % 2 == 0 ? sum : -sum);
    }
    return result;
}

/// Squaring drives the zeros away from the circle, each on its own side, until one term a_k z^k outweighs all the
/// others there. Then k zeros lie inside, by Rouché's theorem. Empty if the precision runs out first.
std::optional<long> count_at(const Polynomial& polynomial, long precision) {
    std::vector<Ball> p;
    for (const Rational& coefficient : polynomial.coefficients()) p.emplace_back(coefficient, precision);
    for (long step = 0; step < precision; ++step) {
        Ball total;
        for (const Ball& a : p) total += abs(a);
        if (!total.is_positive()) break;
        for (long k = 0; k < std::ssize(p); ++k) {
            if ((2 * abs(p[k]) - total).is_positive()) return k;
        }
        p = square_zeros(p);
    }
    return std::nullopt;
}

}  // namespace

long count_zeros_in_disk(const Polynomial& polynomial) {
    for (long precision = 64;; precision *= 2) {
        if (const auto count = count_at(polynomial, precision)) return *count;
    }
}

Roots locate_roots(const Polynomial& polynomial) {
    std::vector<Rational> reversed = polynomial.coefficients();
    std::ranges::reverse(reversed);
    // This has the zeros on the circle, and the pairs that mirror each other in it.
    const Polynomial mirrored = gcd(polynomial, Polynomial(reversed));
    if (count_zeros_in_disk(polynomial / mirrored) > 0) return Roots::outside;
    if (mirrored.degree() == 0) return Roots::stable;
    // Cohn's theorem: all are on the circle just if the derivative has none outside. Simple zeros leave it none on it.
    const Polynomial distinct = squarefree_part(mirrored);
    if (count_zeros_in_disk(derivative(distinct)) < distinct.degree() - 1) return Roots::outside;
    return distinct.degree() == mirrored.degree() ? Roots::stable : Roots::repeated_on_circle;
}

}  // namespace ttr::method
