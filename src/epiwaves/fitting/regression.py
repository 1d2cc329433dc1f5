"""A forecast with no mechanism: the coming growth, regressed on what is known now in all regions.

Its coefficients start from those of a damped trend, and each week adds the outcomes that have become known.
So the regions share their seasons, their growth and the size of their errors, and a short series has the
trend alone.
"""

from collections.abc import Sequence

import numpy as np
import pandas as pd

from epiwaves.fitting.rolling_origin import RollingForecasts, outcomes, past_mean
from epiwaves.fitting.trend_filter import DAMPING, Trend, counting_variance, filter_trend
from epiwaves.series.steps import Steps

_FADING = 0.995  # of an old week's weight, each week
_YEARS = 5  # that the seasons are taken from
_LATEST_PEAK = 20  # weeks: a height is compared with those before this, which leaves out the wave under way
_CLIP = 3  # spreads, beyond which an outcome is drawn in
_PRIOR = 2.0  # how firmly the coefficients are held to zero, as a multiple of what their sizes say
# A week's error has at least this variance, and this share of the growth besides. Its scale then follows the
# misses.
LEAST_VARIANCE, _GROWTH_DOUBT, _MISSES_FADING = 0.01, 0.35, 0.9


def regress(regions: Sequence[Steps], reach: int) -> tuple[list[RollingForecasts], list[Trend]]:
    """Forecasts from each week of regions whose last week is the same, and what the filter made of each."""
    weeks = max(map(len, regions))
    logs = np.array([np.pad(x.logs, (weeks - len(x), 0), constant_values=np.nan) for x in regions])
    borne_out = np.array([np.pad(x.borne_out, (weeks - x.borne_out.size, 0)) for x in regions])
    counted = np.array([x.kind == "counts" for x in regions])
    state = filter_trend(logs, counted, borne_out)
    horizons = np.arange(1, reach + 1)
    kept_up = np.cumsum(DAMPING**horizons)
    trend = state.level[..., None] + state.growth[..., None] * kept_up
    weekly = state.variance + LEAST_VARIANCE + (_GROWTH_DOUBT * state.growth) ** 2
    # An error in the growth adds up faster than one in the level, until the damping ends it.
    variance = weekly[..., None] * horizons * (1 + np.minimum(horizons, 6)) / 3
    variance += state.doubt[..., None] * np.sqrt(horizons) + counted[:, None, None] * counting_variance(trend)
    scale = np.sqrt(variance)
    came = np.array([outcomes(x, reach) for x in logs])
    centres = np.maximum(trend + _learnt(*_clues(logs, state, kept_up), came - trend, scale), 0)
    misses = np.minimum(np.abs(came - centres) / scale, 8)
    spreads = scale * past_mean(_mean(misses), _MISSES_FADING, 4, 0.7)
    own = [slice(weeks - len(x), None) for x in regions]
    return (
        [RollingForecasts(centres[i, part], spreads[i, part]) for i, part in enumerate(own)],
        [Trend(*(x[i, part] for x in vars(state).values())) for i, part in enumerate(own)],
    )


def _mean(values: np.ndarray, weights: np.ndarray | float = 1.0) -> np.ndarray:
    """Over the first axis, of what is known; NaN where nothing is."""
    weights = np.where(np.isnan(values), 0, weights)
    total = weights.sum(axis=0)
    return (np.nan_to_num(values) * weights).sum(axis=0) / np.where(total > 0, total, np.nan)


def _earlier(values: np.ndarray, weeks: int) -> np.ndarray:
    """Each week's value of so many weeks before."""
    padded = np.pad(values, ((0, 0), (weeks, 0)), constant_values=np.nan)
    return padded[:, : values.shape[1]]


def _clues(logs: np.ndarray, state: Trend, kept_up: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """[region, week, horizon, clue], and how large each clue's coefficient is expected to be."""
    level, growth = state.level, state.growth
    sureness = 1 / (0.05 + state.doubt)
    lately = (level - _earlier(level, 4)) / 4
    frame = pd.DataFrame(level.T)
    height = np.minimum(np.exp(level - _earlier(frame.rolling(156, 15).max().to_numpy().T, _LATEST_PEAK)), 2)
    above = np.clip(level - frame.ewm(halflife=52).mean().to_numpy().T, -3, 3)
    together = _mean(growth, sureness)
    # These act like a growth that fades: the region's own, the others', and how high each wave already
    # stands.
    lasting = [
        (growth, 0.3),
        (together - growth, 0.4),
        (lately - growth, 0.2),
        (_mean(lately - growth, sureness), 0.2),
        (height, 0.07),
        (height * np.maximum(growth, 0), 0.2),
        (_mean(height, sureness), 0.07),
        (above, 0.02),
    ]
    clues = [(np.broadcast_to(x, level.shape)[..., None] * kept_up, size) for x, size in lasting]
    clues.append((np.clip(logs - level, -0.5, 0.5)[..., None] + 0 * kept_up, 0.4))
    # The same weeks of earlier years, smoothed over five.
    smooth = frame.rolling(5, 1, center=True).mean().to_numpy().T
    usual = [
        _mean(
            np.array([_earlier(smooth, x) for y in range(1, _YEARS + 1) if (x := round(52.18 * y) - h) >= 2])
        )
        for h in range(kept_up.size + 1)
    ]
    ahead = np.stack(usual[1:], axis=-1)
    season = ahead - usual[0][..., None]
    clues += [(season, 0.15), (np.broadcast_to(_mean(season), season.shape), 0.2)]
    clues.append((np.clip(usual[0] - level, -2, 2)[..., None] * kept_up, 0.04))
    return np.nan_to_num(np.stack([x for x, _ in clues], axis=-1)), np.array([size for _, size in clues])


def _learnt(clues: np.ndarray, sizes: np.ndarray, errors: np.ndarray, scale: np.ndarray) -> np.ndarray:
    """The part of the trend's `errors` that the clues foretell, by a ridge regression on earlier weeks."""
    known = np.isfinite(errors + scale)
    # Regions move together, so many of them in one week tell less than as many weeks would.
    weights = np.where(known, scale**-2, 0) / np.sqrt(np.maximum(known.sum(axis=0), 1))
    errors = np.where(known, np.clip(errors, -_CLIP * scale, _CLIP * scale), 0)
    weeks, reach = errors.shape[1:]
    foretold = np.empty(errors.shape)
    for h in range(reach):
        x = clues[:, :, h].transpose(1, 0, 2)
        overlap = np.sqrt(h + 1)  # of the forecasts from neighbouring weeks
        weighted = (x * weights[:, :, h].T[..., None]).transpose(0, 2, 1) / overlap
        sums = np.zeros((weeks + h + 1, sizes.size, sizes.size + 1))
        sums[h + 1 :] = weighted @ np.concatenate([x, errors[:, :, h].T[..., None]], axis=2)
        fading = _FADING ** -np.arange(weeks)[:, None, None]
        sums = np.cumsum(sums[:weeks] * fading, axis=0) / fading
        foretold[:, :, h] = (
            x @ np.linalg.solve(sums[..., :-1] + _PRIOR * np.diag(sizes**-2), sums[..., -1:])
        )[..., 0].T
    return foretold
