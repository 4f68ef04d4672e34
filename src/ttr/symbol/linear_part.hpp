#pragma once

#include "ttr/formula/expression.hpp"

namespace ttr::symbol {

/// slope s + rest, where the rest grows more slowly. An irrational slope is rounded to 600 digits.
struct Linear {
    Rational slope;
    formula::Expression rest;
};

/// The slope is 0 unless z/s has a real limit.
Linear linear_part(const formula::Expression& z);

}  // namespace ttr::symbol
