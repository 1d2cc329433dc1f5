"""What a handful of intervals between waves can tell: which periods fit them, and whether they changed."""

import math
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations

import numpy as np
from scipy.special import fdtrc, stdtrit

LEVEL = 0.05
# Intervals that happen to be equal still have the error of their dates, a day or so in a hundred.
_LEAST_SCATTER = 0.01
_MOST_SPLITS = 20_000


@dataclass(frozen=True)
class Intervals:
    """The days between peaks in each stage."""

    stages: tuple[np.ndarray, ...]

    @property
    def freedom(self) -> int:
        return sum(stage.size - 1 for stage in self.stages)

    @property
    def enough(self) -> bool:
        """Whether each stage has a mean, and there are two degrees of freedom for the scatter."""
        return all(stage.size for stage in self.stages) and self.freedom >= 2

    @cached_property
    def means(self) -> list[float]:
        return [float(stage.mean()) for stage in self.stages]

    @property
    def ratio(self) -> float:
        return self.means[0] / self.means[1]

    @property
    def scatter(self) -> float:
        """The standard deviation of an interval's logarithm, pooled over the stages."""
        squares = sum(stage.size * np.log(stage).var() for stage in self.stages)
        return max(math.sqrt(squares / self.freedom), _LEAST_SCATTER)

    @cached_property
    def errors(self) -> np.ndarray:
        """The standard error of the logarithm of each mean."""
        return self.scatter / np.sqrt([stage.size for stage in self.stages])

    @property
    def ratio_range(self) -> list[float]:
        margin = stdtrit(self.freedom, 1 - LEVEL / 2) * math.hypot(*self.errors)
        return [self.ratio * math.exp(-margin), self.ratio * math.exp(margin)]

    def p_value(self, periods: list[float]) -> float:
        """The chance of means as far from these `periods`, by an F test. A model without a period gets 0."""
        distance = float(np.mean((np.log(np.divide(periods, self.means)) / self.errors) ** 2))
        return float(fdtrc(len(periods), self.freedom, distance)) if math.isfinite(distance) else 0.0

    def fit(self, periods: list[float]) -> bool:
        return self.p_value(periods) >= LEVEL

    def change_p_value(self) -> float:
        """The share of all splits of the intervals into two such stages with a first as long. One-sided."""
        early, both = self.stages[0], np.concatenate(self.stages)
        if math.comb(both.size, early.size) <= _MOST_SPLITS:
            sums = np.array([sum(chosen) for chosen in combinations(both, early.size)])
        else:
            drawn = np.random.default_rng(0).permuted(np.tile(both, (_MOST_SPLITS, 1)), axis=1)
            sums = drawn[:, : early.size].sum(axis=1)
        return float(np.mean(sums >= early.sum()))
