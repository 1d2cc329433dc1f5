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
    leeway: float,
    slack: np.ndarray,
    k: np.ndarray,
    new: np.ndarray,
    out: np.ndarray,
    curve: np.ndarray,
) -> tuple[float, int, bool]:
    """From the rates in `k[0]`, fill `new`, the rates there in `k[6]`, and the `curve` of the step.

    Gives the error as a share of what is allowed, the variable that has it, and whether the step is about as
    long as the fastest rate allows, which is the sign of stiffness. `leeway` allows a further error, as a
    share of how far a variable moves.
    """
    n, before = y.size, k[7]
    k0, k1, k2, k3, k4, k5, k6 = k[0], k[1], k[2], k[3], k[4], k[5], k[6]
    for stage in range(1, 7):
        a, rates = STAGES[stage], k[stage]
        a0, a1, a2, a3, a4, a5 = h * a[0], h * a[1], h * a[2], h * a[3], h * a[4], h * a[5]
        # Each length of sum has its own loop, since most of a run's time is spent here.
        if stage == 1:
            for i in range(n):
                new[i] = y[i] + a0 * k0[i]
        elif stage == 2:
            for i in range(n):
                new[i] = y[i] + (a0 * k0[i] + a1 * k1[i])
        elif stage == 3:
            for i in range(n):
                new[i] = y[i] + (a0 * k0[i] + a1 * k1[i] + a2 * k2[i])
        elif stage == 4:
            for i in range(n):
                new[i] = y[i] + (a0 * k0[i] + a1 * k1[i] + a2 * k2[i] + a3 * k3[i])
        elif stage == 5:
            for i in range(n):
                new[i] = before[i] = y[i] + (a0 * k0[i] + a1 * k1[i] + a2 * k2[i] + a3 * k3[i] + a4 * k4[i])
        else:
            for i in range(n):
                new[i] = y[i] + (a0 * k0[i] + a2 * k2[i] + a3 * k3[i] + a4 * k4[i] + a5 * k5[i])
        evaluate(code, t + _NODES[stage] * h, new, modes, out)
        for i in range(n):
            rates[i] = out[i]
    error, worst, moved, turned = 0.0, 0, 0.0, 0.0
    for i in range(n):
        slope, bend = 0.0, 0.0
        for j in range(7):
            slope += ERROR[j] * k[j, i]
            bend += DENSE[j] * k[j, i]
        motion = abs(new[i] - y[i]) + abs(h * (k6[i] - k0[i]))
        weight = 1 / (TOLERANCE * max(abs(y[i]), abs(new[i])) + leeway * motion + slack[i])
        own = abs(h * slope) * weight
        if not (own < np.inf and abs(new[i]) < np.inf):
            return np.inf, i, False
        if own > error:
            error, worst = own, i
        moved += abs(new[i] - before[i]) * weight
        turned += abs(k6[i] - k5[i]) * weight
        rise, first, last, bend = new[i] - y[i], h * k0[i], h * k6[i], h * bend
        curve[i, 0], curve[i, 1], curve[i, 4] = y[i], first, bend
        curve[i, 2], curve[i, 3] = 3 * rise - 2 * first - last + bend, first + last - 2 * rise - 2 * bend
    return error, worst, h * turned > 0.7 * moved
