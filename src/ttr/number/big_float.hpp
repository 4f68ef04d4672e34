#pragma once

#include <boost/multiprecision/cpp_bin_float.hpp>
#include <cstdint>
#include <vector>

#include "ttr/number/ball.hpp"

namespace ttr {

/// Boost's own floating point, which shares no code with FLINT or GMP. The precision is fixed because Boost's variable
/// precision is global to the process. This header is slow to compile: include it in few files.
template <unsigned Bits>
using BigFloat =
    boost::multiprecision::number<boost::multiprecision::cpp_bin_float<Bits, boost::multiprecision::digit_base_2>,
                                  boost::multiprecision::et_off>;

template <class Float>
Float to_big_float(const Rational& value) {
    if (const auto small = value.to_long()) return Float(*small);
    const auto convert = [](const Rational& integer) {
        return Float(boost::multiprecision::cpp_int(integer.to_string()));
    };
    return convert(value.numerator()) / convert(value.denominator());
}

/// The exact value; not finite if the float is not.
template <class Float>
Ball to_ball(const Float& value) {
    constexpr int chunk_bits = 32;
    Ball result = Ball::zero(std::numeric_limits<Float>::digits + chunk_bits);
    if (!isfinite(value)) return result / Ball(0);
    if (value == 0) return result;
    std::vector<std::uint32_t> chunks;
    export_bits(boost::multiprecision::cpp_int(value.backend().bits()), std::back_inserter(chunks), chunk_bits);
    for (const std::uint32_t chunk : chunks) {
        arb_mul_2exp_si(result.raw(), result.raw(), chunk_bits);
        result += Ball(chunk);
    }
    arb_mul_2exp_si(result.raw(), result.raw(), value.backend().exponent() + 1 - std::numeric_limits<Float>::digits);
    return value < 0 ? -result : result;
}

}  // namespace ttr
