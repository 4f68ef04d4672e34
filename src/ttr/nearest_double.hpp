#pragma once

#include <string>

namespace ttr {

/// The correctly rounded value of a decimal such as "-1.5e-3", in any locale. Out of range, it is an infinity or a
/// zero. It stands in for std::from_chars, which reads no doubles in libc++ before version 20.
double nearest_double(const std::string& decimal);

}  // namespace ttr
