"""Checks of a forecast against the last few counts, each of which gives a sentence for its top or nothing."""

import numpy as np

from epiwaves.fitting.trend_filter import counting_variance
from epiwaves.series.repairs.reports import count_text
from epiwaves.series.steps import Steps

_FAR = np.log(1.5)
_RISING_WEEKS, _MOST_LATE, _LEAST_RISE, _SHORTFALL = 8, 3, 0.04, np.log(1.4)


def _noise(steps: Steps, logs: np.ndarray) -> float:
    return float(np.sqrt(counting_variance(logs).mean())) if steps.kind == "counts" else 0.0


def departure(steps: Steps, median: float) -> list[str]:
    """Whether the first week's `median` lies far from both the last count and where the last three lead."""
    known = steps.values[~np.isnan(steps.values)][-3:]
    logs, first = steps.log(known), float(steps.log(np.array(median)))
    ends = logs[-1], max(logs[-1] + (logs[-1] - logs[0]) / 2, 0)
    if max(min(ends) - first, first - max(ends)) < _FAR + 2 * _noise(steps, logs[-1:]):
        return []
    side, last = "above" if first > logs[-1] else "below", ", ".join(map(count_text, known))
    because = "The days since then are the reason" if steps.begun else "Check those before you use it"
    return [f"This forecast is far {side} the last weeks ({last}) and their trend. {because}."]


def falling_away(steps: Steps) -> list[str]:
    """Whether the last weeks drop out of a steady rise, as they do if their reports are still coming in."""
    for late in range(_MOST_LATE, 0, -1):
        logs = steps.logs[-_RISING_WEEKS - late :]
        if logs.size < _RISING_WEEKS + late or np.isnan(logs).any():
            continue
        weeks = np.arange(logs.size)
        slope, start = np.polyfit(weeks[:-late], logs[:-late], 1)
        short = start + slope * weeks - logs
        scatter = max(short[:-late].std(ddof=2), _noise(steps, logs[-1:]))
        steady = slope > max(_LEAST_RISE, scatter / 2)
        widening = (np.diff(short[-late - 1 :]) > 0).all() and short[-late] > scatter
        if steady and widening and logs[-1] < logs[-2] and short[-1] > max(_SHORTFALL, 4 * scatter):
            which = f"{late} weeks fall" if late > 1 else "week falls"
            return [
                f"The last {which} away from a steady rise. That may be a peak, but if reports are still "
                f"coming in, this forecast is too low: then give --incomplete-weeks {late}."
            ]
    return []
