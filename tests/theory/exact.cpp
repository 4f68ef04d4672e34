#include "ttr/theory/exact.hpp"

#include <doctest/doctest.h>

#include "ttr/error.hpp"
#include "ttr/number/algebraic.hpp"

namespace ttr {
namespace {

std::string listed(int order, Basis basis, std::string ExactForm::*notation) {
    std::string text;
    for (const ExactForm& form : exact_values(order, basis)) text += (text.empty() ? "" : " & ") + form.*notation;
    return text;
}

TEST_CASE("the coefficients up to J = 5 are written as in Table 2") {
    CHECK(listed(2, Basis::c, &ExactForm::latex) == R"(\frac{2}{3})");
    CHECK(listed(3, Basis::c, &ExactForm::latex) == R"(2\sqrt{2}-2 & 2-\sqrt{2})");
    CHECK(listed(4, Basis::c, &ExactForm::latex) ==
          R"(\frac{2\sqrt{5}}{5} & \frac{6\sqrt{5}-10}{5} & \frac{12-4\sqrt{5}}{5})");
    CHECK(listed(5, Basis::c, &ExactForm::formula) ==
          "4*sqrt(3)-6 & (44-24*sqrt(3))/3 & (24*sqrt(3)-40)/3 & (16-8*sqrt(3))/3");
}

TEST_CASE("the areas up to J = 5 are written as in Table 3") {
    CHECK(exact_summary(2).area.latex == R"(\frac{25\pi}{3})");
    CHECK(exact_summary(3).area.latex == R"(\frac{\pi(34\sqrt{2}+65)}{8})");
    CHECK(exact_summary(4).area.latex == R"(\frac{19\pi(2\sqrt{5}+7)}{10})");
    CHECK(exact_summary(5).area.formula == "13*pi*(8*sqrt(3)+15)/12");
}

TEST_CASE("a common minus sign stands before the fraction") {
    CHECK(listed(2, Basis::power, &ExactForm::latex) == R"(\frac{5}{3} & -\frac{5}{2} & 1 & -\frac{1}{6})");
    CHECK(exact_values(3, Basis::power)[1].formula == "-(2*sqrt(2)+3)/2");
}

TEST_CASE("past J = 5 a value is a reduced polynomial in y") {
    CHECK(minimal_polynomial(6).formula == "8*y^3-4*y^2-4*y+1");
    CHECK(minimal_polynomial(7).latex == "8y^{4}-8y^{2}+1");
    // (1 + y)(8y^2 - 12y + 8) = 7, so that 2y/(1 + y) = 2 - 2(8y^2 - 12y + 8)/7.
    CHECK(exact_values(6, Basis::c).front().formula == "(-16*y^2+24*y-2)/7");
    CHECK(exact_values(6, Basis::c).front().latex == R"(\frac{1}{7}(-16y^{2}+24y-2))");
}

TEST_CASE("square roots are used exactly when y has degree at most 2") {
    for (int order = 2; order <= 40; ++order) {
        CHECK(has_square_root_form(order) == (NumberField::cosine(order + 1).degree() <= 2));
    }
}

TEST_CASE("an order past the limit of exact values is refused") {
    CHECK_THROWS_AS(exact_values(1001, Basis::power), InputError);
    CHECK_THROWS_AS(exact_summary(1), InputError);
}

}  // namespace
}  // namespace ttr
