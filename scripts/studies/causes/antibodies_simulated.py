"""Cases and the estimated share infected, in 49 states that a simulated epidemic reaches in turn."""

import numpy as np

from .antibodies_measures import measure, turns
from .epidemics import Source
from .reporting import populations, reported, weekly
from .rows import Day, Row

_STATES, _WEEKS, _START = 49, 104, Day("2020-01-25")
_ARRIVAL = 28, 280  # days after the start
_BIAS, _ERROR = 0.2, 0.15  # of the estimate's logarithm: what all states share, and what each has alone


def simulate(source: Source) -> list[Row]:
    rng, days = source.rng, 7 * _WEEKS
    epidemic = source.epidemic(days)
    since = np.arange(days) - rng.uniform(*_ARRIVAL, (_STATES, 1))
    infections = weekly(np.interp(since, np.arange(days), epidemic.infections, left=0))
    infected = np.interp(since[:, 3::7], np.arange(days), epidemic.ever_infected)
    # The error is in the cumulative risk, so that no share exceeds 1.
    error = np.exp(rng.normal(0, _BIAS) + rng.normal(0, _ERROR, (_STATES, 1)))
    cases = reported(infections, populations(_STATES, rng), rng)
    return measure(turns(_START + 7 * np.arange(_WEEKS), cases, 1 - (1 - infected) ** error))
