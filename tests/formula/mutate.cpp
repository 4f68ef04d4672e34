#include "ttr/formula/mutate.hpp"

#include <doctest/doctest.h>

#include <algorithm>

#include "ttr/formula/parser.hpp"

using namespace ttr::formula;

namespace {

using Texts = std::vector<std::string>;

Texts mutated(const std::string& statement) {
    Texts texts;
    for (const Mutant& mutant : mutants_of(parse_statement(statement, Dialect::claim))) {
        CHECK_NOTHROW(parse_statement(mutant.text, Dialect::claim));
        texts.push_back(mutant.text);
    }
    return texts;
}

}  // namespace

TEST_CASE("each constant moves up and down, and each sign flips") {
    CHECK(mutated("n = J + 1") == Texts{"n = J - 1", "n = J + 2", "n = J + 0"});
    CHECK(mutated("-y < t^0") == Texts{"+y < t^0", "-y < t^1", "-y < t^(-1)"});
    CHECK(mutated("J \u2212 n = t") == Texts{"J + n = t"});
    CHECK(mutated("cos(x) = y").empty());
}

TEST_CASE("a decimal moves in its last digit") {
    CHECK(mutated("y = 0.99") == Texts{"y = 1.00", "y = 0.98"});
    CHECK(mutated("y = 0.010") == Texts{"y = 0.011", "y = 0.009"});
    CHECK(mutated("y = 0.0") == Texts{"y = 0.1", "y = (-0.1)"});
    CHECK(mutated("y = 5e-16") == Texts{"y = 6e-16", "y = 4e-16"});
}

TEST_CASE("each bound of a sum shifts both ways, once") {
    CHECK(mutated("sum(k=J..n, k) = t") ==
          Texts{"sum(k=J+1..n, k) = t", "sum(k=J-1..n, k) = t", "sum(k=J..n+1, k) = t", "sum(k=J..n-1, k) = t"});
    CHECK(mutated("t = sum(k=0..J-2, k)") == Texts{"t = sum(k=1..J-2, k)", "t = sum(k=(-1)..J-2, k)",
                                                   "t = sum(k=0..J+2, k)", "t = sum(k=0..J-3, k)",
                                                   "t = sum(k=0..J-1, k)"});
    CHECK(mutated("prod(k=J..n, k!) = t") == Texts{"prod(k=J+1..n, k!) = t", "prod(k=J-1..n, k!) = t",
                                                   "prod(k=J..n+1, k!) = t", "prod(k=J..n-1, k!) = t"});
    const Texts nested = mutated("sum(k=J..n, sum(l=k..2*J, l)) = t");
    for (const char* inner : {"k+1..2*J", "k-1..2*J", "k..2*J+1", "k..2*J-1", "k..3*J"}) {
        CHECK(std::ranges::count(nested, std::string("sum(k=J..n, sum(l=") + inner + ", l)) = t") == 1);
    }
}

TEST_CASE("the range of a statement is not mutated") {
    CHECK(mutated("for k=1..J-1: k < J+k") == Texts{"for k=1..J-1: k < J-k"});
}

TEST_CASE("a mutant says what changed, and where") {
    CHECK(mutants_of(parse_statement("n = J + 1", Dialect::claim)).at(1).change == "1 to 2 at column 9");
}
