"""Refit one parameter at a time to each printed curve that ours misses. No verdict changes."""

import sys

import numpy as np

from epiwaves.folders.one_file.refits import explain
from epiwaves.paper import Job


def main(job: Job) -> None:
    figure = job.outputs[0].stem
    found = job.values(figure)
    try:
        with np.errstate(all="ignore"):
            explain(found, figure, job.settings["curves"], job.settings["inputs"])
    except Exception as error:  # far from the paper's values a model may fail in any way
        found = job.values(figure)
        print(f"Warning: {figure} could not be refitted ({type(error).__name__}: {error}).", file=sys.stderr)
    job.write_values(figure, found)
