#include "ttr/certified/bound.hpp"

#include <algorithm>
#include <cmath>
#include <queue>

#include "ttr/doubles.hpp"
#include "ttr/formula/point.hpp"
#include "ttr/number/work_limit.hpp"

namespace ttr::certified {
namespace {

/// A rectangle of the s plane, in units of `start`. Halving its sides is exact in double.
struct Box {
    double left;
    double right;
    double bottom;
    double top;
    int depth = 0;
    double log2_bound = infinity;

    /// Depth first among boxes without a bound, so that a singularity is found soon.
    bool operator<(const Box& other) const {
        return log2_bound != other.log2_bound ? log2_bound < other.log2_bound : depth < other.depth;
    }
};

Ball interval(double from, double to) {
    return hull(ComplexBall(std::complex(from)).real(), ComplexBall(std::complex(to)).real());
}

}  // namespace

std::optional<long> log2_bound(const formula::Node& symbol, const ComplexBall& start, double spread, int patience) {
    constexpr int most_splits = 4000;
    constexpr int most_depth = 120;
    constexpr double slack = 16;
    constexpr double most_exponent = 1e15;
    std::priority_queue<Box> boxes;
    double attained = -infinity;
    const auto add = [&](Box box) {
        const ComplexBall s(interval(box.left, box.right), interval(box.bottom, box.top));
        box.log2_bound = value_at(symbol, {.ball = start * s, .must_be_analytic = true}).value.log2_upper();
        if (box.log2_bound > attained + slack) {
            const auto edge = ComplexBall(std::complex{box.left, std::clamp(0.0, box.bottom, box.top)});
            attained = std::max(attained, value_at(symbol, {start * edge}).value.log2_lower());
        }
        boxes.push(box);
    };
    // A radius has only 30 bits, so a box that keeps clear of Re s = 0 cannot be much wider than its left edge.
    for (int k = -std::ilogb(spread); k < std::ilogb(spread); k += 2) {
        add({std::ldexp(1, k), std::ldexp(1, k + 2), -spread, spread});
    }
    for (int splits = 0; splits < most_splits * (boxes.top().log2_bound < infinity ? 1 : patience); ++splits) {
        TimeLimit::poll();
        Box first = boxes.top();
        if (first.log2_bound <= attained + slack || ++first.depth > most_depth) break;
        boxes.pop();
        Box second = first;
        if (first.right - first.left > first.top - first.bottom) {
            first.right = second.left = (first.left + first.right) / 2;
        } else {
            first.top = second.bottom = (first.bottom + first.top) / 2;
        }
        add(first);
        add(second);
    }
    const double bound = boxes.top().log2_bound;
    if (!(std::abs(bound) < most_exponent)) return std::nullopt;
    return static_cast<long>(bound);
}

}  // namespace ttr::certified
