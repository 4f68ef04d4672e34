#include "cli/audit_report.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <utility>

#include "ttr/io/escape.hpp"
#include "ttr/io/json.hpp"
#include "ttr/io/latex_table.hpp"
#include "ttr/io/terminal.hpp"

namespace ttr::cli {
namespace {

using audit::Row;

std::string_view unit_of(audit::Stage stage) {
    if (counts_ulps(stage)) return "ulps";
    return stage == audit::Stage::weights ? "max|w|" : "sum|w| max|g|";
}

std::string shown(double error) {
    if (!std::isfinite(error)) return "none";
    if (error < 0.01 || error >= 1e4) return error == 0 ? "0" : fmt::format("{:.1e}", error);
    return fmt::format("{:.{}f}", error, error < 1 ? 2 : static_cast<int>(error < 10));
}

/// Rounded down, so that it claims no digit too many.
std::string digits_of(const Row& row) {
    return fmt::format("{:.1f}", std::floor(10 * row.correct_digits()) / 10);
}

std::string share_of(const Row& row) {
    return row.budget_used < 10 ? fmt::format("{:.0f}%", std::ceil(100 * row.budget_used)) : ">999%";
}

std::string text_of(const Row& row, int width, bool has_colour) {
    const std::string verdict = row.passed() ? io::paint("ok  ", io::Colour::green, has_colour)
                                             : io::paint("FAIL", io::Colour::red, has_colour);
    std::string text =
        fmt::format(" {} {:<{}} {:>8} {:>8} {:>6} {:>8} {:>5}  {}\n", row.is_obvious ? "vs. " : verdict, row.subject,
                    width, shown(row.max_error), shown(row.mean_error), digits_of(row),
                    row.is_obvious ? "" : shown(row.budget), row.is_obvious ? "" : share_of(row), row.worst_input);
    if (row.failure) return text + fmt::format("        {}\n", *row.failure);
    if (row.warned == 0) return text;
    return text + fmt::format("        in {} run{} the runner warns that it misses the tolerance\n", row.warned,
                              row.warned == 1 ? "" : "s");
}

io::Json finite_or_null(double value) {
    return std::isfinite(value) ? io::Json(value) : io::Json();
}

io::LatexCell cell_of(double error) {
    return std::isfinite(error) ? io::LatexCell::number(shown(error)) : io::LatexCell::text(shown(error));
}

/// Broken at spaces, since a cell of a table is one line.
std::vector<std::string> lines_of(std::string_view text, std::size_t width) {
    std::vector<std::string> lines;
    while (text.size() > width) {
        const std::size_t space = text.rfind(' ', width);
        if (space == std::string_view::npos) break;
        lines.emplace_back(text.substr(0, space));
        text.remove_prefix(space + 1);
    }
    lines.emplace_back(text);
    return lines;
}

}  // namespace

std::string audit_text(const std::vector<Row>& rows, const std::string& scope, bool has_colour) {
    int width = static_cast<int>(std::string_view("apply, over sum|w| max|g|").size());
    for (const Row& row : rows) width = std::max(width, static_cast<int>(row.subject.size()));
    std::string text =
        fmt::format("Errors against certified values, for {}\n\n{:{}} {:>8} {:>8} {:>6} {:>8} {:>5}  {}\n", scope, "",
                    width + 6, "max", "mean", "digits", "budget", "used", "worst input");
    for (auto row = rows.begin(); row != rows.end(); ++row) {
        if (row == rows.begin() || row[-1].stage != row->stage) {
            const std::string heading = fmt::format("{}, {} {}", name_of(row->stage),
                                                    counts_ulps(row->stage) ? "in" : "over", unit_of(row->stage));
            text += io::paint(heading, io::Colour::bold, has_colour) + '\n';
        }
        text += text_of(*row, width, has_colour);
    }
    const auto failed = std::ranges::count(rows, false, &Row::passed);
    return text + fmt::format("\n{} passed, {} failed. A row 'vs.' is the obvious implementation, and has no budget.\n",
                              std::ranges::count(rows, false, &Row::is_obvious) - failed, failed);
}

std::string audit_json(const std::vector<Row>& rows) {
    io::Json list = io::Json::array();
    for (const Row& row : rows) {
        const auto if_held = [&](io::Json value) { return row.is_obvious ? io::Json() : std::move(value); };
        list.push_back(io::Json::object({{"stage", name_of(row.stage)},
                                         {"subject", row.subject},
                                         {"unit", unit_of(row.stage)},
                                         {"max_error", finite_or_null(row.max_error)},
                                         {"mean_error", finite_or_null(row.mean_error)},
                                         {"worst_input", row.worst_input},
                                         {"correct_digits", row.correct_digits()},
                                         {"budget", if_held(finite_or_null(row.budget))},
                                         {"budget_used", if_held(finite_or_null(row.budget_used))},
                                         {"warned", if_held(row.warned)},
                                         {"passed", if_held(row.passed())},
                                         {"failure", row.failure ? io::Json(*row.failure) : io::Json()}}));
    }
    return io::Json::object({{"passed", audit::passed(rows)}, {"rows", list}}).dump();
}

std::string audit_latex(const std::vector<Row>& rows, const std::string& scope) {
    using io::LatexCell;
    io::LatexTable errors{
        .caption = fmt::format("Errors for {}: in ulps, and from the weights on in the measure of the tolerance.",
                               io::escape_latex(scope)),
        .label = "tab:ttr-audit",
        .header = {},
        .rows = {}};
    for (const char* name : {"", "max", "mean", "digits", "budget", ""}) errors.header.push_back(LatexCell::text(name));
    io::LatexTable inputs{.caption = "The inputs with the largest errors.",
                          .label = "tab:ttr-audit-inputs",
                          .header = {LatexCell::text("row"), LatexCell::text("worst input")},
                          .rows = {}};
    for (const Row& row : rows) {
        const LatexCell name =
            LatexCell::text(fmt::format("{}. {}: {}", errors.rows.size() + 1, name_of(row.stage), row.subject));
        io::LatexRow& cells = errors.rows.emplace_back(
            io::LatexRow{name, cell_of(row.max_error), cell_of(row.mean_error), LatexCell::number(digits_of(row))});
        LatexCell number = LatexCell::text(std::to_string(errors.rows.size()));
        for (const std::string& line : lines_of(row.worst_input, 44)) {
            inputs.rows.push_back({std::exchange(number, {}), LatexCell::text(line)});
        }
        if (row.is_obvious) continue;
        cells.push_back(cell_of(row.budget));
        cells.push_back(LatexCell::text(!row.passed() ? "FAIL" : (row.warned > 0 ? "warns" : "ok")));
    }
    return io::latex_table(errors) + io::latex_table(inputs);
}

}  // namespace ttr::cli
