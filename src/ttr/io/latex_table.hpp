#pragma once

#include <string>
#include <utility>
#include <vector>

namespace ttr::io {

struct LatexCell {
    enum class Kind { empty, number, math, text };
    Kind kind = Kind::empty;
    std::string content;

    /// A decimal such as "-1.25" or "4.2e+17". It is aligned at its point, and broken over lines if it is too long.
    static LatexCell number(std::string decimal) { return {Kind::number, std::move(decimal)}; }
    /// LaTeX for math mode, without the dollars. It is centred and never broken.
    static LatexCell math(std::string latex) { return {Kind::math, std::move(latex)}; }
    /// Plain text, which will be escaped.
    static LatexCell text(std::string plain) { return {Kind::text, std::move(plain)}; }
};

using LatexRow = std::vector<LatexCell>;

/// The first column names the rows. A row may be shorter than the header.
struct LatexTable {
    std::string caption;  ///< LaTeX, of three lines at most.
    std::string label;
    LatexRow header;
    std::vector<LatexRow> rows;
};

/// Floats to \input, which need booktabs and fit the page of the article class at 10, 11 and 12 points.
/// Too many columns are split into panels that repeat the first one, and too many rows continue on further pages.
/// Throws InputError if a formula is wider than the page.
std::string latex_table(const LatexTable& table);

/// Throws InputError if so many numbers would fill thousands of pages. Call it before computing them.
void require_typesettable(double numbers, int digits);

}  // namespace ttr::io
