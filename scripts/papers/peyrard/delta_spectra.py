"""The spectra that test the feature of June 2021 in Fig. 2."""

import numpy as np
import pandas as pd

from epiwaves.paper import Job, modulus_table, smoothed_wigner_ville, wigner_ville

from .delta import BAND, delta_alone, without_delta

# Shorter than the distance from June 2021 to either of the waves around it.
WINDOWS = {"time_window": 30, "lag_window": 180}


def main(job: Job) -> None:
    tests, curves = [], []
    for country, rows in job.table("curves").groupby("country"):
        curve = rows.set_index("date")["cases"]
        scale = np.abs(wigner_ville(curve, max_frequency=job.settings["max_frequency"]).power).max()
        cases = {"whole": curve, "without": without_delta(curve), "alone": delta_alone(curve)}
        curves.append(pd.DataFrame(cases).reset_index().assign(country=country))
        where = {
            "max_frequency": 1 / BAND[0],
            "times": np.arange(len(curve))[curve.index.slice_indexer("2020-09-01", "2022-05-31", 5)],
        }
        variants = {name: wigner_ville(signal, **where) for name, signal in cases.items()}
        variants["smoothed"] = smoothed_wigner_ville(curve, **WINDOWS, **where)
        tests += [
            modulus_table(variant, curve.index, 1, scale, bins=3).assign(country=country, variant=name)
            for name, variant in variants.items()
        ]
    job.write_table("delta", pd.concat(tests))
    job.write_table("delta_curves", pd.concat(curves))
