"""`ttr solve` with u in the data."""

import math
import random

import support

support.require_module("mpmath")
from equations import EQUATIONS, Equation  # noqa: E402


class Nonlinear(support.ProgramTest):
    def errors(self, equation, report):
        """With the size of the solution."""
        exact = [equation.solution(t) for t in report["t"]]
        errors = [abs(value - u) for value, u in zip(support.numbers(report["values"]), exact, strict=True)]
        return errors, max(map(abs, exact))

    def test_the_accuracy_is_reached(self):
        for name, equation in EQUATIONS.items():
            for accuracy in (1e-6, 1e-8):
                with self.subTest(name, accuracy=accuracy):
                    report = self.json(*equation.call(10), "--accuracy", accuracy)
                    errors, size = self.errors(equation, report)
                    self.assertEqual(len(errors), 11)
                    self.assertLessEqual(max(errors), accuracy * size)
                    self.assertLessEqual(max(errors), 2 * max(report["time_errors"]))

    def test_time_errors_are_the_errors_of_each_method(self):
        for name, equation in EQUATIONS.items():
            for method in ("ttr4", "bdf2", "radau2"):
                with self.subTest(name, method=method):
                    report = self.json(*equation.call(200), "--method", method)
                    report = {key: report[key][20::20] for key in ("t", "values", "time_errors")}
                    errors, size = self.errors(equation, report)
                    self.assertGreaterEqual(max(report["time_errors"]) + 1e-14 * size, max(errors) / 2)
                    self.assertLessEqual(max(report["time_errors"]), 20 * max(errors) + 1e-11 * size)

    def test_random_manufactured_solutions(self):
        generator = random.Random(7)
        for _ in range(30):
            a, p, start = (round(generator.uniform(*bounds), 2) for bounds in [(0.1, 1.7), (0, 2), (-1, 1)])
            u = f"({start} + t^({a}+{p}))"
            force = generator.choice(["v^3", "sinh(v)", "atan(v)", "v*abs(v)", "erf(v)+v", "exp(v)*(2+sin(9*t))"])
            stiffness = 10**generator.randint(0, 6 if a < 1 else 1)
            right_side = (f"gamma(1+{a}+{p})/gamma(1+{p})*t^{p}"
                          f" - {stiffness}*({force.replace('v', 'u')} - ({force.replace('v', u)}))")
            equation = Equation(f"s^{a}", right_side, start, 1.5, lambda t: start + t**(a + p))
            with self.subTest(equation):
                errors, size = self.errors(equation, self.json(*equation.call(7), "--accuracy", 1e-8))
                self.assertLessEqual(max(errors), 1e-8 * size)

    def test_a_linear_right_side_gives_the_linear_run(self):
        # With 700 steps the history passes through transforms.
        for options in (["--method", "ttr4"], ["--correct-start"], ["--method", "radau"], ["--method", "lobatto4"]):
            for data in ("cos(3*t)", "exp(2*i*t)"):
                with self.subTest(data, options=options):
                    common = ["--initial", 1, "--steps", 700, "--end", 2, "--no-time-errors", *options]
                    linear = self.json("solve", "--symbol", "s^0.6+3", "--data", data, *common)
                    moved = self.json("solve", "--symbol", "s^0.6+1", "--data", f"{data} - 2*u", *common)
                    pairs = zip(support.numbers(linear["values"]), support.numbers(moved["values"]), strict=True)
                    self.assertLess(max(abs(a - b) for a, b in pairs),
                                    linear["error_estimate"] + moved["error_estimate"])
                    self.assertLess(moved["error_estimate"], 1e-11)

    def test_a_stiff_step_stays_on_its_branch(self):
        for method in ("ttr4", "radau"):
            for start, end in ((0.01, 1), (-0.5, -1)):
                report = self.json("solve", "--symbol", "s^0.3", "--data", "1e6*(u-u^3)", "--initial", start,
                                   "--steps", 50, "--end", 1, "--method", method)
                self.assertAlmostEqual(report["values"][-1], end, delta=1e-5)

    def test_a_blow_up_exits_1_with_its_time_and_the_values_before_it(self):
        # The steps for u^3 have real solutions after the blow-up too.
        cases = [("u^2", 1, 1, lambda t: 1 / (1 - t)), ("u^3", 1, 0.5, lambda t: (1 - 2 * t)**-0.5),
                 ("exp(u)", 0, 1, lambda t: -math.log(1 - t)), ("1+u^2", 0, math.pi / 2, math.tan)]
        for right_side, start, time, solution in cases:
            equation = Equation("s", right_side, start, 2, solution)
            for options in (["--accuracy", 1e-8], [], ["--method", "radau", "--no-time-errors"]):
                with self.subTest(right_side, options=options):
                    report = self.json(*equation.call(200), *options, code=1)
                    self.assertAlmostEqual(report["stopped_at"], time, delta=1e-5)
                    self.assertRegex(report["warnings"][0], f"blows up at t = {time:.3g}")
                    self.assertTrue(time - 0.06 < report["t"][-1] < time)
                    errors, size = self.errors(equation, report)
                    self.assertLess(max(errors), (1e-8 if "--accuracy" in options else 0.5) * size)

    def test_the_values_before_a_stop_reach_every_output(self):
        call = ["solve", "--symbol", "s^0.5", "--data", "u^2", "--initial", 1, "--steps", 100, "--end", 1]
        self.ttr(*call, "--output", "u.csv", "--plot", "u.svg", code=1)
        rows = (self.directory / "u.csv").read_text().splitlines()[1:]
        self.assertEqual(len(rows), len(self.json(*call, code=1)["values"]))
        self.assertIn("<path", (self.directory / "u.svg").read_text())
        self.assertIn("the values end before t = 0.176", self.ttr(*call, code=1).stdout)

    def test_other_ends_name_their_cause(self):
        for symbol, right_side, options, cause in [
                ("s", "-1/u", ["--accuracy", 1e-6], "no step has a solution past t = 0.5"),
                ("s", "sqrt(0.75-t)-u", ["--accuracy", 1e-6], "no real value past t = 0.75"),
                ("s", "-4*u^0.5", ["--accuracy", 1e-6], "no real value past t = 0.5"),
                ("s", "100*u", [], "take more steps"),
                ("s^0.8", "1-2*(u>1.2)", ["--accuracy", 1e-4], "slides along a jump"),
                ("s", "50*(u-cos(t))-sin(t)", ["--accuracy", 1e-6], "amplifies its rounding errors"),
                ("exp(-s)", "u^2", [], "not causal")]:
            with self.subTest(right_side):
                result = self.ttr("solve", "--symbol", symbol, "--data", right_side, "--initial", 1, "--steps", 10,
                                  "--end", 1, *options, code=1)
                self.assertIn(cause, result.stderr)

    def test_a_needle_between_the_steps_is_found(self):
        for right_side, last in [("1e3*exp(-1e8*(t-0.337)^2) - u^2", 1 / (10 / math.sqrt(math.pi) + 0.663)),
                                 ("100*exp(-u-1e8*(t-0.53)^2)", math.log1p(math.sqrt(math.pi) / 100)),
                                 ("(t>0.53+0*u)*(t<0.535+0*u)", 0.005)]:
            with self.subTest(right_side):
                report = self.json("solve", "--symbol", "s", "--data", right_side, "--steps", 4, "--end", 1,
                                   "--accuracy", 1e-6)
                self.assertAlmostEqual(report["values"][-1], last, delta=1e-5)

    def test_a_solution_that_grows_again_from_rounding_errors_is_not_trusted(self):
        for rate, end, accuracy in [(100, 300, 1e-2), (100, 300, 1e-3), (35, 40, 1e-2), (100, 105, 1e-6)]:
            with self.subTest(rate=rate, end=end, accuracy=accuracy):
                report = self.json("solve", "--symbol", "s", "--data", f"u*(1-u) - {rate}*u*(t<1)", "--initial", 0.5,
                                   "--steps", 10, "--end", end, "--accuracy", accuracy, code=1)
                self.assertIn("amplifies its rounding errors", report["warnings"][0])

    def test_decay_goes_on_where_the_right_side_cancels(self):
        report = self.json("solve", "--symbol", "s", "--data", "1-exp(u)", "--initial", 1, "--steps", 400, "--end", 40)
        self.assertLess(abs(report["values"][-1]), 1e-12)

    def test_u_belongs_to_solve(self):
        common = ("--steps", 10, "--end", 1)
        self.refuses("apply", "--symbol", "s", "--data", "t-u", *common, saying="only the data of solve")
        self.refuses("solve", "--symbol", "s", "--data", "u(t-1)", *common, saying="for the unit step")
        self.refuses("solve", "--symbol", "s*u", "--data", "t", *common, saying="unknown name 'u'")


if __name__ == "__main__":
    support.main()
