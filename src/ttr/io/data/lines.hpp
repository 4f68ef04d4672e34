#pragma once

#include <cstddef>
#include <optional>
#include <string_view>
#include <vector>

#include "ttr/io/text_file.hpp"

namespace ttr::io::data {

struct Line {
    std::size_t number;
    std::string_view text;
};

/// A text file, sorted by what each line is. Lines of nothing but spaces are in no list.
struct Lines {
    /// Titles, the header and the data, without the comments at their ends.
    std::vector<Line> content;
    /// Without the # or %.
    std::vector<Line> comments;
    /// The numbers of the lines that hold only delimiters, as a spreadsheet saves an empty row.
    std::vector<std::size_t> empty_rows;

    /// From a line such as "sep=;".
    std::optional<char> delimiter;
    /// What the comments of Octave's text format say.
    struct {
        std::string_view type;
        std::optional<std::size_t> rows;
    } octave;
};

/// Throws InputError for a file of Octave's that holds anything but one dense matrix.
Lines sort_lines(const TextFile& file);

using Fields = std::vector<std::string_view>;

/// The delimiter ' ' stands for any run of spaces and tabs. Quotes and brackets hold a field together. The fields come
/// without their quotes and outer spaces.
void split(std::string_view line, char delimiter, Fields& fields);
Fields split(std::string_view line, char delimiter);

/// The number of fields, up to the last that is not empty.
std::size_t filled_width(const Fields& fields);

}  // namespace ttr::io::data
