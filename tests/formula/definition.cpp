#include "ttr/formula/definition.hpp"

#include <doctest/doctest.h>

#include <algorithm>
#include <string>
#include <vector>

#include "ttr/error.hpp"
#include "ttr/formula/latex.hpp"
#include "ttr/formula/mutate.hpp"
#include "ttr/formula/parser.hpp"

using namespace ttr::formula;

namespace {

using Texts = std::vector<std::string>;

Statement parsed(const Texts& definitions, const std::string& statement) {
    Notation notation;
    for (const std::string& text : definitions) notation.push_back(parse_definition(text, notation));
    return parse_statement(statement, Dialect::claim, notation);
}

}  // namespace

TEST_CASE("a definition is written out with the brackets that keep its meaning") {
    CHECK(parsed({"f(a, b) = a*b - a"}, "2*f(J+1, -t) = f(n, 2^J)^2").text ==
          "2*((J+1)*(-t) - (J+1)) = (n*(2^J) - n)^2");
    CHECK(parsed({"h = 1/n", "f(a) = sin(a*h)"}, "f(f(h)) = h").text == "sin(sin((1/n)*(1/n))*(1/n)) = (1/n)");
}

TEST_CASE("a definition of T hides Chebyshev's from then on") {
    CHECK(parsed({"f(a) = T(2,a)", "T(a) = a!"}, "T(T(J)) = f(t)").text == "((J!)!) = T(2,t)");
}

TEST_CASE("a sum in a definition captures no index of an argument") {
    const Statement statement = parsed({"f(m) = sum(k=1..m, k*m)"}, "for k=1..J: f(k) = sum(k1=0..1, f(k + k1))");
    CHECK(statement.text == "for k=1..J: sum(k1=1..k, k1*k) = sum(k1=0..1, sum(k2=1..(k + k1), k2*(k + k1)))");
    REQUIRE(statement.range);
    CHECK(statement.left->free_indices == std::vector{statement.range.value_or(IndexRange{}).index.id});
    CHECK(parsed({"f(m) = sum(k=1..m, m)", "g(k) = f(k)"}, "sum(k1=1..J, g(k1)) = 0").text ==
          "sum(k1=1..J, sum(k11=1..k1, k1)) = 0");
    CHECK_THROWS_AS(parsed({"f = k"}, "sum(k=1..J, f) = 0"), ttr::InputError);
}

TEST_CASE("the tree keeps each use, with its arguments") {
    const Statement statement = parsed({"h = 1/n", "unused = 1", "f(a) = a*h", "e = 2"}, "f(e) = f(J)");
    REQUIRE(statement.right->use);
    CHECK(statement.right->use->definition->name == "f");
    CHECK(statement.right->use->arguments.at(0)->is(Name::J));
    Notation used;
    collect_definitions(statement, used);
    Texts texts;
    for (const auto& definition : used) texts.push_back(definition->text);
    CHECK(texts == Texts{"e = 2", "h = 1/n", "f(a) = a*h"});
}

TEST_CASE("a definition is typeset by its name, whatever it expands to") {
    CHECK(to_latex(parsed({"u = -J", "v(a) = sin(a)"}, "u*n = v(t)^2")) ==
          R"(u\penalty9000 n\penalty0 =\bigl(v(t)\bigr)^{2})");
    CHECK(to_latex(*parse_definition("C_4(theta, k) = theta^k")) == R"(C_{4}(\theta ,k):=\theta ^{k})");
}

TEST_CASE("mutants reach into each use of a definition") {
    const auto texts = [](const Statement& statement) {
        const std::vector<Mutant> mutants = mutants_of(statement);
        Texts list(mutants.size());
        std::ranges::transform(mutants, list.begin(), &Mutant::text);
        return list;
    };
    CHECK(texts(parsed({"f(m) = sum(k=1..m, k+2)"}, "f(J) < f(n)")) ==
          texts(parsed({}, "sum(k=1..J, k+2) < sum(k=1..n, k+2)")));
}

TEST_CASE("a definition needs a new name, distinct parameters and the right number of arguments") {
    for (const char* text : {"y = 1", "sin(a) = a", "sum = 1", "f = 2", "g(a, a) = a", "g(t) = t", "g(f) = 1",
                             "g() = 1", "g(a) = g(a)", "2 = 1", "g"}) {
        CAPTURE(text);
        CHECK_THROWS_AS(parsed({"f = 1", text}, "1 = 1"), ttr::InputError);
    }
    for (const char* text : {"g = 1", "g(1, 2) = 1", "f(1) = 1", "sum(f=1..2, f) = 3"}) {
        CAPTURE(text);
        CHECK_THROWS_AS(parsed({"f = 1", "g(a) = a"}, text), ttr::InputError);
    }
}
