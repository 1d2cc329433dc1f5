"""Run the model."""

import pandas as pd

from epiwaves.jobs.job import Job, run
from epiwaves.models.cluster import Cluster
from epiwaves.models.core.interface import RECOVERY_DAYS


def main(job: Job) -> None:
    columns = Cluster.checked(job.settings["model"]).run().columns
    job.write_table("run", pd.DataFrame({"day": RECOVERY_DAYS * columns["time"], "I": columns["I"]}))


if __name__ == "__main__":
    run(main)
