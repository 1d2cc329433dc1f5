"""The run between the ends of its steps.

A step's `span` is its start, its end, and the length for which its curve was made, which a sudden change may
have cut short. Its `curve` is a quartic for each compartment, in the share of that length.
"""

import numpy as np

from epiwaves.models.written.compiled.calls import Code, evaluate, evaluate_all, has_switched, inlined, kernel

Steps = tuple[np.ndarray, np.ndarray, np.ndarray]  # the span, the curve and the modes of each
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


@kernel
def sample(
    code: Code,
    steps: Steps,
    y: np.ndarray,
    out: np.ndarray,
    times: np.ndarray,
    at: np.ndarray,
    rows: np.ndarray,
) -> None:
    """Fill a row for each compartment and then for all that the code writes, at `times` in the steps `at`."""
    (spans, curves, modes), n = steps, y.size
    for column in range(times.size):
        step = at[column]
        state_at(curves[step], (times[column] - spans[step, 0]) / spans[step, 2], y)
        evaluate_all(code, times[column], y, modes[step], out)
        for i in range(n):
            rows[i, column] = y[i]
        for i in range(out.size):
            rows[n + i, column] = out[i]


@inlined
def _note(times: np.ndarray, values: np.ndarray, count: int, t: float, value: float) -> int:
    """Add a point, in the place of the last if that lies on the way to it. Gives their new number."""
    if count and value == values[count - 1]:
        return count
    if count > 1:
        rise, before = value - values[count - 1], values[count - 1] - values[count - 2]
        if (rise > 0) == (before > 0) and abs(rise) > 1e-13 * abs(value):  # a flat top keeps its start
            count -= 1
    times[count], values[count] = t, value
    return count + 1


@inlined
def _signal(
    code: Code,
    t: float,
    x: float,
    curve: np.ndarray,
    modes: np.ndarray,
    i: int,
    y: np.ndarray,
    out: np.ndarray,
) -> tuple[float, float]:
    """Its value, and a number with the sign of its slope."""
    if i < 0:
        state_at(curve, x, y)
        evaluate_all(code, t, y, modes, out)
        return out[-2], out[-1]
    a, b, c, d = curve[i, 1], curve[i, 2], curve[i, 3], curve[i, 4]
    return curve[i, 0] + x * (a + x * (b + x * (c + x * d))), a + x * (2 * b + x * (3 * c + 4 * x * d))


@kernel
def outline(
    code: Code,
    steps: Steps,
    y: np.ndarray,
    out: np.ndarray,
    compartment: int,
    times: np.ndarray,
    values: np.ndarray,
) -> int:
    """Note the times and the values at which the signal turns, and give their number.

    The signal is a `compartment`, or else (-1) the code gives it. Only its maxima are sought within a step.
    """
    spans, curves, modes = steps
    count = 0
    for step in range(spans.shape[0]):
        start, end, h, curve, mode = spans[step, 0], spans[step, 1], spans[step, 2], curves[step], modes[step]
        first, rise = _signal(code, start, 0.0, curve, mode, compartment, y, out)
        last, fall = _signal(code, end, (end - start) / h, curve, mode, compartment, y, out)
        if step == 0 or abs(first - values[count - 1]) > 1e-13 * abs(first):  # a jump
            count = _note(times, values, count, start, first)
        if rise > 0 >= fall:
            low, high, top = start, end, first
            for _ in range(34):
                middle = (low + high) / 2
                top, slope = _signal(code, middle, (middle - start) / h, curve, mode, compartment, y, out)
                low, high = (middle, high) if slope > 0 else (low, middle)
            count = _note(times, values, count, (low + high) / 2, top)
        count = _note(times, values, count, end, last)
    return count
