"""A series as a row of reports, each with its count and the number of days that it covers."""

from collections.abc import Callable
from dataclasses import dataclass, field

import numpy as np
import pandas as pd

from epiwaves.series.cases import CADENCE_DAYS, MAX_DAYS, MAX_YEARS, Cadence, CaseSeries
from epiwaves.support.errors import InputError

_IN_FULL, _BY_DATE = 4, 12
DAY = np.timedelta64(1, "D")
WEEK = 7
# Columns of the 14 `neighbours` of each value, once they are sorted.
MEDIAN, SECOND_HIGHEST = 7, -2
# Counts are compared on a scale that is linear below this many cases a report and logarithmic above.
KNEE = 10
# A count that is stated to cover more days than this cannot show a wave.
COARSE = 45
# A gap of this many days could hide a wave.
_SHORTEST_WAVE = 28
# So many cases do not come or go by chance: a fall from them to none would take 1 in 20,000.
MANY = 10
_MOST_NEGATIVE = 0.1  # the share of a level's values that may be faults
_LARGEST = 1e15  # beyond this a float no longer holds every whole number


@dataclass
class ReportLedger:
    """The reports lie end to end over the `known` days; no report covers the other days.

    `unit` is the nominal length of a report in days, and `case` the amount that stands for one case. On the
    `stated` days the file itself says what each report covers. `unplaced` are cases that count in the total
    and lie on no day; `voided` is the sum of the values that count nowhere. For a `level`, an amount is the
    value times its days.
    """

    first: np.datetime64
    known: np.ndarray
    span: np.ndarray
    amount: np.ndarray
    unit: int
    case: float
    sentences: list[str] = field(default_factory=list)
    stated: np.ndarray | None = None
    level: bool = False
    unplaced: float = 0.0
    voided: float = 0.0

    @property
    def knee(self) -> float:
        """In cases a day."""
        return KNEE * self.case / self.unit

    @property
    def stated_reports(self) -> np.ndarray:
        return np.zeros(self.span.size, bool) if self.stated is None else self.stated[self.last_days]

    @property
    def rate(self) -> np.ndarray:
        return self.amount / self.span

    @property
    def last_days(self) -> np.ndarray:
        """The day of each report, counted from the first day of the series."""
        return np.flatnonzero(self.known)[np.cumsum(self.span) - 1]

    def date(self, day: int) -> str:
        return str(self.first + day * DAY)

    def dates(self, first: int, last: int) -> str:
        return f"on {self.date(first)}" if first == last else f"from {self.date(first)} to {self.date(last)}"

    def forget(self, reports: np.ndarray, days: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Mark the first `days` of each of `reports` as unknown, and return the first and last of those."""
        calendar = np.flatnonzero(self.known)
        starts = (np.cumsum(self.span) - self.span)[reports]
        firsts, lasts = calendar[starts], calendar[starts + days - 1]
        for first, last in zip(firsts, lasts, strict=True):
            self.known[first : last + 1] = False
        self.span[reports] -= days
        return firsts, lasts

    def drop(self, reports: np.ndarray) -> None:
        """Take these reports out, and mark their days as unknown."""
        self.forget(reports, self.span[reports])
        self.span, self.amount = np.delete(self.span, reports), np.delete(self.amount, reports)

    def tell_gaps(self, firsts: np.ndarray, lasts: np.ndarray, what: str, kind: str) -> None:
        def sentence(i: int) -> str:
            long = lasts[i] - firsts[i] >= max(_SHORTEST_WAVE, 2 * self.unit)
            return (
                f"The reports have a gap, with {what} {self.dates(firsts[i], lasts[i])}; the curve "
                f"bridges it with estimates{'' if self.level else ', which the total leaves out'}."
                f"{' A wave within it would be missed.' if long else ''}"
            )

        self.tell(firsts, lasts - firsts, sentence, kind)

    def tell(self, days: np.ndarray, sizes: np.ndarray, sentence: Callable[[int], str], kind: str) -> None:
        """Report repairs of one `kind`: the largest by `sentence(i)`, and the others by their `days`."""
        order = np.argsort(-sizes, kind="stable")
        in_full = order.size if order.size <= _IN_FULL + 1 else _IN_FULL
        self.sentences += [sentence(i) for i in np.sort(order[:in_full])]
        if rest := np.sort(days[order[in_full:]]).tolist():
            more = f" and {len(rest) - _BY_DATE:,} more" if len(rest) > _BY_DATE else ""
            listed = ", ".join(map(self.date, rest[:_BY_DATE]))
            self.sentences.append(f"{len(rest):,} further {kind} were treated likewise: {listed}{more}.")


def open_ledger(series: CaseSeries) -> ReportLedger:
    """The reports of a series, checked but not yet repaired."""
    name, unit = repr(series.region), CADENCE_DAYS[series.cadence]
    dates = series.counts.index.to_numpy().astype("datetime64[D]")
    values = series.counts.to_numpy(dtype=float)
    given, level, sentences = ~np.isnan(values), series.kind == "level", []
    if level and not series.cumulative and (negative := values < 0).any():
        if negative.sum() > _MOST_NEGATIVE * given.sum():
            raise InputError(f"{name} is often negative, which no rate is. If a logarithm, give --logarithm.")
        given &= ~negative
        sentences.append(
            f"Negative values ({negative.sum():,}, from {dates[negative][0]} on) were read as blanks."
        )
    if given.sum() < 2:
        raise InputError(f"{name} has fewer than two counts. Choose another region or column.")
    if not (np.diff(dates).astype(int) > 0).all():
        raise InputError(f"The dates of {name} repeat or are out of order. Give one count a date, in order.")
    if np.abs(values[given]).max() > _LARGEST:
        raise InputError(f"{name} has a count that is infinite or above {_LARGEST:g}. Correct or blank it.")
    if not (given[0] and given[-1]):
        sentences.append("Blank counts at the start or the end of the series were left out.")
    if series.cumulative and (lapses := _false_zeros(values)).any():
        given &= ~lapses
        sentences.append(
            f"The cumulative count falls to zero and comes back ({lapses.sum():,} dates from "
            f"{dates[lapses][0]} on); those zeros were read as blanks."
        )
    complete = given.all()
    dates, values = dates[given], values[given]
    stated = np.full(dates.size, np.nan) if series.spans is None else series.spans[given]
    span = np.diff(dates).astype(int)
    if span.sum() > MAX_DAYS:
        raise InputError(
            f"{name} runs from {dates[0]} to {dates[-1]}, which is more than {MAX_YEARS} years. "
            "Check the dates, or cut the series."
        )

    if series.cumulative:
        first, amount = dates[0] + DAY, np.diff(values)
        # Sums of decimal fractions leave round-off, which is neither a case nor a correction.
        amount[np.abs(amount) < 1e-13 * np.abs(values[1:])] = 0
    else:
        plain = unit == 1 and complete and not level and series.spans is None
        if plain and span.max() > 1 and values.min() > 0 and (values == 1).sum() >= 3:
            sentences.append(
                "The file lists single cases but never a zero, so absent dates were read as zero."
            )
            days = np.append(0, np.cumsum(span))
            values, span = np.bincount(days, values), np.ones(days[-1], int)
        opening = int(stated[0]) if stated[0] > 0 else _first_span(series.cadence, dates[0], span)
        first, amount, span = dates[0] - (opening - 1) * DAY, values.copy(), np.append(opening, span)
    ledger = ReportLedger(first, np.ones(span.sum(), bool), span, amount, unit, 0.0, sentences, level=level)
    if not (series.cumulative or np.isnan(stated).all()):
        _keep_to_stated_spans(ledger, stated)
    if level:  # of a running total, the rise in one period
        values = np.maximum(amount, 0) * unit / span if series.cumulative else amount
        ledger.amount, ledger.case = values * ledger.span, _least_level(values) * unit / KNEE
    else:
        ledger.case = _one_case(amount)
    return ledger


def _keep_to_stated_spans(ledger: ReportLedger, stated: np.ndarray) -> None:
    ledger.stated = np.repeat(stated > 0, ledger.span)
    # Where weeks follow months, a few days fall between them.
    gaps = np.flatnonzero(ledger.span > stated + min(ledger.unit - 1, 6))
    ledger.tell_gaps(*ledger.forget(gaps, ledger.span[gaps] - stated[gaps].astype(int)), "no count", "gaps")


def _least_level(values: np.ndarray) -> float:
    """The level below which a ratio means little: the last digit, or a fiftieth of the usual value."""
    distinct = np.unique(np.append(values, 0))
    return max(np.diff(distinct).min(), np.median(values[values > 0]) / 50) if distinct.size > 1 else 1.0


def _false_zeros(cumulative: np.ndarray) -> np.ndarray:
    """The zeros that lie between a positive cumulative count and one at least as high."""
    others = pd.Series(np.where(cumulative == 0, np.nan, cumulative))
    before, after = others.ffill().to_numpy(), others.bfill().to_numpy()
    return (cumulative == 0) & (before > 0) & (after >= before)


def _one_case(amount: np.ndarray) -> float:
    """The amount that stands for one case, which sets the counting noise."""
    reports = np.flatnonzero(amount > 0)
    if np.unique(np.diff(reports)).size >= 8:
        # Scattered reports that mostly repeat one value are single events, scaled to a rate or a batch.
        smallest = amount[reports].min()
        if (amount[reports] < 1.02 * smallest).mean() > 0.5:
            return float(smallest)
    # Other fractions do not say how many cases they stand for: take the largest for at least a thousand.
    return 1.0 if (amount == np.rint(amount)).all() else min(1.0, np.abs(amount).max() / 1000)


def _first_span(cadence: Cadence, date: np.datetime64, steps: np.ndarray) -> int:
    """The days that the first count covers, which no earlier date tells."""
    if cadence == "monthly":
        return int(pd.Timestamp(date).days_in_month)
    return 7 if cadence == "daily" and (steps[:3] == 7).all() else CADENCE_DAYS[cadence]


def neighbours(values: np.ndarray, reach: int = WEEK, of: np.ndarray | None = None) -> np.ndarray:
    """For each value, or each `of` some, the `reach` before it and after it.

    Near an end the other side serves twice, and a neighbour that neither side has is 0.
    """
    size, places = values.size, np.arange(values.size) if of is None else of
    rows = places[:, None] + np.concatenate([np.arange(-reach, 0), np.arange(1, reach + 1)])
    edge = np.flatnonzero((places < reach) | (places >= size - reach))
    near = np.where((rows[edge] >= 0) & (rows[edge] < size), rows[edge], rows[edge, ::-1])
    rows[edge] = np.where((near >= 0) & (near < size), near, size)
    return np.append(values, 0.0)[rows]


def usual_scatter(ledger: ReportLedger, reports: np.ndarray) -> np.ndarray:
    """The standard deviation of the logarithm of one report, judged from the weeks around each of these."""
    around = neighbours(np.log(np.maximum(ledger.rate, 0) + ledger.knee), 3 * WEEK, reports)
    # From the steps between them, so that a trend adds little. Their median is 0.95 deviations.
    return np.median(np.abs(np.diff(around, axis=1)), axis=1) / 0.95


def count_text(value: float) -> str:
    """A count as people write it: whole and grouped, unless it is small."""
    return f"{value:,.0f}" if abs(value) >= 100 else f"{value:.3g}"
