#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>

namespace ttr::io::data {

/// A numeric dtype of NumPy.
struct NpyType {
    /// One of b, i, u, f and c.
    char kind;
    std::size_t size;
    bool is_big_endian;

    /// Of a real number, or of one part of a complex number.
    [[nodiscard]] std::size_t width() const { return kind == 'c' ? size / 2 : size; }
    /// The real number, or the part, that starts the bytes.
    [[nodiscard]] double read(std::string_view bytes) const;
};

/// Reads what numpy.dtype does: "<f8", "f8", "=d", "float64". As there, what the text leaves open is this machine's.
std::optional<NpyType> parse_npy_type(std::string_view descr);

std::uint64_t unsigned_of(std::string_view bytes, bool is_big_endian);

}  // namespace ttr::io::data
