#include "cli/audit_file.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <iostream>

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

constexpr double default_tolerance = 1e-6;

struct Audit {
    io::DataFile file;
    /// What the file was compared with.
    std::string subject{};
    /// Of the value with the largest error, such as "w_3".
    std::string worst_name{};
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
    if (!arguments.has("--tolerance")) return default_tolerance;
    const double tolerance = read_positive(arguments, "--tolerance").to_double();
    if (tolerance < foreign::least_tolerance || tolerance > 1) {
        throw InputError(fmt::format("--tolerance must lie between {} and 1.", foreign::least_tolerance));
    }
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
        return io::read_data_file(arguments.text("FILE"), {.kind = io::DataRequest::Kind::sequence,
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

Audit audit_coefficients(const Arguments& arguments, double tolerance) {
    refuse(arguments, problem_options());
    refuse(arguments, options_of_data());
    if (!arguments.has("--order")) throw InputError("audit coeffs needs the order J. Give it, as in --order 4.");
    const int order = parse_integer(arguments.text("--order"), "--order", 2, limits::max_order);
    const Basis basis = read_basis(arguments);
    limits::require_order(order, basis);

    Audit audit{read_file(arguments), fmt::format("the coefficients of J = {} in the basis {}", order, name_of(basis))};
    audit.report = foreign::audit_coefficients(audit.file, order, basis, tolerance);
    const auto [letter, subscript] = coefficient_name(basis, static_cast<int>(audit.report.worst_index));
    audit.worst_name = fmt::format("{}_{}", letter, subscript);
    return audit;
}

/// What the options leave open of N and T is taken from the audited file.
solution::Problem read_problem_of(const Arguments& arguments, const CqData& data, const io::DataFile& file) {
    const auto given = std::ranges::count_if(std::array{"--steps", "--end", "--dt"},
                                             [&](const char* name) { return arguments.has(name); });
    if (data.file || given >= 2 || file.real.size() < 2) return read_problem(arguments, data);
    return read_problem(arguments, {nullptr, file});
}

Audit audit_quadrature(const Arguments& arguments, double tolerance) {
    const bool has_data = arguments.text("KIND") == "apply";
    refuse(arguments, {{"--order", "", ""}, {"--basis", "", ""}});
    if (!has_data) refuse(arguments, options_of_data());
    if (!arguments.has("--symbol"))
        throw InputError("the problem has no symbol. Give one, as in --symbol \"1/sqrt(s)\".");
    if (arguments.text("FILE") == "-" && arguments.text("--data-file") == "-") {
        throw InputError("FILE and --data-file cannot both be standard input. Save one of them.");
    }
    const CqData data = has_data ? read_samples(arguments) : CqData{};
    Audit audit{read_file(arguments)};
    const solution::Problem problem = read_problem_of(arguments, data, audit.file);
    audit.subject =
        fmt::format("{} for K(s) = {}, {}, N = {}, T = {}", has_data ? "K(d/dt) g" : "the weights",
                    problem.symbol->span.excerpt(), problem.method.name(), problem.steps, problem.grid().end);

    const certified::Problem exact{problem.symbol, problem.method, problem.steps, problem.dt()};
    const foreign::Data samples{data.formula, data.file ? &*data.file : nullptr, arguments.has("--correct-start")};
    audit.report = has_data ? foreign::audit_convolution(audit.file, exact, samples, tolerance)
                            : foreign::audit_weights(audit.file, exact, tolerance);
    const long n = static_cast<long>(audit.report.worst_index);
    audit.worst_name = has_data ? fmt::format("t = {}", (n * problem.dt()).to_double()) : fmt::format("w_{}", n);

    std::vector<std::string>& notes = audit.file.notes;
    if (data.file) notes.insert(notes.end(), data.file->notes.begin(), data.file->notes.end());
    const double span = ((std::ssize(audit.file.real) - 1) * problem.dt()).to_double();
    if (audit.file.end && std::abs(*audit.file.end - span) > audit.file.end_uncertainty + 1e-12 * span) {
        notes.push_back(fmt::format("the times in {} span {}, but the options make that {}.", audit.file.name,
                                    *audit.file.end, span));
    }
    return audit;
}

std::string with_imaginary_part(const std::string& real, const std::string& imag) {
    return imag.empty() ? real : fmt::format("{}{}{}i", real, imag.starts_with('-') ? "" : "+", imag);
}

/// The file's value and the right one, to enough digits to show the difference.
std::string worst_values(const Audit& audit) {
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

std::string as_text(const Audit& audit, double tolerance, bool colour) {
    const foreign::Report& report = audit.report;
    std::string text = fmt::format("{} against {}\n\n", audit.file.name, audit.subject);
    text +=
        fmt::format("largest error   {:.2g}, {}\n", report.max_error,
                    report.measure.empty() ? "absolute, since all should be zero" : "relative to " + report.measure);
    if (report.max_error > 0) {
        text += fmt::format("at index        {} ({})\n{}", report.worst_index, audit.worst_name, worst_values(audit));
    }
    text += fmt::format("correct digits  {:.1f}\n", std::floor(10 * report.correct_digits) / 10);
    for (const foreign::Cause& cause : report.causes) text += fmt::format("likely cause    {}\n", cause.message);
    const std::string verdict =
        report.passed ? io::paint("passed", io::Colour::green, colour) : io::paint("FAILED", io::Colour::red, colour);
    return text + fmt::format("\n{} at the tolerance {}\n", verdict, tolerance);
}

std::string as_json(const foreign::Report& report, const std::vector<std::string>& warnings) {
    io::Json causes = io::Json::array();
    for (const foreign::Cause& cause : report.causes) {
        causes.push_back(io::Json::object({{"id", cause.id}, {"message", cause.message}}));
    }
    return io::Json::object({{"max_error", report.max_error},
                             {"worst_index", report.worst_index},
                             {"correct_digits", report.correct_digits},
                             {"passed", report.passed},
                             {"causes", causes},
                             {"warnings", warnings}})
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
    const io::Output output(read_output(arguments));
    try {
        const Audit audit =
            kind == "coeffs" ? audit_coefficients(arguments, tolerance) : audit_quadrature(arguments, tolerance);
        std::vector<std::string> warnings = audit.file.notes;
        warnings.insert(warnings.end(), audit.report.warnings.begin(), audit.report.warnings.end());
        output.write(format == "json" ? as_json(audit.report, warnings)
                                      : as_text(audit, tolerance, output.wants_colour()));
        for (const std::string& warning : warnings) std::cerr << "ttr: warning: " << warning << '\n';
        return audit.report.passed ? exit_yes : exit_no;
    } catch (const certified::NotCertified& failure) {
        throw InputError(fmt::format("there are no certified values to compare with: {}", failure.what()));
    }
}

}  // namespace ttr::cli
