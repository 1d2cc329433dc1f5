"""Run a model over time, once for each case that a paper's figures or its `runs` ask for."""

import pandas as pd

from epiwaves.dynamics.calculations import Calculation
from epiwaves.dynamics.scenarios import Scenarios
from epiwaves.paper import Job


def main(job: Job) -> None:
    if "expressions" in job.settings:
        return job.write_table(job.outputs[0].stem, Calculation.checked(job.settings).curves())
    asked, runs = Scenarios.checked(job.settings), []
    for model, values in asked.models(job.values(job.inputs[0].stem)["parameters"] if asked.fitted else {}):
        run = model.run().columns
        runs.append(pd.DataFrame(asked.row(model, values, run, list(run))).iloc[:: asked.every])
    job.write_table(job.outputs[0].stem, pd.concat(runs))
