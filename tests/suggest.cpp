#include "ttr/suggest.hpp"

#include <doctest/doctest.h>

TEST_CASE("a slip of the keyboard finds the intended name") {
    const std::vector<std::string> names{"verify", "coeffs", "tables", "lemma-a.3", "lemma-a.4", "sin"};
    CHECK(ttr::nearest_name("verfiy", names) == "verify");
    CHECK(ttr::nearest_name("coefficients", {"verify", "coefficient"}) == "coefficient");
    CHECK(ttr::nearest_name("TABLE", names) == "tables");
    CHECK(ttr::nearest_name("lemma-A4", names) == "lemma-a.4");
    CHECK(ttr::nearest_name("a.4", names) == "lemma-a.4");
    CHECK(ttr::did_you_mean("sni", names) == " Did you mean 'sin'?");
}

TEST_CASE("an unrelated word gets no suggestion") {
    CHECK(ttr::did_you_mean("banana", {"verify", "coeffs"}).empty());
    CHECK(ttr::did_you_mean("", {"verify"}).empty());
    CHECK(ttr::did_you_mean("verify", {}).empty());
}
