"""Cases and sequences in simulated countries, whose waves and variants come a few weeks apart.

Under escape the variants make the waves. Under any other cause they come on a timetable of their own, and
change nothing. The countries always share their waves, so that 29 of them do not count as 29 separate trials.
"""

import numpy as np

from . import escape
from .curves import log_level, waves_in
from .epidemics import Source, uniform
from .reporting import populations, reported, weekly
from .rows import EARLY, LATE, OMICRON, PERIODS, Row
from .variants_measures import TURNOVER_WEEKS, measure, panel

_SIZES = {EARLY: (29, 19), OMICRON: (29, 56), LATE: (1, 170)}  # places and weeks, as in the data
_APART = 7, 28  # days: the standard deviation between countries of a wave's date, and of a variant's
# How far a country that is early with its waves is, for other reasons, early with its variants too.
_TOGETHER = 0, 0.5
_TAKEOVER = 0.04, 0.2  # the daily growth in the log odds of a variant that changes nothing
_SEQUENCES = 30, 3000  # in a country's average week
_UNNAMED = 0, 0.5  # the chance that a variant is counted with the one before it
_WANDER = 0, 0.5  # the standard deviation of what all else adds to the log of the cases, anew every 8 weeks
_SETTLING = 60, 300  # days of an epidemic before the data begin


def simulate(source: Source, period: str) -> list[Row]:
    rng, (places, weeks) = source.rng, _SIZES[period]
    skipped = int(rng.uniform(*_SETTLING)) // 7 + TURNOVER_WEEKS
    days = 7 * (skipped + weeks + 3)
    spread = _escaping if source.model == "escape" else _neutral
    infections = weekly(spread(source, places, days, period != EARLY).transpose(1, 2, 0))
    cases = reported(infections.sum(axis=1) * _wander(places, days // 7, rng), populations(places, rng), rng)
    if not any(skipped <= wave.peak for wave in waves_in(log_level(cases.sum(axis=0)))):
        return []
    # Fewer are sequenced between waves, so that chance adds most to the turnover just before a rise.
    effort = np.exp(uniform(rng, np.log(_SEQUENCES), (places, 1))) * np.sqrt(
        cases / cases.mean(axis=1)[:, None]
    )
    mix = infections / infections.sum(axis=1, keepdims=True)
    named = np.flatnonzero([True, *(rng.random(mix.shape[1] - 1) > rng.uniform(*_UNNAMED))])
    sequences = rng.poisson(effort[:, None] * np.add.reduceat(mix, named, axis=1)).transpose(0, 2, 1)
    dates = PERIODS[period][0] + 7 * (np.arange(days // 7) - skipped)
    return measure(panel(dates, cases, sequences).part(slice(skipped, skipped + weeks)), "", period)


def _wander(places: int, weeks: int, rng: np.random.Generator) -> np.ndarray:
    """A factor by [place, week]. One part is the same in all places, and one is each place's own."""
    knots = np.arange(0, weeks + 8, 8)
    levels = sum(rng.normal(0, rng.uniform(*_WANDER), (rows, knots.size)) for rows in (1, places))
    return np.exp([np.interp(np.arange(weeks), knots, x) for x in np.atleast_2d(levels)])


def _escaping(source: Source, places: int, days: int, omicron: bool) -> np.ndarray:
    """Infections by [day, place, variant]."""
    arrivals, escapes = source.variants(days)
    delays = source.rng.normal(0, source.rng.uniform(*_APART), (places, arrivals.size))
    r0, generation = source.rho(omicron), source.draw("recovery_days")
    return escape.spread(r0, generation, escapes, np.maximum(arrivals + delays, 1), days).infections


def _neutral(source: Source, places: int, days: int, omicron: bool) -> np.ndarray:
    rng, time = source.rng, np.arange(days)
    curve, (arrivals, _) = source.epidemic(days, omicron).infections, source.variants(days)
    apart, together = rng.uniform(*_APART), rng.uniform(*_TOGETHER)
    lasting = np.sqrt(together) * rng.normal(size=(places, 1))

    def delays(count: int) -> np.ndarray:
        return apart * (lasting + np.sqrt(1 - together) * rng.normal(size=(places, count)))

    knots = np.arange(0, days + 150, 150)
    infections = np.array(
        [np.interp(time - np.interp(time, knots, x), time, curve) for x in delays(knots.size)]
    )
    log_odds = rng.uniform(*_TAKEOVER, arrivals.size) * (
        time[:, None, None] - arrivals - delays(arrivals.size)
    )
    weights = np.cumsum(log_odds, axis=2)
    weights = np.exp(weights - weights.max(axis=2, keepdims=True))
    return (infections.T[:, :, None] + 1e-12) * weights / weights.sum(axis=2, keepdims=True)
