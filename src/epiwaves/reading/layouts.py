"""From a table to each region's dated numbers, whether dates run down the rows or across the columns."""

import re
from dataclasses import replace

import numpy as np

from epiwaves.reading import columns, line_lists, regions, words
from epiwaves.reading.cells import kind
from epiwaves.reading.count_cells import CountCells
from epiwaves.reading.dates import NO_DATE, YEARS, read_dates
from epiwaves.reading.drafts import Draft, Layout
from epiwaves.reading.header import date_columns
from epiwaves.reading.known import Known, recognise
from epiwaves.reading.options import ReadOptions
from epiwaves.reading.rows import filter_rows, rows_with_dates, rows_with_regions, undated_rows
from epiwaves.reading.strata import Strata
from epiwaves.reading.table import Table
from epiwaves.reading.words import quote, quoted_names
from epiwaves.support.errors import InputError


def lay_out(table: Table, options: ReadOptions, notes: list[str]) -> Layout:
    known = recognise(table.names)
    if known.title:
        notes.append(f"The columns are those of {known.title}.")
    implied = {name: value for name, value in known.options.items() if getattr(options, name) is None}
    options = options.model_copy(update=implied)
    table = filter_rows(table, known, options, notes)
    across = date_columns(table.names)
    unsaid = not (options.layout or options.value_column or known.title or len(across) > 1)
    if options.layout == "list" or (unsaid and line_lists.is_line_list(table)):
        return line_lists.count_cases(table, options, notes)
    if len(across) > 1 and options.layout != "long" and options.date_column is None:
        return _dates_across(table, across, known, options, notes)
    return _dates_down(table, known, options, notes)


def _dates_across(
    table: Table, dated: list[int], known: Known, options: ReadOptions, notes: list[str]
) -> Layout:
    if options.value_column is not None:
        raise InputError(
            "This table has a column a date, so --value-column does not apply. "
            "Choose rows with --region or --where COLUMN=VALUE."
        )
    notes.append("The table is wide, with a column a date (--layout).")
    dates = read_dates([table.names[i] for i in dated], "", options, notes, known.date_order)
    free = sorted(set(range(len(table.names))) - set(dated))
    faulty = [dated[i] for i in np.flatnonzero(dates.days == NO_DATE)] + [
        i
        for i in free
        if (dated[0] < i < dated[-1] or (i > dated[-1] and re.match(r"\d", table.names[i])))
        and not words.is_total(table.names[i])
        and table.share(i, "number") >= 0.5
    ]
    if faulty:
        raise InputError(
            f"The name of column {faulty[0] + 1}, {quote(table.names[faulty[0]])}, is not a valid date, "
            "unlike those beside it. Mend it, or check --date-order."
        )

    named = regions.given_regions(table, options.region_column or known.region)
    if named is None:
        texts = [i for i in free if table.share(i, "text") >= 0.5]
        named = (
            regions.named_regions(table, free) or sorted(texts or free, key=lambda i: _repeated(table, i))[:1]
        )
    grid = rows_with_regions(CountCells.read(table, dated, options, notes), named, notes)
    same_day = np.zeros(len(grid.table), np.int32)
    drafts, aliases = _by_region(grid, dates.days[None, :], same_day, named, free, known, options, notes)
    return Layout(drafts, dates.period, usual_counts=known.counts, aliases=aliases)


def _repeated(table: Table, column: int) -> tuple[int, bool]:
    """Sorts first the column that tells the most rows apart, and names before codes."""
    return -len(set(table.cells(column))), bool(words.tokens(table.names[column]) & words.CODE)


def _dates_down(table: Table, known: Known, options: ReadOptions, notes: list[str]) -> Layout:
    when = columns.find_dates(table, options.date_column or known.date)
    date_name = " ".join(table.names[i] for i in when)
    notes.append(f"Dates are in {quoted_names(table.names[i] for i in when)} (--date-column).")
    written = columns.date_cells(table, when)
    dates = read_dates(written, date_name, options, notes, known.date_order)
    days = dates.days
    dated = days != NO_DATE
    if not dated.any():
        raise InputError(_no_date(table.lines[0], written[0]))

    body = table.keep(dated)
    free = [i for i in range(len(table.names)) if i not in when]
    named = regions.given_regions(table, options.region_column or known.region)
    guessed = regions.named_regions(body, free) if named is None else named
    if guessed == free and len(free) == 1 and named is None and body.share(free[0], "number") >= 0.5:
        guessed = []  # the one place of the table, such as `Town`, heads its counts
        options = options.model_copy(update={"value_column": str(free[0] + 1)})
    counts = _count_columns(body, days[dated], {*when, *guessed}, bool(guessed), known, options)
    grid, kept = rows_with_dates(CountCells.read(table, counts, options, notes), written, dated, notes)
    days = days[kept]
    written = [cell for cell, keep in zip(written, kept, strict=True) if keep] if not kept.all() else written
    if (days == NO_DATE).any():
        for row in np.flatnonzero((days == NO_DATE) & ~undated_rows(grid, written)).tolist():
            grid.row_faults.setdefault(row, _no_date(grid.table.lines[row], written[row]))

    if len(counts) > 1:
        notes.append("The table is wide, with a column a region (--layout, --value-column).")
        if others := [table.names[i] for i in free if i not in counts and not body.is_empty(i)]:
            notes.append(f"Columns that hold no counts were left out: {quoted_names(others)}.")
        drafts = {name: _dated(draft) for name, draft in _by_column(grid, days).items()}
        totals = [name for name in drafts if words.is_total(name)]
        return Layout(drafts, dates.period, date_name, default=totals[0] if len(totals) == 1 else None)

    value_name = table.names[counts[0]]
    notes.append(f"Counts are in {value_name!r} (--value-column).")
    usual = bool(known.value) and words.key(value_name) == words.key(known.value or "")
    starts = None
    if (first := columns.find_starts(body, when)) is not None:
        starts = read_dates(grid.table.cells(first), table.names[first], options, [], known.date_order).days
        starts = starts if ((starts != NO_DATE) & (starts <= days))[days != NO_DATE].all() else None
    free = [i for i in free if i not in counts and i != first]
    drafts, aliases = _by_region(grid, days[:, None], days, guessed, free, known, options, notes, starts)
    return Layout(
        {name: _dated(draft) for name, draft in drafts.items()},
        dates.period,
        date_name,
        value_name,
        known.counts if usual else None,
        aliases=aliases,
        blank_is_zero=known.blank_is_zero and usual,
    )


def _dated(draft: Draft) -> Draft:
    """Without the counts whose date is unknown, and with a warning that counts them."""
    if draft.fault or (dated := draft.days != NO_DATE).all():
        return draft
    lost = draft.values[~dated]
    warning = (
        f"{lost.size:,} rows without a date were left out; their counts add up to {np.nansum(lost):,.10g}."
    )
    parts = {name: getattr(draft, name)[dated] for name in ("days", "values", "lines")}
    starts = None if draft.starts is None else draft.starts[dated]
    return replace(draft, **parts, starts=starts, warnings=(warning,))


def _no_date(line: int, cell: str) -> str:
    if kind(cell) == "blank":
        return f"Row {line} has a count but no date. Give it its date, or remove the row."
    return (
        f"Row {line}: {quote(cell)} is not a valid date between {YEARS[0]} and {YEARS[-1]}, written like "
        "the others. Mend it, or check --date-order and --date-column."
    )


def _count_columns(
    table: Table, days: np.ndarray, taken: set[int], has_regions: bool, known: Known, options: ReadOptions
) -> list[int]:
    """One column of counts, or a column for each region."""
    if wanted := options.value_column or known.value:
        column = table.locate(wanted, "--value-column")
        if column in taken:
            raise InputError(f"{wanted!r} holds the dates or the regions. Give --value-column the counts.")
        return [column]
    candidates = columns.countable(table, taken)
    if options.layout == "wide" and candidates:
        return candidates
    may_be_wide = options.layout is None and not has_regions and regions.repeats(days) < len(days) / 4
    found = columns.find_counts(table, candidates, may_be_wide)
    return candidates if found is None else [found]


def _by_column(grid: CountCells, days: np.ndarray) -> dict[str, Draft]:
    names = regions.label([grid.table.names[i] for i in grid.columns])
    every_row = np.arange(len(days))
    drafts = {}
    for name, places in names.groups().items():
        fault = grid.fault(every_row, places[0])
        if len(places) > 1:
            numbers = " or ".join(str(grid.columns[place] + 1) for place in places)
            fault = f"Several columns are named {name!r}. Choose one with --value-column {numbers}."
        note = f"The column {name!r} was used, in {len(days)} rows."
        drafts[name] = Draft(days, grid.values[:, places[0]], grid.table.lines, note, fault, about=name)
    return drafts


def _by_region(
    grid: CountCells,
    days: np.ndarray,
    row_days: np.ndarray,
    named: list[int],
    free: list[int],
    known: Known,
    options: ReadOptions,
    notes: list[str],
    starts: np.ndarray | None = None,
) -> tuple[dict[str, Draft], dict[str, str]]:
    """The drafts, and the regions' other names.

    `days` has the shape of a row or of a column of the grid; rows with equal `row_days` may clash.
    """
    table = grid.table
    provinces = None
    if known.province and [words.key(table.names[i]) for i in named] == [words.key(known.region or "")]:
        column = table.locate(known.province, "--region-column")
        # Only what R and pandas write for an empty cell is empty here: "Unknown" is a province of China.
        provinces = regions.label([re.sub(r"^(NA|NaN|nan)$", "", cell) for cell in table.cells(column)])

    labels = regions.label_rows(table, named, row_days, notes)
    if not named and options.repeats is None and options.region_column is None:
        divider = regions.dividing_column(table, free, row_days, labels.codes)
        if divider is not None:
            named, labels = [divider], regions.label_rows(table, [divider], row_days, notes)
    others = [i for i in free if i not in named]
    groups, strata = labels.groups(), Strata(table, others, row_days)
    if list(groups) == [options.missing]:
        groups = {regions.ALL: groups[options.missing or ""]}
    # Rows that are not named as places may be named for what they measure.
    measures = [i for i in free if words.tokens(table.names[i]) & words.MEASURE]
    measures += [i for i in named if i not in measures and not words.tokens(table.names[i]) & words.REGION]
    called = [regions.label(table.cells(i)) for i in measures if not known.title]
    if (blank := groups.get(regions.BLANK)) is not None and (row_days[blank] == NO_DATE).all():
        if fault := grid.row_faults.get(int(blank[0])):  # with neither date nor region, it may be anyone's
            raise InputError(fault)
        notes.append(f"{blank.size:,} rows with neither a date nor a region were left out.")
        del groups[regions.BLANK]

    drafts = {}
    for name, rows in groups.items():
        note, summed = "", False
        if provinces is not None:
            used, note = regions.provinces_used([provinces.names[code] for code in provinces.codes[rows]])
            rows = rows[used]
            summed = not regions.repeats(row_days[rows], provinces.codes[rows])
        hint, no_sum = ("", "") if summed else strata.explain(rows[row_days[rows] != NO_DATE])
        shape = (len(rows), grid.values.shape[1])
        drafts[name] = Draft(
            days=np.broadcast_to(days[rows] if len(days) > 1 else days, shape).ravel(),
            values=grid.values[rows].ravel(),
            lines=np.broadcast_to(table.lines[rows, None].astype(np.int32), shape).ravel(),
            note=f"{name}: {note}" if note else _rows_used(table.lines[rows]),
            fault=grid.fault(rows),
            provinces=summed,
            hint=hint,
            no_sum=no_sum,
            about=" ".join(x.names[x.codes[rows[0]]] for x in called if np.ptp(x.codes[rows]) == 0),
            starts=None if starts is None else starts[rows],
        )
    return drafts, regions.aliases(table, others, groups)


def _rows_used(lines: np.ndarray) -> str:
    if len(lines) == 1:
        return f"Row {lines[0]} was used."
    return f"{len(lines)} rows were used, from row {lines[0]} to row {lines[-1]}."
