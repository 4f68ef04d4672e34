#pragma once

#include <map>
#include <set>
#include <string>

namespace ttr::formal {

/// The texts of a Coq library named TTR, by paths such as "proofs/Sums.v".
///
/// What follows reads them by pattern, which is safe: Coq is shown only the files that were found, and it is Coq that
/// says whether a theorem exists.
using Sources = std::map<std::string, std::string>;

/// Such as "TTR.proofs.Sums".
std::string module_of(const std::string& path);

/// The files of the library that this one requires directly.
std::set<std::string> required_by(const std::string& path, const Sources& sources);

/// The file of each `Theorem` that starts a line, by its name.
std::map<std::string, std::string> theorems_in(const Sources& sources);

}  // namespace ttr::formal
