"""The textbook algorithm for s^0.3 on a Gaussian, with the optimal TTR of order 4. Arguments: N, T and the output."""
import sys
from typing import Any

import numpy as np


def textbook(N: int, T: float) -> tuple[Any, Any]:
    c2, c3, c4 = 0.89442719099991588, 0.68328157299974764, 0.61114561800016824
    n = np.arange(N + 1)
    t = n * (T / N)
    g = np.exp(-(t - 5)**2)

    radius = np.finfo(float).eps**(1 / (2 * N + 1))
    damping = radius**n
    d = 1 - radius * np.exp(-2j * np.pi / (N + 1) * n[:(N + 1) // 2 + 1])
    delta = d * (1 + d * (1 / 2 + d * (c2 / 4 + d * (c3 / 8 + d * (c4 / 16)))))
    return t, np.fft.irfft((delta * (N / T))**0.3 * np.fft.rfft(g * damping), N + 1) / damping


if __name__ == "__main__":
    np.save(sys.argv[3], np.column_stack(textbook(int(sys.argv[1]), float(sys.argv[2]))))
