"""A region's dated numbers as the rows give them, and their merging into one number a date."""

from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
import pandas as pd

from epiwaves.reading.notation import words
from epiwaves.reading.tables.dates import show
from epiwaves.series.cases import MAX_DAYS, MAX_YEARS, Cadence
from epiwaves.support.errors import InputError


@dataclass(frozen=True)
class RawSeries:
    """`days` may be unsorted and may repeat. `lines` gives each number's row in the file."""

    days: np.ndarray
    values: np.ndarray
    lines: np.ndarray
    note: str
    fault: str | None = None
    provinces: bool = False
    """Whether the numbers of one date are those of different provinces, to be summed."""
    hint: str = ""
    """A sentence on what tells repeated dates apart."""
    no_sum: str = ""
    """Why the numbers of one date must not be added up, if they must not."""
    about: str = ""
    """What the table calls these numbers, besides the name of their column."""
    starts: np.ndarray | None = None
    """The first day that each number covers, if the table gives it."""
    warnings: tuple[str, ...] = ()
    issues: np.ndarray | None = None
    """The day on which each number was published, if the table keeps its revisions."""

    def keep(self, rows: np.ndarray) -> "RawSeries":
        arrays: dict[str, Any] = {
            name: x[rows] for name, x in vars(self).items() if isinstance(x, np.ndarray)
        }
        return replace(self, **arrays)


@dataclass(frozen=True)
class Layout:
    """A table's regions, with what its names say about their numbers."""

    drafts: dict[str, RawSeries]
    period: Cadence | None
    date_name: str = ""
    value_name: str = ""
    usual_counts: str | None = None
    default: str | None = None
    """The region that holds all the others."""
    aliases: dict[str, str] = field(default_factory=dict)
    """Other names and codes of the regions."""
    blank_is_zero: bool = False
    issue_name: str = ""


def merge(
    draft: RawSeries, repeats: str | None, cumulative: bool, notes: list[str], name: str = ""
) -> tuple[np.ndarray, np.ndarray]:
    """Sorted days and a number for each, of a column of that `name`. Raises InputError for their faults."""
    if draft.fault:
        raise InputError(draft.fault)
    if np.isnan(draft.values).all():
        raise InputError(
            "There are no numbers, only blank cells. Choose another region or --value-column, "
            "or, if the cells are formulas, save the workbook from a spreadsheet program."
        )
    order = np.argsort(draft.days, kind="stable")
    days, values = draft.days[order], draft.values[order]
    if days[-1] - days[0] > MAX_DAYS:
        raise InputError(
            f"The dates run from {show(days[0])} to {show(days[-1])}, beyond the limit of {MAX_YEARS} years. "
            "Look for a mistyped year, or cut the series."
        )
    distinct, slots = np.unique(days, return_inverse=True)
    if len(distinct) == len(days):
        return days, values

    filled = ~np.isnan(values)
    parts = np.bincount(slots, filled)
    how, by_day = "sum" if draft.provinces else repeats, pd.Series(values).groupby(slots)
    if (clashes := int((parts > 1).sum())) and not draft.provinces:
        copies = not draft.hint and not (by_day.max() > by_day.min()).any()
        if how is None:
            at = int(np.argmax(parts > 1))
            first, second = draft.lines[order][filled & (slots == at)][:2]
            place = f"row {first}" if first == second else f"rows {first} and {second}"
            others = f", as are {clashes - 1} other dates" if clashes > 1 else ""
            advice = _way_out(draft, name, copies)
            raise InputError(f"The date {show(distinct[at])} is repeated ({place}){others}. {advice}")
        said = f"Of the counts on each of {clashes} repeated dates, the {how} was taken"
        lossy = how in ("first", "last") and not copies
        notes.append(words.Doubt(f"{said}, although they differ (--repeats).") if lossy else f"{said}.")

    if how != "sum":
        return distinct, by_day.agg(how or "first").to_numpy()
    merged = by_day.sum(min_count=1).to_numpy(copy=True)
    if cumulative:
        # A running total that lacks one of its parts would look like a fall.
        lacking = (parts > 0) & (parts < np.maximum.accumulate(parts))
        lacking &= draft.provinces | (parts < np.bincount(slots)) | (merged < np.fmax.accumulate(merged))
        if lacking.any():
            merged[lacking] = np.nan
            notes.append(f"On {lacking.sum()} dates a part of the sum is missing; they were left blank.")
    return distinct, merged


def _way_out(draft: RawSeries, name: str, copies: bool) -> str:
    if draft.no_sum:
        return f"{draft.hint}They cannot be added up: {draft.no_sum}."
    if words.names_a_level(name):
        return f"{draft.hint}If they are samples of one level, take their mean with --repeats mean."
    if draft.hint:
        return f"{draft.hint}Or add them up with --repeats sum."
    listed = "" if words.tokens(name) & words.COUNTING else " If a row is a case, give --layout list."
    if copies:
        return f"The rows have the same count. If they are copies, give --repeats first.{listed}"
    return f"Give --repeats sum if they are parts of one count, or --repeats last if they correct it.{listed}"
