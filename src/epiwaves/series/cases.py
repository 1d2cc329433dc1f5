"""A region's counts as a file gives them: what reading produces and cleaning starts from."""

from dataclasses import dataclass
from typing import Literal

import pandas as pd

Cadence = Literal["daily", "weekly", "monthly"]
MAX_YEARS = 100
MAX_DAYS = MAX_YEARS * 365.25


@dataclass(frozen=True)
class CaseSeries:
    """Unrepaired counts of one region.

    `counts` holds floats on a sorted DatetimeIndex of whole days without repeats. A blank cell is NaN, and
    a date that the file lacks is absent. Each date is the last day of the period that its count covers.
    `notes` are sentences on what was inferred and on which rows were used.
    """

    region: str
    counts: pd.Series
    cumulative: bool = False
    cadence: Cadence = "daily"
    notes: tuple[str, ...] = ()

    @property
    def table(self) -> pd.DataFrame:
        """The counts as a table: `date`, and `cumulative` or `new`."""
        column = "cumulative" if self.cumulative else "new"
        return pd.DataFrame({"date": self.counts.index, column: self.counts.to_numpy()})
