"""From a table's numbers to each region's raw series, whether a region is a column or some rows."""

import re
from dataclasses import replace

import numpy as np

from epiwaves.reading.notation import words
from epiwaves.reading.options import ReadOptions
from epiwaves.reading.selection import regions
from epiwaves.reading.selection.known import Known
from epiwaves.reading.selection.raw_series import RawSeries
from epiwaves.reading.selection.strata import Strata
from epiwaves.reading.tables.count_cells import CountCells
from epiwaves.reading.tables.dates import NO_DATE
from epiwaves.reading.tables.table import Table
from epiwaves.support.errors import InputError


def by_column(grid: CountCells, days: np.ndarray, issues: np.ndarray | None = None) -> dict[str, RawSeries]:
    names = regions.label([grid.table.names[i] for i in grid.columns])
    every_row = np.arange(len(days))
    drafts = {}
    for name, places in names.groups().items():
        fault = grid.fault(every_row, places[0])
        if len(places) > 1:
            numbers = " or ".join(str(grid.columns[place] + 1) for place in places)
            fault = f"Several columns are named {name!r}. Choose one with --value-column {numbers}."
        note = f"The column {name!r} was used, in {len(days)} rows."
        values = grid.values[:, places[0]]
        drafts[name] = _dated(
            RawSeries(days, values, grid.table.lines, note, fault, about=_as_measure(name), issues=issues)
        )
    return drafts


def by_region(
    grid: CountCells,
    days: np.ndarray,
    row_days: np.ndarray,
    named: list[int],
    free: list[int],
    known: Known,
    options: ReadOptions,
    notes: list[str],
    starts: np.ndarray | None = None,
    issues: np.ndarray | None = None,
) -> tuple[dict[str, RawSeries], dict[str, str]]:
    """The raw series, and the regions' other names.

    `days` has the shape of a row or of a column of the grid; rows with equal `row_days` may clash.
    """
    table = grid.table
    provinces = None
    if known.province and [words.key(table.names[i]) for i in named] == [words.key(known.region or "")]:
        column = table.locate(known.province, "--region-column")
        # Only what R and pandas write for an empty cell is empty here: "Unknown" is a province of China.
        provinces = regions.label([re.sub(r"^(NA|NaN|nan)$", "", cell) for cell in table.cells(column)])

    labels = regions.label_rows(table, named, row_days, notes)
    divider = None
    if not named and options.region_column is None:
        divider = regions.dividing_column(table, free, row_days, labels.codes)
        if divider is not None:
            named, labels = [divider], regions.label_rows(table, [divider], row_days, notes)
    others = [i for i in free if i not in named]
    groups, strata = labels.groups(), Strata(table, others, row_days)
    if list(groups) == [options.missing]:
        groups = {regions.ALL: groups[options.missing or ""]}
    called = [] if known.title else _measures(table, named, free)
    if (blank := groups.get(regions.BLANK)) is not None and (row_days[blank] == NO_DATE).all():
        if fault := grid.row_faults.get(int(blank[0])):  # with neither date nor region, it may be anyone's
            raise InputError(fault)
        notes.append(f"{blank.size:,} rows with neither a date nor a region were left out.")
        del groups[regions.BLANK]

    found = regions.aliases(table, others, groups)
    if divider is not None and options.repeats in ("sum", "mean") and regions.ALL not in groups:
        groups[regions.ALL], strata = np.arange(len(table)), Strata(table, free, row_days)
    drafts = {}
    for name, rows in groups.items():
        note, summed = "", False
        if provinces is not None:
            used, note = regions.provinces_used([provinces.names[code] for code in provinces.codes[rows]])
            rows = rows[used]
            summed = not regions.repeats(row_days[rows], provinces.codes[rows])
        hint, no_sum = ("", "") if summed else strata.explain(rows[row_days[rows] != NO_DATE])
        shape = (len(rows), grid.values.shape[1])
        drafts[name] = RawSeries(
            days=np.broadcast_to(days[rows] if len(days) > 1 else days, shape).ravel(),
            values=grid.values[rows].ravel(),
            lines=np.broadcast_to(table.lines[rows, None].astype(np.int32), shape).ravel(),
            note=f"{name}: {note}" if note else _rows_used(table.lines[rows]),
            fault=grid.fault(rows),
            provinces=summed,
            hint=hint,
            no_sum=no_sum,
            about=" ".join(x.names[x.codes[rows[0]]] for x in called if np.ptp(x.codes[rows]) == 0),
            starts=None if starts is None else starts[rows].repeat(shape[1]),
            issues=None if issues is None else issues[rows].ravel(),
        )
    return {name: _dated(draft) for name, draft in drafts.items()}, found


def _measures(table: Table, named: list[int], free: list[int]) -> list[regions.Labels]:
    """For each column that says what its rows measure, those words. Rows named for no place may do so."""
    found = []
    for i in free:
        said = words.tokens(table.names[i])
        if said & words.MEASURE:
            found.append(regions.label(table.cells(i)))
        elif i in named and not said & words.REGION:
            labels = regions.label(table.cells(i))
            found.append(replace(labels, names=[_as_measure(name) for name in labels.names]))
    return found


def _as_measure(name: str) -> str:
    """A series' name if it says what is counted, as `Total cases` does and `New York` does not."""
    said = words.tokens(name) - {"new"}
    counted = not said or said & (words.COUNTING | words.OTHER_MEASURE)
    return name if counted or words.names_a_level(name) else ""


def _rows_used(lines: np.ndarray) -> str:
    if len(lines) == 1:
        return f"Row {lines[0]} was used."
    return f"{len(lines)} rows were used, from row {lines[0]} to row {lines[-1]}."


def _dated(draft: RawSeries) -> RawSeries:
    """Without the counts whose date is unknown, and with a warning that counts them."""
    if draft.fault or (dated := draft.days != NO_DATE).all():
        return draft
    lost = draft.values[~dated]
    warning = (
        f"{lost.size:,} rows without a date were left out; their counts add up to {np.nansum(lost):,.10g}."
    )
    return replace(draft.keep(dated), warnings=(warning,))
