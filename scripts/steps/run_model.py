"""Run a model over time, once for each case that a paper lists under `runs`."""

import pandas as pd

from epiwaves.dynamics.scenarios import Scenarios
from epiwaves.paper import Job


def main(job: Job) -> None:
    asked, runs = Scenarios.checked(job.settings), []
    for model, values in asked.models(job.values(job.inputs[0].stem)["parameters"] if asked.fitted else {}):
        run = model.run().columns
        runs.append(pd.DataFrame(asked.row(model, values, run, list(run))).iloc[:: asked.every])
    job.write_table(job.outputs[0].stem, pd.concat(runs))
