#include "ttr/formal/coq.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <functional>
#include <sstream>
#include <string_view>
#include <utility>

#include "ttr/error.hpp"
#include "ttr/formal/process.hpp"
#include "ttr/formal/workplace.hpp"

namespace ttr::formal {
namespace {

/// Enough against accidents. Whoever can write to the cache could as well replace coqc.
std::string digest_of(std::string_view content) {
    return fmt::format("{:016x}", std::hash<std::string_view>()(content));
}

/// Coq may print a whole goal with an error.
std::string abridged(const std::string& message) {
    constexpr std::size_t lines_at_each_end = 6;
    std::vector<std::string> lines;
    std::istringstream stream(message);
    for (std::string line; std::getline(stream, line);) {
        if (!line.empty()) lines.push_back(line);
    }
    if (lines.size() > 2 * lines_at_each_end + 1) {
        lines.insert(lines.erase(lines.begin() + lines_at_each_end, lines.end() - lines_at_each_end), "...");
    }
    return fmt::format("{}", fmt::join(lines, "\n"));
}

std::string with_message(const std::string& words, const Ending& ending) {
    return ending.errors.empty() ? words : words + ":\n" + abridged(ending.errors);
}

[[noreturn]] void refuse_without(const std::string& what, const std::string& packages) {
    throw InputError(
        fmt::format("--formal needs {}. Install it (on Debian: {}), or leave out --formal.", what, packages));
}

/// A compiled module holds the digests of all that it requires, so its own stands for the whole library.
std::filesystem::path locate(const Library& library, const std::filesystem::path& program, const Workplace& place,
                             int seconds) {
    constexpr std::string_view marker = " is bound to file";
    place.write("Probe.v", fmt::format("Locate Library {}.\n", library.module));
    const Ending ending = run_program(program, {"-q", "-noinit", "-noglob", "Probe.v"}, place, seconds);
    const std::size_t found = ending.output.find(marker);
    std::string path;
    if (ending.failure.empty() && found != std::string::npos) {
        std::istringstream rest(ending.output.substr(found + marker.size()));
        std::getline(rest >> std::ws, path);
    }
    if (path.empty()) refuse_without(library.module + ", which Coq does not find", library.debian_package);
    return path;
}

}  // namespace

Coq::Coq(std::filesystem::path cache, const std::vector<Library>& libraries, int seconds_per_file)
    : program_(find_program("coqc")), cache_(std::move(cache)), seconds_per_file_(seconds_per_file) {
    std::string packages = "coq";
    for (const Library& library : libraries) packages += ' ' + library.debian_package;
    if (program_.empty()) refuse_without("Coq, and there is no coqc on the PATH", packages);

    const Workplace place(cache_ / "probe");
    const Ending version = run_program(program_, {"-print-version"}, place, seconds_per_file_);
    if (!version.failure.empty() || version.output.empty()) {
        refuse_without(fmt::format("Coq, and '{}' does not tell its version", program_.string()), packages);
    }
    name_ = "Coq " + version.output.substr(0, version.output.find_first_of(" \n"));
    fingerprint_ = version.output;
    for (const Library& library : libraries) {
        fingerprint_ += digest_of(content_of(locate(library, program_, place, seconds_per_file_))) + '\n';
    }
}

Compiled Coq::compile(const std::string& path, const std::string& text,
                      const std::map<std::string, const Compiled*>& required) const {
    // Coquelicot's coercions raise that warning wherever it is loaded.
    const std::vector<std::string> arguments{"-q", "-noglob", "-w", "-ambiguous-paths", "-R", ".", "TTR", path};
    std::string inputs = fmt::format("{}{}\n{}\n", fingerprint_, fmt::join(arguments, " "), digest_of(text));
    for (const auto& [other, compiled] : required) inputs += fmt::format("{} {}\n", other, compiled->digest);

    const Workplace place(cache_ / (std::filesystem::path(path).stem().string() + '-' + digest_of(inputs)));
    const std::string object = path + 'o';
    const auto stored = [&] {
        return Compiled{"", place.read("output"), place.directory() / object, digest_of(place.read(object))};
    };
    const auto stamp_of = [&](const Compiled& result) { return inputs + result.digest + '\n' + result.output; };
    if (Compiled old = stored(); place.read("stamp") == stamp_of(old) && place.read(path) == text) return old;

    place.clear();
    place.write(path, text);
    for (const auto& [other, compiled] : required) place.link(other + 'o', compiled->object);
    Ending ending = run_program(program_, arguments, place, seconds_per_file_);
    if (ending.failure.empty() && place.read(object).empty()) ending.failure = "wrote nothing";
    if (!ending.failure.empty()) {
        return {with_message(fmt::format("on {}, Coq {}", path, ending.failure), ending), "", "", ""};
    }
    place.write("output", ending.output);
    Compiled result = stored();
    place.write("stamp", stamp_of(result));
    return result;
}

}  // namespace ttr::formal
