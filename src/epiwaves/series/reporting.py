"""Simulated reporting: what a health agency might publish of a known epidemic curve."""

import numpy as np
import pandas as pd
from numpy.typing import ArrayLike

from epiwaves.series.cases import CaseSeries
from epiwaves.support.errors import InputError


def report(
    expected_daily: ArrayLike,
    rng: np.random.Generator,
    *,
    start: str | pd.Timestamp = "2020-01-22",
    scatter: float = 0.15,
    weekend: float = 0.6,
    backlogs: float = 2.0,
    weekly_from: int | None = None,
    cumulative: bool = False,
    region: str = "Simulated",
) -> CaseSeries:
    """Whole counts, a day each from `start`, whose mean is `expected_daily` but for delays.

    - `scatter`: the counts are negative binomial, with this relative deviation beyond Poisson's.
    - `weekend`: the share of a weekend's cases reported on the day; the rest follow on Monday and Tuesday.
    - `backlogs`: stalls a year. For 3 to 10 days, half to all of the cases are held, and then come at once.
    - `weekly_from`: from this day on, counted from 0, each seventh day reports the week and the others zero.
    """
    expected = np.asarray(expected_daily, dtype=float)
    if expected.ndim != 1 or not (np.isfinite(expected) & (expected >= 0)).all():
        raise InputError("The expected cases must be one row of finite numbers, none negative.")
    if not (scatter >= 0 and 0 <= weekend <= 1 and backlogs >= 0):
        raise InputError("Give scatter and backlogs of zero or more, and a weekend share from 0 to 1.")
    n = expected.size
    days, dates = np.arange(n), pd.date_range(start, periods=n)
    counts = rng.poisson(expected * (rng.gamma(scatter**-2, scatter**2, n) if scatter else 1))

    # Saturday's held cases come on Monday, and Sunday's on Tuesday. Any due after the end are lost.
    held = rng.binomial(counts, np.where(dates.day_of_week >= 5, 1 - weekend, 0))
    counts -= held
    counts[2:] += held[:-2]

    for due in np.sort(rng.integers(0, n, rng.poisson(backlogs * n / 365.25))):
        stall = slice(max(0, due - rng.integers(3, 11)), due)
        held = rng.binomial(counts[stall], rng.choice([0.5, 0.8, 1.0]))
        counts[stall] -= held
        counts[due] += held.sum()

    if weekly_from is not None:
        due_days = np.where(days < weekly_from, days, days + (weekly_from - 1 - days) % 7)
        counts = np.bincount(due_days, counts, n)[:n]
    values = np.cumsum(counts) if cumulative else counts
    return CaseSeries(region, pd.Series(values.astype(float), dates), cumulative)
