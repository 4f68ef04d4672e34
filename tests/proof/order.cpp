#include "ttr/proof/order.hpp"

#include <doctest/doctest.h>

#include "ttr/formula/parser.hpp"
#include "ttr/number/work_limit.hpp"

namespace {

using ttr::proof::Finding;
using ttr::proof::Order;

ttr::formula::Statement parse(const std::string& text) {
    return ttr::formula::parse_statement(text, ttr::formula::Dialect::claim);
}

Finding decide(const std::string& text, long order = 4) {
    return Order(order).decide(parse(text));
}

}  // namespace

TEST_CASE("true statements hold exactly and in Boost, and fail with 1e-40 added") {
    for (const std::string text : {
             "y = (1+sqrt(5))/4",
             "c(3) = (6*sqrt(5)-10)/5",
             "area = 19*pi*(2*sqrt(5)+7)/10",
             "delta(-1) = 8/(n*(1-y))",
             "sum(m=0..n, p(m)*t^m) = delta(t)",
             "A(3) = -c(4)",
             "c(J+1) + A(J) + p(n+1) = 0",
             "tan(x/2)^2 = (1-y)/(1+y)",
             "cot(t)*sin(2*t) = 1+cos(2*t)",
             "sin(t/7+x) = sin(t/7)*y + cos(t/7)*sin(x)",
             "for k=-5..5: U(k,cos(t))*sin(t) = sin((k+1)*t)",
             "dU(3,t) = 24*t^2-4",
             "sum(k=3..2, 1/0) = 0",
             "sum(k=1..J, sum(j=1..k, j*(k+1)^-1)) = J*n/4",
             "binom(3,5) + binom(3,-1) + binom(-2,3) + binom(1/2,2) = -33/8",
             "binom(t,2) = t*(t-1)/2",
             "0^0 + 8^(2/3) + 4^-0.5 + (-1)^(J*n/2) = 6.5",
             "1/(2/(1-t)^-2) = 1/(2*(1-t)^2)",
             "sqrt(3+2*sqrt(2)) = 1+2^(1/2)",
             "U(t/t+4*y^2-2*y,t) = 4*t^2-1",
             "for k=-5..5: T(k,cos(t)) + T(k,cosh(t)) = cos(k*t) + cosh(k*t)",
             "prod(k=1..J, 2*sin(k*x)) + prod(k=2..1, 1/0) = n+1",
             "0! + 5! + 7!! + 6!! + (-1)!! + factorial(25)/24! = 300",
             "csc(x)^2 + sec(t)^2 = 2 + cot(x)^2 + tan(t)^2",
             "sech(t)^2 + tanh(t)^2 + csch(x)^2 = coth(x)^2",
             "sum(k=0..J, exp(k/3))*(e^(1/3)-1) = exp(n/3)-1",
             "exp(y+t^2)/exp(y) + sqrt(exp(2*t)) = exp(t)^t + sinh(t) + cosh(t)",
             "floor(-7/2) + ceil(7/2) + floor(100*y) + floor(4*y^2-2*y) + ceil(e*pi) = 90",
             "sum(k=1..24, floor(sqrt(k))) + floor(27^(1/3)) = 73",
             "abs(cos(4*x)) + abs(sinh(-1)) + abs(-1-t^2) = y + sinh(1) + 1 + t^2",
             "sum(k=1..J, abs(k*t)) + abs(t^3) = (10+t^2)*abs(t)",
         }) {
        CAPTURE(text);
        Order order(4);
        CHECK(order.decide(parse(text)).holds());
        CHECK(order.second_opinion(parse(text), 100).holds());
        CHECK(order.decide(parse(text + "+1e-40")).kind == Finding::Kind::fails);
        CHECK(order.second_opinion(parse(text + "+1e-40"), 50).kind == Finding::Kind::undecided);
    }
}

TEST_CASE("a failure names the first bad index and shows both sides") {
    const Finding finding = decide("for k=0..J: k^2 = k");
    CHECK(finding.detail == "k = 2");
    CHECK(finding.left == "4");
    CHECK(finding.right == "2");
    CHECK(decide("y = y+1e-400").difference.ends_with("e-400"));
}

TEST_CASE("a formula without a value is undefined, even under a zero factor") {
    for (const char* text : {"0/(4*y^2-2*y-1) = 0",
                             "1/(1/(J-4)) = 0",
                             "1/0^-1 = 0",
                             "tan(n*x/2) = 1",
                             "cot(pi) = 1",
                             "sqrt(-y) = 1",
                             "c(1) = 1",
                             "p(-1) = 0",
                             "U(1/2,y) = 1",
                             "sum(k=1..y, 1) = 0",
                             "1/(sin(t)^2+cos(t)^2-1) = 0",
                             "sum(k=1..J, 1/(k-2)) = 0",
                             "(-8)^(1/3) = -2",
                             "(-1)! = 1",
                             "(-2)!! = 1",
                             "(1/2)! = 1",
                             "csc(pi) = 1",
                             "coth(0) = 1",
                             "prod(k=0..J, k/(k-2)) = 0",
                             "1/(cosh(1)^2-sinh(1)^2-1) = 0"}) {
        CAPTURE(text);
        CHECK(decide(text).kind == Finding::Kind::undefined);
    }
}

TEST_CASE("a value with no exact form can be refuted but not confirmed") {
    CHECK(decide("sin(1)^2+cos(1)^2 = 1+1e-400").kind == Finding::Kind::fails);
    CHECK(decide("sqrt(t^2) = t").kind == Finding::Kind::fails);
    CHECK(decide("sin(1)^2+cos(1)^2 = 1").kind == Finding::Kind::undecided);
    CHECK(decide("sqrt(sin(t)^4) = sin(t)^2").kind == Finding::Kind::undecided);
}

TEST_CASE("floors of t are compared on each step and at each jump") {
    for (const char* text : {"sum(k=0..J-1, floor(t+k/J)) = floor(J*t)", "floor(floor(t)/J) = floor(t/J)",
                             "(t-floor(t))*(ceil(t)-floor(t)-1) = 0", "floor(t)/floor(t) = 1"}) {
        CHECK_MESSAGE(decide(text).holds(), text);
    }
    for (const char* text :
         {"floor(t) + floor(-t) = -1", "floor(t) = floor(t+1e-30)", "floor(t/1000) = floor(t/1001)"}) {
        CHECK_MESSAGE(decide(text).kind == Finding::Kind::fails, text);
    }
}

TEST_CASE("inequalities are decided, at equality too") {
    Order order(7);
    CHECK(order.enclose(parse("c(6) < 0")).holds());
    CHECK(order.enclose(parse("c(5) < 0")).kind == Finding::Kind::fails);
    CHECK(order.enclose(parse("sin(n*x) >= 0")).holds());
    CHECK(order.enclose(parse("sin(n*x) > 0")).kind == Finding::Kind::fails);
    CHECK_FALSE(order.enclose(parse("t^2 > 1/100")).holds());
}

TEST_CASE("work that cannot finish is refused") {
    for (const char* text :
         {"9^9^9^9 = 1", "sum(k=1..10^15, binom(k,2)) = 0", "U(10^9,y) = 0", "binom(t,10^12) = 0",
          "binom(10^15,10^14) = 0", "(10^7)! = 0", "(9*10^18)!! = 0", "prod(k=1..10^9, 2) = 0", "T(10^9,y) = 0"}) {
        CAPTURE(text);
        CHECK_THROWS_AS(decide(text), ttr::TooExpensive);
    }
}
