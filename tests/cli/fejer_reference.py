"""The Fejér form in Python's own exact and decimal arithmetic. Each list is c_2, A_2..A_{J-1}."""

from decimal import Decimal, localcontext
from fractions import Fraction
from itertools import zip_longest

Polynomial = list[Fraction]  # From the constant term up.
DIGITS = 80


def optimum(order: int) -> list[Fraction]:
    """To about 60 digits."""
    n = order + 1
    with localcontext() as context:
        context.prec = DIGITS
        pi = Decimal(3)
        for _ in range(5):  # Each step triples the correct digits.
            pi += cos_sin(pi)[1]
        y, sin_x = cos_sin(pi / n)
        values = [2 * y / (1 + y)]
        cos, sin = y, sin_x
        for k in range(2, order):
            cos, sin = cos * y - sin * sin_x, sin * y + cos * sin_x
            values.append((-1) ** k * 8 * ((n - k) * cos + y / sin_x * sin) / (n * (1 + y)))
    return [Fraction(value) for value in values]


def cos_sin(x: Decimal) -> tuple[Decimal, Decimal]:
    sums, term = [Decimal(0), Decimal(0)], Decimal(1)
    for k in range(2 * DIGITS):
        sums[k % 2] += -term if k % 4 >= 2 else term
        term *= x / (k + 1)
    return sums[0], sums[1]


def deltas(values: list[Fraction], points: list[complex]) -> list[complex]:
    """Expands delta in powers of z exactly, and sums that in decimals."""
    c2, *A = values
    p = [a / 16 for a in A] or [Fraction(0)]
    for constant in (c2 / 4, Fraction(1, 2), Fraction(1), Fraction(0)):
        p = [a - b for a, b in zip([*p, Fraction(0)], [-constant, *p])]
    results = []
    with localcontext() as context:
        context.prec = DIGITS
        decimals = [Decimal(a.numerator) / a.denominator for a in reversed(p)]
        for z in points:
            x, y, real, imag = Decimal(z.real), Decimal(z.imag), Decimal(0), Decimal(0)
            for a in decimals:
                real, imag = real * x - imag * y + a, real * y + imag * x
            results.append(complex(real, imag))
    return results


def remainder(a: Polynomial, b: Polynomial) -> Polynomial:
    while len(a) >= len(b):
        factor, shift = a[-1] / b[-1], len(a) - len(b)
        a = a[:shift] + [u - factor * v for u, v in zip(a[shift:], b)]
        while a and a[-1] == 0:
            a.pop()
    return a


def is_strictly_a_stable(values: list[Fraction]) -> bool:
    """Whether Re delta / sin^4(theta/2) is positive on the whole circle, by Sturm's theorem in t = cos theta."""
    c2, *A = values
    T = [4 - 2 * c2, -4 * c2]
    older, chebyshev = [1], [0, 1]
    for a in A:
        older, chebyshev = chebyshev, [2 * u - v for u, v in zip_longest([0, *chebyshev], older, fillvalue=0)]
        T = [u + a * v for u, v in zip([*T, Fraction(0)], chebyshev)]
    chain = [T, [k * a for k, a in enumerate(T)][1:]]
    while chain[-1]:
        chain.append([-a for a in remainder(chain[-2], chain[-1])])

    def at(p: Polynomial, t: int) -> Fraction:
        return sum((a * t ** k for k, a in enumerate(p)), Fraction(0))

    def sign_changes(t: int) -> int:
        signs = [at(p, t) > 0 for p in chain if at(p, t) != 0]
        return sum(a != b for a, b in zip(signs, signs[1:]))

    return at(T, -1) > 0 and at(T, 1) > 0 and sign_changes(-1) == sign_changes(1)
