#pragma once

#include "ttr/formula/expression.hpp"

/// Other formulas for a symbol, in which terms do not cancel. Each returns its argument if it finds nothing to change.
namespace ttr::symbol {

/// Rational terms that cancel at zero, at infinity or in a multiple root become one quotient of powers, in lowest
/// terms. It has the same values, and no new singularity.
formula::Expression with_rational_terms_joined(const formula::Expression& symbol);

enum class Place { far_out, near_zero };

/// That, and identities for the parts that cancel in this place: a logarithm near 1, exponentials and powers less 1,
/// and differences of roots and of logarithms. It has the same values off the cuts, wherever both have one.
formula::Expression without_cancellation(const formula::Expression& symbol, Place place);

}  // namespace ttr::symbol
