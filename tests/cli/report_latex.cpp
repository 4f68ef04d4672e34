#include <doctest/doctest.h>

#include "cli/report/latex.hpp"

using namespace ttr::cli;
using namespace ttr::proof;

namespace {

std::string latex_on(Claim claim) {
    const RunSettings settings{.last_order = 9};
    return latex_report({settings, run_claims({std::move(claim)}, settings), {}});
}

}  // namespace

TEST_CASE("mathematics in plain words is typeset, and English is left alone") {
    CHECK(latex_prose("So a_1 <= 2 a_0 y, a bound.") == R"(So $a_{1} \le  2 a_{0} y$, a bound.)");
    CHECK(latex_prose("A-stable: Re delta(e^(i theta))") == R"(A-stable: $\operatorname{Re} \delta (e^{i \theta })$)");
    CHECK(latex_prose("within 1e-50 for j = 1..J") == R"(within $10^{-50}$ for $j = 1,\dots,J$)");
}

TEST_CASE("plain words cannot become a command or a double script") {
    CHECK(latex_prose(R"(\input{x} 5% $)") == R"(\textbackslash{}input\{x\} 5\% \$)");
    CHECK(latex_prose("x_1_2 ^^") == "$x_{1}{}_{2} ^{}{}^{}$");
}

TEST_CASE("the LaTeX report shows a failure with its order and sides, and gives it no evidence") {
    const std::string latex = latex_on(claim("made-up", "", "").states("(J-2)*(J-3) + 7 = 7").twin("J = J"));
    for (const char* part : {"0 passed, 1 failed", R"(\texttt{made-up}: \textbf{FAILED})", "refuted at $J=4$",
                             R"(\entry{left}{9})", R"(\textbf{FAILED:} not refuted)"}) {
        CHECK_MESSAGE(latex.find(part) != std::string::npos, part);
    }
}

TEST_CASE("the LaTeX report puts each argument after the checks that it draws on") {
    const std::string latex =
        latex_on(claim("made-up", "", "").step("n > J").argued("Hence.").states("n = J + 1").twin("n = J"));
    CHECK(latex.find(R"(\entry{step})") < latex.find("Hence."));
    CHECK(latex.find("Hence.") < latex.find(R"(\entry{statement})"));
}
