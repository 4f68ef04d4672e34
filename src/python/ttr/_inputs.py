"""Python's values as the words of a command line, and as buffers of doubles."""

import ast
import contextlib
import inspect
import math
import numbers
import re
from collections.abc import Callable, Iterator, Sequence
from decimal import Decimal
from fractions import Fraction
from typing import Any

import numpy as np

Array = np.ndarray[Any, Any]
Real = float | Fraction | Decimal | str
Symbol = str | complex | Callable[[Any], Any]
Option = Real | Sequence[Real] | None

FLAGS = frozenset({"correct_start", "exact", "formal", "impulse", "no_time_errors"})
METHOD_KEYWORDS = frozenset({"stages", "c", "delta", "alpha", "beta"})
WORDINGS = {"--no-time-errors": "time_errors=False", "--data-file": "an array", "--impulse": "impulse=True",
            "--correct-start": "correct_start=True", "--format json": "the result"}
CHECKED_CALLS = 8


def is_formula(value: object) -> bool:
    """SymPy's expressions count, but not its functions."""
    is_expression = hasattr(type(value), "free_symbols") and type(value).__name__ != "Lambda"
    return is_expression or isinstance(value, str | numbers.Number)


def text_of(value: Any) -> str:
    """A float stands for its shortest decimal, as if it had been typed."""
    if isinstance(value, np.ndarray | list | tuple):
        return ",".join(map(text_of, value)) if np.ndim(value) else text_of(np.asarray(value).item())
    if isinstance(value, complex | np.complexfloating) or hasattr(value, "_mpc_"):
        return f"({text_of(value.real)}+({text_of(value.imag)})*i)"
    return str(value)


def words_for(command: str, *positional: object, **keywords: Any) -> list[str]:
    """None leaves an option out, and so does a false value for a flag."""
    keywords.update({name: bool(keywords[name]) for name in keywords.keys() & FLAGS})
    flags = [f"--{name.replace('_', '-')}" + ("" if value is True else f"={text_of(value)}")
             for name, value in keywords.items() if value is not None and value is not False]
    return [command, *flags, "--", *map(text_of, positional)]


def method_keywords(method: str | None, others: dict[str, Option]) -> dict[str, Any]:
    for name in others.keys() - METHOD_KEYWORDS:
        raise TypeError(f"got an unexpected keyword argument {name!r}")
    return {"method": method, **others}


def grid_keywords(steps: int | None, end: Real | None, dt: Real | None) -> dict[str, Any]:
    """A float such as 1/3 is rounded, so as a step it has to fit the end time only as well as it can."""
    if isinstance(dt, float) and isinstance(end, float | int | np.integer) and dt > 0 and math.isfinite(end / dt):
        count = round(end / dt)
        if math.isclose(count, end / dt, rel_tol=1e-15) and steps in (None, count):
            return {"steps": count, "end": end}
    return {"steps": steps, "end": end, "dt": dt}


def in_keywords(message: str) -> str:
    """The program's message, with keywords for its flags."""
    def keyword(found: re.Match[str]) -> str:
        return WORDINGS.get(found[0], found[0][2:].replace("-", "_"))
    message = message.replace("use Stepper<Complex>", "give dtype=complex")
    return re.sub(r"(?<![\w)-])--(?:format json|[a-z][a-z-]*)", keyword, message)


@contextlib.contextmanager
def reworded_errors() -> Iterator[None]:
    """An error that has a deeper frame of Python's comes from a callback, and stays as it is."""
    try:
        yield
    except ValueError as error:
        frame = error.__traceback__
        while frame is not None and frame.tb_frame.f_globals.get("__package__") == __package__:
            frame = frame.tb_next
        if frame is None and type(error) is ValueError:
            error.args = (in_keywords(str(error)),)
        raise


def numeric(values: Any, name: str) -> Array:
    """As doubles, real or complex."""
    if np.ma.is_masked(values):
        raise ValueError(f"{name} has masked entries. Fill them in.")
    array = np.asarray(values)
    if array.dtype.kind not in "biufcO":
        raise ValueError(f"{name} must hold numbers, not {array.dtype}.")
    if array.dtype.kind != "O":
        return array.astype(complex if array.dtype.kind == "c" else float, copy=False)
    try:
        converted = np.array([complex(value) for value in array.flat], complex).reshape(array.shape)
    except (TypeError, ValueError, OverflowError) as error:
        raise ValueError(f"{name} must hold numbers: {error}") from None
    return converted if converted.imag.any() else converted.real


def parts_of(array: Array) -> tuple[Array, Array]:
    """The second is empty for real numbers."""
    imag = array.imag if array.dtype.kind == "c" else np.empty(0)
    return np.ascontiguousarray(array.real).ravel(), np.ascontiguousarray(imag).ravel()


def pairs_of(array: Array) -> Array:
    return np.ascontiguousarray(array, complex).ravel().view(float)


def array_of(buffer: Any, dtype: type = float) -> Array:
    return np.asarray(memoryview(buffer)).view(dtype)


class Batch:
    """Calls a function with whole arrays, or point by point if its first calls show that it is not elementwise."""

    def __init__(self, function: Callable[[Any], Any], dtype: type, name: str) -> None:
        self.dtype, self.name = dtype, name
        # np.vectorize would give all values the type of the first, which may be an integer.
        self.takes_arrays = not isinstance(function, np.vectorize)
        self.function: Any = function.pyfunc if isinstance(function, np.vectorize) else function
        self.checked_calls = 0

    def __call__(self, buffer: Any) -> Array:
        points = array_of(buffer, self.dtype)
        # Far-out points are asked on purpose, and an overflow there is an answer.
        with np.errstate(all="ignore"):
            if self.takes_arrays:
                values = self.function(points) if self.checked_calls == CHECKED_CALLS else self.checked(points)
            if not self.takes_arrays:
                values = [self.at(point) for point in points.tolist()]
        values = numeric(values, f"what {self.name} returns")
        if values.shape != points.shape:
            raise ValueError(f"{self.name} must return one number for each point, but for {len(points)} points it "
                             f"gave the shape {values.shape}.")
        return pairs_of(values)

    def checked(self, points: Array) -> Any:
        """A function for scalars may take an array without complaint, as with np.max([t, 1]), and mix its entries."""
        count = len(points)
        try:
            values = np.array(self.function(np.resize(points, max(count, 2))), complex)
            self.takes_arrays = values.shape == (max(count, 2),)
            for k in {count // 3, count - 1} if self.takes_arrays else ():
                alone = np.asarray(self.function(points[k:k + 1].copy()), complex)
                self.takes_arrays &= bool(np.allclose(alone, values[k], rtol=1e-9, atol=0, equal_nan=True))
        except (TypeError, ValueError, AttributeError, IndexError):
            self.takes_arrays = False
        self.checked_calls += count > 2
        return values[:count] if self.takes_arrays else None

    def at(self, point: complex) -> Any:
        try:
            return self.function(point)
        except OverflowError:
            return math.nan


def symbol_parts(symbol: Symbol) -> tuple[str, Batch | None]:
    """The formula, or one that stands in for the function."""
    if is_formula(symbol):
        return text_of(symbol), None
    if not callable(symbol):
        raise ValueError(f"the symbol must be a formula in s or a callable, not {type(symbol).__name__}.")
    return "s", Batch(symbol, complex, "the symbol")


def takes_u(function: Callable[..., Any]) -> bool:
    if isinstance(function, np.vectorize):
        return takes_u(function.pyfunc)
    if isinstance(function, np.ufunc):
        return function.nin == 2
    try:
        parameters = [each for each in inspect.signature(function).parameters.values()
                      if each.kind <= each.POSITIONAL_OR_KEYWORD]
    except (TypeError, ValueError):
        return False
    if parameters and parameters[0].name == "u":
        raise ValueError("the first argument of the data is the time. Write them as g(t) or g(t, u).")
    return len(parameters) > 1 and (parameters[1].default is parameters[1].empty or parameters[1].name == "u")


def statement_of(statement: object) -> str:
    """SymPy's Eq, Sum, Product and Chebyshev polynomials in ttr's notation."""
    text = str(statement)
    if not re.search(r"\b(Eq|Sum|Product|chebyshev[tu])\(", text):
        return text

    def rewritten(node: ast.AST) -> str:
        if isinstance(node, ast.BinOp | ast.UnaryOp):
            sign = {ast.Add: "+", ast.UAdd: "+", ast.Sub: "-", ast.USub: "-", ast.Mult: "*", ast.Div: "/",
                    ast.Pow: "^"}[type(node.op)]
            if isinstance(node, ast.UnaryOp):
                return f"({sign}{rewritten(node.operand)})"
            return f"({rewritten(node.left)}{sign}{rewritten(node.right)})"
        if not isinstance(node, ast.Call):
            return {"E": "e"}.get(ast.unparse(node), ast.get_source_segment(side, node) or "")
        name = ast.unparse(node.func)
        if name in ("Sum", "Product"):
            term = rewritten(node.args[0])
            for limits in node.args[1:]:
                index, first, last = map(rewritten, getattr(limits, "elts", []))
                term = f"{'sum' if name == 'Sum' else 'prod'}({index}={first}..{last}, {term})"
            return term
        arguments = [rewritten(argument) for argument in node.args]
        name = {"chebyshevt": "T", "chebyshevu": "U"}.get(name, name)
        return " = ".join(arguments) if name == "Eq" else f"{name}({', '.join(arguments)})"

    try:
        sides = []
        for side in (each.strip().replace("^", "**") for each in text.split("=")):
            sides.append(rewritten(ast.parse(side, mode="eval").body))
    except (SyntaxError, KeyError, ValueError):
        return text  # The parser of statements says what is wrong with it.
    return " = ".join(sides)
