"""`ttr audit` of the product's own runner. The default grid is run once, and the manual must show its result."""

import re
import shutil
import unittest
import xml.etree.ElementTree as ElementTree
from typing import NamedTuple

import support

SMALL = ("audit", "--orders", "3..5", "--max-steps", 12)
DELAY = ("audit", "--symbol", "exp(-s)", "--steps", 40, "--end", 2)
ROW = re.compile(r" (ok  |FAIL|vs\. ) (.+?) {2,}\S+ +\S+ +(\d+\.\d) (.{8})")


class Row(NamedTuple):
    name: str
    digits: float
    budget: float


def rows_of(report: str) -> list[Row]:
    rows = []
    stage = ""
    for line in report.splitlines():
        if match := ROW.match(line):
            verdict, subject, digits, budget = match.groups()
            rows.append(Row(f"{verdict} {stage}: {subject}", float(digits), float(budget.strip() or 0)))
        elif not line.startswith(" "):
            stage = line
    return rows


class Grid(support.ProgramTest):
    def test_the_default_grid_passes_and_the_manual_shows_it(self):
        report = self.ttr("audit", "--plot", "digits.svg").stdout
        manual = (support.ROOT / "docs" / "audit.md").read_text(encoding="utf-8")
        self.assertIn(report.splitlines()[0], manual)
        shown, measured = rows_of(manual.split("```text\n")[1].split("```")[0]), rows_of(report)
        self.assertGreater(len(measured), 30)
        self.assertEqual([row.name for row in shown], [row.name for row in measured], "paste the new report")
        for old, new in zip(shown, measured):
            # A budget comes from the analysis. Errors and worst inputs are noise, which differs between machines.
            self.assertAlmostEqual(old.budget, new.budget, delta=0.1 * new.budget, msg=new.name)
            self.assertAlmostEqual(old.digits, new.digits, delta=1 if new.budget else 2, msg=new.name)
        texts = list(ElementTree.parse(self.directory / "digits.svg").getroot().itertext())
        for label in ("correct digits", "J", "N", "weights, textbook contour"):
            self.assertIn(label, texts)

    def test_json_has_the_rows_of_the_text_for_any_threads(self):
        report = self.json(*SMALL, "--threads", 1)
        self.assertEqual(report, self.json(*SMALL, "--threads", 3))
        self.assertIs(report["passed"], True)
        text = rows_of(self.ttr(*SMALL).stdout)
        self.assertEqual(len(text), len(report["rows"]))
        for shown, row in zip(text, report["rows"]):
            self.assertAlmostEqual(shown.digits + 0.05, row["correct_digits"], delta=0.051)
            self.assertEqual(row["budget"] is None, row["passed"] is None)
            if row["subject"] == "textbook contour":
                self.assertTrue(4 < row["correct_digits"] < 9, row)

    def test_the_full_grid_adds_to_the_runge_kutta_rows_alone_at_small_sizes(self):
        changed = set()
        for some, full in zip(self.json(*SMALL)["rows"], self.json(*SMALL, "--full")["rows"], strict=True):
            if some != full:
                changed.add(full["subject"])
        self.assertEqual(changed, {"Radau IIA", "Lobatto IIIC", "textbook contour"})

    @unittest.skipUnless(shutil.which("pdflatex"), "pdflatex is not installed")
    def test_the_tables_and_the_plot_compile(self):
        self.ttr(*SMALL, "--output", "grid.tex", "--plot", "plot.tex")
        self.ttr("audit", "--symbol", "s^0.5 − 2^-s/s", "--steps", 9, "--end", 0.5, "--output", "own.tex")
        document = self.directory / "all.tex"
        document.write_text(r"\documentclass{article}\usepackage{booktabs,pgfplots}\begin{document}"
                            r"\noindent\input{plot}\input{grid}\input{own}\end{document}")
        self.pdflatex(document)


class OwnProblem(support.ProgramTest):
    def test_the_error_of_the_weights_is_that_against_the_printed_digits(self):
        problem = (*DELAY[1:], "--contour", "textbook")
        computed = self.json("weights", *problem)["values"]
        exact = [float(value) for value in self.json("weights", *DELAY[1:], "--digits", 20)["values"]]
        errors = [abs(a - b) / max(map(abs, exact)) for a, b in zip(computed, exact)]
        (row,) = [row for row in self.json("audit", *problem)["rows"] if row["stage"] == "weights"]
        self.assertAlmostEqual(row["max_error"] / max(errors), 1, places=4)
        self.assertAlmostEqual(row["mean_error"] / (sum(errors) / len(errors)), 1, places=4)
        self.assertTrue(row["worst_input"].endswith(f"n = {errors.index(max(errors))}"))
        self.assertEqual(row["budget"], 1e-6)

    def test_any_method_and_data_are_taken(self):
        (self.directory / "g.txt").write_text("".join(f"{n % 7 + 1}\n" for n in range(41)))
        for more in (("--method", "bdf3"), ("--delta", "(1-z)/(0.6+0.4*z)"), ("--data", "exp(i*t)", "--correct-start"),
                     ("--data-file", "g.txt"), ("--tolerance", "1e-4")):
            self.assertIs(self.json(*DELAY, *more)["passed"], True)

    def test_runge_kutta_methods_are_taken_with_formulas(self):
        for more in (("--method", "radau"), ("--method", "lobatto", "--stages", 5, "--data", "exp(i*t)*step(t-1)")):
            report = self.json(*DELAY, *more)
            self.assertIs(report["passed"], True)
            self.assertEqual([row["stage"] for row in report["rows"] if row["passed"]], ["symbol", "weights", "apply"])

    def test_what_runge_kutta_methods_lack_is_refused(self):
        (self.directory / "g.txt").write_text("1\n" * 41)
        radau = (*DELAY[1:], "--method", "radau")
        self.refuses("audit", *radau, "--data-file", "g.txt", saying="which a file does not have")
        self.refuses("audit", "weights", "g.txt", *radau, saying="only for a multistep method")
        self.refuses("audit", "apply", "g.txt", *radau, "--data", "t", saying="only for a multistep method")
        self.refuses("weights", *radau, "--digits", 20, saying="--digits is for multistep methods")

    def test_a_symbol_that_cancels_passes(self):
        self.ttr("audit", "--symbol", "sqrt(s+1e9) - sqrt(s+1e9+1)", "--steps", 20, "--end", 1)

    def test_a_pole_inside_the_contour_fails_in_the_weights(self):
        report = self.json("audit", "--symbol", "exp(-s)/(s-15)", "--steps", 40, "--end", 2, code=1)
        self.assertIs(report["passed"], False)
        self.assertEqual(next(row["stage"] for row in report["rows"] if row["passed"] is False), "weights")

    def test_an_overflow_is_a_failure_and_is_not_printed_as_a_number(self):
        overflowing = ("audit", "--symbol", "exp(s)", "--steps", 200, "--end", 1)
        self.assertNotRegex(self.ttr(*overflowing, code=1).stdout, r"\b(nan|inf)\b")
        self.assertIn(None, [row["max_error"] for row in self.json(*overflowing, code=1)["rows"]])

    def test_options_of_another_audit_are_refused(self):
        self.refuses("audit", "--steps", 10, saying="Add --symbol")
        self.refuses("audit", "--tolerance", "1e-9", saying="Add --symbol")
        self.refuses("audit", "--order", 4, saying="is for a file")
        self.refuses(*DELAY, "--plot", "digits.svg", saying="is for the grid")
        self.refuses("audit", "--max-steps", 10**7, saying="--max-steps must be")
        self.refuses("audit", "--symbol", "s", "--steps", 10**7, "--end", 1, saying="at most 1000000 steps")
        self.refuses("audit", "--plot", "digits.png", saying=".svg or .tex")


if __name__ == "__main__":
    support.main()
