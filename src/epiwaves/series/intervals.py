"""Peyrard's test on any series: how much the interval between waves changed at a date."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
import pandas as pd

from epiwaves.series.cases import CaseSeries
from epiwaves.series.cleaning import Cleaned, clean
from epiwaves.series.wave_options import WaveOptions
from epiwaves.series.waves import peak_dates


@dataclass(frozen=True)
class Stages:
    """The intervals, in days, that start before the dividing date and after it."""

    region: str
    total: float
    early: np.ndarray
    late: np.ndarray

    @property
    def ratio(self) -> float:
        return float(self.early.mean() / self.late.mean()) if self.early.size and self.late.size else np.nan

    def qualifies(self, min_cases: float, min_intervals: int) -> bool:
        return self.total >= min_cases and min(self.early.size, self.late.size) >= min_intervals


def stage_intervals(peaks: Iterable[pd.Timestamp], divide: pd.Timestamp) -> tuple[np.ndarray, np.ndarray]:
    """The days between peaks, for intervals that start before `divide` and for the rest."""
    dates = np.array(
        peaks if isinstance(peaks, np.ndarray) else pd.DatetimeIndex(list(peaks)), "datetime64[D]"
    )
    days, early = np.diff(dates).astype(float), dates[:-1] < pd.Timestamp(divide).to_datetime64()
    return days[early], days[~early]


def measure(series: CaseSeries, divide: pd.Timestamp) -> Stages:
    """Clean the series and find its waves as `analyze` does by default."""
    return stages_of(series.region, clean(series), divide)


def stages_of(
    region: str, cleaned: Cleaned, divide: pd.Timestamp, options: WaveOptions | None = None
) -> Stages:
    return Stages(region, cleaned.total, *stage_intervals(peak_dates(cleaned, options), divide))


def ratio_summary(ratios: np.ndarray, rng: np.random.Generator, draws: int) -> dict[str, float]:
    """The quartiles of `ratios`, and a 95% bootstrap interval of their median."""
    names = ("q1", "median", "q3", "low", "high")
    if not ratios.size:
        return dict.fromkeys(names, np.nan)
    medians = np.median(rng.choice(ratios, (draws, ratios.size)), axis=1)
    values = [*np.quantile(ratios, [0.25, 0.5, 0.75]), *np.quantile(medians, [0.025, 0.975])]
    return dict(zip(names, map(float, values), strict=True))
