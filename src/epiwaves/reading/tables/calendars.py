"""Dates that were written by another calendar than the one that they seem to use."""

import re
from collections.abc import Sequence
from datetime import date, timedelta
from itertools import groupby, pairwise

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
    digits = [re.findall(r"\d+", f"{x} {y}") for x, y in zip(seasons, numbers, strict=True)]
    rows = {i: (int(x[0]) + 2000 * (len(x[0]) == 2), int(x[2])) for i, x in enumerate(digits) if len(x) == 3}
    pairs, present = list(pairwise(dict.fromkeys(rows.values()))), {x for _, x in rows.values()}
    # A season opens with the week of summer that does not follow the week before it in the same season.
    following = [max(a, b)[1] for a, b in pairs if a[0] == b[0] and abs(a[1] - b[1]) == 1]
    following = following if len(following) > len(pairs) / 2 else [x + 1 for x in present]  # if out of order
    summer = present & set(range(26, 41) if weekly else range(6, 11))
    opening = max(summer - set(following), default=40 if weekly else 7)
    said = f"Each season was taken to start in {'week' if weekly else 'month'} {opening} of its first year."
    unsure = summer and summer <= set(following)
    notes.append(Doubt(f"{said} If it does not, add a column of years.") if unsure else said)
    return [str(rows[i][0] + (rows[i][1] < opening)) if i in rows else x for i, x in enumerate(seasons)]
