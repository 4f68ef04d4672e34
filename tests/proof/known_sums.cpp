#include "ttr/proof/prover/known_sums.hpp"

#include <doctest/doctest.h>

#include <set>

namespace ttr::proof::symbolic {
namespace {

/// The store outlives a test, so each test has a summand that no other one meets.
Combination summand(long mark) {
    return Poly(Rational(mark, 982'451'653));
}

Cell from(long first) {
    return Cell({first, std::nullopt});
}

TEST_CASE("a sum is worked out once for each cell and summand, and brings its lemmas each time") {
    long calls = 0;
    const auto ask = [&](Cell cell, long mark) {
        std::set<Lemma> lemmas;
        const Value value = sum_once(cell, summand(mark), lemmas, [&](std::set<Lemma>& used) {
            used.insert(Lemma::taylor_shift);
            return constant(++calls);
        });
        CHECK(lemmas == std::set{Lemma::taylor_shift});
        return to_polynomial(value).value().constant_term().to_long().value();
    };
    CHECK(ask(from(3), 1) == 1);
    CHECK(ask(from(3), 1) == 1);
    CHECK(ask(from(3), 2) == 2);
    CHECK(ask(from(4), 1) == 3);
    CHECK(ask(Cell({3, 90}), 1) == 4);
    CHECK(ask(Cell({3, std::nullopt, 1}), 1) == 5);
    CHECK(ask(Cell({3, std::nullopt, 0, 2}), 1) == 6);
    CHECK(ask(from(3), 1) == 1);
}

TEST_CASE("a known sum asks for the same split, and charges the cell the same") {
    long calls = 0;
    const auto splits_left_after = [&](long before) {
        Cell cell = from(3);
        cell.count_splits(cell.splits_left() - before);
        std::set<Lemma> lemmas;
        const auto summing = [&](std::set<Lemma>&) -> Value {
            ++calls;
            cell.count_splits(7);
            throw Split{slot::order, 2, {}};
        };
        CHECK_THROWS_AS(sum_once(cell, summand(3), lemmas, summing), Split);
        return cell.splits_left();
    };
    CHECK(splits_left_after(6) == -1);
    CHECK(splits_left_after(10) == 3);
    CHECK(calls == 2);
    CHECK(splits_left_after(7) == 0);
    CHECK(calls == 2);
    CHECK(splits_left_after(6) == -1);
    CHECK(calls == 3);
}

}  // namespace
}  // namespace ttr::proof::symbolic
