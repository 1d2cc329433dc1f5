"""What the single days of a daily series add to its weeks."""

from dataclasses import dataclass

import numpy as np

_USUAL_WEEKS = 8
_MOST_DAYS = 4  # of a week, which must all have risen for its rise to be more than one report
# Days have had no report if they hold under this share of the cases that are due. With fewer due than this,
# chance gives a zero more often than once in twenty.
_TOKEN, FEWEST_DUE = 0.1, 3
_MOST_SHARE = 0.99  # a report can come on any day, so the rest of a week is never sure to be empty


@dataclass(frozen=True)
class Begun:
    """A week that is not over: its `cases` so far, and the `share` that such days usually hold."""

    days: int
    cases: float
    share: float


def begun_week(days: np.ndarray, count: int) -> Begun:
    """`days[week, weekday]` are cases, and the last week has only its first `count` days."""
    share = min(_shares(days)[:count].sum(), _MOST_SHARE)
    return Begun(count, float(days[-1, :count].sum()), float(share))


def days_reported(days: np.ndarray, count: int, case: float) -> int:
    """The last week's `count` days, less those at their end on which a report was due and did not come."""
    totals = days[-_USUAL_WEEKS - 1 : -1].sum(axis=1)
    latest = totals[totals > 0][-1:].sum()
    due, came = (np.cumsum(x[:count][::-1])[::-1] for x in (latest * _shares(days), days[-1]))
    silent = (due >= FEWEST_DUE * case) & (came < _TOKEN * due)
    return int(np.argmax(np.append(silent, True)))


def _shares(days: np.ndarray) -> np.ndarray:
    """Of each weekday in the weeks before the last. A case a day is added, so that a few make no pattern."""
    usual = days[-_USUAL_WEEKS - 1 : -1].sum(axis=0) + 1
    return usual / usual.sum()


def rises_borne_out(days: np.ndarray) -> np.ndarray:
    """For each week, whether most of its days have over twice the cases of the same days a week before."""
    return np.append(False, (days[1:] > 2 * days[:-1]).sum(axis=1) >= _MOST_DAYS)
