#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "ttr/io/data/lines.hpp"
#include "ttr/io/data/names.hpp"
#include "ttr/io/data_file.hpp"

namespace ttr::io::data {

/// How the lines of a text file make a table.
struct Layout {
    char delimiter = ' ';
    /// The number of fields on most lines.
    std::size_t width = 0;
    /// The place in Lines::content of the first row of data.
    std::size_t first = 0;
    /// One for each column, or none.
    std::vector<Head> header{};
    std::vector<std::string> notes{};
};

/// Throws InputError if there are no numbers, or if a comma could be a decimal mark as well as a delimiter.
Layout find_layout(const TextFile& file, const Lines& lines, const DataRequest& request);

}  // namespace ttr::io::data
