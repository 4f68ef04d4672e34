"""`ttr verify` as a user runs it. Failing claims are tested in proof/runner.cpp and report.cpp."""

import json
import os
import pty
import re
import xml.etree.ElementTree as ElementTree
from typing import Any

from support import ROOT, ProgramTest, main

QUICK = ("--orders", "2..7")

EVERY_ORDER = """limiting-cases theorem-3.1 chebyshev-forms corollary-3.3 corollary-3.4 proposition-3.6 theorem-4.1
    lemma-4.2 lemma-4.3 lemma-a.1 lemma-a.2 lemma-a.3 lemma-a.4 lemma-a.5 erratum-derivative erratum-dissipation
    fejer-form power-closed-form fejer-square example-1-constants rational-form"""
# From the weakest to the strongest. A claim that is not named must be at least exact.
LEAST_EVIDENCE = {
    "numeric": "stability-sweep example-1",
    "enclosed": """remark-3.2 error-constant-order remark-3.5 area-formula remark-3.7 univalence example-1-thresholds
                   example-2 erratum-example-2 area-closed-form erratum-thresholds""",
    "exact": "sup-conjecture",
    "proved": "table-1 " + EVERY_ORDER,
}


class Verify(ProgramTest):
    shared_report: Any = None

    def quick_report(self) -> Any:
        """Proofs and mutants cost the same for any range, so the tests share one run."""
        if Verify.shared_report is None:
            Verify.shared_report = self.json("verify", *QUICK, "--threads", 5)
        return Verify.shared_report

    def test_every_listed_claim_passes_and_refutes_its_twins(self):
        report = self.quick_report()
        listed = [claim["id"] for claim in self.json("verify", "--list")["claims"]]
        self.assertEqual([claim["id"] for claim in report["claims"]], listed)
        self.assertEqual((report["passed"], report["failed"]), (len(listed), 0))
        self.assertTrue(report["cited"])
        for claim in report["claims"]:
            self.assertIs(claim["passed"], True)
            self.assertTrue(claim["title"])
            self.assertIn(claim["evidence"], ["proved", "exact", "enclosed", "numeric"])
            self.assertGreater(claim["mutants"]["tried"], 0)
            survivors = [survivor for check in claim["checks"] for survivor in check["survivors"]]
            self.assertEqual(claim["mutants"]["refuted"] + len(survivors), claim["mutants"]["tried"])
            self.assertEqual([survivor for survivor in survivors if survivor["finding"]], [])

    def test_each_claim_keeps_its_least_evidence(self):
        claims = self.quick_report()["claims"]
        least = {name: evidence for evidence, names in LEAST_EVIDENCE.items() for name in names.split()}
        self.assertLessEqual(set(least), {claim["id"] for claim in claims})
        strength = list(LEAST_EVIDENCE).index
        for claim in claims:
            with self.subTest(claim["id"]):
                self.assertGreaterEqual(strength(claim["evidence"]), strength(least.get(claim["id"], "exact")))

    def test_what_is_proved_for_every_order_stays_so(self):
        claims = {claim["id"]: claim for claim in self.quick_report()["claims"]}
        self.assertEqual([name for name in EVERY_ORDER.split() if not claims[name]["every_order"]], [])
        steps = [check for check in claims["sup-conjecture"]["checks"] if check["role"] == "step"]
        self.assertTrue(steps)
        self.assertEqual([check["text"] for check in steps if not check["every_order"]], [])

    def test_without_coq_nothing_is_called_checked_and_a_verdict_names_what_it_lacks(self):
        claims = {claim["id"]: claim for claim in self.quick_report()["claims"]}
        self.assertEqual({claim["formal"]["checked"] for claim in claims.values()}, {False})
        grounds = {"theorem-3.1": "identities", "erratum-dissipation": "identities", "lemma-a.1": "prover",
                   "table-1": "prover+words", "fejer-square": "prover+words", "sup-conjecture": "range"}
        self.assertEqual({name: claims[name]["rests_on"] for name in grounds}, grounds)
        self.assertIn("theorem_3_1_unique", claims["theorem-3.1"]["formal"]["theorems"])

    def test_the_area_is_claimed_only_where_univalence_is(self):
        (claim,) = self.json("verify", "area-closed-form", "--orders", "3..5")["claims"]
        self.assertEqual((claim["evidence"], claim["orders"], claim["every_order"]), ("enclosed", [[3, 5]], False))
        self.assertIn({"id": "univalence", "passed": True, "evidence": "enclosed", "orders": [[3, 5]]}, claim["needs"])
        self.assertEqual({check["every_order"] for check in claim["checks"] if check["role"] == "statement"}, {True})

    def test_a_proof_about_chebyshev_polynomials_needs_the_forms_that_the_prover_takes_for_them(self):
        claims = {claim["id"]: claim for claim in self.quick_report()["claims"]}

        def needs(name: str) -> set[str]:
            return set().union(*({need["id"]} | needs(need["id"]) for need in claims[name]["needs"]))

        # The optimal coefficients are sums of U', and all else about the method is made of them.
        users = [name for name, claim in claims.items() for check in claim["checks"]
                 if check["role"] in ("step", "statement") and check["every_order"]
                 and re.search(r"\b((d?U|c|A|p|delta)\(|area\b)", check["text"])]
        self.assertIn("lemma-a.1", users)
        self.assertEqual({name for name in users if "chebyshev-forms" not in needs(name)}, set())

    def test_no_formula_is_glued_together_from_strings(self):
        """Each one that ran is a whole string literal of verify/, perhaps continued over several lines."""
        source = "".join(path.read_text(encoding="utf-8") for path in (ROOT / "verify").glob("*.[ch]pp"))
        source = re.sub(r'"\s*\n\s*"', "", source)
        formulas = [text for claim in self.quick_report()["claims"]
                    for text in claim["definitions"] + [check["written"] for check in claim["checks"]] if text]
        self.assertGreater(len(formulas), 100)
        self.assertEqual([text for text in formulas if f'"{text}"' not in source], [])

    def test_the_prover_is_not_asked_about_its_own_lemmas(self):
        claims = {claim["id"]: claim for claim in self.quick_report()["claims"]}
        for name in ["binomial-theorem", "taylor-shift"]:
            self.assertEqual([check["text"] for check in claims[name]["checks"] if check["proof"]], [])

    def test_survivors_are_listed_on_request(self):
        from_zero = "sum(k=0..J-2, dU(k,y)) = (2*(J+1)*y^2 - (J-1)*(1+y)) / (2*(1-y)^2*(1+y))"
        self.assertNotIn(from_zero, self.ttr("verify", "lemma-a.4", *QUICK).stdout)
        self.assertRegex(self.ttr("verify", "lemma-a.4", "--survivors", *QUICK).stdout,
                         re.escape(from_zero) + r"\s+1 to 0 at column 7; holds: proved, every J")

    def test_a_claim_has_the_same_verdict_alone_as_among_the_others(self):
        (alone,) = self.json("verify", "proposition-3.6", *QUICK)["claims"]
        self.assertIn(alone, self.quick_report()["claims"])

    def test_the_text_has_a_line_for_each_claim_and_fits_two_screens(self):
        result = self.ttr("verify", *QUICK)
        lines = result.stdout.splitlines()
        self.assertCountEqual([line.split()[1] for line in lines if line.startswith(" ok ")],
                              [line.split()[0] for line in self.ttr("verify", "--list").stdout.splitlines()])
        self.assertLessEqual(len(lines), 100)
        self.assertLessEqual(max(map(len, lines)), 100)
        self.assertNotIn("\033", result.stdout)
        self.assertEqual(result.stderr, "")

    def test_the_readme_shows_real_output(self):
        excerpt = (ROOT / "README.md").read_text().split("```text\n")[1].split("```")[0].splitlines()
        self.assertGreater(len(excerpt), 5)
        lines = self.ttr("verify").stdout.splitlines()
        self.assertEqual([line for line in excerpt if line.strip() != "..." and line not in lines], [])

    def test_naming_a_claim_shows_each_of_its_checks(self):
        (claim,) = self.json("verify", "lemma-a.4", "lemma-a.4", *QUICK)["claims"]
        text = " ".join(self.ttr("verify", "lemma-a.4", *QUICK).stdout.split())
        self.assertGreater(len(claim["checks"]), 1)
        for check in claim["checks"]:
            self.assertIn(" ".join(check["text"].split()), text)

    def test_an_argument_stands_between_the_checks_that_it_links(self):
        text = self.ttr("verify", "table-3", *QUICK).stdout
        self.assertRegex(text, r"(?s)q\(n\+1\) > 0.*argued in words +The first sum.*area = 25")

    def test_the_range_is_2_to_64_unless_another_is_given(self):
        self.assertEqual(self.json("verify", "lemma-a.4")["orders"], [[2, 64]])
        (claim,) = self.json("verify", "theorem-3.1", "--orders", 11)["claims"]
        self.assertEqual(claim["orders"], [[11, 11]])

    def test_the_report_does_not_depend_on_the_threads(self):
        self.assertEqual(self.json("verify", *QUICK, "--threads", 1), self.quick_report())

    def test_the_extension_of_the_output_picks_json_or_junit(self):
        for name in ["report.json", "report.xml"]:
            self.assertEqual(self.ttr("verify", "table-1", "lemma-a.1", *QUICK, "--output", name).stdout, "")
        claims = json.loads((self.directory / "report.json").read_text())["claims"]
        (suite,) = ElementTree.parse(self.directory / "report.xml").getroot()
        self.assertEqual([case.get("name") for case in suite], [claim["id"] for claim in claims])
        self.assertEqual((suite.get("tests"), suite.get("failures")), (str(len(claims)), "0"))

    def test_progress_goes_to_a_terminal_and_is_erased(self):
        screen, terminal = pty.openpty()
        self.addCleanup(os.close, screen)
        self.addCleanup(os.close, terminal)
        self.ttr("verify", "proposition-3.6", "--orders", 3, stderr=terminal, env={**os.environ, "TERM": "xterm"})
        os.write(terminal, b"end")
        shown = b""
        while not shown.endswith(b"end"):
            shown += os.read(screen, 4096)
        self.assertIn(b"] J = 3", shown)
        self.assertTrue(shown.endswith(b"\r\033[Kend"))

    def test_bad_input_is_refused(self):
        self.refuses("verify", "lemma-a4", saying="Did you mean 'lemma-a.4'?")
        for orders in ["1", "4.5", "2..1001", "2..", ""]:
            self.refuses("verify", "--orders", orders, "--output", "report.json", saying="from 2 to 1000")
        self.refuses("verify", "--orders", "9..3", saying="reversed")
        self.refuses("verify", "--digits", 10**9, saying="--digits")
        self.refuses("verify", "--threads", 0, saying="--threads")
        self.refuses("verify", "--list", "--format", "junit", saying="--list")
        self.refuses("verify", "--orders", "2..1000", "--output", "missing/report.txt", saying="missing")


if __name__ == "__main__":
    main()
