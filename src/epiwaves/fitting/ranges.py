"""From the centre and the spread of a forecast to quantiles that could come true."""

import numpy as np

from epiwaves.fitting.scores import MEDIAN
from epiwaves.series.steps import Steps
from epiwaves.series.weekdays import FEWEST_DUE

# An epidemic that outgrows its forecast uses up its susceptible people sooner. So a range is symmetric in the
# logarithm near its centre, and its upper side grows like this root of the count.
_ROOT = 4
# No count rises or falls by more than this in a week. The reach of later weeks grows with the root of their
# number.
_FASTEST = np.log(12)
_TAKING_UP = 0.6  # how fast a surprise in the first week becomes one of growth


def as_values(logs: np.ndarray, steps: Steps) -> np.ndarray:
    """`logs[origin, horizon, level]` as quantiles in the series' own unit."""
    logs = not_yet_ended(logs, steps)
    logs = np.concatenate([logs[:-1], with_begun_week(logs[-1], steps)[None]])
    values = steps.unlog(lopsided(within_reach(logs, steps)))
    values[-1, 0] = np.maximum(values[-1, 0], steps.begun.cases if steps.begun else 0)
    return values.round() if steps.kind == "counts" and steps.offset == 1 else values


def not_yet_ended(logs: np.ndarray, steps: Steps) -> np.ndarray:
    """After a week with cases, the next week's median is at least one. Only an empty week shows an end."""
    lift = np.maximum(steps.log(np.array(steps.offset)) - logs[:, 0, MEDIAN], 0)
    lifted = logs.copy()
    lifted[:, 0, MEDIAN:] += np.where((steps.values > 0) & (steps.kind == "counts"), lift, 0)[:, None]
    return lifted


def within_reach(logs: np.ndarray, steps: Steps) -> np.ndarray:
    """`logs[origin, horizon, level]`, drawn in smoothly to what growth or decline could give."""
    reach = _FASTEST * np.sqrt(np.arange(1, logs.shape[1] + 1))[:, None]
    centre = logs[..., MEDIAN, None]
    offsets = reach * np.tanh((logs - centre) / reach)
    return np.maximum(
        np.minimum(centre, np.fmax.accumulate(steps.logs)[:, None, None] + reach / 2) + offsets, 0
    )


def lopsided(logs: np.ndarray) -> np.ndarray:
    above = np.maximum(logs - logs[..., MEDIAN, None], 0)
    return logs - above + _ROOT * np.log1p(above / _ROOT)


def with_begun_week(logs: np.ndarray, steps: Steps) -> np.ndarray:
    """The last forecast, `logs[horizon, level]`, after the days of its first week that are already known."""
    if (begun := steps.begun) is None:
        return logs
    centre = logs[0, MEDIAN]
    surprise = float(steps.log(np.array(begun.cases / begun.share))) - centre
    # The newest days are often still incomplete, so a shortfall counts for half. With few due, it is chance.
    is_chance = steps.unlog(centre) * begun.share < FEWEST_DUE * steps.offset
    shift = surprise * np.sqrt(begun.share) * (1 if surprise > 0 else 0 if is_chance else 0.5)
    growing = 2 - _TAKING_UP ** np.arange(len(logs))[:, None]
    offsets = logs - logs[:, MEDIAN, None]
    wider = np.sqrt(1 + (shift * growing) ** 2 / np.maximum(offsets[:, -1:], 0.05) ** 2)
    moved = logs[:, MEDIAN, None] + shift * growing + offsets * wider
    # The days that are left hold the whole of the first week's uncertainty.
    spread = np.clip(offsets[0] * wider[0] / np.sqrt(1 - begun.share), -_FASTEST, _FASTEST)
    rest = steps.unlog(centre + shift + spread) * (1 - begun.share)
    moved[0] = steps.log(begun.cases + rest)
    return np.maximum(moved, 0)
