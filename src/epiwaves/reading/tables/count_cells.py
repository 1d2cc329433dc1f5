"""The numbers in a table's columns of counts, with the faults among them."""

from dataclasses import dataclass

import numpy as np

from epiwaves.reading.notation.numbers import UNREADABLE, Numbers
from epiwaves.reading.notation.words import LOGARITHM, names_a_concentration, quote
from epiwaves.reading.options import ReadOptions
from epiwaves.reading.tables.limits import at_half_the_limit
from epiwaves.reading.tables.table import Table


@dataclass(frozen=True)
class CountCells:
    """`values` has a row for each of the table's, and a column for each of `columns`."""

    table: Table
    columns: list[int]
    values: np.ndarray
    row_faults: dict[int, str]
    """Faults that spoil a whole row, by its position."""

    @classmethod
    def read(cls, table: Table, columns: list[int], options: ReadOptions, notes: list[str]) -> "CountCells":
        def cells(column: int) -> list[str]:
            written = table.cells(column)
            return [cell.rstrip("% ") for cell in written] if column in percents else written

        # Only a lone column is looked at, since a table with a column a date has thousands.
        percents = columns if len(columns) == 1 and table.holds_percents(columns[0]) else []
        if options.thousands is None and any(LOGARITHM.search(table.names[i]) for i in columns[:1]):
            options = options.model_copy(update={"thousands": ""})  # 3.473 is no three thousand
        numbers = Numbers(map(cells, columns), table.separator, options, notes)
        values = np.empty((len(table), len(columns)))
        for place, column in enumerate(columns):
            values[:, place] = numbers.read(cells(column))
            if names_a_concentration(table.names[column]):
                values[:, place] = at_half_the_limit(
                    cells(column), values[:, place], numbers, options.missing or "", notes
                )
        return cls(table, columns, values, {})

    def keep(self, rows: np.ndarray) -> "CountCells":
        """The grid of the rows for which `rows` is true, with the faults of those that are too long."""
        table = self.table.keep(rows)
        faults = {
            int(row): f"Row {table.lines[row]} has more cells than there are columns. Put quotation marks "
            'around cells that hold the separator, such as "1,234", or check --separator and --header-row.'
            for row in np.flatnonzero(table.overlong)
        }
        return CountCells(table, self.columns, self.values if rows.all() else self.values[rows], faults)

    def fault(self, rows: np.ndarray, place: int | None = None) -> str | None:
        """The first fault in these rows, in one of the columns or in any."""
        if self.row_faults and (found := next(filter(None, map(self.row_faults.get, rows.tolist())), None)):
            return found
        places = range(len(self.columns)) if place is None else range(place, place + 1)
        unreadable = np.argwhere(self.values[rows, places.start : places.stop] == UNREADABLE)
        if not len(unreadable):
            return None
        row, column = rows[unreadable[0, 0]], self.columns[places[unreadable[0, 1]]]
        return (
            f"Row {self.table.lines[row]}, column {quote(self.table.names[column])}: "
            f"{quote(self.table.cell(row, column))} is not a count. Mend the cell, have it read as blank "
            "with --missing, or check --decimal and --thousands."
        )
