#include "ttr/number/out_of_memory.hpp"

#include <cstddef>
#include <cstdlib>
#include <cstring>

#include "ttr/number/flint.hpp"

namespace ttr {
namespace {

void (*stop_process)() = nullptr;

void* checked(void* memory, std::size_t bytes) {
    if (memory == nullptr && bytes > 0) stop_process();
    return memory;
}

void* allocate(std::size_t bytes) {
    return checked(std::malloc(bytes), bytes);
}

void* allocate_zeros(std::size_t count, std::size_t bytes) {
    // Unlike its malloc, glibc's calloc passes by the thread's cache of small blocks.
    constexpr std::size_t small = 128;
    if (count == 0 || bytes == 0) return std::calloc(count, bytes);
    if (count > small || bytes > small) return checked(std::calloc(count, bytes), bytes);
    return std::memset(allocate(count * bytes), 0, count * bytes);
}

void* reallocate(void* memory, std::size_t bytes) {
    return checked(std::realloc(memory, bytes), bytes);
}

}  // namespace

void on_arithmetic_out_of_memory(void (*stop)()) {
    stop_process = stop;
    mp_set_memory_functions(
        allocate, [](void* memory, std::size_t /*old*/, std::size_t bytes) { return reallocate(memory, bytes); },
        nullptr);
    __flint_set_memory_functions(allocate, allocate_zeros, reallocate, std::free);
}

}  // namespace ttr
