#pragma once

#include <functional>
#include <string_view>
#include <vector>

#include "ttr/proof/verdict.hpp"

namespace ttr::proof {

/// Raises to `proved` each formula and each survivor that holds and has a complete proof, if the claims of the lemmas
/// in that proof pass; otherwise the proof gets a gap that says so. `passes` is asked once for each id that is needed.
/// A lemma's own claim may rest on earlier lemmas only, so that no argument is circular.
void accept_proofs(std::vector<Verdict>& verdicts, const std::function<bool(std::string_view id)>& passes);

}  // namespace ttr::proof
