#include "ttr/symbol/elementary.hpp"

#include <cmath>

#include "ttr/cq/blocks.hpp"
#include "ttr/cq/simd.hpp"
#include "ttr/symbol/wide.hpp"

namespace ttr::symbol::elementary {
namespace {

/// Null where the C library does the work.
const Wide* wide() {
#ifdef TTR_HAS_SLEEF
    if (cq::instruction_set() == cq::InstructionSet::avx512) return &avx512;
    if (cq::instruction_set() == cq::InstructionSet::avx2) return &avx2;
#endif
    return nullptr;
}

}  // namespace

void sqrt(In x, Out root) {
    if (wide() != nullptr) return wide()->sqrt(x.size(), x.data(), root.data());
    for (std::size_t k = 0; k < x.size(); ++k) root[k] = std::sqrt(x[k]);
}

void exp(In x, Out power) {
    if (wide() != nullptr) return wide()->exp(x.size(), x.data(), power.data());
    for (std::size_t k = 0; k < x.size(); ++k) power[k] = std::exp(x[k]);
}

void log(In x, Out logarithm) {
    if (wide() != nullptr) return wide()->log(x.size(), x.data(), logarithm.data());
    for (std::size_t k = 0; k < x.size(); ++k) logarithm[k] = std::log(x[k]);
}

void pow(In x, double exponent, Out power) {
    if (wide() != nullptr) return wide()->pow(x.size(), x.data(), exponent, power.data());
    for (std::size_t k = 0; k < x.size(); ++k) power[k] = std::pow(x[k], exponent);
}

void sin_cos(In x, Out sine, Out cosine) {
    if (wide() != nullptr) return wide()->sin_cos(x.size(), x.data(), sine.data(), cosine.data());
    for (std::size_t k = 0; k < x.size(); ++k) {
        const double angle = x[k];
        sine[k] = std::sin(angle);
        cosine[k] = std::cos(angle);
    }
}

void sinh_cosh(In x, Out sine, Out cosine) {
    if (wide() != nullptr && cq::largest(x) < 709)
        return wide()->sinh_cosh(x.size(), x.data(), sine.data(), cosine.data());
    for (std::size_t k = 0; k < x.size(); ++k) {
        const double angle = x[k];
        sine[k] = std::sinh(angle);
        cosine[k] = std::cosh(angle);
    }
}

void hypot(In x, In y, Out length) {
    cq::for_each_block(0, std::ssize(x), [&](long first, long count) {
        cq::Block<double> squares;
        const Out square(squares.data(), count);
        const long extremes = cq::vectorised([&] {
            long found = 0;
            for (long k = 0; k < count; ++k) {
                square[k] = x[first + k] * x[first + k] + y[first + k] * y[first + k];
                found += cq::is_moderate(square[k]) ? 0 : 1;
            }
            return found;
        });
        if (extremes == 0) return sqrt(square, length.subspan(first, count));
        for (long k = 0; k < count; ++k) {
            length[first + k] =
                cq::is_moderate(square[k]) ? std::sqrt(square[k]) : std::hypot(x[first + k], y[first + k]);
        }
    });
}

void atan2(In y, In x, Out angle) {
    if (wide() != nullptr) return wide()->atan2(x.size(), y.data(), x.data(), angle.data());
    for (std::size_t k = 0; k < x.size(); ++k) angle[k] = std::atan2(y[k], x[k]);
}

}  // namespace ttr::symbol::elementary
