#pragma once

#include <string>
#include <vector>

#include "ttr/io/latex_table.hpp"

/// The source and the size of single cells. Widths are upper estimates for Computer Modern, in ems.
namespace ttr::io {

constexpr int digits_per_line = 40;

struct Piece {
    std::string latex;
    double width = 0;
};

/// One line of a number, to the left and to the right of where the column aligns it; both for math mode.
struct NumberLine {
    Piece left;
    Piece right;
};

/// A cell of text or mathematics.
Piece typeset(const LatexCell& cell);

/// Whether the cell holds a displayed fraction, which is two lines high.
bool is_tall(const LatexCell& cell);

/// The number on one line, or if `broken`, on lines of digits_per_line decimals.
std::vector<NumberLine> typeset_number(const std::string& decimal, bool broken);

}  // namespace ttr::io
