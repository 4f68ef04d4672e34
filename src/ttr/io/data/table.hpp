#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "ttr/io/data/names.hpp"
#include "ttr/io/data/number.hpp"
#include "ttr/io/data_file.hpp"
#include "ttr/io/text_file.hpp"

namespace ttr::io::data {

/// The cells of a file, before any column has a meaning. It refers to the file's bytes, which must outlive it.
struct Table {
    /// The file's, for messages.
    std::string name;
    std::size_t rows = 0;
    std::size_t columns = 0;
    /// One for each column, or none.
    std::vector<Head> header;
    /// For each column, the unit that was taken off every one of its numbers. May be empty if there was none.
    std::vector<std::string_view> cell_units;

    /// Empty if the cell holds no number.
    std::function<std::optional<Number>(std::size_t row, std::size_t column)> number;
    /// What stands in the cell; of a binary number, the shortest decimal.
    std::function<std::string(std::size_t row, std::size_t column)> text;
    /// Such as "'data.txt', line 3".
    std::function<std::string(std::size_t row, std::size_t column)> place;

    /// The place of an empty row among the data that could stand for a missing value.
    std::optional<std::string> gap;
    bool is_binary = false;
    bool is_float32 = false;
    std::vector<std::string> notes;

    /// Blank if there is no heading.
    [[nodiscard]] const Head& head(std::size_t column) const;
    [[nodiscard]] bool has_numbers(std::size_t column) const;
    [[nodiscard]] std::string_view cell_unit(std::size_t column) const;
    /// The unit that the first row gives a column: in the cell, or in the next one.
    [[nodiscard]] std::string unit_beside(std::size_t column) const;
    /// Throws InputError, with the place, unless the cell holds a finite number.
    [[nodiscard]] Number finite_number(std::size_t row, std::size_t column) const;
    /// Such as "column 2 ('u')".
    [[nodiscard]] std::string column_name(std::size_t column) const;
    /// Makes the rows columns, and drops the header. Throws InputError if their units differ.
    void transpose();
};

Table text_table(const TextFile& file, const DataRequest& request);

bool is_npy(std::string_view bytes);
Table npy_table(const std::string& name, std::string_view bytes);

/// A user's text in quotes, cut short and without control characters.
std::string in_quotes(std::string_view text);

}  // namespace ttr::io::data
