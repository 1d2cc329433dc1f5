"""Smoothing as Peyrard does it: keep the working days, apply LOWESS, and fill in each day by a spline."""

from collections.abc import Collection

import numpy as np
import pandas as pd
from scipy.interpolate import CubicSpline
from statsmodels.nonparametric.smoothers_lowess import lowess

from epiwaves.support.errors import InputError

WEEKDAYS = ("Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun")


def working_days(counts: pd.Series, days: Collection[str] | None = None) -> pd.Series:
    """The counts on `days`; by default on the five days of the week with the most cases."""
    names = pd.Index(WEEKDAYS)[counts.index.day_of_week]
    chosen = counts.groupby(names).sum().nlargest(5).index if days is None else days
    return counts[names.isin(chosen)].dropna()


def usable_counts(counts: pd.Series, start: str | None = None, end: str | None = None) -> pd.Series:
    """The counts between two dates. Negative ones are corrections, and left out."""
    return counts.loc[start:end].loc[lambda count: count >= 0]


def lowess_curve(counts: pd.Series, window: int, iterations: int = 0) -> pd.Series:
    """A daily curve through `counts`, from local lines fitted to `window` neighbours each."""
    if len(counts) < window:
        raise InputError(f"A LOWESS window of {window} needs that many days, but there are {len(counts)}.")
    days = (counts.index - counts.index[0]).days.to_numpy(dtype=float)
    fitted = lowess(counts.to_numpy(dtype=float), days, window / len(counts), iterations, return_sorted=False)
    curve = CubicSpline(days, fitted)(np.arange(days[-1] + 1))
    return pd.Series(np.maximum(curve, 0), pd.date_range(counts.index[0], counts.index[-1]))
