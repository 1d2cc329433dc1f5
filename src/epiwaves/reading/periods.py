"""The period that one count covers, and the last day of each."""

import numpy as np
import pandas as pd

from epiwaves.reading import words
from epiwaves.series.cases import Cadence
from epiwaves.support.errors import InputError


def find_cadence(days: np.ndarray, cumulative: bool) -> Cadence:
    """A series that is daily for a good stretch is daily; its other stretches have dates missing."""
    steps = np.diff(days)
    close = steps <= 4
    if not len(steps) or close.mean() >= 0.25 or (steps == 1).sum() >= 14:
        return "daily"
    if np.mean(steps % 7 == 0) >= 0.6 and np.mean(steps == 7) >= 0.25:
        return "weekly"
    if np.mean((steps >= 6) & (steps <= 8)) >= 0.8:
        return "weekly"
    if np.mean((steps >= 26) & (steps <= 35)) >= 0.5 and steps.min() >= 20:
        return "monthly"
    usual = int(np.median(steps))
    if usual > 45 or (not cumulative and np.mean(np.abs(steps - usual) <= 1) >= 0.8):
        raise InputError(
            f"The dates are about {usual} days apart, but counts must be daily, weekly or monthly. "
            "If they are, with dates missing, give --cadence; or check --date-order."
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


def last_days(days: np.ndarray, cadence: Cadence, marks: str) -> pd.DatetimeIndex:
    index = pd.DatetimeIndex(days.astype("datetime64[D]").astype("datetime64[ns]"), name="date")
    if marks == "end" or cadence == "daily":
        return index
    if cadence == "weekly":
        return index + pd.Timedelta(days=6)
    ends = index + pd.offsets.MonthEnd(0)
    if marks == "month" and ends.is_unique:
        return ends
    ends = index + pd.DateOffset(months=1) - pd.Timedelta(days=1)
    if not ends.is_unique:
        raise InputError("Some dates are only days apart, so the counts are not monthly. Check --cadence.")
    return index if marks == "month" else ends


def cadence_note(cadence: Cadence, marks: str) -> str:
    if cadence == "daily":
        return "The counts are daily (--cadence)."
    period = "week" if cadence == "weekly" else "month"
    meaning = {
        "end": f"was taken as the last day of its {period}",
        "start": f"was taken as the first day of its {period}, and moved to the last",
        "month": "was taken to name its month, and moved to the last day",
    }[marks]
    return f"The counts are {cadence} (--cadence); each date {meaning} (--date-marks)."
