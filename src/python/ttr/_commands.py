"""The exact commands. Each runs the program's own code in this process, and reads its JSON."""

import atexit
import io
import json
import re
import time
from collections.abc import Sequence
from decimal import Decimal
from typing import Any

import numpy as np

from . import _core
from ._inputs import (Option, Real, grid_keywords, is_formula, method_keywords, numeric, reworded_errors, statement_of,
                      words_for)
from ._results import Record, reported

Orders = int | tuple[int, int] | range | str


def run_command(words: list[str], files: dict[str, bytes] | None = None) -> tuple[bool, Record]:
    with reworded_errors():
        exit_code, output = _core.run_command([words[0], "--format=json", *words[1:]], files or {})
    return exit_code == 0, json.loads(output, object_hook=Record)


@atexit.register
def wait_for_interrupted_commands() -> None:
    """The libraries must not be taken down under one."""
    while _core.is_busy():
        time.sleep(0.001)


def orders_of(orders: Orders | None) -> str | int | None:
    if isinstance(orders, range):
        if orders.step != 1 or not orders:
            raise ValueError(f"orders must be a range with no gaps, not {orders}.")
        orders = orders[0], orders[-1]
    return "..".join(map(str, orders)) if isinstance(orders, tuple | list) else orders


def make_decimal(record: Record, *keys: str) -> None:
    vars(record).update({key: Decimal(record[key]) for key in keys if record[key] is not None})


def latex_number(value: Decimal) -> str:
    mantissa, _, exponent = str(value).partition("E")
    return rf"{mantissa}\times10^{{{int(exponent)}}}" if exponent else mantissa


def latex_rows(rows: Sequence[tuple[str, str]]) -> str:
    return "$$\\begin{array}{ll}" + " \\\\ ".join(f"{name} & {value}" for name, value in rows) + "\\end{array}$$"


def coeffs(J: int, *, basis: str | None = None, digits: int | None = None, exact: bool = False) -> Record:
    """The optimal method of order J. Each number is a correctly rounded Decimal.

    The basis is "c", "power" or "fejer". ``exact`` adds formulas for the values.

    >>> print(ttr.coeffs(4, digits=30).values[0])
    0.894427190999915878563669467493
    """
    _, listing = run_command(words_for("coeffs", J, basis=basis, digits=digits, exact=exact))
    vars(listing)["values"] = [Decimal(value) for value in listing.values]
    make_decimal(listing, "error_constant", "area", "delta_at_minus_one")
    count = len(listing.values)
    names = {"c": [f"c_{{{k + 2}}}" for k in range(count)], "power": [f"p_{{{k}}}" for k in range(count)],
             "fejer": ["c_2", *(f"A_{{{k + 1}}}" for k in range(1, count))]}[listing.basis]
    rows = [(name, latex_number(value)) for name, value in zip(names, listing.values)]
    listing._latex = latex_rows(rows if count <= 24 else [*rows[:12], ("\\vdots", ""), *rows[-12:]])
    return listing


def check(statement: object, *, orders: Orders | None = None, time_limit: int | None = None) -> Record:
    """Proves an identity for every order J, or finds where it fails. The statement is text, or SymPy's Eq.

    ``verdict`` is "proved", "holds", "refuted", "undefined", "undecided" or "vacuous". Without a proof, each J of
    ``orders`` is tried, from 2 to 64 by default.

    >>> ttr.check("sum(k=0..J, binomial(J,k)^2) = binomial(2*J,J)").verdict
    'proved'
    >>> wrong = ttr.check("sum(k=1..J, k) = 2^J - 1")
    >>> wrong.verdict, wrong.J
    ('refuted', 3)
    """
    words = words_for("check", statement_of(statement), orders=orders_of(orders), time_limit=time_limit)
    _, report = run_command(words)
    place = f" at }}J={report.J}\\text{{" if "J" in report and report.depends_on_order else ""
    formula = re.sub(r"\\penalty-?\d+|\\allowbreak", "", _core.latex_of(report.statement))  # Notebooks know neither.
    report._latex = f"${formula}\\qquad\\text{{{report.verdict}{place}}}$"
    return report


def stability(method: str | None = None, *, digits: int | None = None, **definition: Option) -> Record:
    """The order, error constant, A-stability and A(alpha) angle of a method, decided exactly.

    Name the method, or define it as for `apply`.

    >>> bdf3 = ttr.stability("bdf3", digits=5)
    >>> bdf3.a_stable, bdf3.alpha_degrees
    (False, Decimal('86.032'))
    >>> ttr.stability(alpha=[0.5, -2, 1.5], beta=[0, 0, 1]).order
    2
    """
    _, report = run_command(words_for("stability", digits=digits, **method_keywords(method, definition)))
    make_decimal(report, "error_constant", "alpha_degrees")
    rows = [("order", str(report.order)), ("A-stable", "\\text{yes}" if report.a_stable else "\\text{no}")]
    numbers = [("error constant", report.error_constant, ""), ("angle", report.alpha_degrees, "^\\circ")]
    rows += [(name, latex_number(value) + unit) for name, value, unit in numbers if value is not None]
    report._latex = latex_rows([(f"\\text{{{name}}}", value) for name, value in rows])
    return reported(report)


def verify(*ids: str | Sequence[str], orders: Orders | None = None, digits: int | None = None, formal: bool = False,
           threads: int | None = None) -> Record:
    """Checks these claims of the paper, or all. ``formal`` has Coq check the formal proofs too.

    >>> report = ttr.verify("lemma-a.4", orders=(2, 8))
    >>> report.failed, report.claims[-1].every_order
    (0, True)
    """
    names = [name for each in ids for name in ([each] if isinstance(each, str) else each)]
    return run_command(words_for("verify", *names, orders=orders_of(orders), digits=digits, formal=formal,
                                 threads=threads))[1]


def audit(kind: str, values: Any, *, symbol: str | None = None, data: Any = None, steps: int | None = None,
          end: Real | None = None, dt: Real | None = None, method: str | None = None, correct_start: bool = False,
          order: int | None = None, basis: str | None = None, tolerance: Real | None = None,
          **definition: Option) -> Record:
    """Counts the correct digits of another code's numbers, and names the likely cause of the rest.

    The kind is "coeffs", with ``order``; or "weights", with the symbol as a formula and the grid; or "apply", with
    data too. Values that are strings or Decimals count with all their digits.

    >>> mine = np.float32(ttr.weights("s^0.5", steps=100, end=1).values)
    >>> report = ttr.audit("weights", mine, symbol="s^0.5", end=1)
    >>> int(report.correct_digits), report.causes[0].id
    (7, 'float32')
    """
    if (symbol is not None and not is_formula(symbol)) or (callable(data) and not is_formula(data)):
        raise ValueError("an audit compares with certified values, so it takes formulas and arrays, and no callable.")
    files = {"the array": file_of(values, "the values")}
    keywords = {"data": data} if data is None or is_formula(data) else {"data_file": "the data"}
    if "data_file" in keywords:
        files["the data"] = file_of(data, "the data")
    words = words_for("audit", kind, "the array", symbol=symbol, correct_start=correct_start, order=order, basis=basis,
                      tolerance=tolerance, **keywords, **grid_keywords(steps, end, dt),
                      **method_keywords(method, definition))
    return reported(run_command(words, files)[1])


def file_of(values: Any, name: str) -> bytes:
    """Single precision stays so, since that explains an error."""
    array = np.asarray(values)
    if array.ndim != 1:
        raise ValueError(f"{name} must be one list of numbers, but have the shape {array.shape}.")
    if array.dtype.kind in "UO" and all(isinstance(value, str | Decimal) or hasattr(value, "_mpf_") for value in array):
        return "".join(f"{line}\n" for line in ["value", *array]).encode()
    stream = io.BytesIO()
    np.save(stream, array if array.dtype in (np.float32, np.complex64) else numeric(values, name))
    return stream.getvalue()
