"""The peaks of a smooth daily curve, and the intervals between them before and after a date."""

from collections.abc import Iterable

import numpy as np
import pandas as pd


def prominent_peaks(curve: pd.Series, threshold: float, floor: float = 0.0) -> pd.Series:
    """The maxima whose prominence is `threshold` of their height, and whose height is `floor` of the top."""
    values = curve.to_numpy()
    tops = np.flatnonzero((values[1:-1] > values[:-2]) & (values[1:-1] >= values[2:])) + 1
    tops = tops[values[tops] >= floor * values.max()]
    return curve.iloc[[top for top in tops if _base(values, top) <= (1 - threshold) * values[top]]]


def _base(values: np.ndarray, top: int) -> float:
    """The higher of the two lowest points between `top` and higher ground; of twins, the first is higher."""
    left, right = np.flatnonzero(values[:top] >= values[top]), np.flatnonzero(values[top:] > values[top])
    before = values[left[-1] if left.size else 0 : top]
    after = values[top : top + right[0] if right.size else None]
    return max(before.min(), after.min())


def stage_intervals(peaks: Iterable[pd.Timestamp], divide: pd.Timestamp) -> tuple[np.ndarray, np.ndarray]:
    """The days between peaks, for intervals that start before `divide` and for the rest."""
    dates = np.array([pd.Timestamp(peak).to_datetime64() for peak in peaks], dtype="datetime64[D]")
    days, early = np.diff(dates).astype(float), dates[:-1] < pd.Timestamp(divide).to_datetime64()
    return days[early], days[~early]
