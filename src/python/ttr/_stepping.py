"""Modes, and convolutions one step at a time."""

import math
import os
import threading
import uuid
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from . import _core
from ._inputs import (Option, Real, Symbol, array_of, grid_keywords, method_keywords, numeric, pairs_of, parts_of,
                      reworded_errors, symbol_parts, words_for)
from ._results import Modes, Run, reported, run_of


def modes(symbol: Symbol, *, steps: int | None = None, end: Real | None = None, dt: Real | None = None,
          method: str | None = None, tolerance: Real | None = None, threads: int | None = None,
          **definition: Option) -> Modes:
    """The weights of a sectorial symbol as a short head and a sum of exponentials.

    The tolerance, 1e-10 by default, bounds the sum of the errors of all weights against the sum of their sizes.
    The other arguments are those of `apply`. A delay raises `UntrustedResult`.

    >>> m = ttr.modes("s^-0.5", steps=10**6, dt=1)
    >>> print(f"{(m.amplitudes * np.exp(10**6 * m.rates)).sum().real:.5e}", len(m.rates) < 100)
    5.64190e-04 True
    """
    text, function = symbol_parts(symbol)
    with reworded_errors():
        parts = _core.modes(words_for("modes", symbol=text, tolerance=tolerance, threads=1 if function else threads,
                                      **grid_keywords(steps, end, dt), **method_keywords(method, definition)), function)
    found = Modes(array_of(parts["real"]), array_of(parts["rates"], complex), array_of(parts["amplitudes"], complex),
                  parts["error_estimate"], parts["warnings"], parts["steps"], parts["end"])
    return reported(found, parts["is_trustworthy"])


class Stepper:
    """K(d/dt) g one step at a time, for when a sample depends on earlier results.

    From a symbol, with the arguments of `apply`, it keeps the whole history. From `Modes` it is oblivious: it keeps
    some 200 samples' worth, and can be saved or pickled. Each sample has this ``shape``, and the ``dtype`` float or
    complex.

    The next result will be ``weight() * sample + history()``. Here that solves u + (d/dt)^(1/2) u = t:

    >>> derivative = ttr.Stepper(ttr.modes("s^0.5", steps=1000, end=1))
    >>> for t in ttr.sample_times(steps=1000, end=1):
    ...     u = (t - derivative.history()) / (1 + derivative.weight())
    ...     _ = derivative.step(u)
    >>> print(f"{u:.5f}")
    0.44404
    """

    def __init__(self, symbol: Symbol | Modes, *, shape: int | tuple[int, ...] = (), dtype: Any = float,
                 correct_start: bool = False, steps: int | None = None, end: Real | None = None, dt: Real | None = None,
                 method: str | None = None, tolerance: Real | None = None, **definition: Option) -> None:
        kind = _core.ComplexStepper if np.dtype(dtype).kind == "c" else _core.RealStepper
        shape = np.broadcast_shapes(shape)
        keywords = {"tolerance": tolerance, **grid_keywords(steps, end, dt), **method_keywords(method, definition)}
        with reworded_errors():
            if not isinstance(symbol, Modes):
                text, function = symbol_parts(symbol)
                words = words_for("weights", symbol=text, threads=1 if function else None, **keywords)
                core = kind.plain(words, function, bool(correct_start), math.prod(shape))
            elif any(value is not None for value in keywords.values()):
                raise ValueError("modes have their own grid, method and tolerance. Leave these out.")
            elif symbol.warnings:
                raise ValueError(symbol.warnings[0])
            else:
                core = kind.oblivious(symbol, bool(correct_start), math.prod(shape))
        self._adopt(core, shape)

    def _adopt(self, core: Any, shape: tuple[int, ...]) -> None:
        self._core = core
        self._lock = threading.Lock()
        self.shape = shape
        self.dtype: type = complex if isinstance(core, _core.ComplexStepper) else float

    def _value(self, buffer: Any) -> Any:
        return array_of(buffer, self.dtype).reshape(self.shape)[()]

    def weight(self) -> Any:
        """The factor of the next sample in the next result."""
        with self._lock:
            return self._core.weight()

    def history(self) -> Any:
        """What the samples so far add to the next result."""
        with self._lock:
            return self._value(self._core.history())

    def step(self, sample: ArrayLike) -> Any:
        """Takes g(t_n), starting at n = 0, and returns the result at t_n. A bad sample changes nothing."""
        array = numeric(sample, "the sample")
        if array.shape != self.shape:
            raise ValueError(f"the sample has the shape {array.shape}, and the stepper shape={self.shape}.")
        if array.dtype.kind == "c" and self.dtype is float:
            raise ValueError("the sample is complex. Make the stepper with dtype=complex.")
        with self._lock:
            return self._value(self._core.step(pairs_of(array) if self.dtype is complex else parts_of(array)[0]))

    def steps_taken(self) -> int:
        """The n of the next sample."""
        with self._lock:
            return int(self._core.steps_taken())

    def result(self) -> Run:
        """All results so far, or the latest of an oblivious stepper, with the error estimate and warnings."""
        with self._lock:
            parts = self._core.result()
        return run_of(parts, self.shape)

    def save(self, path: str | os.PathLike[str]) -> None:
        """Replaces the file whole or not at all, in the format of the C++ library."""
        state, _ = self.__getstate__()
        target = Path(path).resolve()
        draft = target.with_name(f".{target.name}.{uuid.uuid4().hex}")
        try:
            with draft.open("xb") as file:
                file.write(state)
                file.flush()
                os.fsync(file.fileno())
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)

    @classmethod
    def restore(cls, path: str | os.PathLike[str], shape: int | tuple[int, ...] | None = None) -> "Stepper":
        """The file holds no shape. Without one, a sample is a scalar if it has one entry, and otherwise a vector."""
        stepper = cls.__new__(cls)
        stepper.__setstate__((Path(path).read_bytes(), shape))
        return stepper

    def __getstate__(self) -> tuple[bytes, tuple[int, ...]]:
        with self._lock:
            return self._core.save(), self.shape

    def __setstate__(self, saved: tuple[bytes, int | tuple[int, ...] | None]) -> None:
        state, shape = saved
        is_complex = state[16:17] == b"\1"
        core = (_core.ComplexStepper if is_complex else _core.RealStepper).restore(state)
        width = core.width()
        shape = np.broadcast_shapes((() if width == 1 else width) if shape is None else shape)
        if math.prod(shape) != width:
            raise ValueError(f"the saved samples have {width} entries, which do not fit the shape {shape}.")
        self._adopt(core, shape)

    def __repr__(self) -> str:
        return f"Stepper(shape={self.shape}, dtype={self.dtype.__name__}, {self.steps_taken()} steps taken)"
