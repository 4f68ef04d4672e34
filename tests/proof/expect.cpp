#include "ttr/proof/expect.hpp"

#include <doctest/doctest.h>

using namespace ttr;
using namespace ttr::proof;

TEST_CASE("a wide or infinite ball neither passes nor refutes") {
    const Ball one(Rational(1), 256);
    for (const Ball& wide : {hull(one - 1, one + 1), one / (one - one)}) {
        CHECK(expect_close("v", wide, one).kind == Finding::Kind::undecided);
        CHECK(expect_at_most("v", wide, one).kind == Finding::Kind::undecided);
        CHECK(expect_digits("v", wide, "1.0").kind == Finding::Kind::undecided);
    }
}

TEST_CASE("balls that are apart are not close, however small the gap") {
    const Ball third(Rational(1, 3), 1024);
    CHECK(expect_close("v", third, 1 - 2 * third).holds());
    CHECK(expect_close("v", third, third + Ball(pow(Rational(10), -100), 1024)).kind == Finding::Kind::fails);
}

TEST_CASE("printed digits count trailing zeros and no leading ones") {
    const Ball value(Rational(12049, 1000000), 128);
    CHECK(expect_digits("v", value, "0.0120").holds());
    CHECK(expect_digits("v", value, "1.20e-2").holds());
    CHECK(expect_digits("v", value, "0.01200").kind == Finding::Kind::fails);
}

TEST_CASE("a failure outranks an undecided case, which outranks a pass") {
    const Finding unsure = Finding::undecided("wide");
    CHECK(all_of({{}, unsure, expect_equal("v", Rational(1), Rational(2))}).kind == Finding::Kind::fails);
    CHECK(all_of({{}, unsure, {}}).kind == Finding::Kind::undecided);
}

TEST_CASE("vectors differ at a named entry, or in length") {
    const std::vector<Rational> c{1, 2, 3};
    CHECK(expect_equal("c", 2, c, {1, 2, 3}).holds());
    CHECK(expect_equal("c", 2, c, {1, 5, 3}).detail == "c_3");
    CHECK(expect_equal("c", 2, c, {1, 2}).kind == Finding::Kind::fails);
}

TEST_CASE("an exact mismatch shows a difference too small to see in the sides") {
    const Algebraic y = NumberField::cosine(7).generator();
    const Finding finding = expect_equal("y", y + pow(Rational(10), -60), y);
    CHECK(finding.left == finding.right);
    CHECK(finding.difference.ends_with("e-60"));
}
