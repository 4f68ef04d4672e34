// Compiled once for each instruction set. It must use no inline function or template that other files use too:
// the linker could give them this copy, and an older processor would stop at it.
#include "ttr/symbol/wide.hpp"

#include <immintrin.h>
#include <sleef.h>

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

/// For |a| <= 2 and 2^-500 < x < 2^500, to two ulps. With x = 2^e m, and a e = k + f for a whole k, the power is
/// 2^k exp(f log 2 + a log m). Both terms are small, so they need none of the extra precision that makes pow slow.
Vector small_power(Vector x, Vector a) {
    constexpr unsigned fraction_bits = 52;
    const Vector one = Vector{} + 1;
    const Vector log_two = 0x1.62e42fefa39efp-1 * one;
    const Vector least_m = 0x1.6a09e667f3bcdp-1 * one;
    // A sum with this is rounded to a whole number, which stands in its last bits.
    const Vector rounder = 0x1.8p52 * one;
    const Bits e = ((bits_of(x) + bits_of(one) - bits_of(least_m)) >> fraction_bits) - 1023;
    const Vector m = from_bits(bits_of(x) - (e << fraction_bits));
    const Vector e_as_double = from_bits(bits_of(rounder) + e) - rounder;
    const Vector rounded_k = TTR_FMA(a, e_as_double, rounder);
    const Vector f = TTR_FMA(a, e_as_double, rounder - rounded_k);
    const Vector rest = TTR_SLEEF(exp)(TTR_FMA(f, log_two, a * TTR_SLEEF(log)(m)));
    return from_bits(bits_of(rest) + (bits_of(rounded_k) << fraction_bits));
}

void pow(std::size_t count, const double* x, double exponent, double* power) {
    const bool is_small = exponent >= -2 && exponent <= 2;
    const Vector a = Vector{} + exponent;
    for_each_vector(count, [=](Lanes at) {
        const Vector base = at.load(x);
        const bool is_plain =
            is_small && TTR_ALL_BELOW(Vector{} + 0x1p-500, base) && TTR_ALL_BELOW(base, Vector{} + 0x1p500);
        at.store(power, is_plain ? small_power(base, a) : TTR_SLEEF(pow)(base, a));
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

void atan2(std::size_t count, const double* y, const double* x, double* angle) {
    for_each_vector(count, [=](Lanes at) { at.store(angle, TTR_SLEEF(atan2)(at.load(y), at.load(x))); });
}

}  // namespace

const Wide TTR_SET{unary<root>, unary<TTR_SLEEF(exp)>, unary<TTR_SLEEF(log)>, pow, sin_cos, sinh_cosh, atan2};

}  // namespace ttr::symbol::elementary
