#pragma once

#include <vector>

#include "ttr/proof/hypergeometric/step.hpp"
#include "ttr/proof/prover/prover.hpp"

namespace ttr::proof::hypergeometric {

/// Takes up a proof with a gap, if the statement is an equation between hypergeometric terms, sums and products. It
/// proves the statement from first_order on, or finds its first failure, or moves the gap on as far as it can. So it
/// does when work is too expensive, or a TimeLimit ends. Returns the steps if it has made the proof complete.
std::vector<Step> close_gap(const formula::Statement& statement, long first_order, Proof& proof);

}  // namespace ttr::proof::hypergeometric
