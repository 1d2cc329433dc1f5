"""What every test gives: rows of measures, each with its dates and its 95% range."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cache
from typing import Any, Literal

import numpy as np
import pandas as pd

Day = np.datetime64
EARLY, OMICRON, LATE = "before Omicron", "2022", "since 2023"
# Omicron's first month counts with 2022.
PERIODS = {
    EARLY: (Day("2020-01-01"), Day("2021-11-30")),
    OMICRON: (Day("2021-12-01"), Day("2022-12-31")),
    LATE: (Day("2023-01-01"), Day("2040-01-01")),
}
_RESAMPLES = 400

# A row that `decides` speaks for its period, a `detail` is judged but covers only a part of it, and one that
# `describes` is not judged.
Role = Literal["decides", "detail", "describes"]


@dataclass(frozen=True)
class Row:
    measure: str
    place: str
    start: Day
    end: Day
    period: str
    role: Role
    value: float
    low: float
    high: float


def estimate(values: np.ndarray) -> tuple[float, float, float]:
    """The first of the values, and the middle 95% of the others, which come from resampled data."""
    resampled = values[1:][np.isfinite(values[1:])]
    low, high = np.quantile(resampled, [0.025, 0.975]) if resampled.size else (np.nan, np.nan)
    return float(values[0]), float(low), float(high)


@cache
def resampling(units: int) -> np.ndarray:
    """[resample, unit]: how often each unit is drawn. The first row is the data as they are."""
    drawn = np.random.default_rng(units).multinomial(units, np.full(units, 1 / units), _RESAMPLES)
    return np.vstack([np.ones(units), drawn])


def medians(values: np.ndarray, weights: np.ndarray) -> np.ndarray:
    """One for each row of weights."""
    order = np.argsort(values)
    below = np.cumsum(weights[:, order], axis=1)
    half = below[:, -1:] / 2
    middle = (
        values[order][np.argmax(below >= half, axis=1)] + values[order][np.argmax(below > half, axis=1)]
    ) / 2
    return np.where(half[:, 0] > 0, middle, np.nan)


def correlations(x: np.ndarray, y: np.ndarray, units: np.ndarray) -> np.ndarray:
    """Of the pairs that are known, under `resampling` of their units."""
    known = np.isfinite(x + y)
    if not known.any():
        return np.full(1, np.nan)
    x, y, units = x[known], y[known], np.unique(units[known], return_inverse=True)[1]
    sums = np.array([np.bincount(units, term) for term in (np.ones(x.size), x, y, x * x, y * y, x * y)])
    count, *totals = sums @ resampling(sums.shape[1]).T
    mean_x, mean_y, xx, yy, xy = np.array(totals) / count
    spreads = (xx - mean_x**2) * (yy - mean_y**2)
    return (xy - mean_x * mean_y) / np.sqrt(np.where(spreads > 1e-24, spreads, np.nan))


def widened(rows: Sequence[Row], *readings: Sequence[Row]) -> list[Row]:
    """Stretch each row's range to take in its range under other readings of the data."""

    def key(row: Row) -> tuple[Any, ...]:
        return row.measure, row.place, row.start, row.end

    def stretched(row: Row) -> Row:
        alike = [
            row,
            *(x for reading in readings for x in reading if key(x) == key(row) and np.isfinite(x.low)),
        ]
        return replace(row, low=min(x.low for x in alike), high=max(x.high for x in alike))

    return [stretched(row) for row in rows]


def table(test: str, rows: Sequence[Row]) -> pd.DataFrame:
    return pd.DataFrame([{"test": test} | vars(row) for row in rows], columns=["test", *Row.__annotations__])
