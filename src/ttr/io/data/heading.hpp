#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "ttr/io/data/fit.hpp"
#include "ttr/io/data/lines.hpp"
#include "ttr/io/data/names.hpp"

namespace ttr::io::data {

/// A line cut into one cell for each column. Empty if it does not have that shape.
std::vector<std::string> cells_in_heading(std::string_view line, const Fit& fit);

/// Whether the cells are units, with a dash or 1 for none.
bool are_units(const std::vector<std::string>& cells, const Fit& fit);

/// Whether the cells are any names and then 0, 1, ..., as pandas numbers the columns that have no name.
bool are_numbered(const std::vector<std::string>& cells);

bool is_dash(std::string_view cell);
bool is_ruler(std::string_view line);

/// The heads of the columns, from as many of the last lines as have a cell for each. Empty if the last has not.
std::vector<Head> heading_in(std::span<const Line> lines, const Fit& fit);

}  // namespace ttr::io::data
