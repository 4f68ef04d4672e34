#include "ttr/method/minimum.hpp"

#include <algorithm>

#include "ttr/number/polynomial_values.hpp"
#include "ttr/number/work_limit.hpp"

namespace ttr::method {

BoundedPolynomial::BoundedPolynomial(Polynomial polynomial) : polynomial_(std::move(polynomial)) {
    // At the n + 1 zeros of T_(n+1), each Lagrange polynomial is at most 2. Then |p'| <= n^2 max |p|, by Markov.
    const long n = polynomial_.degree();
    for (long k = 0; k <= n; ++k) {
        TimeLimit::poll();
        slope_ += abs(evaluate(polynomial_, cos_pi(Rational(2 * k + 1, 2 * n + 2), precision_for(0))));
    }
    slope_ = 2 * n * n * slope_;
}

long BoundedPolynomial::precision_for(long bits) const {
    return bits + 3 * polynomial_.degree() / 2 + 64;
}

Ball BoundedPolynomial::at(const RealZero& point, long bits) const {
    TimeLimit::poll();
    const Ball value = evaluate(polynomial_, Ball(point.low(), precision_for(bits)));
    const Ball change = slope_ * Ball(point.high() - point.low(), 64);
    return hull(value - change, value + change);
}

Ball enclose_minimum(std::vector<Candidate>& candidates, long bits) {
    std::vector<Ball> values;
    for (Candidate& candidate : candidates) {
        candidate.point.refine(bits);
        values.push_back(candidate.value(candidate.point, bits));
    }
    const auto is_lower = [](const Ball& a, const Ball& b) {
        return a.is_finite() && (!b.is_finite() || midpoint(a) < midpoint(b));
    };
    const Ball lowest = *std::ranges::min_element(values, is_lower);
    Ball result = lowest;
    std::vector<Candidate> kept;
    for (std::size_t k = 0; k < values.size(); ++k) {
        if ((values[k] - lowest).is_positive()) continue;
        result = hull(result, values[k]);
        kept.push_back(std::move(candidates[k]));
    }
    candidates = std::move(kept);
    return result;
}

}  // namespace ttr::method
