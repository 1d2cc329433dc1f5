"""Vary the premises of one paper's conclusion."""

from epiwaves.folders.arguments import argument_in
from epiwaves.paper import Job
from epiwaves.review.robustness import vary


def main(job: Job) -> None:
    job.write_values("robustness", vary(argument_in(job), **job.settings["robustness"]))
