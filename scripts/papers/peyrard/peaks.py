"""The marks of Fig. 1: the peaks on which the paper's case rests, and the counts behind its curves."""

import pandas as pd

from epiwaves.paper import Job, prominent_peaks

from .observed import COUNTRIES, selected

SHOULDER = 0.05  # the least prominence that is still plain in Fig. 1


def main(job: Job) -> None:
    rule, stages, tables = job.settings["peaks"], job.settings["stages"], []
    for country, rows in job.table("curves").groupby("country"):
        curve = rows.set_index("date")["cases"]
        found = prominent_peaks(curve, min(SHOULDER, rule["threshold"]), rule["floor"]).reset_index()
        counted = found["date"].isin(prominent_peaks(curve, **rule).index)
        tables.append(found.assign(country=country, counted=counted, divide=stages["divide"]))
    job.write_table("peaks", pd.concat(tables))
    cases = job.settings["cases"]
    counts = {name: selected(job.counts(name), cases, cases[f"{name}_days"]) for name in COUNTRIES}
    job.write_table("counts", pd.concat(counts, names=["country", "date"]).rename("cases").reset_index())
