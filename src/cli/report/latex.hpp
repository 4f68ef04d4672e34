#pragma once

#include <string>
#include <string_view>

#include "cli/report/report.hpp"

namespace ttr::cli {

/// A whole document for pdflatex.
std::string latex_report(const Report& report);

/// The plain words of a claim for LaTeX's text mode, with runs such as "a_1 <= 2 a_0 y" set as mathematics.
/// Nothing in the text can become a command.
std::string latex_prose(std::string_view text);

}  // namespace ttr::cli
