"""The waves of a cleaned series: peaks of the smoothed curve that stand out from it and from the noise."""

from dataclasses import dataclass, replace
from weakref import WeakKeyDictionary

import numpy as np
import pandas as pd

from epiwaves.series import wave_shapes
from epiwaves.series.cleaning import Cleaned
from epiwaves.series.lapses import bridged, join_notched, lapses_of
from epiwaves.series.noise import Noise, estimate_noise
from epiwaves.series.peak_detection import detect_peaks
from epiwaves.series.wave_options import WaveOptions
from epiwaves.series.wave_shapes import WaveShape
from epiwaves.series.windows import smooth

# Four weeks cancel the weekly pattern and keep three quarters of the swing of a 45-day cycle.
_WINDOWS = {"daily": 28, "weekly": 28, "fortnightly": 42, "monthly": 63}
# A wave is minor if there is one this many times as high on each side of it.
_MUCH_TALLER = 5
# A first wave began before the series if the curve up to it is never under this share of its height.
_UNDER_WAY = 0.4
# The curve and its noise for each window, kept while the series lives: other options do not change them.
_SMOOTHED: WeakKeyDictionary[Cleaned, dict[int, tuple[np.ndarray, Noise]]] = WeakKeyDictionary()


@dataclass(frozen=True)
class Wave:
    """`height` is the curve's on the day of the `peak`. `size` is in cases, and NaN for a level.

    `peak_range` is a 95% range, if it was asked for. A `minor` wave is a bump between much taller ones.
    `side` is `start` or `end` for a wave that is cut off there; its `peak` is then its highest day so far.
    `begun_before` is true of a wave that was well under way on the series' first day. `other_peaks` are
    humps within it that may be waves of their own, or its true peak, though noise could explain them.
    """

    start: pd.Timestamp
    peak: pd.Timestamp
    end: pd.Timestamp
    height: float
    size: float
    peak_range: tuple[pd.Timestamp, pd.Timestamp] | None = None
    minor: bool = False
    side: str | None = None
    begun_before: bool = False
    other_peaks: tuple[pd.Timestamp, ...] = ()


@dataclass(frozen=True)
class Waves:
    """The smoothed `curve` on the cleaned series' dates, its waves, and the days between their peaks.

    `open_waves` are no part of those. `lapses` are the first and last days of dips that the curve bridges.
    `lone_peaks` stand out high, but rest on too few reports to be waves.
    """

    curve: np.ndarray
    window: int
    waves: tuple[Wave, ...]
    intervals: tuple[int, ...]
    mean_interval_range: tuple[float, float] | None = None
    open_waves: tuple[Wave, ...] = ()
    lapses: tuple[tuple[pd.Timestamp, pd.Timestamp], ...] = ()
    lone_peaks: tuple[pd.Timestamp, ...] = ()

    @property
    def peaks(self) -> pd.DatetimeIndex:
        return pd.DatetimeIndex([wave.peak for wave in self.waves])

    @property
    def mean_interval(self) -> float | None:
        return float(np.mean(self.intervals)) if self.intervals else None

    @property
    def major_interval(self) -> float | None:
        """The mean interval between the waves that are not minor."""
        peaks = [wave.peak for wave in self.waves if not wave.minor]
        return (peaks[-1] - peaks[0]).days / (len(peaks) - 1) if len(peaks) > 1 else None


@dataclass(frozen=True)
class _Located:
    """The whole waves, each with its hill, the depth of its top and its day; and what else was found."""

    curve: np.ndarray
    hills: list[WaveShape]
    depths: list[float]
    days: np.ndarray
    open: dict[str, WaveShape]
    lapses: list[tuple[int, int]]
    lone: np.ndarray
    doubtful: np.ndarray


def _locate(cleaned: Cleaned, window: int, options: WaveOptions) -> _Located:
    curve, noise = _smoothed(cleaned, window)
    tops = detect_peaks(cleaned, curve, noise, window, options)
    shapes = wave_shapes.shapes_of(curve, sorted([*tops.closed.tolist(), *tops.open.values()]))
    every = {shape.top: shape for shape in shapes}
    hills = join_notched(curve, [every[top] for top in tops.closed.tolist()], options.notch)
    lapses = lapses_of(curve, cleaned.cases, noise, hills, options)
    curve = bridged(curve, lapses)
    errors = np.sqrt(noise.variance(curve) * noise.damping)
    depths = [wave_shapes.depth_of_top(curve, hill, errors[hill.top]) for hill in hills]
    days = np.array([wave_shapes.peak_day(curve, *pair) for pair in zip(hills, depths, strict=True)], int)
    cut_off = {side: every[x] for side, x in tops.open.items()}
    return _Located(curve, hills, depths, days, cut_off, lapses, tops.lone, tops.doubtful)


def peak_dates(cleaned: Cleaned, options: WaveOptions | None = None) -> np.ndarray:
    """The dates of the whole waves' peaks alone, which is quicker."""
    options = options or WaveOptions()
    days = _locate(cleaned, options.window or _default_window(cleaned), options).days
    return cleaned.dates.to_numpy()[days]


def find_waves(cleaned: Cleaned, options: WaveOptions | None = None, *, uncertainty: bool = False) -> Waves:
    """Smooth a series and find its waves. `uncertainty` adds 95% ranges, from seeded random draws."""
    options = options or WaveOptions()
    window = options.window or _default_window(cleaned)
    found, noise = _locate(cleaned, window, options), _smoothed(cleaned, window)[1]
    curve, hills, days = found.curve, found.hills, found.days

    ranges, mean_range = {}, None
    if uncertainty and options.draws and hills:
        dated = list(zip(hills, found.depths, days, strict=True))
        drawn = wave_shapes.date_errors(curve, noise, window, dated, options)
        spread = np.hypot(drawn, _steps(cleaned, days) / 2)  # no date is finer than the reports
        bounds = np.clip(np.rint([days - spread, days + spread]), 0, curve.size - 1).astype(int)
        ranges = dict(zip(days.tolist(), zip(*(cleaned.dates[x] for x in bounds), strict=True), strict=True))
        mean_range = _mean_range(np.diff(days), spread) if len(hills) > 1 else None

    peaks = [*zip(days.tolist(), hills, strict=True), *((x.top, x) for x in found.open.values())]
    sides = {hill.top: side for side, hill in found.open.items()}
    waves = _measured(cleaned, curve, sorted(peaks, key=lambda peak: peak[0]), ranges, sides)
    whole = [wave for wave in waves if not wave.side]
    for i, (wave, hill, depth) in enumerate(zip(whole, hills, found.depths, strict=True)):
        humps = cleaned.dates[wave_shapes.other_tops(curve, hill, depth, found.doubtful, options.prominence)]
        whole[i] = replace(wave, other_peaks=tuple(x for x in humps if wave.start < x < wave.end))
    return Waves(
        curve,
        window,
        tuple(whole),
        tuple(np.diff(days).tolist()),
        mean_range,
        tuple(wave for wave in waves if wave.side),
        tuple((cleaned.dates[first], cleaned.dates[last]) for first, last in found.lapses),
        tuple(cleaned.dates[day] for day in found.lone if _MUCH_TALLER * curve[day] > curve.max()),
    )


def _default_window(cleaned: Cleaned) -> int:
    """An outbreak's few weeks of days get a window of one or two."""
    usual = _WINDOWS[cleaned.cadence]
    if cleaned.cadence != "daily" or cleaned.cases.size >= 2 * usual:
        return usual
    return 14 if cleaned.cases.size >= usual else 7


def _smoothed(cleaned: Cleaned, window: int) -> tuple[np.ndarray, Noise]:
    known = _SMOOTHED.setdefault(cleaned, {})
    if window not in known:
        curve = smooth(cleaned.cases, window)
        known[window] = curve, estimate_noise(cleaned.ledger, cleaned.cases, curve, window)
    return known[window]


def _measured(
    cleaned: Cleaned,
    curve: np.ndarray,
    peaks: list[tuple[int, WaveShape]],
    ranges: dict[int, tuple[pd.Timestamp, pd.Timestamp]],
    sides: dict[int, str],
) -> list[Wave]:
    counted = np.where(cleaned.estimated, 0, cleaned.cases) * (np.nan if cleaned.kind == "level" else 1)
    heights = curve[[day for day, _ in peaks]]
    tallest = np.minimum(np.maximum.accumulate(heights), np.maximum.accumulate(heights[::-1])[::-1])
    waves: list[Wave] = []
    dates, end = cleaned.dates.to_numpy(), -1
    for (day, hill), height, flank in zip(peaks, heights.tolist(), tallest.tolist(), strict=True):
        start, end = wave_shapes.start_and_end(curve, hill, after=end)
        side = sides.get(day)
        start, end = 0 if side == "start" else start, curve.size - 1 if side == "end" else end
        first, peak, last = (pd.Timestamp(dates[i]) for i in (min(start, day), day, max(end, day)))
        size = float(counted[start : end + 1].sum())
        begun_before = not waves and bool(curve[: hill.top + 1].min() > _UNDER_WAY * height)
        minor = flank > _MUCH_TALLER * height
        waves.append(Wave(first, peak, last, height, size, ranges.get(day), minor, side, begun_before))
    return waves


def _steps(cleaned: Cleaned, days: np.ndarray) -> np.ndarray:
    """The days between the reports on either side of each of `days`."""
    reports = np.concatenate([[-1], cleaned.ledger.last_days, [cleaned.cases.size]])
    return np.diff(reports)[np.searchsorted(reports, days) - 1]


def _mean_range(intervals: np.ndarray, spread: np.ndarray) -> tuple[float, float]:
    """Student's 95% range of the mean interval, but no less than the ranges of the outer peaks give."""
    from scipy.special import stdtrit

    count = intervals.size
    half = np.hypot(spread[0], spread[-1]) / count
    if count > 1:
        half = max(half, stdtrit(count - 1, 0.975) * intervals.std(ddof=1) / np.sqrt(count))
    return float(max(0, intervals.mean() - half)), float(intervals.mean() + half)
