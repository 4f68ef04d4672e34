#pragma once

#include <complex>
#include <span>

#include "ttr/cq/blocks.hpp"

/// Arithmetic on a block of values, in place. Each result is right to a few ulps of its modulus, or is not finite.
/// NaN also marks a value that has left the range of doubles on the way, for the caller to compute otherwise.
namespace ttr::symbol {

using cq::Block;

inline bool is_finite(std::complex<double> z) {
    return std::isfinite(z.real()) && std::isfinite(z.imag());
}

struct Values {
    Block<double> real;
    /// Not kept up while `is_real`.
    Block<double> imag;
    long count = 0;
    bool is_real = true;

    [[nodiscard]] std::complex<double> operator[](long k) const { return {real[k], is_real ? 0 : imag[k]}; }
    /// Needs `!is_real`.
    void set(long k, std::complex<double> value) {
        real[k] = value.real();
        imag[k] = value.imag();
    }
    void make_complex();
    void fill(std::complex<double> value);

    /// The part of a block that is in use.
    [[nodiscard]] std::span<double> used(Block<double>& block) const { return std::span(block).first(count); }

    /// Replaces each z by function(z).
    template <class Function>
    void transform(const Function& function) {
        make_complex();
        for (long k = 0; k < count; ++k) set(k, function((*this)[k]));
    }
};

/// A number to twice the precision of a double. The rounding error of an exponent would be multiplied by log|z|.
struct Exponent {
    std::complex<double> head;
    std::complex<double> tail;
};

void negate(Values& z);
void add(Values& z, const Values& other);
void subtract(Values& z, const Values& other);
void multiply(Values& z, const Values& other);
void divide(Values& z, const Values& other);
void invert(Values& z);

void raise(Values& z, const Exponent& exponent);
void raise(Values& z, const Values& exponents);

void take_sqrt(Values& z);
void take_exp(Values& z);
void take_log(Values& z);
void take_abs(Values& z);
/// 1 where the real part is at least 0, and else 0.
void take_step(Values& z);

}  // namespace ttr::symbol
