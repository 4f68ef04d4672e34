"""What the functions return, raise and warn of."""

import dataclasses
import reprlib
import sys
import warnings
from collections.abc import KeysView, Mapping
from typing import Any, TypeVar

import numpy as np

from ._inputs import Array, array_of, in_keywords


class TtrWarning(UserWarning):
    """The values are what they claim to be, but perhaps not what was meant."""


class UntrustedResult(RuntimeError):
    """A run for which the program would exit 1. ``result`` has the values, if there are any.

    >>> try:
    ...     ttr.solve("s", "u^2", initial=1, end=2, steps=8, accuracy=1e-6)
    ... except ttr.UntrustedResult as blow_up:
    ...     print(round(blow_up.result.stopped_at, 4), blow_up.result.t)
    1.0 [0.   0.25 0.5  0.75]
    """

    def __init__(self, message: str, result: Any) -> None:
        super().__init__(message, result)
        self.result = result

    def __str__(self) -> str:
        return str(self.args[0])


@dataclasses.dataclass(eq=False, repr=False)
class Run:
    """The result of a convolution, or weights.

    ``time_errors`` estimates each value's distance from the continuous answer, and ``error_estimate`` that from the
    exact discrete sum. ``method`` and ``inner_steps`` say what was picked for an accuracy. ``stopped_at`` is the time
    of a blow-up. What a run does not have is None.
    """

    values: Array
    error_estimate: float
    warnings: list[str]
    t: Array | None = None
    time_errors: Array | None = None
    method: str | None = None
    inner_steps: int | None = None
    stopped_at: float | None = None

    def __array__(self, dtype: Any = None, copy: bool | None = None) -> Array:
        return np.array(self.values, dtype) if copy else np.asarray(self.values, dtype)

    def __repr__(self) -> str:
        values = np.array2string(self.values, threshold=6, edgeitems=2, separator=", ", prefix="Run(values=")
        parts = [f"values={values}", f"error_estimate={self.error_estimate:.1e}"]
        if self.t is not None:
            parts.insert(1, f"t=0..{self.t[-1]:g}")
        if self.time_errors is not None and len(self.time_errors) > 1:
            parts.append(f"time_errors<={self.time_errors[1:].max():.1e}")
        return f"Run({', '.join(parts)}{f', {len(self.warnings)} warning(s)' if self.warnings else ''})"


@dataclasses.dataclass(eq=False, repr=False)
class Modes:
    """Weight n is ``head[n]``, and after the head ``(amplitudes * exp(n * rates)).sum().real``.

    ``error_estimate`` is the sum of the sizes of the errors of all weights.
    """

    head: Array
    rates: Array
    amplitudes: Array
    error_estimate: float
    warnings: list[str]
    steps: int
    end: float

    def __repr__(self) -> str:
        return (f"Modes({len(self.head)} weights and {len(self.rates)} modes for {self.steps} steps, "
                f"error_estimate={self.error_estimate:.1e})")


class Record:
    """An object of the program's JSON, whose keys are its attributes. ``vars`` gives them as a dictionary."""

    __slots__ = ("__dict__", "_latex")

    def __init__(self, fields: Mapping[str, Any]) -> None:
        self.__dict__.update(fields)
        self._latex: str | None = None

    def __getattr__(self, name: str) -> Any:
        raise AttributeError(f"this result has no {name!r}; it has {', '.join(vars(self))}")

    def __getitem__(self, name: str) -> Any:
        return vars(self)[name]

    def __contains__(self, name: str) -> bool:
        return name in vars(self)

    def keys(self) -> KeysView[str]:
        return vars(self).keys()

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Record) and vars(self) == vars(other)

    def __repr__(self) -> str:
        def shown(value: Any) -> str:
            if isinstance(value, list) and value and isinstance(value[0], Record):
                return f"[{len(value)} record(s)]"
            return SHORT.repr(value)
        return f"Record({', '.join(f'{key}={shown(value)}' for key, value in vars(self).items())})"

    def _repr_latex_(self) -> str | None:
        return self._latex


SHORT = reprlib.Repr()
SHORT.maxstring = SHORT.maxother = 120

Reported = TypeVar("Reported", Run, Modes, Record)


def reported(result: Reported, is_trustworthy: bool = True) -> Reported:
    """Raises or warns, in the name of the first caller outside the package."""
    result.warnings[:] = map(in_keywords, result.warnings)
    if not is_trustworthy:
        raise UntrustedResult("\n".join(result.warnings), result)
    level = 1
    while result.warnings and sys._getframe(level).f_globals.get("__package__") == __package__:
        level += 1
    for message in result.warnings:
        warnings.warn(message, TtrWarning, stacklevel=level + 1)
    return result


def run_of(parts: dict[str, Any], shape: tuple[int, ...] = ()) -> Run:
    """From what the compiled half returns. Each value has this shape."""
    values, imag = array_of(parts["real"]), array_of(parts["imag"])
    if imag.size:
        values = values.astype(complex)
        values.imag = imag
    run = Run(values.reshape(-1, *shape), parts["error_estimate"], parts["warnings"], method=parts.get("method"),
              inner_steps=parts.get("inner_steps"), stopped_at=parts.get("stopped_at"))
    for name in ("t", "time_errors"):
        if name in parts and (array := array_of(parts[name])[:len(run.values)]).size:
            setattr(run, name, array)
    return reported(run, parts["is_trustworthy"])
