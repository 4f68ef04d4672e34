#include "ttr/memory.hpp"

#include <sys/mman.h>

#include <cstdlib>

namespace ttr {

void* allocate_aligned(std::size_t bytes) noexcept {
    constexpr std::size_t cache_line = 64;
    const std::size_t alignment = bytes >= huge_page ? huge_page : cache_line;
    const std::size_t rounded = (bytes + alignment - 1) / alignment * alignment;
    void* const memory = rounded < bytes ? nullptr : std::aligned_alloc(alignment, rounded);
#ifdef MADV_HUGEPAGE
    // A short rest is not worth a page of its own.
    const std::size_t covered = (bytes + huge_page * 7 / 8) / huge_page * huge_page;
    if (memory != nullptr && alignment == huge_page) madvise(memory, covered, MADV_HUGEPAGE);
#endif
    return memory;
}

}  // namespace ttr
