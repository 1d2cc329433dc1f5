"""Roots of characteristic equations, and the parameter values at which they cross into instability."""

from collections.abc import Callable, Iterable
from itertools import pairwise

import numpy as np

from epiwaves.models.core.jit import jit


def dominant(roots: np.ndarray) -> complex | None:
    """The oscillating root with the largest real part, with its imaginary part positive."""
    # Round-off splits a double real root by about the square root of the machine's precision.
    turning = roots[np.abs(roots.imag) > 1e-7 * np.abs(roots)]
    if not turning.size:
        return None
    root = turning[np.argmax(turning.real)]
    return complex(root.real, abs(root.imag))


def eigenvalues(rates: Callable[[np.ndarray], np.ndarray], point: np.ndarray) -> np.ndarray:
    """Eigenvalues of the Jacobian of `rates` at `point`, by complex steps, which lose no digits."""
    return np.linalg.eigvals(rates(point[:, None] + 1e-60j * np.eye(point.size)).imag * 1e60).astype(complex)


def crossings(function: Callable[[float], float], grid: Iterable[float]) -> list[float]:
    """Every zero of `function` that `grid` brackets, to about ten digits."""
    from scipy.optimize import brentq

    values = [(float(x), function(float(x))) for x in grid]
    return [
        float(brentq(function, left, right, xtol=1e-300, rtol=1e-10))
        for (left, before), (right, after) in pairwise(values)
        if before < 0 <= after or before > 0 >= after
    ]


def polynomial_roots(coefficients: np.ndarray) -> np.ndarray:
    """All roots, as `numpy.roots` gives them, but in quadratic time if they lie near the unit circle."""
    angles = 2 * np.pi * (np.arange(coefficients.size - 1) + 0.3) / (coefficients.size - 1)
    x, y = 0.99 * np.cos(angles), 0.99 * np.sin(angles)
    return x + 1j * y if _aberth(coefficients, x, y) else np.roots(coefficients).astype(complex)


@jit(fastmath={"reassoc", "contract", "nsz", "arcp"})
def _aberth(coefficients: np.ndarray, x: np.ndarray, y: np.ndarray) -> bool:
    """Aberth's method: Newton steps for all roots x + iy at once, each repelled by the others.

    No two estimates can end on one simple root, so none is missed. Real arithmetic lets the loops vectorise.
    """
    n = x.size
    work = np.empty((6, n))
    px, py, dx, dy, size, noise = work[0], work[1], work[2], work[3], work[4], work[5]
    moving = n  # the estimates still moving are kept at the front
    for _ in range(200):
        for i in range(moving):
            px[i] = py[i] = dx[i] = dy[i] = noise[i] = 0.0
            size[i] = np.sqrt(x[i] * x[i] + y[i] * y[i])
        for c in coefficients:
            for i in range(moving):
                dx[i], dy[i] = dx[i] * x[i] - dy[i] * y[i] + px[i], dx[i] * y[i] + dy[i] * x[i] + py[i]
                px[i], py[i] = px[i] * x[i] - py[i] * y[i] + c, px[i] * y[i] + py[i] * x[i]
                noise[i] = noise[i] * size[i] + abs(c)
        for i in range(moving - 1, -1, -1):
            here_x, here_y, push_x, push_y = x[i], y[i], 0.0, 0.0
            for j in range(n):
                gap_x, gap_y = here_x - x[j], here_y - y[j]
                weight = 1 / (gap_x * gap_x + gap_y * gap_y + 1e-200)
                push_x += gap_x * weight
                push_y -= gap_y * weight
            value = complex(px[i], py[i])
            divisor = complex(dx[i], dy[i]) - value * complex(push_x, push_y)
            if not 0 < abs(divisor) < np.inf:
                return False
            step = value / divisor
            x[i] -= step.real
            y[i] -= step.imag
            if abs(value) < 1e-13 * noise[i]:
                moving -= 1
                x[i], x[moving], y[i], y[moving] = x[moving], x[i], y[moving], y[i]
        if moving == 0:
            return True
    return False
