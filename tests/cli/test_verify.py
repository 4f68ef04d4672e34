"""`ttr verify` as a user runs it. Failing claims are tested in proof/runner.cpp and report.cpp."""

import json
import os
import pty
import xml.etree.ElementTree as ElementTree

from support import ROOT, ProgramTest, main

QUICK = ("--orders", "2..7")


class Verify(ProgramTest):
    def test_every_listed_claim_passes_and_refutes_its_twins(self):
        report = self.json("verify", *QUICK)
        listed = [claim["id"] for claim in self.json("verify", "--list")["claims"]]
        self.assertEqual([claim["id"] for claim in report["claims"]], listed)
        self.assertEqual((report["passed"], report["failed"]), (len(listed), 0))
        self.assertTrue(report["cited"])
        for claim in report["claims"]:
            self.assertIs(claim["passed"], True)
            self.assertTrue(claim["title"])
            self.assertIn(claim["evidence"], ["proved", "exact", "enclosed", "numeric"])
            self.assertGreater(claim["mutants"]["tried"], 0)
            self.assertEqual(claim["mutants"]["refuted"], claim["mutants"]["tried"])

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

    def test_the_range_is_2_to_64_unless_another_is_given(self):
        self.assertEqual(self.json("verify", "lemma-a.4")["orders"], [[2, 64]])
        (claim,) = self.json("verify", "theorem-3.1", "--orders", 11)["claims"]
        self.assertEqual(claim["orders"], [[11, 11]])

    def test_the_report_does_not_depend_on_the_threads(self):
        self.assertEqual(self.json("verify", *QUICK, "--threads", 1), self.json("verify", *QUICK, "--threads", 5))

    def test_the_extension_of_the_output_picks_json_or_junit(self):
        for name in ["report.json", "report.xml"]:
            self.assertEqual(self.ttr("verify", *QUICK, "--output", name).stdout, "")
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
