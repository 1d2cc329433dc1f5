"""Dates that were written by another calendar than the one that they seem to use, or that lack their year."""

import re
from collections.abc import Sequence
from datetime import date, timedelta
from itertools import groupby, pairwise

import numpy as np
import pandas as pd

from epiwaves.reading.notation.spellings import spell
from epiwaves.reading.notation.words import Doubt

_UTC_HOUR = re.compile(r"(\d{4}-\d\d-\d\d)[T ](\d\d):00(?::00(?:\.0+)?)? ?(?:Z|UTC|\+00:?(?:00)?)")
# Europe's midnights, in summer and in winter.
_MIDNIGHTS = ({"23", "00"}, {"22", "23"}, {"21", "22"})
SEASON = re.compile(r"\D*((?:19|20)?\d\d) ?[-/–_] ?(?:19|20)?\d\d")


def local_midnights(cells: Sequence[str], notes: list[str]) -> Sequence[str]:
    """Times in UTC that move by an hour with the clocks, just before a day starts, stand for that day."""
    if not any(_UTC_HOUR.fullmatch(cell) for cell in cells[:20]):
        return cells
    stamps = {cell: found for cell in set(cells) if (found := _UTC_HOUR.fullmatch(cell))}
    if {found[2] for found in stamps.values()} not in _MIDNIGHTS:
        return cells
    try:
        days = {cell: str(date.fromisoformat(x[1]) + timedelta(x[2] != "00")) for cell, x in stamps.items()}
    except (ValueError, OverflowError):  # which is reported with its row later
        return cells
    notes.append("The times are local midnights written in UTC, so each was taken as the day that it starts.")
    return [days.get(cell, cell) for cell in cells]


def weeks_own_years(cells: Sequence[str], notes: list[str]) -> Sequence[str]:
    """A week that straddles New Year may be written with the calendar's year. The rows around it tell."""
    if not any((found := spell(cell)) and found.form == "week" for cell in cells[:3]):
        return cells
    weeks = {
        cell: x[1:3] if (x := spell(cell)) and x.form == "week" and not x.c else (0, 0) for cell in set(cells)
    }
    runs = [list(run) for _, run in groupby(cells)]
    written, example = [(0, 0), *(weeks[run[0]] for run in runs), (0, 0)], ""
    for run, before, (year, week), after in zip(runs, written, written[1:], written[2:], strict=False):
        early = week >= 52 and after == (year, 1) and before in ((year - 1, week - 1), (year - 1, week))
        late = week == 1 and before in ((year, 52), (year, 53)) and after in ((year + 1, 1), (year + 1, 2))
        if early or late:
            run[:] = [f"{year + late - early}-W{week:02}"] * len(run)
            example = example or f"week {week} of {year} was read as {run[0]}"
    if example:
        notes.append(
            f"The years are the calendar's and not the weeks' own, as the rows' order shows: {example}."
        )
    return [cell for run in runs for cell in run]


def seasons_years(seasons: list[str], numbers: list[str], weekly: bool, notes: list[str]) -> list[str]:
    """The year of each numbered week or month of a season such as 2016-17. Other cells stay as they are."""
    found = zip(map(SEASON.fullmatch, seasons), numbers, strict=True)
    rows = {i: (int(x[1]), int(y)) for i, (x, y) in enumerate(found) if x and y.isdecimal()}
    order, (middle, usual) = list(dict.fromkeys(rows.values())), (26, 40) if weekly else (6, 7)
    # A season opens where its label changes between two weeks in a row, or else after the summer's break.
    turns = [max(a, b)[1] for a, b in pairwise(order) if b[0] - a[0] == b[1] - a[1] in (1, -1)]
    present, in_order = {x for _, x in order}, sum(abs(b[1] - a[1]) == 1 for a, b in pairwise(order))
    turns = turns if in_order > len(order) / 2 else []
    turns = turns or [x for x in range(middle + 1, usual + 1) if x in present and x - 1 not in present]
    opening, period = turns[-1] if turns else usual, "week" if weekly else "month"
    said = f"Each season was taken to start in {period} {opening} of its first year."
    if rows:
        sure = turns or middle + 1 not in present
        notes.append(said if sure else Doubt(f"{said} If it does not, add a column of years."))
    years = {i: year + (number < opening) + 2000 * (year < 100) for i, (year, number) in rows.items()}
    return [str(years.get(i, cell)) for i, cell in enumerate(seasons)]


def years_passed(days: np.ndarray) -> np.ndarray:
    """For days of the year, from 0: the time in years since New Year before the earliest of them."""
    distinct = np.unique(days)
    first = distinct[np.diff(distinct, prepend=distinct[-1] - 366).argmax()]  # after the longest break
    times = pd.Series(days + 366 * (days < first)) / 366
    steps = times.diff().fillna(0)
    if steps.abs().median() < 0.1:  # rows in order may span several years, and start again for each region
        laps = (-steps.round()).where(steps.abs() > 0.9, 0).cumsum()
        regions = (steps.abs().between(0.1, 0.9) & (days == days[0])).cumsum()
        times += laps - laps.groupby(regions).transform("min")
    return (times - np.floor(times.min())).to_numpy()
