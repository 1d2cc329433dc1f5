"""The critical chi, and where the runs of Fig. 5 settle on either side of it."""

import numpy as np

from epiwaves.models.core.roots import crossings
from epiwaves.models.sbigr import Sbigr
from epiwaves.paper import Job, nth


def critical_chi(model: Sbigr) -> float:
    """The Hopf point of the full model; NaN if it has none."""
    return nth(crossings(lambda chi: model.but(chi=chi).growth(), np.geomspace(1e-6, 1, 49)), 0)


def main(job: Job) -> None:
    waning = job.settings["waning"]
    model = Sbigr.checked(job.settings["model"] | job.settings["appendix"] | {"until": waning["until"]})
    panels = {}
    for side in ("below", "above"):
        case = model.but(chi=waning[f"chi_{side}"])
        behaviour = case.behaviour()
        panels[side] = {"regime": behaviour.regime, "period": behaviour.period, "point": case.equilibrium()}
    job.write_values("waning", panels | {"critical_chi": critical_chi(model)})
