"""How simulated infections become weekly reports. All of these ranges are ours."""

import numpy as np

DETECTED = 0.05, 0.5  # the mean share of infections that is recorded
# Standard deviations of its logarithm: between places, its lasting change in a week, and its passing one.
_BETWEEN, _DRIFT, _NOISE = 0.3, 0.03, 0.08
_BACKGROUND = 0.002  # imported cases and false positives, as a share of the highest week


def weekly(daily: np.ndarray) -> np.ndarray:
    """Sums over the whole weeks of the last axis."""
    weeks = daily.shape[-1] // 7
    return daily[..., : 7 * weeks].reshape(*daily.shape[:-1], weeks, 7).sum(axis=-1)


def reported(
    infections: np.ndarray, people: np.ndarray | float, rng: np.random.Generator, places_differ: bool = True
) -> np.ndarray:
    """Cases from `infections[place, week]`. The detected share drifts, in each place or in all alike."""
    places, weeks = len(infections) if places_differ else 1, infections.shape[1]
    level = rng.normal(0, _BETWEEN, (places, 1)) + np.cumsum(rng.normal(0, _DRIFT, (places, weeks)), axis=1)
    share = rng.uniform(*DETECTED) * np.exp(level + rng.normal(0, _NOISE, infections.shape))
    seen = infections + _BACKGROUND * infections.max(axis=1, keepdims=True)
    return rng.poisson(np.minimum(share, 1) * seen * np.reshape(people, (-1, 1))).astype(float)


def populations(places: int, rng: np.random.Generator) -> np.ndarray:
    """Like those of American states and European countries."""
    return np.exp(rng.uniform(np.log(5e5), np.log(5e7), places))
