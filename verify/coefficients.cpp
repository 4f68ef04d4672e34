// What follows from Theorem 3.1 for single coefficients: Table 2 to Remark 3.5.

#include "ttr/theory/closed_forms.hpp"
#include "ttr/theory/paper.hpp"
#include "verify/notation.hpp"
#include "verify/sections.hpp"

namespace ttr::verify {
namespace {

Check rounds_to(int J, int l, const std::string& printed) {
    const std::string name = "c_" + std::to_string(l);
    return at({J}, each_order(name + " rounds to " + printed, Evidence::enclosed, [=](int order) {
                  return expect_digits(name, paper::optimal_c(order, enclosed_y(order)).at(l - 2), printed);
              }));
}

/// A printed value of four decimals is right if the exact one lies within half a unit of it.
Claim table_2() {
    return claim("table-2", "Table 2", "The optimal coefficients for J = 2 to 6")
        .formal()
        .needs("theorem-3.1")
        .states(at({2}, "c(2) = 2/3"))
        .states(at({3}, "c(2) = 2*sqrt(2) - 2"))
        .states(at({3}, "c(3) = 2 - sqrt(2)"))
        .states(at({4}, "c(2) = 2*sqrt(5)/5"))
        .states(at({4}, "c(3) = (6*sqrt(5) - 10)/5"))
        .states(at({4}, "c(4) = (12 - 4*sqrt(5))/5"))
        .states(at({5}, "c(2) = 4*sqrt(3) - 6"))
        .states(at({5}, "c(3) = (44 - 24*sqrt(3))/3"))
        .states(at({5}, "c(4) = (24*sqrt(3) - 40)/3"))
        .states(at({5}, "c(5) = (16 - 8*sqrt(3))/3"))
        .states(at({6}, "(c(2) - 0.9479)^2 < 0.00005^2"))
        .states(at({6}, "(c(3) - 0.8437)^2 < 0.00005^2"))
        .states(at({6}, "(c(4) - 0.7998)^2 < 0.00005^2"))
        .states(at({6}, "(c(5) - 0.2734)^2 < 0.00005^2"))
        .states(at({6}, "(c(6) - 0.9054)^2 < 0.00005^2"))
        .twin(at({4}, "c(2) + 1e-60 = 2*sqrt(5)/5"))
        .twin(at({6}, "(c(5) - 0.2735)^2 < 0.00005^2"));
}

Claim remark_3_2() {
    return claim("remark-3.2", "Remark 3.2", "The coefficients for J = 4 to 15 digits")
        .needs("theorem-3.1")
        .states(rounds_to(4, 2, "0.894427190999916"))
        .states(rounds_to(4, 3, "0.683281572999748"))
        .states(rounds_to(4, 4, "0.611145618000168"))
        .twin(rounds_to(4, 3, "0.683281572999747"));
}

Finding error_constant_as_printed_for_users(int J) {
    const Algebraic y = exact_y(J);
    return all_of({expect_equal("c_2", closed_form::c2(y), 1 - (1 - y) / (1 + y)),
                   expect_equal("C_3", closed_form::error_constant(y), Rational(1, 3) - paper::optimal_c2(y) / 4)});
}

Claim corollary_3_3() {
    return claim("corollary-3.3", "Corollary 3.3", "The error constant in closed form")
        .formal({"corollary_3_3_constant"})
        .needs("theorem-3.1")
        .step("(1-y)/(1+y) = tan(x/2)^2")
        .step("2*y/(1+y) = 1 - (1-y)/(1+y)")
        .states("c(2) = 1 - tan(x/2)^2")
        .step("sum(m=0..n, m^3*p(m))/6 = 1/3 - c(2)/4")
        .note("The left side is C_3 of (10).")
        .states("1/3 - c(2)/4 = 1/12 + tan(x/2)^2/4")
        .cross_check(each_order("ttr coeffs uses this c_2 and this error constant", Evidence::exact,
                                error_constant_as_printed_for_users))
        .twin("1/3 - (c(2) + 1e-60)/4 = 1/12 + tan(x/2)^2/4");
}

Claim error_constant_order() {
    return claim("error-constant-order", "Section 3",
                 "The error constant lies between 1/12 and 1/3, and falls from J to J + 1")
        .formal({"error_constant_order_falls"})
        .needs("corollary-3.3")
        .where("b(j) = 2*cos(pi/(j+1))/(1 + cos(pi/(j+1)))")
        .step("c(2) = b(J)")
        .states(enclosed("1/3 - c(2)/4 > 1/12"))
        .states(enclosed("1/3 - c(2)/4 < 1/3"))
        .states(enclosed("1/3 - b(n)/4 < 1/3 - c(2)/4"))
        .note("The left side of the last line is C_3 of order J + 1.")
        .twin(enclosed("1/3 - c(2)/4 < 1/12"))
        .twin(enclosed("b(n) < c(2)"));
}

Claim corollary_3_4() {
    return claim("corollary-3.4", "Corollary 3.4", "c_3 in closed form; C_4 = 0 for even J")
        .formal({"corollary_3_4_even", "corollary_3_4_hypotheses"})
        .needs("theorem-3.1")
        .needs("lemma-a.5")
        .where("C_4 = 1/4 - 3*c(2)/8 + c(3)/8")
        .step("c(3) = (-1)^J*4*(1-y)/n*sum(k=1..J-2, (-1)^k*dU(k,y))")
        .step("sum(k=1..J-2, (-1)^k*dU(k,y)) = (-1)^J*n*(2*y-1)/(2*(1-y)*(1+y)) + ((-1)^J - 1)/(2*(1+y)^2)")
        .step("c(3) = 2*(2*y-1)/(1+y) + (1 - (-1)^J)/n*2*(1-y)/(1+y)^2")
        .step("2*(2*y-1)/(1+y) = 3*(2*y/(1+y)) - 2")
        .step("2*(2*y-1)/(1+y) = 3*c(2) - 2")
        .step("(1-c(2))*(2-c(2)) = 2*(1-y)/(1+y)^2")
        .states("c(3) = 3*c(2) - 2 + (1 - (-1)^J)/n*(1-c(2))*(2-c(2))")
        .step("sum(m=0..n, m^4*p(m))/24 = C_4")
        .states("(1 + (-1)^J)*C_4 = 0")
        .twin("c(3) = 3*c(2) - 2 + (1 + (-1)^J)/n*(1-c(2))*(2-c(2))")
        .twin("C_4 = 0");
}

Claim remark_3_5() {
    return claim("remark-3.5", "Remark 3.5", "c_J in closed form; bounds on c_2, c_3 and c_J, and in Coq their limits")
        .formal({"remark_3_5_limits"})
        .needs("corollary-3.3")
        .needs("corollary-3.4")
        .step("c(J) = 2^(J-1)*(1-y)/n*dU(1,y)")
        .states("c(J) = 2^J*(1-y)/n")
        .states(enclosed("1 - c(2) > 0"))
        .states(enclosed("1 - c(2) <= 3/n^2"))
        .states(enclosed("1 - c(3) > 0"))
        .states(enclosed("1 - c(3) <= 9/n^2"))
        .states(enclosed("c(J) > 2^(J+2)/n^3"))
        .twin("c(J) = 2^(J-1)*(1-y)/n")
        .twin(enclosed("1 - c(2) <= 2/n^2"))
        .twin(enclosed("c(J) > 2^(J+3)/n^3"));
}

}  // namespace

Claims coefficients() {
    return {table_2(), remark_3_2(), corollary_3_3(), error_constant_order(), corollary_3_4(), remark_3_5()};
}

}  // namespace ttr::verify
