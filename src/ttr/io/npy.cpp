#include "ttr/io/npy.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <span>
#include <vector>

namespace ttr::io {
namespace {

std::string header_of(const Series& series) {
    const std::size_t rows = series.real.size();
    const bool is_complex = !series.imag.empty();
    const bool has_times = !series.t.empty();
    std::string header = fmt::format("{{'descr': '{}{}', 'fortran_order': False, 'shape': ({},{}), }}",
                                     std::endian::native == std::endian::big ? '>' : '<', is_complex ? "c16" : "f8",
                                     rows / series.width(),
                                     series.stages > 1 ? fmt::format(" {0}, {0}", series.stages)
                                     : has_times       ? " 2"
                                                       : "");
    // Version 1.0: ten bytes come before the header, and the numbers start at a multiple of 64.
    header.append(63 - (10 + header.size()) % 64, ' ') += '\n';
    return std::string("\x93NUMPY\1\0", 8) + static_cast<char>(header.size()) + '\0' + header;
}

/// Fills the piece with rows from `first` on. An empty column is left as it is.
void interleave(std::span<const std::span<const double>> columns, std::size_t first, std::span<double> piece) {
    const std::size_t width = columns.size();
    const std::size_t count = piece.size() / width;
    if (width == 2) {  // The usual case, in a form that is vectorised.
        for (std::size_t n = 0; n < count; ++n) {
            piece[2 * n] = columns[0][first + n];
            piece[2 * n + 1] = columns[1][first + n];
        }
        return;
    }
    for (std::size_t k = 0; k < width; ++k) {
        if (columns[k].empty()) continue;
        for (std::size_t n = 0; n < count; ++n) piece[n * width + k] = columns[k][first + n];
    }
}

}  // namespace

Pieces to_npy(const Series& series) {
    // An empty column stays zero: it is the imaginary part of the times.
    std::vector<std::span<const double>> columns;
    if (!series.t.empty()) columns.push_back(series.t);
    if (!series.t.empty() && !series.imag.empty()) columns.emplace_back();
    columns.push_back(series.real);
    if (!series.imag.empty()) columns.push_back(series.imag);

    return [header = header_of(series), columns, rows = series.real.size()](const auto& take) {
        constexpr std::size_t rows_per_piece = 1U << 14U;
        const std::size_t width = columns.size();
        std::vector<double> piece(std::min(rows, rows_per_piece) * width);
        take(header);
        // The pieces end at round places in the file, which lets the system cache it in large pages.
        const std::size_t rows_in_header = header.size() / (width * sizeof(double));
        for (std::size_t first = 0, count = 0; first < rows; first += count) {
            count = std::min(rows_per_piece - (first == 0 ? rows_in_header : 0), rows - first);
            interleave(columns, first, std::span(piece).first(count * width));
            take({reinterpret_cast<const char*>(piece.data()), count * width * sizeof(double)});
        }
    };
}

}  // namespace ttr::io
