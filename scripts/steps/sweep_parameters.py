"""Measure a model's waves, with a row for each case that a paper's figures or its `sweeps` ask for."""

import pandas as pd

from epiwaves.dynamics.calculations import Calculation
from epiwaves.dynamics.scenarios import Scenarios
from epiwaves.paper import Job


def main(job: Job) -> None:
    if "expressions" in job.settings:
        return job.write_table(job.outputs[0].stem, Calculation.checked(job.settings).numbers())
    asked = Scenarios.checked(job.settings)
    cases = asked.models(job.values(job.inputs[0].stem)["parameters"] if asked.fitted else {})
    rows = [asked.row(model, values, {}, ["period", "regime"]) for model, values in cases]
    job.write_table(job.outputs[0].stem, pd.DataFrame(rows))
