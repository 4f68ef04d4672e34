"""Continuous problems with closed forms, from tables of Laplace transforms and of fractional calculus.

An answer is the limit from the right, and `inf` where that is infinite. Run this file to check every closed form
against its symbol and data, by quadrature of their Laplace transforms.
"""

import re
import sys
from dataclasses import dataclass
from fractions import Fraction
from functools import cache
from itertools import count
from typing import Any, Callable, Iterator

import mpmath as mp
from mpmath import besseli, besselj, cos, cosh, erf, erfc, exp, floor, gamma, inf, log, mpf, pi, sin, sinh, sqrt

mp.mp.dps = 20
Function = Callable[[Any], Any]


def step(t: Any) -> int:
    return int(t >= 0)


NAMES = {name: getattr(mp, name) for name in "mpf pi e sqrt exp log ln sin cos tan cot atan sinh cosh tanh coth "
         "erf erfc gamma besseli besselj besselk".split()} | {"i": mp.j, "step": step, "heaviside": step}


def function(formula: str, variable: str) -> Function:
    """A formula of this file in mpmath, with its decimals read at the working precision."""
    python = re.sub(r"\d*\.\d+|\d+e-?\d+", r"mpf('\g<0>')", formula).replace("^", "**")
    return eval(f"lambda {variable}: {python}", dict(NAMES))


@dataclass(frozen=True)
class Problem:
    name: str
    command: str
    symbol: str
    data: str | None  # None stands for an impulse.
    end: float
    answer: Function
    smooth: bool = False
    start: Any = None  # The limit at t = 0, where `answer` cannot be evaluated.
    initial: float | None = None

    def arguments(self, steps: int) -> list[str]:
        return [self.command, f"--symbol={self.symbol}", "--impulse" if self.data is None else f"--data={self.data}",
                *([] if self.initial is None else [f"--initial={self.initial}"]), f"--steps={steps}",
                f"--end={self.end}"]

    def times(self, steps: int) -> list[Any]:
        end = Fraction(str(self.end))
        return [mpf(n * end.numerator) / (steps * end.denominator) for n in range(steps + 1)]

    def exact(self, steps: int) -> list[complex]:
        return [complex(self.start if t == 0 and self.start is not None else self.answer(t))
                for t in self.times(steps)]

    def transfer_function(self) -> Function:
        symbol = function(self.symbol, "s")
        return symbol if self.command == "apply" else lambda s: 1 / symbol(s)


def impulse(name: str, symbol: str, end: float, answer: Function, **options: Any) -> Problem:
    return Problem(name, "apply", symbol, None, end, answer, **options)


def apply(name: str, symbol: str, data: str, end: float, answer: Function, **options: Any) -> Problem:
    return Problem(name, "apply", symbol, data, end, answer, **options)


def solve(name: str, symbol: str, data: str | None, end: float, answer: Function, **options: Any) -> Problem:
    return Problem(name, "solve", symbol, data, end, answer, **options)


def after(delay: Any, answer: Function) -> Function:
    return lambda t: answer(t - mpf(delay)) if t >= mpf(delay) else 0


def echoes(t: Any, period: int) -> Iterator[tuple[int, Any]]:
    """The number k and the age t - k * period of each echo that has arrived."""
    return ((k, t - k * period) for k in range(int(t / period) + 1))


@cache
def reciprocal_gamma(alpha: float, beta: float, k: int) -> Any:
    return mp.rgamma(mpf(str(alpha)) * k + mpf(str(beta)))


@mp.workdps(40)
def mittag_leffler(alpha: float, beta: float, z: Any) -> Any:
    """The series loses |z|^(1/alpha) / 2.3 digits."""
    total, power = mpf(0), mpf(1)
    for k in count():
        term = power * reciprocal_gamma(alpha, beta, k)
        total, power = total + term, power * z
        if abs(term) < 1e-22:
            return total


def relaxation(alpha: float) -> Function:
    return lambda t: mittag_leffler(alpha, 1, -t**alpha)


def erfcx(x: Any) -> Any:
    return exp(x * x) * erfc(x)


def charge(t: Any) -> Any:
    """The step response of 1/(s+1)."""
    return -mp.expm1(-t) if t > 0 else 0


def charged_by_power(t: Any, order: str) -> Any:
    """The response of 1/(s+1) to t^(order-1)."""
    return t**mpf(order) / mpf(order) * mp.hyp1f1(1, 1 + mpf(order), -t)


@mp.workdps(40)
def control_loop(t: Any) -> Any:
    """The step response of L/(1+L) for L = e^-s/s: a PI controller whose zero cancels the pole of the plant."""
    return -sum((-age)**k / mp.factorial(k) for k, age in echoes(t, 1) if k)


BAGLEY_TORVIK_ROOTS = mp.polyroots([1, 1, 0, 0, 1])


def bagley_torvik(t: Any) -> Any:
    """The step response of 1/(s^2+s^1.5+1), by partial fractions in sqrt(s)."""
    return sum((erfcx(-r * sqrt(t)) - 1) / (4 * r**4 + 3 * r**3) for r in BAGLEY_TORVIK_ROOTS).real if t > 0 else 0


def images(t: Any, distance: float, period: int, sign: int) -> Any:
    """The sum of the heat fronts from a row of mirrored sources."""
    return sum(sign**k * erfc((distance + k * period) / sqrt(4 * t)) for k in range(int(14 * sqrt(t) / period) + 1))


@cache
def slab_mode(n: int) -> tuple[Any, Any]:
    b = mp.findroot(lambda x: x * sin(x) - cos(x), n * pi + 1 / (n * pi + 1))
    return b * b, -2 * (100 * b + 1 / b) * sin(b / 2) / ((1 - b * b) * cos(b) - 3 * b * sin(b))


def slab(t: Any) -> Any:
    """A sum of residues. Before t = 0.001 the heat that has arrived is below 1e-22."""
    if t < 0.001:
        return 0
    return sum(size * exp(-rate * t) for rate, size in map(slab_mode, range(int(sqrt(5 / t)) + 2))) - 0.5


DAVIES_MARTIN = [
    impulse("Davies-Martin 1", "1/sqrt(s^2+1)", 15, lambda t: besselj(0, t), smooth=True),
    impulse("Davies-Martin 2", "exp(-1/s)/sqrt(s)", 15, lambda t: cos(2 * sqrt(t)) / sqrt(pi * t), start=inf),
    impulse("Davies-Martin 3", "1/(s+0.5)", 15, lambda t: exp(-t / 2), smooth=True),
    impulse("Davies-Martin 4", "1/((s+0.2)^2+1)", 15, lambda t: exp(-t / 5) * sin(t), smooth=True),
    impulse("Davies-Martin 5", "1/s", 15, lambda t: 1, smooth=True),
    impulse("Davies-Martin 6", "1/s^2", 15, lambda t: t, smooth=True),
    impulse("Davies-Martin 7", "1/(s+1)^2", 15, lambda t: t * exp(-t), smooth=True),
    impulse("Davies-Martin 8", "1/(s^2+1)", 15, sin, smooth=True),
    impulse("Davies-Martin 9", "1/sqrt(s)", 15, lambda t: 1 / sqrt(pi * t), start=inf),
    impulse("Davies-Martin 10", "exp(-5*s)/s", 20, lambda t: step(t - 5)),
    impulse("Davies-Martin 11", "log(s)/s", 15, lambda t: -mp.euler - log(t), start=inf),
    impulse("Davies-Martin 12", "1/(s*(1+exp(-s)))", 10, lambda t: 1 - floor(t) % 2),
    impulse("Davies-Martin 13", "(s^2-1)/(s^2+1)^2", 15, lambda t: t * cos(t), smooth=True),
    impulse("Davies-Martin 14", "sqrt(s+0.5)-sqrt(s+0.25)", 15,
            lambda t: exp(-t / 4) * charge(t / 4) / sqrt(4 * pi * t**3), start=inf),
    impulse("Davies-Martin 15", "exp(-4*sqrt(s))", 15, lambda t: 2 * exp(-4 / t) / sqrt(pi * t**3), start=0),
    impulse("Davies-Martin 16", "atan(1/s)", 15, mp.sinc, smooth=True),
]

OTHER_TRANSFORMS = [
    # Of the kinds that Abate and Valko test.
    impulse("two branch points", "1/(sqrt(s)+sqrt(s+1))", 10, lambda t: charge(t) / sqrt(4 * pi * t**3), start=inf),
    impulse("scaled erfc", "1/(sqrt(s)*(1+sqrt(s)))", 10, lambda t: erfcx(sqrt(t))),
    impulse("scaled I0", "1/(sqrt(s)*sqrt(s+2))", 10, lambda t: exp(-t) * besseli(0, t), smooth=True),
    impulse("essential singularity", "exp(-0.25/s)/s^1.5", 20, lambda t: 2 * sin(sqrt(t)) / sqrt(pi)),
    impulse("logarithm of a ratio", "log(1+1/s)", 10, lambda t: charge(t) / t, start=1, smooth=True),
    # Duffy's.
    impulse("filtered sawtooth", "(1/(2*s)-exp(-2*s)/(1-exp(-2*s)))/(s*(s+1))", 10,
            lambda t: (t - charge(t)) / 2 - sum(charge(age) for k, age in echoes(t, 2) if k)),
    impulse("heated slab", "(100*s-1)*sinh(sqrt(s)/2)/(s*(s*sinh(sqrt(s))+sqrt(s)*cosh(sqrt(s))))", 4, slab),

    impulse("fivefold pole", "1/(s+1)^5", 15, lambda t: t**4 * exp(-t) / 24, smooth=True),
    impulse("resonance", "s/(s^2+4)^2", 30, lambda t: t * sin(2 * t) / 4, smooth=True),
    impulse("stiff poles", "1/((s+1)*(s+1000))", 5, lambda t: (exp(-t) - exp(-1000 * t)) / 999),
    impulse("growing and turning", "1/(s^4-1)", 8, lambda t: (sinh(t) - sin(t)) / 2, smooth=True),
    impulse("complex pole", "1/(s+0.5-3*i)", 10, lambda t: exp((3j - 0.5) * t), smooth=True),
    impulse("tenth integral", "s^-0.1", 2, lambda t: t**-0.9 / gamma(0.1), start=inf),
    impulse("Cole-Cole", "1/(1+s^0.7)", 5, lambda t: t**-0.3 * mittag_leffler(0.7, 0.7, -t**0.7), start=inf),
    impulse("Cole-Davidson", "(1+s)^-0.4", 5, lambda t: t**-0.6 * exp(-t) / gamma(0.4), start=inf),
    impulse("Mittag-Leffler oscillation", "s^0.5/(s^1.5+1)", 10, relaxation(1.5)),
    impulse("exponential integral", "log(1+s)/s", 5, mp.e1, start=inf),
    impulse("sine integral", "atan(1/s)/s", 20, mp.si, smooth=True),
    impulse("logarithm with complex cuts", "ln(1+1/s^2)", 20, lambda t: 4 * sin(t / 2)**2 / t, start=0, smooth=True),
    impulse("J1 over t", "1/(s+sqrt(s^2+1))", 20, lambda t: besselj(1, t) / t, start=0.5, smooth=True),
    impulse("J0 of a root", "exp(-1/s)/s", 20, lambda t: besselj(0, 2 * sqrt(t)), smooth=True),
    impulse("growing I0", "1/sqrt(s^2-1)", 8, lambda t: besseli(0, t), smooth=True),
    impulse("well function", "besselk(0,sqrt(s))", 4, lambda t: exp(-0.25 / t) / (2 * t), start=0),
    impulse("erf", "1/(s*sqrt(s+1))", 5, lambda t: erf(sqrt(t))),
    impulse("erfc in the symbol", "erfc(sqrt(s))/sqrt(s)", 5, lambda t: 1 / sqrt(pi * t) if t >= 1 else 0),
    impulse("erf over a root", "atan(sqrt(2/s))/sqrt(2*s)", 4,
            lambda t: sqrt(pi / (8 * t)) * erf(sqrt(2 * t)), start=1, smooth=True),
    impulse("heat front", "exp(-sqrt(s))/s", 4, lambda t: erfc(0.5 / sqrt(t)), start=0),
    impulse("insulated rod", "1/(s*cosh(sqrt(s)))", 2, lambda t: 2 * images(t, 1, 2, -1), start=0),
    impulse("cooled rod", "sinh(sqrt(s)/2)/(s*sinh(sqrt(s)))", 1,
            lambda t: images(t, 0.5, 2, 1) - images(t, 1.5, 2, 1), start=0),
    impulse("delayed decay", "exp(-0.73*s)/(s+1)", 4, after("0.73", lambda t: exp(-t))),
    impulse("square wave", "tanh(s)/s", 10, lambda t: (-1)**int(t / 2)),
    impulse("triangle wave", "tanh(s)/s^2", 9, lambda t: 2 - abs(t % 4 - 2)),
    impulse("staircase", "coth(s)/s", 9, lambda t: 1 + 2 * floor(t / 2)),
    impulse("delay equation", "1/(s+exp(-s))", 8,
            lambda t: sum((-age)**k / mp.factorial(k) for k, age in echoes(t, 1))),
    impulse("cylindrical wave", "besselk(0,s)", 5, lambda t: 1 / sqrt(t * t - 1) if t > 1 else inf if t == 1 else 0),
    impulse("telegraph", "exp(-sqrt(s*(s+2)))/sqrt(s*(s+2))", 5,
            lambda t: exp(-t) * besseli(0, sqrt(t * t - 1)) if t >= 1 else 0),
    impulse("Klein-Gordon", "exp(-sqrt(s^2+1))/sqrt(s^2+1)", 9, lambda t: besselj(0, sqrt(t * t - 1)) if t >= 1 else 0),
    solve("Green's function", "s^2+2*s+5", None, 6, lambda t: exp(-t) * sin(2 * t) / 2, smooth=True),
]

RESPONSES = [
    apply("undamped step", "1/(s^2+25)", "1", 60, lambda t: (1 - cos(5 * t)) / 25, smooth=True),
    apply("stiff step", "1/(1e-4*s+1)", "1", 10, lambda t: charge(10000 * t)),
    apply("triple pole", "1/(s+1)^3", "1", 10, lambda t: 1 - exp(-t) * (1 + t + t * t / 2), smooth=True),
    apply("feedthrough", "(s+2)/(s+1)", "1", 5, lambda t: 2 - exp(-t), smooth=True),
    apply("driven at resonance", "1/(s^2+1)", "sin(t)", 40, lambda t: (sin(t) - t * cos(t)) / 2, smooth=True),
    impulse("pole of order 20", "1/s^20", 8, lambda t: t**19 / mp.factorial(19)),
    apply("unstable delay equation", "1/(s-1-exp(-s))", "exp(t)", 10,
          lambda t: sum(age**(k + 1) * exp(age) / mp.factorial(k + 1) for k, age in echoes(t, 1))),
    solve("kernel whose transform cancels", "1/s-1/(s+1)", "t^3", 1, lambda t: 6 * t + 3 * t**2),
    apply("data that cancel", "1/s", "(1-cos(t))/t^2", 4, lambda t: mp.si(t) - (1 - cos(t)) / t, start=0),
    apply("derivative", "s", "sin(t)", 6, cos, smooth=True),
    apply("growing kernel", "20/(s-2*pi)", "t", 2, lambda t: 5 * (mp.expm1(2 * pi * t) - 2 * pi * t) / pi**2,
          smooth=True),
    apply("growing fractional kernel", "1/(sqrt(s)-1)", "1", 6, lambda t: erfcx(-sqrt(t)) - 1),
    apply("half derivative of a cubic", "s^0.5", "t^3", 1, lambda t: 6 * t**2.5 / gamma(3.5)),
    apply("half derivative of a step", "s^0.5", "1", 2, lambda t: 1 / sqrt(pi * t), start=inf),
    apply("half integral of exp", "s^-0.5", "e^t", 3, lambda t: exp(t) * erf(sqrt(t))),
    apply("Cole-Cole step", "1/(1+s^0.3)", "1", 3, lambda t: 1 - relaxation(0.3)(t)),
    apply("Bessel kernel", "1/sqrt(s^2+1)", "besselj(0,t)", 12, sin, smooth=True),
    apply("cylindrical step", "besselk(0,s)", "1", 5, lambda t: mp.acosh(max(t, 1))),
    apply("pure delay", "exp(-s)", "cos(t)", 5, after(1, cos)),
    apply("delay between output times", "exp(-0.73*s)", "t*exp(-t)", 4, after("0.73", lambda t: t * exp(-t))),
    apply("echoes", "1/(1+exp(-s))", "t^2", 6, lambda t: sum((-1)**k * age**2 for k, age in echoes(t, 1))),
    apply("fading echoes", "1/(1-0.5*exp(-s))", "1", 5, lambda t: 2 - 2**-floor(t)),
    apply("jump on the grid", "1/(s+1)", "(t<=1)", 4, lambda t: charge(t) - charge(t - 1)),
    apply("jump off the grid", "1/(s+1)", "step(t-0.73)", 4, after("0.73", charge)),
    apply("jump passed through", "s/(s+1)", "heaviside(t-1)", 4, after(1, lambda t: exp(-t))),
    apply("closed pulse passed through", "1", "(t<=1)", 4, lambda t: 1 - step(t - 1), start=1),
    apply("jump at an irrational time", "s^-0.5", "step(t-pi/4)", 2, after(pi / 4, lambda t: 2 * sqrt(t / pi))),
    apply("half derivative of a jump", "s^0.5", "step(t-1)", 4, after(1, lambda t: 1 / sqrt(pi * t) if t else inf)),
    apply("kink on the grid", "1/s", "abs(t-1)", 4, lambda t: (1 + (t - 1) * abs(t - 1)) / 2),
    apply("kink off the grid", "s^-0.5", "abs(t-0.73)", 2,
          lambda t: 1.46 * sqrt(t / pi) + (2 * max(t - 0.73, 0)**1.5 - t**1.5) / gamma(2.5)),
    apply("rectified sine", "1/s", "abs(sin(t))", 10, lambda t: 2 * floor(t / pi) + 1 - cos(t % pi)),
    apply("root", "s^0.5", "sqrt(t)", 2, lambda t: sqrt(pi) / 2),
    apply("power 0.3", "s^-0.4", "t^0.3", 2, lambda t: gamma(1.3) / gamma(1.7) * t**0.7),
    apply("power -0.5", "1/(s+1)", "t^-0.5", 4, lambda t: sqrt(pi) * exp(-t) * mp.erfi(sqrt(t))),
    apply("power -0.9", "1/(s+1)", "t^-0.9", 4, lambda t: 10 * t**0.1 * mp.hyp1f1(1, 1.1, -t)),
    apply("power times exp", "1/s", "exp(-t)/sqrt(t)", 4, lambda t: sqrt(pi) * erf(sqrt(t))),
    apply("two powers", "1/s", "t^-0.75+t^0.4", 2, lambda t: 4 * t**0.25 + t**1.4 / 1.4),
    apply("late root", "1/s", "sqrt(abs(t-0.73))*step(t-0.73)", 2, after("0.73", lambda t: t**1.5 / 1.5)),
    apply("double zero under a root", "1/s", "sqrt(1-cos(t))", 8,
          lambda t: sqrt(8) * (2 * floor(t / (2 * pi)) + 1 - cos(t / 2 % pi))),
    apply("double zero multiplied out", "1/s", "abs(t^2-2*t+1)", 2, lambda t: ((t - 1)**3 + 1) / 3),
    apply("infinite onsets that cancel", "sqrt(s)*(1+exp(-s))", "(t<1)", 4,
          lambda t: inf if t in (0, 2) else 1 / sqrt(pi * t) - (1 / sqrt(pi * (t - 2)) if t > 2 else 0)),
    apply("infinite onsets that leave a jump", "sqrt(s)+exp(-s)*(sqrt(s)+3)", "0.1*(t<1)", 4, lambda t: (
        inf if t in (0, 2) else 0.1 / sqrt(pi * t) + (-0.1 / sqrt(pi * (t - 2)) if t > 2 else 0.3 * step(t - 1)))),
    apply("PI control with dead time", "(1+1/s)*exp(-s)/(s+1)/(1+(1+1/s)*exp(-s)/(s+1))", "1", 20,
          control_loop),
    apply("complex data", "1/(s+1)", "exp(2*i*t)", 8, lambda t: (exp(2j * t) - exp(-t)) / (1 + 2j), smooth=True),
    apply("complex fractional symbol", "1/sqrt(s+i)", "exp(-i*t)", 6, lambda t: 2 * sqrt(t / pi) * exp(-1j * t)),
]

EQUATIONS = [
    solve("Abel, first kind", "sqrt(pi/s)", "t", 2, lambda t: 2 * sqrt(t) / pi),
    solve("tautochrone", "sqrt(pi/s)", "1", 2, lambda t: 1 / (pi * sqrt(t)), start=inf),
    solve("Abel, first kind, power -0.25", "gamma(0.75)*s^-0.75", "t^2", 2,
          lambda t: 2 * t**1.25 / (gamma(0.75) * gamma(2.25))),
    solve("Abel, second kind", "1+sqrt(pi/s)", "1", 3, lambda t: erfcx(sqrt(pi * t))),
    solve("Abel, second kind, root", "1+sqrt(pi/s)", "sqrt(t)+pi*t/2", 3, sqrt),
    solve("Volterra, first kind", "1/s+1/(s+1)", "t", 4, lambda t: 1 - exp(-t / 2) / 2, smooth=True),
    solve("Volterra, first kind, Bessel", "1/sqrt(s^2+1)", "sin(t)", 10, lambda t: besselj(0, t), smooth=True),
    solve("Volterra, second kind", "1+1/s^2", "t", 10, sin, smooth=True),
    solve("Volterra, second kind, growing", "1-1/s^2", "1", 6, cosh, smooth=True),
    solve("Bagley-Torvik", "s^2+s^1.5+1", "8*step(1-t)", 10, lambda t: 8 * (bagley_torvik(t) - bagley_torvik(t - 1))),
    solve("Caputo relaxation", "s^0.6+1", "0", 4, relaxation(0.6), initial=1),
    solve("Caputo with a source", "s^0.5+1", "3", 4, lambda t: 3 - 5 * erfcx(sqrt(t)), initial=-2),
    solve("initial value", "s+2", "2*t", 4, lambda t: t - 0.5 + 3.5 * exp(-2 * t), initial=3, smooth=True),
    solve("released from rest", "s^2+4", "0", 10, lambda t: cos(2 * t) / 2, initial=0.5, smooth=True),
    solve("constant history", "s+exp(-s)", "0", 8,
          lambda t: 1 + sum((-age)**(k + 1) / mp.factorial(k + 1) for k, age in echoes(t, 1)), initial=1),
]

# The quadrature below cannot confirm these.
BEYOND_QUADRATURE = [
    apply("power -0.99", "1/(s+1)", "t^-0.99", 2, lambda t: charged_by_power(t, "0.01")),
    apply("power -0.999 times exp", "1/s", "t^-0.999*exp(-t)", 2, lambda t: mp.gammainc(mpf("0.001"), 0, t)),
    apply("power -0.99 after a delay", "exp(-0.5*s)/(s+1)", "t^-0.99", 2,
          after("0.5", lambda t: charged_by_power(t, "0.01"))),
    apply("late power -0.99", "1/(s+1)", "step(t-0.3)*abs(t-0.3)^-0.99", 2,
          after("0.3", lambda t: charged_by_power(t, "0.01"))),
    apply("power -0.99 beside a constant", "1/s", "t^-0.99+t^-0.5+1", 2,
          lambda t: 100 * t**mpf("0.01") + 2 * sqrt(t) + t),
    apply("power -0.99 made a step", "s^-0.99", "t^-0.99", 2, lambda t: gamma(mpf("0.01"))),
    apply("triple zero multiplied out", "1/s", "step(t^3-3*t^2+3*t-1)", 2, after(1, lambda t: t)),
    apply("infinite at a double zero", "1/s", "(t^2-2*t+1)^-0.25", 2,
          lambda t: 2 + 2 * mp.sign(t - 1) * sqrt(abs(t - 1))),
    impulse("limit that creeps", "s^-1.0001", 3, lambda t: t**mpf("0.0001") / gamma(mpf("1.0001"))),
    apply("fast sine", "1/(s+1)", "sin(1000*t)", 2,
          lambda t: (sin(1000 * t) - 1000 * cos(1000 * t) + 1000 * exp(-t)) / 1000001),
]

PROBLEMS = DAVIES_MARTIN + OTHER_TRANSFORMS + RESPONSES + EQUATIONS
TRANSFORMS = [problem for problem in PROBLEMS if problem.data is None]
BY_NAME = {problem.name: problem for problem in PROBLEMS}

# Values from closed forms, or from an inverse Laplace transform at 30 digits: a problem, its steps, and u_n by n.
# The cylinder has no closed form, so it stands here alone.
CYLINDER = apply("cylinder", "besselk(0,2*sqrt(s))/besselk(0,sqrt(s))", "1", 10, lambda t: mp.nan)
REFERENCE_VALUES = [
    (BY_NAME["Bagley-Torvik"], 10, {2: 4.4254621958577807079, 5: -0.45564134053840937438}),
    (BY_NAME["Volterra, first kind"], 400, {0: 0.5, 1: 0.50249376040365884332, 400: 0.93233235838169365405}),
    (BY_NAME["growing kernel"], 10, {10: 145263.03948635987465}),
    (BY_NAME["erf over a root"], 4, {1: 0.59814400666130410147, 2: 0.44104069538121083998}),
    (CYLINDER, 10, {10: 0.63129166902798064482}),
    (BY_NAME["Caputo relaxation"], 10, {5: 0.30058386667318317573}),
    (BY_NAME["power -0.5"], 4, {1: 1.0761590138255368383}),
]


def laplace(f: Function, s: Any) -> Any:
    """For Re s >= 4. The panels end at the breaks of the corpus, and t = x^10 removes the powers at 0."""
    ends = sorted([mpf("0.1"), mpf("0.3"), mpf("0.73"), pi / 4, pi, 2 * pi, *range(1, 11), 14])
    return (mp.quad(lambda x: 10 * x**9 * exp(-s * x**10) * f(x**10), [0, 0.5, ends[0]**0.1], maxdegree=4)
            + mp.quad(lambda t: exp(-s * t) * f(t), ends, maxdegree=3))


def residual(problem: Problem) -> float:
    """The relative mismatch of a closed form in the Laplace domain."""
    s = mp.mpc(10 if problem.name == "growing kernel" else 4, 1)
    data = 1 if problem.data is None else laplace(function(problem.data, "t"), s)
    past = 0 if problem.initial is None else problem.initial / s
    source = data - past * function(problem.symbol, "s")(mpf(0)) if past else data
    answer = laplace(lambda t: u if mp.isfinite(u := problem.answer(t)) else 0, s)
    return float(abs(answer / (past + problem.transfer_function()(s) * source) - 1))


if __name__ == "__main__":
    wrong = [(problem.name, mismatch) for problem in PROBLEMS if not (mismatch := residual(problem)) < 1e-9]
    print(f"{len(PROBLEMS)} problems, {len(TRANSFORMS)} of them transforms; not confirmed: {wrong}")
    sys.exit(bool(wrong))
