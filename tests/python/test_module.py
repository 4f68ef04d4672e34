"""The module gives what the program gives, to the last bit, whatever form its input has."""

import cmath
import math
import pickle
import warnings
from decimal import Decimal
from fractions import Fraction

import mpmath
import numpy as np
import pandas as pd
import support
import sympy as sp
from numpy.testing import assert_allclose, assert_array_equal

import ttr

GRID = {"steps": 300, "end": 2}


def flags(**keywords):
    return [f"--{name.replace('_', '-')}" + ("" if value is True else f"={value}") for name, value in keywords.items()]


def plain(value):
    if isinstance(value, ttr.Record):
        return {key: plain(each) for key, each in vars(value).items()}
    return [plain(each) for each in value] if isinstance(value, list) else value


class Test(support.ProgramTest):
    def setUp(self):
        super().setUp()
        self.enterContext(warnings.catch_warnings())
        warnings.simplefilter("ignore", ttr.TtrWarning)


class LikeTheProgram(Test):
    def test_runs(self):
        for command, symbol, keywords in [
                ("apply", "s^0.3*exp(-s/2)", {"data": "sin(t)^2", **GRID}),
                ("apply", "1/(s+2*i)", {"data": "cos(t)", "correct_start": True, "method": "bdf2", **GRID}),
                ("apply", "1/sqrt(s+1)", {"impulse": True, "dt": 0.1, "end": 0.7, "method": "radau", "stages": 4}),
                ("solve", "s^0.6+1", {"data": "t>1", "initial": 0.1, "accuracy": 1e-8, **GRID}),
                ("solve", "s^0.6", {"data": "u*(1-u)", "initial": 0.1, "accuracy": 1e-8, **GRID}),
                ("solve", "s^0.6", {"data": "u*(1-u)", "initial": 0.1, **GRID}),
                ("weights", "log(s)", {"steps": 70000, "end": 1, "contour": "textbook", "c": "0.5,0.25"})]:
            with self.subTest(symbol, **keywords):
                expected = self.json(command, "--symbol", symbol, *flags(**keywords))
                run = getattr(ttr, command)(symbol, **keywords)
                self.assertEqual(len(run.warnings), len(expected.pop("warnings")))
                assert_array_equal(run.values, support.numbers(expected.pop("values")))
                for key, value in expected.items():
                    if isinstance(value, list):
                        value = [math.inf if each is None else each for each in value]
                    assert_array_equal(getattr(run, key), value)

    def test_matrix_weights_and_modes(self):
        assert_array_equal(ttr.weights("s^0.5", method="radau2", **GRID).values,
                           self.json("weights", "--symbol=s^0.5", "--method=radau2", *flags(**GRID))["values"])
        found, expected = ttr.modes("s^0.5", **GRID), self.json("modes", "--symbol=s^0.5", *flags(**GRID))
        for key in ("head", "rates", "amplitudes"):
            assert_array_equal(getattr(found, key), support.numbers(expected[key]))

    def test_exact_commands(self):
        listing = self.json("coeffs", 9, "--digits=50", "--basis=power")
        self.assertEqual(list(map(str, ttr.coeffs(9, digits=50, basis="power").values)), listing["values"])
        self.assertEqual(plain(ttr.check("-J = 2 - J^2", orders=range(2, 9))),
                         self.json("check", "-J = 2 - J^2", "--orders=2..8", code=1))
        self.assertEqual(plain(ttr.verify(["lemma-a.4"], orders=(2, 5))),
                         self.json("verify", "lemma-a.4", "--orders=2..5"))
        report = self.json("stability", "--method=bdf3", code=1)
        self.assertEqual(plain(ttr.stability("bdf3")),
                         report | {key: Decimal(report[key]) for key in ("error_constant", "alpha_degrees")})

    def test_audit(self):
        values = ttr.weights("s^0.5", method="bdf2", **GRID).values
        np.save(self.directory / "w.npy", values)
        self.assertEqual(plain(ttr.audit("weights", values[::-1][::-1], symbol="s^0.5", end=2)),
                         self.json("audit", "weights", "w.npy", "--symbol=s^0.5", "--end=2", code=1))
        self.assertGreater(ttr.audit("coeffs", ttr.coeffs(6, digits=40).values, order=6).correct_digits, 38)
        samples = np.linspace(0, 2, 301)**3
        result = ttr.apply("s^0.5", samples, end=2).values
        self.assertTrue(ttr.audit("apply", list(result), symbol="s^0.5", data=samples, end=2).passed)


class Inputs(Test):
    def test_samples_of_any_type_and_stride(self):
        g = np.arange(41) % 7
        expected = ttr.apply("s^-0.5", g.astype(float), end=4).values
        read_only = g.astype(">f8")
        read_only.flags.writeable = False
        for data in [g, g.tolist(), tuple(map(Fraction, g.tolist())), g.astype(np.float32), g.astype(np.uint8),
                     read_only, np.repeat(g, 3).astype(float)[::3], g[::-1].astype(np.longdouble)[::-1], pd.Series(g),
                     pd.Series(g, dtype="Int64"), [mpmath.mpf(int(value)) for value in g]]:
            with self.subTest(type(data)):
                assert_array_equal(ttr.apply("s^-0.5", data, end=4).values, expected)
        assert_array_equal(ttr.apply("s^-0.5", pd.Series(g, np.arange(41) / 10)).values, expected)
        assert_allclose(ttr.apply("s^-0.5", np.complex64(g * (1 + 2j)), dt=0.1), expected * (1 + 2j), atol=1e-13)

    def test_callables_of_arrays_and_of_scalars(self):
        symbols = [lambda s: 1 / np.sqrt(s + 1), lambda s: 1 / cmath.sqrt(s + 1), lambda s: 1 / mpmath.sqrt(s + 1)]
        data = [np.sin, math.sin, lambda t: mpmath.sin(t) if t >= 0 else 0]
        grid = {"steps": 20, "end": 2}
        for keywords in ({}, {"method": "radau"}, {"accuracy": 1e-9}):
            expected = ttr.apply("1/sqrt(s+1)", "sin(t)", **grid, **keywords)
            for symbol, g in [*zip(symbols, data), ("1/sqrt(s+1)", np.sin), (symbols[0], "sin(t)")]:
                with self.subTest(keywords, symbol=symbol, data=g):
                    run = ttr.apply(symbol, g, **grid, **keywords)
                    self.assertEqual(run.values.dtype, float)
                    assert_allclose(run.values, expected.values, atol=1e-9 if keywords else 1e-12)
                    assert_allclose(run.time_errors, expected.time_errors, rtol=0.5, atol=1e-9)

    def test_a_function_of_scalars_that_takes_arrays_without_complaint(self):
        grid = {"steps": 4, "end": 1, "accuracy": 1e-7}
        for data, integral in [(lambda t: t * np.min([t + 1, 2 - t]), 0.625), (sp.Lambda(sp.Symbol("t"), 2), 2),
                               (np.vectorize(lambda t: 0 if t < 0.3 else t), 0.455)]:
            self.assertAlmostEqual(ttr.apply("1/s", data, **grid).values[-1], integral, delta=1e-7)
        assert_allclose(ttr.weights(lambda s: np.array([1, 2]) @ s**np.array([0.3, 0.7]), **GRID),
                        ttr.weights("s^0.3+2*s^0.7", **GRID), atol=1e-9)

    def test_a_callable_right_side_may_set_in_late_or_end(self):
        grid = {"steps": 4, "end": 1, "accuracy": 1e-7}
        for function, formula in [(lambda t, u: (t > 0.3) - u, "(t>0.3)-u"),
                                  (lambda t, u=0: max(t - 0.3, 0) - u, "(t>0.3)*(t-0.3)-u")]:
            for symbol in ("s", "s^0.5"):
                assert_allclose(ttr.solve(symbol, function, **grid), ttr.solve(symbol, formula, **grid), atol=1e-7)
        with self.assertRaisesRegex(ttr.UntrustedResult, "no real value past t = 0.6"):
            ttr.solve("s", lambda t, u: (0.6 - t)**0.5 - u * math.log(u), initial="1/2", **grid)

    def test_a_callable_gets_whole_arrays(self):
        sizes = {"s": [], "t": []}
        ttr.apply(lambda s: sizes["s"].append(s.size) or s**0.5, lambda t: sizes["t"].append(t.size) or t * t,
                  steps=10**5, end=1, time_errors=False)
        self.assertIn(10**5 + 1, sizes["t"])
        self.assertGreater(np.mean(sizes["s"]), 200)

    def test_callables_with_an_initial_value_an_impulse_a_delay_or_u(self):
        grid = {"steps": 8, "end": 2, "accuracy": 1e-7}
        t = np.linspace(0, 2, 9)
        relaxed = [math.exp(each) * math.erfc(math.sqrt(each)) for each in t]
        assert_allclose(ttr.solve(lambda s: s**0.5 + 1, lambda t: 0, initial=1, **grid), relaxed, atol=1e-7)
        assert_allclose(ttr.solve("s^0.5", lambda t, u: -u, initial=1, **grid), relaxed, atol=1e-7)
        assert_allclose(ttr.solve(np.sqrt, "-u", initial=1, **grid), relaxed, atol=1e-7)
        assert_allclose(ttr.solve(lambda s: s * s + 9, "2 + 10*t^2 - u", **grid), t * t, atol=1e-7)
        assert_allclose(ttr.solve(lambda s: s, lambda t, u: math.exp(-u), **grid), np.log1p(t), atol=1e-7)
        assert_allclose(ttr.solve("s", lambda t, u: 1j * u, initial=1, **grid), np.exp(1j * t), atol=1e-7)
        assert_allclose(ttr.solve(lambda s: s + 1, impulse=True, **grid), np.exp(-t), atol=1e-7)
        assert_allclose(ttr.apply("exp(-0.3*s)/s", lambda t: 1.0, **grid), np.maximum(t - 0.3, 0), atol=1e-7)

    def test_sympy(self):
        s, t, k, J = sp.symbols("s t k J")
        symbol = sp.exp(-s / 2) * sp.besselk(0, sp.sqrt(s)) / (s + sp.I * sp.pi)**sp.Rational(1, 3)
        data = sp.E * sp.Heaviside(t - 1) * sp.Abs(t - 1)**1.5
        expected = ttr.apply("exp(-s/2)*besselk(0,sqrt(s))/(s+i*pi)^(1/3)", "e*step(t-1)*abs(t-1)^1.5", **GRID).values
        assert_allclose(ttr.apply(str(symbol), str(data), **GRID), expected, atol=1e-15)
        assert_allclose(ttr.apply(symbol, data, **GRID), expected, atol=1e-15)
        total = sp.Sum(-k * sp.binomial(J, k), (k, 0, J))
        self.assertEqual(ttr.check(sp.Eq(total, -J * 2**(J - 1))).verdict, "proved")
        self.assertEqual(ttr.check(f"{total} = -J*2^J").verdict, "refuted")

    def test_times(self):
        for dt in (1 / 3, Fraction(1, 3), "1/3", np.float64(1 / 3)):
            run = ttr.apply("1/s", "t", dt=dt, end=np.int64(1), correct_start=np.False_)
            assert_array_equal(run.t, [0, 1 / 3, 2 / 3, 1])

    def test_bad_input_raises_value_error_in_terms_of_keywords(self):
        for call, words in [(lambda: ttr.apply("s^", "t", **GRID), "in symbol"),
                            (lambda: ttr.apply("s", "t", steps=5), "two of steps, end and dt"),
                            (lambda: ttr.apply("s", "t", steps=2.5, end=1), "whole number"),
                            (lambda: ttr.apply("s", "t", steps=5, end=math.nan), "positive number"),
                            (lambda: ttr.apply("s", [0, 1, 2], steps=5, end=1), "the array has 3"),
                            (lambda: ttr.apply("s", [0, math.nan], end=1), "sample 1"),
                            (lambda: ttr.apply("s", [[0, 1]], end=1), "shape"),
                            (lambda: ttr.apply("s", ["a", "b"], end=1), "numbers"),
                            (lambda: ttr.apply("s", np.ma.masked_equal([0, 1], 1), end=1), "masked"),
                            (lambda: ttr.apply("s", pd.Series([0, 1, 2], [0, 0.1, 0.3])), "evenly spaced"),
                            (lambda: ttr.apply("s", **GRID), "either data or impulse"),
                            (lambda: ttr.apply(None, "t", **GRID), "formula in s or a callable"),
                            (lambda: ttr.apply(lambda s: [1, 2, 3], "t", **GRID), "one number for each point"),
                            (lambda: ttr.apply(lambda s: None, "t", **GRID), "must hold numbers"),
                            (lambda: ttr.apply("s", lambda t: 1 / t, **GRID), "no finite value at t = 0"),
                            (lambda: ttr.apply("s", "t", accuracy=1e-6, method="bdf2", **GRID), "Leave out method"),
                            (lambda: ttr.solve("s", lambda u, t: -u, **GRID), "first argument"),
                            (lambda: ttr.solve("s", lambda t, u: [u], **GRID), "one number"),
                            (lambda: ttr.Stepper("1/(s+i)", **GRID), "dtype=complex"),
                            (lambda: ttr.coeffs(1), "from 2"),
                            (lambda: ttr.check("--help"), "unknown name"),
                            (lambda: ttr.stability(), "no method"),
                            (lambda: ttr.verify("lemma-z"), "lemma-z"),
                            (lambda: ttr.audit("weights", [1, 2], symbol=np.sqrt, end=1), "no callable")]:
            with self.subTest(words), self.assertRaisesRegex(ValueError, words):
                call()
        self.assertRaises(TypeError, ttr.apply, "s", "t", output="file", **GRID)


class Stepping(Test):
    def test_each_stepper_gives_the_convolution(self):
        samples = np.random.default_rng(1).normal(size=(301, 2, 3)) * (1 + 1j)
        expected = ttr.apply("s^-0.5", samples[:, 1, 2], end=2, correct_start=True).values
        for source, grid in [("s^-0.5", GRID), (lambda s: s**-0.5, GRID), (ttr.modes("s^-0.5", **GRID), {})]:
            vectors = ttr.Stepper(source, shape=(2, 3), dtype=complex, correct_start=True, **grid)
            scalars = ttr.Stepper(source, correct_start=True, **grid)
            assert_allclose([vectors.step(sample)[1, 2] for sample in samples], expected, atol=1e-9)
            assert_allclose([scalars.step(sample) for sample in samples[:, 1, 2].real], expected.real, atol=1e-9)
            assert_allclose(vectors.result().values[-1, 1, 2], expected[-1], atol=1e-9)
            self.assertRaisesRegex(ValueError, "ends after", scalars.step, 1)
        self.assertRaisesRegex(ValueError, "pole", ttr.Stepper, "exp(-s)/(s-60)", **GRID)

    def test_a_saved_or_pickled_stepper_goes_on(self):
        stepper = ttr.Stepper(ttr.modes("s^0.5", **GRID), shape=(2, 2), dtype=complex)
        for n in range(100):
            stepper.step(np.full((2, 2), n + 1j))
        path = self.directory / "state"
        stepper.save(path)
        self.assertEqual(list(self.directory.iterdir()), [path])
        for twin in (ttr.Stepper.restore(path, (2, 2)), pickle.loads(pickle.dumps(stepper))):
            assert_array_equal(twin.history(), stepper.history())
        path.write_bytes(path.read_bytes()[:-1])
        self.assertRaisesRegex(ValueError, "cut short", ttr.Stepper.restore, path)

    def test_an_operator_acts_as_its_eigenvalues_do(self):
        for method in ("ttr4", "radau"):
            times = ttr.sample_times(method=method, **GRID)
            u = ttr.solve_operator(lambda s, x: x / (s**0.5 + np.array([1, 5])), np.outer(times**2, [1, 1j]), end=2,
                                   method=method, threads=2)
            expected = ttr.solve("s^0.5+5", "i*t^2", method=method, **GRID)
            assert_allclose(u.values[:, 1], expected.values, atol=1e-9)
            assert_allclose(u.t, expected.t)


if __name__ == "__main__":
    support.main()
