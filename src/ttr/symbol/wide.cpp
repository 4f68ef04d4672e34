// Compiled once for each instruction set. It must use no inline function or template that other files use too:
// the linker could give them this copy, and an older processor would stop at it.
#include "ttr/symbol/wide.hpp"

#include <immintrin.h>
#include <sleef.h>

#include <cstring>

// SLEEF's functions with an error of at most one ulp.
#ifdef __AVX512F__
#define TTR_SET avx512
#define TTR_VECTOR __m512d
#define TTR_SLEEF(name) Sleef_##name##d8_u10avx512f
#define TTR_SQRT(x) _mm512_maskz_sqrt_pd(0xff, x)  // The plain form draws a false warning from GCC 12.
#else
#define TTR_SET avx2
#define TTR_VECTOR __m256d
#define TTR_SLEEF(name) Sleef_##name##d4_u10avx2
#define TTR_SQRT(x) _mm256_sqrt_pd(x)
#endif

namespace ttr::symbol::elementary {
namespace {

using Vector = TTR_VECTOR;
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

void pow(std::size_t count, const double* x, double exponent, double* power) {
    for_each_vector(count, [=](Lanes at) { at.store(power, TTR_SLEEF(pow)(at.load(x), Vector{} + exponent)); });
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
