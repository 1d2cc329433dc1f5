"""Our side of the abstract's claim about its bursts."""

import numpy as np

from epiwaves.paper import Finding, Findings, Job, listed, variation

from .conclusion import model_of


def find(job: Job) -> Findings:
    gaps = np.diff(model_of(job.settings).run().peak_times)
    computed = f"intervals of {listed(gaps[:4], 4)} days"
    yield "quasi_periodic_bursts", Finding([len(gaps), variation(gaps)], computed)
