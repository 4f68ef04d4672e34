#include "ttr/formula/latex.hpp"

#include <doctest/doctest.h>

#include <cmath>
#include <map>

#include "ttr/formula/parser.hpp"

using namespace ttr::formula;

namespace {

/// The LaTeX of a statement without its penalties.
std::string shown(const std::string& statement) {
    std::string latex = to_latex(parse_statement(statement, Dialect::claim));
    for (std::size_t at = 0; (at = latex.find("\\penalty")) != std::string::npos;) {
        latex.erase(at, latex.find(' ', at) + 1 - at);
    }
    return latex;
}

struct Sample {
    std::string text;
    double value;
};

/// Every formula in 2 and t with this many operations, fully bracketed.
std::vector<Sample> all_formulas(int operations) {
    if (operations == 0) return {{"2", 2}, {"t", 0.7}};
    std::vector<Sample> all;
    for (const auto& [text, value] : all_formulas(operations - 1)) {
        all.insert(all.end(), {{"(-" + text + ")", -value},
                               {"sin(" + text + ")", std::sin(value)},
                               {"sum(k=1..3, " + text + ")", 3 * value}});
    }
    for (int left = 0; left < operations; ++left) {
        const std::vector<Sample> rights = all_formulas(operations - 1 - left);
        for (const Sample& a : all_formulas(left)) {
            for (const Sample& b : rights) {
                const auto text = [&](char sign) { return '(' + a.text + sign + b.text + ')'; };
                all.insert(all.end(), {{text('+'), a.value + b.value},
                                       {text('-'), a.value - b.value},
                                       {text('*'), a.value * b.value},
                                       {text('/'), a.value / b.value},
                                       {text('^'), std::pow(a.value, b.value)}});
            }
        }
    }
    return all;
}

}  // namespace

TEST_CASE("a statement is typeset in the paper's notation") {
    CHECK(shown("sum(k=0..J-2, U(k,t)) = 1/(2*(1-t))") == R"(\sum_{k=0}^{J-2}U_{k}(t)=\frac{1}{2(1-t)})");
    CHECK(shown("for l=3..J: c(l) >= (-1)^l*dU(l,y)") ==
          R"(c_{\ell }\ge (-1)^{\ell }U'_{\ell }(y),\quad 3\le \ell \le J)");
    CHECK(shown("sin(t/2)^4 < 1e-60") == R"(\sin^{4}(t/2)<10^{-60})");
    CHECK(shown("delta(-1) = binom(n,2)*sqrt(5)") == R"(\delta(-1)=\binom{n}{2}\sqrt{5})");
}

TEST_CASE("products, factorials, floors and the rarer functions are typeset as in a table of sums") {
    CHECK(shown("prod(k=1..floor(J/2), csc(k*x)^2)*n = T(J,t)") ==
          R"(\biggl(\prod_{k=1}^{\lfloor J/2\rfloor }\csc^{2}(kx)\biggr)n=T_{J}(t))");
    CHECK(shown("factorial(2*J)*J!^2 = (J!)!-J!!") == R"((2J)!(J!)^{2}=(J!)!-J!!)");
    CHECK(shown("abs(sech(t)) = ceil(exp(t))") ==
          R"(\bigl\lvert \operatorname{sech}(t)\bigr\rvert =\bigl\lceil \exp(t)\bigr\rceil )");
}

TEST_CASE("what could be misread gets a dot or brackets") {
    CHECK(shown("2*3 = 2*(1/3)") == R"(2\cdot 3=2\cdot \frac{1}{3})");
    CHECK(shown("-t^2 = (-t)^2") == "-t^{2}=(-t)^{2}");
    CHECK(shown("sin(t)^-1 = sin(t/2*n)") == R"(\bigl(\sin(t)\bigr)^{-1}=\sin\bigl((t/2)n\bigr))");
    CHECK(shown("sum(k=1..J, k)*n = 0") == R"(\biggl(\sum_{k=1}^{J}k\biggr)n=0)");
}

TEST_CASE("formulas that look the same have the same value") {
    std::map<std::string, Sample> seen;
    for (int operations = 0; operations <= 3; ++operations) {
        for (const Sample& sample : all_formulas(operations)) {
            if (!std::isfinite(sample.value)) continue;
            const Sample& in_script = seen.try_emplace(shown("0 = t^" + sample.text), sample).first->second;
            const Sample& on_line = seen.try_emplace(shown(sample.text + " = 0"), sample).first->second;
            for (const Sample* other : {&in_script, &on_line}) {
                CHECK_MESSAGE(other->value == doctest::Approx(sample.value), other->text, " and ", sample.text);
            }
        }
    }
    CHECK(seen.size() > 10'000);
}

TEST_CASE("a long numerator or denominator stays out of a fraction, so that it can break") {
    std::string wide = "(1";
    for (int k = 0; k < 40; ++k) wide += "+y";
    wide += ')';
    CHECK(shown(wide + "/n = 0") == R"(\frac{1}{n})" + wide + "=0");
    CHECK(shown("n/" + wide + " = 0") == "n/" + wide + "=0");
}
