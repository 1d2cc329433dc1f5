"""The level and the growth of each series at each week, from a plain filter that keeps close to the counts.

One surprise may be a slip in reporting, so it is followed only in part. A second one the same way is followed
in full, and so is one that the week's own days bear out.
"""

from dataclasses import dataclass

import numpy as np

DAMPING = 0.85  # the share of the growth that is left after a week
# In standard deviations: an outlier, and the week before one that is followed.
_SURPRISE, _REPEATED = 3, 1.5
# A week's variance, beyond counting noise, is shared among the report, the level and the growth.
_REPORT, _LEVEL, _GROWTH = 0.2, 0.25, 0.06
_FIRST_VARIANCE, _LEAST_VARIANCE, _ADAPTION = 0.04, 1e-4, 0.12


@dataclass(frozen=True)
class Trend:
    """All are [region, week], on the scale of the logarithm, and NaN before a region's first value.

    `variance` is that of a week's surprise beyond counting noise, and `doubt` that of the level.
    """

    level: np.ndarray
    growth: np.ndarray
    variance: np.ndarray
    doubt: np.ndarray


def counting_variance(logs: np.ndarray) -> np.ndarray:
    """Poisson's, in the logarithm of a count plus one."""
    mean = np.maximum(np.expm1(np.minimum(logs, 30)), 0.1)
    return mean / (mean + 1) ** 2


def filter_trend(logs: np.ndarray, counted: np.ndarray, borne_out: np.ndarray) -> Trend:
    """`logs` and `borne_out` are [region, week]. `counted` says which regions have counting noise."""
    found = np.empty((4, *logs.shape))
    level, variance = np.full(len(logs), np.nan), np.full(len(logs), _FIRST_VARIANCE)
    growth, ll, lg, gg, before = np.zeros((5, len(logs)))  # the three in the middle are covariances
    for week, seen in enumerate(logs.T):
        starts = np.isnan(level)
        level, growth = np.where(starts, seen, np.maximum(level + DAMPING * growth, 0)), DAMPING * growth
        gg = np.where(starts, 0.1, DAMPING**2 * gg + _GROWTH * variance)
        ll = np.where(starts, 1, ll + 2 * DAMPING * lg + gg + _LEVEL * variance)
        lg = np.where(starts, 0, DAMPING * lg + gg)
        counting = np.nan_to_num(counted * counting_variance(level))
        surprise, noise = np.nan_to_num(seen - level), _REPORT * variance + counting
        size = surprise / np.sqrt(ll + noise)
        outlying = np.abs(size) > _SURPRISE
        turned = outlying & (borne_out[:, week] | (before * np.sign(size) > _REPEATED))
        jump = turned * surprise**2
        ll, lg, gg = ll + jump, lg + 0.4 * jump, gg + 0.2 * jump
        total = (ll + noise) * np.where(outlying & ~turned, (size / _SURPRISE) ** 2, 1)
        trust = ~np.isnan(seen) / total
        level, growth = level + ll * trust * surprise, growth + lg * trust * surprise
        ll, lg, gg = ll * (1 - ll * trust), lg * (1 - ll * trust), gg - lg**2 * trust
        beyond = np.where(np.isnan(seen) | starts, 1, np.minimum(size**2, _SURPRISE**2))
        variance = np.maximum(
            variance * (1 + _ADAPTION * (beyond - 1) * (1 - counting / (counting + variance))),
            _LEAST_VARIANCE,
        )
        before = np.where(np.isnan(seen), before, size)
        found[:, :, week] = level, growth, variance, ll + outlying * (surprise / 2) ** 2
    return Trend(*np.where(np.isnan(found[0]), np.nan, found))
