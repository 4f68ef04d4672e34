// A-stability by brute force, in Boost.Multiprecision: a second opinion that knows neither FLINT nor the certificates.

#include <algorithm>
#include <optional>

#include "ttr/number/big_float.hpp"
#include "ttr/theory/paper.hpp"
#include "verify/sections.hpp"

namespace ttr::verify {
namespace {

using Float = BigFloat<256>;
/// The coefficients of cos(k theta), which make a Chebyshev series in v = cos theta.
using Series = std::vector<Float>;

enum class Function { real_part, T };

/// From the paper's literal formulas, with `raise` added to c_2.
template <class Wide>
Series literal_series(Function function, int J, double raise) {
    std::vector<Wide> c = paper::optimal_c(J, Wide(cos(boost::math::constants::pi<Wide>() / (J + 1))));
    c[0] += raise;
    std::vector<Wide> a = function == Function::T ? paper::cosine_coefficients(c) : paper::power_coefficients(c);
    if (function == Function::T) a.insert(a.begin(), {4 - 2 * c[0], -4 * c[0]});
    return {a.begin(), a.end()};
}

/// The formulas cancel under 3 bits for each unit of J, and each type leaves 256 after that.
std::optional<Series> series(Function function, int J, double raise) {
    if (J <= 200) return literal_series<BigFloat<896>>(function, J, raise);
    if (J <= 1000) return literal_series<BigFloat<3328>>(function, J, raise);
    return std::nullopt;
}

/// Clenshaw's recurrence.
Float value(const Series& a, const Float& v) {
    const Float twice_v = 2 * v;
    Float next = 0;
    Float after = 0;
    for (std::size_t k = a.size(); k-- > 1;) after = std::exchange(next, a[k] + twice_v * next - after);
    return a[0] + v * next - after;
}

/// With respect to v.
Series derivative(const Series& a) {
    Series b(a.size() + 1);
    for (std::size_t k = a.size(); k-- > 1;) b[k - 1] = b[k + 1] + 2 * k * a[k];
    b[0] /= 2;
    b.pop_back();
    return b;
}

/// Newton's method. Empty unless it settles between the two bounds.
std::optional<Float> zero_of(const Series& f, const Series& slope, Float v, const Float& low, const Float& high) {
    for (int iteration = 0; iteration < 20; ++iteration) {
        const Float step = value(f, v) / value(slope, v);
        v -= step;
        if (!(low <= v && v <= high)) break;
        if (abs(step) < 1e-25) return v;  // The next step would be about the square of this one.
    }
    return std::nullopt;
}

/// The least value over a grid on [0, pi] and the local minima that it brackets. The grid has 16 points to the
/// shortest period, and one more so that it misses the known zeros.
std::optional<Float> minimum(const Series& a) {
    const long intervals = 8 * std::ssize(a) + 1;
    std::vector<Float> grid{1, cos(boost::math::constants::pi<Float>() / intervals)};
    for (long j = 1; j < intervals; ++j) grid.push_back(2 * grid[1] * grid[j] - grid[j - 1]);
    std::vector<Float> values(grid.size());
    std::ranges::transform(grid, values.begin(), [&](const Float& v) { return value(a, v); });

    const Series slope = derivative(a);
    const Series curvature = derivative(slope);
    Float least = *std::min_element(values.begin(), values.end());
    for (long j = 1; j < intervals; ++j) {
        if (values[j] > values[j - 1] || values[j] > values[j + 1]) continue;
        const auto v = zero_of(slope, curvature, grid[j], grid[j + 1], grid[j - 1]);
        if (!v) return std::nullopt;
        least = std::min(least, value(a, *v));
    }
    return least;
}

Finding minimum_lies_between(Function function, int J, double raise, double low, double high) {
    const auto a = series(function, J, raise);
    if (!a) return Finding::undecided("the sweep has no floating-point type wide enough past J = 1000");
    const auto least = minimum(*a);
    if (!least) return Finding::undecided("Newton's method did not settle at a local minimum");
    return all_of({expect_at_most("the lower bound on the minimum", to_ball(Float(low)), to_ball(*least)),
                   expect_at_most("the upper bound on the minimum", to_ball(*least), to_ball(Float(high)))});
}

Finding is_stable(int J, double raise) {
    return minimum_lies_between(Function::real_part, J, raise, -1e-50, 1e-50);
}

/// Raising c_2 by r lowers T by r (2 + 4 cos theta), which is between 4r and 6r at the zero nearest to theta = 0.
/// T shows it better than Re delta, whose factor sin^4(theta/2) hides the dip altogether for J = 2.
Finding dips(int J, double raise) {
    return minimum_lies_between(Function::T, J, raise, -7e-30, -4e-30);
}

}  // namespace

Claims stability_sweep() {
    return {
        claim("stability-sweep", "(12)", "Re delta on a grid and at each local minimum")
            .states(each_order("the least Re delta over a grid and its local minima is 0, to within 1e-50",
                               Evidence::numeric, [](int J) { return is_stable(J, 0); }))
            .states(
                each_order("with c_2 raised by 1e-30, the least Re delta / sin^4(theta/2) is between -7e-30 and -4e-30",
                           Evidence::numeric, [](int J) { return dips(J, 1e-30); }))
            .twin(each_order("with c_2 raised by 1e-30, the least Re delta is still 0", Evidence::numeric,
                             [](int J) { return is_stable(J, 1e-30); }))
            .twin(each_order("with c_2 as it is, Re delta / sin^4(theta/2) falls below -4e-30", Evidence::numeric,
                             [](int J) { return dips(J, 0); })),
    };
}

}  // namespace ttr::verify
