"""The calibrated model, and the questions that several scripts ask of it."""

import math

import numpy as np

from epiwaves.models.core.roots import crossings
from epiwaves.models.renewal import Renewal
from scripts.job import Job

SEED = 100  # cases: a start far from the equilibrium
Variants = dict[str, dict[str, Renewal]]


def calibrated_model(job: Job) -> Renewal:
    return Renewal.checked(job.values("model")["parameters"])


def thresholds(model: Renewal, r0_max: float = 20, points: int = 50) -> list[float]:
    """Each R0 at which the equilibrium loses or regains its stability, in order."""
    return crossings(lambda r0: model.but(r0=r0).growth(), np.geomspace(1.02, r0_max, points))


def peak(model: Renewal) -> float:
    """The highest B in the long run: the cycle's peak, or the equilibrium if the waves die away."""
    cycle, point = model.cycle(), model.equilibrium()
    level = point["B"] if point else math.nan
    return cycle.height if cycle and cycle.height > 1.05 * level else level


def open_choices(model: Renewal, curve_2021: list[list[float]]) -> Variants:
    """The model again, under each other reading of what the paper leaves open."""
    smooth = model.but(immunity_curve=None)
    spreads = [round(model.immunity_spread) + change for change in (-2, -1, 2)]
    curves = {f"spread {x} days": smooth.but(immunity_spread=max(x, 1)) for x in spreads}
    steps = {
        "an extra day": model.but(reading="next_day"),
        "no extra day": model.but(reading="same_day"),
        "no extra day, implicit": model.but(reading="implicit"),
        "half-day steps": model.but(steps_per_day=2),
    }
    return {
        "immunity curve": curves | {"the 2021 curve": model.but(immunity_curve=curve_2021)},
        "time step": {name: other for name, other in steps.items() if other != model},
    }
