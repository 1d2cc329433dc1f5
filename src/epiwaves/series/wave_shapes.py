"""The shape of a wave around its highest point: its troughs, its extent, and the date of its peak."""

from dataclasses import dataclass

import numpy as np

from epiwaves.series.noise import Noise
from epiwaves.series.wave_options import WaveOptions
from epiwaves.series.windows import hann

# A wave starts and ends where the curve is within this share of its rise above the trough.
_FOOT = 0.02
# The top of a wave is all within this share of its height, or within the noise if that is more.
_TOP = 0.05
# A peak is never dated where the curve is lower than its highest point by more than this share.
_DIP = 0.1
# A peak's date errs by up to this many times the distance between the centres of its top and of its body.
_SHIFT = 1.5


@dataclass(frozen=True)
class WaveShape:
    """The days of a wave's troughs and of its highest point."""

    left: int
    top: int
    right: int


def shapes_of(curve: np.ndarray, tops: list[int]) -> list[WaveShape]:
    """Each top with its troughs, which are sought short of the next top and of any higher ground."""

    def reach(slope: np.ndarray) -> int:
        return int(slope[np.maximum.accumulate(slope) <= slope[0]].argmin())

    marks = [0, *tops, curve.size - 1]
    return [
        WaveShape(top - reach(curve[before : top + 1][::-1]), top, top + reach(curve[top : after + 1]))
        for before, top, after in zip(marks, marks[1:], marks[2:], strict=False)
    ]


def depth_of_top(curve: np.ndarray, hill: WaveShape, error: float) -> float:
    """How far below its highest point a wave's top reaches."""
    height = curve[hill.top]
    rise = height - max(curve[hill.left], curve[hill.right])
    return float(min(max(_TOP * height, 3 * error), rise / 2))


def centre(curves: np.ndarray, hill: WaveShape, depth: float) -> np.ndarray:
    """The centre of mass of the top, of one curve or several. On a flat top the highest day is chance."""
    part = curves[..., hill.left : hill.right + 1]
    mass = np.maximum(part - part.max(axis=-1, keepdims=True) + depth, 0)
    return hill.left + (mass * np.arange(part.shape[-1])).sum(axis=-1) / mass.sum(axis=-1)


def peak_day(curve: np.ndarray, hill: WaveShape, depth: float) -> int:
    """The centre of the top; but if that lies between two humps, the centre of the higher."""
    day, high = round(float(centre(curve, hill, depth))), (1 - _DIP) * curve[hill.top]
    if curve[day] >= high:
        return day
    low = hill.left + np.flatnonzero(curve[hill.left : hill.right + 1] < high)
    left = int(low[low < hill.top].max(initial=hill.left - 1)) + 1
    right = int(low[low > hill.top].min(initial=hill.right + 1)) - 1
    return round(float(centre(curve, WaveShape(left, hill.top, right), _DIP * curve[hill.top])))


def other_tops(
    curve: np.ndarray, hill: WaveShape, depth: float, doubtful: np.ndarray, prominence: float
) -> list[int]:
    """The humps that a dip parts from a wave's top: the `doubtful`, and the highest that reaches into it."""
    part, top = curve[hill.left : hill.right + 1], hill.top - hill.left
    dips = np.append(np.minimum.accumulate(part[top::-1])[:0:-1], np.minimum.accumulate(part[top:]))
    apart = (dips <= (1 - prominence) * part) & (dips < part)
    rival = np.argmax(part * apart)
    humps = {int(rival)} if apart[rival] and part[rival] > part[top] - depth else set()
    humps |= {int(x) for x in doubtful - hill.left if 0 <= x < part.size and apart[x]}
    return [hill.left + x for x in sorted(humps)]


def start_and_end(curve: np.ndarray, hill: WaveShape, after: int) -> tuple[int, int]:
    def reach(slope: np.ndarray) -> int:
        return int((slope <= slope[-1] + _FOOT * (slope[0] - slope[-1])).argmax())

    start = hill.top - reach(curve[hill.left : hill.top + 1][::-1])
    return max(start, after + 1), hill.top + reach(curve[hill.top : hill.right + 1])


def date_errors(
    curve: np.ndarray,
    noise: Noise,
    window: int,
    peaks: list[tuple[WaveShape, float, int]],
    options: WaveOptions,
) -> np.ndarray:
    """Half the width of each date's 95% range, from its hill, the depth of its top and its day."""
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
        drawn.append(np.transpose([centre(curves, hill, depth) - day for hill, depth, day in peaks]))
    # Neither side of a skewed spread is trusted over the other.
    return np.quantile(np.abs(np.concatenate(drawn)), 0.95, axis=0) + [_shift(curve, x) for x, _, _ in peaks]


def _shift(curve: np.ndarray, hill: WaveShape) -> float:
    """How far smoothing, and dating by the whole top, may draw a lopsided wave's peak to its gentler side."""
    rise = curve[hill.top] - max(curve[hill.left], curve[hill.right])
    lean = abs(centre(curve, hill, 0.8 * rise) - centre(curve, hill, 0.2 * rise))
    # However far a shoulder leans, the peak is not beyond the top.
    top_days = (curve[hill.left : hill.right + 1] > curve[hill.top] - rise / 4).sum()
    return float(min(_SHIFT * lean, top_days / 2))
