"""The rows of a table that a figure or a claim asks for, and the names that its expressions may use."""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

import numpy as np

from epiwaves.support.errors import InputError, suggest

if TYPE_CHECKING:
    import pandas as pd


def selected(
    table: "pd.DataFrame", wanted: Mapping[str, Sequence[Any]], series: str, name: str
) -> "pd.DataFrame":
    """Those that have one of the `wanted` values in each such column. `series` becomes a name for `cases`."""
    for column in (column for column in wanted if column in table):
        cells, keep = table[column], np.zeros(len(table), bool)
        for value in wanted[column]:
            numbers = cells.dtype.kind in "fi" and isinstance(value, int | float)
            found = (
                np.isclose(cells, value, rtol=1e-8, atol=0) if numbers else cells.astype(str) == str(value)
            )
            if not found.any():
                there = suggest(str(value), cells.astype(str).unique())
                raise InputError(f"No row of {name} has {value} in the column {column}. {there}")
            keep |= np.asarray(found)
        table = table[keep]
    return table.assign(**{series: table["cases"]}) if series and series not in table else table
