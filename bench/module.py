"""The Python module beside the textbook algorithm in NumPy, in one process."""
import sys
import timeit
from collections.abc import Callable
from pathlib import Path

import ttr
from measure import Table

sys.path.append(str(Path(__file__).parent / "peers"))
from apply_numpy import textbook  # noqa: E402

STEPS = 2**20 - 1


def ours(steps: int, time_errors: bool = False, contour: str = "accurate") -> ttr.Run:
    return ttr.apply("s^0.3", "exp(-(t-5)^2)", steps=steps, end=10, time_errors=time_errors, contour=contour)


def least_seconds(rounds: int, *works: Callable[[], object]) -> list[float]:
    """They take turns, so that each meets the same load."""
    return [min(times) for times in zip(*([timeit.timeit(work, number=1) for work in works] for _ in range(rounds)))]


def main() -> int:
    if abs(ours(STEPS).values - textbook(STEPS, 10)[1]).max() > 1e-6:
        sys.exit("NumPy and ttr computed different numbers, so their times cannot be compared")
    table = Table()
    accurate, coarse, theirs = least_seconds(15, lambda: ours(STEPS), lambda: ours(STEPS, contour="textbook"),
                                             lambda: textbook(STEPS, 10))
    table.faster("apply at 1e-12, beside NumPy", accurate, theirs, 3)
    table.faster("apply, textbook, beside NumPy", coarse, theirs, 3)
    plain, estimated = least_seconds(200, lambda: ours(100), lambda: ours(100, True))
    table.at_most("N = 100", f"{1e3 * plain:.2f} ms; {1e3 * estimated:.1f} with time errors", 1e3 * plain, 1)
    return table.exit_code()


if __name__ == "__main__":
    sys.exit(main())
