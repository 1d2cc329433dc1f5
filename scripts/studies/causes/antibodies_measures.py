"""How many had been infected when each wave turned, and how much of the turn their immunity explains."""

from dataclasses import dataclass

import numpy as np

from .curves import growth, log_level, waves_in
from .rows import EARLY, Day, Role, Row, estimate, medians, resampling

PLACE, GENERATION_DAYS = "US states", 5
WHOLE = Day("2020-05-01"), Day("2021-11-30")
SEASONS = [
    (WHOLE[0], Day("2020-09-30")),
    (Day("2020-10-01"), Day("2021-02-28")),
    (Day("2021-03-01"), Day("2021-06-30")),
    (Day("2021-07-01"), WHOLE[1]),
]
_FEWEST = 5  # waves for a row
_NEARLY_ALL = 0.9  # beyond which too few of the never infected are left to measure their fall


@dataclass(frozen=True)
class Turns:
    """One entry for each wave."""

    state: np.ndarray
    date: np.ndarray
    infected_at_peak: np.ndarray
    depletion_share: np.ndarray


def turns(dates: np.ndarray, cases: np.ndarray, infected: np.ndarray) -> Turns:
    """`cases` and the share ever `infected` are [state, week].

    From a wave's fastest rise to its fastest fall, log R drops by the change of growth rate times the
    generation time. If the whole population were being used up, the logarithm of the never infected would
    drop as much.
    """
    levels, found = log_level(cases), []
    rates = np.nan_to_num(growth(levels))
    for state, (level, rate) in enumerate(zip(levels, rates, strict=True)):
        for start, peak, end in waves_in(level):
            rise, fall = start + np.argmax(rate[start : peak + 1]), peak + np.argmin(rate[peak : end + 1])
            found.append((state, rise, peak, fall))
    state, rise, peak, fall = np.array(found, dtype=int).reshape(-1, 4).T
    left = np.log1p(-np.minimum(infected, 0.999))
    drop = (rates[state, rise] - rates[state, fall]) * GENERATION_DAYS
    known = (drop > 0) & (infected[state, rise] < _NEARLY_ALL)
    share = (left[state, rise] - left[state, fall]) / np.where(known, drop, np.nan)
    kept = (dates[peak] >= WHOLE[0]) & (dates[peak] <= WHOLE[1])
    return Turns(state[kept], dates[peak][kept], infected[state, peak][kept], share[kept])


def measure(found: Turns) -> list[Row]:
    """Medians over the waves, with ranges from resampling the states."""

    def row(name: str, span: tuple[Day, Day], role: Role) -> list[Row]:
        chosen = (found.date >= span[0]) & (found.date <= span[1]) & np.isfinite(getattr(found, name))
        if chosen.sum() < _FEWEST:
            return []
        states, index = np.unique(found.state[chosen], return_inverse=True)
        values = medians(getattr(found, name)[chosen], resampling(states.size)[:, index])
        return [Row(name, PLACE, *span, EARLY, role, *estimate(values))]

    rows = row("infected_at_peak", WHOLE, "decides") + row("depletion_share", WHOLE, "decides")
    return rows + [x for season in SEASONS for x in row("depletion_share", season, "detail")]
