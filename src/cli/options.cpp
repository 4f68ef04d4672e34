#include "cli/options.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cctype>
#include <charconv>
#include <filesystem>
#include <iostream>
#include <map>

#include "ttr/error.hpp"
#include "ttr/machine.hpp"
#include "ttr/suggest.hpp"

namespace ttr::cli {
namespace {

constexpr int max_threads = 1024;

/// "" if the extension names no format.
std::string format_of(const std::string& extension) {
    static const std::map<std::string, std::string> formats{{".txt", "text"},  {".json", "json"}, {".csv", "csv"},
                                                            {".tex", "latex"}, {".xml", "junit"}, {".npy", "npy"}};
    const auto found = formats.find(extension);
    return found == formats.end() ? "" : found->second;
}

}  // namespace

int parse_integer(std::string_view text, std::string_view name, int least, int most) {
    int value = 0;
    const char* const end = text.data() + text.size();
    const auto [stop, error] = std::from_chars(text.data(), end, value);
    if (error != std::errc() || stop != end || value < least || value > most) {
        throw InputError(fmt::format("{} must be a whole number from {} to {}, not '{}'.", name, least, most, text));
    }
    return value;
}

std::string parse_choice(const std::string& text, std::string_view name, const std::vector<std::string>& choices) {
    if (std::find(choices.begin(), choices.end(), text) != choices.end()) return text;
    throw InputError(fmt::format("{} must be one of {}, not '{}'.{}", name, fmt::join(choices, ", "), text,
                                 did_you_mean(text, choices)));
}

Option orders_option(Orders fallback) {
    return {"--orders", "A..B",
            fmt::format("The orders J, or a single one (default {}..{})", fallback.first, fallback.last)};
}

Orders read_orders(const Arguments& arguments, Orders fallback, int most) {
    if (!arguments.has("--orders")) return fallback;
    const std::string text = arguments.text("--orders");
    const auto order = [&](const std::string& part) {
        return parse_integer(part, "in --orders A..B or --orders A, each J", 2, most);
    };
    const std::size_t dots = text.find("..");
    const int first = order(text.substr(0, dots));
    const int last = dots == std::string::npos ? first : order(text.substr(dots + 2));
    if (first > last) {
        throw InputError(fmt::format("the range {} is reversed. Write --orders {}..{}.", text, last, first));
    }
    return {first, last};
}

Option digits_option(int fallback) {
    return {"--digits", "D", fmt::format("Significant digits (default {})", fallback)};
}

int read_digits(const Arguments& arguments, int fallback, int least, int most) {
    return arguments.has("--digits") ? parse_integer(arguments.text("--digits"), "--digits", least, most) : fallback;
}

Basis read_basis(const Arguments& arguments) {
    const std::string name = parse_choice(arguments.text("--basis", "c"), "--basis", {"c", "power", "fejer"});
    if (name == name_of(Basis::c)) return Basis::c;
    return name == name_of(Basis::power) ? Basis::power : Basis::fejer;
}

Option threads_option() {
    return {"--threads", "N", "Threads to use (default: one for each core); results do not depend on it"};
}

int read_threads(const Arguments& arguments) {
    if (!arguments.has("--threads")) return available_cores();
    return parse_integer(arguments.text("--threads"), "--threads", 1, max_threads);
}

Option format_option(const std::vector<std::string>& formats) {
    return {"--format", "FORMAT", fmt::format("One of {} (default {})", fmt::join(formats, ", "), formats.front())};
}

std::string read_format(const Arguments& arguments, const std::vector<std::string>& formats) {
    if (arguments.has("--format")) return parse_choice(arguments.text("--format"), "--format", formats);
    std::string format = format_of(output_extension(arguments));
    if (format.empty()) return formats.front();
    if (std::find(formats.begin(), formats.end(), format) == formats.end()) {
        throw InputError(
            fmt::format("the extension of '{}' asks for {}, but this command writes {}. "
                        "Change the extension or give --format.",
                        read_output(arguments), format, fmt::join(formats, ", ")));
    }
    return format;
}

Option output_option() {
    return {"--output", "PATH", "Write to this file, whole or not at all; its extension picks the format"};
}

std::string read_output(const Arguments& arguments) {
    std::string path = arguments.text("--output", "-");
    if (path.empty()) throw InputError("--output is empty. Give it a path.");
    if (path == "-") path.clear();
    return path;
}

io::Output open_output(const Arguments& arguments) {
    return arguments.host() != nullptr ? io::Output(&arguments.host()->output) : io::Output(read_output(arguments));
}

void show_warnings(const Arguments& arguments, const std::vector<std::string>& warnings) {
    if (arguments.host() != nullptr) return;
    for (const std::string& warning : warnings) std::cerr << "ttr: warning: " << warning << '\n';
}

std::string output_extension(const Arguments& arguments) {
    std::string extension = std::filesystem::path(read_output(arguments)).extension().string();
    for (char& c : extension) c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
    return extension;
}

}  // namespace ttr::cli
