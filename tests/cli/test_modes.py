"""`ttr modes`, and its files in the hands of NumPy and Octave."""

import re
import subprocess

import support

support.require_module("numpy")
import numpy as np  # noqa: E402

LONG = ("--steps", 2**20, "--end", 100)


def expanded(report, last):
    weights = np.zeros(last + 1)
    first = len(report["head"])
    weights[:first] = report["head"]
    for rate, amplitude in zip(support.numbers(report["rates"]), support.numbers(report["amplitudes"]), strict=True):
        n = np.arange(first, min(last, first + 50 / max(-rate.real, 1e-9)) + 1, dtype=int)
        weights[n] += (amplitude * np.exp(n * rate)).real
    return weights


class Modes(support.ProgramTest):
    def test_a_million_weights_take_at_most_a_hundred_modes(self):
        for symbol in ["s^0.5", "s^-0.5", "1/(1+s^0.7)", "exp(-sqrt(s))", "log(s)"]:
            for method in ["bdf2", "ttr4", "ttr64", "ttr1000"]:
                with self.subTest(symbol, method=method):
                    self.assertIn(len(self.json("modes", "--symbol", symbol, "--method", method, *LONG)["rates"]),
                                  range(1, 101))

    def test_all_of_a_million_weights_meet_the_tolerance(self):
        # Euler's weights of s^-0.5 are binomial coefficients.
        report = self.json("modes", "--symbol", "s^-0.5", "--method", "bdf1", "--steps", 2**20, "--dt", 1)
        n = np.arange(1, 2**20 + 1, dtype=np.longdouble)
        exact = np.concatenate([[1], np.cumprod((n - 0.5) / n)])
        error = np.abs(expanded(report, 2**20) - exact).sum()
        self.assertLess(error, 1e-10 * exact.sum())
        self.assertAlmostEqual(report["error_estimate"] / error, 1.25, delta=0.25)

    def test_text_and_csv_hold_the_numbers_of_the_json(self):
        call = ("modes", "--symbol", "1/(1+s^1.5)", "--steps", 5000, "--end", 10)
        report = self.json(*call)
        rows = [[n, weight, 0, 0, 0] for n, weight in enumerate(report["head"])]
        rows += [[-1, *amplitude, *rate] for rate, amplitude in zip(report["rates"], report["amplitudes"])]
        self.assertEqual(np.loadtxt(self.ttr(*call).stdout.splitlines()).tolist(), rows)
        self.ttr(*call, "--output", "modes.csv")
        self.assertEqual(np.loadtxt(self.directory / "modes.csv", delimiter=",", skiprows=1).tolist(), rows)

    def test_the_recurrence_of_the_manual_runs_in_octave(self):
        page = (support.ROOT / "docs" / "stepping.md").read_text(encoding="utf-8")
        [call] = re.findall(r"^\./run (modes .*) --output modes.csv$", page, re.MULTILINE)
        [program] = re.findall(r"^```matlab\n(.*?)^```", page, re.MULTILINE | re.DOTALL)
        _, *problem = call.replace('"', "").split()
        self.ttr("modes", *problem, "--output", "modes.csv")
        (self.directory / "program.m").write_text(program + 'printf("%.17g\\n", u);\n')
        printed = subprocess.run(["octave-cli", "--no-init-file", "program.m"], cwd=self.directory, check=True,
                                 capture_output=True, text=True).stdout
        expected = self.json("apply", *problem, "--data", "sin(t)", "--no-time-errors")["values"]
        np.testing.assert_allclose(np.array(printed.split(), float), expected, rtol=0, atol=1e-9)

    def test_what_is_not_sectorial_exits_1_and_points_to_the_plain_stepper(self):
        for symbol, cause in {"exp(-s)": "delay", "s^0.5*exp(-1e-6*s)": "delay", "besselk(0,s)": "delay",
                              "tanh(s)/s": "poles", "1/sqrt(s^2+1)": "branch cut", "1/(s^2+1)^2": "not simple",
                              "1/(s+i)": "complex", "exp(s)": "not causal", "1/(s-10)": "range of doubles"}.items():
            with self.subTest(symbol):
                result = self.ttr("modes", "--symbol", symbol, *LONG, "--output", "modes.csv", code=1)
                self.assertRegex(result.stderr, f"{cause}.*plain Stepper")
                self.assertEqual(list(self.directory.iterdir()), [])
        self.assertEqual(self.json("modes", "--symbol", "s^0.5", "--method", "tr", *LONG, code=1)["head"], [])

    def test_a_short_run_is_all_head(self):
        call = ("--symbol", "s^0.5", "--steps", 20, "--end", 1)
        report = self.json("modes", *call)
        self.assertEqual(report["rates"], [])
        np.testing.assert_allclose(report["head"], self.json("weights", *call)["values"], rtol=0, atol=1e-11)

    def test_bad_input_is_refused(self):
        self.refuses("modes", "--symbol", "s^0.5", *LONG, "--method", "radau", saying="multistep")
        self.refuses("modes", "--symbol", "s^0.5", *LONG, "--method", "bdf3", saying="A-stable")
        self.refuses("modes", "--symbol", "s^0.5", *LONG, "--tolerance", "1e-20", saying="double precision")


if __name__ == "__main__":
    support.main("octave-cli")
