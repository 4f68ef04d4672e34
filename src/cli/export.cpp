#include <fmt/format.h>
#include <fmt/ranges.h>

#include <cstddef>
#include <iostream>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

#include "cli/commands.hpp"
#include "cli/options.hpp"
#include "ttr/error.hpp"
#include "ttr/io/json.hpp"
#include "ttr/io/output.hpp"
#include "ttr/io/source.hpp"
#include "ttr/method/rounding.hpp"

namespace ttr::cli {
namespace {

using method::digits_of_a_double;

std::vector<std::string> export_formats() {
    return {"text", "json"};
}

std::vector<std::string> language_names() {
    std::vector<std::string> names;
    names.reserve(io::languages.size());
    for (const io::NamedLanguage& language : io::languages) names.emplace_back(language.name);
    return names;
}

/// --language if given, else the one that the extension of --output names.
std::optional<io::NamedLanguage> read_language(const Arguments& arguments) {
    const bool is_given = arguments.has("--language");
    const std::string key = is_given ? parse_choice(arguments.text("--language"), "--language", language_names())
                                     : output_extension(arguments);
    for (const io::NamedLanguage& language : io::languages) {
        if (key == (is_given ? language.name : language.extension)) return language;
    }
    return std::nullopt;
}

void warn(const std::string& text) {
    std::cerr << "ttr: warning: " << text << '\n';
}

std::string shown(const Ball& value, int digits) {
    const std::optional<Decimal> rounded = round_to_digits(value, digits);
    if (!rounded) throw std::runtime_error("the cost of the rounding is undecided");
    return rounded->text();
}

std::string shown(const Rational& value, int digits) {
    return round_to_digits(value, digits).text();
}

std::string digits_in_words(int digits) {
    return fmt::format("{} significant digit{}", digits, digits == 1 ? "" : "s");
}

/// The texts of A_2..A_{J-1}.
std::vector<std::string> after_c2(const std::vector<Decimal>& numbers) {
    std::vector<std::string> texts;
    for (std::size_t k = 1; k < numbers.size(); ++k) texts.push_back(numbers[k].text());
    return texts;
}

std::string as_json(int order, const method::StableRounding& rounding) {
    const method::RoundingCost cost = method::rounding_cost(order, rounding.values.front().exact());
    return io::Json::object({{"J", order},
                             {"c2", rounding.values.front().text()},
                             {"A", after_c2(rounding.values)},
                             {"error_constant", shown(cost.error_constant, digits_of_a_double)},
                             {"error_constant_excess", shown(cost.excess, 3)}})
        .dump();
}

std::string as_source(int order, std::optional<int> digits, const method::StableRounding& rounding,
                      const io::NamedLanguage& language) {
    const method::RoundingCost cost = method::rounding_cost(order, method::read_as_doubles(rounding.literals).front());
    const std::vector<std::string> header{
        fmt::format("ttr_delta: generating function of the truncated trapezoidal rule, J = {}", order),
        fmt::format("From: ttr export {} --language {}{}", order, language.name,
                    digits ? fmt::format(" --digits {}", *digits) : ""),
        "",
        "  delta(z) = d + d^2/2 + c2 d^3/4 + d^4/16 sum(k=2..J-1, A_k z^(k-2)),",
        "  where d = 1 - z.",
        "",
        fmt::format("The optimal coefficients were divided by 1 + {},", shown(rounding.nudge, 3)),
        fmt::format("and then rounded to {}.", digits ? digits_in_words(*digits) : "doubles"),
        "They are of order 2 and certified A-stable, both as written and as read",
        "into doubles. Do not shorten them: that can lose A-stability.",
        "",
        fmt::format("Read into doubles, they have the error constant {}.",
                    shown(cost.error_constant, digits_of_a_double)),
        fmt::format("Cost of the rounding: the error constant is {} above the optimum.", shown(cost.excess, 3))};
    return io::delta_source(
        {.header = header, .c2 = rounding.literals.front().text(), .A = after_c2(rounding.literals)},
        language.language);
}

void warn_of_high_cost(int order, int digits, const method::StableRounding& rounding) {
    const method::RoundingCost cost = method::rounding_cost(order, rounding.values.front().exact());
    if (cost.is_slight()) return;
    warn(fmt::format(
        "with {}, staying A-stable raises the error constant by {}, to {}. Use --digits {} or more to come within 1% "
        "of the optimum.",
        digits_in_words(digits), shown(cost.excess, 3), shown(cost.error_constant, 3),
        method::next_digits_of_slight_cost(order, digits)));
}

int run_export(const Arguments& arguments) {
    const int order = parse_integer(arguments.text("J"), "J", 2, method::max_rounded_order);
    std::optional<int> digits;
    if (arguments.has("--digits")) digits = read_digits(arguments, digits_of_a_double);
    const bool is_json = read_format(arguments, export_formats()) == "json";
    const std::optional<io::NamedLanguage> language = read_language(arguments);
    if (!is_json && !language) {
        throw InputError(
            fmt::format("no language is named. Give --language {}, or --format json for the numbers alone.",
                        fmt::join(language_names(), "|")));
    }
    const io::Output output = open_output(arguments);

    const bool is_past_doubles = digits > digits_of_a_double;
    if (is_past_doubles && !is_json) digits.reset();
    const method::StableRounding rounding = method::round_stably(order, digits);
    output.write(language && !is_json ? as_source(order, digits, rounding, *language) : as_json(order, rounding));

    if (digits) warn_of_high_cost(order, *digits, rounding);
    if (is_past_doubles) {
        warn(is_json ? "these numbers are A-stable as they stand, but may not be once read into doubles. "
                       "For doubles, leave out --digits."
                     : fmt::format("the function runs in double, so it holds doubles and not {} digits. "
                                   "--format json gives that many.",
                                   arguments.text("--digits")));
    }
    return exit_yes;
}

}  // namespace

Command export_command() {
    return {.name = "export",
            .summary = "Write the optimal method of order J as source code, A-stable after rounding",
            .example = "ttr export 4 --language python\nttr export 16 --digits 8 --output ttr_delta.m",
            .options = {{"J", "", fmt::format("The order, from 2 to {}", method::max_rounded_order), Occurs::required},
                        {"--language", "NAME", "matlab (also for Octave), python, julia or c"},
                        {"--digits", "D", "Round to this many significant digits (default: to doubles)"},
                        format_option(export_formats()),
                        {"--output", "PATH",
                         "Write to this file, whole or not at all; .m, .py, .jl, .c or .json picks the form"}},
            .run = run_export};
}

}  // namespace ttr::cli
