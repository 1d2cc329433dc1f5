"""Case rates in the 177 areas of a simulated city.

The papers' models have no places, so an epidemic is spread over all areas. The exception is `neighbours`: the
blob or the cluster model, if a cluster is an area. The epidemic then burns through one area after another.
"""

import numpy as np

from .curves import log_level, waves_in
from .epidemics import Source
from .neighbourhoods_measures import measure
from .reporting import reported, weekly
from .rows import EARLY, PERIODS, Row

_AREAS, _PEOPLE, _WEEKS = 177, 47_000, 104
_TESTING = 0.1, 0.5  # the standard deviation of an area's log rate that lasts, from testing or from exposure
_PASSING = 0.05, 0.5  # that which changes every 20 weeks, from behaviour, vaccination or chance
_APART = 0, 14  # days: the standard deviation of the areas' delays
_LOCAL_SIZE = 0.6, 0.95  # the share of an area that its own outburst infects
_LOCAL_DAYS = 7, 21  # the standard deviation of that outburst's dates
_SCATTERED = 0.05, 0.5  # the share of the infections that falls outside the areas that are burning


def simulate(source: Source, period: str, by_area: bool = False) -> list[Row]:
    rng, time = source.rng, np.arange(7 * _WEEKS)
    city = source.epidemic(time.size, period != EARLY).infections
    infections = weekly(np.interp(time - rng.normal(0, rng.uniform(*_APART), (_AREAS, 1)), time, city))
    if by_area:
        scattered = rng.uniform(*_SCATTERED)
        infections = scattered * infections + (1 - scattered) * _area_by_area(city, rng)
    passing = np.repeat(rng.normal(0, rng.uniform(*_PASSING), (_AREAS, _WEEKS // 20 + 1)), 20, axis=1)
    factors = np.exp(rng.normal(0, rng.uniform(*_TESTING), (_AREAS, 1)) + passing[:, :_WEEKS])
    rates = reported(infections * factors, _PEOPLE, rng, places_differ=False) * 1e5 / _PEOPLE
    waves = waves_in(log_level(rates.mean(axis=0)))[:4]
    dates = PERIODS[period][0] + 7 * np.arange(_WEEKS)
    return measure(dates, rates, waves, period, "decides") if len(waves) > 1 else []


def _area_by_area(city: np.ndarray, rng: np.random.Generator) -> np.ndarray:
    """[area, week]. The areas burn in a random order, at the pace that gives the city's curve."""
    size, width = rng.uniform(*_LOCAL_SIZE), rng.uniform(*_LOCAL_DAYS) / 7
    burnt = np.cumsum(city) * _AREAS / size
    weeks = np.searchsorted(burnt, np.arange(0.5, burnt[-1])) / 7
    outbursts = np.exp(-(((np.arange(_WEEKS) + 0.5 - weeks[:, None]) / width) ** 2) / 2)
    infections = np.zeros((_AREAS, _WEEKS))
    np.add.at(infections, np.resize(rng.permutation(_AREAS), weeks.size), outbursts)
    return infections * size / (width * np.sqrt(2 * np.pi))
