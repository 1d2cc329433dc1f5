"""One step of Dormand and Prince's method of order 5."""

import numpy as np

from epiwaves.models.core.solver import DENSE, ERROR, STAGES, TOLERANCE
from epiwaves.models.written.compiled.calls import Code, evaluate, kernel

_NODES = np.array([0, 1 / 5, 3 / 10, 4 / 5, 8 / 9, 1, 1])


@kernel
def explicit_step(
    code: Code,
    t: float,
    h: float,
    y: np.ndarray,
    modes: np.ndarray,
    slack: np.ndarray,
    k: np.ndarray,
    new: np.ndarray,
    out: np.ndarray,
    curve: np.ndarray,
) -> tuple[float, int, bool]:
    """From the rates in `k[0]`, fill `new`, the rates there in `k[6]`, and the `curve` of the step.

    Gives the error as a share of what is allowed, the variable that has it, and whether the step is about as
    long as the fastest rate allows, which is the sign of stiffness.
    """
    n = y.size
    for stage in range(1, 7):
        for i in range(n):
            slope = 0.0
            for j in range(stage):
                slope += STAGES[stage, j] * k[j, i]
            k[7, i], new[i] = new[i], y[i] + h * slope
        evaluate(code, t + _NODES[stage] * h, new, modes, out)
        for i in range(n):
            k[stage, i] = out[i]
    error, worst, moved, turned = 0.0, 0, 0.0, 0.0
    for i in range(n):
        slope, bend = 0.0, 0.0
        for j in range(7):
            slope += ERROR[j] * k[j, i]
            bend += DENSE[j] * k[j, i]
        weight = 1 / (TOLERANCE * max(abs(y[i]), abs(new[i])) + slack[i])
        own = abs(h * slope) * weight
        if not (own < np.inf and abs(new[i]) < np.inf):
            return np.inf, i, False
        if own > error:
            error, worst = own, i
        moved += abs(new[i] - k[7, i]) * weight
        turned += abs(k[6, i] - k[5, i]) * weight
        rise, first, last, bend = new[i] - y[i], h * k[0, i], h * k[6, i], h * bend
        curve[i, 0], curve[i, 1], curve[i, 4] = y[i], first, bend
        curve[i, 2], curve[i, 3] = 3 * rise - 2 * first - last + bend, first + last - 2 * rise - 2 * bend
    return error, worst, h * turned > 0.7 * moved
