"""`ttr check` as a user runs it. The prover's soundness is tested in proof/soundness.cpp."""

import json
import re
import shlex

from support import ROOT, ProgramTest, main

LEMMA_A4 = "sum(k=1..J-2, dU(k,y)) = (2*(J+1)*y^2 - (J-1)*(1+y)) / (2*(1-y)^2*(1+y))"
OUTSIDE_THE_CLASS = "sum(k=0..J, binom(J,k)^2) = binom(2*J,J)"
FILE = "# Fejér\nsum(k=1..J, k) = J×n/2  # Gauß\n\n \t\nn – 1 = 2\n"


class Check(ProgramTest):
    def objection(self, statement, *options):
        report = self.json("check", statement, *options, code=1)
        return report["verdict"], report["J"]

    def test_an_identity_is_proved_for_every_order(self):
        for statement in [LEMMA_A4, "-1 = cos(n*x)", "for k=0..J: U(k,y)*sin(x) = sin((k+1)*x)", "sqrt(8) = 2*sqrt(2)"]:
            report = self.json("check", statement)
            self.assertEqual((report["verdict"], report["orders"]), ("proved", [[2, None]]))
            self.assertNotIn("J", report)
        self.assertEqual(self.ttr("check", LEMMA_A4).stdout, "proved for every J >= 2\n")

    def test_a_proof_starts_at_the_first_order(self):
        statement = "sum(k=0..J, cos(6*k*x)) = 0"
        self.assertEqual(self.objection(statement), ("refuted", 2))
        self.assertEqual(self.ttr("check", statement, "--orders", "3..5").stdout, "proved for every J >= 3\n")

    def test_outside_the_class_each_order_is_checked_and_the_reason_given(self):
        report = self.json("check", OUTSIDE_THE_CLASS, "--orders", "3..20")
        self.assertEqual((report["verdict"], report["orders"]), ("holds", [[3, 20]]))
        self.assertIn(report["why_no_proof"], self.ttr("check", OUTSIDE_THE_CLASS, "--orders", "3..20").stdout)
        self.assertEqual(self.objection(OUTSIDE_THE_CLASS + " + binom(J,40)"), ("refuted", 40))

    def test_the_smallest_order_is_found_past_the_range(self):
        self.assertEqual(self.objection("sum(k=0..J, cos(2*1009*k*x)) = 0"), ("refuted", 1008))
        self.assertEqual(self.objection("sum(k=0..J, cos(2*1000003*k*x)) = 0"), ("refuted", 1000002))
        self.assertEqual(self.objection("(J-10^6)/(J-10^6) = 1", "--orders", "2..5"), ("undefined", 10**6))
        self.assertEqual(self.objection("sum(k=10^30..J, 1) = 0"), ("refuted", str(10**30)))

    def test_a_tiny_error_is_refuted_and_shown(self):
        self.assertEqual(self.objection(LEMMA_A4 + " + 1e-400"), ("refuted", 2))
        self.assertRegex(self.ttr("check", "y = y + 1e-400", code=1).stdout, r"difference +-1\.?0*e-400")

    def test_what_cannot_be_decided_is_no_pass(self):
        self.assertEqual(self.objection("(2^(1/3)*J)^3 = 2*J^3", "--orders", "2..3"), ("undecided", 2))

    def test_work_that_cannot_finish_is_refused(self):
        for statement in ["9^9^9^9 = J", "sum(k=1..10^15, binom(2*k,k)) = J"]:
            self.refuses("check", statement, "--output", "result.json", saying="too much work")
        self.refuses("check", OUTSIDE_THE_CLASS, "--orders", "2..1000000", "--time-limit", 1, saying="--time-limit")

    def test_bad_arguments_are_refused(self):
        self.refuses("check", saying="give either a statement")
        self.refuses("check", "J = J", "--file", "-", saying="give either a statement")
        self.refuses("check", "J", "=", "J", saying="put it in quotes")
        self.refuses("check", "2J = J+J", saying="write a product with *")
        self.refuses("check", "J = J", "--time-limit", 0, saying="--time-limit must be")
        self.refuses("check", "--file", "absent.txt", saying="cannot read 'absent.txt'")
        self.refuses("check", "--file", "-", saying="standard input has no statement")

    def test_a_file_gives_the_same_verdicts_however_it_is_saved(self):
        expected = json.loads(self.ttr("check", "--file", "-", "--format", "json", "--threads", 1,
                                       stdin=None, input=FILE, code=1).stdout)
        self.assertEqual([(entry["line"], entry["verdict"]) for entry in expected["statements"]],
                         [(2, "proved"), (5, "refuted")])
        self.assertEqual((expected["passed"], expected["failed"]), (1, 1))
        for encoding, end in [("utf-8-sig", "\r\n"), ("utf-16", "\r\n"), ("utf-16-be", "\n"), ("cp1252", "\r")]:
            (self.directory / "mine.txt").write_bytes(FILE.replace("\n", end).encode(encoding))
            self.assertEqual(self.json("check", "--file", "mine.txt", code=1), expected)

    def test_a_refusal_names_the_line(self):
        for line in ["J = = 2", "9^9^9^9 = J"]:
            (self.directory / "mine.txt").write_text(f"J = J\n# comment\n{line}\n")
            self.refuses("check", "--file", "mine.txt", saying="'mine.txt', line 3: ")

    def test_the_manual_shows_real_output(self):
        manual = (ROOT / "docs" / "check.md").read_text(encoding="utf-8")
        examples = re.findall(r"^\$ \./run (.*)\n((?:[^$`].*\n)+)", manual, re.MULTILINE)
        self.assertTrue(examples)
        for command, output in examples:
            code = 0 if output.startswith(("proved", "holds")) else 1
            self.assertEqual(self.ttr(*shlex.split(command), code=code).stdout, output)


if __name__ == "__main__":
    main()
