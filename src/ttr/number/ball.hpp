#pragma once

#include <optional>
#include <string>

#include "ttr/number/rational.hpp"

namespace ttr {

/// A real interval that is certain to contain a value. It carries its working precision, and an operation runs at the
/// larger precision of its operands. An integer has none, and arithmetic among integers is exact.
class Ball {
public:
    Ball() noexcept { arb_init(&value_); }
    Ball(long integer) : Ball() { arb_set_si(&value_, integer); }
    /// It would truncate.
    template <std::floating_point Float>
    Ball(Float) = delete;
    Ball(const Rational& value, long precision);
    Ball(const Ball& other) : Ball() {
        arb_set(&value_, &other.value_);
        precision_ = other.precision_;
    }
    Ball(Ball&& other) noexcept : Ball() { swap(other); }
    Ball& operator=(Ball other) noexcept {
        swap(other);
        return *this;
    }
    ~Ball() { arb_clear(&value_); }

    static Ball pi(long precision);
    /// Zero, to be overwritten by a result of the given precision.
    static Ball zero(long precision);

    /// In bits.
    [[nodiscard]] long precision() const { return precision_; }
    [[nodiscard]] bool is_finite() const { return arb_is_finite(&value_) != 0; }
    /// Empty if the ball does not decide it.
    [[nodiscard]] std::optional<int> sign() const;
    [[nodiscard]] bool is_positive() const { return sign() == 1; }
    [[nodiscard]] bool is_negative() const { return sign() == -1; }
    [[nodiscard]] long accurate_bits() const { return arb_rel_accuracy_bits(&value_); }
    [[nodiscard]] bool may_be_integer() const { return !is_finite() || arb_contains_int(&value_) != 0; }
    /// Empty unless the ball holds exactly one.
    [[nodiscard]] std::optional<Rational> only_integer() const;
    /// The double nearest to the midpoint.
    [[nodiscard]] double to_double() const;
    /// At most this many significant digits, all of them certain up to one unit in the last.
    [[nodiscard]] std::string to_string(long digits) const;

    Ball& operator+=(const Ball& other);
    Ball& operator-=(const Ball& other);
    friend Ball operator+(Ball a, const Ball& b) { return std::move(a += b); }
    friend Ball operator-(Ball a, const Ball& b) { return std::move(a -= b); }
    friend Ball operator-(Ball a);
    friend Ball operator*(const Ball& a, const Ball& b);
    friend Ball operator/(const Ball& a, const Ball& b);

    [[nodiscard]] const arb_struct* raw() const { return &value_; }
    arb_struct* raw() { return &value_; }

private:
    void swap(Ball& other) noexcept {
        arb_swap(&value_, &other.value_);
        std::swap(precision_, other.precision_);
    }

    arb_struct value_{};
    long precision_ = 0;
};

Ball abs(const Ball& value);
Ball sqrt(const Ball& value);
Ball exp(const Ball& value);
Ball log(const Ball& value);
Ball sin(const Ball& value);
Ball cos(const Ball& value);
/// sin(value)/value, and 1 at zero.
Ball sinc(const Ball& value);
Ball pow(const Ball& base, const Ball& exponent);
Ball cos_pi(const Rational& turn, long precision);
Ball sin_pi(const Rational& turn, long precision);
/// The smallest ball that contains both.
Ball hull(const Ball& a, const Ball& b);

/// Whether |a - b| <= 2^-bits max(1, |a|) is certain. Unlike overlap, a wide or infinite ball never agrees.
bool agree(const Ball& a, const Ball& b, long bits);

/// The precision that holds this many decimal digits.
long bits_for_digits(long digits);

}  // namespace ttr
