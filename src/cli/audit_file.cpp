#include "cli/audit_file.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cmath>

#include "cli/cq_options.hpp"
#include "cli/options.hpp"
#include "ttr/audit/foreign.hpp"
#include "ttr/error.hpp"
#include "ttr/io/json.hpp"
#include "ttr/io/output.hpp"
#include "ttr/io/terminal.hpp"

namespace ttr::cli {
namespace {

namespace foreign = audit::foreign;

struct FileAudit {
    io::DataFile file;
    foreign::Report report{};
};

void refuse(const Arguments& arguments, const std::vector<Option>& options) {
    for (const Option& option : options) {
        if (!arguments.has(option.name)) continue;
        throw InputError(fmt::format("audit {} takes no {}. Leave it out.", arguments.text("KIND"), option.name));
    }
}

/// Without --column, which may be that of FILE.
std::vector<Option> options_of_data() {
    std::vector<Option> options = data_options();
    std::erase_if(options, [](const Option& option) { return option.name == "--column"; });
    return options;
}

double read_tolerance(const Arguments& arguments) {
    if (!arguments.has("--tolerance")) return foreign::default_tolerance;
    const double tolerance = read_positive(arguments, "--tolerance").to_double();
    foreign::require_tolerance(tolerance);
    return tolerance;
}

/// --column is that of --data-file if there is one, and otherwise another name for --file-column.
io::DataFile read_file(const Arguments& arguments) {
    const bool has_data_file = arguments.has("--data-file");
    const std::string column = has_data_file ? "" : arguments.text("--column");
    if (!column.empty() && arguments.has("--file-column")) {
        throw InputError("--column and --file-column both pick a column of FILE. Keep one.");
    }
    const bool needs_times =
        arguments.text("KIND") == "apply" && !has_data_file && !arguments.has("--end") && !arguments.has("--dt");
    try {
        return read_numbers(arguments, "FILE",
                            {.kind = io::DataRequest::Kind::sequence,
                             .column = arguments.text("--file-column", column),
                             .has_time_scale = !needs_times,
                             .wants_text = true,
                             .allows_overflow = true});
    } catch (const InputError& error) {
        const std::string message = error.what();
        if (!has_data_file || message.find("--column") == std::string::npos) throw;
        throw InputError(message + " For this file, write --file-column.");
    }
}

CqData read_samples(const Arguments& arguments) {
    if (arguments.has("--data-file")) return read_data(arguments, true);
    return read_data(Arguments({{"--data", arguments.list("--data")}, {"--data-file", {}}, {"--column", {}}}));
}

FileAudit audit_coefficients(const Arguments& arguments, double tolerance) {
    refuse(arguments, problem_options());
    refuse(arguments, options_of_data());
    if (!arguments.has("--order")) throw InputError("audit coeffs needs the order J. Give it, as in --order 4.");
    const int order = parse_integer(arguments.text("--order"), "--order", 2, limits::max_order);
    const Basis basis = read_basis(arguments);
    limits::require_order(order, basis);

    FileAudit audit{read_file(arguments)};
    audit.report = foreign::audit_coefficients(audit.file, order, basis, tolerance);
    return audit;
}

FileAudit audit_quadrature(const Arguments& arguments, double tolerance) {
    const bool has_data = arguments.text("KIND") == "apply";
    refuse(arguments, {{"--order", "", ""}, {"--basis", "", ""}});
    if (!has_data) refuse(arguments, options_of_data());
    if (!arguments.has("--symbol"))
        throw InputError("the problem has no symbol. Give one, as in --symbol \"1/sqrt(s)\".");
    if (arguments.text("FILE") == "-" && arguments.text("--data-file") == "-") {
        throw InputError("FILE and --data-file cannot both be standard input. Save one of them.");
    }
    const CqData data = has_data ? read_samples(arguments) : CqData{};
    FileAudit audit{read_file(arguments)};
    const foreign::Data samples{data.formula, data.file ? &*data.file : nullptr, arguments.has("--correct-start")};
    const auto given = std::ranges::count_if(std::array{"--steps", "--end", "--dt"},
                                             [&](const char* name) { return arguments.has(name); });
    const io::DataFile* grid = foreign::source_of_grid(audit.file, samples, given);
    const solution::Problem problem = read_problem(arguments, grid != nullptr ? CqData{nullptr, *grid} : CqData{});
    audit.report = has_data ? foreign::audit_convolution(audit.file, problem, samples, tolerance)
                            : foreign::audit_weights(audit.file, problem, tolerance);
    return audit;
}

std::string with_imaginary_part(const std::string& real, const std::string& imag) {
    return imag.empty() ? real : fmt::format("{}{}{}i", real, imag.starts_with('-') ? "" : "+", imag);
}

/// The file's value and the right one, to enough digits to show the difference.
std::string worst_values(const FileAudit& audit) {
    const io::DataFile& file = audit.file;
    const foreign::Report& report = audit.report;
    const int digits = std::max(17, static_cast<int>(report.correct_digits) + 3);
    const auto found = [&](const std::string& text) {
        const bool is_short = std::ssize(text) <= digits + 8;
        return is_short ? text : round_to_digits(*Rational::from_decimal(text), digits).text();
    };
    const auto expected = [&](const Ball& part) {
        // A value far below the largest is known to fewer digits.
        for (int shown = digits; shown > 0 && part.sign().value_or(0) != 0; --shown) {
            if (const std::optional<Decimal> rounded = round_to_digits(part, shown)) return rounded->text();
        }
        return std::string("0");
    };
    const std::size_t k = report.worst_index;
    const std::string expected_imag = expected(report.expected.imag());
    return fmt::format(
        "in the file     {}\ncertified       {}\n",
        with_imaginary_part(found(file.real_text[k]), file.imag.empty() ? "" : found(file.imag_text[k])),
        with_imaginary_part(expected(report.expected.real()), expected_imag == "0" ? "" : expected_imag));
}

std::string as_text(const FileAudit& audit, bool colour) {
    const foreign::Report& report = audit.report;
    std::string text = fmt::format("{} against {}\n\n", audit.file.name, report.subject);
    text +=
        fmt::format("largest error   {:.2g}, {}\n", report.max_error,
                    report.measure.empty() ? "absolute, since all should be zero" : "relative to " + report.measure);
    if (report.max_error > 0) {
        text += fmt::format("at index        {} ({})\n{}", report.worst_index, report.worst_name, worst_values(audit));
    }
    for (const foreign::ResultCheck& check : report.results) {
        text += fmt::format("{:16}{:.2g}, {}{}\n", &check == report.results.data() ? "in the results" : "", check.error,
                            check.description, check.passed() ? "" : fmt::format("; above {:.2g}", check.limit));
    }
    text += fmt::format("correct digits  {:.1f}\n", std::floor(10 * report.result_digits) / 10);
    for (const foreign::Cause& cause : report.causes) text += fmt::format("likely cause    {}\n", cause.message);
    const std::string verdict =
        report.passed ? io::paint("passed", io::Colour::green, colour) : io::paint("FAILED", io::Colour::red, colour);
    return text + fmt::format("\n{} at the tolerance {}\n", verdict, report.tolerance);
}

std::string as_json(const foreign::Report& report) {
    io::Json results = io::Json::array();
    for (const foreign::ResultCheck& check : report.results) {
        results.push_back(io::Json::object({{"id", check.id},
                                            {"description", check.description},
                                            {"error", check.error},
                                            {"limit", check.limit},
                                            {"passed", check.passed()}}));
    }
    io::Json causes = io::Json::array();
    for (const foreign::Cause& cause : report.causes) {
        causes.push_back(io::Json::object({{"id", cause.id}, {"message", cause.message}}));
    }
    return io::Json::object({{"max_error", report.max_error},
                             {"worst_index", report.worst_index},
                             {"correct_digits", report.correct_digits},
                             {"results", results},
                             {"result_error", report.result_error},
                             {"result_digits", report.result_digits},
                             {"passed", report.passed},
                             {"causes", causes},
                             {"warnings", report.warnings}})
        .dump();
}

}  // namespace

std::vector<Option> audit_file_options() {
    return {{"--order", "J", "With coeffs FILE: the order"},
            {"--basis", "NAME", "With coeffs FILE: c (default), power or fejer"},
            {"--file-column", "NAME", "The column of FILE, where --column is taken by --data-file"}};
}

int audit_file(const Arguments& arguments) {
    const std::string kind = parse_choice(arguments.text("KIND"), "KIND", {"coeffs", "weights", "apply"});
    if (!arguments.has("FILE")) throw InputError(fmt::format("name the file, as in 'ttr audit {} values.txt'.", kind));
    const std::string format = read_format(arguments, {"text", "json"});
    const double tolerance = read_tolerance(arguments);
    // The options that made a file may be given again. These two do not change the certified values.
    read_threads(arguments);
    parse_choice(arguments.text("--contour", "accurate"), "--contour", {"accurate", "textbook"});
    const io::Output output = open_output(arguments);
    const FileAudit audit =
        kind == "coeffs" ? audit_coefficients(arguments, tolerance) : audit_quadrature(arguments, tolerance);
    output.write(format == "json" ? as_json(audit.report) : as_text(audit, output.wants_colour()));
    show_warnings(arguments, audit.report.warnings);
    return audit.report.passed ? exit_yes : exit_no;
}

}  // namespace ttr::cli
