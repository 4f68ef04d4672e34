#pragma once

#include <map>
#include <string>
#include <utility>
#include <vector>

namespace ttr::cli {

constexpr int exit_yes = 0;
constexpr int exit_no = 1;  ///< Also a result that cannot be trusted.
constexpr int exit_bad_input = 2;

enum class Occurs { optional, required, repeated };

struct Option {
    std::string name;         ///< Such as "--digits". A name without dashes, such as "J", is positional.
    std::string placeholder;  ///< Stands for the value in the help. A dashed option without one is a flag.
    std::string help;
    Occurs occurs = Occurs::optional;
};

/// Another program that runs a command inside itself. It gets the result, and the warnings only as a part of that.
struct Host {
    /// The bytes that stand for each of these paths.
    std::map<std::string, std::string> files{};
    std::string output{};
};

/// What the user typed, under the names of the options. Asking for an undeclared name throws std::out_of_range.
class Arguments {
public:
    using Values = std::map<std::string, std::vector<std::string>>;

    explicit Arguments(Values values, Host* host = nullptr) : values_(std::move(values)), host_(host) {}

    /// Null in the program itself.
    [[nodiscard]] Host* host() const { return host_; }

    [[nodiscard]] bool has(const std::string& name) const { return !list(name).empty(); }
    [[nodiscard]] const std::vector<std::string>& list(const std::string& name) const { return values_.at(name); }
    [[nodiscard]] std::string text(const std::string& name, const std::string& fallback = "") const {
        return has(name) ? list(name).front() : fallback;
    }

private:
    Values values_;
    Host* host_;
};

struct Command {
    std::string name;
    std::string summary;
    std::string example;  ///< Whole command lines, one to a line.
    std::vector<Option> options;
    int (*run)(const Arguments&);  ///< Returns the exit code, or throws InputError.
};

/// Throws InputError if there is no such command, or the words do not fit its options.
const Command& command_named(const std::vector<Command>& commands, const std::string& name);
Arguments parse(const Command& command, const std::vector<std::string>& words, Host* host = nullptr);

/// Runs the command that `words`, the command line without the program's name, asks for.
int dispatch(const std::vector<Command>& commands, const std::vector<std::string>& words);

}  // namespace ttr::cli
