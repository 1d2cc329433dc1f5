"""Refit one parameter at a time to each printed curve that ours misses. No verdict changes."""

from epiwaves.folders.one_file.refits import explain
from epiwaves.paper import Job


def main(job: Job) -> None:
    figure = job.outputs[0].stem
    found = job.values(figure)
    explain(found, figure, job.settings["curves"], job.settings["inputs"])
    job.write_values(figure, found)
