#pragma once

#include <string>
#include <vector>

namespace ttr {

/// The libraries that do exact and ball arithmetic, as in "MPFR 4.2.0". Shared libraries give the version that is
/// running.
std::vector<std::string> library_versions();

}  // namespace ttr
