"""ttr weights, apply and solve. The references are recurrences and binomial series in exact arithmetic."""

import cmath
import json
import math
import resource
import struct
from fractions import Fraction
from typing import Any, NoReturn
from xml.etree import ElementTree

from support import ProgramTest, main

INTEGRAL = ("--symbol", "1/s", "--method", "bdf1")
GRID = ("--steps", 4, "--end", 1)


def half_derivative(steps: int) -> list[Fraction]:
    """The coefficients of (1 - z)^(1/2)."""
    weights = [Fraction(1)]
    for j in range(steps):
        weights.append(weights[-1] * (j - Fraction(1, 2)) / (j + 1))
    return weights


def no_constant(name: str) -> NoReturn:
    raise ValueError(f"{name} is not JSON")


class CqTest(ProgramTest):
    def close(self, values: list[Any], expected: list[Any], tolerance: float = 1e-12) -> None:
        self.assertEqual(len(values), len(expected))
        numbers = [complex(*value) if isinstance(value, list) else value for value in values]
        self.assertLessEqual(max(abs(a - complex(b)) for a, b in zip(numbers, expected)),
                             tolerance * max(abs(complex(b)) for b in expected))

    def write(self, name: str, text: str) -> str:
        (self.directory / name).write_text(text)
        return name


class Values(CqTest):
    def test_weights_of_a_root_are_a_binomial_series(self) -> None:
        result = self.json("weights", "--symbol", "sqrt(s)", "--method", "bdf1", "--steps", 97, "--dt", "0.25")
        self.assertEqual(list(result), ["values", "error_estimate", "warnings"])
        self.close(result["values"], [2 * w for w in half_derivative(97)])
        self.assertTrue(0 < result["error_estimate"] <= 2e-12)
        self.assertEqual(result["warnings"], [])

    def test_apply_and_solve_are_steps_of_the_method(self) -> None:
        u = [Fraction(0), Fraction(0)]
        for n in range(51):
            u.append((Fraction(n, 10) ** 2 + 20 * u[-1] - 5 * u[-2]) / 16)  # BDF2 for u' + u = t^2
        for command, symbol in (("apply", "1/(s+1)"), ("solve", "s+1")):
            result = self.json(command, "--symbol", symbol, "--data", "t^2", "--method", "bdf2",
                               "--dt", 0.1, "--end", 5)
            self.assertEqual(list(result), ["t", "values", "time_errors", "error_estimate", "warnings"])
            self.assertEqual(result["t"], [n / 10 for n in range(51)])
            self.close(result["values"], u[2:])

    def test_complex_values_are_pairs(self) -> None:
        weights = self.json("weights", "--symbol", "1/(s-i)", "--method", "bdf1", "--steps", 9, "--dt", 1)
        self.close(weights["values"], [(1 - 1j) ** -(j + 1) for j in range(10)])
        data = self.json("apply", "--symbol", "2", "--data", "t*exp(i*t)", *GRID)
        self.close(data["values"], [n / 2 * cmath.exp(0.25j * n) for n in range(5)])

    def test_the_unit_of_time_changes_only_the_scale(self) -> None:
        seconds, small = (self.json("weights", "--symbol", "s^0.3", "--steps", 50, "--end", end)["values"]
                          for end in ("1", "1e-20"))
        self.close(small, [1e6 * w for w in seconds], 2e-12)

    def test_the_default_is_ttr4_and_threads_change_nothing(self) -> None:
        problem = ("apply", "--symbol", "besselk(0,s)", "--data", "t^2", "--steps", 20000, "--end", 3)
        self.assertEqual(self.json(*problem, "--threads", 1), self.json(*problem, "--threads", 3, "--method", "TTR4"))

    def test_tolerance_and_contour_trade_digits(self) -> None:
        problem = ("weights", "--symbol", "sqrt(s)", "--method", "bdf1", "--steps", 200, "--dt", 1)
        for options in (("--tolerance", "1e-6"), ("--contour", "textbook")):
            result = self.json(*problem, *options)
            self.close(result["values"], half_derivative(200), 1e-6)
            self.assertTrue(1e-12 < result["error_estimate"] <= 1e-6)

    def test_correct_start_halves_the_first_sample(self) -> None:
        result = self.json("apply", *INTEGRAL, "--data", "1", *GRID, "--correct-start", "--no-time-errors")
        self.close(result["values"], [(n + 0.5) / 4 for n in range(5)])
        [note] = result["warnings"]
        self.assertIn("halves the value at t = 0", note)

    def test_certified_weights_are_strings(self) -> None:
        problem = ("weights", "--symbol", "1/s", "--method", "bdf2", "--steps", 2, "--dt", "0.1", "--digits", 20)
        expected = ["0.066666666666666666667", "0.088888888888888888889", "0.096296296296296296296"]
        self.assertEqual(self.json(*problem), {"values": expected, "error_estimate": 5e-22, "warnings": []})
        self.assertEqual(self.ttr(*problem, "--format", "csv").stdout.split(),
                         ["n,value"] + [f"{n},{w}" for n, w in enumerate(expected)])
        self.assertEqual(self.ttr(*problem).stdout.split()[-2:], ["2", expected[2]])
        pairs = self.json("weights", "--symbol", "1/(s-2*i)", "--method", "bdf1", "--steps", 1, "--dt", 1,
                          "--digits", 2)
        self.assertEqual(pairs["values"], [["0.20", "0.40"], ["-0.12", "0.16"]])


class Warnings(CqTest):
    def warning(self, *arguments: object, code: int) -> Any:
        process = self.ttr(*arguments, "--format", "json", code=code)
        result = json.loads(process.stdout, parse_constant=no_constant)
        self.assertEqual(process.stderr, "".join(f"ttr: warning: {text}\n" for text in result["warnings"]))
        return result

    def test_slow_convergence_is_a_warning_with_exit_0(self) -> None:
        self.assertIn("vanish", self.warning("apply", *INTEGRAL, "--data", "1", *GRID, code=0)["warnings"][0])
        for digits in ((), ("--digits", 5)):
            result = self.warning("weights", "--symbol", "1/s", "--method", "bdf3", *GRID, *digits, code=0)
            self.assertIn("not A-stable", result["warnings"][0])

    def test_a_hidden_pole_is_located_with_exit_1(self) -> None:
        problem = ("weights", "--symbol", "exp(-s)/(s-100)", "--steps", 400, "--end", 2)
        self.assertIn("pole near s = 100", self.warning(*problem, code=1)["warnings"][0])
        self.assertIn("not to be trusted", self.ttr(*problem, code=1).stdout)

    def test_an_overflow_leaves_no_values_and_no_files(self) -> None:
        problem = ("apply", "--symbol", "exp(s)", "--data", "t", "--steps", 1000, "--end", 1)
        result = self.warning(*problem, code=1)
        self.assertEqual((result["t"], result["values"], result["error_estimate"]), ([], [], None))
        self.assertIn("overflow", result["warnings"][0])
        self.assertEqual(self.ttr(*problem, code=1).stdout, "")
        self.ttr(*problem, "--output", "u.npy", "--plot", "u.svg", code=1)
        self.assertEqual(list(self.directory.iterdir()), [])


class Files(CqTest):
    def test_every_format_holds_the_same_bits(self) -> None:
        for symbol in ("sqrt(s)", "sqrt(s+i)"):
            problem = ("apply", "--symbol", symbol, "--data", "sin(t)", "--steps", 7, "--end", "1/3")
            result = self.json(*problem)
            rows = [[t, *(v if isinstance(v, list) else [v])] for t, v in zip(result["t"], result["values"])]
            text = [line.split() for line in self.ttr(*problem).stdout.splitlines() if not line.startswith("#")]
            csv = [line.split(",") for line in self.ttr(*problem, "--format", "csv").stdout.splitlines()[1:]]
            for table in (text, csv):
                self.assertEqual([list(map(float, row)) for row in table], rows)
            self.ttr(*problem, "--output", "u.npy")
            last = struct.pack(f"<{len(rows[-1]) - 1}d", *rows[-1][1:])
            self.assertTrue((self.directory / "u.npy").read_bytes().endswith(last))

    def test_solve_undoes_apply_through_a_file(self) -> None:
        for name in ("g.csv", "g.npy", "g.txt"):
            for symbol in ("sqrt(s)", "sqrt(s+i)"):
                self.ttr("apply", "--symbol", symbol, "--data", "sin(t)", "--steps", 30, "--end", 3, "--output", name)
                result = self.json("solve", "--symbol", symbol, "--data-file", name)
                self.assertEqual(result["t"], [n / 10 for n in range(31)])
                self.close(result["values"], [math.sin(n / 10) for n in range(31)], 1e-11)

    def test_samples_come_from_standard_input_or_a_chosen_column(self) -> None:
        piped = self.ttr("apply", *INTEGRAL, "--data-file", "-", "--dt", 2, "--format", "json", stdin=None,
                         input="0\n1\n3\n")
        self.close(json.loads(piped.stdout)["values"], [0, 2, 8])
        name = self.write("g.csv", "t,a,b\n0,0,0\n0.5,1,4\n1,1,2\n")
        self.close(self.json("apply", *INTEGRAL, "--data-file", name, "--column", "b", "--end", 1)["values"], [0, 2, 3])

    def test_options_must_agree_with_the_file(self) -> None:
        timed = ("apply", *INTEGRAL, "--data-file", self.write("timed.csv", "t,g\n0,0\n0.5,1\n1.0,4\n"))
        self.refuses(*timed, "--steps", 3, saying="needs 4 samples")
        self.refuses(*timed, "--dt", 2, saying="span 1, but the options make that 4")
        self.refuses("apply", *INTEGRAL, "--data-file", self.write("bare.txt", "0\n1\n4\n"), saying="--end or --dt")

    def test_a_plot_names_the_symbol_and_both_parts(self) -> None:
        for problem in (("weights",), ("weights", "--digits", 5), ("solve", "--data", "t")):
            self.ttr(*problem, "--symbol", "1/(s+i)", *GRID, "--plot", "plot.svg")
            text = " ".join(ElementTree.parse(self.directory / "plot.svg").getroot().itertext())
            for words in ("1/(s+i)", "real part", "imaginary part"):
                self.assertIn(words, text)


class BadInput(CqTest):
    def test_any_two_of_steps_end_and_dt_give_one_grid(self) -> None:
        steps, end, dt = ("--steps", 3), ("--end", "0.3"), ("--dt", "0.1")
        for grid in (steps + end, steps + dt, end + dt, steps + end + dt):
            self.assertEqual(self.json("apply", *INTEGRAL, "--data", "t", *grid)["t"], [0, 0.1, 0.2, 0.3])

    def test_a_grid_that_does_not_fit_is_refused(self) -> None:
        for grid, saying in [("--steps 4", "two of"), ("--dt 1", "two of"), ("--end 1 --dt 0.3", "3 steps are too few"),
                             ("--steps 3 --end 1 --dt 0.3", "end at 0.9"), ("--steps 0 --end 1", "from 1 to"),
                             ("--steps 67108865 --end 1", "from 1 to"), ("--end 1 --dt 1e-999", "the limit is"),
                             ("--steps 4 --end -1", "positive"), ("--steps 4 --dt 1/0", "positive"),
                             ("--steps 4 --end nan", "positive"), ("--steps 4 --end 1e999", "range of doubles")]:
            self.refuses("weights", *INTEGRAL, *grid.split(), saying=saying)

    def test_options_that_conflict_are_refused(self) -> None:
        for words, saying in [("weights --tolerance 1e-17", "cannot be reached"), ("weights --contour x", "textbook"),
                              ("weights --digits 5 --tolerance 1e-3", "need no --tolerance"),
                              ("weights --digits 5 --output w.npy", "holds doubles"), ("weights --plot w.png", ".svg"),
                              ("weights --plot w.svg --output ./w.svg", "same file"), ("apply", "either --data"),
                              ("weights --output w.csv --plot missing/w.svg", "missing"),
                              ("solve --data t --data-file g.csv", "either --data"),
                              ("apply --data t --column 2", "--data-file"), ("apply --data s", "in --data")]:
            self.refuses(*words.split(), *INTEGRAL, *GRID, saying=saying)

    def test_a_formula_without_a_value_is_refused(self) -> None:
        self.refuses("apply", *INTEGRAL, "--data", "sin(t)/t", *GRID, "--output", "u.csv", saying="at t = 0.")
        self.refuses("apply", *INTEGRAL, "--data", "1/(t-0.75)", *GRID, saying="at t = 0.75.")
        self.refuses("weights", "--symbol", "s/0", *GRID, saying="no finite value")
        self.refuses("solve", "--symbol", "0", "--data", "t", *GRID, saying="the symbol is zero")

    def test_what_will_not_fit_in_memory_is_refused(self) -> None:
        result = self.ttr("apply", *INTEGRAL, "--data", "t", "--steps", 2**26, "--end", 1, code=2,
                          preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_AS, (2**30, 2**30)))
        self.assertIn("Take fewer steps", result.stderr)


if __name__ == "__main__":
    main()
