#include "cli/report/report.hpp"

#include <doctest/doctest.h>

#include "cli/report/latex.hpp"

using namespace ttr::cli;
using namespace ttr::proof;

namespace {

Report report_on(Claim claim) {
    const RunSettings settings{.last_order = 9};
    return {settings, run_claims({std::move(claim)}, settings), {}};
}

Report failing_report() {
    const auto check = [](int J) { return J < 5 ? Finding{} : Finding::failure("k = 3", "1.5", "1.25", "0.25"); };
    return report_on(claim("made-up", "Lemma 0", "a < b & \"c\"")
                         .step("n = J + 1")
                         .states(each_order("a is below b", Evidence::exact, check))
                         .twin("n = J")
                         .twin("J = J"));
}

bool has(const std::string& text, std::string_view part) {
    return text.find(part) != std::string::npos;
}

}  // namespace

TEST_CASE("orders are written as runs") {
    CHECK(describe_orders({}).empty());
    CHECK(describe_orders({4}) == "J = 4");
    CHECK(describe_orders({2, 3, 4, 7, 9, 10}) == "J = 2..4, 7, 9..10");
}

TEST_CASE("the short report of a failure has the failed checks, the smallest J, both sides and the difference") {
    const std::string text = text_report(failing_report(), {});
    CAPTURE(text);
    for (const char* part : {"FAIL  made-up", "a is below b", "refuted at J = 5: k = 3", "1.5\n", "1.25\n", "0.25\n",
                             "but holds at J = 2..8", "0 passed, 1 failed", "refuted: 4 of 5"}) {
        CHECK_MESSAGE(has(text, part), part);
    }
    CHECK_FALSE(has(text, "n = J + 1"));
    CHECK_FALSE(has(text, "exact"));
}

TEST_CASE("JSON and JUnit report a failure, and its words stay text") {
    const std::string json = json_report(failing_report());
    CHECK(has(json, R"("failed": 1)"));
    CHECK(has(json, R"("J": 5)"));
    const std::string xml = junit_report(failing_report());
    CHECK(has(xml, R"(failures="1")"));
    CHECK(has(xml, "<failure message=\"Not verified: a &lt; b &amp; &quot;c&quot;\">"));
}

TEST_CASE("the report says where a check stopped early, and what is only argued") {
    const Report report =
        report_on(claim("made-up", "", "").states(up_to(4, "sqrt(n) > sqrt(J)")).argued("By induction.").twin("n = J"));
    CHECK(has(text_report(report, {}), "J = 2..4*"));
    CHECK(has(text_report(report, {}), "* A step stops before J = 9"));
    CHECK(has(text_report(report, {.shows_steps = true}), "argued in words  By induction."));
}

TEST_CASE("every format says whether Coq has checked a claim, was not run, or failed") {
    const Claim made_up = claim("made-up", "", "").formal({"the_rest"}).states("n = J + 1").twin("n = J");
    const auto after_coq = [&](const std::string& failure) {
        RunSettings settings{.last_order = 9};
        settings.check_formally = [&](std::vector<FormalProof> proofs) {
            proofs.at(0).checker = "Coq 0.1";
            proofs.at(0).failure = failure;
            return proofs;
        };
        return Report{{}, run_claims({made_up}, settings), {}};
    };

    const Report plain = report_on(made_up);
    CHECK(has(text_report(plain, {}), "identities †  every J"));
    CHECK(has(junit_report(plain), "runs only with --formal: the_rest, made_up_formula_1"));
    CHECK(has(latex_report(plain), "{not run}"));

    const Report checked = after_coq("");
    CHECK(has(text_report(checked, {}), "made-up  Coq  every J"));
    CHECK(has(json_report(checked), R"("checked": true)"));
    for (const auto report : {junit_report, latex_report}) CHECK(has(report(checked), "checked by Coq 0.1"));

    const Report failed = after_coq("Error: <no>");
    CHECK(failed.failed() == 1);
    CHECK(has(text_report(failed, {}), "Error: <no>"));
    CHECK(has(json_report(failed), R"("checked": false)"));
    CHECK(has(junit_report(failed), "Error: &lt;no&gt;"));
    for (const auto report : {junit_report, latex_report}) CHECK_FALSE(has(report(failed), "checked by Coq"));
}

TEST_CASE("survivors are counted, and listed on request") {
    const Report report = report_on(claim("made-up", "", "").states("sum(k=1..J, k) = J*n/2").twin("n = J"));
    const std::string survivor = "sum(k=0..J, k) = J*n/2";
    CHECK(has(text_report(report, {}), "proved  every J  6/7"));
    CHECK(has(text_report(report, {}), "Survivors: 1 proved true, 0 true at each J tried."));
    CHECK_FALSE(has(text_report(report, {.shows_steps = true}), survivor));
    CHECK(has(text_report(report, {.shows_survivors = true}), survivor));
    CHECK(has(json_report(report), survivor));
}

TEST_CASE("a report shows the definitions of each formula that it shows") {
    const Report report = report_on(claim("made-up", "", "")
                                        .where("h = J + 1")
                                        .where("f(a) = a*h")
                                        .where("e = 2")
                                        .states("f(1) = J")
                                        .twin("e = 3"));
    const std::string failure = text_report(report, {});
    CHECK(has(failure, "h = J + 1"));
    CHECK(has(failure, "f(a) = a*h"));
    CHECK_FALSE(has(failure, "e = 2"));
    CHECK(has(text_report(report, {.shows_steps = true}), "e = 2"));
    for (const char* part : {R"("f(a) = a*h")", R"("written": "f(1) = J")", R"("text": "(1*(J + 1)) = J")"}) {
        CHECK_MESSAGE(has(json_report(report), part), part);
    }
}
