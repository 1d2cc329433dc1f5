"""The weighted interval score, and how sure a difference between two series of scores is."""

import math
from functools import cache

import numpy as np

# The forecast hubs' 23 levels.
LEVELS = np.array([0.01, 0.025, *np.arange(1, 20) / 20, 0.975, 0.99])
MEDIAN, HALF, NEARLY_ALL = 11, (6, 16), (1, 21)  # places in LEVELS: of the 50% and the 95% range
SHOWN = {"low_95": 1, "low_50": 6, "median": MEDIAN, "high_50": 16, "high_95": 21}


def wis(quantiles: np.ndarray, truth: np.ndarray) -> np.ndarray:
    """Twice the mean pinball loss over the last axis, which has the 23 levels."""
    errors = np.asarray(truth)[..., None] - quantiles
    return 2 * np.maximum(LEVELS * errors, (LEVELS - 1) * errors).mean(axis=-1)


def within(quantiles: np.ndarray, truth: np.ndarray, places: tuple[int, int]) -> np.ndarray:
    """1 where the truth lies between those two quantiles, 0 where not, and NaN where either is unknown."""
    low, high = quantiles[..., places[0]], quantiles[..., places[1]]
    return np.where(np.isnan(truth + low), np.nan, (low - 1e-9 <= truth) & (truth <= high + 1e-9))


@cache
def student(freedom: int, level: float) -> float:
    from scipy.special import stdtrit

    return float(stdtrit(freedom, level))


def margin(series: np.ndarray, reach: int) -> float:
    """Half the width of a 95% range for the mean of scores from neighbouring origins.

    Forecasts that reach `reach` steps overlap, so their scores are not independent. The variance is taken
    from the cosines that are slower than that, as in Lazarus and others (2018): one for each stretch.
    """
    count = max(2, series.size // reach - 1)
    cosines = np.cos(np.pi * np.arange(1, count + 1)[:, None] * (np.arange(series.size) + 0.5) / series.size)
    return student(count, 0.975) * math.sqrt(2 * np.mean((cosines @ series) ** 2)) / series.size


def relative(scores: np.ndarray, others: np.ndarray, reach: int) -> tuple[float, float, float]:
    """The ratio of two mean scores, and its 95% range."""
    ratio = float(scores.mean() / others.mean())
    width = margin(scores / scores.mean() - others / others.mean(), reach)
    return ratio, ratio * math.exp(-width), ratio * math.exp(width)
