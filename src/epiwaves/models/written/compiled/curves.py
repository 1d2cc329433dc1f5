"""The run between the ends of its steps.

A step's `span` is its start, its end, and the length for which its curve was made, which a sudden change may
have cut short. Its `curve` is a quartic for each compartment, in the share of that length.
"""

import numpy as np

from epiwaves.models.core.jit import jit
from epiwaves.models.written.compiled.calls import Code, evaluate, evaluate_all, has_switched, kernel

_PROBES = np.array([0, 0.29, 0.63, 1])  # uneven, so that no period fits them all


@kernel
def state_at(curve: np.ndarray, x: float, y: np.ndarray) -> None:
    for i in range(y.size):
        y[i] = curve[i, 0] + x * (curve[i, 1] + x * (curve[i, 2] + x * (curve[i, 3] + x * curve[i, 4])))


@kernel
def first_switch(
    code: Code,
    t: float,
    h: float,
    curve: np.ndarray,
    modes: np.ndarray,
    out: np.ndarray,
    y: np.ndarray,
    gaps: np.ndarray,
) -> tuple[float, float]:
    """The first time in a step at which a mode changes, or infinity; and the gaps' roughness.

    With a roughness above 1, a gap moves too fast for the probes to follow it.
    """
    n, m = curve.shape[0], modes.size - 1
    high, roughness = np.inf, 0.0
    for probe in range(4):
        state_at(curve, _PROBES[probe], y)
        evaluate(code, t + _PROBES[probe] * h, y, modes, out)
        for j in range(m):
            gaps[probe, j] = out[n + j]
        if probe and has_switched(modes, out, n):
            high = min(high, t + _PROBES[probe] * h)
    # A gap may cross 0 and come back between the probes, so we also look where its cubic turns.
    a, b = _PROBES[1], _PROBES[2]
    for j in range(m):
        rise_a, rise_b = (gaps[1, j] - gaps[0, j]) / a, (gaps[2, j] - gaps[0, j]) / b
        bend_b, bend_end = (rise_b - rise_a) / (b - a), (gaps[3, j] - gaps[0, j] - rise_a) / (1 - a)
        third = (bend_end - bend_b) / (1 - b)
        second, first = bend_b - third * (a + b), rise_a - a * bend_b + third * a * b
        own = abs(third) / (0.02 * (abs(first) + abs(second)) + 1e-4 * abs(gaps[0, j]))
        if own > roughness:
            roughness = own
        q = -(second + np.copysign(np.sqrt(second * second - 3 * third * first), second))
        for x in (first / q, q / (3 * third)):
            if 0 < x < 1 and t + x * h < high:
                state_at(curve, x, y)
                evaluate(code, t + x * h, y, modes, out)
                if has_switched(modes, out, n):
                    high = t + x * h
    low = t
    for _ in range(70):
        middle = (low + high) / 2
        if not low < middle < high:
            break
        state_at(curve, (middle - t) / h, y)
        evaluate(code, middle, y, modes, out)
        if has_switched(modes, out, n):
            high = middle
        else:
            low = middle
    return high, roughness


@jit()
def sample(
    code: Code, spans: np.ndarray, curves: np.ndarray, modes: np.ndarray, times: np.ndarray, at: np.ndarray
) -> np.ndarray:
    """A row for each compartment and then for all that the code writes, at `times` in the steps `at`."""
    n = curves.shape[1]
    y, out = np.empty(n), np.empty(code[2].size)
    rows = np.empty((n + out.size, times.size))
    for column in range(times.size):
        step = at[column]
        state_at(curves[step], (times[column] - spans[step, 0]) / spans[step, 2], y)
        evaluate_all(code, times[column], y, modes[step], out)
        for i in range(n):
            rows[i, column] = y[i]
        for i in range(out.size):
            rows[n + i, column] = out[i]
    return rows


@jit()
def outline(
    code: Code, spans: np.ndarray, curves: np.ndarray, modes: np.ndarray, compartment: int
) -> tuple[np.ndarray, np.ndarray]:
    """The times and values of the signal at the ends of the steps, and at its maxima between them.

    The signal is a `compartment`, or else (-1) the code gives it.
    """
    y, out = np.empty(curves.shape[1]), np.empty(code[2].size)
    times, values = np.empty(3 * spans.shape[0]), np.empty(3 * spans.shape[0])
    count = 0
    for step in range(spans.shape[0]):
        start, end, h = spans[step, 0], spans[step, 1], spans[step, 2]
        low, high, rising = start, end, False
        # The start, the end, and then the halvings towards a maximum, if there is one.
        for turn in range(36):
            t = start if turn == 0 else end if turn == 1 else (low + high) / 2
            x, i = (t - start) / h, compartment
            if compartment >= 0:
                a, b, c, d = curves[step, i, 1], curves[step, i, 2], curves[step, i, 3], curves[step, i, 4]
                value = curves[step, i, 0] + x * (a + x * (b + x * (c + x * d)))
                slope = a + x * (2 * b + x * (3 * c + 4 * x * d))
            else:
                state_at(curves[step], x, y)
                evaluate_all(code, t, y, modes[step], out)
                value, slope = out[-2], out[-1]
            if turn < 2:
                times[count], values[count] = t, value
                count += 1
                if turn == 1 and not (rising and slope <= 0):
                    break
                rising = slope > 0
            elif turn == 35:
                times[count], values[count] = times[count - 1], values[count - 1]
                times[count - 1], values[count - 1] = t, value
                count += 1
            elif slope > 0:
                low = t
            else:
                high = t
    return times[:count], values[:count]
