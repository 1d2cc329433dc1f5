"""The outcomes of two starts over a range of R0."""

import numpy as np
import pandas as pd

from epiwaves.models.renewal import Renewal
from epiwaves.paper import Job

from .model import R0_OF_SMALL_WAVES, SEED, YEAR, calibrated_model, heights

SHOWN = 3 * YEAR


def outcome(near: Renewal, years: int) -> dict[str, float]:
    """`peak` is reached from a few cases, and `peak_from_near` from near the equilibrium."""
    (large,), (small,) = heights(near.but(i0=SEED), [years]), heights(near, [years])
    point = {"r0": near.r0, "B0": (near.equilibrium() or {})["B"], "growth": near.growth()}
    return point | {"peak": 1e3 * large, "peak_from_near": 1e3 * small, "years": years}


def main(job: Job) -> None:
    model, fit = calibrated_model(job), job.values("model")
    near = model.but(kick=fit["kick"])
    outcomes = [outcome(near.but(r0=r0), fit["years"]) for r0 in np.arange(22, 101) / 20]
    job.write_table("outcomes", pd.DataFrame(outcomes))
    there = near.but(r0=R0_OF_SMALL_WAVES, until=YEAR * fit["years"])
    starts = {"near the equilibrium": there, f"{SEED} cases": there.but(i0=SEED)}
    runs = [
        pd.DataFrame(start.run().columns).tail(SHOWN).assign(start=name, r0=there.r0)
        for name, start in starts.items()
    ]
    job.write_table("two_starts", pd.concat(runs))
