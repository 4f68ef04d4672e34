"""The transforms of the tests' corpus, by `ttr apply --impulse --accuracy` and by mpmath's `invertlaplace`."""
import argparse
import cmath
import json
import math
import os
import subprocess
import sys
import time
from dataclasses import dataclass
from pathlib import Path
from typing import Sequence

from measure import SKIPPED, Table, python_with

try:
    import mpmath as mp
except ImportError:
    python = python_with("mpmath")
    if python is None:
        print("skipped: mpmath is not installed")
        sys.exit(SKIPPED)
    os.execv(python, [python, "-B", *sys.argv])

sys.path.append(str(Path(__file__).resolve().parents[1] / "tests" / "cli"))
from corpus import TRANSFORMS, Problem  # noqa: E402
from support import numbers  # noqa: E402

STEPS = 200
DIGITS = 8
SPEEDUP = 20
ROUNDS = 3
PEERS = ("talbot", "dehoog")


@dataclass
class Outcome:
    digits: float
    seconds: float
    is_trusted: bool = True

    @property
    def is_right(self) -> bool:
        return self.is_trusted and self.digits >= DIGITS

    def __str__(self) -> str:
        return f"{math.floor(10 * self.digits) / 10}{'' if self.is_trusted else ' (exit 1)'} | {self.seconds:.3f}"


def right_digits(values: dict[int, complex], exact: Sequence[complex]) -> float:
    """Of max|u|, at the worst of the given times at which u is finite."""
    size = max(abs(u) for u in exact if cmath.isfinite(u))
    errors = [abs(value - exact[n]) / size for n, value in values.items() if cmath.isfinite(exact[n])]
    return -math.log10(max(*errors, 1e-16)) if all(error < 1 for error in errors) else 0


def ours(ttr: Path, problem: Problem, exact: Sequence[complex]) -> Outcome:
    """Whole processes. Exit 1 is a loss to report, so `measure.run`, which stops at it, does not serve."""
    command = [str(ttr), *problem.arguments(STEPS), f"--accuracy=1e-{DIGITS}", "--threads=1", "--format=json"]
    seconds = math.inf
    for _ in range(ROUNDS):
        start = time.perf_counter()
        run = subprocess.run(command, capture_output=True, encoding="utf-8")
        seconds = min(seconds, time.perf_counter() - start)
        if run.returncode not in (0, 1):
            sys.exit(f"{problem.name}: ttr ended with code {run.returncode}\n{run.stderr}")
        if seconds > 1:
            break
    values = numbers(json.loads(run.stdout)["values"])
    return Outcome(right_digits(dict(enumerate(values)), exact), seconds, run.returncode == 0)


def peer(method: str, problem: Problem, exact: Sequence[complex], every: int) -> Outcome:
    """At mpmath's default precision, and without t = 0, which its methods do not take."""
    transform, times = problem.transfer_function(), problem.times(STEPS)
    values = {}
    start = time.perf_counter()
    for n in range(STEPS, 0, -every):
        with mp.workdps(15):
            try:
                values[n] = complex(mp.invertlaplace(transform, times[n], method=method))
            except (ArithmeticError, mp.libmp.NoConvergence):
                values[n] = complex(math.nan)
    return Outcome(right_digits(values, exact), (time.perf_counter() - start) * STEPS / len(values))


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("ttr", type=Path)
    parser.add_argument("--every", type=int, default=3, choices=range(1, STEPS), metavar="K",
                        help="run mpmath at every K-th time only, and scale its seconds (default 3)")
    parser.add_argument("--only", default="", metavar="TEXT", help="take the problems with this text in their name")
    options = parser.parse_args()
    problems = [problem for problem in TRANSFORMS if options.only in problem.name]
    if not problems:
        parser.error(f"no problem has {options.only!r} in its name")

    print(f"Right digits of max|u| at the worst output time of {STEPS} steps, and seconds on one thread.")
    if options.every > 1:
        print(f"mpmath ran at one time in {options.every}: its seconds are scaled, and its digits are of those times.")
    print("\n| problem | transform | ttr | s | Talbot | s | de Hoog | s | times as fast |\n|---|---|" + "--:|" * 7)
    contests: list[tuple[Outcome, float]] = []
    wrong = 0
    for problem in problems:
        exact = problem.exact(STEPS)
        own = ours(options.ttr.resolve(), problem, exact)
        peers = [peer(method, problem, exact, options.every) for method in PEERS]
        wrong += own.is_trusted and not own.is_right
        ratio = ""
        if right := [outcome.seconds for outcome in peers if outcome.is_right]:
            contests.append((own, min(right)))
            ratio = f"{min(right) / own.seconds:.1f}" if own.is_right else "lost"
        symbol = problem.symbol if problem.command == "apply" else f"1/({problem.symbol})"
        print(f"| {problem.name} | `{symbol}` | {own} | {peers[0]} | {peers[1]} | {ratio} |", flush=True)

    print()
    table = Table()
    table.at_most("wrong with exit 0", f"{wrong} of {len(problems)}", wrong, 0)
    if contests:
        lost = sum(not own.is_right for own, _ in contests)
        slow = sum(theirs < SPEEDUP * own.seconds for own, theirs in contests)
        table.at_most("not right where mpmath is", f"{lost} of {len(contests)}", lost, 0)
        table.at_most(f"less than {SPEEDUP} times as fast", f"{slow} of {len(contests)}", slow, 0)
        table.faster("all on which mpmath is right", sum(own.seconds for own, _ in contests),
                     sum(theirs for _, theirs in contests), SPEEDUP)
    return table.exit_code()


if __name__ == "__main__":
    sys.exit(main())
