// Gosper's and Zeilberger's proofs against exact evaluation, on random statements.
#include <doctest/doctest.h>
#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>
#include <optional>
#include <random>
#include <stdexcept>
#include <string>
#include <vector>

#include "ttr/formula/parser.hpp"
#include "ttr/number/work_limit.hpp"
#include "ttr/proof/hypergeometric/hypergeometric.hpp"
#include "ttr/proof/hypergeometric/translator.hpp"
#include "ttr/proof/order.hpp"
#include "ttr/proof/undefined.hpp"

namespace ttr::proof::hypergeometric {
namespace {

using Text = std::string;

/// Writes formulas from patterns. Its constants put changes of case at orders that only an argument reaches.
class Writer {
public:
    /// TTR_SEED in the environment gives other statements.
    explicit Writer(unsigned stream) {
        const char* seed = std::getenv("TTR_SEED");
        random_.seed(2 * static_cast<unsigned>(seed != nullptr ? std::stoul(seed) : 0) + stream);
    }

    long below(long count) { return static_cast<long>(random_() % count); }
    Text pick(const std::vector<Text>& choices) { return choices.at(below(std::ssize(choices))); }

    /// A function of @, which stands for an index.
    Text term() { return expanded(pick({"F", "F*F", "F*B", "B*B", "F+F"})); }

    /// Each capital that is no name of the language becomes a random formula.
    Text expanded(const Text& pattern) {
        Text text;
        for (const char letter : pattern) {
            const std::vector<Text> choices = choices_for(letter);
            text += choices.empty() ? Text(1, letter) : "(" + expanded(pick(choices)) + ")";
        }
        return text;
    }

    static Text at(const Text& text, const Text& index) {
        Text result;
        for (const char letter : text) result += letter == '@' ? "(" + index + ")" : Text(1, letter);
        return "(" + result + ")";
    }

    /// Most are true, and the rest fail or are undefined at some edge.
    Text identity() {
        const Text f = term();
        const Text a = expanded("X");
        const Text b = expanded("Y");
        const Text u = expanded("L");
        const Text v = expanded("L");
        const Text sum = fmt::format("sum(k={}..{}, {})", a, b, at(f, "k"));
        const Text range = fmt::format("for k={}..{}: ", a, b);
        const Text r = expanded("R");
        const Text p = expanded("V");
        const Text q = expanded("V");
        switch (below(9)) {
            case 0:
                return fmt::format("{} = sum(k=-{}..-{}, {})", sum, b, a, at(f, "-k"));
            case 1:
                return fmt::format("{} = sum(k={}..{}-1, {}) + {}", sum, a, b, at(f, "k"), at(f, b));
            case 2:
                return fmt::format("sum(k={}..{}, {}-{}) = {}-{}", a, b, at(f, "k+1"), at(f, "k"), at(f, b + "+1"),
                                   at(f, a));
            case 3:
                return fmt::format("prod(k={}..{}, {}/{}) = {}/{}", a, b, at(r, "k+1"), at(r, "k"), at(r, b + "+1"),
                                   at(r, a));
            case 4:
                return range +
                       fmt::format("binom({0},{1}) = binom({0}-1,{1}) + binom({0}-1,{1}-1)", at(u, "k"), at(v, "k"));
            case 5:
                return range + fmt::format("binom({0},{1}) = binom({0},{0}-{1})", at(u, "k"), at(v, "k"));
            case 6:
                return fmt::format("sum(k=0..{2}, binom({0},k)*binom({1},{2}-k)) = binom({0}+{1},{2})", p, q, b);
            case 7:
                return fmt::format("for m=0..J: sum(k=0..m, binom({0},k)*binom({1},m-k)) = binom({0}+{1},m)", p, q);
            default:
                return fmt::format("sum(k=1..{0}, sum(j=1..k, {1})) = sum(j=1..{0}, ({0}+1-j)*{1})", b, at(r, "j"));
        }
    }

    /// Zero at the first orders, and wrong or undefined at a later one.
    Text late_error() {
        return at(expanded(pick({"binom(J,N)", "sum(k=N..J, 1/k)", "0/(J-N)", "0^abs(J-N)", "binom(N-J,2*N)",
                                 "0*(N-J)!", "sum(k=1..J, 0/(k+J-N-N))", "floor(J/N)", "prod(k=2..N, J-k)",
                                 "sum(k=0..J, (-1)^k*binom(J,k)*binom(k,N))"})),
                  "");
    }

private:
    std::vector<Text> choices_for(char letter) {
        switch (letter) {
            case 'C':
                return {"0", "1", "2", "-1", "3", "N"};
            case 'N':
                return {std::to_string(9 + below(8))};
            case 'X':
                return {"0", "0", "1", "1", "C", "-J", "J-C"};
            case 'Y':
                return {"J", "J", "J+C", "J-C", "2*J", "floor(J/2)", "N"};
            case 'L':
                return {"@", "@", "J", "@+C", "J-@", "J+@", "2*@", "C-@", "J-C", "2*@-J", "J-@+C"};
            case 'V':
                return {"J", "t", "J-C", "C-J", "1/2", "-t", "2*J", "t+J", "C"};
            case 'B':
                return {"binom(L,L)", "binom(J,@)", "binom(V,@)", "(-1)^@"};
            case 'R':
                return {"L", "1/(L+1)", "2*L+1", "@^2+1", "t+L", "1/(2*L-1)", "1/(t*@+1)", "3", "L/2+1/3"};
            case 'F':
                return {"B",
                        "B",
                        "B",
                        "R",
                        "R",
                        "R",
                        "2^L",
                        "t^@",
                        "(-1/3)^L",
                        "0^L",
                        "L!",
                        "1/L!",
                        "L!!",
                        "abs(L)",
                        "floor(L/2)",
                        "ceil(L/3)",
                        "cos(pi*L/3)",
                        "sin(pi*L/2)",
                        "2^(L/2)",
                        "(1+sqrt(5))^@",
                        "U(L,3/2)",
                        "T(L,2)",
                        "U(L,-1)",
                        "(-1)^(@*(@+1)/2)",
                        "sum(j=1..L, 1/j)",
                        "prod(j=1..L, j-C)",
                        "prod(j=C..@, 2*j+J)"};
            default:
                return {};
        }
    }

    std::mt19937 random_;
};

bool holds_at(const Text& text, const Rational& order) {
    return Order(order.to_long().value()).decide(formula::parse_statement(text)).holds();
}

/// Of a value without variables, with its sums added up term by term.
Ratio added_up(const Value& value) {
    Ratio total;
    for (const Term& term : value.terms()) {
        Ratio product = Value(term.without_sums()).to_ratio().value();
        for (const Sum& sum : term.sums) {
            Ratio members;
            REQUIRE(sum.first.constant_term() <= sum.last.constant_term());
            for (Rational k = sum.first.constant_term(); k <= sum.last.constant_term(); k += 1) {
                members = members + added_up(Value(sum.term).substitute(sum.index, k));
            }
            product = product * members;
        }
        total = total + product;
    }
    return total;
}

/// Translates the formula for J = offset + step*m, and compares its value and its recurrence with exact evaluation.
void compare_translation(const Text& text, long step, long offset, long first) {
    const Poly order = Poly::variable(slot::order) * step + offset;
    Region region(first);
    Certificates certificates;
    Recurrences recurrences(region, certificates, [](const Sum&, int, const Certificate&) {});
    Printer printer;
    const Value value =
        Translator(order, region, recurrences, printer).value(*formula::parse_statement(text + "=0").left);
    const std::vector<Poly> coefficients = recurrences.recurrence(value, slot::order);
    printer.name_roots(region.squares());
    const auto checked_value = [&](const Rational& m) {
        Ratio number = added_up(value.substitute(slot::order, m));
        CAPTURE(m.to_string());
        CHECK(holds_at(fmt::format("{} = ({})/({})", text, printer.text(number.above()), printer.text(number.below())),
                       m * step + offset));
        return number;
    };
    const std::optional<Poly>& last = region.last(slot::order);
    if (last) checked_value(last->constant_term());
    Ratio relation;
    long m = first;
    for (const Poly& coefficient : coefficients) {
        if (last && last->constant_term() < m) return;
        relation = relation + checked_value(m++) * coefficient.substitute(slot::order, first);
    }
    CHECK(relation.is_zero());
}

/// From this order on, or the next of its class that is no exception. False if the formula is left open.
bool compare_from(const Text& text, long order) {
    CAPTURE(text);
    for (long step = 1; step <= 6;) {
        try {
            compare_translation(text, step, order % step, order / step);
            return true;
        } catch (const Restart& restart) {
            step *= restart.modulus;
            if (restart.modulus == 1) order += step;
        } catch (const Undefined&) {
            CHECK(Order(order).decide(formula::parse_statement(text + "=0")).kind == Finding::Kind::undefined);
            return true;
        } catch (const std::runtime_error&) {
            break;
        }
    }
    return false;
}

TEST_CASE("each function is right on both sides of a change of case") {
    for (const char* text : {"binom(J-14,J)", "binom(13-J,J)", "binom(14,J)", "binom(J,14-J)", "binom(-J,J-14)",
                             "binom(2*J-28,J-14)", "binom(t,14-J)", "binom(J/2-7,J)", "(14-J)!", "(J-14)!!", "0^(J-14)",
                             "abs(J-14)", "prod(k=14..J, k-15)", "prod(k=1..J, k-14)", "prod(k=J..14, 1/(k-15))",
                             "sum(k=14..J, 1/k)", "sum(k=J..14, 1/k)", "U(14-J,3/2)", "T(14-J,2)"}) {
        int compared = 0;
        for (long order = 2; order <= 17; ++order) compared += compare_from(text, order) ? 1 : 0;
        CHECK_MESSAGE(compared >= 4, Text(text));
    }
}

TEST_CASE("the value and the recurrence of a random formula agree with exact evaluation") {
    constexpr int formulas = 120;
    Writer writer(0);
    int compared = 0;
    for (int count = 0; count < formulas; ++count) {
        const Text pattern = writer.pick({"F", "F", "sum(k=X..Y, F)", "sum(k=X..Y, F*B)", "prod(k=X..Y, R*R)"});
        const Text index = pattern == "F" ? writer.pick({"J", "14-J", "3"}) : "k";
        const Text text = Writer::at(writer.expanded(pattern), index);
        compared += compare_from(text, 2 + writer.below(18)) ? 1 : 0;
    }
    CHECK(compared >= formulas * 2 / 3);
}

TEST_CASE("each verdict on a random identity, or on a near miss, agrees with exact evaluation") {
    constexpr int statements = 70;
    constexpr long last_order = 20;
    Writer writer(1);
    int proved = 0;
    int caught_late = 0;
    for (int count = 0; count < statements; ++count) {
        Text text = writer.identity();
        if (count % 3 == 0) text += " + " + writer.late_error();
        const long first = writer.below(2) == 0 ? 2 : 2 + writer.below(4);
        CAPTURE(text);
        CAPTURE(first);
        const formula::Statement statement = formula::parse_statement(text);
        Proof proof;
        proof.gap = {first, "not tried"};
        {
            // Of other seeds, one statement in a thousand has a recurrence that takes minutes.
            const TimeLimit limit(3);
            close_gap(statement, first, proof);
        }
        Rational end = last_order + 1;
        if (proof.gap) end = std::min(end, proof.gap->order);
        if (proof.gap && statement.depends_on_order() && std::getenv("TTR_SEED") != nullptr) MESSAGE(proof.gap->reason);
        if (proof.failure) {
            const long order = proof.failure->order.to_long().value();
            CHECK(Order(order).decide(statement).kind == proof.failure->finding.kind);
            end = std::min(end, proof.failure->order);
            caught_late += order > first + 6 ? 1 : 0;
        }
        for (long order = first + 6; order < end; ++order) {
            CAPTURE(order);
            CHECK(Order(order).decide(statement).holds());
        }
        proved += proof.is_complete() ? 1 : 0;
    }
    CHECK(proved >= statements / 5);
    CHECK(caught_late >= statements / 10);
}

}  // namespace
}  // namespace ttr::proof::hypergeometric
