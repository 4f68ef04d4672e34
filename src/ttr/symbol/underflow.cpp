#include "ttr/symbol/underflow.hpp"

#include <bit>
#include <cmath>
#include <cstdint>

#include "ttr/cq/simd.hpp"

namespace ttr::symbol {
namespace {

// Binary logarithms.
constexpr double digits = 53;
constexpr double least_normal = -1021;
constexpr double least_double = -1074;
constexpr double overflow = 1024;
/// divide() gives NaN for a larger one over an overflow.
constexpr double largest_lost_numerator = 67;
constexpr double negligible = -950;
constexpr double none = -std::numeric_limits<double>::infinity();

/// The upper half of a double's bits, without the sign. It keeps the order of sizes, and is 0 only for 0.
std::int32_t rough_size(double x) {
    const auto bits = std::bit_cast<std::uint64_t>(x) << 1U;
    return static_cast<std::int32_t>(bits >> 33U) | static_cast<std::int32_t>(bits != 0);
}

/// Infinity and NaN count as the least size that overflows.
double log2_of(std::int32_t size) {
    const std::int32_t biased_exponent = size >> 20;
    return biased_exponent == 0 ? least_double : biased_exponent - 1023;
}

}  // namespace

Extent::Extent(const Values& result, Propagation operation, const Extent& first, const Extent& second) {
    constexpr std::int32_t above_all = std::numeric_limits<std::int32_t>::max();
    const Block<double>& imag = result.is_real ? result.real : result.imag;
    const auto [least, least_nonzero, most] = cq::vectorised([&] {
        std::int32_t low = above_all;
        std::uint32_t low_less_one = above_all - 1;  // A zero wraps around.
        std::int32_t high = 0;
        for (long k = 0; k < result.count; ++k) {
            const std::int32_t size = std::max(rough_size(result.real[k]), rough_size(imag[k]));
            low = std::min(low, size);
            low_less_one = std::min(low_less_one, static_cast<std::uint32_t>(size) - 1);
            high = std::max(high, size);
        }
        return std::array{low, static_cast<std::int32_t>(low_less_one + 1), high};
    });
    has_zero_ = least == 0;
    if (most > 0) {
        least_ = log2_of(least_nonzero);
        most_ = std::max(log2_of(most), least_normal);
    }
    loss_ = std::max(first.inherited_loss(operation, second), new_loss(operation, first, second));
    if (!has_zero_ && least_ > loss_ + digits) loss_ = none;
}

double Extent::doubtful_below() const {
    return loss_ > negligible ? std::exp2(loss_ + digits) : 0;
}

/// Only values below 2^(loss + digits) matter: in the others the loss is less than a rounding error.
double Extent::inherited_loss(Propagation operation, const Extent& second) const {
    const auto times = [](double a, double b) { return a == none || b == none ? none : a + b + 1; };
    const bool has_loss = loss_ != none;
    switch (operation.rule) {
        case Propagation::exact:
            return none;
        case Propagation::sum:
            return std::max(loss_, second.loss_) + 1;
        case Propagation::product:
            return std::max({times(loss_, second.most_), times(most_, second.loss_), times(loss_, second.loss_)});
        case Propagation::quotient:
            if (second.loss_ != none) return infinity;
            return times(loss_, -second.least_);
        case Propagation::power:
            if (has_loss && operation.exponent > 0) return operation.exponent * (loss_ + digits);
            break;
        case Propagation::smooth:
        case Propagation::decaying:
            if (loss_ < -digits) return loss_ + 1;
            break;
        case Propagation::unknown_of_two:
            if (second.loss_ != none) return infinity;
            break;
        case Propagation::singular:
        case Propagation::unknown:
            break;
    }
    if (has_loss) return infinity;
    return none;
}

/// A zero that comes from a zero is exact. One that comes from a division by an overflow may stand for much more than
/// the least double.
double Extent::new_loss(Propagation operation, const Extent& first, const Extent& second) const {
    if (!has_zero_ && least_ >= least_normal) return none;
    const auto lost_if_below = [](double size) {
        if (size < least_normal) return least_double;
        return none;
    };
    const double a = operation.exponent;
    switch (operation.rule) {
        case Propagation::product:
            return lost_if_below(first.least_ + second.least_);
        case Propagation::quotient:
            if (second.most_ >= overflow) return std::min(first.most_, largest_lost_numerator) - overflow;
            return lost_if_below(first.least_ - second.most_);
        case Propagation::power:
            if (a < 0 && first.most_ >= overflow) return std::max(a * overflow, least_double);
            return lost_if_below(a * (a > 0 ? first.least_ : first.most_ + 1));
        case Propagation::decaying:
        case Propagation::unknown:
        case Propagation::unknown_of_two:
            return least_double;
        default:
            return none;
    }
}

}  // namespace ttr::symbol
