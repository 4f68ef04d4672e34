#include "ttr/proof/runner.hpp"

#include <doctest/doctest.h>

#include <atomic>
#include <stdexcept>

using namespace ttr::proof;

namespace {

constexpr const char* provable_formula = "sum(k=1..J, k) = J*n/2";
/// Outside the prover's class, so it is known only where it is evaluated.
constexpr const char* true_formula = "prod(k=1..J, (1+1/k)^k) = n^J/J!";
constexpr const char* false_formula = "sum(k=1..J, k) = J*J/2";

Claim with_twin() {
    return claim("made-up", "", "A claim made for a test").twin(false_formula);
}

Verdict run(Claim claim, int first = 2, int last = 12) {
    return run_claims({std::move(claim)}, {.first_order = first, .last_order = last, .threads = 2}).at(0);
}

/// That of the part added last.
Objection objection_of(const Verdict& verdict) {
    REQUIRE(verdict.parts.back().objection.has_value());
    return verdict.parts.back().objection.value_or(Objection{});
}

Finding holds_if(bool condition) {
    return condition ? Finding{} : Finding::failure("made up", "0", "1");
}

Check finds(const Finding& finding) {
    return each_order("always the same", Evidence::exact, [finding](int) { return finding; });
}

}  // namespace

TEST_CASE("a true claim with a refuted twin passes, on the range asked for") {
    const Verdict verdict = run(with_twin().states(true_formula), 3, 5);
    CHECK(verdict.passed());
    CHECK(verdict.evidence() == Evidence::exact);
    CHECK(verdict.orders() == std::vector{3, 4, 5});
    CHECK(verdict.count_passed(Claim::Role::twin) == 1);
}

TEST_CASE("a false statement, step or cross-check fails the claim") {
    CHECK_FALSE(run(with_twin().states(false_formula)).passed());
    CHECK_FALSE(run(with_twin().states(true_formula).step(false_formula)).passed());
    CHECK_FALSE(run(with_twin().states(true_formula).cross_check(false_formula)).passed());
}

TEST_CASE("a failure has the smallest J, both sides and their difference") {
    const Objection objection = objection_of(run(with_twin().states("binom(J, 7) = 0")));
    CHECK(objection.order == 7);
    CHECK(objection.finding.kind == Finding::Kind::fails);
    CHECK(objection.finding.left.starts_with("1"));
    CHECK(objection.finding.right.starts_with("0"));
    CHECK(objection.finding.difference.starts_with("1"));
}

TEST_CASE("a procedure that is false at one J fails when the range has that J, and a provable formula always") {
    for (int bad = 2; bad <= 9; ++bad) {
        const Check procedure = each_order("not bad", Evidence::exact, [bad](int J) { return holds_if(J != bad); });
        const Verdict verdict = run(with_twin().states(procedure), 4, 7);
        CHECK(verdict.passed() == (bad < 4 || bad > 7));
        if (!verdict.passed()) CHECK(objection_of(verdict).order == bad);

        const std::string formula = "sum(k=J.." + std::to_string(bad) + ", binom(J, " + std::to_string(bad) + ")) = 0";
        CHECK(objection_of(run(with_twin().states(formula), 4, 7)).order == bad);
    }
}

TEST_CASE("what is undefined or undecided neither passes nor refutes") {
    for (const Check& check : {finds(Finding::undecided("too close")), finds(Finding::undefined("1/0")),
                               Check("1/(J-5) = 1/(J-5)"), Check("sin(1)^2 + cos(1)^2 = 1")}) {
        CAPTURE(check.text);
        CHECK_FALSE(run(with_twin().states(check)).passed());
        CHECK_FALSE(run(with_twin().states(true_formula).twin(check)).passed());
        CHECK_FALSE(run(with_twin().states(true_formula).refutes(check)).passed());
    }
}

TEST_CASE("a surviving twin or misprint, no twin, or no statement fails the claim") {
    CHECK_FALSE(run(with_twin().states(true_formula).twin(true_formula)).passed());
    CHECK_FALSE(run(with_twin().states(true_formula).refutes(true_formula)).passed());
    CHECK_FALSE(run(claim("made-up", "", "").states(true_formula)).passed());
    CHECK_FALSE(run(with_twin().step(true_formula)).passed());
}

TEST_CASE("twins run at J = 2..8 or at their fixed orders, whatever the range is") {
    CHECK(run(with_twin().states(true_formula).twin("binom(J, 8) = 0"), 2, 2).passed());
    CHECK_FALSE(run(with_twin().states(true_formula).twin("binom(J, 9) = 0")).passed());
    CHECK(run(with_twin().states(true_formula).twin(at({20}, "binom(J, 9) = 0"))).passed());
}

TEST_CASE("an exception fails its own claim, with its message, even in a twin that is refuted elsewhere") {
    const Check throws = each_order("throws", Evidence::exact, [](int J) {
        if (J == 6) throw std::runtime_error("no such root");
        return holds_if(J > 2);
    });
    const auto verdicts = run_claims(
        {with_twin().states(throws), with_twin().states(true_formula).twin(throws), with_twin().states(true_formula)},
        {.first_order = 3, .last_order = 9});
    for (const Verdict& verdict : {verdicts.at(0), verdicts.at(1)}) {
        CHECK_FALSE(verdict.passed());
        CHECK(objection_of(verdict).order == 6);
        CHECK(objection_of(verdict).finding.detail == "error: no such root");
    }
    CHECK(verdicts.at(2).passed());
}

TEST_CASE("a formula that does not parse fails, also as a twin") {
    CHECK_FALSE(run(with_twin().states("J = (J")).passed());
    CHECK_FALSE(run(with_twin().states(true_formula).twin("J = (J")).passed());
}

TEST_CASE("the evidence is the weakest that the statement rests on") {
    const Check numeric = once("roughly", Evidence::numeric, [] { return Finding{}; });
    const char* const without_order = "U(2,t) = 4*t^2 - 1";
    CHECK(run(with_twin().states(without_order).cross_check(numeric)).evidence() == Evidence::proved);
    CHECK(run(with_twin().states(without_order).step(true_formula)).evidence() == Evidence::exact);
    CHECK(run(with_twin().states(enclosed("sin(1)*y < 1")).step(true_formula)).evidence() == Evidence::enclosed);
    CHECK(run(with_twin().states(without_order).step(numeric)).evidence() == Evidence::numeric);

    Check boastful(true_formula);
    boastful.evidence = Evidence::proved;
    CHECK(run(with_twin().states(boastful)).evidence() == Evidence::exact);
}

TEST_CASE("a check with a highest order reports the range that it covered, and always runs") {
    const Verdict cut = run(with_twin().states(true_formula).step(up_to(4, true_formula)));
    CHECK(cut.orders() == std::vector{2, 3, 4});
    CHECK(cut.stops_early());

    const Verdict below = run(with_twin().states(true_formula).step(up_to(4, true_formula)), 10, 12);
    CHECK(below.parts.back().orders == std::vector{4});
    CHECK(below.orders().empty());
    CHECK(below.stops_early());
    CHECK_FALSE(run(with_twin().states(up_to(4, false_formula)), 10, 12).passed());
}

TEST_CASE("a check with fixed orders ignores the range") {
    const Verdict verdict = run(with_twin().states(at({4}, "J = 4")), 10, 12);
    CHECK(verdict.passed());
    CHECK(verdict.orders() == std::vector{4});
}

TEST_CASE("a nested check runs once if it holds, and finds its smallest J if not") {
    std::atomic<int> calls = 0;
    const auto below = [&calls](int bound) {
        return nested("J is small", Evidence::exact, [&calls, bound](int J) {
            ++calls;
            return holds_if(J < bound);
        });
    };
    CHECK(run(with_twin().states(below(13))).passed());
    CHECK(calls == 1);
    CHECK(objection_of(run(with_twin().states(below(12)))).order == 12);
    CHECK(objection_of(run(with_twin().states(below(5)))).order == 5);
}

TEST_CASE("verdicts do not depend on the number of threads") {
    std::vector<Claim> claims;
    for (int bad = 3; bad <= 24; ++bad) {
        claims.push_back(with_twin().states("y = cos(x) + binom(J, " + std::to_string(bad) + ")"));
    }
    const auto alone = run_claims(claims, {.last_order = 24, .threads = 1});
    const auto together = run_claims(claims, {.last_order = 24, .threads = 8});
    for (std::size_t k = 0; k < claims.size(); ++k) {
        CHECK(objection_of(together.at(k)).order == k + 3);
        CHECK(objection_of(together.at(k)).finding.left == objection_of(alone.at(k)).finding.left);
        CHECK(objection_of(together.at(k)).finding.right == objection_of(alone.at(k)).finding.right);
    }
}

TEST_CASE("all formulas at one J are one job, and the largest J comes first") {
    std::vector<std::string> activities;
    const auto record = [&](std::size_t, std::size_t, std::string_view activity) { activities.emplace_back(activity); };
    run_claims({claim("a", "", "").states(true_formula), claim("b", "", "").states("n = J + 1")},
               {.last_order = 4, .progress = record});
    std::erase_if(activities, [](const std::string& activity) { return !activity.starts_with("J = "); });
    CHECK(activities == std::vector<std::string>{"J = 4", "J = 3", "J = 2"});
}

TEST_CASE("a complete proof covers every J, and the formula is still evaluated on the range") {
    const Verdict verdict = run(with_twin().states(provable_formula), 3, 5);
    CHECK(verdict.passed());
    CHECK(verdict.evidence() == Evidence::proved);
    CHECK(verdict.covers_every_order());
    CHECK(verdict.parts.back().orders == std::vector{3, 4, 5});
    CHECK_FALSE(run(with_twin().states(up_to(4, provable_formula))).stops_early());
}

TEST_CASE("one step without a proof keeps the claim to the range, and the prover says why") {
    const Verdict verdict = run(with_twin().states(provable_formula).step(true_formula), 3, 5);
    CHECK(verdict.evidence() == Evidence::exact);
    CHECK_FALSE(verdict.covers_every_order());
    CHECK(verdict.orders() == std::vector{3, 4, 5});
    CHECK_FALSE(verdict.parts.back().proof.value_or(Proof{}).gap.value_or(Proof::Gap{}).reason.empty());
    CHECK(run(with_twin().states(at({4}, provable_formula))).evidence() == Evidence::exact);
}

TEST_CASE("a failure that the prover finds outside the range fails the claim") {
    const Verdict late = run(with_twin().states("(J-1000)/(J-1000) = 1"));
    CHECK_FALSE(late.passed());
    CHECK(objection_of(late).order == 1000);
    CHECK(objection_of(late).finding.kind == Finding::Kind::undefined);
    CHECK(objection_of(run(with_twin().states("sum(k=1000..J, 1) = 0"))).order == 1000);
    CHECK(objection_of(run(with_twin().states("sum(k=J..3, 1) = 0"), 10, 12)).order == 2);

    const Objection huge = objection_of(run(with_twin().states("(J-10^30)/(J-10^30) = 1")));
    CHECK(huge.finding.detail.starts_with("J = 1" + std::string(30, '0')));
}

TEST_CASE("a proof by a lemma counts only if the lemma's claim passes, selected or not") {
    const Claim user = with_twin().states("sum(k=0..J, binom(J,k)*t^k) = (1+t)^J");
    const auto lemma = [](const char* formula) {
        return claim("binomial-theorem", "", "").states(formula).twin(false_formula);
    };
    const RunSettings settings{.last_order = 5};
    const Verdict proved = run_claims({user}, settings, {lemma(true_formula)}).at(0);
    CHECK(proved.evidence() == Evidence::proved);
    CHECK(proved.lemmas() == std::set{Lemma::binomial_theorem});
    CHECK(run_claims({user, lemma(true_formula)}, settings).at(0).evidence() == Evidence::proved);

    for (const auto& verdicts : {run_claims({user}, settings), run_claims({user, lemma(false_formula)}, settings),
                                 run_claims({user}, settings, {lemma(false_formula)})}) {
        CHECK(verdicts.at(0).passed());
        CHECK(verdicts.at(0).evidence() == Evidence::exact);
    }
}

TEST_CASE("uses of a definition with other arguments, or of another with the same name, share no value") {
    const auto verdicts =
        run_claims({with_twin().where("f(a) = a*y").states("2*f(2) = f(4)").twin("f(2) = f(4)"),
                    with_twin().where("f(a) = a + y").states("2*f(2) = f(4)"),
                    with_twin().where("f(m) = sum(k=1..m, k*m)").states("for k=1..J: f(k) = k^2*(k+1)/2")},
                   {.last_order = 4});
    CHECK(verdicts.at(0).passed());
    CHECK_FALSE(verdicts.at(1).passed());
    CHECK(verdicts.at(2).passed());
    CHECK(verdicts.at(2).covers_every_order());
}

TEST_CASE("a definition that does not parse fails its claim") {
    CHECK_FALSE(run(with_twin().where("f(a) = (a").states(true_formula)).passed());
}
