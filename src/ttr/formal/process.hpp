#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "ttr/formal/workplace.hpp"

namespace ttr::formal {

/// Where the PATH has a program of this name. Empty if nowhere.
std::filesystem::path find_program(const std::string& name);

struct Ending {
    /// Empty if the program exited with 0, and else such as "ran out of processor time".
    std::string failure;
    std::string output;
    std::string errors;
};

/// Runs the program in the workplace, without a shell and with nothing to read. It is stopped after this much
/// processor time, so a busy machine fails no run.
Ending run_program(const std::filesystem::path& program, std::vector<std::string> arguments, const Workplace& place,
                   int seconds);

}  // namespace ttr::formal
