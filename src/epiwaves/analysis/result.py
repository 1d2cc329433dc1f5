"""What an analysis gives. The tables, the spectra and the models' matches are computed on first use."""

from dataclasses import asdict, dataclass
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd

from epiwaves.series.cleaning import Cleaned
from epiwaves.series.spectra import Spectrum, analytic, smoothed_wigner_ville, wigner_ville
from epiwaves.series.wave_options import WaveOptions
from epiwaves.series.waves import Waves
from epiwaves.series.windows import smooth

_PLOTTED_TIMES = 400
_SHORTEST_PERIOD = {"daily": 14, "weekly": 14, "monthly": 61}
_WAVE_COLUMNS = ["wave", "start", "peak", "peak_low", "peak_high", "end", "height", "size", "interval"]
_MODEL_COLUMNS = ["model", "parameter", "value", "regime", "sentence"]


@dataclass(frozen=True)
class Failure:
    """A region that could not be analysed, and why."""

    region: str
    message: str

    def summary(self) -> dict[str, Any]:
        """The keys of `Analysis.summary` that every line has, empty, and `error`."""
        empty: dict[str, Any] = {"start": None, "end": None, "total": None, "waves": [], "intervals": []}
        return {"region": self.region, **empty, "warnings": [self.message], "error": self.message}


@dataclass(frozen=True)
class Spectra:
    """Of the smoothed curve's analytic signal, with the mean removed. The windows are in days."""

    dates: pd.DatetimeIndex
    plain: Spectrum
    smoothed: Spectrum
    time_window: int
    lag_window: int

    @property
    def table(self) -> pd.DataFrame:
        """A row for each date and period: `date`, `period` in days, and the `plain` and `smoothed` power."""
        periods = 1 / self.plain.frequencies[1:]
        return pd.DataFrame(
            {
                "date": self.dates.repeat(periods.size),
                "period": np.tile(periods, self.dates.size),
                "plain": self.plain.power[1:].T.ravel(),
                "smoothed": self.smoothed.power[1:].T.ravel(),
            }
        )


@dataclass(frozen=True, repr=False, eq=False)
class Analysis:
    """The waves of one region. `notes` say what was inferred in reading, and `warnings` what was repaired."""

    cleaned: Cleaned
    found: Waves
    options: WaveOptions
    notes: tuple[str, ...] = ()

    def __repr__(self) -> str:
        return f"<Analysis of {self.region!r}. {self.headline}>"

    @property
    def region(self) -> str:
        return self.cleaned.region

    @property
    def total(self) -> float:
        return self.cleaned.total

    @property
    def intervals(self) -> tuple[int, ...]:
        return self.found.intervals

    @property
    def mean_interval(self) -> float | None:
        return self.found.mean_interval

    @property
    def warnings(self) -> tuple[str, ...]:
        cleaned = self.cleaned
        in_gap = smooth(cleaned.estimated.astype(float), 14) > 0.5
        doubts = [
            f"The peak of {peak.date()} lies in a gap, so its date and height are estimates."
            for peak in self.found.peaks
            if in_gap[cleaned.dates.get_loc(peak)]
        ]
        if cleaned.cases.size < self.found.window:
            doubts.append(f"The series is shorter than the smoothing window of {self.found.window} days.")
        return (*cleaned.repairs, *doubts)

    @property
    def headline(self) -> str:
        """The result in one sentence."""
        count = len(self.found.waves)
        if count < 2:
            return "One wave, so no interval." if count else "No wave stands out from the noise."
        sentence = f"{count} waves, {self.mean_interval:,.0f} days apart{' on average' if count > 2 else ''}"
        if bounds := self.found.mean_interval_range:
            sentence += f" (95% range {bounds[0]:,.0f} to {bounds[1]:,.0f})"
        return sentence + "."

    @cached_property
    def daily(self) -> pd.DataFrame:
        """A row a day: new cases as `reported` (for `covers` days), `cleaned` and `smoothed`."""
        cleaned = self.cleaned
        covers = np.full(cleaned.cases.size, np.nan)
        covers[cleaned.ledger.last_days] = cleaned.ledger.span
        return pd.DataFrame(
            {
                "date": cleaned.dates,
                "reported": cleaned.reported,
                "covers": covers,
                "cleaned": cleaned.cases,
                "smoothed": self.found.curve,
                "estimated": cleaned.estimated,
            }
        )

    @cached_property
    def waves(self) -> pd.DataFrame:
        """A row a wave. `peak_low` and `peak_high` bound the peak's date; `interval` is since the last."""
        rows = [
            (i + 1, w.start, w.peak, *(w.peak_range or (pd.NaT, pd.NaT)), w.end, w.height, w.size, interval)
            for i, (w, interval) in enumerate(zip(self.found.waves, (None, *self.intervals), strict=False))
        ]
        dates = dict.fromkeys(_WAVE_COLUMNS[1:6], "datetime64[s]")
        numbers = {"wave": int, "height": float, "size": float, "interval": float}
        return pd.DataFrame(rows, columns=_WAVE_COLUMNS).astype(dates | numbers)

    @cached_property
    def models(self) -> pd.DataFrame:
        """For each model, the parameter value that gives the mean interval. Empty without an interval."""
        if self.mean_interval is None:
            return pd.DataFrame(columns=_MODEL_COLUMNS)
        from epiwaves.dynamics.matching import match_interval  # loads Numba

        return pd.DataFrame(map(asdict, match_interval(self.mean_interval)), columns=_MODEL_COLUMNS)

    @cached_property
    def spectra(self) -> Spectra | None:
        """The plain and the smoothed transform, on a grid fit for a plot; None for a short or level curve."""
        curve = self.found.curve
        shortest = _SHORTEST_PERIOD[self.cleaned.cadence]
        if curve.size < 4 * shortest or np.ptp(curve) <= 1e-9 * curve.max():
            return None
        # The band and the windows follow the waves' own pace, be it weeks or years.
        pace = float(np.median(self.intervals)) if self.intervals else curve.size / 4
        band = 1 / max(shortest, pace / 3)
        times = np.unique(np.linspace(0, curve.size - 1, _PLOTTED_TIMES).round())
        signal, time_window, lag_window = analytic(curve), round(2 * pace), round(4 * pace)
        plain = wigner_ville(signal, max_frequency=band, times=times)
        smoothed = smoothed_wigner_ville(
            signal, time_window=time_window, lag_window=lag_window, max_frequency=band, times=times
        )
        return Spectra(self.cleaned.dates[plain.times], plain, smoothed, time_window, lag_window)

    def summary(self) -> dict[str, Any]:
        """The result in plain values, as `epiwaves analyze --json` prints it."""
        bounds = self.found.mean_interval_range
        return {
            "region": self.region,
            "start": _iso(self.cleaned.start),
            "end": _iso(self.cleaned.end),
            "total": int(self.total) if self.total.is_integer() else _rounded(self.total, 14),
            "waves": [
                {
                    "start": _iso(wave.start),
                    "peak": _iso(wave.peak),
                    "peak_range": wave.peak_range and [_iso(day) for day in wave.peak_range],
                    "end": _iso(wave.end),
                    "height": _rounded(wave.height),
                    "size": _rounded(wave.size),
                }
                for wave in self.found.waves
            ],
            "intervals": list(self.intervals),
            "mean_interval": self.mean_interval and _rounded(self.mean_interval),
            "mean_interval_range": bounds and [_rounded(bound, 4) for bound in bounds],
            "warnings": list(self.warnings),
            "notes": list(self.notes),
        }


def _iso(day: pd.Timestamp) -> str:
    return day.date().isoformat()


def _rounded(value: float, digits: int = 8) -> float:
    return float(f"{value:.{digits}g}")
