"""Whether a city's waves hit the same areas, at the same time, and by the same factor."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np
from scipy.stats import rankdata

from .curves import Wave, log_level
from .rows import Role, Row, correlations, estimate, resampling

PLACE = "New York City"
_TOGETHER = 2  # weeks


def totals(rates: np.ndarray, wave: Wave) -> np.ndarray:
    """Each area's cases in a wave, from `rates[area, week]`. The one added keeps the logarithm finite."""
    return np.nansum(rates[:, wave.start : wave.end], axis=1) + 1


def measure(
    dates: np.ndarray, rates: np.ndarray, waves: Sequence[Wave], period: str, role: Role
) -> list[Row]:
    """Means over each wave but the first, with ranges from resampling the areas.

    `unevenness` is the standard deviation, between areas, of the logarithm of a wave's size over that of the
    wave before. An area that always tests more has no effect on it.
    """
    areas, levels = np.arange(len(rates)), np.nan_to_num(log_level(rates), nan=-np.inf)
    weights = resampling(areas.size) / areas.size
    found: dict[str, list[np.ndarray]] = {"rank_correlation": [], "peak_together": [], "unevenness": []}
    for before, wave in pairwise(waves):
        sizes = totals(rates, before), totals(rates, wave)
        first, second = map(rankdata, sizes)
        found["rank_correlation"].append(correlations(first, second, areas))
        peaks = wave.start + np.argmax(levels[:, wave.start : wave.end + 1], axis=1)
        found["peak_together"].append(weights @ (np.abs(peaks - wave.peak) <= _TOGETHER))
        change = np.log(sizes[1] / sizes[0])
        found["unevenness"].append(np.sqrt(np.maximum(weights @ change**2 - (weights @ change) ** 2, 0)))
    about = PLACE, dates[waves[1].start], dates[waves[-1].end], period, role
    return [Row(name, *about, *estimate(np.mean(values, axis=0))) for name, values in found.items()]
