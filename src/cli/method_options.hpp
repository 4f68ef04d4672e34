#pragma once

#include <string>
#include <vector>

#include "cli/command.hpp"
#include "ttr/method/method.hpp"

namespace ttr::cli {

/// --method, --stages, --c, --delta, --alpha and --beta.
std::vector<Option> method_options();

/// The one method that the options give, or else the one named `fallback`. Without a fallback, one is required.
Method read_method(const Arguments& arguments, const std::string& fallback = "");

}  // namespace ttr::cli
