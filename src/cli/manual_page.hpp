#pragma once

#include "cli/command.hpp"

namespace ttr::cli {

/// The page ttr(1) in roff, made from the same descriptions as --help.
std::string manual_page(const std::vector<Command>& commands);

}  // namespace ttr::cli
