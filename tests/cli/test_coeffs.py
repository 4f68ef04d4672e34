"""`ttr coeffs`, against the paper's formulas in Python's own decimal arithmetic."""

import csv
import decimal
import io
import math
import re
import resource
import shutil
import unittest
from decimal import Decimal

from support import ProgramTest, main

decimal.getcontext().prec = 400


def cos_pi_over(n):
    """By Newton's method on U_{n-1}, whose largest root it is."""
    y = Decimal(math.cos(math.pi / n))
    for _ in range(7):
        u, du = chebyshev(n, y)
        y -= u[n - 1] / du[n - 1]
    return y


def chebyshev(count, y):
    u, du = [Decimal(1), 2 * y], [Decimal(0), Decimal(2)]
    while len(u) < count:
        du.append(2 * u[-1] + 2 * y * du[-1] - du[-2])
        u.append(2 * y * u[-1] - u[-2])
    return u, du


def theorem(J):
    y = cos_pi_over(J + 1)
    du = chebyshev(J, y)[1]
    return [2 * y / (1 + y)] + [
        (-1) ** (J + 1 - m) * 2 ** (m - 1) * (1 - y) / (J + 1)
        * sum((-1) ** k * math.comb(J - k - 2, m - 3) * du[k] for k in range(1, J - 1))
        for m in range(3, J + 1)]


def evaluate(formula, y):
    python = re.sub(r"\d+", r"Decimal(\g<0>)", formula).replace("^", "**")
    return eval(python, {"Decimal": Decimal, "sqrt": Decimal.sqrt, "y": y})


def rounded(values, digits):
    return [decimal.Context(prec=digits).plus(value) for value in values]


class Values(ProgramTest):
    def test_every_digit_is_that_of_the_theorem(self):
        for J, digits in [(2, 1), (3, 2), (7, 17), (40, 3), (120, 200)]:
            values = self.json("coeffs", J, "--digits", digits)["values"]
            self.assertEqual(list(map(Decimal, values)), rounded(theorem(J), digits))
            self.assertEqual({len(Decimal(value).as_tuple().digits) for value in values}, {digits})

    def test_json_has_the_promised_keys_and_a_tie_goes_to_even(self):
        listing = self.json("coeffs", 2, "--basis", "power", "--digits", 1, "--exact")
        self.assertIn("one-to-one", listing.pop("area_note"))
        self.assertEqual(listing, {
            "J": 2, "basis": "power", "values": ["2", "-2", "1", "-0.2"], "error_constant": "0.2", "area": "3e+1",
            "delta_at_minus_one": "5", "exact": ["5/3", "-5/2", "1", "-1/6"]})

    def test_exact_formulas_round_to_the_printed_values(self):
        for J in [*range(2, 13), 30]:
            y = cos_pi_over(J + 1)
            for basis in ["c", "power", "fejer"]:
                result = self.json("coeffs", J, "--basis", basis, "--digits", 60, "--exact")
                self.assertEqual(rounded([evaluate(formula, y) for formula in result["exact"]], 60),
                                 list(map(Decimal, result["values"])))
                self.assertEqual("y" in "".join(result["exact"]), J > 5)
            if J > 5:
                self.assertLess(abs(evaluate(result["minimal_polynomial"], y)), Decimal("1e-350"))

    def test_a_long_power_basis_is_consistent(self):
        result = self.json("coeffs", 50_000, "--basis", "power", "--digits", 40)
        p = list(map(Decimal, result["values"]))
        self.assertEqual(len(p), 50_002)
        self.assertLess(abs(sum(p)), Decimal("1e-34"))
        self.assertLess(abs(sum(m * value for m, value in enumerate(p)) + 1), Decimal("1e-29"))
        self.assertLess(abs(sum(map(abs, p)) - Decimal(result["delta_at_minus_one"])), Decimal("1e-33"))

    def test_the_most_digits_are_those_of_the_square_root(self):
        with decimal.localcontext(decimal.Context(prec=100_020)):
            expected = rounded([2 - Decimal(2).sqrt()], 100_000)
        self.assertEqual([Decimal(self.json("coeffs", 3, "--digits", 100_000)["values"][1])], expected)


class Formats(ProgramTest):
    def test_text_names_each_value(self):
        lines = [line.split() for line in self.ttr("coeffs", 4, "--digits", 5, "--exact").stdout.splitlines()]
        self.assertIn(["c_3", "0.68328", "(6*sqrt(5)-10)/5"], lines)
        self.assertIn(["area", "68.477", "19*pi*(2*sqrt(5)+7)/10"], lines)

    def test_csv_holds_the_values_of_json_and_the_extension_picks_it(self):
        request = ["coeffs", 6, "--basis", "fejer", "--exact"]
        self.assertEqual(self.ttr(*request, "--output", "a.csv").stdout, "")
        rows = list(csv.DictReader(io.StringIO((self.directory / "a.csv").read_text())))
        result = self.json(*request)
        self.assertEqual([row["name"] for row in rows], ["c_2", "A_2", "A_3", "A_4", "A_5"])
        self.assertEqual([row["value"] for row in rows], result["values"])
        y = cos_pi_over(7)
        self.assertEqual([evaluate(row["exact"], y) for row in rows], [evaluate(text, y) for text in result["exact"]])

    @unittest.skipUnless(shutil.which("pdflatex"), "pdflatex is not installed")
    def test_latex_compiles_and_stays_on_the_page(self):
        requests = [[4, "--exact"], [5, "--exact", "--basis", "power", "--digits", 100], [12, "--exact"],
                    [149, "--exact"], [3, "--digits", 500]]
        body = ""
        for k, request in enumerate(requests):
            self.ttr("coeffs", *request, "--output", f"{k}.tex")
            body += rf"\input{{{k}}}\clearpage"
        document = self.directory / "all.tex"
        document.write_text(r"\documentclass{article}\usepackage{booktabs}\begin{document}" + body + r"\end{document}")
        self.pdflatex(document)


class BadInput(ProgramTest):
    def test_a_bad_order_is_refused(self):
        for order in ["1", "0", "4.5", "four", "", "1000001", "9" * 30]:
            self.refuses("coeffs", order, "--output", "a.json", saying="J")
        self.refuses("coeffs", saying="J")

    def test_a_bad_option_is_refused(self):
        for digits in ["0", "100001", "1000000000", "1.5"]:
            self.refuses("coeffs", 4, "--digits", digits, saying="--digits")
        self.refuses("coeffs", 4, "--basis", "fejr", saying="fejer")
        self.refuses("coeffs", 4, "--format", "junit", saying="csv")
        self.refuses("coeffs", 4, "--output", "missing/a.csv", saying="missing")

    def test_a_request_past_a_limit_is_refused_with_the_limit(self):
        self.refuses("coeffs", 10_001, saying="10000")
        self.refuses("coeffs", 1001, "--exact", saying="1000 ")
        self.refuses("coeffs", 201, "--exact", "--output", "a.tex", saying="200 ")
        self.refuses("coeffs", 1_000_000, "--basis", "power", "--digits", 100_000, saying="at most 1999 digits")

    def test_a_request_that_outgrows_the_memory_is_refused(self):
        def limit():
            resource.setrlimit(resource.RLIMIT_AS, (1 << 29, 1 << 29))
        result = self.ttr("coeffs", 10_000, "--digits", 100_000, code=2, preexec_fn=limit)
        self.assertIn("memory", result.stderr)

    def test_the_area_comes_with_the_condition_under_which_it_is_one(self):
        for form in ["text", "latex"]:
            self.assertIn("one-to-one", self.ttr("coeffs", 7, "--format", form).stdout)
        self.assertIn("one-to-one", self.json("coeffs", 2000)["area_note"])


if __name__ == "__main__":
    main()
