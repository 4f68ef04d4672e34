#pragma once

#include <string>
#include <vector>

#include "ttr/io/data/roles.hpp"
#include "ttr/io/data/table.hpp"

namespace ttr::io::data {

/// A note for all that the rows hold beside the numbers that are used: units, and columns of text.
/// Throws InputError if it would change those numbers: a unit that varies, or a sign or an exponent set apart.
std::vector<std::string> account_for_leftovers(const Table& table, const Roles& roles);

}  // namespace ttr::io::data
