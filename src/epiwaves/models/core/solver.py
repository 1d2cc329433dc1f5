"""Dormand and Prince's adaptive Runge-Kutta method of order 5, for models whose first variable is ln I.

Its continuous extension gives the samples and the peaks between steps.
"""

from typing import Any

import numpy as np

from epiwaves.models.core.jit import jit
from epiwaves.models.core.peaks import offer_peak, record_level
from epiwaves.support.errors import InputError

# The error allowed in a step. It holds peak times to about 1e-7 of their value (see the tests).
TOLERANCE = 1e-9
MAX_STEPS = 10_000_000

STAGES = np.array(
    [
        [0, 0, 0, 0, 0, 0],
        [1 / 5, 0, 0, 0, 0, 0],
        [3 / 40, 9 / 40, 0, 0, 0, 0],
        [44 / 45, -56 / 15, 32 / 9, 0, 0, 0],
        [19372 / 6561, -25360 / 2187, 64448 / 6561, -212 / 729, 0, 0],
        [9017 / 3168, -355 / 33, 46732 / 5247, 49 / 176, -5103 / 18656, 0],
        [35 / 384, 0, 500 / 1113, 125 / 192, -2187 / 6784, 11 / 84],
    ]
)
ERROR = np.array([71 / 57600, 0, -71 / 16695, 71 / 1920, -17253 / 339200, 22 / 525, -1 / 40])
DENSE = np.array(
    [
        -12715105075 / 11282082432,
        0,
        87487479700 / 32700410799,
        -10690763975 / 1880347072,
        701980252875 / 199316789632,
        -1453857185 / 822651844,
        69997945 / 29380423,
    ]
)


@jit()
def _between(
    y: np.ndarray, new: np.ndarray, k: np.ndarray, h: float, i: int, x: float
) -> tuple[float, float]:
    """Variable `i` a share `x` into the step, and its slope in `x`."""
    a = new[i] - y[i]
    b = h * k[0, i] - a
    c = a - h * k[6, i] - b
    d = 0.0
    for stage in range(7):
        d += h * DENSE[stage] * k[stage, i]
    value = y[i] + x * (a + (1 - x) * (b + x * (c + (1 - x) * d)))
    return value, a + (1 - 2 * x) * b + x * (2 - 3 * x) * c + 2 * x * (1 - x) * (1 - 2 * x) * d


# Inlined because Numba cannot cache a function that is handed another function at run time.
@jit(inline="always")
def solve(
    rates: Any,
    adjust: Any,
    y: np.ndarray,
    parameters: np.ndarray,
    until: float,
    fixed_step: float,
    times: np.ndarray,
    samples: np.ndarray,
    state: np.ndarray,
    peaks: np.ndarray,
) -> bool:
    """Integrate to `until`, filling `samples` at `times` and the record of peaks. False if it cannot.

    `rates(y, parameters, k, stage)` writes the derivative into `k[stage]`. `adjust(y, parameters)` may
    change both between steps, and says whether it did. A `fixed_step` above 0 turns off error control.
    """
    size = y.size
    k, new = np.empty((7, size)), np.empty(size)
    t, h, sample, first, done = 0.0, fixed_step if fixed_step > 0 else 1e-3, 0, 0, False
    record_level(state, peaks, y[0])
    for _ in range(MAX_STEPS):
        h = min(h, until - t)
        for stage in range(first, 7):
            for i in range(size):
                slope = 0.0
                for j in range(stage):
                    slope += STAGES[stage, j] * k[j, i]
                new[i] = y[i] + h * slope
            rates(new, parameters, k, stage)
        first = 1
        error = 0.0
        for i in range(size):
            slope = 0.0
            for j in range(7):
                slope += ERROR[j] * k[j, i]
            # A logarithm of -1e6 cannot be held to TOLERANCE in double precision.
            error += (h * slope / (TOLERANCE + 1e-14 * abs(y[i]))) ** 2
        if fixed_step > 0 or error <= 1:
            done = h == until - t
            while sample < times.size and (times[sample] <= t + h or done):
                for i in range(size):
                    samples[sample, i] = _between(y, new, k, h, i, (times[sample] - t) / h)[0]
                sample += 1
            if k[0, 0] > 0 >= k[6, 0]:
                left, right = 0.0, 1.0
                for _halving in range(34):
                    middle = (left + right) / 2
                    if _between(y, new, k, h, 0, middle)[1] > 0:
                        left = middle
                    else:
                        right = middle
                offer_peak(state, t + left * h, _between(y, new, k, h, 0, left)[0])
            t += h
            for i in range(size):
                y[i], k[0, i] = new[i], k[6, i]
            done = (record_level(state, peaks, y[0]) and sample == times.size) or done
            if done:
                break
            if adjust(y, parameters):
                first = 0
        if fixed_step <= 0:
            # The comparison is written so that a NaN, from a step far too long, shortens it too.
            h *= min(5.0, 0.9 * error**-0.1) if error < 1e6 else 0.2
            if t + h == t:
                break
    return done


def sample_times(until: float, spacing: float) -> np.ndarray:
    """An even grid for a trajectory: at about `spacing`, with 200 to 200,000 intervals."""
    return np.linspace(0, until, min(max(round(until / spacing), 200), 200_000) + 1)


def require(solved: bool, model: str) -> None:
    if not solved:
        raise InputError(
            f"The {model} model cannot be solved accurately with these parameters in {MAX_STEPS:,} steps. "
            "Shorten `until`, or choose rates that stay finite and are closer to one another."
        )
