"""Forecasts from each step of a series in turn, each made from the steps up to it alone."""

import math
from dataclasses import dataclass
from functools import cache

import numpy as np

from epiwaves.fitting.candidates import CANDIDATES, Candidate, Problem
from epiwaves.fitting.estimation import Estimate, estimate, project
from epiwaves.fitting.scores import LEVELS, student
from epiwaves.series.steps import Steps

# The parameters are fitted anew each time the series has grown by this factor, so the cost is linear in its
# length. Between fits the filter alone follows the data.
_GROWTH = 1.45
_RUNS = 64
_TOP = 40.0  # of a logarithm, which keeps a wild range finite
SEASONS_FROM = 52  # weeks
# Errors are Student's with these degrees of freedom. Their size is that of the model's runs, times a factor
# learnt from its past errors. These fade by this much a week, and start with so many that were as expected.
_FREEDOM, _FADING, _ASSUMED = 4, 0.98, 4


@dataclass(frozen=True, eq=False)
class RollingForecasts:
    """`centres[t, h]` and `spreads[t, h]` are of the logarithm at step t + h + 1, as seen from step t.

    They are NaN where no forecast was made. `fit` is the last one; `failures` counts the fits that failed.
    """

    centres: np.ndarray
    spreads: np.ndarray
    fit: Estimate | None = None
    failures: int = 0


def outcomes(logs: np.ndarray, reach: int) -> np.ndarray:
    """What came: `[t, h]` is step t + h + 1."""
    return np.lib.stride_tricks.sliding_window_view(np.append(logs[1:], np.full(reach, np.nan)), reach)


def roll(
    steps: Steps,
    first: int,
    reach: int,
    generation_days: float,
    seed: int,
    candidates: tuple[Candidate, ...] = CANDIDATES,
    final: bool = False,
) -> dict[Candidate, RollingForecasts]:
    """Forecasts from the `first` steps on. With `final`, each candidate's last fit is to the whole series."""
    ends = [first]
    while (end := max(ends[-1] + 1, round(ends[-1] * _GROWTH))) <= len(steps):
        ends.append(end)
    if final and ends[-1] < len(steps):
        ends.append(len(steps))
    draws, rolled = _draws(seed, reach), {}
    fits: dict[tuple[str, int], Estimate] = {}
    for candidate in candidates:
        centres, spreads = np.full((2, len(steps), reach), np.nan)
        fit, failures = None, 0
        for end, until in zip(ends, [*ends[1:], len(steps) + 1], strict=True):
            if candidate.seasonal and steps.weeks(end) < SEASONS_FROM:
                continue
            rng = np.random.default_rng([seed, CANDIDATES.index(candidate), end])
            hints = tuple(filter(None, [fit, fits.get((candidate.model, end))]))
            fit = estimate(Problem(candidate, steps.first(end), generation_days), rng, hints)
            origins = np.arange(end - 1, until - 1)
            if fit:
                fits[candidate.model, end] = fit
                centres[origins], spreads[origins] = project(fit, steps.logs[: until - 1], origins, draws)
            if not (fit and np.isfinite(centres[origins] + spreads[origins]).all()):
                centres[origins], spreads[origins], fit, failures = np.nan, np.nan, None, failures + 1
        rolled[candidate] = RollingForecasts(centres, spreads, fit, failures)
    return rolled


def _draws(seed: int, reach: int) -> np.ndarray:
    """The same for every candidate and origin, in opposite pairs, so that chance favours none."""
    half = np.random.default_rng(seed).standard_normal((reach, _RUNS // 2, 9))
    half /= np.sqrt((half**2).mean(axis=1, keepdims=True))
    return np.concatenate([half, -half], axis=1)


def flat(steps: Steps, reach: int) -> RollingForecasts:
    """The last known value, with the errors that this has had before."""
    logs = steps.logs
    last = logs[np.maximum.accumulate(np.where(np.isnan(logs), 0, np.arange(logs.size)))]
    spreads = np.tile(0.2 * np.sqrt(np.arange(1, reach + 1)), (logs.size, 1))
    return RollingForecasts(np.repeat(last[:, None], reach, axis=1), spreads)


def past_mean(values: np.ndarray, fading: float, assumed: float = 0, usual: float = 1) -> np.ndarray:
    """For each origin and horizon, the fading mean of the `values` whose outcomes were known by then."""
    count, reach = values.shape[-2:]
    arrived = np.full((*values.shape[:-2], count + reach + 1, reach), np.nan)
    for h in range(reach):
        arrived[..., h + 1 : count + h + 1, h] = values[..., h]
    known = ~np.isnan(arrived)
    sums = np.stack([np.where(known, arrived, 0), known])[..., :count, :]
    for t in range(1, count):
        sums[..., t, :] += fading * sums[..., t - 1, :]
    with np.errstate(invalid="ignore"):
        return (sums[0] + assumed * usual) / (sums[1] + assumed)


@cache
def _shape(freedom: int) -> np.ndarray:
    """The quantiles of Student's error, scaled to a mean size of 1."""
    size = math.sqrt(freedom / math.pi) * math.gamma((freedom - 1) / 2) / math.gamma(freedom / 2)
    return np.array([student(freedom, level) for level in LEVELS.tolist()]) / size


def quantiles_of(
    rolled: RollingForecasts, steps: Steps, freedom: int = _FREEDOM, trust: float = 1
) -> np.ndarray:
    """`[t, h, level]` on the logarithmic scale, with each spread mended by the errors known at step t.

    The greater the `trust` in the spreads as they are, the more errors it takes to change them.
    """
    errors = np.abs(outcomes(steps.logs, rolled.centres.shape[1]) - np.maximum(rolled.centres, 0))
    factors = past_mean(np.minimum(errors / rolled.spreads, 8), _FADING ** (steps.days / 7), trust * _ASSUMED)
    offsets = (factors * rolled.spreads)[..., None] * _shape(freedom)
    return np.clip(rolled.centres[..., None] + offsets, 0, _TOP)
