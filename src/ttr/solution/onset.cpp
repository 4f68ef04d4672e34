#include "ttr/solution/onset.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace ttr::solution {
namespace {

constexpr double infinity = std::numeric_limits<double>::infinity();

double log2_size(const ComplexBall& value) {
    return std::isfinite(value.log2_lower()) ? log(abs(value)).to_double() * std::numbers::log2e : -infinity;
}

Response::Value onset_at(const Transfer& transfer, const Source& data, const Rational& time, long bits) {
    std::array<ComplexBall, 3> values;
    std::array<double, 3> jumps{};
    for (std::size_t k = 0; k < values.size(); ++k) {
        const ComplexBall jump = data.beside(time, 1, bits << k) - data.beside(time, -1, bits << k);
        jumps[k] = log2_size(jump);
        values[k] = transfer.far_value(bits << k) * jump;
    }
    if (!std::ranges::all_of(values, &ComplexBall::is_finite)) return {0, infinity};
    Response::Value result = limit_of(values);
    if (result.value == 0.0 || std::isinf(result.value.real())) return result;
    result.value *= std::tgamma(1 + (jumps[1] - jumps[2]) / static_cast<double>(2 * bits));
    return result;
}

}  // namespace

Response::Value limit_of(const std::array<ComplexBall, 3>& values) {
    const double first = log2_size(values[0]);
    const double second = log2_size(values[1]);
    const double third = log2_size(values[2]);
    if (third == -infinity) return {0, std::exp2(values[2].log2_upper())};
    // A power squares the value from one to the next, and a logarithm doubles it.
    constexpr double least_change = 0.5;
    if (third < second - least_change && second < first - least_change) {
        // The second is 0 if the values fall as 1/log s, whose reciprocals grow in step with the bits.
        const ComplexBall one(1);
        const ComplexBall bend = one / values[2] - ComplexBall(3) / values[1] + ComplexBall(2) / values[0];
        return {0, std::exp2(std::min(2 * third - second, bend.log2_upper() + 2 * third + 2))};
    }
    if (third > second + least_change && second > first + least_change) {
        return {infinity, 0, (values[2] / abs(values[2])).to_complex()};
    }
    const double late = std::abs((values[2] - values[1]).to_complex());
    const double early = std::abs((values[1] - values[0]).to_complex());
    const Complex value = values[2].to_complex();
    if (late < early / 2) return {value, 8 * late * late / early};
    return {value, late < 1e-13 * std::abs(value) ? late : infinity};
}

Response::Value onset(const Transfer& transfer, const Source& data, const Rational& time) {
    if (data.is_exact()) return onset_at(transfer, data, time, 128);
    // Far out, a callable overflows, and may then return anything. So each limit must bear out the one before.
    Response::Value best{0, infinity};
    for (long bits = 4; bits <= 128; bits *= 2) {
        const Response::Value next = onset_at(transfer, data, time, bits);
        const bool agrees = next.value == best.value ||
                            std::abs(next.value - best.value) <= 4 * best.doubt + 1e-14 * std::abs(best.value);
        if (std::isfinite(next.doubt) && (bits <= 16 || agrees)) best = next;
    }
    return best;
}

}  // namespace ttr::solution
