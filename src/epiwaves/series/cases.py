"""A region's counts as a file gives them: what reading produces and cleaning starts from."""

import re
from dataclasses import dataclass, replace
from datetime import date
from typing import TYPE_CHECKING, Literal

import numpy as np
import pandas as pd

from epiwaves.support.display import brief, plotted
from epiwaves.support.errors import InputError

if TYPE_CHECKING:
    from matplotlib.figure import Figure

Cadence = Literal["daily", "weekly", "fortnightly", "monthly"]
Kind = Literal["counts", "level"]
CADENCE_DAYS = {"daily": 1, "weekly": 7, "fortnightly": 14, "monthly": 30}
YEAR_DAYS = 365.25
MAX_YEARS = 100
MAX_DAYS = MAX_YEARS * YEAR_DAYS
_CASES = re.compile(r"\B'[^']*'\B|\b[Cc]ases\b")


@dataclass(frozen=True)
class CaseSeries:
    """Unrepaired counts of one region.

    `counts` holds floats on a sorted DatetimeIndex of whole days without repeats. A blank cell is NaN, and
    a date that the file lacks is absent. Each date is the last day of the period that its count covers.
    `notes` are sentences on what was inferred and on which rows were used; `warnings`, on what was left out.

    A `level`, such as a rate, is the mean over its period, in the `unit` that the file names. Counts have
    a `unit` only if they are not of cases. `spans` has the days that each count covers, or NaN where the
    file does not tell. A share cannot exceed `ceiling`.

    `alerts` are doubts about the reading that would change every result, and are shown first. If the file
    keeps its revisions, `issues` has each `date`'s `value` in each `issue`, and `counts` has the latest.
    """

    region: str
    counts: pd.Series
    cumulative: bool = False
    cadence: Cadence = "daily"
    notes: tuple[str, ...] = ()
    kind: Kind = "counts"
    unit: str = ""
    spans: np.ndarray | None = None
    warnings: tuple[str, ...] = ()
    alerts: tuple[str, ...] = ()
    ceiling: float = np.inf
    issues: pd.DataFrame | None = None

    def _repr_html_(self) -> str:
        return brief(f"{self.region}: {len(self.counts):,} {self.cadence} reports.", self.table)

    def plot(self) -> "Figure":
        """The numbers as they were read."""
        unit = "Cases so far" if self.cumulative else "New cases in a report"
        unit = self.worded(unit)[0] if self.kind == "counts" else self.unit or "Level"
        return plotted("series.plot_reports", self.region, unit, self.counts)

    @property
    def table(self) -> pd.DataFrame:
        """The counts as a table: `date`, and `cumulative`, `new` or `level`."""
        column = "cumulative" if self.cumulative else "level" if self.kind == "level" else "new"
        return pd.DataFrame({"date": self.counts.index, column: self.counts.to_numpy()})

    def worded(self, *sentences: str) -> tuple[str, ...]:
        """Sentences on cases, with the word for what this series counts. Quoted names stay."""
        unit = self.unit if self.kind == "counts" else ""
        names = {"cases": unit, "Cases": unit[:1].upper() + unit[1:]}
        return tuple(_CASES.sub(lambda x: names.get(x[0]) or x[0], sentence) for sentence in sentences)

    def since(self, first: date) -> "CaseSeries":
        """The counts that end on that day or later. A running total keeps the one before, to rise from."""
        kept = np.asarray(self.counts.index >= pd.Timestamp(first))
        if not kept.any():
            raise InputError(f"The counts end on {self.counts.index[-1].date()}. Give an earlier --from.")
        if self.cumulative:
            kept[np.flatnonzero(~kept & self.counts.notna().to_numpy())[-1:]] = True
        counts, spans = self.counts[kept], self.spans if self.spans is None else self.spans[kept]
        issues = self.issues if self.issues is None else self.issues[self.issues["date"] >= counts.index[0]]
        return replace(self, counts=counts, spans=spans, issues=issues)

    def up_to(self, last: date) -> "CaseSeries":
        """The counts that were complete by that day."""
        end, counts, issues = pd.Timestamp(last), self.counts, self.issues
        kept = np.asarray(counts.index <= end)
        if issues is not None:
            issues = issues[issues["issue"] <= end]
            counts = issues.groupby("date")["value"].last().reindex(counts.index).rename(counts.name)
            kept = kept & np.asarray(counts.index <= issues["date"].max())
        if not kept.any():
            raise InputError(f"{self.region!r} has no count by {last}. Give a later --as-of.")
        spans = self.spans if self.spans is None else self.spans[kept]
        return replace(self, counts=counts[kept], spans=spans, issues=issues)
