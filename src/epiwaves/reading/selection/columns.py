"""Which columns hold the dates and the counts."""

import re

import numpy as np
import pandas as pd

from epiwaves.reading.notation import words
from epiwaves.reading.notation.cells import kind
from epiwaves.reading.notation.spellings import spell_number
from epiwaves.reading.notation.words import quoted_names, tokens
from epiwaves.reading.tables.calendars import SEASON, seasons_years
from epiwaves.reading.tables.dates import are_numeric_dates, lack_years
from epiwaves.reading.tables.table import NoTable, Table
from epiwaves.reading.tables.time_axes import axis_of
from epiwaves.support.errors import InputError

_PART_WORDS = words.FILLER | words.vocabulary("iso epi mmwr number num nr calendar report")
_FINER = 10  # times as many dates, which two columns of days, such as onset and report, do not differ by
_FLOAT = re.compile(r"^\d+(\.\d+)?([eE]\+?0?\d)?$")
_DELAY = re.compile(r"(?:(?:d|delay|lag)[_ ]?|.*[_ ](?=>?\d+[dw]$))(>?)(\d+)([dw]?)", re.IGNORECASE)


def find_dates(table: Table, wanted: str | None) -> list[int]:
    """One column of dates, or those of their parts: year and week, or year, month and perhaps day."""
    parts = _date_parts(table)
    if wanted is not None:
        column = table.locate(wanted, "--date-column")
        return parts if column in parts and not _holds_dates(table, column) else [column]
    everything = range(len(table.names))
    found = dated_columns(table)
    if parts and all(_count_dates(table, [i]) == 1 or _is_coarser(table, [i], parts) for i in found):
        return parts
    numeric = (i for i in everything if table.share(i, "number"))
    found = found or [i for i in numeric if are_numeric_dates(table.cells(i))][:1]
    named = [i for i in everything if tokens(table.names[i]) & (words.TIME | {"t"})]
    found = found or [i for i in named if lack_years(list(set(table.cells(i))))][:1]
    found = found or [i for i in named or [0] if axis_of(table.cells(i), table.names[i])][:1]
    if not found:
        example = ""
        if named:
            example = f" (the first {table.names[named[0]]!r} is {words.quote(table.cell(0, named[0]))})"
        raise NoTable(
            f"No column holds dates{example}; the columns are {quoted_names(table.names)}. Write dates as "
            "2021-01-31, 2021-W04 or 2021-01, or check --date-column, --header-row and --separator."
        )
    return found if len(found) == 1 else [_best_dates(table, found)]


def dated_columns(table: Table) -> list[int]:
    return [i for i in range(len(table.names)) if _holds_dates(table, i)]


def find_starts(table: Table, ends: list[int]) -> int | None:
    """The column of each period's first day, if the dates are in one of last days."""
    if not tokens(table.names[ends[0]]) & words.END:
        return None
    starts = (i for i, name in enumerate(table.names) if i not in ends and tokens(name) & words.START)
    return next((i for i in starts if _holds_dates(table, i)), None)


def find_issues(table: Table, when: list[int]) -> int | None:
    """The column that says when each number was published, if some date was published more than once."""
    for i, name in enumerate(table.names):
        issue = tokens(name) & words.ISSUE
        named = i not in when and (issue or tokens(name) & words.REPORT)
        if not (named and (_holds_dates(table, i) or are_numeric_dates(table.cells(i)))):
            continue
        # A report covers several dates. Otherwise its days are the dates, and the others label them.
        most = max(_count_dates(table, x) for x in ([when] if issue else [when, [i]]))
        if _count_dates(table, [*when, i]) > most:
            return i
    return None


def find_delays(table: Table, step: int) -> dict[int, int]:
    """Of a table with a column for each delay of report, as `d0` or `value_1w`: the days of each."""
    found = {i: x for i, name in enumerate(table.names) if (x := _DELAY.fullmatch(name))}
    delays = {i: (int(x[2]) + len(x[1])) * {"d": 1, "w": 7}.get(x[3].lower(), step) for i, x in found.items()}
    return delays if len(set(delays.values())) == len(delays) > 2 and 0 in delays.values() else {}


def date_cells(table: Table, columns: list[int], notes: list[str] | None = None) -> list[str]:
    """The written dates, joined into one cell a row if they are in parts."""
    if len(columns) == 1:
        return table.cells(columns[0])
    parts = [[_FLOAT.sub(lambda x: f"{float(x[0]):g}", y.strip()) for y in table.cells(i)] for i in columns]
    joint = "-W" if tokens(table.names[columns[1]]) & words.WEEK else "-"
    if _holds_seasons(table, columns[0]):
        parts[0] = seasons_years(parts[0], parts[1], joint == "-W", [] if notes is None else notes)
    return [joint.join(row).replace("-WW", "-W") if any(row) else "" for row in zip(*parts, strict=True)]


def _holds_seasons(table: Table, column: int) -> bool:
    named = tokens(table.names[column]) & (words.SEASON | words.YEAR)
    return bool(named) and any(SEASON.fullmatch(cell.strip()) for cell in set(table.cells(column)))


def _holds_dates(table: Table, column: int) -> bool:
    said = tokens(table.names[column])
    if table.share(column, "date") >= (0.2 if said & words.TIME else 0.5):
        return True
    # Bare numbers are dates under `report_date` and `week_end`, not under `tests_per_day` or `cases_to_date`.
    plain = said & words.TIME and said <= words.TIME | words.START | words.END | _PART_WORDS
    dated = said & words.DATE and not said & (words.COUNTING | words.OTHER_MEASURE)
    if not (plain or dated) or table.share(column, "number") < 0.5:
        return False
    numbers = [cell for cell in set(table.cells(column)) if kind(cell) == "number"]
    return sum(spell_number(cell) is not None for cell in numbers) > 0.8 * len(numbers)


def _date_parts(table: Table) -> list[int]:
    def find(part: frozenset[str]) -> int | None:
        rests = (tokens(name) - _PART_WORDS for name in table.names)
        return next((i for i, rest in enumerate(rests) if rest and rest <= part), None)

    year, month, day, week = map(find, (words.YEAR, words.MONTH, words.DAY, words.WEEK))
    if year is None:
        year = next((i for i in range(len(table.names)) if _holds_seasons(table, i)), None)
    if day is None and (day := find(frozenset({"date"}))) is not None and _holds_dates(table, day):
        day = None
    for parts in ([year, month, day], [year, week], [year, month]):
        if None not in parts:
            return [i for i in parts if i is not None]
    return []


def _count_dates(table: Table, columns: list[int]) -> int:
    return len(set(zip(*map(table.cells, columns), strict=True)))


def _is_coarser(table: Table, columns: list[int], other: list[int]) -> bool:
    """Whether each of its dates stands for many of the other's, as a season does for weeks."""
    return _FINER * _count_dates(table, columns) <= _count_dates(table, other)


def _best_dates(table: Table, found: list[int]) -> int:
    """Of several columns of dates, the one named date, the end of a period, or the finest."""
    preferences = (
        lambda i: _count_dates(table, [i]) > 1,
        lambda i: not tokens(table.names[i]) & words.ISSUE,
        lambda i: not any(find_issues(table, [other]) == i for other in found),
        lambda i: words.key(table.names[i]) in words.DATE - {"time", "timestamp", "period", "yyyymmdd"},
        lambda i: tokens(table.names[i]) & words.END,
        lambda i: not any(_is_coarser(table, [i], [other]) for other in found),
        lambda i: not tokens(table.names[i]) & words.MONTH,
        lambda i: not tokens(table.names[i]) & words.WEEK,
    )
    for preferred in preferences:
        found = list(filter(preferred, found)) or found
    if any(table.cells(i) != table.cells(found[0]) for i in found[1:]):
        raise InputError(
            f"Several columns hold dates: {quoted_names(table.names[i] for i in found)}. "
            "Choose one with --date-column."
        )
    return found[0]


def countable(table: Table, taken: set[int]) -> list[int]:
    """The columns that could hold counts: of numbers, or named but empty, and no index or code."""
    plain = words.NOT_A_COUNT | words.TIME | words.REGION | _PART_WORDS - words.AMOUNT

    def counts(i: int) -> bool:
        name = table.names[i]
        said = tokens(name)
        if name == f"column {i + 1}":
            return table.share(i, "number") >= 0.5 and not (i == 0 and _is_index(table.cells(i)))
        if _is_label(name, plain) or (said & words.CODE and said & words.REGION) or said > {"id"}:
            return False
        if table.share(i, "number") and len(table.cell(0, i)) == 8 and are_numeric_dates(table.cells(i)):
            return False  # the dates once more, as 20210131
        return table.share(i, "number") >= 0.5 or table.is_empty(i) or _rank(name)[1]

    free = [i for i in range(len(table.names)) if i not in taken and not _holds_dates(table, i)]
    return list(filter(counts, free)) or list(filter(table.holds_percents, free))


def _is_label(name: str, plain: frozenset[str]) -> bool:
    """Whether a name is made of such words only, as `week_number` and `Unnamed: 0` but not `Region 2`."""
    said = tokens(name) - {"0"}
    return bool(said & plain) and said <= plain | {"number", "num"} and name not in ("ID", "NO", "DE")


def _is_index(cells: list[str]) -> bool:
    return all(cell.isdecimal() for cell in cells) and cells[0] in ("0", "1")


def _rank(name: str) -> tuple[int, bool]:
    """How clearly a name means cases (0 if not at all), and whether it says nothing else."""
    said = tokens(name) - words.FILLER
    pure = bool(said) and said <= words.COUNTING
    other = said & (words.OTHER_MEASURE | words.DERIVED) or words.names_a_level(name)
    if other or not (pure or said & words.CASES):
        return 0, False
    level = 3 if said & words.NEW else 1 if said & (words.CUMULATIVE | words.TOTAL) else 2
    return level + (3 if said & words.CASES else 0), pure


def find_counts(table: Table, candidates: list[int], may_be_wide: bool) -> int | None:
    """The column of counts, or None if each column is a region's."""
    filled = [i for i in candidates if not table.is_empty(i)] or candidates
    if not filled:
        raise NoTable(
            f"No column holds counts; the columns are {quoted_names(table.names)}. "
            "Name it with --value-column, or check --separator."
        )
    ranks = {i: _rank(table.names[i]) for i in candidates}
    # An empty column of cases must not hand over to a full one of something else.
    named = [i for i in filled if ranks[i][0]] or [i for i in candidates if ranks[i][0]]
    measures = words.COUNTING | words.OTHER_MEASURE | words.DERIVED | words.FILLER
    unknown = [i for i in filled if not tokens(table.names[i]) <= measures and not ranks[i][0]]
    others = [i for i in filled if i not in unknown and not words.is_total(table.names[i])]
    # Among many regions, one may be spelt like a measure, as MA is.
    if may_be_wide and len(unknown) > max(1, 5 * len(others)) and not any(ranks[i][0] > 3 for i in named):
        if all(table.names[i] != f"column {i + 1}" for i in unknown):
            return None
    elif may_be_wide and _add_up(table, unknown, [i for i in filled if words.is_total(table.names[i])]):
        return None
    elif [words.key(table.names[i]) for i in named] == ["n"] and unknown:
        filled = named + unknown  # `n` is as often the number of sites or samples
    elif named:
        # `cases` comes before `new_cases_hospital`, which may be a part of them, and after `new_cases`.
        merit = {i: (ranks[i][0] > 3, ranks[i][1], ranks[i][0]) for i in named}
        best = max(merit.values())
        filled = [i for i in named if merit[i] == best]
    if len(filled) > 1:
        wide = ", or give --layout wide if each is a region" if may_be_wide else ""
        raise InputError(
            f"Several columns could hold the counts: {quoted_names(table.names[i] for i in filled)}. "
            f"Choose one with --value-column{wide}."
        )
    return filled[0]


def _add_up(table: Table, parts: list[int], totals: list[int]) -> bool:
    """Whether the one column of totals is the sum of the `parts`, which are then its regions."""
    if len(totals) != 1 or len(parts := [i for i in parts if i not in totals]) < 2:
        return False
    sums = [np.nansum(pd.to_numeric(table.cells(i), errors="coerce")) for i in (*totals, *parts)]
    return sums[0] > 0 and abs(sum(sums[1:]) / sums[0] - 1) < 0.1
