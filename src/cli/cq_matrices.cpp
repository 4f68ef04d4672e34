#include "cli/cq_matrices.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <iterator>

#include "ttr/io/csv.hpp"

namespace ttr::cli {

void append_json_matrices(std::string& text, const io::Series& weights) {
    const std::size_t m = weights.stages;
    text += '[';
    for (std::size_t k = 0; k < weights.real.size(); ++k) {
        if (k > 0) text += ", ";
        text += k % (m * m) == 0 ? "[[" : k % m == 0 ? "[" : "";
        text += weights.imag.empty() ? fmt::format("{}", weights.real[k])
                                     : fmt::format("[{}, {}]", weights.real[k], weights.imag[k]);
        text += (k + 1) % (m * m) == 0 ? "]]" : (k + 1) % m == 0 ? "]" : "";
    }
    text += "],\n";
}

void append_matrix_table(std::string& text, const io::Series& weights) {
    const auto end_line = [&text] { text.resize(text.find_last_not_of(' ') + 1); };
    const auto out = std::back_inserter(text);
    fmt::format_to(out, "{:10}{:26}", "# n", fmt::join(io::value_columns(weights), ""));
    for (std::size_t k = 0; k < weights.real.size(); ++k) {
        if (k % weights.width() == 0) {
            end_line();
            fmt::format_to(out, "\n{:<10}", k / weights.width());
        }
        fmt::format_to(out, "{:<26}", weights.real[k]);
        if (!weights.imag.empty()) fmt::format_to(out, "{:<26}", weights.imag[k]);
    }
    end_line();
    text += '\n';
}

cq::Result last_row_sums(const cq::Result& weights, std::size_t m) {
    const auto sums_of = [m](const std::vector<double>& part) {
        std::vector<double> sums(part.size() / (m * m));
        for (std::size_t k = 0; k < part.size(); ++k) sums[k / (m * m)] += k % (m * m) >= m * (m - 1) ? part[k] : 0;
        return sums;
    };
    return {sums_of(weights.real), sums_of(weights.imag), weights.error_estimate, weights.warnings};
}

}  // namespace ttr::cli
