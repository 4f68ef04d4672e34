#pragma once

#include <vector>

#include "ttr/formula/expression.hpp"
#include "ttr/method/method.hpp"

namespace ttr::symbol {

struct Samples {
    std::vector<double> real;
    /// Empty if every sample is real.
    std::vector<double> imag;
    /// A bound on the error of each.
    double error = 0;
};

/// The doubles nearest to n end/steps, for n = 0..steps: a grid of tenths has 0.3 in it, and not 3 times 0.1.
std::vector<double> times_of(long steps, const Rational& end);

/// A formula in the dialect `data` at the exact times n end/steps, within the tolerance times the largest sample.
/// Throws InputError for the first t without a finite value.
Samples sample(const formula::Expression& data, long steps, const Rational& end, double tolerance = 1e-12,
               int threads = 1);

/// The same at the exact times that `cq::sample_times` rounds. Where `step` jumps at the end of a step, a stage takes
/// the value from inside that step.
Samples sample_for(const Method& method, const formula::Expression& data, long steps, const Rational& end,
                   double tolerance = 1e-12, int threads = 1);

}  // namespace ttr::symbol
