"""Peaks recorded while a model runs, and the period of the cycle that they settle into.

Levels are logarithms, so a wave counts by its relative size however small the epidemic has become.
A signal that can be negative is first lifted by an offset.
"""

from dataclasses import dataclass

import numpy as np

from epiwaves.models.core.jit import jit

# A peak must rise and then fall by this share of itself: far above the solvers' noise, which
# otherwise makes peaks for ever in a run that has settled.
PROMINENCE = 1e-6
MAX_PEAKS_PER_CYCLE = 8
# The slots of a record's state. Its table has a row for each peak: time, level, and the trough before.
COUNT, CANDIDATE_TIME, CANDIDATE, TROUGH, LOWEST, REPEATS, TOLERANCE, OFFSET = range(8)


def new_record(capacity: int, tolerance: float) -> tuple[np.ndarray, np.ndarray]:
    """State and peak table for a run that stops at `capacity` peaks, or once they repeat to `tolerance`."""
    return np.array([0.0, 0.0, -np.inf, np.inf, np.inf, 0.0, tolerance, 0.0]), np.empty((capacity, 3))


@jit()
def offer_peak(state: np.ndarray, time: float, level: float) -> None:
    """Note a local maximum. It becomes a peak when `record_level` has seen the fall after it."""
    if level > state[TROUGH] + PROMINENCE and level > state[CANDIDATE]:
        state[CANDIDATE_TIME], state[CANDIDATE] = time, level


@jit()
def record_level(state: np.ndarray, peaks: np.ndarray, level: float) -> bool:
    """Note the level after a step. Returns whether the run has given what the record asks for."""
    if level < state[LOWEST]:
        state[LOWEST] = level
    if state[COUNT] >= peaks.shape[0] or state[REPEATS]:
        return True
    if level >= state[CANDIDATE] - PROMINENCE:
        if level < state[TROUGH]:
            state[TROUGH] = level
        return False
    n = int(state[COUNT])
    peaks[n, 0], peaks[n, 1], peaks[n, 2] = state[CANDIDATE_TIME], state[CANDIDATE], state[TROUGH]
    state[COUNT], state[CANDIDATE], state[TROUGH] = n + 1, -np.inf, level
    for k in range(1, MAX_PEAKS_PER_CYCLE + 1):
        if n < 3 * k:
            break
        repeats = True
        for j in range(n - k, n + 1):
            period = peaks[j, 0] - peaks[j - k, 0]
            drift = abs(period - (peaks[j - k, 0] - peaks[j - 2 * k, 0])) / period
            growth = abs(peaks[j, 1] - peaks[j - k, 1]) / (peaks[j, 1] - peaks[j, 2])
            repeats = repeats and drift < state[TOLERANCE] and growth < state[TOLERANCE]
        if repeats:
            state[REPEATS] = k
            return True
    return n + 1 == peaks.shape[0]


@jit()
def record_levels(state: np.ndarray, peaks: np.ndarray, times: np.ndarray, levels: np.ndarray) -> bool:
    """`record_level` for a stretch of a run, whose local maxima are among the `levels`."""
    done = False
    for i in range(times.size):
        if levels[i] > state[CANDIDATE] + 1e-13:  # a flat top has its peak where it begins
            offer_peak(state, times[i], levels[i])
        done = record_level(state, peaks, levels[i])
    return done


@dataclass(frozen=True)
class Run:
    """One integration: its peaks, the least value of the signal, and its columns if they were kept."""

    peak_times: np.ndarray
    peak_levels: np.ndarray
    trough_levels: np.ndarray
    lowest_level: float
    repeats: int  # peaks in a cycle, if the run stopped because they repeat; else 0
    columns: dict[str, np.ndarray]
    offset: float = 0.0

    @classmethod
    def of(cls, state: np.ndarray, peaks: np.ndarray, columns: dict[str, np.ndarray]) -> "Run":
        found = peaks[: int(state[COUNT])]
        times, levels, troughs = found.T
        return cls(times, levels, troughs, state[LOWEST], int(state[REPEATS]), columns, state[OFFSET])

    @property
    def peak_heights(self) -> np.ndarray:
        return np.exp(self.peak_levels) - self.offset


@dataclass(frozen=True)
class Cycle:
    """The waves at the end of a long run."""

    period: float
    height: float  # of the highest peak
    peaks: int  # in one period; 0 if the waves do not repeat, and `period` is then their mean spacing
    settled: bool


def final_cycle(run: Run) -> Cycle | None:
    """Read the cycle from the end of `run`; None if it has too few peaks to tell."""
    count = len(run.peak_times)
    if count < 4:
        return None
    start = count - 2 * run.repeats - 1 if run.repeats else (count - 1) // 2
    times, levels = run.peak_times[start:], run.peak_levels[start:]
    height = float(np.exp(levels.max()) - run.offset)
    # Peaks that match to 1% are the same peak: a daily grid or a slow approach moves them that much.
    swing = min(1.0, float(levels.max() - run.trough_levels[start:].min()))
    for k in range(1, min(MAX_PEAKS_PER_CYCLE, len(times) // 2) + 1):
        periods = times[k:] - times[:-k]
        if np.ptp(periods) < 0.01 * periods.mean() and np.abs(levels[k:] - levels[:-k]).max() < 0.05 * swing:
            early, late = periods[: len(periods) // 2].mean(), periods[len(periods) // 2 :].mean()
            return Cycle(float(late), height, k, bool(run.repeats or abs(late / early - 1) < 1e-4))
    main = times[levels > levels.max() - np.log(2)]
    return Cycle(float(np.diff(main if len(main) > 1 else times).mean()), height, 0, False)
