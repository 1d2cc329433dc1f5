"""The peaks of Fig. 3's run, as the solver finds them between its samples."""

import pandas as pd

from epiwaves.models.sbigr import Sbigr
from epiwaves.paper import Job


def main(job: Job) -> None:
    result = Sbigr.checked(job.settings["model"] | job.settings["waves"]).run()
    peaks = pd.DataFrame({"time": result.peak_times, "I": result.peak_heights})
    peaks["B"] = peaks["time"].map(
        lambda time: result.columns["B"][result.columns["time"].searchsorted(time)]
    )
    job.write_table("wave_peaks", peaks)
