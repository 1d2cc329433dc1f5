"""The peaks, the crossings and the area of a function of time, found from a grid and then refined."""

from collections.abc import Callable
from typing import Any

import numpy as np

from epiwaves.models.core.peaks import PROMINENCE
from epiwaves.models.written.solutions import FAINT

Function = Callable[[np.ndarray], np.ndarray]  # of rising times
_SHARES = np.linspace(0, 1, 65)
_BOOLE, _SIMPSON = np.array([7, 32, 12, 32, 7]) / 90, np.array([1, 0, 4, 0, 1]) / 6


def _within(
    function: Function, low: np.ndarray, high: np.ndarray, shares: np.ndarray
) -> tuple[np.ndarray, ...]:
    """Times and values, a row for each interval. The intervals may overlap."""
    times = np.minimum(low[:, None] + (high - low)[:, None] * shares, high[:, None])
    flat = times.ravel()
    if (np.diff(flat) >= 0).all():
        return times, function(flat).reshape(times.shape)
    rising, places = np.unique(flat, return_inverse=True)
    return times, function(rising)[places].reshape(times.shape)


def maxima(function: Function, grid: np.ndarray, places: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The time and the height of the top near each of those places in the grid; of a flat top, its start."""
    # Two to each side, since a neighbour may be so near that rounding decides which is higher.
    low, high = grid[np.maximum(places - 2, 0)], grid[np.minimum(places + 2, grid.size - 1)]
    rows, best = np.arange(places.size), grid[places]
    for _ in range(5):
        times, values = _within(function, low, high, _SHARES)
        values = np.where(np.isnan(values), -np.inf, values)
        top = first_top(values)
        best, heights = times[rows, top], values[rows, top]
        low, high = times[rows, np.maximum(top - 1, 0)], times[rows, np.minimum(top + 1, _SHARES.size - 1)]
    return best, heights


def first_top(values: np.ndarray) -> np.ndarray:
    """Along the last axis, the first place that is the highest but for rounding."""
    highest = values.max(axis=-1, keepdims=True)
    return np.argmax(values >= highest * (1 - 2e-14 * np.sign(highest)), axis=-1)


def turns(values: np.ndarray) -> np.ndarray:
    """The places of the first and the last value, and of each at which the values turn."""
    moving = np.flatnonzero(values[1:] != values[:-1])
    rises = values[moving + 1] > values[moving]
    return np.concatenate([[0], moving[:-1][rises[1:] != rises[:-1]] + 1, [values.size - 1]])


def peaks(values: np.ndarray, noise: Function) -> np.ndarray:
    """The places of the maxima that rise and fall by a millionth of themselves, and by over their noise."""
    places = turns(values)
    found: list[Any] = []
    trough, trough_noise, top, height, least = np.inf, 0.0, -1, -np.inf, 0.0
    for place, value, error in zip(
        places.tolist(), values[places].tolist(), noise(places).tolist(), strict=True
    ):
        if top >= 0 and value < height - max(least, error):
            # A flat top drifts by rounding, and its peak is where it begins.
            begun = found[-1] + 1 if found else 0
            low = begun + np.argmin(values[begun:top])
            found.append(low + np.argmax(values[low : top + 1] >= height - 1e-12 * abs(height)))
            trough, top, height = np.inf, -1, -np.inf
        if top < 0 and value < trough:
            trough, trough_noise = value, error
        needed = max(PROMINENCE * abs(value), error, FAINT)
        if value > trough + max(needed, trough_noise) and (top < 0 or value > height + 1e-12 * abs(height)):
            top, height, least = place, value, needed
    return np.array(found, dtype=int)


def changes(function: Function, low: np.ndarray, high: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """In each interval, the two sides of the first time at which a function leaves its first value."""
    rows = np.arange(low.size)
    for _ in range(6):
        times, values = _within(function, low, high, _SHARES)
        differs = values != values[:, :1]
        differs[:, 0], differs[:, -1] = False, True
        after = np.argmax(differs, axis=1)
        low, high = times[rows, after - 1], times[rows, after]
    return low, high


def area(function: Function, grid: np.ndarray) -> float:
    """Boole's rule in each interval. One in which Simpson's gives another result is divided."""
    low, high, total, allowed = grid[:-1], grid[1:], 0.0, None
    for round_ in range(7):
        values = _within(function, low, high, np.linspace(0, 1, 5))[1]
        parts = (high - low) * (values @ _BOOLE)
        allowed = 1e-9 * np.abs(parts).sum() if allowed is None else allowed
        rough = np.abs(parts - (high - low) * (values @ _SIMPSON)) > allowed
        if round_ == 6 or not 0 < rough.sum() < 20_000:
            break
        total += parts[~rough].sum()
        edges = low[rough, None] + (high - low)[rough, None] * np.linspace(0, 1, 17)
        low, high = edges[:, :-1].ravel(), np.minimum(edges[:, 1:].ravel(), grid[-1])
    return float(total + parts.sum())
