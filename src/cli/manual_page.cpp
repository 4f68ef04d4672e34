#include "cli/manual_page.hpp"

#include <string_view>

namespace ttr::cli {
namespace {

constexpr std::string_view opening = R"(.TH TTR 1 "" "ttr )" TTR_VERSION R"(" "User Commands"
.nh
.ad l
.SH NAME
ttr \- the truncated trapezoidal rule for convolution quadrature
.SH SYNOPSIS
.B ttr
.I COMMAND
.RI [ OPTIONS ]
.br
.B ttr
.RI [ COMMAND ]
.B \-\-help
.br
.BR "ttr \-\-version" " | " \-\-manual\-page
.SH DESCRIPTION
.B ttr
checks Matteo Ferrari's paper
.I Convolution quadrature based on a truncated trapezoidal rule
by machine, computes its optimal A-stable methods, and runs convolution quadrature with them or with any other
linear multistep method.
Results go to standard output, and warnings to standard error.
A typed decimal is exact: 0.1 is 1/10.
.SH COMMANDS
)";

constexpr std::string_view closing = R"(.SH EXIT STATUS
.TP
.B 0
Yes.
.TP
.B 1
No, or a result that cannot be trusted.
.TP
.B 2
Bad input.
.SH ENVIRONMENT
.TP
.B NO_COLOR
Turns colour off.
.TP
.B XDG_CACHE_HOME
.B ttr verify \-\-formal
keeps compiled proofs in
.I ttr/coq
under this directory, by default
.IR \(ti/.cache .
.SH SEE ALSO
The full manual is the directory
.I docs
of the source.
It covers the formula language, data files, the error analysis and the C++ library.
)";

/// Keeps roff from reading a line as a request, and from setting typographic signs that a shell would not take.
std::string literal(std::string_view text) {
    std::string result = "\\&";
    for (const char letter : text) {
        switch (letter) {
            case '\\':
                result += "\\e";
                break;
            case '-':
                result += "\\-";
                break;
            case '\'':
                result += "\\(aq";
                break;
            case '`':
                result += "\\(ga";
                break;
            case '^':
                result += "\\(ha";
                break;
            case '~':
                result += "\\(ti";
                break;
            case '\n':
                result += "\n\\&";
                break;
            default:
                result += letter;
        }
    }
    return result;
}

bool is_positional(const Option& option) {
    return !option.name.starts_with("--");
}

std::string heading(const Command& command) {
    std::string text = "ttr " + command.name;
    for (const Option& option : command.options) {
        if (!is_positional(option)) continue;
        const std::string word = option.name + (option.occurs == Occurs::repeated ? "..." : "");
        text += option.occurs == Occurs::required ? " " + word : " [" + word + "]";
    }
    return ".SS " + literal(text) + "\n";
}

std::string entry(const Option& option) {
    std::string text = ".TP\n\\fB" + literal(option.name) + "\\fR";
    if (!is_positional(option) && !option.placeholder.empty()) text += " \\fI" + literal(option.placeholder) + "\\fR";
    if (option.occurs == Occurs::required) text += " (required)";
    return text + "\n" + literal(option.help) + "\n";
}

}  // namespace

std::string manual_page(const std::vector<Command>& commands) {
    std::string page(opening);
    for (const Command& command : commands) {
        page += heading(command) + literal(command.summary) + ".\n";
        for (const Option& option : command.options) page += entry(option);
        page += ".PP\nExample:\n.RS 4\n.EX\n" + literal(command.example) + "\n.EE\n.RE\n";
    }
    return page.append(closing);
}

}  // namespace ttr::cli
