"""Vary the premises of one paper's conclusion."""

from epiwaves.folders.arguments import argument_in
from epiwaves.folders.one_file.grounds import Grounds
from epiwaves.paper import Job
from epiwaves.review.robustness import vary


def main(job: Job) -> None:
    argument = argument_in(job)
    by_claims = isinstance(argument.test, Grounds)  # a paper with a test of its own lists its own cases
    job.write_values("robustness", vary(argument, **job.settings["robustness"], failures=by_claims))
