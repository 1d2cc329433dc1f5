"""Fit the spread of the immunity curve to the paper's second threshold, and tabulate the two curves."""

import numpy as np
import pandas as pd

from epiwaves.errors import InputError
from epiwaves.models.core.roots import crossings
from epiwaves.models.renewal import Renewal
from scripts.job import Job, run


def calibrate(model: Renewal, second_threshold: float) -> Renewal:
    """The narrowest curve whose dominant root crosses zero at that R0."""
    there = model.but(r0=second_threshold)
    grid = model.immunity_days * np.linspace(0.05, 0.45, 17)
    spreads = crossings(lambda spread: there.but(immunity_spread=spread).growth(), grid)
    if not spreads:
        raise InputError(
            f"No spread of the immunity curve puts a threshold at R0 {second_threshold:g}. "
            "Change sokolov.calibration.second_threshold, or give sokolov.model.immunity_spread a value."
        )
    return model.but(immunity_spread=round(spreads[0], 6))


def main(job: Job) -> None:
    chosen = {key: value for key, value in job.settings["model"].items() if value is not None}
    model = Renewal.checked(chosen)
    fitted = not {"immunity_spread", "immunity_curve"} & set(chosen)
    if fitted:
        model = calibrate(model, job.settings["calibration"]["second_threshold"])
    calibrated = {"sokolov.model.immunity_spread": model.immunity_spread} if fitted else {}
    job.write_values("model", {"parameters": model.model_dump(mode="json"), "calibrated": calibrated})

    earlier = model.but(immunity_curve=job.settings["curve_2021"]["points"])
    b = np.pad(model.b(), (0, max(0, 15 - model.b().size)))
    curves = {"b": b, "fImm": model.f_imm(), "fImm_2021": earlier.f_imm()}
    table = pd.concat({name: pd.Series(values) for name, values in curves.items()}, names=["curve", "day"])
    job.write_table("curves", table.rename("value").reset_index())


if __name__ == "__main__":
    run(main)
