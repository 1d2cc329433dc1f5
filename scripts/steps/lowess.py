"""Smooth each series that a paper lists under `lowess`. The table has its name, `date` and `cases`."""

import pandas as pd

from epiwaves.paper import Job, lowess_curve, usable_counts, working_days


def main(job: Job) -> None:
    asked, curves = job.settings, {}
    for name in asked["series"]:
        counts = usable_counts(job.counts(name), asked["start"], asked["end"])
        if name in asked["days"]:
            counts = working_days(counts, asked["days"][name])
        curves[name] = lowess_curve(counts, asked["window"], asked["iterations"])
    table = pd.concat(curves, names=[asked["by"], "date"]).rename("cases").reset_index()
    job.write_table(job.outputs[0].stem, table)
