// The prover against direct evaluation and against Boost.Multiprecision, on random statements.
#include <doctest/doctest.h>
#include <fmt/format.h>

#include <cstdlib>

#include "statement_generator.hpp"
#include "ttr/formula/parser.hpp"
#include "ttr/number/work_limit.hpp"
#include "ttr/proof/order.hpp"
#include "ttr/proof/prover/argument.hpp"
#include "ttr/proof/prover/enclose.hpp"
#include "ttr/proof/prover/prover.hpp"
#include "ttr/proof/prover/translator.hpp"
#include "ttr/proof/undefined.hpp"

namespace ttr::proof {
namespace {

using formula::Statement;
using Kind = Finding::Kind;

constexpr int statements_per_test = 100;

/// TTR_SEED in the environment gives other statements.
StatementGenerator make_generator(unsigned stream) {
    const char* seed = std::getenv("TTR_SEED");
    return StatementGenerator(5 * static_cast<unsigned>(seed != nullptr ? std::stoul(seed) : 0) + stream);
}

Statement parse(const std::string& text) {
    return formula::parse_statement(text, formula::Dialect::claim);
}

/// The route that the prover takes at orders too high for direct evaluation. Empty outside its class.
std::optional<Kind> in_closed_form(const Statement& statement, long J) {
    std::set<Lemma> lemmas;
    try {
        return symbolic::argue_at(statement, J + 1, lemmas).kind;
    } catch (const symbolic::Unsupported&) {
        return std::nullopt;
    }
}

/// Evaluates the statement at one order by all three routes, which must agree.
Kind evaluate(const Statement& statement, long J) {
    CAPTURE(J);
    Order order(J);
    const Kind kind = order.decide(statement).kind;
    CHECK(in_closed_form(statement, J).value_or(kind) == kind);
    if (kind == Kind::holds) CHECK(order.second_opinion(statement, 50).holds());
    // Floating point cannot tell < from <=, and is asked for 50 digits only.
    const bool is_visible = statement.relation == formula::Relation::equal && !statement.text.ends_with("1e-400");
    if (kind == Kind::fails && is_visible) CHECK_FALSE(order.second_opinion(statement, 50).holds());
    return kind;
}

/// Proves the statement, and tests all that the proof asserts about small orders.
Proof examine(const std::string& text, StatementGenerator& generator) {
    const long first = generator.below(3) == 0 ? 3 + generator.below(8) : 2;
    CAPTURE(text);
    CAPTURE(first);
    const Statement statement = parse(text);
    Proof proof = prove(statement, first);

    constexpr long highest = 100;
    const Rational end = proof.gap ? proof.gap->order : proof.failure ? proof.failure->order : Rational(highest);
    REQUIRE(end >= first);
    for (long J = first; J < std::min(end, Rational(first + 4)); ++J) CHECK(evaluate(statement, J) == Kind::holds);
    // The generator's exceptional orders reach past these, but each small one is met by many statements.
    for (long J = first + 4; J < std::min(end, Rational(32)); J += J < 12 ? 1 : 1 + generator.below(8)) {
        CAPTURE(J);
        CHECK(Order(J).decide(statement).holds());
        CHECK(in_closed_form(statement, J).value_or(Kind::holds) == Kind::holds);
    }
    if (proof.failure && proof.failure->order < highest) {
        CHECK(evaluate(statement, proof.failure->order.to_long().value_or(0)) == proof.failure->finding.kind);
    }
    return proof;
}

struct Tally {
    int proved = 0;
    int failed = 0;
};

template <class Make>
Tally examine_many(unsigned stream, const Make& make) {
    StatementGenerator generator = make_generator(stream);
    Tally tally;
    for (int k = 0; k < statements_per_test; ++k) {
        const std::string text = make(generator);
        const Proof proof = examine(text, generator);
        if (proof.gap) {
            if (std::getenv("TTR_SEED") != nullptr) MESSAGE(text, "  ## ", proof.gap->reason);
        } else {
            ++(proof.failure ? tally.failed : tally.proved);
        }
    }
    MESSAGE(fmt::format("of {}: {} proved, {} refuted or undefined", statements_per_test, tally.proved, tally.failed));
    return tally;
}

TEST_CASE("most identities are proved, and evaluation agrees") {
    const Tally tally = examine_many(0, [](StatementGenerator& generator) { return generator.identity().text(); });
    CHECK(tally.proved >= 65);
    CHECK(tally.proved + tally.failed >= 80);
}

TEST_CASE("most near misses are caught at their smallest order, and evaluation agrees") {
    const Tally tally = examine_many(1, [](StatementGenerator& generator) { return generator.near_miss(); });
    CHECK(tally.failed >= 70);
    CHECK(tally.proved >= 5);
}

TEST_CASE("evaluation agrees with each verdict on an inequality") {
    const Tally tally = examine_many(2, [](StatementGenerator& generator) { return generator.inequality(); });
    CHECK(tally.proved >= 10);
    CHECK(tally.failed >= 45);
}

TEST_CASE("a fault planted far beyond evaluation is found at its order") {
    StatementGenerator generator = make_generator(3);
    int found = 0;
    for (int k = 0; k < statements_per_test; ++k) {
        const std::string identity = generator.identity().text();
        const Rational scale = pow(Rational(10), 3 + generator.below(28));
        const Rational planted = scale + generator.below(1000);
        if (!prove(parse(identity)).is_complete()) continue;

        const bool is_pole = k % 2 == 0;
        const std::string text = identity + (is_pole ? " + 0/(J-" + planted.to_string() + ")"
                                                     : " + sum(i=" + planted.to_string() + "..J, 1e-400)");
        CAPTURE(text);
        const TimeLimit limit(1);  // A power such as 2^J can be out of reach there, which leaves a gap.
        const Proof proof = prove(parse(text));
        REQUIRE_FALSE(proof.is_complete());
        if (proof.gap) {
            CHECK(proof.gap->order <= planted);
            if (std::getenv("TTR_SEED") != nullptr) MESSAGE(text, "  ## ", proof.gap->reason);
        } else if (proof.failure) {
            CHECK(proof.failure->order == planted);
            CHECK(proof.failure->finding.kind == (is_pole ? Kind::undefined : Kind::fails));
            ++found;
        }
    }
    MESSAGE(found, " found");
    CHECK(found >= 50);
}

TEST_CASE("closed forms over roots of unity agree with their terms, taken one by one in balls") {
    StatementGenerator generator = make_generator(4);
    int closed = 0;
    for (int k = 0; k < statements_per_test / 2; ++k) {
        const std::string pattern = generator.periodic();
        const auto with_t = [&](const char* t) { return fmt::format(fmt::runtime(pattern), t); };
        const std::string text = with_t("t");
        // Too many terms for the prover to go through, even in half a period.
        const long J = 140 + generator.below(60);
        CAPTURE(text);
        CAPTURE(J);
        std::set<Lemma> lemmas;
        symbolic::Cell cell({J + 1, J + 1});
        const Statement statement = parse(text + " = 0");
        try {
            const symbolic::Value value = symbolic::Translator(cell, lemmas).value(*statement.left, {});
            const Ball closed_form = symbolic::enclose(value, J + 1, 2, 1024);  // u = 2 is t = 1.25.
            const std::string number = symbolic::is_zero(value) ? "0" : closed_form.to_string(40);
            CHECK(Order(J)
                      .enclose(parse(fmt::format("abs({0} - {1}) < 1e-30*abs({1}) + 1e-200", with_t("1.25"), number)))
                      .holds());
            ++closed;
        } catch (const Undefined&) {
            continue;
        } catch (const symbolic::Unsupported&) {
            continue;
        }
    }
    MESSAGE(closed, " closed forms");
    CHECK(closed >= 20);
}

TEST_CASE("a polynomial with enormous coefficients is solved if it is linear, and else given up") {
    for (const char* text : {"0/(J-10^100000) = 0", "0/(10^100000-J) = 0", "sum(k=10^100000..J, 1) = 0"}) {
        const Proof proof = prove(parse(text));
        CHECK((!proof.gap && proof.failure && proof.failure->order == pow(Rational(10), 100'000)));
    }
    CHECK(prove(parse("0/(J^199-10^100000*J+7) = 0")).gap);
}

TEST_CASE("huge powers elsewhere in a statement hide neither a pole nor a small error") {
    for (const auto& [text, kind] : {std::pair("2^J = 2^J + 0/(J-10^20)", Kind::undefined),
                                     {"U(J+1,t) + U(J-1,t) = 2*t*U(J,t) + sum(k=10^20..J, 1e-400)", Kind::fails}}) {
        const Proof proof = prove(parse(text));
        CHECK_FALSE(proof.gap);
        CHECK((proof.failure && proof.failure->order == pow(Rational(10), 20) && proof.failure->finding.kind == kind));
    }
}

}  // namespace
}  // namespace ttr::proof
