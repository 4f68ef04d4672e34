#include "cli/cq_output.hpp"

#include <fmt/compile.h>
#include <unistd.h>

#include <cmath>
#include <optional>

#include "cli/cq_figure.hpp"
#include "cli/cq_matrices.hpp"
#include "cli/options.hpp"
#include "ttr/cq/blocks.hpp"
#include "ttr/error.hpp"
#include "ttr/io/csv.hpp"
#include "ttr/io/json.hpp"
#include "ttr/io/npy.hpp"
#include "ttr/nearest_double.hpp"

namespace ttr::cli {
namespace {

/// The longest double, and what separates it from the next.
constexpr std::size_t field_width = sizeof "-1.2345678901234567e-308" + 1;

std::vector<std::string> cq_formats() {
    return {"text", "json", "csv", "npy"};
}

/// The numbers of a result, which are doubles or decimals.
template <class Number>
struct Rows {
    std::span<const double> times;
    std::span<const Number> real;
    std::span<const Number> imag;
    std::span<const double> time_errors{};
    /// Set if the values are matrices.
    std::optional<io::Series> matrices{};

    /// Room is made beforehand, since a string that grows needs three times its size.
    [[nodiscard]] std::size_t bytes() const {
        std::size_t width = field_width;
        if constexpr (std::is_same_v<Number, Decimal>) width += real.empty() ? 0 : real.front().digits.size();
        return (real.size() + imag.size()) * (width + 4) + (real.size() + time_errors.size()) * field_width;
    }
};

void append(std::string& text, double value) {
    std::array<char, field_width> digits{};
    text.append(digits.data(), fmt::format_to(digits.data(), FMT_COMPILE("{}"), value));
}

void append(std::string& text, const Decimal& value) {
    text += value.text();
}

template <class Number>
void append_json(std::string& text, const Number& value) {
    if constexpr (std::is_same_v<Number, Decimal>) {
        text.append("\"").append(value.text()).append("\"");
    } else if (std::isfinite(value)) {
        append(text, value);
    } else {
        text += "null";
    }
}

template <class Number>
void append_json_array(std::string& text, std::span<const Number> real, std::span<const Number> imag = {}) {
    text += '[';
    for (std::size_t n = 0; n < real.size(); ++n) {
        if (n > 0) text += ", ";
        if (!imag.empty()) text += '[';
        append_json(text, real[n]);
        if (imag.empty()) continue;
        text += ", ";
        append_json(text, imag[n]);
        text += ']';
    }
    text += "],\n";
}

/// By hand, since a tree of millions of numbers is slow and large.
template <class Number>
std::string as_json(const Rows<Number>& rows, const std::string& estimate, const io::Json& last_members) {
    const std::string last_member = last_members.dump().substr(2);
    std::string text = "{\n";
    text.reserve(rows.bytes() + last_member.size() + 128);
    if (!rows.times.empty()) {
        text += "  \"t\": ";
        append_json_array(text, rows.times.first(rows.real.size()));
    }
    text += "  \"values\": ";
    if (rows.matrices) {
        append_json_matrices(text, *rows.matrices);
    } else {
        append_json_array(text, rows.real, rows.imag);
    }
    if (!rows.time_errors.empty()) {
        text += "  \"time_errors\": ";
        append_json_array(text, rows.time_errors);
    }
    text += fmt::format("  \"error_estimate\": {},\n{}", estimate, last_member);
    return text;
}

/// Columns that start at fixed places, under comment lines, as numpy.loadtxt and gnuplot read them.
template <class Number>
std::string as_text(const Heading& heading, const std::string& method, const Rows<Number>& rows,
                    const std::string& accuracy) {
    const solution::Problem& problem = heading.problem;
    std::string text = fmt::format("# {} for K(s) = {}\n# {}, N = {}, T = {}; {}\n", heading.title,
                                   problem.symbol->span.excerpt(), method, problem.steps, problem.grid().end, accuracy);
    text.reserve(text.size() + rows.bytes() + 128);
    if (rows.matrices) {
        append_matrix_table(text, *rows.matrices);
        return text;
    }
    std::size_t start = text.size();
    const auto next_column = [&](std::size_t width) {
        text.append(std::max(start + width, text.size() + 1) - text.size(), ' ');
        start = text.size();
    };
    const std::size_t first_width = rows.times.empty() ? 10 : field_width - 2;
    std::size_t real_width = field_width;
    if constexpr (std::is_same_v<Number, Decimal>) real_width = rows.real.front().digits.size() + 10;

    text += rows.times.empty() ? "# n" : "# t";
    next_column(first_width);
    text += rows.imag.empty() ? "value" : fmt::format("{:{}}im", "re", real_width);
    for (std::size_t n = 0; n < rows.real.size(); ++n) {
        text += '\n';
        start = text.size();
        append(text, rows.times.empty() ? static_cast<double>(n) : rows.times[n]);
        next_column(first_width);
        append(text, rows.real[n]);
        if (rows.imag.empty()) continue;
        next_column(real_width);
        append(text, rows.imag[n]);
    }
    text += '\n';
    return text;
}

std::string as_csv(const Rows<Decimal>& rows) {
    std::string text = rows.imag.empty() ? "n,value\n" : "n,re,im\n";
    text.reserve(rows.bytes());
    for (std::size_t n = 0; n < rows.real.size(); ++n) {
        text += fmt::format("{},{}{}\n", n, rows.real[n].text(), rows.imag.empty() ? "" : ',' + rows.imag[n].text());
    }
    return text;
}

/// Half a unit in the last place of the largest number.
std::string rounding_error(const Rows<Decimal>& rows) {
    std::optional<long> place;
    for (const auto& part : {rows.real, rows.imag}) {
        for (const Decimal& value : part) {
            const long own = value.exponent - std::ssize(value.digits);
            if (value.digits.front() != '0') place = std::max(place.value_or(own), own);
        }
    }
    return place ? fmt::format("5e{}", *place) : "0";
}

std::vector<double> to_doubles(const std::vector<Decimal>& values) {
    std::vector<double> doubles;
    doubles.reserve(values.size());
    for (const Decimal& value : values) doubles.push_back(nearest_double(value.scientific()));
    return doubles;
}

std::string errors_in_words(const solution::Outcome& outcome) {
    if (outcome.stopped_at) return fmt::format("the values end before t = {:g}: see the warnings", *outcome.stopped_at);
    if (!outcome.result.is_trustworthy()) return "not to be trusted: see the warnings";
    const std::span<const double> errors = outcome.time_errors;
    if (outcome.choice) return fmt::format("within {:.1e} of the continuous answer", cq::largest(errors));
    std::string discrete = fmt::format("error estimate {:.1e}", outcome.result.error_estimate);
    if (outcome.times.empty()) return discrete;
    return discrete + " from the exact discrete sum\n# " +
           (errors.empty()
                ? "Time stepping adds an error that was not estimated"
                : fmt::format("Time stepping: up to {:.1e} from the continuous answer after t = 0, and {:.1e} past the "
                              "first tenth",
                              cq::largest(errors.subspan(1)), cq::largest(errors.subspan((errors.size() + 8) / 10))));
}

}  // namespace

std::vector<Option> cq_output_options() {
    return {format_option(cq_formats()),
            output_option(),
            {"--plot", "FILE", "Draw the result, as .svg or as pgfplots .tex"}};
}

std::string method_of(const Heading& heading, const solution::Outcome& outcome) {
    if (!outcome.choice) return heading.problem.method.name();
    return fmt::format("{} on {} inner steps", outcome.choice->method, outcome.choice->inner_steps);
}

CqOutput::CqOutput(const Arguments& arguments)
    : arguments_(arguments),
      format_(read_format(arguments, cq_formats())),
      output_(open_output(arguments)),
      plot_(arguments) {
    if (format_ == "npy" && read_output(arguments).empty() && isatty(STDOUT_FILENO) != 0) {
        throw InputError("a .npy file is not for a terminal. Give --output FILE.npy.");
    }
}

double CqOutput::bytes_per_number() const {
    const double written = format_ == "npy" ? 0 : field_width + 4;
    return (format_ == "json" ? 1.5 : 1) * std::max<double>(written, plot_.is_wanted() ? 8 * sizeof(double) : 0);
}

int CqOutput::write(const Heading& heading, const solution::Outcome& outcome, std::vector<std::string> notes) const {
    const cq::Result& result = outcome.result;
    for (std::string& warning : outcome.warnings()) notes.push_back(std::move(warning));
    const std::size_t stages = outcome.times.empty() ? heading.problem.method.stages() : 1;
    const io::Series series{outcome.times, result.real, result.imag, stages};
    const Rows<double> rows{outcome.times, result.real, result.imag, outcome.time_errors,
                            stages > 1 ? std::optional(series) : std::nullopt};
    const bool has_values = !result.real.empty();
    if (plot_.is_wanted() && has_values) {
        plot_.write(stages == 1 ? figure_of(heading, outcome)
                                : figure_of({heading.title, {"sum of the last row"}, heading.problem},
                                            {{}, last_row_sums(result, stages)}));
    }
    if (format_ == "json") {
        io::Json last_members = io::Json::object();
        if (const auto& choice = outcome.choice) {
            last_members.set("method", choice->method).set("inner_steps", choice->inner_steps);
        }
        if (outcome.stopped_at) last_members.set("stopped_at", *outcome.stopped_at);
        last_members.set("warnings", notes);
        const bool has_estimate = has_values && std::isfinite(result.error_estimate);
        output_.write(as_json(rows, has_estimate ? fmt::format("{}", result.error_estimate) : "null", last_members));
    } else if (has_values && format_ == "text") {
        output_.write(as_text(heading, method_of(heading, outcome), rows, errors_in_words(outcome)));
    } else if (has_values) {
        format_ == "csv" ? output_.write(io::to_csv(series)) : output_.write(io::to_npy(series));
    }
    show_warnings(arguments_, notes);
    return result.is_trustworthy() ? exit_yes : exit_no;
}

int CqOutput::write(const Heading& heading, const certified::RoundedWeights& weights,
                    const std::vector<std::string>& warnings) const {
    const Rows<Decimal> rows{{}, weights.real, weights.imag};
    const bool has_values = !weights.real.empty();
    if (plot_.is_wanted() && has_values) {
        plot_.write(figure_of(heading, {{}, {to_doubles(weights.real), to_doubles(weights.imag), 0, {}}}));
    }
    if (format_ == "json") {
        output_.write(
            as_json(rows, has_values ? rounding_error(rows) : "null", io::Json::object({{"warnings", warnings}})));
    } else if (has_values) {
        output_.write(format_ == "csv"
                          ? as_csv(rows)
                          : as_text(heading, heading.problem.method.name(), rows, "certified, and correctly rounded"));
    }
    show_warnings(arguments_, warnings);
    return has_values ? exit_yes : exit_no;
}

}  // namespace ttr::cli
