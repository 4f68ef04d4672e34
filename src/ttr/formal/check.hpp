#pragma once

#include <vector>

#include "ttr/formal/coq.hpp"
#include "ttr/formal/sources.hpp"
#include "ttr/proof/formal_proof.hpp"
#include "ttr/proof/runner.hpp"

namespace ttr::formal {

/// The proofs, each with its checker, and with its failure unless all of this holds for each of its theorems:
/// - a file proves a theorem of that name, and Coq accepts the file;
/// - the theorem's type is the proposition of that name, in Statements.v or, for a formula, in Identities.v;
/// - it assumes nothing but the four axioms behind the real numbers of Coq's standard library.
///
/// A proof without theorems comes back as it is.
std::vector<proof::FormalProof> check(const Coq& coq, const Sources& sources, std::vector<proof::FormalProof> proofs,
                                      const proof::RunSettings& settings);

}  // namespace ttr::formal
