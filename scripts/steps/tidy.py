"""Take one series from a dataset, as `date` and new `cases`, with nothing repaired."""

from epiwaves.datasets.tidy import new_cases
from epiwaves.paper import Job, read_series


def main(job: Job) -> None:
    series = read_series(job.inputs[0], job.settings["region"], **job.settings["read"])
    job.write_table(job.outputs[0].stem, new_cases(series).reset_index())
