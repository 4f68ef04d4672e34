"""Reads statements of `ttr check`, one on each line, and prints for each how far SymPy gets and its processor time.

The argument is the limit in seconds. The words are `proved` if left minus right is simplified to 0, `summed` if
SymPy only leaves no sum or product in it and it is 0 at a sample, and `open` otherwise.
"""
import multiprocessing
import re
import signal
import sys
import time
from typing import Any

import sympy as sp
from sympy.functions.elementary.hyperbolic import HyperbolicFunction
from sympy.functions.elementary.trigonometric import TrigonometricFunction
from sympy.parsing.sympy_parser import convert_xor, parse_expr, standard_transformations

WORDS = ("open", "summed", "proved")
J = sp.Symbol("J", integer=True, positive=True)
m = sp.Symbol("m", integer=True, nonnegative=True)
t = sp.Symbol("t", real=True)
SAMPLE = {J: 7, m: 3, t: sp.Rational(3, 10)}


def summation(index: Any, first: Any, last: Any, term: Any) -> Any:
    """SymPy sums few sines and cosines as they stand, so it gets a second try with exponentials."""
    result = sp.summation(term, (index, first, last))
    if not result.has(sp.Sum) or not term.has(TrigonometricFunction, HyperbolicFunction):
        return result
    parts = sp.Add.make_args(sp.expand(term.rewrite(sp.exp)))
    return sp.Add(*(sp.summation(sp.powsimp(part), (index, first, last)) for part in parts))


NAMES = {
    "J": J, "n": J + 1, "m": m, "t": t, "k": sp.Symbol("k", integer=True), "j": sp.Symbol("j", integer=True),
    "T": sp.chebyshevt, "U": sp.chebyshevu, "abs": sp.Abs,
    "sum": summation,
    "prod": lambda index, first, last, term: sp.product(term, (index, first, last)),
}


def side(text: str) -> Any:
    return parse_expr(text, dict(NAMES), standard_transformations + (convert_xor,))


def generic_branch(*pieces: Any) -> Any:
    """Of a Piecewise. SymPy is not asked to settle the exceptions that it names."""
    return next(value for value, condition in pieces if condition.subs(SAMPLE) != sp.false)


def attempt(statement: str, progress: Any) -> None:
    text = re.sub(r"\((\w)=", r"(\1, ", statement.split(":")[-1]).replace("..", ", ")
    left, right = text.split("=")
    difference = (side(left) - side(right)).replace(sp.Piecewise, generic_branch)
    if not difference.has(sp.Sum, sp.Product) and abs(difference.subs(SAMPLE).evalf(40)) < 1e-20:
        progress.value = WORDS.index("summed")
    routes: list[Any] = [sp.simplify, lambda value: sp.gammasimp(sp.expand_func(value.rewrite(sp.gamma)))]
    if difference.has(TrigonometricFunction, HyperbolicFunction, sp.exp):
        routes.insert(0, lambda value: sp.expand(sp.numer(sp.together(sp.expand(value.rewrite(sp.exp))))))
    if any(route(difference) == 0 for route in routes):
        progress.value = WORDS.index("proved")


def limited(statement: str, seconds: float, progress: Any, spent: Any) -> None:
    """In a process of its own, which the timer's signal ends."""
    signal.setitimer(signal.ITIMER_PROF, seconds)
    start = time.process_time()
    try:
        attempt(statement, progress)
    except Exception as error:
        print(f"SymPy raises {type(error).__name__} for {statement}", file=sys.stderr)
    spent.value = time.process_time() - start


def main() -> None:
    seconds = float(sys.argv[1])
    context = multiprocessing.get_context("fork")
    # SymPy loads much of itself at the first use, which is not charged to any statement.
    attempt("sum(k=0..J, k*binomial(J,k)) = J*2^J*sin(t)", context.Value("i", 0))
    print(sp.__version__, flush=True)
    for statement in sys.stdin.read().splitlines():
        progress: Any = context.Value("i", 0)
        spent: Any = context.Value("d", seconds)
        process = context.Process(target=limited, args=(statement, seconds, progress, spent))
        process.start()
        process.join()
        print(WORDS[progress.value], spent.value, flush=True)


if __name__ == "__main__":
    main()
