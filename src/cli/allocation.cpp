// The program's operator new, which gives large arrays huge pages. A library must not replace it, so it is here.
#include <cstdlib>
#include <new>

#include "ttr/memory.hpp"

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
