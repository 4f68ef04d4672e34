#pragma once

#include <string_view>

namespace ttr {

/// The cores that this process may run on; at least 1.
int available_cores();

/// The bytes that this process can still use, within the limits of the machine, its container and `ulimit`.
double available_memory();

/// Throws InputError, ending in the sentence `mend`, if `bytes` are not available.
void require_memory(double bytes, std::string_view mend);

}  // namespace ttr
