"""Nonlinear equations with known solutions, for a test and a benchmark."""

import cmath
import math
from collections.abc import Callable
from dataclasses import dataclass

import mpmath


@dataclass
class Equation:
    symbol: str
    right_side: str
    initial: float
    end: float
    solution: Callable[[float], complex]

    def call(self, steps: int) -> list[str]:
        return ["solve", "--symbol", self.symbol, "--data", self.right_side, "--initial", str(self.initial),
                "--end", str(self.end), "--steps", str(steps)]


def diethelm(a: float) -> Equation:
    """From Diethelm, Ford and Freed, Detailed error analysis for a fractional Adams method."""
    right_side = (f"40320/gamma(9-{a})*t^(8-{a}) - 3*gamma(5+{a}/2)/gamma(5-{a}/2)*t^(4-{a}/2) + 9/4*gamma({a}+1)"
                  f" + (3/2*t^({a}/2) - t^4)^3 - u^(3/2)")
    return Equation(f"s^{a}", right_side, 0, 1, lambda t: t**8 - 3 * t**(4 + a / 2) + 9 / 4 * t**a)


def relaxation(a: float, rate: float, initial: float, end: float) -> Equation:
    """The solution is a Mittag-Leffler function, here by Talbot's method."""
    def solution(t: float) -> float:
        return initial * float(mpmath.invertlaplace(lambda s: s**a / s / (s**a + rate), t)) if t else initial
    return Equation(f"s^{a}", f"-{rate}*u", initial, end, solution)


EQUATIONS = {
    "Diethelm, 0.25": diethelm(0.25),
    "Diethelm, 0.5": diethelm(0.5),
    "Diethelm, 1.25": diethelm(1.25),
    "Diethelm, 1.85": diethelm(1.85),
    "Garrappa's linear test": relaxation(0.5, 2, 1, 2),
    "Garrappa's stiffer test": relaxation(0.6, 10, 1.2, 5),
    "order 0.1": relaxation(0.1, 1, 1, 1),
    "stiff": relaxation(0.5, 1e6, 1, 1),
    "stiff and cubic": Equation("s^0.5", "gamma(1.5) - 1e6*(u^3 - (1+sqrt(t))^3)", 1, 2, lambda t: 1 + t**0.5),
    "logistic": Equation("s", "u*(1-u)", 1e-9, 40, lambda t: 1 / (1 + (1e9 - 1) * math.exp(-t))),
    "poles of 1/K": Equation("s^2+9", "2 + 9*t^2 + sin(u) - sin(t^2)", 0, 2, lambda t: t * t),
    "complex": Equation("s", "i*abs(u)^2*u", 2, 5, lambda t: 2 * cmath.exp(4j * t)),
    "second kind": Equation("1+s^-0.5", "1 + 2*sqrt(t/pi) + 1 - u^3", 0, 2, lambda t: 1),
    "jump in t": Equation("s", "-u^2*(t>=0.3)", 1, 1, lambda t: 1 / (1 + max(t - 0.3, 0))),
    "jump in u": Equation("s", "1 + 2*(u>0.37)", 0, 1, lambda t: max(t, 3 * t - 0.74)),
    "late ramp": Equation("s^2", "step(t-1)*(t-1) - u", 0, 2, lambda t: max(t - 1 - math.sin(t - 1), 0)),
    "third order": Equation("s^3", "24*t + t^4 - u", 0, 2, lambda t: t**4),
    "infinite slope": Equation("s", "t + sqrt(u)", 0, 1, lambda t: t * t),
    "g cancels": Equation("s", "1 - exp(u)", 1e-15, 1, lambda t: 1e-15 * math.exp(-t)),
    "g underflows": Equation("s", "-1e170*u^2", 1e-170, 1, lambda t: 1e-170 / (1 + t)),
    "equilibrium": Equation("s", "1e6*u*(1-u)", 0, 1, lambda t: 0),
    "delay": Equation("s+exp(-s)", "2*t + (t>1)*(t-1)^2 + t^4 - u^2", 0, 2, lambda t: t * t),
}
