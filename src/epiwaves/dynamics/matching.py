"""For each model, the value of one parameter at which its period equals an observed interval."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache

import numpy as np
from scipy.optimize import brentq

from epiwaves.models import load, names
from epiwaves.models.core.interface import RECOVERY_DAYS as RECOVERY_DAYS, Dial, Model
from epiwaves.support.errors import InputError

# The order of the released tables; any other model follows.
_FIRST = ("sbigr", "memory", "cluster", "renewal")


@dataclass(frozen=True)
class Match:
    """`value` is None if nothing in the range searched gives the interval."""

    model: str
    parameter: str
    value: float | None
    regime: str | None
    sentence: str


def match_interval(days: float, models: Iterable[str | type[Model]] | None = None) -> list[Match]:
    """One answer for each of `models`; by default, for each model of the package that has a dial.

    Every model can be turned to most intervals, so a match is no evidence for it.
    """
    return [_match(model, days) for model in (_dialled() if models is None else map(load, models))]


def unmatched() -> list[Match]:
    """What sets the interval in each model, in words alone: for a disease whose parameters are not known."""
    return [Match(x.name, x.dial.parameter, None, None, x.dial.cause) for x in _dialled() if x.dial]


def _dialled() -> list[type[Model]]:
    return [model for model in map(load, dict.fromkeys([*_FIRST, *names()])) if model.dial]


def _turned(model: type[Model], dial: Dial, value: float) -> Model:
    return model.checked((dial.others(value) if dial.others else {}) | {dial.parameter: value})


def _period(model: type[Model], dial: Dial, value: float) -> float:
    """In days."""
    return (_turned(model, dial, value).behaviour().period or math.nan) * (model.days_per_unit or math.nan)


@cache
def _curve(model: type[Model], dial: Dial) -> tuple[np.ndarray, np.ndarray]:
    values = (np.geomspace if dial.low > 0 else np.linspace)(dial.low, dial.high, 16)
    return values, np.array([_period(model, dial, value) for value in values])


def _match(model: type[Model], days: float) -> Match:
    name, dial = model.name, model.dial
    if dial is None or model.days_per_unit is None:
        raise InputError(
            f"To be matched to an interval, the {name} model needs a `dial` and `days_per_unit`."
        )
    values, periods = _curve(model, dial)
    for left in np.flatnonzero((periods[:-1] - days) * (periods[1:] - days) <= 0):
        # Where the waves cease there is no period, which counts as one without end.
        value = brentq(
            lambda x: np.nan_to_num(_period(model, dial, x), nan=1e9) - days,
            *values[left : left + 2],
            xtol=1e-15,
            rtol=1e-5,
        )
        # The period can jump, where another root takes over or a cycle is born at full size.
        if abs(_period(model, dial, value) / days - 1) < 0.005:
            matched = _turned(model, dial, value)
            regime, setting = matched.behaviour().regime, f"{dial.parameter} = {value:.4g}"
            needs = f"{dial.meaning(matched)} ({setting})" if dial.meaning else setting
            fate = "go on for ever" if regime == "sustained" else "fade"
            sentence = f"{dial.cause} This interval needs {needs}, and the waves would {fate}.".strip()
            return Match(name, dial.parameter, float(value), regime, sentence)
    if np.isnan(periods).all():
        return Match(name, dial.parameter, None, None, f"No {dial.parameter} in its range gives waves.")
    sentence = (
        f"{dial.cause} No {dial.parameter} from {dial.low:g} to {dial.high:g} gives waves {days:.0f} "
        f"days apart; those values give {np.nanmin(periods):,.0f} to {np.nanmax(periods):,.0f} days."
    )
    return Match(name, dial.parameter, None, None, sentence.strip())
