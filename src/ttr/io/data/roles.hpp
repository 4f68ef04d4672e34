#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

#include "ttr/io/data/table.hpp"

namespace ttr::io::data {

/// What the columns of a table are for.
struct Roles {
    std::size_t real = 0;
    std::optional<std::size_t> imag;
    std::optional<std::size_t> time;
    /// Its numbers rise by one.
    std::optional<std::size_t> index;
    std::vector<std::string> notes;
};

/// Throws InputError if the values could be in more than one column, or --column names none.
Roles find_roles(const Table& table, const DataRequest& request);

}  // namespace ttr::io::data
