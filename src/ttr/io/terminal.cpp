#include "ttr/io/terminal.hpp"

#include <fmt/format.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <array>
#include <cstdio>
#include <cstdlib>

namespace ttr::io {
namespace {

constexpr const char* erase_line = "\r\033[K";

std::string_view environment(const char* name) {
    const char* const value = std::getenv(name);
    return value == nullptr ? "" : value;
}

bool is_capable_terminal(int descriptor) {
    return ::isatty(descriptor) != 0 && environment("TERM") != "dumb";
}

std::size_t terminal_width() {
    winsize size{};
    return ::ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col : 80;
}

}  // namespace

bool shows_colour(int descriptor) {
    return is_capable_terminal(descriptor) && environment("NO_COLOR").empty();
}

std::string paint(std::string_view text, Colour colour, bool enabled) {
    constexpr std::array codes{31, 32, 33, 2, 1};  // In the order of Colour.
    if (!enabled) return std::string(text);
    return fmt::format("\033[{}m{}\033[0m", codes.at(static_cast<std::size_t>(colour)), text);
}

Progress::Progress() : enabled_(is_capable_terminal(STDERR_FILENO)) {}

Progress::~Progress() {
    if (enabled_) std::fputs(erase_line, stderr);
}

void Progress::show(std::size_t done, std::size_t total, std::string_view activity) {
    if (!enabled_) return;
    // A line that wrapped could not be erased.
    const std::string line = fmt::format("[{}/{}] {}", done, total, activity).substr(0, terminal_width() - 1);
    const std::scoped_lock lock(mutex_);
    std::fputs((erase_line + line).c_str(), stderr);
}

}  // namespace ttr::io
