"""For each model, the value of one parameter at which its period equals an observed interval."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache

import numpy as np
from scipy.optimize import brentq

from epiwaves.models.cluster import Cluster
from epiwaves.models.core.interface import Model
from epiwaves.models.memory import Memory
from epiwaves.models.renewal import Renewal
from epiwaves.models.sbigr import Sbigr

RECOVERY_DAYS = 5.0  # Peyrard's unit of time


@dataclass(frozen=True)
class Match:
    """`value` is None if nothing in the range searched gives the interval."""

    model: str
    parameter: str
    value: float | None
    regime: str | None
    sentence: str


@dataclass(frozen=True)
class _Dial:
    """The parameter that a paper turns to set the period; the others keep the paper's values."""

    parameter: str
    low: float
    high: float
    model: Callable[[float], Model]
    meaning: Callable[[float], str]


def _renewal(days: float) -> Renewal:
    usual = Renewal.checked({"r0": 15.6})
    return usual.but(immunity_days=days, immunity_spread=usual.immunity_spread * days / usual.immunity_days)


_DIALS = (
    _Dial(
        "zeta",
        2e-6,
        1e-3,
        lambda zeta: Sbigr.checked({"zeta": zeta}),
        lambda zeta: f"kappa/zeta = {Sbigr.checked({}).kappa / zeta:.3g}",
    ),
    _Dial(
        "alpha",
        6,
        2001,
        lambda alpha: Memory.checked({"alpha": alpha}),
        lambda alpha: f"immunity of {Memory.checked({'alpha': alpha}).tau0 * RECOVERY_DAYS:.0f} days",
    ),
    _Dial(
        "epsilon",
        1e-5,
        0.5,
        lambda epsilon: Cluster.checked({"epsilon": epsilon}),
        lambda epsilon: f"an inflow of {100 * epsilon / RECOVERY_DAYS:.2g}% of the cluster a day",
    ),
    _Dial("immunity_days", 20, 1000, _renewal, lambda _: "at R0 15.6, with the spread in proportion"),
)


def match_interval(days: float) -> list[Match]:
    """One answer a model. Every model can be turned to most intervals, so a match is no evidence for it."""
    return [_match(dial, days) for dial in _DIALS]


def _period(dial: _Dial, value: float) -> float:
    model = dial.model(value)
    return (model.behaviour().period or math.nan) * (1 if model.time_unit == "day" else RECOVERY_DAYS)


@cache
def _curve(dial: _Dial) -> tuple[np.ndarray, np.ndarray]:
    values = np.geomspace(dial.low, dial.high, 16)
    return values, np.array([_period(dial, value) for value in values])


def _match(dial: _Dial, days: float) -> Match:
    name = dial.model(dial.low).name
    values, periods = _curve(dial)
    for left in np.flatnonzero((periods[:-1] - days) * (periods[1:] - days) <= 0):
        value = brentq(lambda x: _period(dial, x) - days, *values[left : left + 2], xtol=1e-15, rtol=1e-5)
        # The period can jump, where another root takes over or a cycle is born at full size.
        if abs(_period(dial, value) / days - 1) < 0.005:
            regime = dial.model(value).behaviour().regime
            sentence = f"{dial.parameter} = {value:.4g} ({dial.meaning(value)}) gives {regime} waves."
            return Match(name, dial.parameter, float(value), regime, sentence)
    sentence = (
        f"No {dial.parameter} from {dial.low:g} to {dial.high:g} gives waves {days:.0f} days apart; "
        f"those values give {np.nanmin(periods):,.0f} to {np.nanmax(periods):,.0f} days."
    )
    return Match(name, dial.parameter, None, None, sentence)
