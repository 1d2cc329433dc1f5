"""Growth and waves in weekly counts, found quickly enough for thousands of simulated places."""

from typing import NamedTuple

import numpy as np
from scipy.ndimage import convolve1d
from scipy.signal import find_peaks

_WINDOW = np.array([1, 2, 3, 2, 1]) / 9
_RISE, _FLOOR = 1.5, 0.02


class Wave(NamedTuple):
    """Weeks: the trough before it, its peak, and the trough after it."""

    start: int
    peak: int
    end: int


def log_level(counts: np.ndarray) -> np.ndarray:
    """The logarithm, smoothed over five weeks of the last axis. Weeks with no case are passed over."""
    known = counts > 0
    sums = convolve1d(np.log(np.where(known, counts, 1.0)), _WINDOW, mode="constant")
    weights = convolve1d(known.astype(float), _WINDOW, mode="constant")
    return sums / np.where(weights > 0.4, weights, np.nan)


def growth(level: np.ndarray) -> np.ndarray:
    """A day."""
    return np.gradient(level, axis=-1) / 7


def waves_in(level: np.ndarray, rise: float = _RISE) -> list[Wave]:
    """A peak is `rise` times the troughs on both sides, and has 2% of the greatest height."""
    if np.isnan(level).all():
        return []
    level = np.nan_to_num(level, nan=np.nanmin(level))
    peaks = find_peaks(level, prominence=np.log(rise), height=level.max() + np.log(_FLOOR))[0].tolist()
    ends = zip([0, *peaks], [*peaks, level.size], strict=True)
    troughs = [first + int(np.argmin(level[first:last])) for first, last in ends]
    return [Wave(troughs[index], peak, troughs[index + 1]) for index, peak in enumerate(peaks)]
