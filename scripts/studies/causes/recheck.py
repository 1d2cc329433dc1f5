"""The many controls: how often each test errs, and whether the committed predictions come out again."""

import numpy as np
import pandas as pd

from epiwaves.paper import Job
from epiwaves.support.errors import EpiwavesError

from .verdicts import KEY, TESTS, pointing


def main(job: Job) -> None:
    committed = job.table("predictions").set_index([*KEY, "cause"])
    again, controls = (
        pd.concat([job.table(f"{kind}_{test}") for test in TESTS], ignore_index=True)
        for kind in ("predicted", "slow_controls")
    )
    computed = again.set_index([*KEY, "cause"]).reindex_like(committed)
    # Another processor can round differently, which may move a few of the runs across a threshold.
    if len(again) != len(committed) or not np.isclose(computed, committed, 0.05, 0.02, equal_nan=True).all():
        raise EpiwavesError(
            "The models no longer give the committed predictions.csv. If you changed a model or a range on "
            f"purpose, take its new rows from the files predicted_*.csv in {job.outputs[0].parent}."
        )
    job.write_table("slow_pointing", pointing(controls, committed.reset_index()))
