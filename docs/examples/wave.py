"""A pulse on a square drum: u_tt - Laplace(u) = f, by finite differences in space and TTR4 in time.

The argument names the picture. The check is the solution by the drum's modes, which is exact in time.
"""
import sys
from typing import Any

import numpy as np
import scipy.fft
import scipy.sparse
import scipy.sparse.linalg
from matplotlib.figure import Figure

import ttr

SIDE, END = 31, 1.2
h = 1 / (SIDE + 1)
x = h * np.arange(1, SIDE + 1)
line = scipy.sparse.diags([-1.0, 2.0, -1.0], [-1, 0, 1], (SIDE, SIDE)) / h**2
minus_laplace = scipy.sparse.kronsum(line, line, "csc")
identity = scipy.sparse.identity(SIDE**2, format="csc")
spot = 100 * np.exp(-150 * ((x[:, None] - 0.3)**2 + (x - 0.4)**2))


def pulse(t: Any) -> Any:
    return (0.3 - t) * np.exp(-250 * (t - 0.3)**2) * 100


def invert(s: complex, load: Any) -> Any:
    """K(s) is s^2 - Laplace."""
    return scipy.sparse.linalg.spsolve(s * s * identity + minus_laplace, load.ravel()).reshape(SIDE, SIDE)


def by_modes(t: float) -> Any:
    rates = 4 / h**2 * np.sin(np.pi * x / 2)**2
    frequencies = np.sqrt(rates[:, None] + rates)
    times = np.linspace(0, 0.6, 601)
    responses = np.sin(frequencies[..., None] * (t - times)) @ pulse(times) * times[1] / frequencies
    return scipy.fft.idstn(scipy.fft.dstn(spot, 1) * responses, 1)


def draw(u: ttr.Run, path: str) -> None:
    figure = Figure(figsize=(9, 2.4), layout="constrained")
    last = len(u.values) - 1
    moments = [last * 3 // 8, last // 2, last * 3 // 4, last]
    size = abs(u.values[moments]).max()
    for axes, n in zip(figure.subplots(1, 4, sharey=True), moments):
        image = axes.imshow(u.values[n].T, cmap="RdBu_r", vmin=-size, vmax=size, origin="lower", extent=(0, 1, 0, 1),
                            interpolation="bicubic")
        axes.set(title=f"t = {END * n / last:.2f}", xticks=[0, 1], yticks=[0, 1])
    figure.colorbar(image, label="u")
    figure.savefig(path, dpi=80)


if __name__ == "__main__":
    exact = by_modes(END)
    for steps in (200, 400):
        u = ttr.solve_operator(invert, lambda t: pulse(t) * spot, end=END, steps=steps, max_calls=steps, threads=2)
        print(f"{steps} steps: relative error {abs(u.values[-1] - exact).max() / abs(exact).max():.1e}")
    draw(u, sys.argv[1] if len(sys.argv) > 1 else "wave.png")
