"""Convolution quadrature where K(s) is an operator on vectors."""

from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from . import _core
from ._inputs import (Array, Option, Real, array_of, grid_keywords, method_keywords, numeric, pairs_of, parts_of,
                      reworded_errors, words_for)
from ._results import Run, run_of
from ._runs import sample_times


def apply_operator(operator: Callable[[complex, Array], ArrayLike], data: ArrayLike | Callable[[float], ArrayLike], *,
                   steps: int | None = None, end: Real | None = None, dt: Real | None = None, method: str | None = None,
                   tolerance: float = 1e-10, call_precision: float = 1e-14, max_calls: int | None = None,
                   has_real_kernel: bool = True, correct_start: bool = False, threads: int | None = 1,
                   **definition: Option) -> Run:
    """K(d/dt) g, where ``operator(s, x)`` returns K(s) x for a complex s and a complex array x.

    data
        An array with a row for each of the `sample_times`, or a callable that gives the row for one time.
    tolerance
        Relative to the largest entry of the data times the largest gain of the operator.
    call_precision
        The relative error of one call, such as the tolerance of an iterative solver.
    max_calls
        A cap, from (N + 1)/2. If it binds, the accuracy that it buys replaces the tolerance.
    has_real_kernel
        Whether K(conj s) = conj K(s). For real data that halves the calls.
    threads
        How many calls may run at once. That helps if the operator releases the GIL.

    The other arguments are those of `apply`. The values have a row for each t_n. There are no ``time_errors``:
    compare with a run of twice the steps.

    >>> r = ttr.apply_operator(lambda s, x: [x[0] * s, x[1] / s], lambda t: [t**2, t], end=1, steps=1000)
    >>> print(r.values[-1].round(5))
    [2.  0.5]
    """
    keywords = method_keywords(method, definition)
    if callable(data):
        data = [data(t) for t in sample_times(**grid_keywords(steps, end, dt), **keywords).tolist()]  # type: ignore
    rows = numeric(data, "the data")
    if rows.ndim == 0 or rows.size == 0:
        raise ValueError("the data need a row of at least one entry for each time.")
    if steps is None and None in (end, dt):
        first, second = (len(sample_times(steps=count, end=1, **keywords)) for count in (1, 2))
        steps = 1 + (len(rows) - first) // (second - first)
    grid = grid_keywords(steps, end, dt)
    wishes = {"tolerance": float(tolerance), "call_precision": float(call_precision), "max_calls": max_calls,
              "has_real_kernel": bool(has_real_kernel), "correct_start": bool(correct_start)}
    if not all(count is None or (isinstance(count, int | np.integer) and count > 0) for count in (threads, max_calls)):
        raise ValueError("threads and max_calls must be whole numbers from 1.")
    with reworded_errors():
        problems = _core.FrequencyProblems(words_for("weights", symbol="s", **grid, **keywords), *parts_of(rows),
                                           rows[0].size, wishes)

    def answer(k: int) -> Array:
        x = array_of(problems.data(k), complex).reshape(rows.shape[1:])
        return numeric(operator(problems.frequency(k), x), "what the operator returns").copy()

    answers = all_answers(answer, len(problems), threads or 1)
    parts = problems.assemble([pairs_of(each) for each in answers])
    return run_of({**parts, "t": sample_times(**grid)}, answers[0].shape)


def solve_operator(inverse: Callable[[complex, Array], ArrayLike], data: ArrayLike | Callable[[float], ArrayLike],
                   **keywords: Any) -> Run:
    """The u with K(d/dt) u = g, where ``inverse(s, x)`` solves K(s) y = x. The keywords are those of `apply_operator`.

    >>> A = np.array([[2, -1], [-1, 2]])
    >>> u = ttr.solve_operator(lambda s, x: np.linalg.solve(s * np.eye(2) + A, x),
    ...                        lambda t: [3 * t**2 + 2 * t**3, -t**3], end=1, steps=200)
    >>> print(abs(u.values[-1]).round(4))
    [1. 0.]
    """
    return apply_operator(inverse, data, **keywords)


def all_answers(answer: Callable[[int], Array], count: int, threads: int) -> list[Array]:
    if threads == 1:
        return [answer(k) for k in range(count)]
    pool = ThreadPoolExecutor(threads)
    try:
        return list(pool.map(answer, range(count)))
    finally:
        pool.shutdown(cancel_futures=True)
