"""A table of results or of data, read as a run."""

from datetime import date

import numpy as np
import pandas as pd

from epiwaves.models.core.interface import Columns
from epiwaves.models.written.solutions import Solution
from epiwaves.support.errors import InputError


def table_solution(table: pd.DataFrame) -> tuple[Solution, date | None]:
    """Straight lines between the rows, and the date of time 0."""
    times, origin = _clock(table)
    order = np.argsort(times, kind="stable")[: np.isfinite(times).sum()]
    if not order.size:
        raise InputError("The table has no rows with a time.")
    rows = times[order]
    if (repeated := rows[1:][np.diff(rows) == 0]).size:
        raise InputError(f"The table has several rows for time {repeated[0]:g}. Give one row a time.")
    numeric = table.select_dtypes(["number", "bool"]).items()
    columns = {str(name): x.to_numpy(dtype=float, na_value=np.nan)[order] for name, x in numeric}
    filled = {name: (rows[~np.isnan(x)], x[~np.isnan(x)]) for name, x in columns.items()}

    def at(asked: np.ndarray) -> Columns:
        return {
            name: np.interp(asked, t, x, np.nan, np.nan) if t.size else np.full(asked.size, np.nan)
            for name, (t, x) in filled.items()
        }

    return Solution(at, float(rows[-1]), rows), origin


def _clock(table: pd.DataFrame) -> tuple[np.ndarray, date | None]:
    name = next((x for x in ("t", "time", "date") if x in table), None)
    if name is None:
        raise InputError(f"The table needs a column t, time or date. It has {', '.join(map(str, table))}.")
    try:
        dates = pd.to_datetime(table["date"], format="ISO8601") if "date" in table else None
        if dates is not None and name == "date":
            return ((dates - dates.min()) / pd.Timedelta(days=1)).to_numpy(dtype=float), dates.min().date()
        times = table[name].to_numpy(dtype=float)
    except (ValueError, TypeError):
        raise InputError("The table's t or time must be numbers, and its dates such as 2020-03-01.") from None
    # Beside dates, a time that counts days has a date for its 0.
    origins = [] if dates is None else (dates - pd.to_timedelta(times, "D")).dropna().unique()
    return times, origins[0].date() if len(origins) == 1 else None
