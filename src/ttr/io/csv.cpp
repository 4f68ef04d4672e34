#include "ttr/io/csv.hpp"

#include <fmt/compile.h>
#include <fmt/format.h>
#include <fmt/ranges.h>

namespace ttr::io {

std::vector<std::string> value_columns(const Series& series) {
    const bool is_complex = !series.imag.empty();
    if (series.stages == 1)
        return is_complex ? std::vector<std::string>{"re", "im"} : std::vector<std::string>{"value"};
    std::vector<std::string> names;
    for (std::size_t k = 0; k < series.width(); ++k) {
        const std::string entry = fmt::format("w{}{}", k / series.stages + 1, k % series.stages + 1);
        names.push_back(is_complex ? entry + "_re" : entry);
        if (is_complex) names.push_back(entry + "_im");
    }
    return names;
}

std::string to_csv(const Series& series) {
    constexpr std::size_t widest_field = sizeof "-1.2345678901234567e-308";
    const bool is_complex = !series.imag.empty();
    const std::size_t width = series.width();
    std::string text = fmt::format("{},{}\n", series.t.empty() ? "n" : "t", fmt::join(value_columns(series), ","));
    text.reserve(text.size() + (series.real.size() / width + series.real.size() + series.imag.size()) * widest_field);
    std::vector<char> row((1 + 2 * width) * widest_field);
    for (std::size_t n = 0; n < series.real.size() / width; ++n) {
        char* end = series.t.empty() ? fmt::format_to(row.data(), FMT_COMPILE("{}"), n)
                                     : fmt::format_to(row.data(), FMT_COMPILE("{}"), series.t[n]);
        for (std::size_t k = n * width; k < (n + 1) * width; ++k) {
            end = fmt::format_to(end, FMT_COMPILE(",{}"), series.real[k]);
            if (is_complex) end = fmt::format_to(end, FMT_COMPILE(",{}"), series.imag[k]);
        }
        *end++ = '\n';
        text.append(row.data(), end);
    }
    return text;
}

}  // namespace ttr::io
