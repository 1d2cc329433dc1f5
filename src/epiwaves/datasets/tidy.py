"""A dataset's series as the papers take it: new cases by date, with nothing repaired."""

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    import pandas as pd

    from epiwaves.series.cases import CaseSeries


def new_cases(series: "CaseSeries") -> "pd.Series":
    counts = series.counts.diff().iloc[1:] if series.cumulative else series.counts
    return counts.rename("cases").rename_axis("date")
