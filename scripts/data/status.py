"""Write whether a dataset arrived, or fail with the fault that its download met."""

from pathlib import Path

from epiwaves.review.datasets import Dataset
from epiwaves.support.errors import EpiwavesError
from scripts.job import Job, run


def main(job: Job) -> None:
    name, dataset = job.outputs[0].stem, Dataset(**job.settings["pin"])
    if fault := job.settings["fault"]:
        raise EpiwavesError(fault)
    if reason := job.settings["reason"]:
        job.write_values(name, {"available": False, "reason": reason})
    else:
        dataset.require(Path("data"))
        job.write_values(name, {"available": True, "sha256": dataset.sha256})


if __name__ == "__main__":
    run(main)
