#include "ttr/io/npy.hpp"

#include <fmt/format.h>

#include <bit>
#include <cstring>

namespace ttr::io {

std::string to_npy(const Series& series) {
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
    std::string bytes = std::string("\x93NUMPY\1\0", 8) + static_cast<char>(header.size()) + '\0' + header;

    const std::size_t start = bytes.size();
    bytes.resize(start + rows * sizeof(double) * (has_times ? 2 : 1) * (is_complex ? 2 : 1));
    auto put = [next = bytes.data() + start](double number) mutable {
        std::memcpy(next, &number, sizeof number);
        next += sizeof number;
    };
    for (std::size_t n = 0; n < rows; ++n) {
        if (has_times) put(series.t[n]);
        if (has_times && is_complex) put(0);
        put(series.real[n]);
        if (is_complex) put(series.imag[n]);
    }
    return bytes;
}

}  // namespace ttr::io
