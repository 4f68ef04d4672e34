"""`ttr audit KIND FILE` passes a file only if the results that it leads to are right.

The true weights are those of BDF2, from power series in mpmath, and what a file leads to is summed in NumPy.
"""

import os
import subprocess
import sys
from functools import cache
from typing import Any, Callable, Iterator

from support import PROGRAM, ProgramTest, main, python_with_numpy

try:
    import mpmath as mp
    import numpy as np
except ImportError:
    python = python_with_numpy()
    if python is None or python == sys.executable:
        main("python3-numpy and python3-mpmath")
    os.execv(python, [python, "-B", *sys.argv])

mp.mp.dps = 60
N = 400
DELTA = [mp.mpf(3) / 2, mp.mpf(-2), mp.mpf(1) / 2]
S = [N * p for p in DELTA]  # T = 1.
TIMES = [mp.mpf(n) / N for n in range(N + 1)]


def power(a: list[Any], exponent: float) -> list[Any]:
    w = [a[0] ** exponent]
    for n in range(1, N + 1):
        w.append(sum((exponent * k - (n - k)) * a[k] * w[n - k] for k in (1, 2) if k <= n) / (n * a[0]))
    return w


def exp(a: list[Any]) -> list[Any]:
    w = [mp.exp(a[0])]
    for n in range(1, N + 1):
        w.append(sum(k * a[k] * w[n - k] for k in (1, 2) if k <= n) / n)
    return w


def plus(constant: complex) -> list[Any]:
    return [S[0] + constant, *S[1:]]


WEIGHTS = {"1/sqrt(s)": power(S, -0.5), "s^1.5": power(S, 1.5), "(1+2*i)*s^1.5": [(1 + 2j) * w for w in power(S, 1.5)],
           "(s+i)^1.5": power(plus(1j), 1.5), "1/(s-30)": power(plus(-30), -1), "1/(s+10)": power(plus(10), -1),
           "1/(s-30+40*i)": power(plus(-30 + 40j), -1), "exp(-s/2)": exp([-p / 2 for p in S])}
DATA: dict[str, Callable[[Any], Any]] = {"1": lambda t: 1, "t^5": lambda t: t**5, "exp(30*t)": lambda t: mp.exp(30 * t)}


@cache
def exact(symbol: str, data: str | None) -> Any:
    """The weights or the results, correctly rounded."""
    w = WEIGHTS[symbol]
    if data is None:
        return np.array(w, complex)
    g = [DATA[data](t) for t in TIMES]
    return np.array([mp.fdot(w[:n + 1], g[n::-1]) for n in range(N + 1)], complex)


def changed(values: Any, where: Any, new: Any) -> Any:
    result = values.copy()
    result[where] = new
    return result


def damaged(values: Any, draw: Any) -> Iterator[tuple[str, Any]]:
    """In ways that are small beside the largest value."""
    small = abs(values) < 10 ** draw.uniform(-9, -6) * abs(values).max()
    late = small & (np.arange(N + 1) > draw.integers(N))
    size = 10 ** draw.uniform(-12, -6) * abs(values).max()
    yield "small values zeroed", changed(values, small, 0)
    yield "tail zeroed", changed(values, late, 0)
    yield "tail scaled", changed(values, late, values[late] * (1 + 10 ** draw.uniform(-6, 0)))
    yield "tail shifted", changed(values, late, np.roll(values, 1)[late])
    yield "one value", values + size * (np.arange(N + 1) == draw.integers(N + 1))
    yield "bias", values + size
    yield "wave", values + size * np.cos(draw.uniform(0, np.pi) * np.arange(N + 1))
    yield "noise", values + size * draw.uniform(-1, 1, N + 1)


class ResultsTest(ProgramTest):
    def save(self, values: Any) -> str:
        np.save(self.directory / "values.npy", values)
        return "values.npy"

    def problem(self, symbol: str, data: str | None) -> tuple[Any, ...]:
        return "--symbol", symbol, "--method", "bdf2", "--end", 1, *(("--data", data) if data else ())

    def audit(self, values: Any, symbol: str, data: str | None = None, *, code: int) -> Any:
        kind = "apply" if data else "weights"
        return self.json("audit", kind, self.save(values), *self.problem(symbol, data), code=code)

    def fails_by(self, check: str, report: Any, cause: str = "amplified_error") -> None:
        self.assertLessEqual(report["max_error"], 1e-6)
        self.assertIn(check, [entry["id"] for entry in report["results"] if not entry["passed"]])
        self.assertEqual(report["causes"][-1]["id"], cause)


class Rubbish(ResultsTest):
    def test_zeros_are_no_third_derivative(self) -> None:
        for steps, cause in ((400, "amplified_error"), (4000, "ill_conditioned")):
            options = ("audit", "apply", self.save(np.zeros(steps + 1)), "--symbol", "s^3", "--data", "t^5", "--end", 1)
            report = self.json(*options, code=1)
            self.fails_by("result", report, cause)
            self.assertGreater(report["correct_digits"], 8)
            self.assertEqual((report["result_error"], report["result_digits"]), (1, 0))
            self.assertNotIn("as good as", report["causes"][-1]["message"])
            self.assertIn("correct digits  0.0\n", self.ttr(*options, code=1).stdout)

    def test_zeros_fail_however_much_the_sum_cancels(self) -> None:
        report = self.json("audit", "apply", self.save(np.zeros(N + 1)), "--symbol", "s^20", "--data", "t^24",
                           "--end", 1, code=1)
        self.assertAlmostEqual(report["result_error"], 1)

    def test_the_tail_of_a_fractional_derivative_counts(self) -> None:
        options = ("--symbol", "s^1.5", "--steps", 1000, "--end", 1)
        weights = np.array(self.json("weights", *options)["values"])
        self.ttr("audit", "weights", self.save(weights), *options)
        for first, most_digits in ((300, 1), (900, 2), (995, 4)):
            name = self.save(changed(weights, slice(first, None), 0))
            report = self.json("audit", "weights", name, *options, code=1)
            self.fails_by("local", report)
            self.assertLess(report["result_digits"], most_digits)

    def test_damaged_small_weights(self) -> None:
        tail = slice(300, None)
        for symbol in ("s^1.5", "(1+2*i)*s^1.5", "(s+i)^1.5"):
            w = exact(symbol, None)
            for values in (changed(w, tail, 0), changed(w, tail, 1.01 * w[tail]), changed(w, tail, w[299:-1]),
                           changed(w, tail, -w[tail]), changed(w, 350, 2 * w[350]), changed(w, N, 0)):
                with self.subTest(symbol):
                    self.fails_by("local", self.audit(values, symbol, code=1))

    def test_errors_add_up(self) -> None:
        w = exact("exp(-s/2)", None)
        size = 0.9e-6 * abs(w).max()
        report = self.audit(w + size, "exp(-s/2)", code=1)
        self.fails_by("constant", report)
        self.assertAlmostEqual(report["results"][0]["error"] * abs(np.cumsum(w)).max() / ((N + 1) * size), 1, 6)
        # These cancel on smooth data.
        values = changed(np.zeros(N + 1), 0, 1) + 0.9e-6 * (-1) ** np.arange(N + 1)
        self.fails_by("any_data", self.audit(values, "1", code=1))

    def test_values_that_are_right_only_where_they_are_large(self) -> None:
        for symbol, data in (("1/(s-30)", None), ("1/(s-30+40*i)", None), ("1/(s-30)", "1"), ("1/(s-30+40*i)", "t^5"),
                             ("1/sqrt(s)", "exp(30*t)"), ("1/(s+10)", "exp(30*t)")):
            with self.subTest(symbol=symbol, data=data):
                values = exact(symbol, data)
                small = abs(values) < 1e-7 * abs(values).max()
                self.fails_by("local", self.audit(changed(values, small, 0), symbol, data, code=1))

    def test_a_spike_at_the_start_hides_nothing(self) -> None:
        options = ("--symbol", "s^1.5", "--data", 1, "--steps", 20_000, "--end", 1)
        values = np.array(self.json("apply", *options)["values"])
        self.ttr("audit", "apply", self.save(values), *options)
        name = self.save(changed(values, slice(10_000, None), 0))
        self.fails_by("local", self.json("audit", "apply", name, *options, code=1))

    def test_a_delay_hides_nothing(self) -> None:
        self.fails_by("result", self.audit(np.zeros(N + 1), "exp(-s/2)", "exp(30*t)", code=1))
        self.fails_by("result", self.audit(np.zeros(N + 1), "exp(-0.9*s)", "exp(60*t)", code=1))

    def test_a_damaged_file_fails_or_leads_to_right_results(self) -> None:
        draw = np.random.default_rng(9)
        times = np.array(TIMES, float)
        probes = [times**0, times, times**3, np.sin(3 * times), 1 - np.exp(-5 * times)]
        cases = [(symbol, None) for symbol in WEIGHTS] + [
            ("s^1.5", "1"), ("(s+i)^1.5", "t^5"), ("1/(s-30)", "1"), ("exp(-s/2)", "exp(30*t)"), ("1/(s+10)", "t^5")]
        verdicts = []
        for symbol, data in cases:
            true = exact(symbol, data)
            for damage, values in damaged(true, draw):
                verdicts.append(self.passes(values, symbol, data))
                if not verdicts[-1]:
                    continue
                pairs = [(values - true, true)] if data else [
                    (np.convolve(values - true, g)[:N + 1], np.convolve(true, g)[:N + 1]) for g in probes]
                for error, result in pairs:
                    with self.subTest(symbol=symbol, data=data, damage=damage):
                        # A result may be 30 times smaller than the size of K, which is the least scale.
                        self.assertLess(abs(error).max(), (1e-6 if data else 3e-5) * abs(result).max())
                        if symbol != "exp(-s/2)":
                            for part in (slice(N // 2, 3 * N // 4), slice(3 * N // 4, None)):
                                self.assertLess(abs(error[part]).max(), 2e-3 * abs(result[part]).max())
        self.assertGreater(min(verdicts.count(True), verdicts.count(False)), 20)

    def passes(self, values: Any, symbol: str, data: str | None) -> bool:
        command = ("audit", "apply" if data else "weights", self.save(values), *self.problem(symbol, data))
        result = subprocess.run([PROGRAM, *map(str, command)], cwd=self.directory, capture_output=True)
        self.assertIn(result.returncode, (0, 1), result.stderr)
        return result.returncode == 0


class RightFiles(ResultsTest):
    def test_correctly_rounded_values_pass(self) -> None:
        for symbol in WEIGHTS:
            for data in (None, "t^5"):
                with self.subTest(symbol=symbol, data=data):
                    report = self.audit(exact(symbol, data), symbol, data, code=0)
                    self.assertEqual((report["causes"], report["warnings"]), ([], []))
                    self.assertGreater(report["result_digits"], 11)

    def test_the_noise_of_a_transform_passes(self) -> None:
        """Also where results start from zero, decay, are filtered out, or have not arrived."""
        for symbol in ("1/sqrt(s)", "sqrt(s)", "s", "1/(s+5)", "exp(-s)", "s^4/(s+10)^4", "1/(s^2+25)", "1/(s+i)"):
            for kind, *data in (("weights",), ("apply", "--data", "t^3*exp(-5*t)"), ("apply", "--data", "step(t-9)")):
                for contour in ("accurate", "textbook"):
                    options = ("--symbol", symbol, "--steps", 300, "--end", 10, "--contour", contour, *data)
                    with self.subTest(options):
                        self.ttr(kind, *options, "--output", "own.npy")
                        self.ttr("audit", kind, "own.npy", *options)

    def test_a_signal_that_has_not_arrived_is_zero(self) -> None:
        report = self.audit(np.full(N + 1, 1e-17), "exp(-s/2)", "step(t-0.901)", code=0)
        self.assertIn("vanishes", report["results"][0]["description"])
        self.audit(np.full(N + 1, 1e-5), "exp(-s/2)", "step(t-0.901)", code=1)

    def test_a_decayed_tail_counts_down_to_the_tolerance(self) -> None:
        w = np.array(power(plus(40), -1), float)
        report = self.audit(changed(w, w < 1e-7 * w.max(), 0), "1/(s+40)", code=0)
        self.assertIn("have no correct digit", report["warnings"][0])
        self.audit(changed(w, w < 1e-5 * w.max(), 0), "1/(s+40)", code=1)

    def test_doubles_may_not_suffice(self) -> None:
        w = np.array(power(S, 4.5), float)
        report = self.audit(w, "s^4.5", code=1)
        self.fails_by("smooth_data", report, "ill_conditioned")
        self.assertIn("as good as doubles allow, and yet", report["causes"][0]["message"])
        (self.directory / "long").write_text("\n".join(mp.nstr(value, 40) for value in power(S, 4.5)))
        self.ttr("audit", "weights", "long", *self.problem("s^4.5", None))


def delta(values: list[Any], basis: str, z: Any) -> Any:
    d = 1 - z
    if basis == "power":
        return mp.polyval(values[::-1], z)
    rest = mp.polyval(values[:0:-1], z) / 16 if basis == "fejer" else mp.polyval(values[:0:-1], d / 2) / 8
    return d + d**2 / 2 + values[0] * d**3 / 4 + d**4 * rest


class Coefficients(ResultsTest):
    def values(self, order: int, basis: str, digits: int) -> list[str]:
        return list(self.json("coeffs", order, "--basis", basis, "--digits", digits)["values"])

    def audit_list(self, values: list[Any], order: int, basis: str, code: int) -> Any:
        (self.directory / "list").write_text("\n".join(map(str, values)))
        return self.json("audit", "coeffs", "list", "--order", order, "--basis", basis, code=code)

    def test_the_error_of_delta_is_that_of_mpmath(self) -> None:
        circle = [mp.exp(-mp.mpf(1) / 1000) * mp.expjpi(mp.mpf(k) / 200) for k in range(201)]
        for order, basis, digits, code in ((4, "c", 7, 0), (12, "c", 7, 1), (20, "c", 17, 0), (40, "c", 17, 1),
                                           (8, "power", 8, 1), (8, "power", 12, 0), (32, "fejer", 8, 0)):
            with self.subTest(order=order, basis=basis):
                texts = self.values(order, basis, digits)
                found, true = (list(map(mp.mpf, numbers)) for numbers in (texts, self.values(order, basis, 50)))
                error = max(abs(delta(found, basis, z) / delta(true, basis, z) - 1) for z in circle)
                report = self.audit_list(texts, order, basis, code)
                self.assertLess(report["max_error"], 1e-6)
                self.assertAlmostEqual(report["results"][0]["error"] / float(error), 1, 1)

    def test_rounded_powers_lose_consistency(self) -> None:
        report = self.audit_list(self.values(8, "power", 8), 8, "power", 1)
        self.assertIn("consistency", report["results"][0]["description"])

    def test_the_paper_s_basis_needs_more_than_doubles(self) -> None:
        for order in (64, 1000):
            report = self.audit_list(self.values(order, "c", 17), order, "c", 1)
            self.fails_by("delta", report, "ill_conditioned")
            self.assertRegex(report["causes"][0]["message"], "as good as doubles allow, and yet.*basis fejer")
            self.assertEqual(report["result_digits"], 0)
            self.audit_list(self.values(order, "c", 20 + order // 2), order, "c", 0)
            self.audit_list(self.values(order, "fejer", 17), order, "fejer", 0)


if __name__ == "__main__":
    main()
