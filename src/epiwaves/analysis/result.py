"""What an analysis gives. The tables, the spectra and the models' matches are computed on first use."""

from dataclasses import asdict, dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd

from epiwaves.analysis import sentences
from epiwaves.series.cleaning import Cleaned
from epiwaves.series.spectra import Spectrum, analytic, smoothed_wigner_ville, wigner_ville
from epiwaves.series.wave_options import WaveOptions
from epiwaves.series.wavelets import Rhythm, Wavelet, wavelet_spectrum
from epiwaves.series.waves import Wave, Waves
from epiwaves.support.display import brief, plotted

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_PLOTTED_TIMES = 400
_SHORTEST_PERIOD = {"daily": 14, "weekly": 14, "fortnightly": 28, "monthly": 61}
_WAVE_COLUMNS = {
    "wave": int,
    **dict.fromkeys(["start", "peak", "peak_low", "peak_high", "end"], "datetime64[s]"),
    **dict.fromkeys(["height", "size", "interval"], float),
    "minor": bool,
}
_MODEL_COLUMNS = ["model", "parameter", "value", "regime", "sentence"]


@dataclass(frozen=True)
class Failure:
    """A region that could not be analysed, and why."""

    region: str
    message: str

    def summary(self) -> dict[str, Any]:
        """The keys of `Analysis.summary` that every line has, empty, and `error`."""
        empty: dict[str, Any] = {"start": None, "end": None, "total": None, "waves": [], "intervals": []}
        empty |= {"kind": None, "open_waves": [], "cycles": []}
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

    def _repr_html_(self) -> str:
        shown = self.waves[["wave", "peak", "interval", "height", "minor"]].astype({"interval": "Int64"})
        return brief(f"{self.region}: {self.headline}", shown.astype({"interval": "string"}).fillna(""))

    def plot(self) -> "Figure":
        """The reports, the smoothed curve and its waves."""
        return plotted("series.plot_waves", self.region, self.daily, self.waves, **self.plot_options)

    @property
    def plot_options(self) -> dict[str, Any]:
        """For `plot_waves`."""
        unit, open_peaks = self.cleaned.unit, [(wave.peak, wave.height) for wave in self.found.open_waves]
        named = {"level": unit or "Level"} if self.kind == "level" else {"counted": unit or "cases"}
        return {**named, "open_peaks": open_peaks}

    @property
    def region(self) -> str:
        return self.cleaned.region

    @property
    def kind(self) -> str:
        """`counts`, or `level` for a rate, a share or a concentration."""
        return self.cleaned.kind

    @property
    def total(self) -> float | None:
        """None for a level."""
        return None if self.kind == "level" else self.cleaned.total

    @property
    def major_interval(self) -> float | None:
        """The mean days between the waves that are not minor."""
        return self.found.major_interval

    @property
    def cycles(self) -> tuple[Rhythm, ...]:
        """The periods that stand out from red noise, strongest first."""
        return self.wavelet.cycles if self.wavelet else ()

    @cached_property
    def wavelet(self) -> Wavelet | None:
        """The spectrum of the logarithm; None for a short or level series."""
        return wavelet_spectrum(self.cleaned)

    @property
    def intervals(self) -> tuple[int, ...]:
        """The days from each peak to the next."""
        return self.found.intervals

    @property
    def mean_interval(self) -> float | None:
        """In days; None with fewer than two waves."""
        return self.found.mean_interval

    @property
    def warnings(self) -> tuple[str, ...]:
        """The repairs, and the doubts about the waves."""
        return (*self.cleaned.alerts, *self.cleaned.repairs, *sentences.doubts(self.cleaned, self.found))

    @property
    def headline(self) -> str:
        """The result in one sentence."""
        return sentences.headline(self.found)

    @property
    def remarks(self) -> tuple[str, ...]:
        """Sentences on open waves, on the seasons, and on the cycles."""
        return sentences.remarks(self.cleaned, self.found, self.cycles)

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
        rows = []
        for i, (w, interval) in enumerate(zip(self.found.waves, (None, *self.intervals), strict=False), 1):
            low, high = w.peak_range or (pd.NaT, pd.NaT)
            rows.append((i, w.start, w.peak, low, high, w.end, w.height, w.size, interval, w.minor))
        return pd.DataFrame(rows, columns=list(_WAVE_COLUMNS)).astype(_WAVE_COLUMNS)

    @cached_property
    def models(self) -> pd.DataFrame:
        """What would set the interval in each model. Empty without an interval.

        The papers' parameters are for COVID-19, so a `value` is given only where that could be the disease.
        """
        if self.major_interval is None:
            return pd.DataFrame(columns=_MODEL_COLUMNS)
        from epiwaves.dynamics.matching import match_interval, unmatched

        covid = sentences.may_be_covid(self.found)
        matches = match_interval(self.major_interval) if covid else unmatched()
        return pd.DataFrame(map(asdict, matches), columns=_MODEL_COLUMNS)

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
        bounds, total = self.found.mean_interval_range, self.total
        return {
            "region": self.region,
            "start": iso_date(self.cleaned.start),
            "end": iso_date(self.cleaned.end),
            "kind": self.kind,
            "unit": self.cleaned.unit or ("" if total is None else "cases"),
            "total": None if total is None else int(total) if total.is_integer() else significant(total, 14),
            "waves": [
                {
                    "start": iso_date(wave.start),
                    "peak": iso_date(wave.peak),
                    "peak_range": wave.peak_range and [iso_date(day) for day in wave.peak_range],
                    "end": iso_date(wave.end),
                    "height": significant(wave.height),
                    "size": _size(wave),
                    "minor": wave.minor,
                    "begun_before": wave.begun_before,
                    "other_peaks": [iso_date(day) for day in wave.other_peaks],
                }
                for wave in self.found.waves
            ],
            "open_waves": [
                {"side": x.side, "date": iso_date(x.peak), "height": significant(x.height), "size": _size(x)}
                for x in self.found.open_waves
            ],
            "intervals": list(self.intervals),
            "mean_interval": self.mean_interval and significant(self.mean_interval),
            "mean_interval_range": bounds and [significant(bound, 4) for bound in bounds],
            "major_interval": self.major_interval and significant(self.major_interval),
            "cycles": [
                {
                    "days": significant(x.days, 4),
                    "start": iso_date(x.start),
                    "end": iso_date(x.end),
                    "swing": significant(x.swing, 3),
                }
                for x in self.cycles
            ],
            "remarks": list(self.remarks),
            "warnings": list(self.warnings),
            "notes": list(self.notes),
        }


def iso_date(day: pd.Timestamp) -> str:
    return day.date().isoformat()


def _size(wave: Wave) -> float | None:
    return None if np.isnan(wave.size) else significant(wave.size)


def significant(value: float, digits: int = 8) -> float:
    return float(f"{value:.{digits}g}")
