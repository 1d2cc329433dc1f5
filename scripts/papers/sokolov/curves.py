"""The families of curves that stand in for the two that the paper does not tabulate."""

import math
from typing import Any

import numpy as np

LAST_DAY = 1500  # the longest immunity that the model follows
LAST_INFECTIOUS_DAY = 14  # as in Sec. 2


def gamma_infectivity(mean: float, spread: float) -> list[float]:
    days, scale = np.arange(1, LAST_INFECTIOUS_DAY + 1), spread**2 / mean
    ln_b = (mean / scale - 1) * np.log(days) - days / scale
    b = np.exp(ln_b - ln_b.max())
    return [0.0, *(b / b.sum()).round(6)]


def stretched(b: np.ndarray, factor: float) -> list[float]:
    """An infectivity on another scale of time. Each day's share goes to the two days around its place."""
    places = np.clip(np.arange(b.size) * factor, 1, 60)
    days = np.arange(math.ceil(places[-1]) + 1)
    return (np.maximum(1 - np.abs(days[:, None] - places), 0) @ b).clip(0, 1).tolist()


def waning(shape: str, median: float, spread: float) -> dict[str, Any]:
    """Each curve falls smoothly to 0, for a sudden end would make waves of its own."""
    if shape == "step":
        limit = min(LAST_DAY, math.ceil(median + 4 * spread))
        return {"immunity_days": median, "immunity_spread": spread, "immunity_limit": limit}
    if shape == "linear":
        return {"immunity_curve": [(0, 1), (2 * median, 0)]}
    days = np.linspace(0, min(LAST_DAY, 8 * median), 151)
    left = 0.5 ** (days / median)
    return {"immunity_curve": list(zip(days, (left - left[-1]) / (1 - left[-1]), strict=True))}
