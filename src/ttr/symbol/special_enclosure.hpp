#pragma once

#include "ttr/symbol/enclosure.hpp"

/// Special functions on a box. Inequalities serve a wide box, and Arb a small one.
namespace ttr::symbol {

/// erf, erfc or gamma; the last away from its poles.
Enclosure special_function(formula::Function function, const Enclosure& argument);

bool may_meet_cut_of_atan(const Box& z);
/// Away from its cuts.
Enclosure enclose_atan(const Enclosure& z);

/// besseli or besselj; away from the cut unless the order is an integer.
Enclosure enclose_bessel(formula::Function function, const Box& order, bool is_integer, Phase z);
/// Away from its cut.
Enclosure enclose_besselk(const Box& order, Phase z);

}  // namespace ttr::symbol
