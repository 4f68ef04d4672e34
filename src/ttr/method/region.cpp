// A point z is stable if delta(zeta) = z has no solution in the disk. The number of solutions is counted exactly at a
// few points, and changes by one at each crossing of the locus.

#include "ttr/method/region.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <map>

#include "ttr/error.hpp"
#include "ttr/method/definition.hpp"
#include "ttr/method/input.hpp"
#include "ttr/method/locus.hpp"
#include "ttr/number/work_limit.hpp"

namespace ttr::method {
namespace {

using Complex = std::complex<double>;
using Path = Region::Path;

/// Points in rows and columns, over a little more than the square.
struct Grid {
    static constexpr long size = 1200;
    Complex corner;
    double spacing;

    static Grid around(Complex centre, double half_width) {
        const double reach = 1.1 * half_width;
        return {centre - Complex(reach, reach), 2 * reach / (size - 1)};
    }

    [[nodiscard]] Complex at(double column, double row) const { return corner + spacing * Complex(column, row); }
};

using Counts = std::vector<std::vector<int>>;

/// How often the path winds around each point, by row and column.
Counts windings(const Path& path, const Grid& grid) {
    const auto next_index = [](double place) { return std::clamp(std::lround(std::ceil(place)), 0L, Grid::size); };
    Counts counts(Grid::size, std::vector<int>(Grid::size + 1));
    for (std::size_t k = 1; k < path.size(); ++k) {
        const Complex a = (path[k - 1] - grid.corner) / grid.spacing;
        const Complex b = (path[k] - grid.corner) / grid.spacing;
        const long end = next_index(std::max(a.imag(), b.imag()));
        for (long row = next_index(std::min(a.imag(), b.imag())); row < end; ++row) {
            const double part = (static_cast<double>(row) - a.imag()) / (b.imag() - a.imag());
            counts[row][next_index(std::lerp(a.real(), b.real(), part))] += b.imag() < a.imag() ? 1 : -1;
        }
    }
    for (std::vector<int>& row : counts) {
        for (long column = 1; column < Grid::size; ++column) row[column] += row[column - 1];
    }
    return counts;
}

/// Exact. The point must not be on the locus.
long count_solutions(const Definition& method, Complex z) {
    // (P - zQ)(P - conj(z) Q) is real, and has each solution and its mirror image.
    const Polynomial real = method.numerator - Rational::from_double(z.real()) * method.denominator;
    const Polynomial imag = Rational::from_double(z.imag()) * method.denominator;
    return count_zeros_in_disk(real * real + imag * imag) / 2;
}

/// The winding number of the stable points, from exact counts at points that are well clear of the locus. They
/// disagree if the samples missed a part of it.
long stable_winding(const Definition& method, const Path& path, const Grid& grid, const Counts& counts) {
    constexpr long stride = Grid::size / 11;
    std::multimap<double, std::pair<Complex, long>, std::greater<>> by_clearance;
    for (long row = stride / 3; row < Grid::size; row += stride) {
        for (long column = stride / 3; column < Grid::size; column += stride) {
            const Complex point = grid.at(static_cast<double>(column), static_cast<double>(row));
            double nearest = HUGE_VAL;
            for (const Complex other : path) nearest = std::min(nearest, std::norm(other - point));
            by_clearance.insert({std::sqrt(nearest), {point, counts[row][column]}});
        }
    }
    long affordable = 1000 / std::max(method.numerator.degree(), method.denominator.degree());
    std::optional<long> stable;
    for (const auto& [clearance, sample] : by_clearance) {
        if (stable && (--affordable <= 0 || clearance < 10 * grid.spacing)) break;
        const long winding = sample.second - count_solutions(method, sample.first);
        if (stable.value_or(winding) != winding) {
            throw InputError("delta has a pole too faint to be drawn in double precision. Leave out --plot.");
        }
        stable = winding;
    }
    return stable.value_or(0);
}

/// The outlines between stable points and the others, smallest first. Beyond the grid, nothing counts as stable.
std::vector<Region::Patch> outlines(const Counts& counts, long stable, const Grid& grid) {
    const auto is_stable = [&](long column, long row) {
        return std::min(column, row) >= 0 && std::max(column, row) < Grid::size && counts[row][column] == stable;
    };
    // The corner {c, r} is to the lower left of the point {c, r}. Each edge has a stable point on its left.
    using Corner = std::array<long, 2>;
    std::multimap<Corner, Corner> edges;
    for (long r = 0; r < Grid::size; ++r) {
        for (long c = 0; c < Grid::size; ++c) {
            if (!is_stable(c, r)) continue;
            if (!is_stable(c, r - 1)) edges.insert({{c, r}, {c + 1, r}});
            if (!is_stable(c + 1, r)) edges.insert({{c + 1, r}, {c + 1, r + 1}});
            if (!is_stable(c, r + 1)) edges.insert({{c + 1, r + 1}, {c, r + 1}});
            if (!is_stable(c - 1, r)) edges.insert({{c, r + 1}, {c, r}});
        }
    }
    std::multimap<long, Region::Patch> by_area;
    while (!edges.empty()) {
        Path outline;
        long area = 0;
        for (auto edge = edges.begin(); edge != edges.end();) {
            const auto [from, to] = *edge;
            area += from[0] * (to[1] - from[1]);
            outline.push_back(
                grid.at(static_cast<double>(from[0] + to[0] - 1) / 2, static_cast<double>(from[1] + to[1] - 1) / 2));
            edges.erase(edge);
            edge = edges.find(to);
        }
        by_area.insert({std::labs(area), {std::move(outline), area > 0}});
    }
    std::vector<Region::Patch> patches;
    for (auto& [area, patch] : by_area) patches.push_back(std::move(patch));
    return patches;
}

Region draw(const Definition& method, bool has_stable_points) {
    const bool has_poles = method.denominator.degree() > 0;
    Region region = framed_locus(method);

    const Grid grid = Grid::around(region.centre, region.half_width);
    if (has_stable_points) {
        const Counts counts = windings(region.locus, grid);
        region.patches = outlines(counts, has_poles ? stable_winding(method, region.locus, grid, counts) : 0, grid);
    }
    region.patches.push_back(
        {{grid.at(0, 0), grid.at(Grid::size, 0), grid.at(Grid::size, Grid::size), grid.at(0, Grid::size)}, false});
    return region;
}

/// 1 at each point where |R| > 1.
Counts growing_points(const Quotient& R, const Grid& grid) {
    const auto doubles = [](const Polynomial& p) {
        std::vector<double> highest_first;
        for (long k = p.degree(); k >= 0; --k) highest_first.push_back(p.coefficient(k).to_double());
        return highest_first;
    };
    const auto squared_size = [](const std::vector<double>& p, Complex z) {
        Complex sum;
        for (const double coefficient : p) sum = sum * z + coefficient;
        return std::norm(sum);
    };
    const std::vector<double> P = doubles(R.numerator());
    const std::vector<double> Q = doubles(R.denominator());
    Counts counts(Grid::size, std::vector<int>(Grid::size));
    for (long row = 0; row < Grid::size; ++row) {
        for (long column = 0; column < Grid::size; ++column) {
            const Complex z = grid.at(static_cast<double>(column), static_cast<double>(row));
            counts[row][column] = squared_size(P, z) > squared_size(Q, z) ? 1 : 0;
        }
    }
    return counts;
}

/// For an L-stable R, whose unstable set is bounded, and connected for the methods that there are.
Region draw(const Quotient& R) {
    const auto in_square = [&R](Complex centre, double half_width) {
        const Grid grid = Grid::around(centre, half_width);
        Region region{centre, half_width, {}, outlines(growing_points(R, grid), 0, grid)};
        region.locus = region.patches.front().outline;
        region.locus.push_back(region.locus.front());
        return region;
    };
    double right = 0;
    double top = 0;
    for (const Complex z : in_square(0, std::exp2(log2_reach(R.denominator(), R.numerator()))).locus) {
        right = std::max(right, z.real());
        top = std::max(top, z.imag());
    }
    return in_square(right / 2, 1.25 * std::max(right / 2, top));
}

}  // namespace

Region stability_region(const Method& method, const Analysis& analysis) {
    if (analysis.runge_kutta) return draw(analysis.runge_kutta->R);
    try {
        const TimeLimit limit(max_seconds);
        return draw(method.definition(), analysis.common_roots == Roots::stable);
    } catch (const TooExpensive&) {
        throw InputError("the stability region takes too long to draw. Use fewer steps, or leave out --plot.");
    }
}

}  // namespace ttr::method
