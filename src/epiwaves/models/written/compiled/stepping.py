"""Taking steps: their length, the choice of method, and the stop at each sudden change."""

from typing import Any

import numpy as np

from epiwaves.models.written.compiled.calls import Code, evaluate, kernel, settle
from epiwaves.models.written.compiled.curves import first_switch, state_at
from epiwaves.models.written.compiled.explicit import explicit_step
from epiwaves.models.written.compiled.implicit import implicit_step

# The error is relative down to here. Anything smaller becomes 0, or its noise could grow into a wave.
SMALLEST = 1e-200
LEAST_SLACK = 1e-9 * SMALLEST
# The slots of `control`, which carries a run from one call to the next. EXPLICIT is the last explicit step
# while the implicit method is in use, and else 0. SIGNS counts the steps that speak for the other method.
TIME, STEP, EXPLICIT, SIGNS, PATIENCE, CALLS, MATRICES, WORST, FAILED = range(9)
_PATIENCE = 25


def new_control(start: float, scale: float) -> np.ndarray:
    return np.array([start, 1e-6 * scale, 0, 0, _PATIENCE, 0, 0, 0, 0], dtype=float)


def new_room(n: int, switches: int, outputs: int) -> tuple[Any, ...]:
    """The arrays in which `advance` works."""
    algebra = np.empty((2, n, n), complex), np.empty((2, n), complex), np.empty((2, n), np.int64)
    return (
        np.zeros((8, n)),
        np.zeros(n),
        np.zeros(outputs),
        np.zeros((4, switches + 1)),
        algebra,
    )


@kernel
def _choose_method(control: np.ndarray, h: float, stiff: bool, remaining: float) -> None:
    """An implicit step costs several explicit ones, so it has to be several times as long."""
    if control[EXPLICIT] == 0:
        control[SIGNS] = control[SIGNS] + 1 if stiff else max(control[SIGNS] - 0.5, 0.0)
        if control[SIGNS] > control[PATIENCE] and remaining > 500 * h:
            control[EXPLICIT], control[SIGNS] = h, 0
    elif h > 3 * control[EXPLICIT]:
        control[SIGNS], control[PATIENCE] = 0, _PATIENCE
    else:
        control[SIGNS] += 1
        if control[SIGNS] > 2 * _PATIENCE:
            control[EXPLICIT], control[SIGNS], control[PATIENCE] = 0, 0, 2 * control[PATIENCE]


@kernel
def _hop(h: float, y: np.ndarray, k: np.ndarray, new: np.ndarray, curve: np.ndarray) -> bool:
    """An Euler step, where not even the shortest step meets the tolerance. False if it moves the state.

    That is so just after a compartment leaves 0, and where frozen modes give no number beyond a switch.
    """
    size = 1e-6
    for i in range(y.size):
        size = max(size, abs(y[i]))
    for i in range(y.size):
        if not abs(h * k[0, i]) <= 1e-8 * size < 1e250:
            return False
        new[i] = y[i] + h * k[0, i]
        curve[i, 0], curve[i, 1], curve[i, 2], curve[i, 3], curve[i, 4] = y[i], h * k[0, i], 0, 0, 0
    return True


@kernel
def advance(
    code: Code,
    y: np.ndarray,
    modes: np.ndarray,
    leeway: float,
    slack: np.ndarray,
    control: np.ndarray,
    room: tuple[Any, ...],
    end: float,
    longest: float,
    spans: np.ndarray,
    curves: np.ndarray,
    kept_modes: np.ndarray,
) -> int:
    """Go on towards `end` until the last three arrays are full, and give the number of steps."""
    n, m = y.size, modes.size - 1
    k, new, out, gaps, algebra = room
    t, h, count = control[TIME], control[STEP], 0
    changed = True
    while t < end and count < spans.shape[0]:
        if changed:
            settle(code, t, y, modes, out, gaps)
            evaluate(code, t, y, modes, out)
            for i in range(n):
                k[0, i] = out[i]
            changed = False
        curve, shortest = curves[count], 1e-14 * max(abs(t), 1e-3)
        h = min(max(min(h, longest), shortest), end - t)
        if control[EXPLICIT]:
            error, worst = implicit_step(code, t, h, y, modes, slack, k, new, out, curve, algebra)
            stiff, factor = True, 0.9 * error**-0.25
            control[MATRICES] += 1
        else:
            error, worst, stiff = explicit_step(code, t, h, y, modes, leeway, slack, k, new, out, curve)
            factor = 0.9 * error**-0.2
        control[CALLS] += 6
        control[WORST] = worst
        reached = end if h == end - t else t + h
        if error > 1:
            if h > shortest:
                h *= max(factor, 0.1)
                continue
            if not _hop(h, y, k, new, curve):
                control[FAILED] = 1
                break
            changed, factor = True, 1.0
        elif m:
            switch, roughness = first_switch(code, t, h, curve, modes, out, k[7], gaps)
            control[CALLS] += 5
            if h > 1e-3 * longest:
                factor = min(factor, max(0.8 / np.sqrt(roughness), 0.2))
                if roughness > 1:
                    h *= factor
                    continue
            if switch <= t + h:
                reached, changed, factor = min(switch, end), True, 1.0
                state_at(curve, (reached - t) / h, new)
                control[CALLS] += 60
        spans[count, 0], spans[count, 1], spans[count, 2] = t, reached, h
        for j in range(m + 1):
            kept_modes[count, j] = modes[j]
        vanishes = False
        for i in range(n):
            y[i], k[0, i] = new[i], k[6, i]
            vanishes |= 0 < abs(y[i]) < SMALLEST
        if vanishes:  # with all that is nearly as small, or E and I would keep each other alive
            changed = True
            for i in range(n):
                if abs(y[i]) < 1e10 * SMALLEST:
                    y[i] = 0.0
        _choose_method(control, h, stiff, end - reached)
        t, h, count = reached, h * min(factor, 5.0), count + 1
    control[TIME], control[STEP] = t, h
    return count
