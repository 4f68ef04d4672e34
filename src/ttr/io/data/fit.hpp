#pragma once

#include <cstddef>
#include <vector>

#include "ttr/io/data/fields.hpp"
#include "ttr/io/data/lines.hpp"

namespace ttr::io::data {

/// What most cells of a column hold.
enum class CellType { empty, text, number, quantity };

/// How well a delimiter explains the last lines of a file, where titles are least likely.
struct Fit {
    char delimiter = ' ';
    /// Grows with the lines that have this many fields, and with how little of them is left unread. 0 without numbers.
    std::size_t score = 0;
    std::vector<CellType> types{};

    [[nodiscard]] std::size_t width() const { return types.size(); }
    [[nodiscard]] bool is_numeric(std::size_t column) const { return types[column] >= CellType::number; }
    /// Whether there is a number wherever one belongs.
    [[nodiscard]] bool is_whole_row(const Fields& fields) const;
};

Fit fit_of(const Lines& lines, char delimiter);
Fit best_fit(const Lines& lines);

}  // namespace ttr::io::data
