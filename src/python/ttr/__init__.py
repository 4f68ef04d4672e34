"""Convolution quadrature with error estimates, and the optimal truncated trapezoidal rules.

Keywords are the flags of the program ``ttr``, and the attributes of a result are the keys of its JSON.

>>> import ttr
>>> u = ttr.solve("s^0.5", "-u", initial=1, end=1, steps=4, accuracy=1e-8)
>>> print(u.values.round(7))
[1.        0.6156903 0.5231566 0.4671613 0.4275836]

Bad input raises ValueError. A run that cannot be trusted raises `UntrustedResult`, which carries it.
"""

from . import _core
from ._commands import audit, check, coeffs, stability, verify
from ._operators import apply_operator, solve_operator
from ._results import Modes, Record, Run, TtrWarning, UntrustedResult
from ._runs import apply, sample_times, solve, weights
from ._stepping import Stepper, modes

__version__: str = _core.version
__all__ = ["Modes", "Record", "Run", "Stepper", "TtrWarning", "UntrustedResult", "apply", "apply_operator", "audit",
           "check", "coeffs", "modes", "sample_times", "solve", "solve_operator", "stability", "verify", "weights"]
