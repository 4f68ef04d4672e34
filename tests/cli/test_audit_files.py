"""`ttr audit KIND FILE`, on numbers that are computed here or in Octave."""

import cmath
import math
import random
import shutil
import struct
import subprocess
import sys
from decimal import Decimal, localcontext
from pathlib import Path
from typing import Any, Callable, Iterable, Sequence

from support import ProgramTest, main

N, DT = 40, 0.05
GRID = ("--steps", N, "--end", 2)
PROBLEM = ("--symbol", "1/sqrt(s)", "--method", "bdf2", *GRID)
WEIGHTS = ("weights", *PROBLEM)
APPLY = ("apply", *PROBLEM, "--data", "cos(t)")
DATA = [math.cos(n * DT) for n in range(N + 1)]


def convolve(a: Sequence[Any], b: Sequence[Any]) -> list[Any]:
    return [sum(a[n - j] * b[j] for j in range(n + 1)) for n in range(len(b))]


def weights(steps: int = N, dt: float = DT, power: float = -0.5) -> list[float]:
    """Of s^power, from two binomial series: BDF2 has delta = 3/2 (1 - z) (1 - z/3)."""
    series = [1.0]
    for n in range(steps):
        series.append(series[-1] * (n - power) / (n + 1))
    return [(1.5 / dt) ** power * w for w in convolve(series, [w / 3**n for n, w in enumerate(series)])]


def on_contour(symbol: Callable[[complex], complex], radius: float, points: int = N + 1) -> list[float]:
    turns = [cmath.exp(2j * math.pi * k / points) for k in range(points)]
    samples = [symbol((1.5 - 2 * radius * z + (radius * z) ** 2 / 2) / DT) for z in turns]
    return [sum(f / turns[k * n % points] for k, f in enumerate(samples)).real / points / radius**n
            for n in range(N + 1)]


def single(value: float) -> float:
    return float(struct.unpack("f", struct.pack("f", value))[0])


W = weights()
U = convolve(W, DATA)
RADIUS = sys.float_info.epsilon ** (1 / (2 * N + 1))


class AuditTest(ProgramTest):
    def write(self, values: Iterable[object], name: str = "values") -> str:
        (self.directory / name).write_text("".join(f"{value}\n" for value in values))
        return name

    def audit(self, values: Iterable[object], kind: object, *options: object, code: int = 1) -> Any:
        report = self.json("audit", kind, self.write(values), *options, code=code)
        self.assertEqual(report["passed"], code == 0)
        return report

    def blames(self, causes: str, values: Iterable[object], *options: object, code: int = 1, saying: str = "") -> None:
        found = self.audit(values, *options, code=code)["causes"]
        self.assertEqual([cause["id"] for cause in found], causes.split())
        self.assertIn(saying, " ".join(cause["message"] for cause in found))

    def coefficients(self, order: int, basis: str = "c") -> list[float]:
        return [float(value) for value in self.json("coeffs", order, "--basis", basis)["values"]]


class Measure(AuditTest):
    def test_a_planted_error_is_found_and_sized(self) -> None:
        c = self.coefficients(12)
        cases = ((WEIGHTS, W, max(W)), (APPLY, U, sum(W)), (("coeffs", "--order", 12), c, abs(c[7])))
        for options, values, scale in cases:
            for error, code in ((0.9e-10, 0), (1.1e-10, 1)):
                planted = [v + error * scale * (n == 7) for n, v in enumerate(values)]
                report = self.audit(planted, *options, "--tolerance", 1e-10, code=code)
                self.assertAlmostEqual(report["max_error"] / error, 1, 4)
                self.assertAlmostEqual(report["correct_digits"], -math.log10(error), 4)
                self.assertEqual((report["worst_index"], report["causes"]), (7, []))

    def test_the_text_shows_both_values(self) -> None:
        text = self.ttr("audit", "coeffs", self.write(["0.7"]), "--order", 2, code=1).stdout
        for words in ("0.05, relative", "0 (c_2)", "0.7\n", "0.66666666666666667", "correct digits  1.3", "FAILED"):
            self.assertIn(words, text)

    def test_fifty_digits_are_counted(self) -> None:
        with localcontext() as context:
            context.prec = 50
            values = [Decimal(math.comb(2 * n, n)) / 4**n / Decimal(20).sqrt() for n in range(N + 1)]
            options = ("weights", "--symbol", "s^-0.5", "--method", "bdf1", *GRID, "--tolerance", "1e-45")
            self.assertGreater(self.audit(values, *options, code=0)["correct_digits"], 48)
            values[9] += values[0] / 10**40
        report = self.audit(values, *options)
        self.assertEqual((report["worst_index"], round(report["correct_digits"], 6)), (9, 40))

    def test_an_exact_file_has_no_error(self) -> None:
        for method, symbol, values in (("bdf2", "s", [15.0, -20, 5, 0]), ("tr", "1/s", [0.05, 0.1, 0.1, 0.1])):
            report = self.audit(values, "weights", "--symbol", symbol, "--method", method, "--dt", 0.1, code=0)
            self.assertEqual((report["max_error"], report["correct_digits"]), (0, 17))

    def test_against_zeros_the_error_is_absolute(self) -> None:
        for options in (("weights", "--symbol", 0, *GRID), ("apply", *PROBLEM, "--data", 0)):
            self.assertEqual(self.audit([0] * (N + 1), *options, code=0)["max_error"], 0)
            report = self.audit([0] * N + [0.25], *options)
            self.assertEqual((report["max_error"], report["worst_index"], report["causes"]), (0.25, N, []))

    def test_an_error_past_the_doubles_is_still_a_number(self) -> None:
        report = self.audit(["1e300", "1e999"], "weights", "--symbol", "1e-300/s", "--end", 1)
        self.assertEqual((report["max_error"], report["correct_digits"]), (sys.float_info.max, 0))

    def test_a_tight_tolerance_is_about_the_values(self) -> None:
        report = self.audit([w + 0.9e-12 * W[0] for w in W], *WEIGHTS, "--tolerance", 1e-12, code=0)
        self.assertIn("the results that they lead to have an error of up to", report["warnings"][0])

    def test_our_own_files_are_clean(self) -> None:
        commands: list[tuple[Any, ...]] = [("weights",), ("apply", "--data", "cos(t)", "--correct-start")]
        for kind, *data in commands:
            for symbol in ("exp(-s)/sqrt(s)", "1/(s+i)"):
                for name in ("own.txt", "own.csv", "own.npy"):
                    options = ("--symbol", symbol, "--steps", 70, "--end", 3, *data)
                    self.ttr(kind, *options, "--output", name)
                    report = self.json("audit", kind, name, *options, "--tolerance", "1e-12")
                    self.assertEqual((report["causes"], report["warnings"]), ([], []))
        for name in ("own.txt", "own.csv"):
            self.ttr(*WEIGHTS, "--digits", 60, "--output", name)
            self.ttr("audit", "weights", name, *PROBLEM, "--tolerance", "1e-59")
        for order in (2, 3, 4, 1000):  # The last overflows a double in the basis c, and 17 digits do not suffice.
            for basis in ("c", "power", "fejer"):
                self.ttr("coeffs", order, "--basis", basis, "--output", "own.csv")
                report = self.json("audit", "coeffs", "own.csv", "--order", order, "--basis", basis,
                                   "--tolerance", "1e-16", code=int((order, basis) == (1000, "c")))
                self.assertLess(report["max_error"], 1e-16)

    def test_the_files_complete_the_problem(self) -> None:
        rows = ["t,u,other"] + [f"{n / 20},{u},7" for n, u in enumerate(U)]
        options = ("apply", *PROBLEM[:4])
        self.audit(rows, *options, "--data", "cos(t)", "--column", "u", code=0)
        self.write(["t,f,g"] + [f"{n / 20},3,{g}" for n, g in enumerate(DATA)], "data")
        self.audit(rows, *options, "--data-file", "data", "--column", "g", "--file-column", "u", code=0)
        self.refuses("audit", "apply", "values", *options[1:], "--data-file", "data", "--column", "g",
                     saying="--file-column")
        report = self.audit(rows, *options, "--data", "cos(t)", "--column", "u", "--steps", N, "--end", 3)
        self.assertIn("span 2, but the options make that 3", report["warnings"][0])

    def test_bad_input_is_refused(self) -> None:
        name = self.write(W[:-1])
        self.refuses("audit", "weights", name, *PROBLEM, saying="has 40 values, but n = 0..40 makes 41")
        self.refuses("audit", "weights", self.write([1, "nan"], "nan"), *PROBLEM, saying="line 2")
        self.refuses("audit", "weights", name, *GRID, saying="--symbol")
        self.refuses("audit", "weights", name, *PROBLEM, "--order", 4, saying="takes no --order")
        self.refuses("audit", "weights", name, *PROBLEM, "--data", "t", saying="takes no --data")
        self.refuses("audit", "weights", name, *PROBLEM, "--tolerance", "1e-999", saying="--tolerance")
        self.refuses("audit", "apply", name, *PROBLEM, saying="--data")
        self.refuses("audit", "apply", "-", *PROBLEM, "--data-file", "-", saying="both be standard input")
        self.refuses("audit", "coeffs", name, saying="--order")
        self.refuses("audit", "coeffs", name, "--order", 4, "--steps", 3, saying="takes no --steps")
        self.refuses("audit", "coeffs", saying="name the file")
        self.refuses("audit", "wieghts", name, saying="weights")


class Causes(AuditTest):
    def test_too_few_digits(self) -> None:
        for options, values in ((WEIGHTS, W), (APPLY, U), (("coeffs", "--order", 9), self.coefficients(9))):
            self.blames("few_digits", [f"{v:.4g}" for v in values], *options, saying="4 significant digits")
            self.blames("few_digits", [f"{v:.3f}" for v in values], *options, saying="3 decimal places")
            self.blames("few_digits", [f"{v:.9e}" for v in values], *options, code=0, saying="10 significant")

    def test_single_precision(self) -> None:
        for form in ("{!r}", "{:.18e}", "{:.9g}"):
            self.blames("float32", [form.format(single(w)) for w in W], *WEIGHTS, code=0)

    def test_a_shifted_index(self) -> None:
        for options, values in ((WEIGHTS, W), (APPLY, U), (("coeffs", "--order", 9), self.coefficients(9))):
            for early in (values[1:], values[1:] + values[:1]):
                self.blames("index_shift", early, *options, saying="early")
            for late in ([0, *values], [0, *values[:-1]]):
                self.blames("index_shift", late, *options, saying="late")
        self.blames("index_shift few_digits", [f"{w:.4g}" for w in W[1:]], *WEIGHTS)

    def test_factors(self) -> None:
        for options, values in ((WEIGHTS, W), (APPLY, U)):
            self.blames("dt_factor", [v / DT for v in values], *options, saying="factor dt is missing")
            self.blames("dt_factor", [v * DT for v in values], *options, saying="factor 1/dt is missing")
            self.blames("dt_factor", [v / math.sqrt(DT) for v in values], *options, saying="argument")
            self.blames("constant_factor", [-41 * v for v in values], *options, saying="-41 times")

    def test_another_problem(self) -> None:
        for options, values in ((("weights",), W), (("apply", "--data", "cos(t)"), U)):
            self.blames("other_method", values, *options, *PROBLEM[:2], *GRID, saying="--method bdf2")
            self.blames("reversed", values[::-1], *options, *PROBLEM)
        self.blames("other_method", self.json("weights", *PROBLEM[:2], *GRID, "--method", "ttr5")["values"],
                    "weights", *PROBLEM[:2], *GRID, saying="TTR5")
        self.blames("other_step", weights(dt=2 / (N + 1)), *WEIGHTS, saying="T/(N+1)")
        self.blames("reciprocal", convolve(weights(power=0.5), DATA), *APPLY)
        self.blames("first_sample", convolve(W, [DATA[0] / 2, *DATA[1:]]), *APPLY, saying="is halved")
        self.blames("first_sample", U, *APPLY, "--correct-start", saying="not halved")

    def test_complex_values(self) -> None:
        options = ("weights", "--symbol", "(1+2*i)/sqrt(s)", *PROBLEM[2:])
        self.blames("", [(1 + 2j) * w for w in W], *options, code=0)
        self.blames("conjugated", [(1 - 2j) * w for w in W], *options)
        self.blames("real_part", W, *options)
        self.assertAlmostEqual(self.audit([w + 0.01j * W[0] for w in W], *WEIGHTS)["max_error"], 0.01)

    def test_other_lists_of_coefficients(self) -> None:
        self.blames("leading_ones", [1, 1, *self.coefficients(6)], "coeffs", "--order", 6)
        self.blames("other_basis", self.coefficients(6, "fejer"), "coeffs", "--order", 6, saying="--basis fejer")
        for order, basis in ((6, "power"), (5, "c"), (7, "c")):
            self.refuses("audit", "coeffs", self.write(self.coefficients(order, basis)), "--order", 6,
                         saying=f"--order {order} --basis {basis}")

    def test_the_textbook_contour(self) -> None:
        symbols: dict[str, Callable[[complex], complex]] = {
            "1/sqrt(s)": lambda s: 1 / cmath.sqrt(s), "s": lambda s: s, "exp(-s)": lambda s: cmath.exp(-s)}
        for formula, symbol in symbols.items():
            for radius in (RADIUS, 1e-15 ** (1 / (2 * N))):
                self.blames("textbook_contour", on_contour(symbol, radius), "weights", "--symbol", formula,
                            *PROBLEM[2:], code=0)
        values = on_contour(symbols["1/sqrt(s)"], RADIUS)
        self.blames("dt_factor textbook_contour", [w / DT for w in values], *WEIGHTS)
        self.blames("", values[:-1] + [values[-1] + 1e-7], *WEIGHTS, code=0)

    def test_the_contour_shows_where_the_data_start_small(self) -> None:
        options = ("--symbol", "1/s^2", *GRID, "--data", "t^6", "--contour", "textbook")
        self.blames("textbook_contour", self.json("apply", *options)["values"], "apply", *options, code=0)

    def test_the_mend_for_the_contour_works(self) -> None:
        values = on_contour(lambda s: 1 / cmath.sqrt(s), sys.float_info.epsilon ** (1 / (5 * N)), 4 * (N + 1))
        self.assertGreater(self.audit(values, *WEIGHTS, code=0)["correct_digits"], 12)

    def test_random_errors_have_no_cause(self) -> None:
        draw = random.Random(5)
        cases = ((WEIGHTS, W), (APPLY, U), (("coeffs", "--order", 5), self.coefficients(5)),
                 (("weights", "--symbol", "1/s", "--method", "bdf1", *GRID), [DT] * (N + 1)),
                 (("weights", "--symbol", "s", *PROBLEM[2:]), [30, -40, 10] + [0] * (N - 2)))
        for options, values in cases:
            for size in (1e-10, 1e-9, 1e-8, 1e-7, 1e-4, 1):
                for places in (range(len(values)), [0], [len(values) - 1]):
                    noisy = [v + size * max(values) * draw.gauss(0, 1) * (n in places) for n, v in enumerate(values)]
                    with self.subTest(options=options, size=size, places=places):
                        self.blames("", noisy, *options, "--tolerance", "1e-15")


class Octave(AuditTest):
    def test_a_textbook_code_has_eight_digits(self) -> None:
        if shutil.which("octave-cli") is None:
            self.skipTest("Octave is not installed")
        subprocess.run(["octave-cli", "--norc", "--no-history", Path(__file__).resolve().with_name("textbook_cq.m")],
                       cwd=self.directory, check=True, capture_output=True)
        problem = (*PROBLEM[:4], "--steps", 200, "--end", 2)
        data = ("--data", "t^3*exp(-t)")
        floor = "textbook_contour"
        for kind, name, options, causes, code in (("weights", "complex.txt", (), [floor], 0),
                                                  ("weights", "row.txt", (), [floor], 0),
                                                  ("weights", "short.txt", (), [floor, "few_digits"], 0),
                                                  ("weights", "early.txt", (), ["index_shift", floor], 1),
                                                  ("apply", "summed.csv", data, [floor], 0),
                                                  ("apply", "cyclic.txt", data, [floor], 0)):
            with self.subTest(name):
                report = self.json("audit", kind, name, *problem, *options, code=code)
                self.assertEqual([cause["id"] for cause in report["causes"]], causes)
                self.assertEqual(7 < report["correct_digits"] < 10, code == 0)
                self.ttr("audit", kind, name, *problem, *options, "--tolerance", "1e-12", code=1)


if __name__ == "__main__":
    main()
