#pragma once

#include <cstddef>
#include <optional>
#include <string_view>
#include <vector>

#include "ttr/io/text_file.hpp"

namespace ttr::io::data {

/// A record, which is more than one line if a quoted field holds a line end.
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

    /// The comments that follow something on their line.
    std::vector<Line> remarks;

    /// From a line such as "sep=;".
    std::optional<char> delimiter;
    /// What the comments of Octave's text format say.
    struct {
        std::string_view type;
        std::optional<std::size_t> rows;
    } octave;
};

/// Throws InputError for a file of Octave's that holds anything but one dense matrix, and likewise for
/// more than one listing of `ttr coeffs`.
Lines sort_lines(const TextFile& file);

}  // namespace ttr::io::data
