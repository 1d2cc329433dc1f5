"""One step of Dormand and Prince's method of order 5."""

import numpy as np

from epiwaves.models.core.solver import DENSE, ERROR, STAGES
from epiwaves.models.written.compiled.calls import Code, evaluate, kernel

_NODES = np.array([0, 1 / 5, 3 / 10, 4 / 5, 8 / 9, 1, 1])


@kernel
def explicit_step(
    code: Code,
    t: float,
    h: float,
    y: np.ndarray,
    modes: np.ndarray,
    tolerance: float,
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
        # Every sum has six terms, of which the later are 0, so that the loop over them unrolls.
        a0, a1, a2 = h * STAGES[stage, 0], h * STAGES[stage, 1], h * STAGES[stage, 2]
        a3, a4, a5 = h * STAGES[stage, 3], h * STAGES[stage, 4], h * STAGES[stage, 5]
        last = stage - 1
        j1, j2, j3, j4 = min(1, last), min(2, last), min(3, last), min(4, last)
        for i in range(n):
            early = a0 * k[0, i] + a1 * k[j1, i] + a2 * k[j2, i]
            new[i] = y[i] + (early + (a3 * k[j3, i] + a4 * k[j4, i] + a5 * k[last, i]))
        evaluate(code, t + _NODES[stage] * h, new, modes, out)
        for i in range(n):
            k[stage, i] = out[i]
        if stage == 5:
            for i in range(n):
                k[7, i] = new[i]
    error, worst, moved, turned = 0.0, 0, 0.0, 0.0
    for i in range(n):
        slope, bend = 0.0, 0.0
        for j in range(7):
            slope += ERROR[j] * k[j, i]
            bend += DENSE[j] * k[j, i]
        weight = 1 / (tolerance * max(abs(y[i]), abs(new[i])) + slack[i])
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
