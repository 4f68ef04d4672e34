#include "ttr/number/thread.hpp"

#include "ttr/number/flint.hpp"

namespace ttr {

void release_thread_caches() noexcept {
    flint_cleanup();
    mpfr_free_cache2(MPFR_FREE_LOCAL_CACHE);
}

}  // namespace ttr
