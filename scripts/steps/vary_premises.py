"""Vary the premises of one paper's conclusion."""

from pathlib import Path

from epiwaves.paper import Job
from epiwaves.review.arguments import Argument
from epiwaves.review.robustness import vary


def main(job: Job) -> None:
    counts = {path.stem: job.counts(path.stem) for path in job.inputs if path.suffix == ".csv"}
    argument = Argument(Path(job.settings["folder"]), job.settings, counts)
    job.write_values("robustness", vary(argument, **job.settings["robustness"]))
