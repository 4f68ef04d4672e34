#pragma once

#include <functional>
#include <string>
#include <vector>

#include "cli/command.hpp"

/// For the commands whose result is a directory of files.
namespace ttr::cli {

Option listing_option();

/// Writes the files into the directory of --output, and lists them in the --format. `contents` gives one text for each
/// name, and is called only if all can be written. `what` names the files in a message.
void write_files(const Arguments& arguments, const std::string& what, std::vector<std::string> names,
                 const std::function<std::vector<std::string>()>& contents);

}  // namespace ttr::cli
