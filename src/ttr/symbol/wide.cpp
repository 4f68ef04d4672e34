// Compiled once for each instruction set. It must use no inline function or template that other files use too:
// the linker could give them this copy, and an older processor would stop at it.
#include "ttr/symbol/wide.hpp"

#include <immintrin.h>
#include <sleef.h>

#include <array>
#include <cstdint>
#include <cstring>

// SLEEF's functions with an error of at most one ulp.
#ifdef __AVX512F__
#define TTR_SET avx512
#define TTR_VECTOR __m512d
#define TTR_SLEEF(name) Sleef_##name##d8_u10avx512f
#define TTR_SQRT(x) _mm512_maskz_sqrt_pd(0xff, x)  // The plain form draws a false warning from GCC 12.
#define TTR_FMA _mm512_fmadd_pd
#define TTR_ALL_BELOW(x, y) (_mm512_cmp_pd_mask(x, y, _CMP_LT_OQ) == 0xff)
#else
#define TTR_SET avx2
#define TTR_VECTOR __m256d
#define TTR_SLEEF(name) Sleef_##name##d4_u10avx2
#define TTR_SQRT(x) _mm256_sqrt_pd(x)
#define TTR_FMA _mm256_fmadd_pd
#define TTR_ALL_BELOW(x, y) (_mm256_movemask_pd(_mm256_cmp_pd(x, y, _CMP_LT_OQ)) == 0xf)
#endif

namespace ttr::symbol::elementary {
namespace {

using Vector = TTR_VECTOR;
using Bits [[gnu::vector_size(sizeof(Vector))]] = std::uint64_t;
constexpr std::size_t width = sizeof(Vector) / sizeof(double);

/// The part of each array that one vector holds.
struct Lanes {
    std::size_t first;
    std::size_t count;

    /// Spare lanes hold 1, where every function is quick.
    [[nodiscard]] Vector load(const double* array) const {
        Vector vector = Vector{} + 1;
        std::memcpy(&vector, array + first, count * sizeof(double));
        return vector;
    }
    void store(double* array, Vector vector) const { std::memcpy(array + first, &vector, count * sizeof(double)); }
};

template <class Body>
[[gnu::flatten]] void for_each_vector(std::size_t count, const Body& body) {
    std::size_t first = 0;
    for (; first + width <= count; first += width) body(Lanes{first, width});
    if (first < count) body(Lanes{first, count - first});
}

/// Calls finish(lanes, begin(lanes)) in two loops. The processor cannot overlap one long chain of steps with the next.
template <class Begin, class Finish>
[[gnu::flatten]] void in_two_steps(std::size_t count, const Begin& begin, const Finish& finish) {
    constexpr std::size_t run = 64;
    std::array<decltype(begin(Lanes{})), run / width> begun;
    for (std::size_t first = 0; first < count; first += run) {
        const std::size_t size = count - first < run ? count - first : run;
        for_each_vector(size, [&](Lanes at) { begun[at.first / width] = begin(Lanes{first + at.first, at.count}); });
        for_each_vector(size, [&](Lanes at) { finish(Lanes{first + at.first, at.count}, begun[at.first / width]); });
    }
}

Vector root(Vector x) {
    return TTR_SQRT(x);
}

template <auto function>
void unary(std::size_t count, const double* x, double* value) {
    for_each_vector(count, [=](Lanes at) { at.store(value, function(at.load(x))); });
}

Bits bits_of(Vector x) {
    return reinterpret_cast<Bits>(x);
}

Vector from_bits(Bits bits) {
    return reinterpret_cast<Vector>(bits);
}

Vector size_of(Vector x) {
    return from_bits(bits_of(x) << 1U >> 1U);
}

/// A sum with this is rounded to a whole number, which stands in its last bits.
constexpr Vector rounder = Vector{} + 0x1.8p52;

/// A number to about twice the precision of a double.
struct Pair {
    Vector head;
    Vector tail;
};

/// Exact if |a| >= |b|, or a = 0.
Pair sum_of(Vector a, Vector b) {
    const Vector head = a + b;
    return {head, (a - head) + b};
}

Pair quotient(Vector above, Pair below) {
    const Vector inverse = 1 / below.head;
    const Vector head = above * inverse;
    return {head, (TTR_FMA(-head, below.head, above) - head * below.tail) * inverse};
}

/// For |x| <= 1/4, by Taylor's series: atan x for the sign -1, and atanh x for 1.
Pair arc(Pair x, double sign) {
    constexpr int last_power = 27;
    const auto [u, lost] = x;
    const Vector square = sign * u * u;
    const Vector fourth = square * square;
    // Two sums of every other term, which the processor overlaps.
    Vector odd{};
    Vector even{};
#pragma GCC unroll 8
    for (int power = last_power; power >= 3; power -= 4) {
        odd = TTR_FMA(odd, fourth, Vector{} + 1.0 / power);
        even = TTR_FMA(even, fourth, Vector{} + 1.0 / (power + 2));
    }
    return {u, TTR_FMA(u * square, TTR_FMA(even, square, odd), TTR_FMA(lost, square, lost))};
}

/// Whether products and quotients of two such sizes are far from overflow and underflow.
bool are_moderate(Vector x) {
    return TTR_ALL_BELOW(Vector{} + 0x1p-500, x) && TTR_ALL_BELOW(x, Vector{} + 0x1p500);
}

constexpr unsigned fraction_bits = 52;

/// 2^k exp(rest), with k in the place of a double's exponent.
struct Power {
    Bits k;
    Vector rest;
};

/// For |a| <= 2 and a moderate x, to two ulps. With x = 2^e m, and a e = k + f for a whole k, the power is
/// 2^k exp(f log 2 + a log m). Both terms are small, so they need none of the extra precision that makes pow slow.
Power small_power(Vector x, Vector a) {
    const Vector one = Vector{} + 1;
    const Vector log_two = 0x1.62e42fefa39efp-1 * one;
    const Vector least_m = 0x1.6a09e667f3bcdp-1 * one;
    const Bits e = ((bits_of(x) + bits_of(one) - bits_of(least_m)) >> fraction_bits) - 1023;
    const Vector m = from_bits(bits_of(x) - (e << fraction_bits));
    const Vector e_as_double = from_bits(bits_of(rounder) + e) - rounder;
    const Vector rounded_k = TTR_FMA(a, e_as_double, rounder);
    const Vector f = TTR_FMA(a, e_as_double, rounder - rounded_k);
    const Pair half_log = arc(quotient(m - 1, sum_of(2 * one, m - 1)), 1);
    return {bits_of(rounded_k) << fraction_bits, TTR_FMA(f, log_two, 2 * a * (half_log.head + half_log.tail))};
}

void pow(std::size_t count, const double* x, double exponent, double* power) {
    const bool is_small = exponent >= -2 && exponent <= 2;
    const Vector a = Vector{} + exponent;
    in_two_steps(
        count, [=](Lanes at) { return is_small ? small_power(at.load(x), a) : Power{}; },
        [=](Lanes at, const Power& parts) {
            const Vector base = at.load(x);
            const bool is_plain = is_small && are_moderate(base);
            at.store(power,
                     is_plain ? from_bits(bits_of(TTR_SLEEF(exp)(parts.rest)) + parts.k) : TTR_SLEEF(pow)(base, a));
        });
}

void sin_cos(std::size_t count, const double* x, double* sine, double* cosine) {
    for_each_vector(count, [=](Lanes at) {
        const auto both = TTR_SLEEF(sincos)(at.load(x));
        at.store(sine, both.x);
        at.store(cosine, both.y);
    });
}

void sinh_cosh(std::size_t count, const double* x, double* sine, double* cosine) {
    for_each_vector(count, [=](Lanes at) {
        const Vector angle = at.load(x);
        at.store(sine, TTR_SLEEF(sinh)(angle));
        at.store(cosine, TTR_SLEEF(cosh)(angle));
    });
}

/// start + atan(slope), where the slope is at most 1/4 in size.
struct Angle {
    Pair start;
    Pair slope;
};

/// The argument of x + i|y|, for parts of moderate size. In the first octant it is atan c + atan((y - c x)/(x + c y)),
/// where c = 0, 1/2 or 1 makes that numerator exact.
Angle argument(Vector y, Vector x) {
    const Vector zero{};
    const Vector one = zero + 1;
    const auto is_steep = size_of(y) > size_of(x);
    const Vector less = is_steep ? size_of(x) : size_of(y);
    const Vector more = is_steep ? size_of(y) : size_of(x);
    const Vector half = less > 0.25 * more ? one : zero;
    const auto is_diagonal = less > 0.75 * more;
    const Vector c = is_diagonal ? one : 0.5 * half;
    // Each head has 40 bits after the point, so sums of them are exact.
    const Pair eighth_turn{0x1.921fb54442p-1 * one, 0x1.a308d313198a3p-42 * one};
    const Pair of_half{0x1.dac670561cp-2 * one, -0x1.2c25d480ddd0ap-44 * one};
    const Vector eighths = is_steep ? 2 * one : (x < 0 ? 4 * one : zero);
    const Vector sign = (is_steep ^ (x < 0)) ? -one : one;
    const Vector head = eighths * eighth_turn.head + sign * (is_diagonal ? eighth_turn.head : half * of_half.head);
    const Vector tail = eighths * eighth_turn.tail + sign * (is_diagonal ? eighth_turn.tail : half * of_half.tail);
    return {{head, tail}, quotient(sign * (less - c * more), sum_of(more, c * less))};
}

/// At least as accurate as SLEEF's, in about half of its time.
void atan2(std::size_t count, const double* y, const double* x, double* angle) {
    in_two_steps(
        count, [=](Lanes at) { return argument(at.load(y), at.load(x)); },
        [=](Lanes at, const Angle& parts) {
            const Vector imag = at.load(y);
            const Vector real = at.load(x);
            if (!are_moderate(size_of(imag)) || !are_moderate(size_of(real)))
                return at.store(angle, TTR_SLEEF(atan2)(imag, real));
            const Pair rest = arc(parts.slope, -1);
            const Pair bulk = sum_of(parts.start.head, rest.head);
            const Vector size = bulk.head + (bulk.tail + (parts.start.tail + rest.tail));
            at.store(angle, imag < 0 ? -size : size);
        });
}

}  // namespace

const Wide TTR_SET{unary<root>, unary<TTR_SLEEF(exp)>, unary<TTR_SLEEF(log)>, pow, sin_cos, sinh_cosh, atan2};

}  // namespace ttr::symbol::elementary
