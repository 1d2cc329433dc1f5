"""Whether cases grow when one variant is replacing another."""

from dataclasses import dataclass

import numpy as np
from scipy.ndimage import convolve1d

from .curves import growth, log_level
from .rows import Role, Row, correlations, estimate

TURNOVER_WEEKS = 4
_FEWEST_SEQUENCES = 30  # in three weeks
_FEWEST_PLACES = 5
_BLOCK = 8  # weeks that are resampled together, since a week is much like the next


@dataclass(frozen=True)
class Panel:
    """Both are [place, week], and NaN where they are not known."""

    dates: np.ndarray
    growth: np.ndarray
    turnover: np.ndarray

    def part(self, weeks: np.ndarray | slice, places: np.ndarray | slice = slice(None)) -> "Panel":
        return Panel(self.dates[weeks], self.growth[places][:, weeks], self.turnover[places][:, weeks])


def shares(sequences: np.ndarray) -> np.ndarray:
    """Of `sequences[place, week, variant]`, over three weeks."""
    pooled = convolve1d(sequences.astype(float), np.ones(3), axis=1, mode="constant")
    total = pooled.sum(axis=2, keepdims=True)
    return pooled / np.where(total >= _FEWEST_SEQUENCES, total, np.nan)


def panel(dates: np.ndarray, cases: np.ndarray, sequences: np.ndarray) -> Panel:
    """Turnover is the share of the sequences that has passed to other variants in the last four weeks."""
    known, turnover = shares(sequences), np.full(cases.shape, np.nan)
    turnover[:, TURNOVER_WEEKS:] = (
        np.abs(known[:, TURNOVER_WEEKS:] - known[:, :-TURNOVER_WEEKS]).sum(axis=2) / 2
    )
    return Panel(dates, growth(log_level(cases)), turnover)


def departures(data: Panel) -> Panel:
    """Each place less the mean of all in that week. What the places share, such as the seasons, drops out."""
    known = np.isfinite(data.growth + data.turnover)
    count = np.where(known.sum(axis=0) >= _FEWEST_PLACES, known.sum(axis=0), np.nan)
    both = (np.where(known, x, np.nan) for x in (data.growth, data.turnover))
    return Panel(data.dates, *(x - np.nansum(x, axis=0) / count for x in both))


def measure(data: Panel, place: str, period: str, role: Role = "decides") -> list[Row]:
    """The correlation of growth with turnover and, given several places, that of their departures."""
    about = place, data.dates[0], data.dates[-1], period, role
    places, weeks = np.indices(data.growth.shape)
    found = {"growth_with_turnover": correlations(data.growth, data.turnover, weeks // _BLOCK)}
    if len(places) >= _FEWEST_PLACES:
        own = departures(data)
        found["timing_with_turnover"] = correlations(own.growth, own.turnover, places)
    return [Row(name, *about, *estimate(values)) for name, values in found.items() if np.isfinite(values[0])]
