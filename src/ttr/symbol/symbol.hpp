#pragma once

#include <span>
#include <vector>

#include "ttr/cq/cq.hpp"
#include "ttr/formula/expression.hpp"

/// Formulas in double. Each function of the language is right to a few ulps of its modulus, on the principal branch.
/// A constant that is no double throws InputError.
namespace ttr::symbol {

/// For a formula in the dialect `symbol`. It may be called from several threads at once.
cq::Symbol symbol_of(const formula::Expression& symbol);

/// The formula 1/K.
formula::Expression reciprocal_formula(const formula::Expression& symbol);

struct Samples {
    std::vector<double> real;
    /// Empty if every sample is real.
    std::vector<double> imag;
};

/// The doubles nearest to n end/steps, for n = 0..steps: a grid of tenths has 0.3 in it, and not 3 times 0.1.
std::vector<double> times_of(long steps, const Rational& end);

/// A formula in the dialect `data`, where step(0) is 1. Throws InputError for the first t without a finite value.
Samples sample(const formula::Expression& data, std::span<const double> times, int threads = 1);
Samples sample(const formula::Expression& data, cq::Grid grid, int threads = 1);

}  // namespace ttr::symbol
