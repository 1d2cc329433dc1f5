"""One table, read: its regions, and the series of each."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass

import numpy as np
import pandas as pd

from epiwaves.reading import periods
from epiwaves.reading.cells import Row
from epiwaves.reading.counts import is_cumulative, only_rises
from epiwaves.reading.drafts import merge
from epiwaves.reading.layouts import Layout, lay_out
from epiwaves.reading.options import ReadOptions
from epiwaves.reading.table import build_table
from epiwaves.series.cases import CaseSeries
from epiwaves.support.errors import InputError


@dataclass(frozen=True)
class Sheet:
    """A text file's table, or one sheet of a workbook."""

    layout: Layout
    options: ReadOptions
    cumulative: bool
    notes: tuple[str, ...]

    def series(self, region: str) -> CaseSeries:
        layout, options = self.layout, self.options
        draft = layout.drafts[region]
        notes = [*self.notes, draft.note]
        days, values = merge(draft, options.repeats, self.cumulative, notes)
        if not (self.cumulative or options.counts) and only_rises(values):
            notes.append("These counts never fall. If they are a running total, give --counts cumulative.")
        cadence = layout.period or options.cadence or periods.find_cadence(days, self.cumulative)
        if layout.period:
            marks = "end"
            notes.append(f"The counts are {cadence}; each is dated by the last day that it covers.")
        else:
            marks = options.date_marks or periods.find_marks(days, cadence, layout.date_name, self.cumulative)
            notes.append(periods.cadence_note(cadence, marks))
        counts = pd.Series(values, periods.last_days(days, cadence, marks))
        return CaseSeries(region, counts, self.cumulative, cadence, tuple(notes))


def read_sheet(rows: Iterator[Row], separator: str | None, options: ReadOptions, notes: list[str]) -> Sheet:
    layout = lay_out(build_table(rows, separator, options, notes), options, notes)
    if layout.period and options.cadence not in (None, layout.period):
        raise InputError(f"The dates are {layout.period}, not {options.cadence}. Leave out --cadence.")
    if options.counts:
        cumulative = options.counts == "cumulative"
    else:
        cumulative = is_cumulative(layout.value_name, layout.usual_counts, _sound(layout, options), notes)
    return Sheet(layout, options, cumulative, tuple(notes))


def _sound(layout: Layout, options: ReadOptions) -> Iterator[np.ndarray]:
    """The numbers of the regions without a fault, in order of date."""
    for draft in layout.drafts.values():
        with suppress(InputError):
            yield merge(draft, options.repeats, False, [])[1]
