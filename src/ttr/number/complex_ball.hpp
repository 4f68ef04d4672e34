#pragma once

#include <complex>
#include <concepts>

#include "ttr/number/ball.hpp"

namespace ttr {

/// A rectangle that is certain to contain a complex value. As with Ball, an operation runs at the larger precision of
/// its operands. Functions take the principal branch, and give a ball that is not finite where they have no value.
class ComplexBall {
public:
    static constexpr long least_precision = 64;

    ComplexBall() noexcept { acb_init(&value_); }
    ComplexBall(const Ball& real, const Ball& imag = Ball());
    /// Exactly this value. As a template, it does not take {0, 1} for a value and a precision.
    template <std::same_as<std::complex<double>> Complex>
    ComplexBall(Complex value, long precision = least_precision) : ComplexBall(zero(precision)) {
        acb_set_d_d(&value_, value.real(), value.imag());
    }
    ComplexBall(const ComplexBall& other) : ComplexBall() {
        acb_set(&value_, &other.value_);
        precision_ = other.precision_;
    }
    ComplexBall(ComplexBall&& other) noexcept : ComplexBall() { swap(other); }
    ComplexBall& operator=(ComplexBall other) noexcept {
        swap(other);
        return *this;
    }
    ~ComplexBall() { acb_clear(&value_); }

    /// Zero, to be overwritten by a result of the given precision.
    static ComplexBall zero(long precision);
    /// The whole plane.
    static ComplexBall undefined(long precision);

    [[nodiscard]] long precision() const { return precision_; }
    /// The same value, rounded if the precision is lower.
    [[nodiscard]] ComplexBall with_precision(long precision) const;
    [[nodiscard]] Ball real() const;
    [[nodiscard]] Ball imag() const;
    /// The nearest to the midpoint.
    [[nodiscard]] std::complex<double> to_complex() const;

    [[nodiscard]] bool is_finite() const { return acb_is_finite(&value_) != 0; }
    /// These three are true only if that is certain.
    [[nodiscard]] bool is_zero() const { return acb_is_zero(&value_) != 0; }
    [[nodiscard]] bool is_real() const { return acb_is_real(&value_) != 0; }
    [[nodiscard]] bool is_integer() const { return acb_is_int(&value_) != 0; }
    /// Whether it meets (-infinity, 0], the cut of log, of powers and of besselk.
    [[nodiscard]] bool touches_cut() const;

    /// Integers with 2^log2_lower <= |z| <= 2^log2_upper throughout the ball, and radius <= 2^log2_radius. They are
    /// doubles so that they can be infinite.
    [[nodiscard]] double log2_lower() const;
    [[nodiscard]] double log2_upper() const;
    [[nodiscard]] double log2_radius() const;

    /// Adds to the radius of each part.
    void widen(const Ball& error);

    friend ComplexBall operator+(const ComplexBall& a, const ComplexBall& b);
    friend ComplexBall operator-(const ComplexBall& a, const ComplexBall& b);
    friend ComplexBall operator-(ComplexBall a);
    friend ComplexBall operator*(const ComplexBall& a, const ComplexBall& b);
    friend ComplexBall operator/(const ComplexBall& a, const ComplexBall& b);

    [[nodiscard]] const acb_struct* raw() const { return &value_; }
    acb_struct* raw() { return &value_; }

private:
    void swap(ComplexBall& other) noexcept {
        acb_swap(&value_, &other.value_);
        std::swap(precision_, other.precision_);
    }

    acb_struct value_{};
    long precision_ = least_precision;
};

Ball abs(const ComplexBall& z);
ComplexBall conj(ComplexBall z);
ComplexBall sqrt(const ComplexBall& z);
ComplexBall exp(const ComplexBall& z);
ComplexBall log(const ComplexBall& z);
ComplexBall pow(const ComplexBall& base, const ComplexBall& exponent);
ComplexBall sin(const ComplexBall& z);
ComplexBall cos(const ComplexBall& z);
ComplexBall tan(const ComplexBall& z);
ComplexBall cot(const ComplexBall& z);
ComplexBall sinh(const ComplexBall& z);
ComplexBall cosh(const ComplexBall& z);
ComplexBall tanh(const ComplexBall& z);
ComplexBall coth(const ComplexBall& z);
ComplexBall atan(const ComplexBall& z);
ComplexBall erf(const ComplexBall& z);
ComplexBall erfc(const ComplexBall& z);
ComplexBall gamma(const ComplexBall& z);
ComplexBall besseli(const ComplexBall& order, const ComplexBall& z);
ComplexBall besselj(const ComplexBall& order, const ComplexBall& z);
ComplexBall besselk(const ComplexBall& order, const ComplexBall& z);

/// exp(2 pi i turn).
ComplexBall root_of_unity(const Rational& turn, long precision);
/// Exact.
Ball power_of_two(long exponent);

}  // namespace ttr
