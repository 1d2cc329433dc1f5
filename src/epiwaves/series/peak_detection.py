"""Which local maxima of a smoothed curve are waves, judged by their own surroundings alone."""

from dataclasses import dataclass, field
from itertools import pairwise

import numpy as np

from epiwaves.series.cleaning import Cleaned
from epiwaves.series.lapses import falls_into_lapse
from epiwaves.series.noise import Noise
from epiwaves.series.wave_options import WaveOptions

# At least this share of a wave's cases lies outside its largest report.
_OTHERS = 0.1
# An end of the series hides one side of a wave. Its other side must then be this many times as significant
# as usual, and what is seen of the first this many times, or else the wave is open.
_ONE_SIDED, _CUT_SIDE = 2.0, 0.4
# If there would be no wave at all, the usual significance is enough for a fall to this share of the top.
_DEEP = 1 / 3
# A fall within this many windows needs the significance asked for, and one farther off needs more.
_NEAR = 4
# A top that has this share of the significance on both sides is no wave, but may be one.
_DOUBTFUL = 0.5


@dataclass(frozen=True)
class DetectedPeaks:
    """The days of the waves' highest points; and of those that the start and the end cut off, by side.

    `lone` are those that would be waves, but rest on too few reports. The `doubtful` fall short of the
    significance, but not by far.
    """

    closed: np.ndarray
    open: dict[str, int]
    lone: np.ndarray
    doubtful: np.ndarray = field(default_factory=lambda: np.zeros(0, int))


def detect_peaks(
    cleaned: Cleaned, curve: np.ndarray, noise: Noise, window: int, options: WaveOptions
) -> DetectedPeaks:
    """A top counts if, on each side and before it rises higher, the curve somewhere falls far enough."""
    walled = np.concatenate([[-np.inf], curve, [-np.inf]])
    tops = np.flatnonzero((curve > walled[:-2]) & (curve >= walled[2:]))
    troughs, levels = troughs_between(curve, tops), curve.tolist()
    # Of two equal tops the earlier counts as the higher, so that a flat top is one wave.
    left = _bases(levels, tops.tolist(), troughs[:-1], ties_pass=False)
    right = _bases(levels, tops[::-1].tolist(), troughs[:0:-1], ties_pass=True)[::-1]
    heights = curve[tops]
    at_start = heights > np.maximum.accumulate(np.append(-np.inf, heights[:-1]))
    at_end = heights >= np.maximum.accumulate(heights[::-1])[::-1]

    def prominent(bases: np.ndarray) -> np.ndarray:
        return (heights - curve[bases] >= options.prominence * heights) & (heights > 0)

    worth = (prominent(left) | at_start) & (prominent(right) | at_end) & (heights >= options.min_height)
    worth &= ~cleaned.coarse[tops]
    before, after = (
        _strength(curve, noise, tops, x, worth & prominent(x), window, options) for x in (left, right)
    )
    cut_by = {"start": at_start & (after >= _ONE_SIDED), "end": at_end & (before >= _ONE_SIDED)}
    closed = (before >= 1) & (after >= 1)
    if not (closed | cut_by["start"] | cut_by["end"]).any():
        deep = [(x >= 1) & (curve[bases] < _DEEP * heights) for x, bases in ((before, left), (after, right))]
        cut_by = {"start": at_start & deep[1], "end": at_end & deep[0]}
    closed |= (cut_by["start"] | cut_by["end"]) & (np.minimum(before, after) >= _CUT_SIDE)
    standing = closed | cut_by["start"] | cut_by["end"]
    kept = standing.copy()
    kept[kept] = _well_reported(cleaned, curve, tops[kept])

    found, outermost = {}, {"start": 0, "end": -1}
    for side, cut in cut_by.items():
        if kept.any() and (cut & ~closed)[top := np.flatnonzero(kept)[outermost[side]]]:
            found[side] = int(tops[top])
    doubtful = ~standing & (np.minimum(before, after) >= _DOUBTFUL)
    return DetectedPeaks(tops[kept & closed], found, tops[standing & ~kept], tops[doubtful])


def troughs_between(curve: np.ndarray, tops: np.ndarray) -> list[int]:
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


def _strength(
    curve: np.ndarray,
    noise: Noise,
    tops: np.ndarray,
    bases: np.ndarray,
    wanted: np.ndarray,
    window: int,
    options: WaveOptions,
) -> np.ndarray:
    """The significance of the fall on one side of each wanted top, as a multiple of that which is needed."""

    def of(top: np.ndarray, day: np.ndarray) -> np.ndarray:
        # The lowest dip of pure noise deepens as the root of the logarithm of the stretch searched.
        windows = np.maximum(abs(day - top) / window, _NEAR)
        needed = options.significance * np.sqrt(np.log(windows) / np.log(_NEAR))
        return (curve[top] - curve[day]) / (needed * noise.errors(curve, top, day) + 1e-300)

    strength = np.zeros(tops.size)
    with np.errstate(over="ignore"):
        strength[wanted] = of(tops[wanted], bases[wanted])
        for i in np.flatnonzero(wanted & (strength < _ONE_SIDED)):
            # The lowest day may lie far off, or in a noisy stretch. Any day on the way there can tell as
            # well.
            if abs(bases[i] - tops[i]) > _NEAR * window or noise.is_noisier(bases[i], tops[i]):
                days = np.arange(min(tops[i], bases[i]), max(tops[i], bases[i]) + 1)
                days = days[curve[days] <= (1 - options.prominence) * curve[tops[i]]]
                strength[i] = of(tops[i], days).max(initial=strength[i])
    for i in np.flatnonzero(strength >= _CUT_SIDE):
        if falls_into_lapse(curve, tops[i], bases[i], options.notch):
            strength[i] = 0
    return strength


def _well_reported(cleaned: Cleaned, curve: np.ndarray, tops: np.ndarray) -> np.ndarray:
    """Which tops rest on three reports or more, and not almost wholly on one. A month may stand alone."""
    if cleaned.cadence == "monthly" or not tops.size:
        return np.ones(tops.size, bool)
    reported, troughs = np.append(np.fmax(cleaned.reported, 0), 0), troughs_between(curve, tops)
    troughs[-1] += 1
    largest, total = (way.reduceat(reported, troughs)[:-1] for way in (np.maximum, np.add))
    reports = np.diff(np.searchsorted(np.flatnonzero(reported), troughs))
    # A backlog that was taken out of a wave says nothing against the wave.
    remains = np.add.reduceat(np.append(cleaned.cases, 0), troughs)[:-1]
    return (reports >= 3) & (total - largest > _OTHERS * np.minimum(total, remains))
