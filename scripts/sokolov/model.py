"""The calibrated model, and the questions that several scripts ask of it."""

import math

import numpy as np

from epiwaves.models.core.roots import crossings
from epiwaves.models.renewal import Renewal
from scripts.job import Job

SEED = 100  # cases: a start far from the equilibrium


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
