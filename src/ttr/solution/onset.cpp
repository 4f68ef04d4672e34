#include "ttr/solution/onset.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <optional>
#include <vector>
#include "ttr/doubles.hpp"

namespace ttr::solution {
namespace {

double log2_size(const ComplexBall& value) {
    return std::isfinite(value.log2_lower()) ? log(abs(value)).to_double() * std::numbers::log2e : -infinity;
}

/// The mu with |K(s)| ~ s^mu from s = 2^bits to its square.
double growth_at(const Transfer& transfer, long bits) {
    return (transfer.far_value(2 * bits).log2_upper() - transfer.far_value(bits).log2_upper()) /
           static_cast<double>(bits);
}

/// g(t + side 2^-bits), less the polynomial through values before t that lie twice, four times, ... as far. Under s^mu
/// the derivatives up to the order mu count, and those that go on from the left are no jump.
ComplexBall data_jump(const Onset& onset, long bits, long side = 1) {
    ComplexBall jump = onset.data->beside(onset.time, side, bits);
    if (onset.time.is_zero()) return jump;
    const double growth = onset.data->is_exact() ? growth_at(*onset.transfer, least_far_bits) : 0;
    const long points = growth > 0 ? std::lround(std::min(growth, 8.0) + 0.75) : 1;
    for (long j = 1; j <= points; ++j) {
        Rational weight = 1;
        for (long k = 1; k <= points; ++k) {
            if (k != j) weight *= Rational(side + (1L << k)) / ((1L << k) - (1L << j));
        }
        jump = jump - ComplexBall(Ball(weight, 4 * bits + 256)) * onset.data->beside(onset.time, -1, bits - j);
    }
    return jump;
}

/// It is 0 if the values, at 2^-b, 2^-2b and 2^-4b, are those of a power.
ComplexBall departure_from_power(const ComplexBall& first, const ComplexBall& second, const ComplexBall& third) {
    return third * first * first / (second * second * second) - ComplexBall(1);
}

/// A pure power shows its limit, however slowly it gets there.
std::optional<Response::Value> limit_of_power(const std::array<ComplexBall, 3>& values) {
    const Ball gap = abs(values[1] / values[0]) - 1;
    // The share of the last value that a constant beside the power could have.
    const double share =
        departure_from_power(values[0], values[1], values[2]).log2_upper() - 2 * ComplexBall(gap).log2_lower();
    if (!gap.is_finite() || !(share < -64)) return std::nullopt;
    if (gap.is_positive()) return Response::Value{infinity, 0, (values[2] / abs(values[2])).to_complex()};
    return Response::Value{0, std::exp2(values[2].log2_upper() + share + 2)};
}

struct Limit {
    Response::Value jump;
    /// Whether a closer look would add nothing.
    bool is_settled = false;
};

Limit limit_at(const Onset& onset, long bits, long side = 1) {
    std::array<ComplexBall, 3> values;
    std::array<ComplexBall, 3> jumps;
    for (std::size_t k = 0; k < values.size(); ++k) {
        jumps[k] = data_jump(onset, bits << k, side);
        values[k] = onset.factor * onset.transfer->far_value(bits << k) * jumps[k];
    }
    if (!std::ranges::all_of(values, &ComplexBall::is_finite)) return {{0, infinity}, true};
    Response::Value result = limit_of(values);
    const bool is_settled = log2_size(jumps[2]) == -infinity || result.doubt <= std::exp2(values[0].log2_upper() - 50);
    if (result.value == 0.0 || std::isinf(result.value.real())) return {result, is_settled};
    result.value *= std::tgamma(1 + (log2_size(jumps[1]) - log2_size(jumps[2])) / static_cast<double>(2 * bits));
    // The data turn if gamma is not real, and how often is not known.
    const ComplexBall turn = jumps[2] / jumps[1];
    result.doubt += std::abs(result.value) * std::min(2.0, 8 * std::abs(std::arg((turn / abs(turn)).to_complex())));
    return {result, is_settled};
}

Response::Value exact_jump(const Onset& onset) {
    // A break that is rounded allows no closer look.
    const bool is_rounded = onset.time.bits() > root_bits / 2;
    const long bits = onset.transfer->far_bits;
    if (is_rounded && 4 * bits > root_bits) return {0, infinity};
    // The runs give the limit from the left, and cannot tell if there is none.
    if (!onset.time.is_zero() && limit_at(onset, bits, -1).jump.value != 0.0) return {0, infinity};
    const Limit limit = limit_at(onset, bits);
    if (limit.is_settled || is_rounded) return limit.jump;
    const Response::Value closer = limit_at(onset, std::max(2048L, bits)).jump;
    return closer.doubt < limit.jump.doubt ? closer : limit.jump;
}

Response::Value single_jump(const Onset& onset) {
    if (onset.data->is_exact()) return exact_jump(onset);
    // Far out, a callable overflows, and may then return anything. So each limit must bear out the one before.
    Response::Value best{0, infinity};
    for (long bits = 4; bits <= 128; bits *= 2) {
        const Response::Value next = limit_at(onset, bits).jump;
        const bool agrees = next.value == best.value ||
                            std::abs(next.value - best.value) <= 4 * best.doubt + 1e-14 * std::abs(best.value);
        if (std::isfinite(next.doubt) && (bits <= 16 || agrees)) best = next;
    }
    return best;
}

/// Infinite terms that may cancel are added before the limit is taken. What the data have beside their leading power
/// gets the wrong Gamma factor, so all of that is in doubt.
Response::Value joint_jump(std::span<const Onset> onsets) {
    constexpr long bits = 64;
    std::array<ComplexBall, 3> sums;
    double log2_doubt = -infinity;
    for (const Onset& onset : onsets) {
        if (!onset.data->is_exact()) return {0, infinity};
        std::array<ComplexBall, 4> jumps;
        for (std::size_t k = 0; k < jumps.size(); ++k) jumps[k] = data_jump(onset, bits << k);
        const ComplexBall ratio = jumps[2] / jumps[3];
        const ComplexBall exponent =
            log(ratio) / log(ComplexBall(power_of_two(4 * bits)).with_precision(ratio.precision()));
        const ComplexBall factor = onset.factor * gamma(ComplexBall(1) + exponent);
        const ComplexBall departure = departure_from_power(jumps[1], jumps[2], jumps[3]);
        for (std::size_t k = 0; k < sums.size(); ++k) {
            const ComplexBall term = factor * onset.transfer->far_value(bits << k) * jumps[k];
            if (!(term * departure).is_finite()) return {0, infinity};
            sums[k] = sums[k] + term;
            if (k == 1) log2_doubt = std::max(log2_doubt, (term * departure).log2_upper() + 8);
        }
    }
    Response::Value limit = limit_of(sums);
    if (std::isinf(limit.value.real())) return sums[1].log2_lower() > log2_doubt ? limit : Response::Value{0, infinity};
    limit.doubt += std::exp2(log2_doubt) + std::exp2(sums[2].log2_radius());
    return limit;
}

}  // namespace

Response::Value limit_of(const std::array<ComplexBall, 3>& values) {
    const double first = log2_size(values[0]);
    const double second = log2_size(values[1]);
    const double third = log2_size(values[2]);
    if (third == -infinity) return {0, std::exp2(values[2].log2_upper())};
    if (const std::optional<Response::Value> limit = limit_of_power(values)) return *limit;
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

Response::Value jump_of(std::span<const Onset> onsets) {
    Response::Value finite;
    Response::Value infinite;
    std::vector<Onset> unbounded;
    bool may_cancel = false;
    for (const Onset& onset : onsets) {
        const Response::Value jump = single_jump(onset);
        finite.doubt += jump.doubt;
        if (!std::isinf(jump.value.real())) {
            finite.value += jump.value;
            continue;
        }
        may_cancel = may_cancel || (jump.direction * std::conj(infinite.direction)).real() < 0;
        if (unbounded.empty()) infinite = jump;
        unbounded.push_back(onset);
    }
    if (may_cancel) infinite = joint_jump(unbounded);
    const double doubt = finite.doubt + infinite.doubt;
    if (!std::isinf(infinite.value.real())) return {finite.value + infinite.value, doubt};
    return {std::isinf(doubt) ? 0 : infinity, doubt};
}

}  // namespace ttr::solution
