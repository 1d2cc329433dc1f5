"""What any kind of model gives for a whole run, and how a `Model` reads its peaks from stretches of one."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field

import numpy as np

from epiwaves.models.core.interface import Columns, Record
from epiwaves.models.core.peaks import OFFSET, record_levels

NOISE = 3e-8  # as a share of a value
FAINT = 1e-170  # below this there are no peaks, since the solver is about to lose the compartments


@dataclass(frozen=True)
class Solution:
    at: Callable[[np.ndarray], Columns]  # for rising times within the run
    until: float
    # Times between which every column is nearly straight, if the solver tells; and those of sudden changes.
    knots: np.ndarray | None = None
    jumps: np.ndarray = field(default_factory=lambda: np.empty(0))
    noise: dict[str, float] = field(default_factory=dict)  # a column's error, besides a relative one
    from_shaken_state: Callable[[np.ndarray], Columns] | None = None

    @property
    def sides(self) -> np.ndarray:
        """The times just before and just after each sudden change."""
        return np.concatenate([self.jumps, np.nextafter(self.jumps, -np.inf)])

    def grid(self) -> np.ndarray:
        """Times between which no column does anything unseen."""
        until, knots = self.until, self.knots
        if knots is not None:
            return np.unique(np.concatenate([np.linspace(0, until, 1001), knots, self.sides]))
        grid = np.union1d(np.linspace(0, until, 2001), until * np.geomspace(1e-9, 1e-3, 40))
        for _ in range(4):
            rough = np.zeros(grid.size - 1, dtype=bool)
            share = (grid[1:-1] - grid[:-2]) / (grid[2:] - grid[:-2])
            for x in self.at(grid).values():
                bent = np.abs(x[:-2] + share * (x[2:] - x[:-2]) - x[1:-1]) > 3e-3 * np.abs(x).max()
                rough |= np.append(bent, False) | np.append(False, bent)
            if not 0 < rough.sum() < 20_000:
                break
            grid = np.union1d(grid, np.linspace(grid[:-1][rough], grid[1:][rough], 9))
        return grid

    def shaken(self, times: np.ndarray, columns: Columns) -> Columns:
        """The `columns` at those times, each moved at random by well over the solver's error."""
        if self.from_shaken_state:
            return self.from_shaken_state(times)
        draws = shakes((len(columns), times.size))
        return {
            name: x + draw * (NOISE * np.abs(x) + self.noise.get(name, 0))
            for (name, x), draw in zip(columns.items(), draws, strict=True)
        }


def longest_step(until: float, t: float, day: float) -> float:
    """For rates that depend on time. In a quiet run the steps would else grow, and pass over a pulse."""
    scale = max(until, abs(t))
    return max(min(day, scale / 1000), scale / 1e5)


def shakes(shape: tuple[int, ...]) -> np.ndarray:
    return np.random.default_rng(0).uniform(-2, 2, shape)


def record_peaks(
    outlines: Callable[[], Iterator[tuple[np.ndarray, np.ndarray, bool]]], record: Record
) -> None:
    """Fill the record from a run, which `outlines` starts.

    Each stretch has times, the signal's values, and whether the run may stop there. If the signal
    goes below 0, the run is made again with an offset.
    """
    state, peaks = record
    empty = state.copy()
    for _ in range(4):
        state[:], lowest, largest = empty, 0.0, 0.0
        for times, values, may_stop in outlines():
            known = np.isfinite(values)
            times, values = times[known], values[known]
            lowest, largest = min(lowest, values.min(initial=0)), max(largest, np.abs(values).max(initial=0))
            levels = np.log(np.maximum(values + state[OFFSET], FAINT))
            if record_levels(state, peaks, times, levels) and may_stop:
                break
        if lowest + state[OFFSET] >= -FAINT:
            return
        empty[OFFSET] = 2 * largest
