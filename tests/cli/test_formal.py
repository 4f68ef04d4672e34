"""`ttr verify --formal` with the real Coq. What Coq must refuse is tested in tests/formal."""

import json
import os
import re
import shlex
import shutil

from support import ROOT, ProgramTest, main

FORMAL = """theorem-3.1 theorem-4.1 limiting-cases error-expansion table-2 corollary-3.3 corollary-3.4 remark-3.5
    error-constant-order proposition-3.6 remark-3.7 lemma-3.8 lemma-4.2 lemma-4.3 lemma-a.1 lemma-a.2 lemma-a.3
    lemma-a.4 lemma-a.5 fejer-form power-closed-form sup-conjecture area-closed-form rational-form univalence""".split()
RUN = ("verify", "--formal", "--orders", "2..3")


class Formal(ProgramTest):
    def with_coqc(self, script: str, **variables: str) -> dict[str, str]:
        """An environment in which the script runs before each call of the real coqc."""
        stand_in = self.directory / "coqc"
        stand_in.write_text(f'#!/bin/sh\n{script}\nexec {shlex.quote(str(shutil.which("coqc")))} "$@"\n')
        stand_in.chmod(0o755)
        return {**os.environ, "PATH": f"{self.directory}:{os.environ['PATH']}", **variables}

    def test_coq_checks_every_formal_claim_and_a_second_run_compiles_nothing(self):
        claims = {claim["id"]: claim for claim in self.json(*RUN)["claims"]}
        self.assertCountEqual([name for name, claim in claims.items() if claim["formal"]["checked"]], FORMAL)
        grounds = {name: claim["rests_on"] for name, claim in claims.items() if "coq" in claim["rests_on"]}
        self.assertEqual(grounds, {**dict.fromkeys(FORMAL, "coq"), "univalence": "coq+cited",
                                   "area-closed-form": "coq+cited"})
        self.assertEqual(claims["univalence"]["evidence"], "enclosed")

        text = self.ttr(*RUN, env=self.with_coqc('case "$*" in *TTR*) exit 1;; esac')).stdout
        self.assertNotIn("†", text)
        lines = [line.split() for line in text.splitlines()]
        excerpt = (ROOT / "docs" / "formal.md").read_text("utf-8").split("```text\n")[2].split("```")[0].splitlines()
        self.assertGreater(len(excerpt), 3)
        self.assertEqual([line for line in excerpt if line.strip() != "..." and line.split() not in lines], [])

    def test_a_failed_proof_fails_its_claim_with_the_message_of_coq(self):
        environment = self.with_coqc('case "$*" in *TTR*) echo "Error: a slip" >&2; exit 1;; esac',
                                     XDG_CACHE_HOME=str(self.directory))
        result = self.ttr(*RUN, "error-expansion", "table-1", "--format", "json", env=environment, code=1)
        informal, formal = json.loads(result.stdout)["claims"]
        self.assertEqual((informal["passed"], informal["formal"]), (True, {"checked": False, "theorems": []}))
        self.assertEqual((formal["passed"], formal["formal"]["checked"], formal["rests_on"]), (False, False, None))
        self.assertIn("Error: a slip", formal["defects"][0])

    def test_without_coq_only_the_plain_run_works(self):
        environment = {**os.environ, "PATH": str(self.directory)}
        result = self.ttr(*RUN, env=environment, code=2)
        self.assertEqual(result.stdout, "")
        self.assertIn("no coqc on the PATH", result.stderr)
        (claim,) = json.loads(self.ttr("verify", "lemma-a.1", "--orders", 2, "--format", "json",
                                       env=environment).stdout)["claims"]
        self.assertIs(claim["formal"]["checked"], False)
        self.assertIn("lemma_a_1_formula_1", claim["formal"]["theorems"])

    def test_a_cache_that_cannot_be_written_is_named(self):
        (self.directory / "file").touch()
        result = self.ttr(*RUN, env={**os.environ, "XDG_CACHE_HOME": str(self.directory / "file")}, code=2)
        self.assertIn("Set XDG_CACHE_HOME", result.stderr)

    def test_the_committed_identities_are_those_of_the_claims(self):
        self.assertEqual(self.ttr("verify", "--list", "--format", "coq").stdout,
                         (ROOT / "verify" / "formal" / "Identities.v").read_text("utf-8"),
                         "Identities.v is stale. Its first lines say how to write it anew.")

    def test_the_claims_name_exactly_the_propositions_that_are_stated(self):
        named = {name for claim in self.json("verify", "--list")["claims"] for name in claim["formal"]["theorems"]}
        stated = "".join((ROOT / "verify" / "formal" / name).read_text("utf-8")
                         for name in ["Statements.v", "Identities.v"])
        self.assertCountEqual(named, re.findall(r"^Definition (\w+)", stated, re.MULTILINE))

    def test_a_list_is_no_check(self):
        self.refuses("verify", "--list", "--formal", saying="--list checks nothing")
        self.refuses("verify", "--format", "coq", saying="Add --list")


if __name__ == "__main__":
    main("coqc")
