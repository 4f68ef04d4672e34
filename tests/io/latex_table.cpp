#include "ttr/io/latex_table.hpp"

#include <doctest/doctest.h>

#include "ttr/error.hpp"

namespace {

using Cell = ttr::io::LatexCell;

std::string column_of(const std::vector<Cell>& cells) {
    ttr::io::LatexTable table{.caption = "", .label = "", .header = {Cell{}, Cell::text("value")}, .rows = {}};
    for (const Cell& cell : cells) table.rows.push_back({Cell::math("k"), cell});
    return ttr::io::latex_table(table);
}

bool holds(const std::string& latex, const std::string& part) {
    return latex.find(part) != std::string::npos;
}

}  // namespace

TEST_CASE("numbers of different shapes meet at the decimal point") {
    const std::string latex = column_of({Cell::number("-12.5"), Cell::number("3.25e-7"), Cell::number("40")});
    CHECK(holds(latex, "{r r@{}l}"));
    CHECK(holds(latex, "$-12$&$.5$"));
    CHECK(holds(latex, R"($3$&$.25{}\times 10^{-7}$)"));
    CHECK(holds(latex, R"($40$& \\)"));
}

TEST_CASE("a long integer part moves into the exponent") {
    const std::string latex = column_of({Cell::number("-7" + std::string(80, '3') + ".9")});
    CHECK(holds(latex, "$-7$&$.3333333333\\,"));
    CHECK(holds(latex, R"($\phantom{.}9{}\times 10^{80}$)"));
}

TEST_CASE("text in a table stays text") {
    CHECK(holds(column_of({Cell::text("a & b")}), R"(a \& b)"));
}

TEST_CASE("what cannot be typeset is refused") {
    CHECK_THROWS_AS(column_of({Cell::math(std::string(200, '1'))}), ttr::InputError);
    CHECK_THROWS_AS(ttr::io::require_typesettable(1e6, 17), ttr::InputError);
    CHECK_NOTHROW(ttr::io::require_typesettable(1, 100'000));
}
