#pragma once

#include "ttr/certified/certified.hpp"
#include "ttr/number/series.hpp"

namespace ttr::certified {

/// A function of zeta is analytic for |zeta| <= radius, and at most 2^(log2_bound + slack) there.
struct Disk {
    Rational radius;
    /// Of the symbol.
    long log2_bound = 0;
    long slack = 0;
};

/// L points on a circle so far inside the disk that (its radius/the disk's)^L = 2^-(depth + slack). They are
/// radius exp(-2 pi i k/L), in the order of k.
class Circle {
public:
    /// Throws TooExpensive.
    Circle(long steps, Disk disk, long depth);

    [[nodiscard]] long size() const { return count_; }
    [[nodiscard]] long precision() const { return precision_; }
    [[nodiscard]] ComplexBall point(long k, long precision) const;
    /// Whether a value of the function is too wide for the last coefficient.
    [[nodiscard]] bool is_too_wide(const ComplexBall& value) const;

    /// A polynomial at every point.
    [[nodiscard]] Balls values_of(const Series& polynomial) const;
    /// How many values are needed. Of a function with real coefficients, the others are their conjugates.
    [[nodiscard]] long distinct(bool is_real) const { return is_real ? count_ / 2 + 1 : count_; }
    /// The Taylor coefficients 0..steps of the function with those values.
    [[nodiscard]] Balls coefficients(Balls values, bool is_real) const;

private:
    [[nodiscard]] Ball radius(long precision) const;

    long steps_;
    Disk disk_;
    long depth_;
    int log2_count_;
    long count_;
    /// The bits of a value, below the bound, that reach the last coefficient.
    long needed_;
    long precision_;
};

}  // namespace ttr::certified
