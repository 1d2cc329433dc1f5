"""Our side of the abstract's claim about its bursts."""

import numpy as np

from epiwaves.paper import Finding, Findings, Job, blob, listed, variation

from .conclusion import model_of


def find(job: Job) -> Findings:
    model = model_of(job.settings)
    # Mere ripples are no bursts, here as in the test of the conclusion.
    clear, _ = blob.clear_waves(model)
    gaps = np.diff(model.run().peak_times if len(clear) == blob.WAVES_NEEDED else clear)
    if not gaps.size:
        yield "quasi_periodic_bursts", Finding([0, 0], "no two clear bursts")
        return
    computed = f"intervals of {listed(gaps[:4], 4)} days"
    yield "quasi_periodic_bursts", Finding([len(gaps), variation(gaps)], computed)
