#pragma once

namespace ttr {

/// Frees what FLINT, Arb and MPFR have cached for this thread. Call it last on a thread that used them.
void release_thread_caches() noexcept;

}  // namespace ttr
