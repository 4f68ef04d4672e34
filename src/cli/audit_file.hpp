#pragma once

#include <vector>

#include "cli/command.hpp"

/// `ttr audit KIND FILE`: the numbers of someone else's code.
namespace ttr::cli {

/// The options that only this form of the command has.
std::vector<Option> audit_file_options();

int audit_file(const Arguments& arguments);

}  // namespace ttr::cli
