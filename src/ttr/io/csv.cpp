#include "ttr/io/csv.hpp"

#include <fmt/compile.h>

#include <array>

namespace ttr::io {

std::string to_csv(const Series& series) {
    constexpr std::size_t widest_field = sizeof "-1.2345678901234567e-308";
    const bool is_complex = !series.imag.empty();
    std::string text = std::string(series.t.empty() ? "n" : "t") + (is_complex ? ",re,im\n" : ",value\n");
    text.reserve(text.size() + series.real.size() * (is_complex ? 3 : 2) * widest_field);
    std::array<char, 3 * widest_field> row{};
    for (std::size_t n = 0; n < series.real.size(); ++n) {
        char* end = series.t.empty() ? fmt::format_to(row.data(), FMT_COMPILE("{}"), n)
                                     : fmt::format_to(row.data(), FMT_COMPILE("{}"), series.t[n]);
        end = fmt::format_to(end, FMT_COMPILE(",{}"), series.real[n]);
        if (is_complex) end = fmt::format_to(end, FMT_COMPILE(",{}"), series.imag[n]);
        *end++ = '\n';
        text.append(row.data(), end);
    }
    return text;
}

}  // namespace ttr::io
