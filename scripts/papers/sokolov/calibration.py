"""Settle the model: the config's values, and the search's best fit for the rest. Tabulate its two curves."""

import numpy as np
import pandas as pd

from epiwaves.models.core.roots import crossings
from epiwaves.models.renewal import Renewal
from epiwaves.paper import InputError, Job

from .search import AXES, curves as curves_of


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
    fits = job.table("search_best").to_dict("records")
    best = next(fit for fit in fits if fit["reading"] == chosen.get("reading", fit["reading"]))
    fitted = curves_of(best)
    limit = {"immunity_limit": fitted.pop("immunity_limit")}
    # Immunity longer than any that the search tries may go beyond the paper's last day.
    longer = chosen.get("immunity_days", 0) > job.settings["search"]["immunity_days"][1]
    model = Renewal.checked(fitted | chosen | ({} if longer else limit))
    if "immunity_curve" in chosen:
        del fitted["immunity_days"], fitted["immunity_spread"]
    elif "immunity_spread" not in chosen and {"immunity_days", "infectivity"} & set(chosen):
        # The search's spread belongs to its own pair of curves.
        model = calibrate(model, job.settings["calibration"]["second_threshold"])
    parameters = model.model_dump(mode="json")
    calibrated = {f"sokolov.model.{key}": parameters[key] for key in fitted if key not in chosen}
    runs = {"years": best["years"], "kick": job.settings["search"]["kick"]}
    # A fit that ends on a limit of the search might have gone beyond it.
    keys = dict.fromkeys(AXES[:2], "infectivity") | {axis: axis for axis in AXES[2:]}
    at_limit = {
        axis: best[axis]
        for axis, key in keys.items()
        if f"sokolov.model.{key}" in calibrated
        and np.array_equal(parameters[key], fitted[key])
        and best[axis] in job.settings["search"][axis]
    }
    job.write_values(
        "model", {"parameters": parameters, "calibrated": calibrated, "at_limit": at_limit} | runs
    )

    of_2021 = job.settings["curve_2021"]
    earlier = model.but(immunity_curve=of_2021["points"], infectivity=of_2021["infectivity"])
    b, b_2021 = (np.pad(x.b(), (0, max(0, 15 - x.b().size))) for x in (model, earlier))
    # One reading leaves day 0 out of its sum, which is no property of the curve.
    f, f_2021 = (x.but(reading="implicit").f_imm() for x in (model, earlier))
    curves = {"b": b, "fImm": f, "fImm_2021": f_2021, "b_2021": b_2021}
    table = pd.concat({name: pd.Series(values) for name, values in curves.items()}, names=["curve", "day"])
    job.write_table("curves", table.rename("value").reset_index())
