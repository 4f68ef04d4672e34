#pragma once

#include "cli/command.hpp"

/// Each is defined in the file of its name, or in cq.cpp, and listed in main.cpp.
namespace ttr::cli {

Command verify_command();
Command check_command();
Command coeffs_command();
Command tables_command();
Command weights_command();
Command apply_command();
Command solve_command();
Command modes_command();
Command stability_command();
Command export_command();
Command audit_command();
Command figures_command();

}  // namespace ttr::cli
