// The only file that includes CLI11, which is slow to compile.
#include "cli/command.hpp"

#include <fmt/format.h>
#include <CLI/CLI.hpp>

#include <algorithm>

#include "cli/manual_page.hpp"
#include "ttr/error.hpp"
#include "ttr/io/output.hpp"
#include "ttr/suggest.hpp"

namespace ttr::cli {
namespace {

bool is_dashed(const std::string& word) {
    return word.starts_with("--");
}

bool asks_for_help(const std::string& word) {
    return word == "--help" || word == "-h";
}

template <class Named>
const Named& find_named(const std::vector<Named>& all, const std::string& name, const std::string& kind,
                        const std::string& help) {
    std::vector<std::string> names;
    for (const Named& item : all) {
        if (item.name == name) return item;
        names.push_back(item.name);
    }
    throw InputError(fmt::format("there is no {} '{}'.{} See '{}'.", kind, name, did_you_mean(name, names), help));
}

std::string help_line(const Command& command) {
    return "ttr " + command.name + " --help";
}

std::string overview(const std::vector<Command>& commands) {
    std::string text =
        "The truncated trapezoidal rule for convolution quadrature.\n"
        "Usage: ttr COMMAND [OPTIONS]\n\nCommands:\n";
    for (const Command& command : commands) text += fmt::format("  {:<11}{}\n", command.name, command.summary);
    return text +
           "\n'ttr COMMAND --help' shows the options and an example, and 'ttr --version' the version.\n"
           "Exit code: 0 for yes, 1 for no or a result that cannot be trusted, 2 for bad input.\n";
}

void declare(CLI::App& app, const Option& option) {
    if (is_dashed(option.name) && option.placeholder.empty()) {
        app.add_flag(option.name)->description(option.help);
        return;
    }
    CLI::Option* declared = app.add_option(option.name)->description(option.help)->type_name(option.placeholder);
    if (option.occurs == Occurs::required) declared->required();
    if (option.occurs == Occurs::repeated) {
        declared->take_all();
        if (!is_dashed(option.name)) declared->expected(1, -1)->allow_extra_args();
    }
}

/// Gives the words without dashes to the positional options, in their order.
void assign_positional(const Command& command, const std::vector<std::string>& words, Arguments::Values& values) {
    auto word = words.begin();
    for (const Option& option : command.options) {
        if (is_dashed(option.name) || word == words.end()) continue;
        const auto end = option.occurs == Occurs::repeated ? words.end() : word + 1;
        values[option.name].assign(word, end);
        word = end;
    }
    if (word != words.end())
        throw InputError(fmt::format("'{}' was not expected. See '{}'.", *word, help_line(command)));
}

int run(const Command& command, const std::vector<std::string>& words) {
    CLI::App app(command.summary, "ttr " + command.name);
    app.allow_extras();
    for (const Option& option : command.options) declare(app, option);
    if (std::any_of(words.begin(), std::find(words.begin(), words.end(), "--"), asks_for_help)) {
        // Not as CLI11's footer, whose lines it folds, so that they could not be pasted.
        std::string help = app.help();
        help.erase(help.find_last_not_of('\n') + 1);
        io::Output().write(help + "\n\nExample:\n" + command.example + '\n');
        return exit_yes;
    }
    return command.run(parse(command, words));
}

}  // namespace

// Each value arrives as it was typed. CLI11's parser would take "-1 = cos(pi)" for an option and "[1,2]" for a list.
Arguments parse(const Command& command, const std::vector<std::string>& words, Host* host) {
    Arguments::Values values;
    for (const Option& option : command.options) values[option.name] = {};
    std::vector<std::string> positional;
    for (auto word = words.begin(); word != words.end(); ++word) {
        if (*word == "--") {
            positional.insert(positional.end(), word + 1, words.end());
            break;
        }
        if (!is_dashed(*word)) {
            positional.push_back(*word);
            continue;
        }
        const std::size_t equals = word->find('=');
        const Option& option = find_named(command.options, word->substr(0, equals), "option", help_line(command));
        std::vector<std::string>& given = values[option.name];
        if (option.occurs != Occurs::repeated && !given.empty()) {
            throw InputError(option.name + " is given twice. Keep one.");
        }
        if (option.placeholder.empty()) {
            if (equals != std::string::npos) throw InputError(option.name + " takes no value. Give it alone.");
            given.emplace_back();
        } else if (equals != std::string::npos) {
            given.push_back(word->substr(equals + 1));
        } else if (word + 1 != words.end() && !is_dashed(word[1])) {
            given.push_back(*++word);
        } else {
            throw InputError(fmt::format("{0} needs a value. Write {0} {1}.", option.name, option.placeholder));
        }
    }
    assign_positional(command, positional, values);
    for (const Option& option : command.options) {
        if (option.occurs == Occurs::required && values[option.name].empty()) {
            throw InputError(fmt::format("{} is required. See '{}'.", option.name, help_line(command)));
        }
    }
    return Arguments(std::move(values), host);
}

const Command& command_named(const std::vector<Command>& commands, const std::string& name) {
    return find_named(commands, name, "command", "ttr --help");
}

int dispatch(const std::vector<Command>& commands, const std::vector<std::string>& words) {
    if (words.empty()) throw InputError("name a command.\n\n" + overview(commands));
    const std::string& first = words.front();
    if (first == "help" && words.size() > 1) return run(command_named(commands, words[1]), {"--help"});
    if (first == "help" || asks_for_help(first)) {
        io::Output().write(overview(commands));
        return exit_yes;
    }
    if (first == "--manual-page") {
        io::Output().write(manual_page(commands));
        return exit_yes;
    }
    if (first == "--version") {
        io::Output().write("ttr " TTR_VERSION "\n");
        return exit_yes;
    }
    return run(command_named(commands, first), {words.begin() + 1, words.end()});
}

}  // namespace ttr::cli
