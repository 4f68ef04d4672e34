"""`ttr check` as a user runs it. The prover's soundness is tested in proof/soundness.cpp."""

import json
import os
import re
import shlex

from support import ROOT, ProgramTest, main
from table_of_sums import PATH as TABLE, identities

LEMMA_A4 = "sum(k=1..J-2, dU(k,y)) = (2*(J+1)*y^2 - (J-1)*(1+y)) / (2*(1-y)^2*(1+y))"
OUTSIDE_THE_CLASS = "sum(k=0..J, (-1)^k*binom(J,k)*(J-k)^J) = prod(k=1..J, k)"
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
        self.assertEqual(self.ttr("check", LEMMA_A4).stdout.splitlines()[0], "proved for every J >= 2")

    def test_a_proof_starts_at_the_first_order(self):
        statement = "sum(k=0..J, cos(6*k*x)) = 0"
        self.assertEqual(self.objection(statement), ("refuted", 2))
        self.assertIn("proved for every J >= 3\n", self.ttr("check", statement, "--orders", "3..5").stdout)

    def test_outside_the_class_each_order_is_checked_and_the_reason_given(self):
        report = self.json("check", OUTSIDE_THE_CLASS, "--orders", "3..20")
        self.assertEqual((report["verdict"], report["orders"]), ("holds", [[3, 20]]))
        self.assertIn(report["why_no_proof"], self.ttr("check", OUTSIDE_THE_CLASS, "--orders", "3..20").stdout)
        self.assertEqual(self.objection(OUTSIDE_THE_CLASS + " + binom(J,40)"), ("refuted", 40))

    def test_a_hypergeometric_proof_shows_its_steps(self):
        statement = "sum(k=1..J, k*k!) = n! - 1"
        gosper, *others = self.json("check", statement)["steps"]
        self.assertEqual((gosper["method"], gosper["term"], gosper["certificate"]), ("Gosper", "k*k!", "1/k"))
        self.assertEqual([step["method"] for step in others], ["algebra", "evaluation"])
        self.assertIn("G/F = 1/k\n", self.ttr("check", statement).stdout)
        long = "sum(k=0..J, binomial(J,k)^5*k) = J/2*sum(k=0..J, binomial(J,k)^5)"
        self.assertIn(" characters, see --format json]\n", self.ttr("check", long).stdout)
        self.assertNotIn("steps", self.json("check", LEMMA_A4))
        self.assertEqual(self.objection("sum(k=1..J, 1/((k-1000)*(k-999))) = 1/(999-J) - 1/999"), ("undefined", 999))

    def test_the_smallest_order_is_found_past_the_range(self):
        self.assertEqual(self.objection("sum(k=0..J, cos(2*1009*k*x)) = 0"), ("refuted", 1008))
        self.assertEqual(self.objection("sum(k=0..J, cos(2*1000003*k*x)) = 0"), ("refuted", 1000002))
        self.assertEqual(self.objection("(J-10^6)/(J-10^6) = 1", "--orders", "2..5"), ("undefined", 10**6))
        self.assertEqual(self.objection("sum(k=10^30..J, 1) = 0"), ("refuted", str(10**30)))

    def test_a_table_of_sums_is_mostly_proved_and_each_twin_refuted(self):
        reports = self.json("check", "--file", TABLE, "--orders", "2..16", "--time-limit", 600, code=1)["statements"]
        verdicts = {report["statement"]: report["verdict"] for report in reports}
        table = identities()
        self.assertEqual((len(table), len(verdicts)), (100, 200))
        for identity in table:
            self.assertIn(verdicts[identity.statement], ("proved", "holds"), identity.statement)
            self.assertEqual(verdicts[identity.twin], "refuted", identity.twin)
        self.assertGreaterEqual(list(verdicts.values()).count("proved"), 80)

    def test_a_tiny_error_is_refuted_and_shown(self):
        self.assertEqual(self.objection(LEMMA_A4 + " + 1e-400"), ("refuted", 2))
        self.assertRegex(self.ttr("check", "y = y + 1e-400", code=1).stdout, r"difference +-1\.?0*e-400")

    def test_what_cannot_be_decided_is_no_pass(self):
        self.assertEqual(self.objection("(2^(1/3)*J)^3 = 2*J^3", "--orders", "2..3"), ("undecided", 2))

    def test_a_statement_that_compares_nothing_is_no_pass(self):
        for statement in ["for k=J..1: 1 = 2", "for k=3..2: J = 0", "for k=n..J: 1/0 = 1", "for k=J^2..J: t = 0",
                          "for k=t/t..0: 1 = 2", "sum(k=J..1, k) = 0", "2*sum(k=J..1, 1) = -sum(j=n..J, j)/3",
                          "for k=1..J: sum(j=k+1..k, j) = 0", "sum(k=1..J, sum(j=k..0, j)) = 0",
                          "prod(k=J..1, k) = 1", "for k=100..J: " + OUTSIDE_THE_CLASS]:
            report = self.json("check", statement, code=1)
            self.assertEqual(report["verdict"], "vacuous", statement)
            self.assertIn("is empty", report["notes"][0])
        self.assertEqual(self.json("check", "for k=J..2: k = 2", "--orders", 3, code=1)["orders"], [[3, None]])

    def test_the_orders_with_an_empty_range_are_named(self):
        for statement, orders in [("for k=5..J: k = k", "J = 2..4"), ("for k=J..2: k = 2", "every J >= 3"),
                                  ("for k=1..(J-1000)^2: k = k", "J = 1000"), ("sum(k=1..J-2, 1) = J-2", "J = 2"),
                                  ("for k=1..(J-4)*(9-J): k = k", "J = 2..4, every J >= 9"),
                                  ("sum(k=1..J, sum(j=4..k, 1)) = binom(J-2,2)", "J = 2..3"),
                                  ("prod(k=3..J, 2) = 2^(J-2)", "J = 2"), ("J + sum(k=J..1, k) = J", "every J >= 2")]:
            report = self.json("check", statement)
            self.assertEqual(report["verdict"], "proved")
            self.assertIn(f"is empty for {orders}, so", report["notes"][0])
            self.assertIn(report["notes"][0], self.ttr("check", statement).stdout)
        self.assertEqual(self.json("check", "for k=1..J: sum(j=1..k-1, 1) = k-1")["notes"], [])
        self.assertIn("is empty", self.json("check", "sum(k=J..1, k) = J", code=1)["notes"][0])

    def test_a_name_with_a_fixed_meaning_is_explained(self):
        for statement, code, meaning in [("sin(n*x) = 5*sin(2*n*x)", 0, "x = pi/n, n = J + 1"), ("n = 3", 1, "J + 1"),
                                         ("U(J,y) = 0", 0, "y = cos(x), x = pi/n"), ("delta(1) = 0", 0, "delta is"),
                                         ("c(n) = 0", 0, "c(l) is"), ("p(J) = A(J)", 1, "p(m) is")]:
            note, = self.json("check", statement, code=code)["notes"]
            self.assertIn(meaning, note)
            self.assertIn("the free variable is t", note)
            self.assertIn(note, self.ttr("check", statement, code=code).stdout)

    def test_sides_are_compared_where_both_are_defined(self):
        for statement in ["sqrt(1-t^2)^2 = 1-t^2", "t^(3/2) = t*sqrt(t)", "sqrt(t-1e5)^2 = t-1e5", "sqrt(t^3) = t^1.5",
                          "sqrt(1-t^2) = sqrt(1-t)*sqrt(1+t)", "1/(sqrt(t+1)+sqrt(t)) = sqrt(t+1)-sqrt(t)",
                          "(sqrt(t-5)*sqrt(5.001-t))^2 = (t-5)*(5.001-t)", "sqrt(4*t) = 2*sqrt(t)", "(t^3)^(1/3) = t",
                          "for k=-3..3: sqrt(t-50*k)^2 = t-50*k", "sqrt(1-cos(t)^2)^2 = sin(t)^2"]:
            self.assertEqual(self.json("check", statement)["verdict"], "proved", statement)
        self.assertEqual(self.json("check", "sqrt(t-J)^4 = (t-J)^2")["verdict"], "holds")
        for statement in ["sqrt(1-t^2)^2 = 1+t^2", "sqrt(t^2) = t", "sqrt((t-1000)^2) = 1000-t",
                          "sqrt(t-1e5) = sqrt(t-1e5)*(1+1e-400)", "sqrt(1-cos(t)^2) = sin(t)", "sqrt(t) = -sqrt(t)",
                          "for k=0..1: sqrt(t-50*k)^2 = t", "sqrt(-t^3) = t*sqrt(-t)"]:
            self.assertEqual(self.objection(statement)[0], "refuted", statement)
        for statement in ["sqrt(-1-t^2)^2 = -1-t^2", "sqrt(t-2)*0 = sqrt(1-t)*0",
                          "for k=0..1: 0*sqrt(t^2-k*(2*t^2+1)) = 0"]:
            self.assertIn("no t was found", self.json("check", statement, code=1)["detail"])
        for statement in ["sqrt(t)/(J-2) = 1", "1/(sqrt(t)^2-t) = 1", "sin(1)*t/(J-2) = 1", "sqrt(t)*sqrt(-pi) = 1"]:
            self.assertEqual(self.objection(statement), ("undefined", 2), statement)

    def test_a_statement_without_an_order_speaks_of_none(self):
        self.assertEqual(self.ttr("check", "sum(k=1..24, sin(k*pi/25)) = cot(pi/50)").stdout, "proved\n")
        for statement, code in [("1 = 2", 1), ("1/0 = 1", 1), ("sin(1) = sin(1)", 1), ("for k=2..1: 1 = 2", 1),
                                ("1 + sum(k=2..1, k) = 1", 0), ("9^9^9^9 = 1", 2)]:
            result = self.ttr("check", statement, "--orders", "200..300", code=code)
            self.assertNotRegex(result.stdout + result.stderr, "J|orders")

    def test_factoring_needs_no_working_directory(self):
        def lose_directory():
            os.mkdir("gone")
            os.chdir("gone")
            os.rmdir("../gone")
        for number in [1000003 * 1000033 * 1000037 * 1000039, 2147483647 * 4294967311 * 8589934609]:
            self.ttr("check", f"{number}^J = {number}^(J-1)*{number}", preexec_fn=lose_directory)

    def test_a_denominator_in_four_variables_is_factored(self):
        product = "(2*x-(t*k+2*t+n+1))*((2*(k+1)*x+3*t*n+2*k+2)*(6*x-(t*k+2*t+n+1))+t*n*k*(n+1)*x^2)"
        self.ttr("check", f"for k=1..J: ({product})/({product}) = 1", "--orders", "2..3")

    def test_arguments_arrive_as_they_were_typed(self):
        for word in ["[1=1]", "[]", "[1=1,2=2]", "{}", "%%", "++", "'1=1'"]:
            self.refuses("check", word, saying=word)
            self.refuses("verify", word, saying=f"no claim '{word}'")
            self.refuses("coeffs", word, saying=f"not '{word}'")
            self.refuses("check", "--file", word, saying=f"cannot read '{word}'")
        self.refuses("verify", "", saying="no claim ''")

    def test_work_that_cannot_finish_is_refused(self):
        for statement in ["9^9^9^9 = J", "sum(k=1..10^15, binom(2*k,k)) = J", "sin(1)*2^(4^(10^12+1/2)) = 1"]:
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
