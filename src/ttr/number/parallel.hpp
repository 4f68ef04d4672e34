#pragma once

#include <cstddef>
#include <functional>

namespace ttr {

/// Calls body(0), ..., body(count - 1) on at most `threads` threads, of which the caller's is one. A free thread takes
/// the next index, so put long work first.
///
/// Once a call has thrown, no more indices are handed out. The exception of the lowest index is rethrown, which is the
/// one that a plain loop would have met.
void parallel_for(std::size_t count, int threads, const std::function<void(std::size_t)>& body);

}  // namespace ttr
