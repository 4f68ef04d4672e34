#include "ttr/tables/tables.hpp"

#include <fmt/format.h>

#include <cstddef>
#include <utility>

#include "ttr/io/latex_table.hpp"
#include "ttr/number/rational.hpp"
#include "ttr/theory/closed_forms.hpp"
#include "ttr/theory/exact.hpp"
#include "ttr/theory/rounded.hpp"

namespace ttr::tables {
namespace {

using Cell = io::LatexCell;
using io::LatexRow;
using io::LatexTable;

Cell integer(int value) {
    return Cell::math(std::to_string(value));
}

Cell displayed(const ExactForm& form) {
    return Cell::math((form.latex.find("\\frac") == std::string::npos ? "" : "\\displaystyle ") + form.latex);
}

std::string to_digits(int digits) {
    return fmt::format("correctly rounded to {} significant digit{}", digits, digits == 1 ? "" : "s");
}

/// c_2..c_J after J itself.
LatexRow coefficient_row(int order, bool in_roots, int digits) {
    LatexRow row{integer(order)};
    if (in_roots) {
        for (const ExactForm& form : exact_values(order, Basis::c)) row.push_back(displayed(form));
    } else {
        for (const Decimal& value : rounded_values(order, Basis::c, digits)) row.push_back(Cell::number(value.text()));
    }
    return row;
}

/// A row for each order, unless a few high orders are asked for: those read better as columns.
std::string coefficient_table(std::string caption, std::string label, std::vector<LatexRow> rows) {
    constexpr int max_order_in_a_row = 8;
    const int last_order = static_cast<int>(rows.back().size());
    LatexTable table{.caption = std::move(caption), .label = std::move(label), .header = {}, .rows = {}};
    if (last_order <= max_order_in_a_row || 2 * static_cast<int>(rows.size()) > last_order) {
        table.header.push_back(Cell::math("J"));
        for (int l = 2; l <= last_order; ++l) table.header.push_back(Cell::math(fmt::format("c_{{{}}}^J", l)));
        table.rows = std::move(rows);
        return io::latex_table(table);
    }
    table.header.push_back(Cell::math("\\ell"));
    for (int l = 2; l <= last_order; ++l) table.rows.push_back({integer(l)});
    for (LatexRow& row : rows) {
        table.header.push_back(Cell::math("c_\\ell^{" + row.front().content + "}"));
        row.resize(table.rows.size() + 1);
        for (std::size_t i = 0; i < table.rows.size(); ++i) table.rows[i].push_back(std::move(row[i + 1]));
    }
    return io::latex_table(table);
}

std::string coefficient_tables(const Request& request) {
    std::vector<LatexRow> roots;
    std::vector<LatexRow> rows;
    for (int order = request.first_order; order <= request.last_order; ++order) {
        const bool has_roots = has_square_root_form(order);
        rows.push_back(coefficient_row(order, has_roots && request.roots_replace_decimals, request.digits));
        if (has_roots && !request.roots_replace_decimals) roots.push_back(coefficient_row(order, true, request.digits));
    }
    const std::string subject = "Coefficients $c_\\ell^J$ of the optimal truncated trapezoidal rules";
    const bool has_decimals = !request.roots_replace_decimals || !has_square_root_form(request.last_order);
    std::string latex;
    if (!roots.empty())
        latex = coefficient_table(subject + " in closed form.", "tab:ttr-closed-forms", std::move(roots));
    return latex +
           coefficient_table(subject + (has_decimals ? ". Decimals are " + to_digits(request.digits) : "") + ".",
                             "tab:ttr-coefficients", std::move(rows));
}

/// One of the numbers of Summary, and how a table presents it.
struct Quantity {
    Decimal Summary<Decimal>::*rounded;
    ExactForm Summary<ExactForm>::*exact;
    std::string symbol;
    std::string description;
    std::string label;
};

std::string summary_table(const Request& request, const Quantity& quantity) {
    LatexTable table{.caption = quantity.description + ", " + to_digits(request.digits) + ".",
                     .label = quantity.label,
                     .header = {Cell::math("J"), Cell::math(quantity.symbol)},
                     .rows = {}};
    if (has_square_root_form(request.first_order)) table.header.push_back(Cell::text("closed form"));
    for (int order = request.first_order; order <= request.last_order; ++order) {
        LatexRow row{integer(order), Cell::number((rounded_summary(order, request.digits).*quantity.rounded).text())};
        if (has_square_root_form(order)) row.push_back(displayed(exact_summary(order).*quantity.exact));
        table.rows.push_back(std::move(row));
    }
    return io::latex_table(table);
}

std::string area_table(const Request& request) {
    return summary_table(request,
                         {.rounded = &Summary<Decimal>::area,
                          .exact = &Summary<ExactForm>::area,
                          .symbol = "\\mathcal{A}_J",
                          .description = "The sum $\\mathcal{A}_J=\\pi\\sum m p_m^2$, which is the area of the optimal "
                                         "rule's instability region if $\\delta$ is one-to-one on the disk",
                          .label = "tab:ttr-areas"});
}

std::string error_constant_table(const Request& request) {
    return summary_table(request, {.rounded = &Summary<Decimal>::error_constant,
                                   .exact = &Summary<ExactForm>::error_constant,
                                   .symbol = "|C_3^J|",
                                   .description = "The principal error constant $|C_3^J|$ of the optimal rule",
                                   .label = "tab:ttr-error-constants"});
}

/// Table 1. The generating function of TTR is a polynomial, so it meets the same conditions as that of BDF2.
std::string method_table() {
    // c_2 = 2y/(1 + y) is BDF2's 0 at y = 0, and the trapezoidal rule's 1 at y = 1.
    const std::string bdf2 = closed_form::error_constant(Rational(0)).to_string();
    const std::string trapezoidal = closed_form::error_constant(Rational(1)).to_string();
    const Cell regularity = Cell::math(R"(r>\mu+4)");
    const Cell perturbation = Cell::math(R"(\varepsilon\lesssim\Delta t^{\mu'+\mu_2})");
    return io::latex_table(
        {.caption = R"(Convolution quadrature with three A-stable methods of order~2: the principal error constant, )"
                    R"(where $x_J=\pi/(J+1)$, the regularity $r$ asked of the data, and the perturbation )"
                    R"($\varepsilon$ of the symbol that is tolerated.)",
         .label = "tab:ttr-methods",
         .header = {Cell{}, Cell::text("BDF2"), Cell::math(R"(\mathrm{TTR}_J)"), Cell::text("trapezoidal rule")},
         .rows = {{Cell::text("error constant"), Cell::math(bdf2),
                   Cell::math(R"(\frac{1}{12}+\frac{1}{4}\tan^2\frac{x_J}{2})"), Cell::math(trapezoidal)},
                  {Cell::text("regularity"), regularity, regularity, Cell::math(R"(r>\max\{2\mu+3,\mu+4\})")},
                  {Cell::text("perturbation"), perturbation, perturbation,
                   Cell::math(R"(\varepsilon\lesssim\Delta t^{2(\mu'+\mu_2)})")}}});
}

constexpr const char* document = R"(\documentclass{article}
\usepackage{amssymb,booktabs}
\begin{document}
\input{methods}
\input{coefficients}
\input{areas}
\input{error-constants}
\end{document}
)";

/// A comment that says how to make the file again and what it needs.
std::string heading(const Request& request, const std::string& needs) {
    return fmt::format("% Written by: ttr tables --orders {}..{}{}\n% {}\n", request.first_order, request.last_order,
                       request.roots_replace_decimals ? "" : fmt::format(" --digits {}", request.digits), needs);
}

}  // namespace

void require_feasible(const Request& request) {
    // Each order has J - 1 coefficients, an area and an error constant.
    const double orders = request.last_order - request.first_order + 1;
    io::require_typesettable(orders * (request.first_order + request.last_order + 2) / 2, request.digits);
}

std::vector<std::string> file_names() {
    return {"coefficients.tex", "areas.tex", "error-constants.tex", "methods.tex", "all.tex"};
}

std::vector<std::string> file_contents(const Request& request) {
    const std::string plain = heading(request, "Needs \\usepackage{booktabs}.");
    return {plain + coefficient_tables(request), plain + area_table(request), plain + error_constant_table(request),
            heading(request, "Needs \\usepackage{amssymb,booktabs}.") + method_table(),
            heading(request, "Run pdflatex on it in this directory.") + document};
}

}  // namespace ttr::tables
