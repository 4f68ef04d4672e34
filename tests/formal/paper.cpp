// The paper's proofs, against changed claims and against the program's numbers.

#include <doctest/doctest.h>
#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>
#include <set>
#include <sstream>
#include <string>
#include <vector>

#include "tests/formal/support.hpp"
#include "ttr/formal/build.hpp"
#include "ttr/formal/check.hpp"
#include "ttr/formal/identities.hpp"
#include "ttr/formal/process.hpp"
#include "ttr/formula/coq.hpp"
#include "verify/claims.hpp"
#include "verify/formal.hpp"

using namespace ttr;
using proof::Claim;

namespace {

/// The rows of `ttr coeffs`, such as "c_2,0.894".
std::istringstream printed_coefficients(int order, int digits) {
    const char* const program = std::getenv("TTR");
    REQUIRE(program != nullptr);
    const TemporaryDirectory directory;
    const formal::Ending ending = formal::run_program(
        program, {"coeffs", std::to_string(order), "--digits", std::to_string(digits), "--format", "csv"},
        formal::Workplace(directory.path), 60);
    return std::istringstream(ending.output.substr(ending.output.find('\n') + 1));
}

/// That c J l is within half a unit in the last place of the decimal plus so many such units.
std::string rounds_to(int order, int l, const std::string& decimal, int shift) {
    const std::size_t places = decimal.size() - decimal.find('.') - 1;
    return fmt::format("{0} + ({1} - 1 / 2) / 1e{2} <= c {3} {4} <= {0} + ({1} + 1 / 2) / 1e{2}", decimal, shift,
                       places, order, l);
}

}  // namespace

TEST_CASE("a formula with a slip in it is no longer proved") {
    std::vector<Claim> claims = verify::all_claims();
    Claim& claim = *std::ranges::find(claims, "limiting-cases", &Claim::id);
    std::string& formula = std::ranges::find(claim.parts, Claim::Role::statement, &Claim::Part::role)->check.text;
    formula.replace(formula.find("3/2"), 3, "5/2");

    proof::FormalProof proof;
    proof.formulas = {"limiting_cases_formula_1"};
    proof = formal::check(verify::installed_coq(), verify::formal_sources(claims), {proof}, {}).front();
    CAPTURE(proof.failure);
    CHECK_FALSE(proof.is_checked());
    CHECK(has(proof.failure, "proofs/LimitingCases.v\", line"));
}

TEST_CASE("Coq encloses the coefficients that ttr coeffs prints, and not their neighbours") {
    std::string goals = "From TTR Require Import Numerals.\n";
    int count = 0;
    for (const int order : {2, 4, 7}) {
        std::istringstream rows = printed_coefficients(order, 20);
        int l = 2;
        for (std::string row; std::getline(rows, row); ++l, ++count) {
            const std::string decimal = row.substr(row.find(',') + 1);
            goals += fmt::format("Goal {}. Proof. enclose_c. Qed.\n", rounds_to(order, l, decimal, 0));
            if (l != order) continue;
            goals += fmt::format("Goal {}. Proof. Fail solve [enclose_c]. Abort.\n", rounds_to(order, l, decimal, 1));
        }
    }
    REQUIRE(count == 1 + 3 + 6);
    formal::Sources sources = verify::formal_sources(verify::all_claims());
    sources["Printed.v"] = goals;
    CHECK(formal::build(verify::installed_coq(), sources, {"Printed.v"}, {}).at("Printed.v").failure == "");
}

TEST_CASE("every file is compiled for some theorem") {
    const formal::Sources sources = verify::committed_sources();
    std::set<std::string> used;
    for (const auto& [theorem, path] : formal::theorems_in(sources)) used.insert(path);
    for (const auto& [path, text] : sources) used.merge(formal::required_by(path, sources));
    for (const auto& file : sources) CHECK_MESSAGE(used.contains(file.first), file.first);
}

TEST_CASE("a claim with a formal proof leaves nothing to a procedure alone, or to an argument in words") {
    const auto procedure = proof::once("it is so", proof::Evidence::exact, [] { return proof::Finding{}; });
    CHECK_THROWS_AS(formal::identities_of({proof::claim("made-up", "", "").formal().states(procedure)}),
                    formula::Untranslatable);
    for (const Claim& claim : verify::all_claims()) {
        if (!claim.is_formal) continue;
        CAPTURE(claim.id);
        CHECK(std::ranges::count(claim.passages, proof::Passage::Kind::argument, &proof::Passage::kind) == 0);
    }
}
