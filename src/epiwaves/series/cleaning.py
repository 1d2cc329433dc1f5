"""From counts as they were reported to a daily series, with a sentence for each repair."""

import calendar
from dataclasses import dataclass

import numpy as np
import pandas as pd

from epiwaves.series.cases import MAX_DAYS, MAX_YEARS, Cadence, CaseSeries
from epiwaves.series.repairs.lumps import even_out_weeks, spread_backlogs, undo_corrections
from epiwaves.series.repairs.reports import DAY, ReportLedger, count_text
from epiwaves.series.repairs.silences import settle_gaps, settle_zeros, tell_pooled
from epiwaves.series.windows import convolve, hann, smooth
from epiwaves.support.errors import InputError

_DAYS = {"daily": 1, "weekly": 7, "monthly": 30}
_LARGEST = 1e15  # beyond this a float no longer holds every whole number


@dataclass(frozen=True)
class Cleaned:
    """Cases a day on each of `dates`, never negative. `cases[~estimated]` adds up to `total`.

    `estimated` marks the days whose cases were never reported; there `cases` bridges the gap. `reported` is
    the file's new count on each day, or NaN. `start` and `end` bound the counts in the file, and `ledger`
    holds the repaired reports, from which the noise is judged.
    """

    region: str
    cadence: Cadence
    start: pd.Timestamp
    end: pd.Timestamp
    total: float
    dates: pd.DatetimeIndex
    reported: np.ndarray
    cases: np.ndarray
    estimated: np.ndarray
    repairs: tuple[str, ...]
    ledger: ReportLedger

    @property
    def daily(self) -> pd.Series:
        return pd.Series(self.cases, self.dates, name="cases")


def clean(series: CaseSeries) -> Cleaned:
    """Repair a series so that the way it was reported neither makes nor hides waves."""
    ledger = _open_ledger(series)
    start, end = ledger.first - int(series.cumulative) * DAY, ledger.first + (ledger.known.size - 1) * DAY
    total = float(ledger.amount.sum())
    if total < 0:
        advice = "If they are new counts, use --counts new" if series.cumulative else "Check the column"
        raise InputError(
            f"The counts of {series.region!r} add up to {count_text(total)} new cases. {advice}."
        )
    reported = np.full(ledger.known.size, np.nan)
    reported[ledger.last_days] = ledger.amount

    undo_corrections(ledger, series.cumulative)
    if not series.cumulative:
        settle_gaps(ledger)
    settle_zeros(ledger)
    tell_pooled(ledger)
    even_out_weeks(ledger, lows=2)
    even_out_weeks(ledger, lows=1)
    spread_backlogs(ledger)
    cases = _daily(ledger)
    if series.cadence == "daily":
        _tell_weekdays(ledger, np.fmax(reported, 0))
    return Cleaned(
        region=series.region,
        cadence=series.cadence,
        start=pd.Timestamp(start),
        end=pd.Timestamp(end),
        total=total,
        dates=pd.DatetimeIndex(
            (ledger.first + np.arange(cases.size) * DAY).astype("datetime64[s]"), name="date"
        ),
        reported=reported[: cases.size],
        cases=cases,
        estimated=~ledger.known,
        repairs=tuple(ledger.sentences),
        ledger=ledger,
    )


def _open_ledger(series: CaseSeries) -> ReportLedger:
    name, unit = repr(series.region), _DAYS[series.cadence]
    dates = series.counts.index.to_numpy().astype("datetime64[D]")
    values = series.counts.to_numpy(dtype=float)
    given = ~np.isnan(values)
    if given.sum() < 2:
        raise InputError(f"{name} has fewer than two counts. Choose another region or column.")
    if not (np.diff(dates).astype(int) > 0).all():
        raise InputError(f"The dates of {name} repeat or are out of order. Give one count a date, in order.")
    if np.abs(values[given]).max() > _LARGEST:
        raise InputError(f"{name} has a count that is infinite or above {_LARGEST:g}. Correct or blank it.")
    sentences = []
    if not (given[0] and given[-1]):
        sentences.append("Blank counts at the start or the end of the series were left out.")
    if series.cumulative and (lapses := _lapses(values)).any():
        given &= ~lapses
        sentences.append(
            f"The cumulative count falls to zero and comes back ({lapses.sum():,} dates from "
            f"{dates[lapses][0]} on); those zeros were read as blanks."
        )
    complete = given.all()
    dates, values = dates[given], values[given]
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
        if unit == 1 and complete and span.max() > 1 and values.min() > 0 and (values == 1).sum() >= 3:
            sentences.append(
                "The file lists single cases but never a zero, so absent dates were read as zero."
            )
            days = np.append(0, np.cumsum(span))
            values, span = np.bincount(days, values), np.ones(days[-1], int)
        opening = _first_span(series.cadence, dates[0], span)
        first, amount, span = dates[0] - (opening - 1) * DAY, values.copy(), np.append(opening, span)
    return ReportLedger(first, np.ones(span.sum(), bool), span, amount, unit, _one_case(amount), sentences)


def _lapses(cumulative: np.ndarray) -> np.ndarray:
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
    return 7 if cadence == "weekly" or (steps[:3] == 7).all() else 1


def _daily(ledger: ReportLedger) -> np.ndarray:
    """Spread each report over its days along the slope between its neighbours, and bridge unknown days."""
    span, known = ledger.span, ledger.known
    starts = np.cumsum(span) - span
    floor = ledger.case / span.sum()
    shape = np.exp(np.interp(np.arange(span.sum()), starts + (span - 1) / 2, np.log(ledger.rate + floor)))
    cases = np.zeros(known.size)
    cases[known] = np.repeat(ledger.amount, span) * (shape / np.repeat(np.add.reduceat(shape, starts), span))
    if not known.all():
        # A window that a gap cuts short does not cancel the weekly pattern, so the bridge allows for it.
        pattern = _weekly_pattern(cases, known)
        level = smooth(cases, 14)[known] / smooth(known * pattern, 14)[known]
        bridge = np.interp(np.flatnonzero(~known), np.flatnonzero(known), np.log(level + floor))
        cases[~known] = np.maximum(np.exp(bridge) - floor, 0) * pattern[~known]
    return cases


def _weekly_pattern(cases: np.ndarray, known: np.ndarray) -> np.ndarray:
    """Each day's usual multiple of its week's mean, judged away from gaps; 1 if too few weeks tell."""
    weekday, whole = np.arange(cases.size) % 7, convolve(known.astype(float), hann(14)) > 1 - 1e-9
    seen, usual = (np.bincount(weekday[whole], x[whole], 7) for x in (cases, smooth(cases, 14)))
    if whole.sum() < 56 or not (usual > 0).all():
        return np.ones(cases.size)
    return np.maximum(seen / usual, 0.01)[weekday]


def _tell_weekdays(ledger: ReportLedger, reported: np.ndarray) -> None:
    """Report a weekly pattern. It needs no repair, since the smoothing window spans whole weeks."""
    weeks = reported[: reported.size // 7 * 7].reshape(-1, 7)
    weeks = weeks[(weeks.sum(axis=1) >= 70 * ledger.case) & ((weeks > 0).sum(axis=1) >= 4)]
    if len(weeks) < 8:
        return
    shares = weeks / weeks.mean(axis=1, keepdims=True)
    typical = shares.mean(axis=0)
    low = int(typical.argmin())
    if typical[low] + 4 * shares[:, low].std() / np.sqrt(len(weeks)) < 0.9:
        weekday = calendar.day_name[pd.Timestamp(ledger.first + low * DAY).weekday()]
        ledger.sentences.append(
            f"Counts dip each week, on {weekday}s to {typical[low]:.0%} of the week's mean; "
            "the smoothing evens this out."
        )
