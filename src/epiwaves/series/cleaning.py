"""From counts as they were reported to a daily series, with a sentence for each repair."""

import calendar
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import pandas as pd

from epiwaves.series.cases import YEAR_DAYS, Cadence, CaseSeries, Kind
from epiwaves.series.repairs.backlogs import even_out_weeks, spread_backlogs, undo_corrections
from epiwaves.series.repairs.level_values import settle_level
from epiwaves.series.repairs.reports import COARSE, DAY, ReportLedger, count_text, open_ledger
from epiwaves.series.repairs.silences import settle_gaps, settle_zeros, tell_pooled
from epiwaves.series.windows import convolve, hann, smooth
from epiwaves.support.errors import InputError


@dataclass(frozen=True, eq=False)
class Cleaned:
    """Cases a day on each of `dates`, never negative; or the level, whose `total` is NaN.

    `cases[~estimated]` and `ledger.unplaced` add up to `total`.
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
    kind: Kind = "counts"
    unit: str = ""
    alerts: tuple[str, ...] = ()

    @cached_property
    def coarse(self) -> np.ndarray:
        """The days whose counts are of quarters or years."""
        return _coarse_days(self.ledger)

    @property
    def daily(self) -> pd.Series:
        return pd.Series(self.cases, self.dates, name="cases")


def clean(series: CaseSeries) -> Cleaned:
    """Repair a series so that the way it was reported neither makes nor hides waves."""
    ledger = open_ledger(series)
    start, end = ledger.first - int(series.cumulative) * DAY, ledger.first + (ledger.known.size - 1) * DAY
    total, reported = float(ledger.amount.sum()), np.full(ledger.known.size, np.nan)
    reported[ledger.last_days] = ledger.rate if ledger.level else ledger.amount
    if ledger.level:
        settle_level(ledger)
    else:
        _repair_counts(ledger, series)
    cases = _daily(ledger)
    if series.cadence == "daily" and not ledger.level:
        _tell_weekdays(ledger, np.fmax(reported, 0))
    if (coarse := np.flatnonzero(_coarse_days(ledger))).size:
        ledger.sentences.append(
            f"For {coarse.size / YEAR_DAYS:.1f} years {ledger.dates(*coarse[[0, -1]])}, the counts are "
            "yearly or quarterly, which is too coarse to hold a wave. Any waves there are missed."
        )
    return Cleaned(
        region=series.region,
        cadence=series.cadence,
        start=pd.Timestamp(start),
        end=pd.Timestamp(end),
        total=np.nan if ledger.level else total - ledger.voided,
        dates=pd.DatetimeIndex(
            (ledger.first + np.arange(cases.size) * DAY).astype("datetime64[s]"), name="date"
        ),
        reported=reported[: cases.size],
        cases=cases,
        estimated=~ledger.known,
        repairs=series.worded(*series.warnings, *ledger.sentences),
        ledger=ledger,
        kind=series.kind,
        unit=series.unit,
        alerts=series.alerts,
    )


def _repair_counts(ledger: ReportLedger, series: CaseSeries) -> None:
    total, falls, rises = ledger.amount.sum(), (ledger.amount < 0).sum(), (ledger.amount > 0).sum()
    if total >= 0 or falls < rises / 4:  # else the falls are no stray values
        undo_corrections(ledger, series.cumulative)
    if total - ledger.voided < 0:
        advice = "If they are new counts, use --counts new" if series.cumulative else "Check the column"
        raise InputError(
            f"The counts of {series.region!r} add up to {count_text(total)} new cases. {advice}."
        )
    if not series.cumulative:
        settle_gaps(ledger)
    settle_zeros(ledger)
    tell_pooled(ledger)
    even_out_weeks(ledger, lows=2)
    even_out_weeks(ledger, lows=1)
    spread_backlogs(ledger)


def _coarse_days(ledger: ReportLedger) -> np.ndarray:
    coarse = np.zeros(ledger.known.size, bool)
    coarse[ledger.known] = np.repeat(ledger.stated_reports & (ledger.span > COARSE), ledger.span)
    return coarse


def _daily(ledger: ReportLedger) -> np.ndarray:
    """Spread each report over its days along the slope between its neighbours, and bridge unknown days."""
    span, known = ledger.span, ledger.known
    starts = np.cumsum(span) - span
    floor = ledger.case / span.sum()
    shape = np.exp(np.interp(np.arange(span.sum()), starts + (span - 1) / 2, np.log(ledger.rate + floor)))
    shape[_coarse_days(ledger)[known]] = 1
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
