"""Weights and convolutions of a scalar symbol."""

from collections.abc import Callable
from decimal import Decimal
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from . import _core
from ._commands import run_command
from ._inputs import (Array, Batch, Option, Real, Symbol, array_of, grid_keywords, is_formula, method_keywords, numeric,
                      parts_of, reworded_errors, symbol_parts, takes_u, text_of, words_for)
from ._results import Run, reported, run_of

Data = str | Callable[..., Any] | ArrayLike


def weights(symbol: Symbol, *, steps: int | None = None, end: Real | None = None, dt: Real | None = None,
            method: str | None = None, tolerance: Real | None = None, contour: str | None = None,
            digits: int | None = None, threads: int | None = None, **definition: Option) -> Run:
    """The weights w_0..w_N of K(s), which are matrices for a Runge-Kutta method.

    The arguments are those of `apply`. With ``digits``, the weights of a formula are certified and correctly rounded,
    and each is a Decimal, or a pair of them if they are complex.

    >>> print(ttr.weights("1/s", steps=3, dt=1, method="bdf2").values.round(6))
    [0.666667 0.888889 0.962963 0.987654]
    >>> print(ttr.weights("1/s", steps=3, dt=1, method="bdf2", digits=30).values[3])
    0.987654320987654320987654320988
    """
    text, function = symbol_parts(symbol)
    words = words_for("weights", symbol=text, tolerance=tolerance, contour=contour, digits=digits,
                      threads=1 if function else threads, **grid_keywords(steps, end, dt),
                      **method_keywords(method, definition))
    if digits is not None:
        if function:
            raise ValueError("certified weights need the symbol as a formula. Leave out digits.")
        passed, report = run_command(words)
        values = np.frompyfunc(Decimal, 1, 1)(np.array(report.values, object))
        return reported(Run(values, report.error_estimate or 0.0, report.warnings), passed)
    with reworded_errors():
        parts = _core.weights(words, function)
    return run_of(parts, (parts["stages"],) * 2 if parts["stages"] > 1 else ())


def apply(symbol: Symbol, data: Data | None = None, *, steps: int | None = None, end: Real | None = None,
          dt: Real | None = None, method: str | None = None, accuracy: Real | None = None, impulse: bool = False,
          correct_start: bool = False, time_errors: bool = True, no_time_errors: bool = False,
          tolerance: Real | None = None, contour: str | None = None, threads: int | None = None,
          **definition: Option) -> Run:
    """The convolution K(d/dt) g at the times t_n = n end/steps.

    symbol
        K, as a formula in s, a SymPy expression or a callable. A formula is better: it shows its poles and delays.
    data
        g, as a formula in t, a SymPy expression, a callable, or the N + 1 samples. The index of a pandas series
        gives the times if neither ``end`` nor ``dt`` does.
    steps, end, dt
        Any two of them. Samples give the steps.
    method
        Such as "ttr4", the default, "bdf2" or "radau". Or define one by ``c``, ``delta``, or ``alpha`` and ``beta``.
        ``stages`` goes with "radau" and "lobatto".
    accuracy
        Asks for the continuous answer within this share of its largest value, in place of a method.
    impulse
        In place of data. The result is the kernel, the inverse Laplace transform of K.
    correct_start
        Halves the first sample, for data that do not vanish at t = 0.
    time_errors, no_time_errors
        Two ways to skip the estimate of the error of time stepping.
    tolerance, contour
        Of the discrete sum: 1e-12 and "accurate" by default.
    threads
        One for each core by default, and one with a callable. The result does not depend on it.

    >>> r = ttr.apply(lambda s: s**0.5, lambda t: t**3, end=1, steps=200)
    >>> print(f"{r.values[-1]:.6f} is off by {r.time_errors[-1]:.0e}")
    1.805397 is off by 9e-06
    >>> print(ttr.apply("1/(s^2+1)", impulse=True, end=2, steps=2, accuracy=1e-9).values[1:].round(8))
    [0.84147098 0.90929743]
    """
    return convolve("apply", symbol, data, grid_keywords(steps, end, dt), accuracy=accuracy, impulse=impulse,
                    correct_start=correct_start, no_time_errors=no_time_errors or not time_errors, tolerance=tolerance,
                    contour=contour, threads=threads, **method_keywords(method, definition))


def solve(symbol: Symbol, data: Data | None = None, *, initial: Real | complex | None = None, steps: int | None = None,
          end: Real | None = None, dt: Real | None = None, method: str | None = None, accuracy: Real | None = None,
          impulse: bool = False, correct_start: bool = False, time_errors: bool = True, no_time_errors: bool = False,
          tolerance: Real | None = None, contour: str | None = None, threads: int | None = None,
          **definition: Option) -> Run:
    """The u with K(d/dt) u = g, where u was ``initial`` at all t < 0. The other arguments are those of `apply`.

    The data may be a formula in t and u, or a callable g(t, u), which gets one point at a time.

    >>> u = ttr.solve("s^0.6", lambda t, u: u * (1 - u), initial=0.1, end=20, steps=2, accuracy=1e-8)
    >>> print(u.values.round(6))
    [0.1      0.856207 0.917555]
    """
    return convolve("solve", symbol, data, grid_keywords(steps, end, dt), initial=initial, accuracy=accuracy,
                    impulse=impulse, correct_start=correct_start, no_time_errors=no_time_errors or not time_errors,
                    tolerance=tolerance, contour=contour, threads=threads, **method_keywords(method, definition))


def sample_times(*, steps: int | None = None, end: Real | None = None, dt: Real | None = None,
                 method: str | None = None, **definition: Option) -> Array:
    """Where a method takes its data: at the N + 1 times t_n, or at each stage of each step.

    >>> print(ttr.sample_times(steps=2, end=6, method="radau", stages=2).round(9))
    [1. 3. 4. 6.]
    """
    with reworded_errors():
        return array_of(_core.sample_times(words_for("weights", symbol="s", **grid_keywords(steps, end, dt),
                                                     **method_keywords(method, definition))))


def convolve(command: str, symbol: Symbol, data: Any, grid: dict[str, Any], **keywords: Any) -> Run:
    if (data is None) != bool(keywords["impulse"]):
        raise ValueError("give either data or impulse=True.")
    text, function = symbol_parts(symbol)
    samples = curve = feedback = None
    if is_formula(data):
        keywords["data"] = text_of(data)
    elif callable(data) and takes_u(data):
        if command != "solve":
            raise ValueError("only the data of solve may depend on u. Give a function of t alone.")
        feedback = feedback_of(data, keywords["initial"])
    elif callable(data):
        curve = Batch(data, float, "the data")
    elif data is not None:
        samples = parts_of(samples_of(data))
        if grid["end"] is None and grid["dt"] is None:
            grid["end"] = end_of(data)
    if function or curve or feedback:
        keywords["threads"] = 1
    with reworded_errors():
        parts = _core.convolve(words_for(command, symbol=text, **grid, **keywords), function, samples, curve, feedback)
    if function and not parts["is_trustworthy"]:
        parts["warnings"].append("As a formula, the symbol would be evaluated without overflow or cancellation.")
    if feedback and any("no real value" in warning for warning in parts["warnings"]):
        parts["warnings"].append("For a complex equation, return a complex number from the start.")
    return run_of(parts)


def samples_of(data: Any) -> Array:
    array = numeric(data, "the data")
    if array.ndim != 1 or len(array) < 2:
        raise ValueError(f"the data must be a list of at least two samples, but have the shape {array.shape}. "
                         "For vectors, use apply_operator.")
    if not np.isfinite(array).all():
        raise ValueError(f"sample {np.flatnonzero(~np.isfinite(array))[0]} of the data is infinite or not a number.")
    return array


def end_of(series: Any) -> float | None:
    """From an index of floats. One of integers only counts the rows."""
    times = np.asarray(getattr(series, "index", None))
    if times.dtype.kind != "f":
        return None
    if not np.allclose(times, np.linspace(0, times[-1], len(times)), rtol=0, atol=1e-3 * abs(times[-1]) / len(times)):
        raise ValueError("the index of the series must start at 0 and be evenly spaced. Resample it.")
    return float(times[-1])


def feedback_of(function: Callable[..., Any], initial: Any) -> tuple[Callable[[float, complex], complex], bool]:
    """With whether it is real. A real u is passed as a float, for functions from math."""
    def call(t: float, u: complex) -> Array:
        try:
            with np.errstate(all="ignore"):
                value = numeric(function(t, u if u.imag else u.real), "what the data return")
        except OverflowError:
            return np.array(np.inf)
        if value.ndim:
            raise ValueError(f"the data must return one number, not the shape {value.shape}.")
        return value

    with reworded_errors():
        start = 0j if initial is None else _core.value_of(text_of(initial))
    return lambda t, u: complex(call(t, u)), call(1e-100, start).dtype.kind != "c"
