"""Find the dominant root and the equilibrium for each R0, and the thresholds for each spread of immunity."""

import math

import numpy as np
import pandas as pd

from epiwaves.models.core.roots import crossings
from epiwaves.models.renewal import Renewal
from epiwaves.paper import Job

from .model import calibrated_model


def describe(model: Renewal) -> dict[str, float]:
    root, point = model.root() or complex(math.nan, math.nan), model.equilibrium() or {}
    return {"r0": model.r0, "growth": root.real, "period": 2 * math.pi / root.imag} | point


def main(job: Job) -> None:
    model, chosen = calibrated_model(job), job.settings["stability"]
    marks = model.thresholds(highest=chosen["r0_max"])
    grid = sorted([*np.geomspace(1.02, chosen["r0_max"], chosen["points"]), *marks])
    table = pd.DataFrame([describe(model.but(r0=r0)) for r0 in grid])
    at_mark = table["r0"].isin(marks)
    table.loc[at_mark, "growth"] = 0.0  # not the root finder's round-off, which differs between machines
    job.write_table("stability", table)
    job.write_table("thresholds", table[at_mark].assign(point=np.arange(len(marks)) + 1))

    # The largest stable R0 is so delicate that it is traced the other way round: for each R0, the spread
    # at which the equilibrium turns stable.
    smooth, rows = model.but(immunity_curve=None), []
    for r0 in np.linspace(3.1, 6, 59):
        there = smooth.but(r0=r0)
        spreads = crossings(
            lambda spread, there=there: there.but(immunity_spread=spread).growth(),  # type: ignore[misc]
            model.immunity_days * np.array([0.1, 0.2, 0.25]),
        )
        if spreads:
            edge = describe(there.but(immunity_spread=spreads[0]))
            rows.append(
                {"r0": r0, "spread": spreads[0], "period": edge["period"], "ours": model.immunity_spread}
            )
    job.write_table("spreads", pd.DataFrame(rows, columns=["r0", "spread", "period", "ours"]))
