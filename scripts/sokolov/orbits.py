"""Run the model: the three orbits of Fig. 5, and the outcomes of two starts over a range of R0."""

import numpy as np
import pandas as pd

from epiwaves.models.renewal import Renewal
from scripts.job import Job, run
from scripts.sokolov.model import SEED, calibrated_model, peak

R0_OF_TWO_OUTCOMES = 3.6


def orbit(model: Renewal) -> pd.DataFrame:
    behaviour = model.behaviour()
    return pd.DataFrame(model.run().columns).assign(
        r0=model.r0, regime=behaviour.regime, period=behaviour.period
    )


def outcome(model: Renewal) -> dict[str, float]:
    level = (model.equilibrium() or {})["B"]
    return {"r0": model.r0, "B0": level, "growth": model.growth(), "peak": peak(model.but(i0=SEED))}


def main(job: Job) -> None:
    model, chosen = calibrated_model(job), job.settings["orbits"]
    kicked = model.but(kick=chosen["kick"], until=chosen["until"])
    job.write_table(
        "orbits", pd.concat(orbit(kicked.but(r0=chosen[f"r0_{x}"])) for x in ("low", "cycle", "high"))
    )
    job.write_table("outcomes", pd.DataFrame(outcome(model.but(r0=r0)) for r0 in np.arange(11, 51) / 10))
    there = model.but(r0=R0_OF_TWO_OUTCOMES, until=1800)
    starts = {"near the equilibrium": there, f"{SEED} cases": there.but(i0=SEED)}
    runs = [
        pd.DataFrame(start.run().columns).assign(start=name, r0=there.r0) for name, start in starts.items()
    ]
    job.write_table("two_starts", pd.concat(runs))


if __name__ == "__main__":
    run(main)
