// How the program gets its large arrays. A library must not replace operator new or tune malloc, so this is here.
#include <cstdlib>
#include <new>

#include "ttr/memory.hpp"

#ifdef __GLIBC__
#include <malloc.h>

namespace {

/// After it has freed one large array, glibc would take the next from its heap. A gap there is too short to be aligned
/// again, so each would be fresh memory. Pages that go back to the system serve the next array, and the output's file.
bool return_freed_arrays() noexcept {
    constexpr int threshold = ttr::huge_page;
    // Setting one threshold fixes the other, at a size that would give back every short array too.
    return ::mallopt(M_MMAP_THRESHOLD, threshold) != 0 && ::mallopt(M_TRIM_THRESHOLD, 8 * threshold) != 0;
}

[[maybe_unused]] const bool set_on_loading = return_freed_arrays();

}  // namespace
#endif

void* operator new(std::size_t bytes, const std::nothrow_t& /*unused*/) noexcept {
    return bytes < ttr::huge_page ? std::malloc(bytes == 0 ? 1 : bytes) : ttr::allocate_aligned(bytes);
}

void* operator new(std::size_t bytes) {
    void* const memory = operator new(bytes, std::nothrow);
    if (memory == nullptr) throw std::bad_alloc();
    return memory;
}

void operator delete(void* memory) noexcept {
    std::free(memory);
}

void operator delete(void* memory, std::size_t /*bytes*/) noexcept {
    std::free(memory);
}
