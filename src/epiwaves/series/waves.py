"""The waves of a cleaned series: peaks of the smoothed curve that stand out from it and from the noise."""

from dataclasses import dataclass
from itertools import pairwise

import numpy as np
import pandas as pd

from epiwaves.series.cleaning import Cleaned
from epiwaves.series.noise import Noise, estimate_noise
from epiwaves.series.wave_options import WaveOptions
from epiwaves.series.windows import hann, smooth

# Four weeks cancel the weekly pattern and keep three quarters of the swing of a 45-day cycle.
_WINDOWS = {"daily": 28, "weekly": 28, "monthly": 63}
# A wave starts and ends where the curve is within this share of its rise above the trough.
_FOOT = 0.02
# The top of a wave is all within this share of its height, or within the noise if that is more.
_TOP = 0.05
# A notch is less deep than this share of the fall on either side of the wave.
_SHALLOW = 0.6
# At least this share of a wave's cases lies outside its largest report.
_OTHERS = 0.1


@dataclass(frozen=True)
class Wave:
    """`height` is in cases a day, and `size` in cases. `peak_range` is a 95% range, if it was asked for."""

    start: pd.Timestamp
    peak: pd.Timestamp
    end: pd.Timestamp
    height: float
    size: float
    peak_range: tuple[pd.Timestamp, pd.Timestamp] | None = None


@dataclass(frozen=True)
class Waves:
    """The smoothed `curve` on the cleaned series' dates, its waves, and the days between their peaks."""

    curve: np.ndarray
    window: int
    waves: tuple[Wave, ...]
    intervals: tuple[int, ...]
    mean_interval_range: tuple[float, float] | None = None

    @property
    def peaks(self) -> pd.DatetimeIndex:
        return pd.DatetimeIndex([wave.peak for wave in self.waves])

    @property
    def mean_interval(self) -> float | None:
        return float(np.mean(self.intervals)) if self.intervals else None


@dataclass(frozen=True)
class _Hill:
    """The days of a wave's troughs and of its highest point; `notch` is the level of a dip in its top."""

    left: int
    top: int
    right: int
    notch: float = np.inf


def find_waves(cleaned: Cleaned, options: WaveOptions | None = None, *, uncertainty: bool = False) -> Waves:
    """Smooth a series and find its waves. `uncertainty` adds 95% ranges, from seeded random draws."""
    options = options or WaveOptions()
    window = options.window or _WINDOWS[cleaned.cadence]
    curve = smooth(cleaned.cases, window)
    noise = estimate_noise(cleaned.ledger, cleaned.cases, curve, window)
    tops = _standing_out(curve, noise, window, options)
    hills = _join_notched(curve, _hills(curve, _well_reported(cleaned, curve, tops)), options.notch)
    errors = np.sqrt(noise.variance(curve) * noise.damping)
    depths = [_depth_of_top(curve, hill, errors[hill.top]) for hill in hills]
    peaks = np.array([_centre(curve, *pair) for pair in zip(hills, depths, strict=True)])
    days = np.rint(peaks).astype(int)

    ranges: list[tuple[pd.Timestamp, pd.Timestamp] | None] = [None] * len(hills)
    mean_range = None
    if uncertainty and options.draws and hills:
        drawn = _redrawn_peaks(curve, noise, window, hills, depths, options)
        # Neither side of a skewed spread is trusted over the other, and no date is finer than the reports.
        spread = np.hypot(np.quantile(np.abs(drawn - peaks), 0.95, axis=0), _steps(cleaned, days) / 2)
        bounds = np.clip(np.rint([days - spread, days + spread]), 0, curve.size - 1).astype(int)
        ranges = list(zip(cleaned.dates[bounds[0]], cleaned.dates[bounds[1]], strict=True))
        mean_range = _mean_range(np.diff(days), spread) if len(hills) > 1 else None

    counted = np.where(cleaned.estimated, 0, cleaned.cases)
    waves, end = [], -1
    for hill, day, peak_range in zip(hills, days, ranges, strict=True):
        start, end = _extent(curve, hill, after=end)
        first, peak, last = (cleaned.dates[i] for i in (min(start, day), day, max(end, day)))
        size = float(counted[start : end + 1].sum())
        waves.append(Wave(first, peak, last, float(curve[hill.top]), size, peak_range))
    return Waves(curve, window, tuple(waves), tuple(np.diff(days).tolist()), mean_range)


def _standing_out(curve: np.ndarray, noise: Noise, window: int, options: WaveOptions) -> np.ndarray:
    """The local maxima from which the curve falls far enough, on both sides, before it rises higher."""
    tops = np.flatnonzero((curve[1:-1] > curve[:-2]) & (curve[1:-1] >= curve[2:])) + 1
    if not tops.size:
        return tops
    troughs = _troughs(curve, tops)
    levels = curve.tolist()
    # Of two equal tops the earlier counts as the higher, so that a flat top is one wave.
    left = _bases(levels, tops.tolist(), troughs[:-1], ties_pass=False)
    right = _bases(levels, tops[::-1].tolist(), troughs[:0:-1], ties_pass=True)[::-1]
    # The largest swing of pure noise grows as the root of the logarithm of the series' length.
    needed = options.significance * np.sqrt(max(1, np.log(curve.size / window) / np.log(40)))
    keep = curve[tops] >= options.min_height
    for bases in (left, right):
        fall = curve[tops] - curve[bases]
        keep &= fall >= np.maximum(
            options.prominence * curve[tops], needed * noise.errors(curve, tops, bases)
        )
        for i in np.flatnonzero(keep):
            keep[i] = not _is_lapse(curve, tops[i], bases[i], options.notch)
    return tops[keep]


def _is_lapse(curve: np.ndarray, top: int, base: int, notch: int) -> bool:
    """Whether the fall from `top` is only a brief, shallow dip in a long high stretch, as over holidays."""
    if curve[base] < (1 - _SHALLOW) * curve[top]:
        return False
    crossings = np.flatnonzero(np.diff(curve > (curve[top] + curve[base]) / 2))
    lengths = np.diff(crossings, prepend=-1, append=curve.size - 1)
    high, dip = np.searchsorted(crossings, [top, base])
    return bool(0 < dip < crossings.size and lengths[dip] < min(notch, lengths[high] / 3))


def _troughs(curve: np.ndarray, tops: np.ndarray) -> list[int]:
    """The lowest day before the first top, between each two, and after the last."""
    return [a + int(curve[a : b + 1].argmin()) for a, b in pairwise([0, *tops.tolist(), curve.size - 1])]


def _bases(levels: list[float], tops: list[int], troughs: list[int], ties_pass: bool) -> np.ndarray:
    """For each top in turn, the lowest of the troughs since the last higher top."""
    higher: list[tuple[float, int]] = []
    bases = []
    for top, base in zip(tops, troughs, strict=True):
        while higher and (higher[-1][0] < levels[top] or (ties_pass and higher[-1][0] == levels[top])):
            base = min(base, higher.pop()[1], key=levels.__getitem__)
        higher.append((levels[top], base))
        bases.append(base)
    return np.array(bases)


def _well_reported(cleaned: Cleaned, curve: np.ndarray, tops: np.ndarray) -> np.ndarray:
    """The tops that rest on three reports or more, and not almost wholly on one. A month may stand alone."""
    if cleaned.cadence == "monthly" or not tops.size:
        return tops
    reported, troughs = np.fmax(cleaned.reported, 0), _troughs(curve, tops)
    largest, total = (way.reduceat(reported, troughs)[:-1] for way in (np.maximum, np.add))
    reports = np.diff(np.searchsorted(np.flatnonzero(reported), troughs))
    # A backlog that was taken out of a wave says nothing against the wave.
    remains = np.add.reduceat(cleaned.cases, troughs)[:-1]
    return tops[(reports >= 3) & (total - largest > _OTHERS * np.minimum(total, remains))]


def _hills(curve: np.ndarray, tops: np.ndarray) -> list[_Hill]:
    """Each top with its troughs, which are sought short of the next top and of any higher ground."""

    def reach(slope: np.ndarray) -> int:
        return int(slope[np.maximum.accumulate(slope) <= slope[0]].argmin())

    marks = [0, *tops.tolist(), curve.size - 1]
    return [
        _Hill(top - reach(curve[before : top + 1][::-1]), top, top + reach(curve[top : after + 1]))
        for before, top, after in zip(marks, marks[1:], marks[2:], strict=False)
    ]


def _join_notched(curve: np.ndarray, hills: list[_Hill], notch: int) -> list[_Hill]:
    """Join two hills if the dip between them is brief, and shallow beside the fall on their far sides."""
    joined = hills[:1]
    for second in hills[1:]:
        first = joined[-1]
        lower, bottom = min(curve[first.top], curve[second.top]), curve[second.left]
        brief = (curve[first.top : second.top] < (lower + bottom) / 2).sum() < notch
        if brief and lower - bottom < _SHALLOW * (lower - max(curve[first.left], curve[second.right])):
            top = max(first.top, second.top, key=curve.__getitem__)
            joined[-1] = _Hill(first.left, top, second.right, min(first.notch, bottom))
        else:
            joined.append(second)
    return joined


def _depth_of_top(curve: np.ndarray, hill: _Hill, error: float) -> float:
    """How far below its highest point a wave's top reaches."""
    height = curve[hill.top]
    rise = height - max(curve[hill.left], curve[hill.right])
    return float(min(max(_TOP * height, 3 * error, height - hill.notch), rise / 2))


def _centre(curves: np.ndarray, hill: _Hill, depth: float) -> np.ndarray:
    """The centre of mass of the top, of one curve or several. On a flat top the highest day is chance."""
    part = curves[..., hill.left : hill.right + 1]
    mass = np.maximum(part - part.max(axis=-1, keepdims=True) + depth, 0)
    return hill.left + (mass * np.arange(part.shape[-1])).sum(axis=-1) / mass.sum(axis=-1)


def _extent(curve: np.ndarray, hill: _Hill, after: int) -> tuple[int, int]:
    def reach(slope: np.ndarray) -> int:
        return int((slope <= slope[-1] + _FOOT * (slope[0] - slope[-1])).argmax())

    start = hill.top - reach(curve[hill.left : hill.top + 1][::-1])
    return max(start, after + 1), hill.top + reach(curve[hill.top : hill.right + 1])


def _steps(cleaned: Cleaned, days: np.ndarray) -> np.ndarray:
    """The days between the reports on either side of each of `days`."""
    reports = np.append(-1, cleaned.ledger.last_days)
    return np.diff(reports)[np.searchsorted(reports, days) - 1]


def _redrawn_peaks(
    curve: np.ndarray,
    noise: Noise,
    window: int,
    hills: list[_Hill],
    depths: list[float],
    options: WaveOptions,
) -> np.ndarray:
    """The peak days, [draw, wave], of the curve with fresh smoothed noise of the estimated size added."""
    from scipy import fft

    rng = np.random.default_rng(options.seed)
    deviation, weights = np.sqrt(noise.variance(curve)), hann(window)
    size = fft.next_fast_len(curve.size + weights.size, real=True)
    response = fft.rfft(weights, size)
    batch = max(1, 2**20 // size)
    drawn = []
    for done in range(0, options.draws, batch):
        daily = rng.standard_normal((min(batch, options.draws - done), curve.size)) * deviation
        smoothed = fft.irfft(fft.rfft(daily, size) * response, size)[:, weights.size // 2 :]
        curves = curve + smoothed[:, : curve.size]
        drawn.append(np.transpose([_centre(curves, *pair) for pair in zip(hills, depths, strict=True)]))
    return np.concatenate(drawn)


def _mean_range(intervals: np.ndarray, spread: np.ndarray) -> tuple[float, float]:
    """Student's 95% range of the mean interval, but no less than the ranges of the outer peaks give."""
    from scipy.special import stdtrit

    count = intervals.size
    half = np.hypot(spread[0], spread[-1]) / count
    if count > 1:
        half = max(half, stdtrit(count - 1, 0.975) * intervals.std(ddof=1) / np.sqrt(count))
    return float(max(0, intervals.mean() - half)), float(intervals.mean() + half)
