#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <string>
#include <utility>
#include <vector>

#include "cli/commands.hpp"
#include "cli/options.hpp"
#include "ttr/error.hpp"
#include "ttr/io/escape.hpp"
#include "ttr/io/json.hpp"
#include "ttr/io/latex_table.hpp"
#include "ttr/io/output.hpp"
#include "ttr/theory/limits.hpp"
#include "ttr/theory/listing.hpp"

namespace ttr::cli {
namespace {

/// Here the polynomials already fill hundreds of pages.
constexpr int max_exact_order_in_latex = 200;

constexpr const char* area_note =
    "area = pi*sum(m*p_m^2): that of the instability region only if delta is one-to-one, not checked here";

std::vector<std::string> coeffs_formats() {
    return {"text", "json", "csv", "latex"};
}

std::string latex_name(const Listing& listing, std::size_t row) {
    const std::size_t count = listing.coefficients();
    if (row >= count) return std::array{"|C_3|", "\\mathcal{A}", "\\delta(-1)"}.at(row - count);
    const auto [letter, subscript] = coefficient_name(listing.basis, static_cast<int>(row));
    return fmt::format("{}_{{{}}}", letter, subscript);
}

std::string as_text(const Listing& listing) {
    std::string text =
        fmt::format("Optimal truncated trapezoidal rule, J = {}, basis {}, {} significant digit{}\n", listing.order,
                    name_of(listing.basis), listing.digits, listing.digits == 1 ? "" : "s");
    if (listing.minimal_polynomial) {
        text += fmt::format("y = cos(pi/{}), the largest root of {}\n", listing.order + 1,
                            listing.minimal_polynomial->formula);
    }
    const auto add_rows = [&](std::size_t first, std::size_t end) {
        std::size_t name_width = 0;
        for (const std::size_t row : {first, end - 1}) name_width = std::max(name_width, listing.name(row).size());
        std::size_t value_width = 0;
        const auto value = [&](std::size_t row) {
            return fmt::format("{}{}", listing.rounded[row].negative ? "" : " ", listing.rounded[row].text());
        };
        if (!listing.exact.empty()) {
            for (std::size_t row = first; row < end; ++row) value_width = std::max(value_width, value(row).size());
        }
        text += '\n';
        for (std::size_t row = first; row < end; ++row) {
            text += fmt::format("{:{}} {:{}}", listing.name(row), name_width, value(row), value_width);
            text += listing.exact.empty() ? "\n" : "   " + listing.exact[row].formula + '\n';
        }
    };
    add_rows(0, listing.coefficients());
    add_rows(listing.coefficients(), listing.rounded.size());
    return fmt::format("{}\n{}\n", text, area_note);
}

std::string as_json(const Listing& listing) {
    const std::size_t count = listing.coefficients();
    io::Json values = io::Json::array();
    for (std::size_t row = 0; row < count; ++row) values.push_back(listing.rounded[row].text());
    io::Json json = io::Json::object({{"J", listing.order}, {"basis", name_of(listing.basis)}});
    json.set("values", std::move(values))
        .set("error_constant", listing.rounded[count].text())
        .set("area", listing.rounded[count + 1].text())
        .set("area_note", area_note)
        .set("delta_at_minus_one", listing.rounded[count + 2].text());
    if (!listing.exact.empty()) {
        io::Json exact = io::Json::array();
        for (std::size_t row = 0; row < count; ++row) exact.push_back(listing.exact[row].formula);
        json.set("exact", std::move(exact));
    }
    if (listing.minimal_polynomial) json.set("minimal_polynomial", listing.minimal_polynomial->formula);
    return json.dump();
}

std::string as_csv(const Listing& listing) {
    std::string text = listing.exact.empty() ? "name,value\n" : "name,value,exact\n";
    for (std::size_t row = 0; row < listing.coefficients(); ++row) {
        text += listing.name(row) + ',' + listing.rounded[row].text();
        if (!listing.exact.empty()) {
            // A spreadsheet would run a field that starts with a minus sign; brackets keep it text, and a formula.
            const std::string& formula = listing.exact[row].formula;
            text += ',' + io::escape_csv(formula.starts_with('-') ? '(' + formula + ')' : formula);
        }
        text += '\n';
    }
    return text;
}

/// A paragraph of mathematics that can break at any sign and inside a long integer.
std::string latex_paragraph(const std::string& formula) {
    constexpr int digits_between_breaks = 20;
    std::string text = "\\par\\smallskip\\hangindent=2em $";
    int run = 0;
    for (const char character : formula) {
        run = '0' <= character && character <= '9' ? run + 1 : 0;
        if (run > 1 && run % digits_between_breaks == 1) text += "\\allowbreak\n";
        if (character == '+' || character == '-') text += '\n';  // TeX limits the length of a line.
        text += character;
    }
    return text + "$\n";
}

std::string as_latex(const Listing& listing) {
    using Cell = io::LatexCell;
    const bool has_exact_column = !listing.exact.empty() && !listing.minimal_polynomial;
    io::LatexTable table{
        .caption = fmt::format(
            "The optimal truncated trapezoidal rule for $J={}$: coefficients, error constant $|C_3|$, "
            "$\\mathcal{{A}}=\\pi\\sum m p_m^2$, and $\\delta(-1)$. If $\\delta$ is one-to-one on the disk, "
            "$\\mathcal{{A}}$ is the area of the instability region.",
            listing.order),
        .label = fmt::format("tab:ttr{}-{}", listing.order, name_of(listing.basis)),
        .header = {Cell{}, Cell::text("value")},
        .rows = {}};
    if (has_exact_column) table.header.push_back(Cell::text("exact"));
    for (std::size_t row = 0; row < listing.rounded.size(); ++row) {
        table.rows.push_back({Cell::math(latex_name(listing, row)), Cell::number(listing.rounded[row].text())});
        if (has_exact_column)
            table.rows.back().push_back(Cell::math(fmt::format("\\displaystyle {}", listing.exact[row].latex)));
    }
    std::string text = io::latex_table(table);
    if (!listing.minimal_polynomial) return text;

    text += fmt::format("\\begin{{flushleft}}\nExact values for $J={}$, where $y=\\cos(\\pi/{})$:\n", listing.order,
                        listing.order + 1);
    text += latex_paragraph(listing.minimal_polynomial->latex + "=0");
    for (std::size_t row = 0; row < listing.exact.size(); ++row) {
        text += latex_paragraph(latex_name(listing, row) + '=' + listing.exact[row].latex);
    }
    return text + "\\end{flushleft}\n";
}

void require_typesettable(const ListingRequest& request) {
    io::require_typesettable(coefficient_count(request.order, request.basis), request.digits);
    if (request.exact && request.order > max_exact_order_in_latex) {
        throw InputError(fmt::format("J = {} is past the limit of {} for exact values in LaTeX; use another --format",
                                     request.order, max_exact_order_in_latex));
    }
}

int run_coeffs(const Arguments& arguments) {
    const ListingRequest request{.order = parse_integer(arguments.text("J"), "J", 2, limits::max_order),
                                 .basis = read_basis(arguments),
                                 .digits = read_digits(arguments, ListingRequest::default_digits),
                                 .exact = arguments.has("--exact")};
    const std::string format = read_format(arguments, coeffs_formats());
    require_within_limits(request);
    if (format == "latex") require_typesettable(request);
    const io::Output output = open_output(arguments);

    const Listing listing = list_optimal_method(request);
    if (format == "json") {
        output.write(as_json(listing));
    } else if (format == "csv") {
        output.write(as_csv(listing));
    } else if (format == "latex") {
        output.write(as_latex(listing));
    } else {
        output.write(as_text(listing));
    }
    return exit_yes;
}

}  // namespace

Command coeffs_command() {
    return {
        .name = "coeffs",
        .summary = "Print the optimal method of order J, every digit correctly rounded",
        .example = "ttr coeffs 4 --exact\nttr coeffs 64 --basis fejer --digits 30 --output ttr64.csv",
        .options = {{"J", "", "The order, at least 2", Occurs::required},
                    {"--basis", "NAME", "c: c_2..c_J (default); power: p_0..p_{J+1}; fejer: c_2, A_2..A_{J-1}"},
                    digits_option(ListingRequest::default_digits),
                    {"--exact", "", "Add exact values: square roots up to J = 5, polynomials in cos(pi/(J+1)) beyond"},
                    format_option(coeffs_formats()),
                    output_option()},
        .run = run_coeffs};
}

}  // namespace ttr::cli
