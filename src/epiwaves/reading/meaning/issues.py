"""A file that dates its numbers twice: as revised from issue to issue, or as added report by report."""

from dataclasses import replace

import numpy as np
import pandas as pd

from epiwaves.reading.notation import words
from epiwaves.reading.options import ReadOptions
from epiwaves.reading.selection.raw_series import Layout, RawSeries


def as_revisions(layout: Layout, options: ReadOptions, notes: list[str]) -> dict[str, RawSeries]:
    """The regions, with each number being all that was known of its date by its issue."""
    dated = {name: x for name, x in layout.drafts.items() if x.issues is not None and not x.fault}
    if not dated:
        return layout.drafts
    cells = {name: pd.Series(x.values).groupby([x.days, x.issues]) for name, x in dated.items()}
    clash, repeats = {name for name, x in cells.items() if x.count().max() > 1}, options.repeats
    if repeats in ("first", "mean") and not clash:
        return {name: replace(x, issues=None) for name, x in layout.drafts.items()}
    numbers = pd.concat({name: x.agg(repeats or "sum").where(x.count() > 0) for name, x in cells.items()})
    before = numbers.dropna().groupby(level=[0, 1]).shift()
    growth = (numbers / before[before > 0]).dropna()
    # A revision seldom halves a number, and in the end leaves it much as it was.
    parts, unsettled = (growth < 0.6).mean() > 0.1, growth.between(0.9, 1.1).mean() < 0.3
    plain = parts or not unsettled or words.tokens(layout.issue_name) & words.ISSUE
    asked = repeats in ("sum", "last") and not (clash and plain)
    added, by = repeats == "sum" if asked else parts, f" by {options.as_of}" if options.as_of else ""
    said = f"The file keeps its revisions, by {layout.issue_name!r}; each date's latest issue{by} was used"
    if added:
        said = f"Each date's counts came in parts, by {layout.issue_name!r}; those reported{by} were added up"
    other = "revise one another, give --repeats last" if added else "are parts of a count, give --repeats sum"
    sure = added == parts if plain else asked
    notes.append(f"{said} (--as-of)." if sure else words.Doubt(f"{said}. If they {other}."))
    for name, draft in dated.items() if added else ():
        totals = numbers[name].groupby(level=0).cumsum().to_numpy()
        rows = np.unique(cells[name].ngroup(), return_index=True)[1]
        refused = name in clash and not repeats  # which is told as for any repeated date
        dated[name] = replace(draft, issues=None) if refused else replace(draft.keep(rows), values=totals)
    return layout.drafts | dated


def latest(draft: RawSeries) -> RawSeries:
    """The rows of each date's last issue that has a number."""
    if draft.fault or draft.issues is None:
        return draft
    issued = pd.Series(np.where(np.isnan(draft.values), -1, draft.issues))
    return replace(draft.keep(np.asarray(issued == issued.groupby(draft.days).transform("max"))), issues=None)


def history(draft: RawSeries, days: np.ndarray, ends: pd.DatetimeIndex) -> pd.DataFrame | None:
    """For `CaseSeries.issues`. `ends` are the last days of the periods that the file dates by `days`."""
    if draft.issues is None:
        return None
    table = pd.DataFrame({"date": pd.Series(ends, days).reindex(draft.days).array, "value": draft.values})
    table["issue"] = draft.issues.astype("datetime64[D]").astype(table["date"].dtype)
    return table.dropna().groupby(["date", "issue"], as_index=False).sum()
