"""Measure a model's waves, with a row for each case that a paper lists under `sweeps`."""

import pandas as pd

from epiwaves.dynamics.scenarios import Scenarios
from epiwaves.paper import Job


def main(job: Job) -> None:
    asked = Scenarios.checked(job.settings)
    cases = asked.models(job.values(job.inputs[0].stem)["parameters"] if asked.fitted else {})
    rows = [asked.row(model, values, {}, ["period", "regime"]) for model, values in cases]
    job.write_table(job.outputs[0].stem, pd.DataFrame(rows))
