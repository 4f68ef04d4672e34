#include "ttr/io/escape.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <random>

using namespace ttr::io;

TEST_CASE("LaTeX's special characters become text") {
    CHECK(escape_latex("50% of a_b & {c} #1 $") == R"(50\% of a\_b \& \{c\} \#1 \$)");
    CHECK(escape_latex("\\par^") == R"(\textbackslash{}par\textasciicircum{})");
    CHECK(escape_latex("Fejér\n\n☃") == R"(Fej\'er  {[}U+2603{]})");
}

TEST_CASE("any bytes become printable ASCII for LaTeX") {
    std::mt19937 random(1);
    for (int trial = 0; trial < 500; ++trial) {
        std::string bytes(random() % 12, ' ');
        for (char& byte : bytes) byte = static_cast<char>(random());
        const std::string latex = escape_latex(bytes);
        CHECK(std::all_of(latex.begin(), latex.end(), [](char c) { return c >= ' ' && c <= '~'; }));
    }
}

TEST_CASE("XML keeps valid UTF-8 and replaces what XML 1.0 forbids") {
    CHECK(escape_xml("a<b & \"δ\"\n𝒜") == "a&lt;b &amp; &quot;δ&quot;&#10;𝒜");
    for (const char* forbidden : {"\x01", "\xFF", "\xC3", "\xC0\xAF", "\xED\xA0\x80", "\xEF\xBF\xBF"}) {
        CHECK(escape_xml(forbidden) == "\uFFFD");
    }
}

TEST_CASE("a CSV field is quoted only if need be, and is never a spreadsheet formula") {
    CHECK(escape_csv("").empty());
    CHECK(escape_csv("-1.5e+3") == "-1.5e+3");
    CHECK(escape_csv("U(2,\"y\")") == "\"U(2,\"\"y\"\")\"");
    CHECK(escape_csv("=A1") == "'=A1");
}
