"""Prints c_2..c_J by Theorem 3.1. Arguments: J and the number of digits."""
import sys

from mpmath import mp

J, digits = int(sys.argv[1]), int(sys.argv[2])
mp.dps = digits + 20  # The alternating sums cancel a few digits.
y = mp.cos(mp.pi / (J + 1))
U, dU = [mp.one, 2 * y], [mp.zero, mp.mpf(2)]
for k in range(2, J - 1):
    dU.append(2 * U[-1] + 2 * y * dU[-1] - dU[-2])
    U.append(2 * y * U[-1] - U[-2])

sums = [mp.zero] * (J - 2)
binomials = [1]
for k in range(J - 2, 0, -1):
    term = (-1)**k * dU[k]
    for j, binomial in enumerate(binomials):
        sums[j] += binomial * term
    binomials = [a + b for a, b in zip([0] + binomials, binomials + [0])]

print(mp.nstr(2 * y / (1 + y), digits))
for ell, total in enumerate(sums, start=3):
    print(mp.nstr((-1)**(J + 1 - ell) * 2**(ell - 1) * (1 - y) / (J + 1) * total, digits))
