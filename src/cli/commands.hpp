#pragma once

#include "cli/command.hpp"

/// Each is defined in the file of its name, or in cq.cpp, and listed in `all_commands`.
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

inline std::vector<Command> all_commands() {
    return {verify_command(),  check_command(),     coeffs_command(), tables_command(),
            figures_command(), weights_command(),   apply_command(),  solve_command(),
            modes_command(),   stability_command(), export_command(), audit_command()};
}

}  // namespace ttr::cli
