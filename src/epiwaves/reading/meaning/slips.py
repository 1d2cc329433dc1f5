"""Slips in a region's rows that would pass for data: a code for a missing value, and a mistyped year."""

from dataclasses import replace

import numpy as np
import pandas as pd

from epiwaves.reading.selection.raw_series import RawSeries
from epiwaves.reading.tables.dates import show
from epiwaves.series.cases import YEAR_DAYS
from epiwaves.series.repairs.reports import MANY

_CODES = [-9, -99, -999, -9999, -99999, -999999, -88, -888, -8888, -77, -777, -7777, 9999, 99999, 999999]
_MOST_MISTYPED = 0.1  # of the rows


def without_codes(draft: RawSeries) -> RawSeries:
    """A number such as -99 is a code if it dwarfs the others, or recurs as the only negative one."""
    coded = np.isin(draft.values, _CODES)
    if draft.fault or not coded.any():
        return draft
    others = draft.values[~coded & np.isfinite(draft.values)]
    for code, count in zip(*np.unique(draft.values[coded], return_counts=True), strict=True):
        stands_out = abs(code) > (2 if code < 0 else 10) * others.max(initial=MANY)
        if others.size and (stands_out or (code < 0 and count >= 3 and others.min() >= 0)):
            rows = draft.values == code
            warning = (
                f"The number {code:.0f} was taken as a code for a missing value (--missing {code:.0f}), "
                f"in {_rows(draft.lines[rows])}."
            )
            values = np.where(rows, np.nan, draft.values)
            draft = replace(draft, values=values, warnings=(*draft.warnings, warning))
    return draft


def with_years_mended(draft: RawSeries) -> RawSeries:
    """Move a few rows by whole years, if they break the order of the others and then fit between them."""
    steps = np.diff(draft.days.astype(int))
    if draft.fault or draft.starts is not None or not (steps > 0).any() or not (steps < 0).any():
        return draft
    usual = np.median(steps)
    years = np.rint((steps - usual) / YEAR_DAYS).astype(int)
    years *= np.abs(steps - usual - years * YEAR_DAYS) <= abs(usual) + 1
    offsets = np.append(0, np.cumsum(years))
    offsets -= int(np.median(offsets))
    wrong = np.flatnonzero(offsets)
    if not 0 < wrong.size <= _MOST_MISTYPED * offsets.size:
        return draft
    days = draft.days.copy()
    for row in wrong:
        moved = pd.Timestamp(show(days[row])) - pd.DateOffset(years=int(offsets[row]))
        days[row] = (moved - pd.Timestamp(0)).days
    if not (np.diff(days) * usual > 0).all():
        return draft
    warning = (
        f"The year seems mistyped in {_rows(draft.lines[wrong])}: {show(draft.days[wrong[0]])} was read as "
        f"{show(days[wrong[0]])}, to fit between the dates around it."
    )
    return replace(draft, days=days, warnings=(*draft.warnings, warning))


def _rows(lines: np.ndarray) -> str:
    distinct = np.unique(lines)
    return f"row {distinct[0]}" + (f" and {distinct.size - 1:,} more" if distinct.size > 1 else "")
