"""Time written as a number that is no date: decimal years, and numbered days, weeks or months."""

from collections.abc import Sequence
from datetime import date
from typing import Any, Literal

import numpy as np
import pandas as pd

from epiwaves.reading.notation import words
from epiwaves.reading.notation.spellings import Spelling
from epiwaves.series.cases import CADENCE_DAYS, YEAR_DAYS, Cadence
from epiwaves.series.repairs.reports import DAY
from epiwaves.support.errors import InputError

Axis = Literal["years", "steps"]
_MOST_STEPS = 9999  # five digits are a spreadsheet's serial


def axis_of(cells: Sequence[str], name: str) -> Axis | None:
    """What the numbers of a column would be if it were that of time."""
    values = _values(list(set(cells)))
    known = values[~np.isnan(values)]
    if known.size < max(2, 0.8 * values.size):
        return None
    if (known >= 1700).all() and (known < 2200).all():
        return "years"
    stepped = words.tokens(name) & (words.TIME | {"t", "step"})
    return "steps" if stepped and (known % 1 == 0).all() and np.abs(known).max() <= _MOST_STEPS else None


def step_of(name: str, given: Cadence | None) -> Cadence | None:
    """The period that a column numbers, by its name or else as `given`. None is a day."""
    names: dict[Cadence, Any] = {"fortnightly": words.FORTNIGHT, "weekly": words.WEEK, "monthly": words.MONTH}
    return next((x for x in names if words.tokens(name) & names[x]), None if given == "daily" else given)


def spell_axis(
    cells: Sequence[str], name: str, start: date | None, notes: list[str], cadence: Cadence | None = None
) -> dict[str, Spelling]:
    """The date of each distinct cell."""
    distinct = list(dict.fromkeys(cells))
    values = pd.Series(_values(distinct), distinct).dropna()
    if axis_of(cells, name) == "years" and not (start and (values % 1 == 0).all()):
        return _decimal_years(values, notes)
    step = step_of(name, cadence)
    unit = step.removesuffix("ly") if step else "day"
    if (unit, values.max()) in (("week", 52), ("week", 53), ("month", 12)) and values.diff().median() == 1:
        values += values.max() * (values < values.iloc[0])  # the numbers start again at New Year
    if start is None:
        raise InputError(
            f"The column {name!r} numbers the {unit}s, but no column holds dates. Give the date of {unit} "
            f"{values.min():g}, as in --start-date 2021-01-31; if it is unknown, any date gives the "
            f"intervals.{'' if step else ' If it numbers longer periods, give --cadence too.'}"
        )
    notes.append(
        f"{name!r} numbers the {unit}s, and {unit} {values.min():g} starts on {start} (--start-date)."
    )
    steps = (values - values.min()).astype(int)
    if unit == "month":
        return _months(steps + 12 * start.year + start.month - 1)
    days = ((steps + 1) * CADENCE_DAYS[step or "daily"] - 1).to_numpy()
    return _days(np.datetime64(start) + days * DAY, steps.index)


def _decimal_years(values: pd.Series, notes: list[str]) -> dict[str, Spelling]:
    if (values % 1 == 0).all():
        raise InputError(
            "The counts are yearly, which is too coarse to hold a wave. Give monthly or finer ones."
        )
    hundredths = 100 * (values % 1)
    if np.allclose(hundredths, hundredths.round(), atol=1e-6) and hundredths.round().between(1, 53).all():
        notes.append("Dates such as 2021.05 were read as a year and the number of its month or week.")
        return {cell: Spelling("pair", int(x), round(hundredths[cell])) for cell, x in values.items()}
    notes.append("Dates are decimal years.")
    if abs(12 * np.median(np.diff(np.unique(values))) - 1) < 0.1:
        return _months(np.floor(12 * values + 0.1).astype(int))
    # Years of equal length, as their writers take them, so that weeks stay seven days apart.
    first = int(values.min())
    days = np.floor((values - first) * YEAR_DAYS + 0.45).astype(int).to_numpy()
    return _days(np.datetime64(f"{first}-01-01") + days * DAY, values.index)


def _values(cells: list[str]) -> np.ndarray:
    texts = pd.Series([cell.strip().replace(",", ".") for cell in cells], dtype=object)
    values = pd.to_numeric(texts, errors="coerce").to_numpy(float)
    return np.where(np.isfinite(values), values, np.nan)


def _months(count: pd.Series) -> dict[str, Spelling]:
    return {cell: Spelling("month", months // 12, months % 12 + 1) for cell, months in count.items()}


def _days(days: np.ndarray, cells: pd.Index) -> dict[str, Spelling]:
    return {
        cell: Spelling("day", *map(int, str(day).split("-"))) for cell, day in zip(cells, days, strict=True)
    }
