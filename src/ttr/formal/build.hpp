#pragma once

#include <map>
#include <set>
#include <string>

#include "ttr/formal/coq.hpp"
#include "ttr/formal/sources.hpp"
#include "ttr/proof/runner.hpp"

namespace ttr::formal {

/// Roughly the most memory that Coq takes for a file of the proofs.
inline constexpr double bytes_per_process = 1 << 30;

/// Compiles the targets and what they require, on as many processes as the settings have threads and the memory allows.
/// A file that requires one that failed has the same failure, and all others are compiled still.
std::map<std::string, Compiled> build(const Coq& coq, const Sources& sources, const std::set<std::string>& targets,
                                      const proof::RunSettings& settings);

}  // namespace ttr::formal
