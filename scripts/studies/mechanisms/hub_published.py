"""The hub's published scores for cases: its ensemble's, and its single models', over its baseline's."""

import pandas as pd

from epiwaves.paper import Job


def main(job: Job) -> None:
    table = pd.read_csv(job.dataset("hub"))
    table = table[(table["target_variable"] == "Cases") & (table["model"] != "EuroCOVIDhub-baseline")]
    table = table.assign(ensemble=table["model"] == "EuroCOVIDhub-ensemble")
    table = table.rename(columns={"location_name": "country"})
    job.write_table("hub_published", table[["country", "model", "ensemble", "horizon", "rel_wis", "cov_95"]])
