"""First and second infections of a simulated epidemic, as a country of South Africa's size records them.

In half of the runs the model makes all of the waves. It then infects nearly everybody, most of them unseen,
and the ratio can hardly move. So in the other half something else sets the waves' dates and sizes, and the
model only says who is protected. That also lets the cause of one wave differ from that of the waves before
it.
"""

from dataclasses import replace

import numpy as np

from .curves import log_level, waves_in
from .epidemics import RANGES, Epidemic, Source, uniform
from .escape import protection
from .reinfections_measures import GAP, POPULATION, Registry, measure
from .reporting import DETECTED, weekly
from .rows import EARLY, Day, Row

_DAYS = 7 * 156  # South Africa had its four waves within two years; a model may take three
_APART, _WIDTH, _RISK = (150, 200), (15, 35), (0.05, 0.8)  # of waves that are set from outside
_LEAK = 0.05, 0.3  # the risk that remains to the immune. It was measured at under 18% (see ranges.yaml).
_UNEVEN = 0.2, 1.2  # the standard deviation, between people, of the logarithm of their chance to be detected
_DRIFT = 0.03  # a week
_VACCINES = 0, 0.3  # the share of the cases that vaccines prevent by the last wave
_GROUPS = np.array([-1.28, -0.52, 0, 0.52, 1.28])  # the fifths of a normal distribution


def simulate(source: Source, period: str) -> list[Row]:
    epidemic, rng = source.epidemic(_DAYS, period != EARLY), source.rng
    if rng.integers(2):
        epidemic = _set_from_outside(epidemic, 2 if period == EARLY else 3, rng)
    waves = waves_in(log_level(weekly(epidemic.infections)), rise=1.15)[:4]
    if len(waves) < 4 or waves[1].peak - waves[0].peak < GAP / 7:
        return []
    weeks = np.arange(waves[3].end + 1)
    detected = _detected(weeks, waves[2].start, rng)
    susceptible = 1 - (1 - rng.uniform(*_LEAK)) * _immune(epidemic, weeks)
    counts = _recorded(weekly(epidemic.force)[weeks], susceptible, detected)
    first, second = rng.poisson(np.repeat(counts, 7, axis=1) * POPULATION / 7)
    dates = Day("2020-03-04") + np.arange(first.size)
    spans = [(dates[7 * max(x.start, x.peak - 7)], dates[7 * min(x.end, x.peak + 7)]) for x in waves[1:]]
    return [row for row in measure(Registry(dates, first, second), spans) if row.period == period]


def _set_from_outside(epidemic: Epidemic, tested: int, rng: np.random.Generator) -> Epidemic:
    """Under escape each wave has its variant. That of the `tested` wave escapes, and the others may."""
    peaks, widths = np.cumsum(rng.uniform(*_APART, 4)), rng.uniform(*_WIDTH, 4)
    shapes = np.exp(-(((np.arange(_DAYS)[:, None] - peaks) / widths) ** 2) / 2) + 1e-9
    forces = shapes / shapes.sum(axis=0) * rng.uniform(*_RISK, 4)
    force = forces.sum(axis=1)
    epidemic = replace(epidemic, infections=force, force=force)
    if epidemic.variants is None:
        return epidemic
    escapes = uniform(rng, RANGES["escape"]["escape"], 4) * (rng.integers(2) | (np.arange(4) == tested))
    return replace(epidemic, variants=forces / force[:, None], protection=protection(escapes))


def _detected(weeks: np.ndarray, vaccines_from: int, rng: np.random.Generator) -> np.ndarray:
    """[week, group]: the chance that an infection is recorded. Its level and its unevenness both drift."""
    level, uneven = np.exp(np.cumsum(rng.normal(0, _DRIFT, (2, weeks.size, 1)), axis=1))
    chance = rng.uniform(*DETECTED) * level * np.exp(rng.uniform(*_UNEVEN) * uneven * _GROUPS)
    # Vaccines make infections milder, and reach first those who are tested most.
    spared = np.interp(weeks, [vaccines_from, weeks[-1]], [0, rng.uniform(*_VACCINES)])
    return np.minimum(chance, 1) * (1 - spared[:, None] * (1 + 0.6 * _GROUPS))


def _immune(epidemic: Epidemic, weeks: np.ndarray) -> np.ndarray:
    """[now, then]: the protection now of those last infected then."""
    ages = 7 * np.maximum(weeks[:, None] - weeks, 0)
    immune = np.ones(ages.shape) if epidemic.immune is None else epidemic.immune[ages]
    if epidemic.variants is None:
        return immune
    variants = epidemic.variants[7 * weeks + 3]
    return immune * (variants @ epidemic.protection @ variants.T)


def _recorded(force: np.ndarray, susceptible: np.ndarray, detected: np.ndarray) -> np.ndarray:
    """First and second recorded infections by week, as shares of the people. `detected` is [week, group]."""
    weeks, groups = detected.shape
    # [recorded never or once, group, week of the last infection]. The last column is the never infected.
    people, counts = np.zeros((2, groups, weeks + 1)), np.empty((2, weeks))
    people[0, :, -1] = 1 / groups
    # An infection that follows another within the gap counts as a part of it.
    relative = np.column_stack([np.tril(susceptible, -GAP // 7), np.ones(weeks)])
    for week, risk in enumerate(-np.expm1(-force[:, None] * relative)):
        infected = people @ risk
        found = infected * detected[week]
        people *= 1 - risk
        people[:, :, week] = infected - found
        people[1, :, week] += found[0]
        counts[:, week] = found.sum(axis=1)
    return counts
