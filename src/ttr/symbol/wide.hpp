#pragma once

#include <cstddef>

namespace ttr::symbol::elementary {

/// The functions of elementary.hpp for one instruction set, on `count` points.
struct Wide {
    void (*sqrt)(std::size_t count, const double* x, double* root);
    void (*exp)(std::size_t count, const double* x, double* power);
    void (*log)(std::size_t count, const double* x, double* logarithm);
    void (*pow)(std::size_t count, const double* x, double exponent, double* power);
    void (*sin_cos)(std::size_t count, const double* x, double* sine, double* cosine);
    /// Only for |x| < 709.
    void (*sinh_cosh)(std::size_t count, const double* x, double* sine, double* cosine);
    void (*atan2)(std::size_t count, const double* y, const double* x, double* angle);
};

extern const Wide avx2;
extern const Wide avx512;

}  // namespace ttr::symbol::elementary
