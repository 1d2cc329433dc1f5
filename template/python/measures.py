"""The two measures that the claims and the conclusion share."""

import math

import pandas as pd

from epiwaves.models.cluster import Cluster
from epiwaves.paper import RECOVERY_DAYS, prominent_peaks


def period_days(model: Cluster) -> float:
    return RECOVERY_DAYS * (model.behaviour().period or math.nan)


def peaks_of(cases: pd.Series, window: int) -> pd.Series:
    smoothed = cases.rolling(window, center=True).mean().dropna()
    return prominent_peaks(smoothed, threshold=0.5, floor=0.1)


def mean_interval(dates: pd.Series) -> float:
    return dates.diff().dt.days.mean()
