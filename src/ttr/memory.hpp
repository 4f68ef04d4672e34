#pragma once

#include <cstddef>

namespace ttr {

inline constexpr std::size_t huge_page = std::size_t{1} << 21;

/// Memory for std::free, aligned for any vector instruction, or null. From `huge_page` bytes on it asks for huge pages:
/// in small ones, the first touch of an array can take longer than its Fourier transform.
void* allocate_aligned(std::size_t bytes) noexcept;

}  // namespace ttr
