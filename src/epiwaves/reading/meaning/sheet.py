"""One table, read: its regions, and the series of each."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import date

import numpy as np
import pandas as pd

from epiwaves.reading.meaning import counts, issues, periods, restarts, scales, slips
from epiwaves.reading.notation import words
from epiwaves.reading.options import ReadOptions
from epiwaves.reading.selection.raw_series import Layout, RawSeries, merge
from epiwaves.reading.tables.dates import show
from epiwaves.series.cases import CADENCE_DAYS, Cadence, CaseSeries, Kind
from epiwaves.support.errors import InputError

# A blank beside a count below this may well be a zero.
_FEW = 10


@dataclass(frozen=True)
class Sheet:
    """A text file's table, or one sheet of a workbook. If it is `mixed`, each series settles `cumulative`."""

    layout: Layout
    options: ReadOptions
    cumulative: bool
    notes: tuple[str, ...]
    mixed: bool = False
    alerts: tuple[str, ...] = ()

    def series(self, region: str) -> CaseSeries:
        layout, options = self.layout, self.options
        whole = layout.drafts[region]
        notes, about = [*self.notes, whole.note], f"{layout.value_name} {whole.about}".strip()
        whole, about = scales.unlogged(whole, about, options.logarithm, notes)
        draft = periods.without_overlaps(issues.latest(whole), notes)
        cumulative = self.cumulative
        if self.mixed:
            own = merge(draft, options.repeats, False, [])[1]
            cumulative = counts.is_cumulative(about, None, [own], notes)
        if options.since and not cumulative:  # so that the early rows have no say in the cadence
            earlier = draft.days[draft.days < np.datetime64(options.since, "D").astype(int)]
            draft = draft.keep(draft.days >= earlier.max()) if earlier.size else draft
        days, values = merge(draft, options.repeats, cumulative, notes, about)
        if layout.blank_is_zero:
            values = _blanks_as_zeros(values, notes)
        if not options.counts and (cumulative or not words.names_a_level(about)):
            counts.check(values, cumulative, notes)
        cadence, index, spans = self._periods(draft, days, cumulative, notes)
        revisions = issues.history(whole, days, index)
        if options.as_of:  # a period that is dated by its start may end too late
            kept = np.asarray(index <= pd.Timestamp(options.as_of))
            index, values, spans = index[kept], values[kept], spans if spans is None else spans[kept]

        reason = periods.why_rolling(index, spans) or counts.why_level(about, values, cadence)
        kind: Kind = options.kind or ("level" if reason else "counts")
        if kind == "level" and not options.kind:
            notes.append(f"The numbers are a level, such as a rate or a share, {reason} (--kind).")
        if kind == "level":
            notes = [note for note in notes if not note.startswith("The counts are new cases")]
        warnings = draft.warnings
        if options.repeats == "sum" and (draft.no_sum or days.size < draft.days.size):
            if kind == "level" and not options.kind:
                advice = f"{draft.hint}For their mean, give --repeats mean."
                raise InputError(f"{about!r} is a level, which cannot be added up. {advice}")
            if draft.no_sum:
                warnings += (f"The sum may be wrong: {draft.no_sum}. {draft.hint}".strip(),)
        numbers = pd.Series(values, index)
        series = CaseSeries(
            region,
            restarts.carried_on(numbers, CADENCE_DAYS[cadence], notes) if cumulative else numbers,
            cumulative,
            cadence,
            kind=kind,
            unit=options.unit or (about if kind == "level" else scales.counted(f"{about} {options.where}")),
            spans=spans,
            warnings=warnings,
            ceiling=counts.ceiling_of(about, values) if kind == "level" and not cumulative else np.inf,
            issues=revisions,
        )
        series = scales.from_daily_means(series, about, options.counts, notes)
        alerts = (*self.alerts, *(str(x) for x in notes if isinstance(x, words.Doubt)))
        series = replace(series, notes=series.worded(*(x for x in notes if x not in alerts)), alerts=alerts)
        return series.since(options.since) if options.since else series

    def _periods(
        self, draft: RawSeries, days: np.ndarray, cumulative: bool, notes: list[str]
    ) -> tuple[Cadence, pd.DatetimeIndex, np.ndarray | None]:
        """The cadence, the last day of each count, and the days that each covers where those are known."""
        layout, options = self.layout, self.options
        if layout.period:
            notes.append(f"The counts are {layout.period}; each is dated by the last day that it covers.")
            return layout.period, periods.last_days(days, layout.period, "end"), None
        if draft.starts is not None and not (cumulative or options.date_marks):
            spans = (draft.days - draft.starts + 1)[np.unique(draft.days, return_index=True)[1]]
            cadence = options.cadence or periods.cadence_of_spans(spans)
            notes.append(f"Each count covers the days from its start to its end; the finest are {cadence}.")
            return cadence, periods.last_days(days, cadence, "end"), spans.astype(float)
        cadence = options.cadence or periods.find_cadence(days, cumulative)
        marks = options.date_marks or periods.find_marks(days, cadence, layout.date_name, cumulative)
        notes.append(periods.cadence_note(cadence, marks))
        settled = options.date_marks or cumulative or layout.usual_counts  # as by a publisher whom we know
        if (cadence, marks) == ("weekly", "end") and not settled:
            notes += periods.doubt_of_marks(days, layout.date_name)
        index = periods.last_days(days, cadence, marks)
        index, spans = (index, None) if cumulative else periods.coarser(days, index, cadence, marks, notes)
        return cadence, index, spans


def interpret(layout: Layout, options: ReadOptions, notes: list[str]) -> Sheet:
    """Settle what holds for all regions of a table: whether its counts are new or cumulative."""
    drafts = issues.as_revisions(layout, options, notes)
    drafts = {name: slips.with_years_mended(x) for name, x in drafts.items()}
    if options.as_of:  # at once, so that later numbers have no say in what the earlier ones mean
        drafts = {name: _up_to(options.as_of, x) for name, x in drafts.items()}
    drafts = {name: slips.without_codes(x) for name, x in drafts.items()}
    layout = replace(layout, drafts={name: restarts.from_shared_starts(x) for name, x in drafts.items()})
    if any(x is not drafts[name] for name, x in layout.drafts.items()):
        notes.append("Periods that share their first day are totals since then, and were made new cases.")
        return Sheet(layout, options, False, tuple(notes))
    if layout.period and options.cadence not in (None, layout.period):
        raise InputError(f"The dates are {layout.period}, not {options.cadence}. Leave out --cadence.")
    if options.counts:
        return Sheet(layout, options, options.counts == "cumulative", tuple(notes))
    if not layout.usual_counts and counts.are_mixed(layout.value_name, _sound(layout, options)):
        notes.append("The table mixes new and cumulative counts, so that was settled for each series.")
        return Sheet(layout, options, False, tuple(notes), mixed=True)
    abouts = {draft.about for draft in layout.drafts.values()}
    name = f"{layout.value_name} {abouts.pop() if len(abouts) == 1 else ''}"
    values = (x for _, x in _sound(layout, options))
    cumulative = counts.is_cumulative(name, layout.usual_counts, values, notes)
    return Sheet(layout, options, cumulative, tuple(notes))


def _up_to(last: date, draft: RawSeries) -> RawSeries:
    known = draft.days if draft.issues is None else np.maximum(draft.days, draft.issues)
    kept = known <= np.datetime64(last, "D").astype(int)
    if draft.fault or kept.any():
        return draft if draft.fault else draft.keep(kept)
    return replace(draft, fault=f"The counts start on {show(known.min())}. Give a later --as-of than {last}.")


def _sound(layout: Layout, options: ReadOptions) -> Iterator[tuple[str, np.ndarray]]:
    """What each region without a fault is called, and its numbers in order of date."""
    for draft in layout.drafts.values():
        with suppress(InputError):
            yield draft.about, merge(issues.latest(draft), options.repeats, False, [])[1]


def _blanks_as_zeros(values: np.ndarray, notes: list[str]) -> np.ndarray:
    """For a publisher that leaves a zero blank, and a missing report too."""
    series = pd.Series(values)
    zero = series.isna() & ((series.ffill().fillna(0) < _FEW) | (series.bfill() < _FEW))
    if zero.any():
        notes.append("Blanks beside small counts were read as 0, which is what they mean in this layout.")
    return np.where(zero, 0, values)
