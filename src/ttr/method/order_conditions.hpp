#pragma once

#include <string>

#include "ttr/method/exact_tableau.hpp"

namespace ttr::method {

/// Butcher's conditions b^T Phi(t) = 1/gamma(t), one for each rooted tree t, decided exactly.
struct OrderConditions {
    /// Every tree of up to this many vertices meets its condition.
    int order = 0;
    /// How many such trees there are.
    long trees = 0;
    /// A tree of one more vertex that does not. A vertex is a pair of brackets around its children.
    std::string failing_tree;
    /// Its b^T Phi, and its 1/gamma.
    Rational found;
    Rational wanted;
};

OrderConditions order_conditions(const ExactTableau& tableau);

/// The largest q for which A and b integrate c^(k-1) exactly for k = 1..q, where c = A 1.
int stage_order(const ExactTableau& tableau);

}  // namespace ttr::method
