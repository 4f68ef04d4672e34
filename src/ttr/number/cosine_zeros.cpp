#include "ttr/number/cosine_zeros.hpp"

#include <algorithm>
#include <utility>

namespace ttr {
namespace {

constexpr long precision = 64;
constexpr int max_bisections = 16;
/// Taylor series are cut where the remainder falls this far below the coefficients' sum. That decides how close to
/// zero the function may come, and nothing else: the remainder is always enclosed.
constexpr long remainder_bits = 36;

/// f(midpoint + s h) for |s| <= 1. The last coefficient encloses its derivative everywhere, so it is Lagrange's
/// remainder, both for the function and for its slope.
class TaylorModel {
public:
    explicit TaylorModel(std::vector<Ball> coefficients) : coefficients_(std::move(coefficients)) {}

    [[nodiscard]] std::optional<long> count_zeros(const Ball& from, const Ball& to, int bisections) const {
        const Ball middle = (from + to) / 2;
        const Ball whole = hull(from, to);
        const Ball slopes = slope(whole);
        if ((value(middle) + slopes * (whole - middle)).sign().value_or(0) != 0) return 0;
        if (slopes.sign().value_or(0) != 0) {
            const int ends = value(from).sign().value_or(0) * value(to).sign().value_or(0);
            if (ends == 0) return std::nullopt;
            return ends < 0 ? 1 : 0;
        }
        if (bisections == 0) return std::nullopt;
        const auto left = count_zeros(from, middle, bisections - 1);
        const auto right = left ? count_zeros(middle, to, bisections - 1) : std::nullopt;
        if (!left || !right) return std::nullopt;
        return *left + *right;
    }

private:
    [[nodiscard]] Ball value(const Ball& s) const {
        Ball sum;
        for (long k = std::ssize(coefficients_) - 1; k >= 0; --k) sum = sum * s + coefficients_[k];
        return sum;
    }

    [[nodiscard]] Ball slope(const Ball& s) const {
        Ball sum;
        for (long k = std::ssize(coefficients_) - 1; k >= 1; --k) sum = sum * s + k * coefficients_[k];
        return sum;
    }

    std::vector<Ball> coefficients_;
};

Ball shortened(const Ball& value) {
    Ball result = Ball::zero(precision);
    arb_set_round(result.raw(), value.raw(), precision);
    return result;
}

Ball sum_of_sizes(const std::vector<Ball>& values) {
    Ball sum;
    for (const Ball& value : values) sum += abs(value);
    return sum;
}

/// Row k holds a_m (m h)^k / k!. The last row is negligible.
std::vector<std::vector<Ball>> taylor_weights(const std::vector<Ball>& a, const Ball& h) {
    constexpr long max_terms = 40;
    std::vector<std::vector<Ball>> rows(1, std::vector<Ball>(a.size()));
    std::ranges::transform(a, rows[0].begin(), shortened);
    const Ball negligible = sum_of_sizes(rows[0]) / (1L << remainder_bits);
    for (long k = 1; k <= max_terms; ++k) {
        std::vector<Ball> row = rows.back();
        const Ball step = h / k;
        for (long m = 0; m < std::ssize(row); ++m) row[m] = row[m] * m * step;
        rows.push_back(std::move(row));
        if ((sum_of_sizes(rows.back()) - negligible).is_negative()) break;
    }
    return rows;
}

}  // namespace

std::optional<long> count_cosine_zeros(const std::vector<Ball>& a) {
    // Each piece has the half-width h, so that m h < pi/2 and the series converge fast.
    const long pieces = std::ssize(a);
    if (pieces == 0) return std::nullopt;
    const auto weights = taylor_weights(a, Ball::pi(precision) / (2 * pieces));
    const Ball remainder = sum_of_sizes(weights.back());
    std::vector<Ball> cosines;  // of the multiples of h, round the circle
    cosines.reserve(4 * pieces);
    for (long j = 0; j < 4 * pieces; ++j) cosines.push_back(cos_pi(Rational(j, 2 * pieces), precision));

    long zeros = 0;
    for (long piece = 0; piece < pieces; ++piece) {
        std::vector<Ball> series;
        for (long k = 0; k + 1 < std::ssize(weights); ++k) {
            Ball sum = Ball::zero(precision);
            for (long m = 0; m < pieces; ++m) {
                // Each derivative advances the phase by a quarter turn.
                const Ball& cosine = cosines[(m * (2 * piece + 1) + k * pieces) % (4 * pieces)];
                arb_addmul(sum.raw(), weights[k][m].raw(), cosine.raw(), precision);
            }
            series.push_back(std::move(sum));
        }
        series.push_back(hull(-remainder, remainder));
        const Ball one(1, precision);
        const auto found = TaylorModel(std::move(series)).count_zeros(-one, one, max_bisections);
        if (!found) return std::nullopt;
        zeros += *found;
    }
    return zeros;
}

}  // namespace ttr
