#include "ttr/io/latex_table.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <set>

#include "ttr/error.hpp"
#include "ttr/io/latex_cell.hpp"

namespace ttr::io {
namespace {

using Kind = LatexCell::Kind;

// The article class at 12 points leaves \small text the least room: 35.6 ems by 40.3 lines.
constexpr double page_width = 35;
constexpr double page_lines = 35;  // The caption takes the rest.
constexpr double column_gap = 1.3;
constexpr double panel_lines = 3.2;  // The header, the three rules and the gap to the next panel.
constexpr double tall_lines = 2.4;
constexpr double gap_lines = 0.4;
constexpr std::size_t max_waiting_floats = 12;  // LaTeX stops when too many wait for a page.
constexpr double max_number_lines = 60'000;

const LatexCell& cell_at(const LatexRow& row, std::size_t index) {
    static const LatexCell empty;
    return index < row.size() ? row[index] : empty;
}

struct Column {
    std::size_t index = 0;
    double width = 0;
    bool is_paired = false;  ///< Two LaTeX columns that meet at the decimal point.
    bool is_broken = false;  ///< Its numbers run over several lines.
};

Column measure(const LatexTable& table, std::size_t index, bool broken) {
    double centred = typeset(table.header[index]).width;
    std::set<double> lefts{0};
    std::set<double> rights{0};
    std::set<std::pair<double, double>> shapes;
    for (const LatexRow& row : table.rows) {
        const LatexCell& cell = cell_at(row, index);
        if (cell.kind != Kind::number) {
            centred = std::max(centred, typeset(cell).width);
            continue;
        }
        for (const auto& [left, right] : typeset_number(cell.content, broken)) {
            lefts.insert(left.width);
            rights.insert(right.width);
            shapes.emplace(left.width, right.width);
        }
    }
    // Numbers of one shape line up when they are centred, and then sit better under a wide header.
    return {index, std::max(centred, *lefts.rbegin() + *rights.rbegin()), shapes.size() > 1, broken};
}

using Panel = std::vector<Column>;

/// Groups the columns after the first into panels that fit the page.
std::vector<Panel> split_columns(const LatexTable& table) {
    const double room = page_width - measure(table, 0, false).width;
    std::vector<Panel> panels(1);
    double used = 0;
    for (std::size_t index = 1; index < table.header.size(); ++index) {
        Column column = measure(table, index, false);
        if (column_gap + column.width > room) column = measure(table, index, true);
        if (column_gap + column.width > room) {
            throw InputError("an entry of the table is wider than the page. Choose a format other than LaTeX.");
        }
        if (used + column_gap + column.width > room) {
            panels.emplace_back();
            used = 0;
        }
        panels.back().push_back(column);
        used += column_gap + column.width;
    }
    return panels;
}

/// The source of each line of a cell.
std::vector<std::string> cell_lines(const LatexCell& cell, const Column& column) {
    if (cell.kind == Kind::empty) return {};
    if (cell.kind != Kind::number) {
        const std::string latex = typeset(cell).latex;
        return {column.is_paired ? "\\multicolumn{2}{c}{" + latex + "}" : latex};
    }
    const auto math = [](const std::string& latex) { return latex.empty() ? "" : "$" + latex + "$"; };
    std::vector<std::string> lines;
    for (const auto& [left, right] : typeset_number(cell.content, column.is_broken)) {
        lines.push_back(column.is_paired ? math(left.latex) + "&" + math(right.latex) : math(left.latex + right.latex));
    }
    return lines;
}

struct Line {
    std::string latex;
    double height = 1;
};

/// No lines if the row is empty in this panel.
std::vector<Line> row_lines(const LatexRow& row, const Panel& panel) {
    std::vector<std::vector<std::string>> cells;
    std::size_t count = 0;
    bool tall = false;
    for (const Column& column : panel) {
        cells.push_back(cell_lines(cell_at(row, column.index), column));
        count = std::max(count, cells.back().size());
        tall = tall || is_tall(cell_at(row, column.index));
    }
    std::vector<Line> lines(count);
    for (std::size_t i = 0; i < count; ++i) {
        std::string& latex = lines[i].latex;
        latex = "    " + (i == 0 ? typeset(row.front()).latex : "");
        for (std::size_t k = 0; k < panel.size(); ++k) {
            if (i < cells[k].size()) {
                latex += " & " + cells[k][i];
            } else {
                latex += panel[k].is_paired ? " & &" : " &";
            }
        }
        latex += " \\\\\n";
    }
    if (tall) lines.front().height = tall_lines;
    return lines;
}

/// Collects panels on pages, and starts a new page when the next row would not fit.
class Pages {
public:
    void begin_panel(std::string opening, double lines) {
        close_panel();
        opening_ = std::move(opening);
        // A panel that fits a page of its own is not split.
        if (panel_lines + lines <= page_lines) make_room(lines);
    }

    void add_row(const std::vector<Line>& lines, bool spaced) {
        if (panel_lines + height(lines) <= page_lines) make_room(height(lines) + (spaced ? gap_lines : 0));
        if (spaced && is_open_) {
            pages_.back() += "    \\addlinespace\n";
            used_ += gap_lines;
        }
        for (const Line& line : lines) {
            make_room(line.height);
            if (!is_open_) {
                pages_.back() += (used_ > 0 ? "  \\par\\bigskip\n" : "") + opening_;
                used_ += panel_lines;
                is_open_ = true;
            }
            pages_.back() += line.latex;
            used_ += line.height;
        }
    }

    std::vector<std::string> finish() {
        close_panel();
        return std::move(pages_);
    }

    static double height(const std::vector<Line>& lines) {
        double sum = 0;
        for (const Line& line : lines) sum += line.height;
        return sum;
    }

private:
    void close_panel() {
        if (is_open_) pages_.back() += "    \\bottomrule\n  \\end{tabular}\n";
        is_open_ = false;
    }

    void make_room(double lines) {
        if (used_ == 0 || used_ + (is_open_ ? 0 : panel_lines) + lines <= page_lines) return;
        close_panel();
        pages_.emplace_back();
        used_ = 0;
    }

    std::vector<std::string> pages_{""};
    std::string opening_;
    double used_ = 0;
    bool is_open_ = false;
};

std::string opening(const LatexTable& table, const Panel& panel) {
    const bool named_in_words = !table.rows.empty() && cell_at(table.rows.front(), 0).kind == Kind::text;
    std::string columns = named_in_words ? "l" : "r";
    for (const Column& column : panel) columns += column.is_paired ? " r@{}l" : " c";
    std::string latex = "  \\begin{tabular}{" + columns + "}\n    \\toprule\n";
    for (const Line& line : row_lines(table.header, panel)) latex += line.latex;
    return latex + "    \\midrule\n";
}

std::vector<std::string> lay_out(const LatexTable& table) {
    Pages pages;
    for (const Panel& panel : split_columns(table)) {
        std::vector<std::vector<Line>> rows;
        double lines = 0;
        bool spaced = false;
        for (const LatexRow& row : table.rows) {
            std::vector<Line> next = row_lines(row, panel);
            const double height = Pages::height(next);
            lines += height;
            // Formulas with roots and exponents need air between the rows, and so do rows of several lines.
            spaced = spaced || height > 1 || std::any_of(panel.begin(), panel.end(), [&](const Column& column) {
                         return cell_at(row, column.index).kind == Kind::math;
                     });
            if (!next.empty()) rows.push_back(std::move(next));
        }
        pages.begin_panel(opening(table, panel), lines + (spaced ? gap_lines * static_cast<double>(rows.size()) : 0));
        for (const std::vector<Line>& row : rows) pages.add_row(row, spaced);
    }
    return pages.finish();
}

}  // namespace

std::string latex_table(const LatexTable& table) {
    const std::vector<std::string> pages = lay_out(table);
    std::string latex;
    for (std::size_t page = 0; page < pages.size(); ++page) {
        latex += "\\begin{table}[htbp]\n  \\centering\\small\n";
        if (page == 0) {
            latex += "  \\caption{" + table.caption + "}\n";
            if (!table.label.empty()) latex += "  \\label{" + table.label + "}\n";
        } else {
            latex += "  \\tablename~\\thetable{} (continued)\\par\n";
        }
        latex += "  \\smallskip\n" + pages[page] + "\\end{table}\n";
        if ((page + 1) % max_waiting_floats == 0) latex += "\\clearpage\n";
    }
    return latex;
}

void require_typesettable(double numbers, int digits) {
    const double lines = numbers * std::ceil(static_cast<double>(digits) / digits_per_line);
    if (lines <= max_number_lines) return;
    throw InputError(
        fmt::format("{:.0f} numbers of {} digits are too many to typeset: they take {:.0f} lines of {} "
                    "digits, and the limit is {:.0f}. Ask for fewer numbers or fewer digits.",
                    numbers, digits, lines, digits_per_line, max_number_lines));
}

}  // namespace ttr::io
