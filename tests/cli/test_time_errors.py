"""`time_errors` says how far a run is from the continuous answer, whatever the method."""

import math
from dataclasses import replace
from functools import cache

from support import ProgramTest, main, numbers, require_module

require_module("mpmath")
from corpus import BY_NAME, Problem, apply  # noqa: E402

MULTISTEP = [("--method", name) for name in ("ttr4", "bdf2", "bdf1", "tr", "ttr16")]
RUNGE_KUTTA = [("--method", name, "--stages", stages) for name, stages in
               (("radau", "2"), ("radau", "3"), ("lobatto", "3"))]
CASES = ["half derivative of a cubic", "triple pole", "jump at an irrational time", "jump off the grid",
         "kink off the grid", "root", "delay between output times", "Abel, first kind", "Volterra, first kind",
         "driven at resonance", "undamped step"]
# Below this share of max|u|, the error of the discrete sum hides that of time stepping.
NOISE = 1e-11

exact = cache(Problem.exact)


class TimeErrors(ProgramTest):
    def require_fair(self, problem: Problem, steps: int, *arguments: object) -> None:
        """Past the first tenth, the largest estimate is between half and twenty times the largest error."""
        with self.subTest(problem.name, arguments=arguments):
            result = self.json(*arguments)
            self.assertEqual(len(result["time_errors"]), steps + 1)
            late = slice(steps // 10 + 1, None)
            truth = exact(problem, steps)[late]
            error = max(abs(value - u) for value, u in zip(numbers(result["values"])[late], truth, strict=True))
            estimate = max(result["time_errors"][late])
            noise = NOISE * max(abs(u) for u in truth)
            self.assertGreaterEqual(estimate, error / 2 - noise)
            self.assertLessEqual(estimate, 20 * max(error, noise))

    def is_fair(self, name: str, steps: int, *method: str) -> None:
        self.require_fair(BY_NAME[name], steps, *BY_NAME[name].arguments(steps), *method)

    def warnings(self, *arguments: object, code: int = 0) -> str:
        return " ".join(self.json(*arguments, code=code)["warnings"])

    def test_every_method_knows_its_error(self) -> None:
        for name in CASES:
            for method in MULTISTEP + RUNGE_KUTTA:
                for steps in (200, 1000):
                    self.is_fair(name, steps, *method)

    def test_what_the_run_damps_or_smears_away_still_counts(self) -> None:
        for problem, steps, method in (
                (apply("fast mode", "1e6/(s^2+1e6)", "1", 10, lambda t: 1 - math.cos(1000 * t)), 300, "radau"),
                (apply("beside a slow one", "s/(s+1)+1e4*s/(s^2+1e8)", "1", 1,
                       lambda t: math.exp(-t) + math.sin(1e4 * t)), 50, "ttr4"),
                (apply("double pole", "1+s/(s-1e4*i)^2", "1", 1, lambda t: 1 + t * math.e**(1e4j * t)), 50, "ttr4"),
                (replace(BY_NAME["delay equation"], end=20), 200, "ttr4"),
                (apply("late needle", "exp(-s)", "exp(-1e6*(t-0.3037)^2)", 2,
                       lambda t: math.exp(-1e6 * (t - 1.3037)**2)), 5000, "ttr4")):
            self.require_fair(problem, steps, *problem.arguments(steps), "--method", method)

    def test_data_that_are_switched_on_late_get_the_full_estimate(self) -> None:
        problem = apply("late switch", "1/(s^2+1)", "t>1", 10, lambda t: 1 - math.cos(t - 1) if t > 1 else 0)
        self.require_fair(problem, 1000, *problem.arguments(1000))
        self.assertNotIn("twice as long", self.warnings(*problem.arguments(1000)))

    def test_a_long_run_knows_its_error(self) -> None:
        self.is_fair("Volterra, first kind", 20000, "--method", "tr")
        self.is_fair("undamped step", 20000, "--method", "ttr4")

    def test_skipping_the_estimate_leaves_the_values_alone(self) -> None:
        for method in (MULTISTEP[0], RUNGE_KUTTA[0]):
            arguments = [*BY_NAME["root"].arguments(200), *method]
            plain = self.json(*arguments, "--no-time-errors")
            self.assertNotIn("time_errors", plain)
            self.assertEqual(plain["values"], self.json(*arguments)["values"])

    def test_sampled_data_get_an_estimate(self) -> None:
        problem, steps = BY_NAME["driven at resonance"], 1000
        (self.directory / "g.txt").write_text("".join(f"{math.sin(t)!r}\n" for t in problem.times(steps)))
        self.require_fair(problem, steps, "apply", "--symbol", problem.symbol, "--data-file", "g.txt",
                          "--end", problem.end)

    def test_a_wrong_start_shows_in_the_estimate(self) -> None:
        for name in ("Volterra, first kind", "stiff step"):
            with self.subTest(name):
                result = self.json(*BY_NAME[name].arguments(1000))
                error = abs(result["values"][1] - exact(BY_NAME[name], 1000)[1])
                self.assertGreater(error, 0.01)
                self.assertGreaterEqual(result["time_errors"][1], error / 2)

    def test_few_right_digits_give_a_warning_and_many_do_not(self) -> None:
        self.assertIn("right digits", self.warnings(*BY_NAME["Volterra, first kind"].arguments(1000), "--method", "tr"))
        self.assertIn("right digits", self.warnings(*BY_NAME["undamped step"].arguments(500)))
        self.assertNotIn("right digits", self.warnings(*BY_NAME["half derivative of a cubic"].arguments(1000)))

    def test_a_later_jump_gives_a_warning(self) -> None:
        self.assertIn("jump", self.warnings("solve", "--symbol", "s^2+s^1.5+1", "--data", "8*step(1-t)", "--dt", 0.05,
                                            "--end", 30, "--correct-start"))

    def test_correct_start_says_that_it_halves(self) -> None:
        self.assertIn("halves", self.warnings(*BY_NAME["feedthrough"].arguments(100), "--correct-start"))

    def test_a_symbol_that_is_not_causal_exits_1(self) -> None:
        self.assertIn("causal", self.warnings("apply", "--symbol", "exp(s)", "--data", "t^4", "--steps", 100,
                                              "--end", 3, code=1))

    def test_a_comparison_is_1_or_0(self) -> None:
        values = self.json("apply", "--symbol", "1", "--data", "8*(t<=1)", "--steps", 4, "--end", 2)["values"]
        self.assertEqual([round(value, 10) for value in values], [8, 8, 8, 0, 0])

    def test_delta_points_to_impulse(self) -> None:
        for data in ("delta(t)", "dirac(t)"):
            self.refuses("apply", "--symbol", "1/s", "--data", data, "--steps", 10, "--end", 1, saying="--impulse")


if __name__ == "__main__":
    main()
