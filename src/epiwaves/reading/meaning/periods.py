"""The period that one count covers, and the last day of each."""

from itertools import groupby

import numpy as np
import pandas as pd

from epiwaves.reading.notation import words
from epiwaves.reading.selection.raw_series import RawSeries
from epiwaves.series.cases import CADENCE_DAYS, Cadence
from epiwaves.support.errors import InputError

_LENGTHS: dict[Cadence, tuple[int, int]] = {
    "daily": (1, 4),
    "weekly": (6, 8),
    "fortnightly": (13, 17),
    "monthly": (26, 35),
}
# So many steps in a row make a stretch of their resolution; and so many of a month or more.
_STRETCH, _COARSE_STRETCH = 6, 3


def find_cadence(days: np.ndarray, cumulative: bool) -> Cadence:
    """A series that is daily for a good stretch is daily; its other stretches have dates missing."""
    steps = np.diff(days)
    close = steps <= 4
    if not len(steps) or close.mean() >= 0.25 or (steps == 1).sum() >= 14:
        return "daily"
    if np.mean(steps % 7 == 0) >= 0.6 and np.mean(steps == 7) >= 0.25:
        return "weekly"
    for cadence, (least, most) in list(_LENGTHS.items())[1:]:
        fitting = (steps >= least) & (steps <= most)
        in_a_row = np.convolve(fitting, np.ones(2 * _STRETCH)).max() == 2 * _STRETCH
        share = 0.5 if cadence == "monthly" else 0.8
        if (in_a_row or fitting.mean() >= share) and (cadence != "monthly" or steps.min() >= 20):
            return cadence
    usual = int(np.median(steps))
    if usual > 45 or (not cumulative and np.mean(np.abs(steps - usual) <= 1) >= 0.8):
        raise InputError(
            f"The dates are about {usual} days apart, but counts must be daily, weekly, fortnightly "
            "or monthly. If they are, with dates missing, give --cadence; or check --date-order."
        )
    return "daily"


def find_marks(days: np.ndarray, cadence: Cadence, column: str, cumulative: bool) -> str:
    """What weekly or monthly dates stand for: the `start`, the `end`, or the `month` as such."""
    said = words.tokens(column)
    if said & words.END:
        return "end"
    if said & words.START or {"week", "of"} == said:
        return "start"
    if cadence == "monthly":
        return "end" if cumulative and not said & words.MONTH else "month"
    mondays = ((days - 4) % 7 == 0).all()
    return "start" if mondays and said and said <= words.WEEK else "end"


def doubt_of_marks(days: np.ndarray, column: str) -> list[str]:
    """Weeks start on a Sunday or a Monday, and counts are dated by such a day at their end as well."""
    weekday = {(3,): "Sunday", (4,): "Monday"}.get(tuple(np.unique(days % 7)))
    if not weekday or words.tokens(column) & words.END:
        return []
    said = f"Each date is a {weekday}, and was taken as the last day of its week. If it is the first"
    return [words.Doubt(f"{said}, all dates are six days too early: give --date-marks start.")]


def last_days(days: np.ndarray, cadence: Cadence, marks: str) -> pd.DatetimeIndex:
    index = pd.DatetimeIndex(days.astype("datetime64[D]").astype("datetime64[ns]"), name="date")
    if marks == "end" or cadence == "daily":
        return index
    if cadence != "monthly":
        return index + pd.Timedelta(days=CADENCE_DAYS[cadence] - 1)
    ends = index + pd.offsets.MonthEnd(0)
    if marks == "month" and ends.is_unique:
        return ends
    ends = index + pd.DateOffset(months=1) - pd.Timedelta(days=1)
    if not ends.is_unique:
        raise InputError("Some dates are only days apart, so the counts are not monthly. Check --cadence.")
    return index if marks == "month" else ends


def coarser(
    days: np.ndarray, index: pd.DatetimeIndex, cadence: Cadence, marks: str, notes: list[str]
) -> tuple[pd.DatetimeIndex, np.ndarray | None]:
    """Last days and spans, where stretches of a series count longer periods than its cadence."""
    steps, ends = np.diff(days), index.to_numpy().astype("datetime64[D]").astype(int)
    spans, at = np.full(days.size, np.nan), 0
    # Steps of like length: a month's vary by a tenth.
    for _, alike in groupby(np.rint(2 * np.log2(steps / 7.4))):
        first, at = at, at + len(list(alike))
        step = int(np.median(steps[first:at]))
        stretch = _STRETCH if step < 26 else _COARSE_STRETCH
        if step < max(13, 1.8 * CADENCE_DAYS[cadence]) or at - first < stretch:
            continue
        stamps = pd.to_datetime(days[first : at + 1], unit="D")
        if marks == "start" or (stamps[:-1].day == 1).all():
            ends[first:at], spans[first:at] = days[first + 1 : at + 1] - 1, steps[first:at]
            if at == steps.size or steps[at] >= step:  # the last of them, which no step of its length follows
                length = stamps[-1].days_in_month if 26 <= step <= 35 else step
                spans[at] = min(length, steps[at]) if at < steps.size else length
                ends[at] = days[at] + spans[at] - 1
        else:
            spans[first + 1 : at + 1] = steps[first:at]
            spans[0] = spans[0] if first else step
        notes.append(f"From {stamps[0].date()} to {stamps[-1].date()}, each count covers about {step} days.")
    if np.isnan(spans).all() or (np.diff(ends) <= 0).any():
        return index, None
    return last_days(ends, cadence, "end"), spans


def cadence_of_spans(spans: np.ndarray) -> Cadence:
    """The finest that is more than a stray row."""
    for cadence, (_, most) in _LENGTHS.items():
        if (spans <= most).sum() >= min(2 * _STRETCH, spans.size / 4):
            return cadence
    raise InputError(
        f"Each count covers about {np.median(spans):.0f} days, which is too coarse to hold a wave. "
        "Give monthly or finer ones."
    )


def why_rolling(index: pd.DatetimeIndex, spans: np.ndarray | None) -> str:
    """The reason to take counts of overlapping periods for a level, or nothing."""
    if spans is None or spans.size < 2:
        return ""
    overlapping = spans[1:] > 1.8 * np.diff(index.to_numpy()) / np.timedelta64(1, "D")
    return "because their periods overlap" if overlapping.mean() > 0.5 else ""


def without_overlaps(draft: RawSeries, notes: list[str]) -> RawSeries:
    """Leave out a total for a long period if shorter periods within it have counts of their own."""
    if draft.starts is None or draft.fault or not draft.days.size:
        return draft
    spans, kept = draft.days - draft.starts + 1, np.ones(draft.days.size, bool)
    for span in np.unique(spans[spans >= 3 * spans.min()]):
        finer, these = np.sort(draft.days[3 * spans <= span]), spans == span
        # By more than one, since a week may straddle the end of a year.
        by_end = np.searchsorted(finer, draft.days[these], "right")
        kept[these] = by_end - np.searchsorted(finer, draft.starts[these]) <= 1
    if kept.all():
        return draft
    notes.append(f"{(~kept).sum():,} totals were left out, because their periods also have finer counts.")
    return draft.keep(kept)


def cadence_note(cadence: Cadence, marks: str) -> str:
    if cadence == "daily":
        return "The counts are daily (--cadence)."
    period = cadence.removesuffix("ly")
    meaning = {
        "end": f"was taken as the last day of its {period}",
        "start": f"was taken as the first day of its {period}, and moved to the last",
        "month": "was taken to name its month, and moved to the last day",
    }[marks]
    return f"The counts are {cadence} (--cadence); each date {meaning} (--date-marks)."
