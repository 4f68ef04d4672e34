#pragma once

#include <cstddef>
#include <mutex>
#include <string>
#include <string_view>

namespace ttr::io {

enum class Colour { red, green, yellow, faint, bold };

/// Whether the descriptor is a terminal, and NO_COLOR does not forbid colour.
bool shows_colour(int descriptor);

/// `text` in that colour if `enabled`, else as it is.
std::string paint(std::string_view text, Colour colour, bool enabled);

/// One line on standard error that is rewritten as work goes on and erased at the end. Silent except on a terminal.
class Progress {
public:
    Progress();
    Progress(const Progress&) = delete;
    Progress& operator=(const Progress&) = delete;
    ~Progress();

    /// Shows "[done/total] activity". Any thread may call it.
    void show(std::size_t done, std::size_t total, std::string_view activity);

private:
    bool enabled_;
    std::mutex mutex_;
};

}  // namespace ttr::io
