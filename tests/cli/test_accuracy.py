"""`--accuracy E` gives the continuous answer to E * max|u| at every output time, or exits 1 with the reason."""

import cmath
import json
import math
import subprocess
from typing import Any

from support import PROGRAM, ProgramTest, main, numbers, require_module

require_module("mpmath")
from corpus import (BEYOND_QUADRATURE, BY_NAME, PROBLEMS, REFERENCE_VALUES, Problem, after, apply,  # noqa: E402
                    charge, control_loop, impulse)
from mpmath import asin, cos, erf, exp, floor, gamma, mpf, pi, sin, sqrt  # noqa: E402

# The closed forms hold decimals as doubles, so errors below this share of max|u| say nothing.
ROUNDING = 1e-14


class AccuracyTest(ProgramTest):
    def require_right(self, problem: Problem, steps: int, accuracy: float, result: Any) -> None:
        exact = problem.exact(steps)
        size = max(abs(u) for u in exact if cmath.isfinite(u))
        for key in ("t", "values", "time_errors"):
            self.assertEqual(len(result[key]), steps + 1, key)
        for n, (u, value, estimate) in enumerate(zip(exact, numbers(result["values"]), result["time_errors"])):
            where = f"at t = {result['t'][n]}: {value} for {u}"
            self.assertAlmostEqual(result["t"][n] / problem.end, n / steps, places=14)
            if not cmath.isfinite(u):
                self.assertIsNone(result["values"][n], where)
                continue
            self.assertLessEqual(abs(value - u), accuracy * size, where)
            self.assertLessEqual(abs(value - u), estimate + ROUNDING * size, f"time_errors is too small {where}")

    def reaches(self, problem: Problem, steps: int, accuracy: float = 1e-8) -> None:
        with self.subTest(problem.name, arguments=problem.arguments(steps), accuracy=accuracy):
            self.require_right(problem, steps, accuracy, self.json(*problem.arguments(steps), "--accuracy", accuracy))

    def is_not_fooled(self, problem: Problem, steps: int = 10, accuracy: float = 1e-8) -> None:
        with self.subTest(problem.name, arguments=problem.arguments(steps)):
            run = subprocess.run([str(PROGRAM), *problem.arguments(steps), f"--accuracy={accuracy}", "--format=json"],
                                 stdin=subprocess.DEVNULL, capture_output=True, encoding="utf-8")
            self.assertIn(run.returncode, (0, 1), run.stderr)
            result = json.loads(run.stdout)
            if run.returncode == 0:
                self.require_right(problem, steps, accuracy, result)
            else:
                self.assertTrue(result["warnings"], "exit 1 needs a reason")


class Corpus(AccuracyTest):
    def test_every_problem_has_eight_digits(self) -> None:
        for problem in PROBLEMS + BEYOND_QUADRATURE:
            self.reaches(problem, 40)

    def test_smooth_problems_have_ten_digits(self) -> None:
        for problem in PROBLEMS:
            if problem.smooth:
                self.reaches(problem, 40, 1e-10)

    def test_symbols_that_cancel_have_eight_digits(self) -> None:
        for problem in (
                impulse("beta function", "gamma(s)^2/gamma(2*s)", 10,
                        lambda t: 2 / math.sqrt(1 - 4 * math.exp(-t)) if t > math.log(4) else 0),
                impulse("duplication", "gamma(s/2)*gamma(s/2+1/2)/gamma(s+1)", 10,
                        lambda t: 2 * math.sqrt(math.pi) if t > math.log(2) else 0),
                impulse("expanded triple pole", "1/(s^3-3*s^2+3*s-1)", 10, lambda t: t * t / 2 * math.exp(t)),
                apply("partial fractions", "1/(1/s-1/(s+1))", "t^3", 10, lambda t: 6 * t + 3 * t * t),
                apply("difference of roots", "1/(sqrt(s+1)-sqrt(s))-sqrt(s+1)", "t", 10,
                      lambda t: 2 * math.sqrt(t / math.pi))):
            self.reaches(problem, 40)

    def test_data_may_begin_with_terms_that_cancel_to_zero(self) -> None:
        for data in ("t>1", "1-(t<=1)", "(t<20)-(t<=1)"):
            self.reaches(apply("late switch", "1/(s^2+1)", data, 10, lambda t: 1 - cos(t - 1) if t > 1 else 0), 40)

    def test_an_impulse_in_the_answer_costs_the_rest_no_digits(self) -> None:
        self.reaches(impulse("lead", "s/(s+1)", 1, lambda t: -exp(-t), start=math.inf), 1000, 1e-10)
        self.reaches(impulse("lag", "(s+1)/(3*s+2)", 2, lambda t: exp(-2 * t / 3) / 9, start=math.inf), 4)
        self.reaches(apply("second order", "(s+1)^2", "exp(-3*t)", 1, lambda t: 4 * exp(-3 * t), start=math.inf), 10)

    def test_data_may_be_infinite_just_before_an_output_time(self) -> None:
        self.reaches(apply("arcsine", "1/s", "1/sqrt(1-t^2)", 1, asin), 10)

    def test_an_infinity_of_lower_order_cancels_nothing(self) -> None:
        self.reaches(apply("falling ramp", "s^1.5", "1-t", 1, lambda t: t**-1.5 / gamma(-0.5) - 1 / sqrt(pi * t),
                           start=math.inf), 10, 1e-6)

    def test_a_kink_in_data_that_are_too_singular_to_differentiate(self) -> None:
        self.reaches(apply("first", "s", "t^-0.5+abs(t-1)", 2, lambda t: (1 if t >= 1 else -1) - t**-1.5 / 2,
                           start=math.inf), 4, 1e-4)
        self.reaches(apply("second", "s^2", "sqrt(t)+(t-1)^2*(t>1)", 2, lambda t: 2 * (t >= 1) - t**-1.5 / 4,
                           start=math.inf), 4, 1e-4)

    def test_the_start_is_right_on_any_scale_of_time(self) -> None:
        for rate in (1e45, 1e100, 1e200):
            self.reaches(apply("step", f"{rate}/(s+{rate})", "1", 1, lambda t: int(t > 0)), 2)
            self.reaches(impulse("decay", f"1/(s+{rate})", 1 / rate, lambda t: exp(-rate * t)), 2)

    def test_a_start_as_slow_as_a_logarithm_has_its_limit(self) -> None:
        result = self.json("apply", "--symbol=1/log(1+s)", "--data=1", "--steps=4", "--end=1", "--accuracy=1e-8")
        self.assertEqual(result["values"][0], 0)

    def test_a_factor_that_is_switched_off_may_do_anything(self) -> None:
        for switch in ("(t<1)", "step(1-t)", "(0<t<=1)"):
            bump = apply("bump", "1", f"{switch}*exp(-1/(t*(1-t)))", 2,
                         lambda t: exp(-1 / (t - t**2)) if 0 < t < 1 else 0)
            self.reaches(bump, 16)

    def test_the_output_grid_may_be_fine_or_a_single_step(self) -> None:
        for name in ("Davies-Martin 1", "Davies-Martin 2", "square wave", "heat front", "stiff step",
                     "jump off the grid", "power -0.9", "Abel, first kind", "Caputo relaxation"):
            for steps in (1, 200):
                self.reaches(BY_NAME[name], steps)

    def test_reference_values(self) -> None:
        for problem, steps, expected in REFERENCE_VALUES:
            with self.subTest(problem.name):
                values = numbers(self.json(*problem.arguments(steps), "--accuracy", 1e-8)["values"])
                for n, u in expected.items():
                    self.assertLessEqual(abs(values[n] - u), 1e-8 * max(abs(value) for value in values), n)

    def test_the_result_names_the_method_and_the_inner_steps(self) -> None:
        result = self.json(*BY_NAME["triple pole"].arguments(10), "--accuracy", 1e-8)
        self.assertTrue(result["method"])
        self.assertGreaterEqual(result["inner_steps"], 1)


class AttemptsToFoolIt(AccuracyTest):
    def test_a_fast_mode_that_starts_small(self) -> None:
        w = 10**5
        self.is_not_fooled(apply("resonance", "1/(s+1)+1/(s^2+1e10)", "1+sin(1e5*t)", 1, lambda t: (
            1 - exp(-t) + (sin(w * t) - w * cos(w * t) + w * exp(-t)) / (1 + w**2)
            + (1 - cos(w * t) + (sin(w * t) - w * t * cos(w * t)) / 2) / w**2)))
        self.is_not_fooled(apply("double pole", "1/(s+1)+1e8/(s^2+1e10)^2", "1", 1, lambda t: (
            1 - exp(-t) + 1e8 * (1 - cos(w * t) - w * t * sin(w * t) / 2) / w**4)))

    def test_a_fast_mode_that_starts_flat(self) -> None:
        self.reaches(impulse("branch point", "1/(s+1)+exp(-2*sqrt(s-5000*i))", 1,
                             lambda t: exp(-t) + exp(5000j * t - 1 / t) / sqrt(pi * t**3), start=1), 10, 1e-3)

    def test_a_jump_at_an_output_time_that_no_series_takes_out(self) -> None:
        self.is_not_fooled(apply("Poisson", "1/(s+1)+1e-3*exp(exp(-s)-1)", "1", 1,
                                 lambda t: 1 - exp(-t) + 1e-3 * exp(-1) * (1 + t)), 1, 1e-4)

    def test_an_answer_that_is_infinite_from_the_left(self) -> None:
        self.is_not_fooled(apply("logarithm", "s^-0.5", "abs(t-1)^-0.5", 1, lambda t: math.inf * t, start=0), 1, 0.1)

    def test_a_complex_power_at_the_start(self) -> None:
        self.is_not_fooled(apply("constant", "s^(-0.5+i)", "t^(-0.5+i)", 1, lambda t: gamma(0.5 + 1j)))

    def test_a_needle_at_a_break(self) -> None:
        self.is_not_fooled(apply("beside a power", "1/s", "t^-0.5+1e20*exp(-1e20*t)", 1,
                                 lambda t: 2 * sqrt(t) + (t > 0)))

    def test_a_wave_packet_through_a_delay_that_no_series_takes_out(self) -> None:
        result = self.json("apply", "--symbol=(1+s/1e10)^-1e10+1", "--data=1+exp(-400*(t-0.3)^2)*sin(400*t)",
                           "--end=1.95", "--steps=3", "--accuracy=1e-2")
        self.assertAlmostEqual(result["values"][2], 2 + math.sin(120), delta=0.03)

        # A slow machine runs out of time on a faster packet, and must then say so.
        def data(t: float, gain: float = 1) -> float:
            return 1 + gain * math.exp(-400 * (t - 0.3)**2) * math.sin(3000 * t) if t >= 0 else 0
        damping = math.exp(-3000**2 / 2e10)  # The modulus of the symbol's first term at s = 3000i.
        self.is_not_fooled(apply("fast packet", "(1+s/1e10)^-1e10+1", "1+exp(-400*(t-0.3)^2)*sin(3000*t)", 1.95,
                                 lambda t: data(t) + data(t - 1, damping), start=1), steps=3, accuracy=1e-2)

    def test_infinities_that_nearly_cancel(self) -> None:
        self.is_not_fooled(apply("all but", "sqrt(s)*(1+(1+1e-20)*exp(-s))", "(t<1)", 1,
                                 lambda t: math.inf if t in (0, 1) else 1 / sqrt(pi * t)))
        self.is_not_fooled(apply("second term", "1-exp(-s)", "t^-0.5+1+step(t-1)*abs(t-1)^-0.5", 1,
                                 lambda t: t**-0.5 + (t < 1), start=math.inf))

    def test_two_powers_that_fade_slowly(self) -> None:
        for power in ("0.02", "0.03", "0.04"):
            self.is_not_fooled(apply("two powers", "1/s", f"t^-0.99+t^({power}-1)", 1,
                                     lambda t: 100 * t**mpf("0.01") + t**mpf(power) / mpf(power)))

    def test_a_pulse_at_what_looks_like_a_double_zero(self) -> None:
        for width in ("1e-9", "1e-20"):
            self.is_not_fooled(apply("pulse", "1/s", f"1+(t^2-2*t+1<{width}^2)/{width}", 1.7,
                                     lambda t: t + 2 * (t > 1)))

    def test_a_fast_mode_beside_a_loop_with_dead_time(self) -> None:
        for rate in (100, 10**6):
            self.is_not_fooled(apply("loop", f"exp(-s)/(s+exp(-s))+1e-6*{rate}^2/(s^2+{rate}^2)", "1", 14,
                                     lambda t: control_loop(t) + 1e-6 * (1 - cos(rate * t))))

    def test_a_needle_between_all_samples(self) -> None:
        for width in ("1e-2", "1e-4", "1e-6", "1e-9", "1e-13"):
            self.is_not_fooled(apply("needle", "1/s", f"1+exp(-((t-0.43717)/{width})^2)/{width}", 1,
                                     lambda t: t + sqrt(pi) / 2 * (1 + erf((t - 0.43717) / mpf(width)))))

    def test_a_pulse_between_all_samples_or_shorter_than_doubles_resolve(self) -> None:
        for width in ("1e-5", "1e-12", "1e-20"):
            self.is_not_fooled(apply("in the data", "1/s", f"1+(step(t-0.437)-step(t-0.437-{width}))/{width}", 1,
                                     lambda t: t + (t > 0.437)))
            self.is_not_fooled(apply("at the start", "1/s", f"1+(t<{width})/{width}", 1, lambda t: t + (t > 0)))

    def test_data_in_step_with_every_grid(self) -> None:
        for periods in (10 * 2**6, 10 * 2**20, 10 * 2**12 * 3**4 * 5**2 * 7):
            self.is_not_fooled(apply("in step", "1/s", f"cos(2*pi*{periods}*t)+t", 1, lambda t: t * t / 2))

    def test_endless_echoes(self) -> None:
        self.is_not_fooled(impulse("square wave", "1/(s*(1+exp(-s)))", 1003.7, lambda t: 1 - floor(t) % 2))
        self.is_not_fooled(apply("fine staircase", "1/(1-exp(-s/4096))", "1", 1, lambda t: 1 + floor(4096 * t)))
        self.is_not_fooled(impulse("fine square wave", "tanh(s/65536)/s", 1, lambda t: (-1)**int(32768 * t)))

    def test_a_small_fast_part_beside_a_large_slow_one(self) -> None:
        for rate in (10**3, 10**5, 10**8):
            self.is_not_fooled(impulse("in the symbol", f"1/(s+1)+1e-6*{rate}/(s^2+{rate}^2)", 1,
                                       lambda t: exp(-t) + 1e-6 * sin(rate * t)))
            self.is_not_fooled(apply("in the data", "1/s", f"1+1e-6*{rate}*sin({rate}*t)", 1,
                                     lambda t: t + 1e-6 * (1 - cos(rate * t))))

    def test_a_pole_far_right_with_a_tiny_residue(self) -> None:
        for pole, residue in ((40, "1e-18"), (100, "1e-40"), (600, "1e-260")):
            self.is_not_fooled(impulse("real", f"1/(s+1)+{residue}/(s-{pole})", 1,
                                       lambda t: exp(-t) + mpf(residue) * exp(pole * t)))
            self.is_not_fooled(impulse("a pair", f"1/(s+1)+{residue}*500/((s-{pole})^2+500^2)", 1,
                                       lambda t: exp(-t) + mpf(residue) * exp(pole * t) * sin(500 * t)))

    def test_a_front_on_an_output_time_or_one_ulp_beside_it(self) -> None:
        for front in map(repr, (math.nextafter(1, 0), 1, math.nextafter(1, 2))):
            decay = after(front, lambda t: 1 - charge(t))
            self.is_not_fooled(impulse("in the symbol", f"exp(-{front}*s)/(s+1)", 2, decay))
            self.is_not_fooled(apply("in the data", "s/(s+1)", f"step(t-{front})", 2, decay))


class Refusals(ProgramTest):
    GRID = ("--steps", 100, "--end", 3)

    def test_a_symbol_that_is_not_causal_exits_1(self) -> None:
        for command, symbol in (("apply", "exp(s)"), ("apply", "exp(0.01*s)/(s+1)"), ("apply", "cosh(s)"),
                                ("apply", "exp(s^2)"), ("apply", "exp(sqrt(s))"), ("solve", "exp(-s)")):
            with self.subTest(command=command, symbol=symbol):
                result = self.json(command, "--symbol", symbol, "--data", "t^4", *self.GRID, "--accuracy", 1e-8, code=1)
                self.assertIn("causal", " ".join(result["warnings"]))

    def test_data_at_the_end_of_the_doubles_need_another_unit(self) -> None:
        for data in ("1e308", "1e-305*t"):
            result = self.json("apply", "--symbol=1/(s+1)", "--data", data, *self.GRID, "--accuracy=1e-8", code=1)
            self.assertIn("Change the unit", result["warnings"][0])

    def test_a_symbol_that_cancels_to_zero_cannot_be_solved_for(self) -> None:
        for symbol in ("s-s", "0*s", "sqrt(s)^2-s"):
            self.refuses("solve", "--symbol", symbol, "--data=1", *self.GRID, "--accuracy=1e-8", saying="is zero")

    def test_accuracy_needs_a_formula_and_the_choice_of_method(self) -> None:
        (self.directory / "g.txt").write_text("0\n1\n2\n3\n")
        self.refuses("apply", "--symbol", "1/s", "--data-file", "g.txt", "--end", 3, "--accuracy", 1e-8,
                     saying="--accuracy")
        self.refuses("apply", "--symbol", "1/s", "--data", "t", *self.GRID, "--method", "bdf2", "--accuracy", 1e-8,
                     saying="--accuracy")

    def test_accuracy_must_be_in_range(self) -> None:
        for accuracy in ("0", "-1e-8", "1e-30", "2", "nan", "inf"):
            with self.subTest(accuracy):
                self.refuses("apply", "--symbol", "1/s", "--data", "t", *self.GRID, f"--accuracy={accuracy}",
                             saying="accuracy")

    def test_initial_needs_solve_and_a_finite_symbol_at_0(self) -> None:
        for command, symbol in (("apply", "s+1"), ("solve", "1+1/s"), ("solve", "s^-0.5"), ("solve", "log(s)")):
            with self.subTest(command=command, symbol=symbol):
                self.refuses(command, "--symbol", symbol, "--data", "t", *self.GRID, "--initial", 1, saying="initial")


if __name__ == "__main__":
    main()
