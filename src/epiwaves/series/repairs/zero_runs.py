"""What the zeros before each report with cases mean: a lull, a delay, or an outage whose cases were lost."""

from dataclasses import dataclass

import numpy as np

from epiwaves.series.repairs.reports import MEDIAN, SECOND_HIGHEST, WEEK, ReportLedger, neighbours

# Below this many cases a report, a zero is an ordinary count.
_FEW = 5
# Zeros that last longer are believed, however abruptly they begin.
_LONGEST_OUTAGE = 90
# A report that makes up for a silence keeps the level; one after a single lost report halves it.
_SHORTFALL = 0.7
# A silence is unusual if it outlasts a weekend, and those around it by this factor.
_WEEKEND, _BEYOND_ROUTINE = 3, 1.5
# A level is steady if the block beyond it has at least this share of it.
_KEPT_UP = 1 / 5
# Outages are the exception. Zeros over more than this share of the series are its own pattern.
_MOST_LOST = 1 / 4


@dataclass(frozen=True)
class ZeroRuns:
    """An entry for each report with cases, about the zeros between it and the last such report."""

    amount: np.ndarray
    span: np.ndarray  # the days that the report covers by its date
    ends: np.ndarray  # the days from the start of the series to the end of the report
    reach: np.ndarray  # the days since the last report with cases
    before: np.ndarray  # cases a day before the zeros
    after: np.ndarray  # and after the report
    amid_flow: np.ndarray  # whether cases came steadily on both sides; a real lull is eased into
    flowing_at_end: bool  # whether they came steadily up to the last report with cases

    @classmethod
    def of(cls, ledger: ReportLedger) -> "ZeroRuns":
        unit, few, positive = ledger.unit, _FEW * ledger.case, ledger.amount > 0
        amount, ends = ledger.amount[positive], np.cumsum(ledger.span)[positive]
        reach = np.diff(ends, prepend=0)
        levels = _Levels(ends, amount, max(WEEK, unit))
        before, steady_before = levels.beside(np.append(0, ends), -1)
        after, steady_after = levels.beside(ends, 1)
        last_two = np.convolve(np.append(0, amount / reach), [0.5, 0.5])[:-1] if unit == 1 else before
        flowing = steady_before & (np.minimum(before, last_two) * unit >= few)
        amid_flow = flowing[:-1] & steady_after & (after * unit >= few)
        return cls(amount, ledger.span[positive], ends, reach, before[:-1], after, amid_flow, flowing[-1])


@dataclass(frozen=True)
class Reading:
    """For each report with cases: the days that it `covers`, and how many of their first were `lost`."""

    covers: np.ndarray
    lost: np.ndarray


def read_zeros(runs: ZeroRuns, ledger: ReportLedger) -> Reading:
    unusual = _unusual(runs, ledger.unit)
    # The days that a report stands for, at the level that follows it.
    level = np.maximum(runs.after, runs.amount / runs.reach)
    worth = np.clip(np.rint(runs.amount / level), 1, runs.reach).astype(int)
    outage, lost = _outages(runs, ledger, unusual, worth)
    if ledger.unit == 1:
        covers = np.where(unusual & ~outage, np.maximum(worth, runs.span), runs.reach)
    else:
        worth = np.maximum(worth, runs.span)
        covers = np.where(outage, runs.reach, runs.span)
    usual_amount = np.sort(neighbours(runs.amount), axis=1)[:, MEDIAN] * ~unusual
    sparse = np.maximum(runs.amount, usual_amount) < _FEW * ledger.case
    return Reading(np.where(sparse & ~outage, runs.span, covers), np.where(lost, runs.reach - worth, 0))


def _unusual(runs: ZeroRuns, unit: int) -> np.ndarray:
    """Whether each silence is out of the rhythm of reporting."""
    if unit > 1:
        return runs.reach > runs.span
    routine = np.sort(neighbours(runs.reach), axis=1)[:, SECOND_HIGHEST]
    return (runs.reach > _WEEKEND) & (runs.reach > _BEYOND_ROUTINE * routine)


def _outages(
    runs: ZeroRuns, ledger: ReportLedger, unusual: np.ndarray, worth: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Which silences are breaks in reporting, and which of those the next report does not make up for."""
    outage = runs.amid_flow & (runs.reach <= _LONGEST_OUTAGE + ledger.unit)
    lost = unusual & outage & (runs.amount / runs.reach < _SHORTFALL * np.minimum(runs.before, runs.after))
    if lost.sum() > 1 and (runs.reach - worth)[lost].sum() > _MOST_LOST * ledger.span.sum():
        return outage & ~lost, np.zeros_like(lost)
    return outage, lost


class _Levels:
    """Cases a day in blocks of a week or a month, with each report spread back to the one before it."""

    def __init__(self, ends: np.ndarray, amounts: np.ndarray, block: int) -> None:
        self.edges = np.append(0, ends)
        self.sums = np.append(0, np.cumsum(amounts))
        self.block = block

    def beside(self, days: np.ndarray, side: int) -> tuple[np.ndarray, np.ndarray]:
        """The level in the block next to `days`, and whether it is kept up in the block beyond."""
        marks = np.clip(days + side * self.block * np.arange(3)[:, None], 0, self.edges[-1])
        cases = np.abs(np.diff(np.interp(marks, self.edges, self.sums), axis=0))
        lengths = np.abs(np.diff(marks, axis=0))
        near, far = cases / np.maximum(lengths, 1)
        return near, (lengths[1] == 0) | (far > _KEPT_UP * near)
