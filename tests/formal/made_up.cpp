// The real Coq on tiny libraries, which take a tenth of a second a file.

#include <doctest/doctest.h>

#include <fstream>
#include <future>
#include <string>
#include <vector>

#include "tests/formal/support.hpp"
#include "ttr/error.hpp"
#include "ttr/formal/build.hpp"
#include "ttr/formal/check.hpp"

using namespace ttr::formal;
using ttr::proof::FormalProof;
namespace fs = std::filesystem;

namespace {

FormalProof proof_of(const std::string& proposition) {
    return {{proposition}, {}, "", ""};
}

std::string proof_file(const std::string& text) {
    return "From TTR Require Statements.\n" + text + '\n';
}

}  // namespace

TEST_CASE("a theorem is checked only if it proves its proposition and assumes nothing, whatever the others do") {
    struct Case {
        std::string name;
        std::string proof;
        std::string failure;
    };
    const std::vector<Case> cases{
        {"right", "Theorem right : Statements.right. Proof. exact I. Qed.", ""},
        {"admitted", "Theorem admitted : Statements.admitted. Admitted.", "admitted.admitted"},
        {"axiom", "Axiom wish : False.\nTheorem axiom : Statements.axiom. Proof. exact wish. Qed.", "axiom.wish"},
        {"Classical_Prop", "Axiom classic : False.\nTheorem Classical_Prop : False. Proof. exact classic. Qed.",
         "Classical_Prop.classic"},
        {"unguarded",
         "Unset Guard Checking. Fixpoint loop (n : nat) : False := loop n.\n"
         "Theorem unguarded : Statements.unguarded. Proof. exact (loop 0). Qed.",
         "guarded"},
        {"universe",
         "Unset Universe Checking. Definition big := Type. Definition self : big := big.\n"
         "Theorem universe : Statements.universe. Proof. exact ((fun _ => I) self). Qed.",
         "unsafe"},
        {"weaker", "Theorem weaker : True. Proof. exact I. Qed.", "expected to have type"},
        {"broken", "Theorem broken : Statements.broken. Proof. exact I. Qed.", "proofs/broken.v\", line 2"},
        {"user", "From TTR Require broken.\nTheorem user : True. Proof. exact I. Qed.", "on proofs/broken.v"},
        {"circle", "From TTR Require circle.\nTheorem circle : True. Proof. exact I. Qed.", "on proofs/circle.v"},
        {"absent", "", "no file has the theorem absent"},
    };
    Sources sources;
    std::vector<FormalProof> proofs;
    for (const auto& [name, proof, failure] : cases) {
        const bool is_true = name == "right" || name == "universe" || name == "user" || name == "circle";
        sources["Statements.v"] += "Definition " + name + (is_true ? " := True.\n" : " := False.\n");
        sources["proofs/" + name + ".v"] = proof_file(proof);
        proofs.push_back(proof_of(name));
    }
    proofs.emplace_back();

    const TemporaryDirectory cache;
    proofs = check(Coq(cache.path, {}), sources, proofs, {.threads = 2});
    for (std::size_t k = 0; k < cases.size(); ++k) {
        INFO(cases[k].name, ": ", proofs[k].failure);
        CHECK(proofs[k].is_checked() == cases[k].failure.empty());
        CHECK(has(proofs[k].failure, cases[k].failure));
    }
    CHECK_FALSE(proofs.back().is_checked());
    CHECK(proofs.back().failure.empty());
}

TEST_CASE("two runs share the cache, and what changed, was damaged or was interrupted is compiled again") {
    const TemporaryDirectory cache;
    const Coq coq(cache.path, {});
    Sources sources{{"Statements.v", "Definition claim := 1 = 1."},
                    {"proofs/A.v", proof_file("Theorem claim : Statements.claim. Proof. reflexivity. Qed.")}};
    const auto compile = [&] { return build(coq, sources, {"proofs/A.v"}, {}).at("proofs/A.v"); };
    auto other_run = std::async(std::launch::async, compile);
    const Compiled first = compile();
    REQUIRE(first.failure.empty());
    REQUIRE(other_run.get().digest == first.digest);

    const fs::path entry = first.object.parent_path().parent_path();
    const auto is_reused_after = [&](const auto& change) {
        std::ofstream(entry / "witness").put('x');
        change();
        CHECK(compile().failure.empty());
        return fs::exists(entry / "witness");
    };
    CHECK(is_reused_after([] {}));
    CHECK_FALSE(is_reused_after([&] { fs::resize_file(first.object, 10); }));
    CHECK_FALSE(is_reused_after([&] { fs::remove(entry / "stamp"); }));

    sources["Statements.v"] = "Definition claim := 1 = 2.";
    CHECK(has(compile().failure, "Unable to unify"));
}

TEST_CASE("a proof that does not end is stopped") {
    const TemporaryDirectory cache;
    const Compiled result =
        Coq(cache.path, {}, 1).compile("Long.v", "Goal True. do 99999 do 99999 do 99999 idtac.", {});
    CHECK(result.failure == "on Long.v, Coq ran out of processor time");
}

TEST_CASE("a missing library is named with its package") {
    const TemporaryDirectory cache;
    CHECK_THROWS_WITH_AS(Coq(cache.path, {{"No.Such", "libcoq-none"}}),
                         "--formal needs No.Such, which Coq does not find. Install it (on Debian: libcoq-none), or "
                         "leave out --formal.",
                         ttr::InputError);
}
