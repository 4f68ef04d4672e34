#pragma once

#include <cstddef>
#include <span>
#include <vector>

#include "ttr/certified/certified.hpp"
#include "ttr/cq/cq.hpp"

/// The distance of doubles from certified values. A NaN is infinitely far from everything.
namespace ttr::audit {

using certified::Balls;
using cq::Complex;

/// An upper bound on |computed - exact|, so that a wide ball never passes for agreement.
double distance(Complex computed, const ComplexBall& exact);

/// The gap between |value| and the next double.
double ulp(double value);

/// max|x_j| and sum|x_j|, from which the runner's two measures are made.
double largest_size(const Balls& values);
double total_size(const Balls& values);

/// error/scale. No error is 0 on any scale, and any other is infinite on the scale 0.
double relative(double error, double scale);

/// -log10 of a relative error, kept between 0 and 17, the most that a double can show.
double correct_digits(double relative_error);

struct Errors {
    double max = 0;
    double mean = 0;
    /// The index of the first largest error.
    std::size_t worst = 0;
};

Errors summarize(std::span<const double> errors);

/// Of |computed[j] - exact[j]|/scale. Both lists have the same length.
Errors measure(std::span<const Complex> computed, const Balls& exact, double scale);

/// `imag` may be empty.
std::vector<Complex> joined(std::span<const double> real, std::span<const double> imag);

}  // namespace ttr::audit
