#pragma once

#include "ttr/proof/prover/summation.hpp"

namespace ttr::proof::symbolic {

/// The product from first to last, in closed form. The factor may hold powers with the index in their exponents, and a
/// rational function of e^(2 pi i k/N) over about one of its periods, or half of one.
Value product(Cell& cell, const Poly& first, const Poly& last, const Summand& factor);

}  // namespace ttr::proof::symbolic
