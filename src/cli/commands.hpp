#pragma once

#include "cli/command.hpp"

/// Each is defined in the file of its name and listed in main.cpp.
namespace ttr::cli {

Command verify_command();
Command check_command();
Command coeffs_command();
Command tables_command();

}  // namespace ttr::cli
