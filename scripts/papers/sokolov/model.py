"""The fitted model, and the questions that several scripts ask of it."""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np

from epiwaves.models.renewal import Renewal
from epiwaves.paper import MONTH, Job

SEED = 100  # cases: a start far from the equilibrium
R0_MAX = 20  # up to which thresholds are sought
YEAR = 365  # days
LONG_RUN = 200  # years: near point 2 a run takes decades to reach its cycle
R0_OF_LARGE_WAVES, R0_OF_SMALL_WAVES = 3.0, 3.6  # where Sec. 3 gives the cycle's height
# A run is repeated with its population changed by the first share, which only rescales the exact solution but
# redraws every rounding error. Where the two then part by more than the second, round-off decides the result.
_NUDGE, _PARTED = 1e-9, 1e-6
Variants = dict[str, dict[str, Renewal]]


def calibrated_model(job: Job) -> Renewal:
    return Renewal.checked(job.values("model")["parameters"])


def thresholds(model: Renewal, r0_max: float = R0_MAX, points: int = 50) -> list[float]:
    """Each R0 at which the equilibrium loses or regains its stability. No grid of `points` is needed."""
    return model.thresholds(highest=r0_max)


def points(model: Renewal) -> tuple[float, float]:
    """Points 1 and 2: below the first R0, and above the second, the equilibrium is always stable."""
    found = thresholds(model)
    return found[0] if found else math.nan, found[-1] if found and len(found) % 2 == 0 else math.nan


def damping(model: Renewal) -> tuple[float, float]:
    """The months between waves near the equilibrium, and by how many percent each is lower than the last."""
    root = model.root()
    if root is None:
        return math.nan, math.nan
    days = 2 * math.pi / root.imag
    return days / MONTH, 100 * (1 - math.exp(root.real * days))


def heights(model: Renewal, years: Sequence[int], checked: bool = True) -> list[float]:
    """The highest B, in thousands, of the last two years of each length of run.

    NaN if round-off rules, which is `checked` by a second run.
    """
    model = model.but(until=YEAR * max(years))
    twin = model.but(population=model.population * (1 - _NUDGE), i0=model.i0 and model.i0 * (1 - _NUDGE))
    B = model.run().columns["B"]
    other = twin.run().columns["B"] if checked else B
    ends = [slice(*(YEAR * model.steps_per_day * x for x in (length - 2, length))) for length in years]
    return [
        B[end].max() / 1e3 if np.abs(B[end] - other[end]).max() < _PARTED * B[end].max() else math.nan
        for end in ends
    ]


def open_choices(model: Renewal, curves_2021: dict[str, Any]) -> Variants:
    """The model again, under each other reading of what the paper leaves open."""
    smooth = model.but(immunity_curve=None)
    spreads = [max(1, round(model.immunity_spread) + change) for change in (-2, 2, 5)]
    immunity = {f"a spread of {x} days": smooth.but(immunity_spread=x) for x in spreads}
    steps = {
        "a step with an extra day": model.but(reading="next_day"),
        "an explicit step": model.but(reading="same_day"),
        "Eq. (8) as printed": model.but(reading="implicit"),
        "half-day steps": model.but(steps_per_day=2),
    }
    return {
        "immunity curve": immunity | {"the 2021 curve": model.but(immunity_curve=curves_2021["points"])},
        "infectivity curve": {"the 2021 curve": model.but(infectivity=curves_2021["infectivity"])},
        "time step": {name: other for name, other in steps.items() if other != model},
    }
