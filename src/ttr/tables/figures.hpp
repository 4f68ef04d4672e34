#pragma once

#include <string>
#include <vector>

/// The paper's figures. Their data come from ball arithmetic, so the files are the same on every machine.
namespace ttr::figures {

std::vector<std::string> file_names();

/// The text of each file of file_names().
std::vector<std::string> file_contents();

}  // namespace ttr::figures
