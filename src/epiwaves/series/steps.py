"""A series in even steps, of a week or longer, for fitting and forecasting.

A forecast must not see later reports, so a step's value is settled from that step and the earlier ones. Only
how the file reports (its usual week, and whether a report covers the blank days before it) is judged from the
whole.
"""

from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np
import pandas as pd

from epiwaves.series.cases import CADENCE_DAYS, YEAR_DAYS, CaseSeries, Kind
from epiwaves.series.repairs.backlogs import stray_reports
from epiwaves.series.repairs.reports import DAY, WEEK, ReportLedger, open_ledger
from epiwaves.series.repairs.silences import settle_gaps, settle_sudden_zeros
from epiwaves.series.weekdays import Begun, begun_week, days_reported, rises_borne_out
from epiwaves.support.errors import InputError

SATURDAY = 5
_LISTED = 6  # dates in a warning
_ROOM = 1.005  # above the ceiling of a share, so that a share that reaches it has finite odds


@dataclass(frozen=True, eq=False)
class Steps:
    """Cases in each step of `days`, or the mean level; NaN where that is unknown. `dates` are last days.

    Fits and scores are on the logarithm of the value plus `offset`, which is one case. For a share, which has
    a `ceiling`, they are on that of its odds. Of a daily series, `begun` is the unfinished week after the
    last step, and `borne_out` says of each step whether its single days show a steep rise. The
    `last_report` can come before its step's last day, as it does if there are none at weekends.
    """

    region: str
    dates: pd.DatetimeIndex
    values: np.ndarray
    days: float = WEEK
    kind: Kind = "counts"
    unit: str = ""
    offset: float = 1.0
    warnings: tuple[str, ...] = ()
    alerts: tuple[str, ...] = ()
    ceiling: float = np.inf
    begun: Begun | None = None
    borne_out: np.ndarray = field(default_factory=lambda: np.zeros(0, bool))
    last_report: pd.Timestamp = pd.Timestamp.max

    def __len__(self) -> int:
        return self.values.size

    @property
    def last_day(self) -> pd.Timestamp:
        """The last whose count is used."""
        if self.begun:
            return self.dates[-1] + pd.Timedelta(days=self.begun.days)
        return min(self.dates[-1 - int(np.argmax(~np.isnan(self.values[::-1])))], self.last_report)

    @cached_property
    def logs(self) -> np.ndarray:
        return self.log(self.values)

    def log(self, values: np.ndarray) -> np.ndarray:
        return np.log1p(values / self.offset) - np.log1p(-np.minimum(values / self.ceiling, 1) / _ROOM)

    def unlog(self, logs: np.ndarray) -> np.ndarray:
        grown = np.expm1(np.maximum(logs, 0)) * self.offset
        return np.minimum(grown / (1 + (grown + self.offset) / (_ROOM * self.ceiling)), self.ceiling)

    def until(self, last: pd.Timestamp) -> "Steps":
        """Cut short at `last`, or with unknown steps up to it."""
        count = len(self) + round((last - self.dates[-1]).days / self.days)
        if count == len(self):
            return self
        dates = pd.date_range(self.dates[0], periods=count, freq=f"{self.days:.0f}D", name="date", unit="s")
        values = np.append(self.values, np.full(count, np.nan))[:count]
        borne_out = np.pad(self.borne_out, (0, count))[:count]
        return replace(self, dates=dates, values=values, begun=None, borne_out=borne_out)

    def count(self, weeks: float) -> int:
        """The number of steps nearest to so many weeks, and at least one."""
        return max(1, round(weeks * WEEK / self.days))

    def weeks(self, count: int) -> int:
        return round(count * self.days / WEEK)

    def first(self, count: int) -> "Steps":
        return replace(self, dates=self.dates[:count], values=self.values[:count])

    def years(self, count: int) -> np.ndarray:
        """The middle of each of `count` steps, which may reach beyond the last, in years since 1970."""
        first = (self.dates[0] - pd.Timestamp(0)).days + 1
        return (first + (np.arange(count) - 0.5) * self.days) / YEAR_DAYS


def in_steps(series: CaseSeries, least: int = 0, weekday: int = SATURDAY) -> Steps:
    """Daily counts become weeks that end on that `weekday`.

    The steps start with the first case, or with as many of the zeros before it as make `least` steps.
    """
    ledger = open_ledger(series)
    if not (ledger.level or series.cumulative):
        settle_gaps(ledger)
    days = YEAR_DAYS / 12 if series.cadence == "monthly" else max(WEEK, CADENCE_DAYS[series.cadence])
    places, dates = _grid(ledger, days, weekday)
    faults = np.zeros(ledger.span.size, bool) if ledger.level else stray_reports(ledger, places, days)
    used = ~faults & (ledger.span <= 2.5 * days)
    covered, amounts = (np.bincount(places, x * used, dates.size) for x in (ledger.span, ledger.amount))
    reported = np.bincount(places, ledger.span)
    usual = float(np.median(reported[reported > 0])) if ledger.unit == 1 else days
    usual = min(usual, days)
    enough = covered >= min(usual / 2 if not ledger.level else 1, days)
    values = np.full(dates.size, np.nan)
    values[enough] = amounts[enough] * (1 if ledger.level else usual) / covered[enough]
    values[values < 0] = np.nan
    lapses = np.zeros(dates.size, bool) if ledger.level else settle_sudden_zeros(values, ledger.case)

    last_report = pd.Timestamp(ledger.date(ledger.last_days[-1]))
    cut_short = ledger.unit == 1 and dates[-1] > last_report
    end = dates.size - int(cut_short and (reported[-1] < usual))
    first, known = int(np.argmax(np.append(values[:end], 1) > 0)), np.flatnonzero(values[:end] >= 0)
    kept = slice(min(first, *known[-least:][:1]) if least and known.size else first, end)
    if not values[kept].size:
        raise InputError(f"{series.region!r} has no whole week with a case. Choose another region or column.")
    period = "week" if days == WEEK else series.cadence.removesuffix("ly")
    lists = {
        "Corrections and dumps of old cases were left out of their": np.bincount(places, faults) > 0,
        "A sudden zero was taken as a missing report in these": lapses,
        "No value is known in these": np.isnan(values) & ~lapses,
    }
    told = [_listed(f"{x} {period}s", dates[kept][y[kept]]) for x, y in lists.items() if y[kept].any()]
    alerts = [*series.alerts, *_stale_end(series, ledger)]
    if lapses[kept][-1]:
        alerts.append("The counts end in sudden zeros, which were taken as missing reports and not as true.")
    begun, borne_out = None, np.zeros(dates.size, bool)
    if ledger.unit == 1 and not ledger.level:
        by_day, count = _by_day(ledger, used, dates)
        borne_out = rises_borne_out(by_day)
        if end < dates.size and not faults[places == end].any():
            heard = days_reported(by_day, count, ledger.case)
            begun = begun_week(by_day, heard) if heard else None
            if heard < count:
                since = (last_report - (count - heard) * DAY).date()
                told.append(
                    f"Next to nothing was reported after {since}, though cases were due. That was taken as a "
                    "late report, and those days were left out."
                )
    return Steps(
        series.region,
        dates[kept],
        values[kept],
        days,
        series.kind,
        series.unit,
        _offset(values[kept]) if ledger.level else ledger.case,
        series.worded(*series.warnings, *told),
        series.worded(*alerts),
        series.ceiling,
        begun,
        borne_out[kept],
        last_report,
    )


def _by_day(ledger: ReportLedger, used: np.ndarray, dates: pd.DatetimeIndex) -> tuple[np.ndarray, int]:
    """The cases reported by [week, weekday], and how many days of the last week have passed."""
    first = (ledger.first - dates[0].to_datetime64()) // DAY + WEEK - 1
    days = np.clip(first + ledger.last_days, 0, WEEK * dates.size - 1)
    cases = np.bincount(days, np.maximum(ledger.amount, 0) * used, WEEK * dates.size)
    return cases.reshape(-1, WEEK), int(days[-1] % WEEK) + 1


def _stale_end(series: CaseSeries, ledger: ReportLedger) -> list[str]:
    last, listed = ledger.date(ledger.last_days[-1]), series.counts.index[-1]
    said = f"The data end on {last}, although the file has blank rows up to {listed.date()}."
    return [said] if (listed - pd.Timestamp(last)).days >= WEEK else []


def _grid(ledger: ReportLedger, days: float, weekday: int) -> tuple[np.ndarray, pd.DatetimeIndex]:
    """The step in which each report ends, and the last day of each step."""
    ends = ledger.last_days
    last = pd.Timestamp(ledger.first + ends[-1] * DAY).as_unit("s")
    if ledger.unit == 1 and np.median(np.diff(ends, prepend=-ledger.span[0])) < WEEK - 1:
        wait = (weekday - last.weekday()) % WEEK
        back, last = (ends[-1] + wait - ends) // WEEK, last + pd.Timedelta(days=wait)
    else:
        back = np.rint((ends[-1] - ends) / days).astype(int)
    counts = np.arange(back[0], -1, -1)
    if days == int(days):
        return back[0] - back, pd.DatetimeIndex(last - pd.to_timedelta(counts * days, "D"), name="date")
    month = pd.offsets.MonthEnd if last.is_month_end else lambda count: pd.DateOffset(months=count)
    return back[0] - back, pd.DatetimeIndex([last - month(int(x)) for x in counts], name="date")


def _offset(values: np.ndarray) -> float:
    """For a level: half the least of its first values, so that later ones cannot move it."""
    first = values[values > 0][:8]
    return float(first.min() / (2 if (values[:8] == 0).any() else 100)) if first.size else 1.0


def _listed(what: str, dates: pd.DatetimeIndex) -> str:
    more = f" and {dates.size - _LISTED} more" if dates.size > _LISTED else ""
    return f"{what}, which end on {', '.join(dates[:_LISTED].strftime('%Y-%m-%d'))}{more}."
