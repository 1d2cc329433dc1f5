"""The risk of a second recorded infection over that of a first, by wave, and how it changes between waves."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from .rows import EARLY, OMICRON, Day, Row

PLACE, POPULATION = "South Africa", 60.1e6
GAP = 90  # days, within which the registry counts no second infection


@dataclass(frozen=True)
class Registry:
    """Daily counts of first and second infections."""

    dates: np.ndarray
    first: np.ndarray
    second: np.ndarray

    def expected(self) -> np.ndarray:
        """The second infections of each day, if those at risk of one had the risk of the never recorded."""
        recorded = np.cumsum(self.first)
        at_risk = np.concatenate([np.zeros(GAP), recorded[:-GAP]]) - np.cumsum(self.second) + self.second
        return at_risk * self.first / (POPULATION - recorded + self.first)


def measure(registry: Registry, waves: Sequence[tuple[Day, Day]], margin: int = 0) -> list[Row]:
    """`waves` are the second, third and fourth (Omicron's). `margin` adds days at both ends."""
    expected, logs, variances = registry.expected(), [], []
    for start, end in waves:
        days = (registry.dates >= start - margin) & (registry.dates <= end + margin)
        second = registry.second[days].sum() + 0.5
        logs.append(np.log(second / (expected[days].sum() + 0.5)))
        variances.append(1 / second)

    def ratio(log: float, variance: float) -> list[float]:
        return np.exp(log + 1.96 * np.sqrt(variance) * np.array([0, -1, 1])).tolist()

    rows = []
    for index, period in enumerate((EARLY, EARLY, OMICRON)):
        about = PLACE, *waves[index], period
        rows.append(Row("risk_ratio", *about, "describes", *ratio(logs[index], variances[index])))
        if index:
            change = ratio(logs[index] - logs[index - 1], variances[index] + variances[index - 1])
            rows.append(Row("risk_ratio_change", *about, "decides", *change))
    return rows
