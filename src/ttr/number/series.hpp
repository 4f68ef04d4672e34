#pragma once

#include <span>
#include <vector>

#include "ttr/number/complex_ball.hpp"

namespace ttr {

/// The first `length` terms of a power series, in balls. Operands have the same length and precision. Terms past the
/// degree are exactly zero, and cost nothing. An operation that is too large throws TooExpensive.
class Series {
public:
    /// From the constant term up.
    Series(std::span<const ComplexBall> coefficients, long length, long precision);
    Series(const Series& other) : Series({}, other.length_, other.precision_) { acb_poly_set(&value_, &other.value_); }
    Series(Series&& other) noexcept : length_(other.length_), precision_(other.precision_) {
        acb_poly_init(&value_);
        acb_poly_swap(&value_, &other.value_);
    }
    Series& operator=(Series other) noexcept {
        acb_poly_swap(&value_, &other.value_);
        length_ = other.length_;
        precision_ = other.precision_;
        return *this;
    }
    ~Series() { acb_poly_clear(&value_); }

    /// Both have the length and precision of this series.
    [[nodiscard]] Series zero() const { return {{}, length_, precision_}; }
    [[nodiscard]] Series constant(const ComplexBall& value) const { return {{&value, 1}, length_, precision_}; }

    [[nodiscard]] long length() const { return length_; }
    [[nodiscard]] long precision() const { return precision_; }
    /// -1 for zero.
    [[nodiscard]] long degree() const { return acb_poly_degree(&value_); }
    [[nodiscard]] ComplexBall operator[](long power) const;
    [[nodiscard]] std::vector<ComplexBall> coefficients() const;
    [[nodiscard]] Series with_precision(long precision) const;
    /// The value of the polynomial that these terms form.
    [[nodiscard]] ComplexBall operator()(const ComplexBall& point) const;

    friend Series operator+(const Series& a, const Series& b);
    friend Series operator-(const Series& a, const Series& b);
    friend Series operator-(Series a);
    friend Series operator*(const Series& a, const Series& b);
    friend Series operator*(const ComplexBall& a, const Series& b) { return b.constant(a) * b; }
    friend Series operator/(const Series& a, const Series& b);

    [[nodiscard]] const acb_poly_struct* raw() const { return &value_; }
    acb_poly_struct* raw() { return &value_; }

private:
    acb_poly_struct value_{};
    long length_;
    long precision_;
};

/// Its last term is unknown, and left zero. The integral does not read it.
Series derivative(const Series& series);
/// With a constant term of zero.
Series integral(const Series& series);
Series exp(const Series& series);
Series log(const Series& series);
Series pow(const Series& base, const ComplexBall& exponent);
Series gamma(const Series& series);
/// The real part of each coefficient.
Series real_part(Series series);
bool is_real(const Series& series);

/// The polynomial's values at exp(-2 pi i k/L), for k = 0..L-1 and L = 2^log2_count.
std::vector<ComplexBall> fourier_transform(const Series& series, int log2_count);

/// Whether this many balls of this precision stay within the memory that one series may take.
bool series_fits(long length, long precision);

}  // namespace ttr
