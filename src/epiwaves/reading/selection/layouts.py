"""From a table to each region's dated numbers, whether dates run down the rows or across the columns."""

import re

import numpy as np

from epiwaves.reading.notation import words
from epiwaves.reading.notation.cells import kind
from epiwaves.reading.notation.words import quote, quoted_names
from epiwaves.reading.options import ReadOptions
from epiwaves.reading.selection import columns, line_lists, regions
from epiwaves.reading.selection.grouping import by_column, by_region
from epiwaves.reading.selection.known import Known, recognise
from epiwaves.reading.selection.raw_series import Layout
from epiwaves.reading.selection.rows import filter_rows, rows_with_dates, rows_with_regions, undated_rows
from epiwaves.reading.tables.count_cells import CountCells
from epiwaves.reading.tables.dates import NO_DATE, YEARS, read_dates
from epiwaves.reading.tables.header import date_columns
from epiwaves.reading.tables.table import Table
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
        named = regions.named_regions(table, free)
        named = named or sorted(texts or free, key=lambda i: _repeated(table, i))[:1]
    grid = rows_with_regions(CountCells.read(table, dated, options, notes), named, notes)
    same_day = np.zeros(len(grid.table), np.int32)
    drafts, aliases = by_region(grid, dates.days[None, :], same_day, named, free, known, options, notes)
    return Layout(
        drafts, dates.period, usual_counts=known.counts, default=regions.whole_of(drafts), aliases=aliases
    )


def _repeated(table: Table, column: int) -> tuple[int, bool]:
    """Sorts first the column that tells the most rows apart, and names before codes."""
    return -len(set(table.cells(column))), bool(words.tokens(table.names[column]) & words.CODE)


def _dates_down(table: Table, known: Known, options: ReadOptions, notes: list[str]) -> Layout:
    when = columns.find_dates(table, options.date_column or known.date)
    date_name = " ".join(table.names[i] for i in when)
    notes.append(f"Dates are in {quoted_names(table.names[i] for i in when)} (--date-column).")
    written = columns.date_cells(table, when, notes)
    dates = read_dates(written, date_name, options, notes, known.date_order)
    days = dates.days
    dated = days != NO_DATE
    if not dated.any():
        raise InputError(_no_date(table.lines[0], written[0]))

    body = table.keep(dated)
    issued = columns.find_issues(body, when)
    free = [i for i in range(len(table.names)) if i not in (*when, issued)]
    named = regions.given_regions(table, options.region_column or known.region)
    guessed = regions.named_regions(body, free) if named is None else named
    if guessed == free and len(free) == 1 and named is None and body.share(free[0], "number") >= 0.5:
        guessed = []  # the one place of the table, such as `Town`, heads its counts
        options = options.model_copy(update={"value_column": str(free[0] + 1)})
    step = int(np.diff(np.unique(days[dated])).min(initial=31))
    delays = {} if options.value_column or options.layout else columns.find_delays(body, step)
    taken = {*when, *guessed}
    counts = list(delays) or _count_columns(body, days[dated], taken, bool(guessed), known, options)
    grid, kept = rows_with_dates(CountCells.read(table, counts, options, notes), written, dated, notes)
    days = days[kept]
    written = [cell for cell, keep in zip(written, kept, strict=True) if keep] if not kept.all() else written
    if (days == NO_DATE).any():
        for row in np.flatnonzero((days == NO_DATE) & ~undated_rows(grid, written)).tolist():
            grid.row_faults.setdefault(row, _no_date(grid.table.lines[row], written[row]))

    issues = None if issued is None else _issues(grid, issued, known, options)
    issue_name = "" if issued is None else table.names[issued]
    if len(counts) > 1 and not delays:
        notes.append("The table is wide, with a column a region (--layout, --value-column).")
        if others := [table.names[i] for i in free if i not in counts and not body.is_empty(i)]:
            notes.append(f"Columns that hold no counts were left out: {quoted_names(others)}.")
        drafts = by_column(grid, days, issues)
        totals = [name for name in drafts if words.is_total(name)]
        default = totals[0] if len(totals) == 1 else None
        return Layout(drafts, dates.period, date_name, default=default, issue_name=issue_name)

    value_name = table.names[counts[0]]
    notes.append(f"Counts are in {quoted_names((table.names[i] for i in counts), 3)} (--value-column).")
    usual = bool(known.value) and words.key(value_name) == words.key(known.value or "")
    starts = None
    if (first := columns.find_starts(body, when)) is not None:
        starts = read_dates(grid.table.cells(first), table.names[first], options, [], known.date_order).days
        starts = starts if ((starts != NO_DATE) & (starts <= days))[days != NO_DATE].all() else None
    free = [i for i in free if i not in counts and i != first]
    # Rows clash only if they share their issue as well as their date.
    keys = days if issues is None else np.where(days == NO_DATE, days, days * 2.0**20 + issues)
    if delays:
        issues, issue_name = days[:, None] + np.array([*delays.values()]), "delay"
    down = days[:, None]
    drafts, aliases = by_region(grid, down, keys, guessed, free, known, options, notes, starts, issues)
    return Layout(
        drafts,
        dates.period,
        date_name,
        value_name + (" (%)" if body.holds_percents(counts[0]) else ""),
        known.counts if usual else None,
        default=regions.whole_of(drafts),
        aliases=aliases,
        blank_is_zero=known.blank_is_zero and usual,
        issue_name=issue_name,
    )


def _issues(grid: CountCells, column: int, known: Known, options: ReadOptions) -> np.ndarray:
    name, cells = grid.table.names[column], grid.table.cells(column)
    issues = read_dates(cells, name, options, [], known.date_order).days
    for row in np.flatnonzero(issues == NO_DATE).tolist():
        grid.row_faults.setdefault(row, _no_date(grid.table.lines[row], cells[row]))
    return issues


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
