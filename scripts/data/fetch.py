"""Fetch one dataset into data/, and write whether it arrived."""

import json
import os
from pathlib import Path

from epiwaves.review.datasets import Dataset
from epiwaves.review.downloads import UnavailableError, fetch
from scripts.job import Job, run


def main(job: Job) -> None:
    name, dataset = job.outputs[0].stem, Dataset(**job.settings)
    options = json.loads(os.environ.get("EPIWAVES_DOWNLOAD", "{}"))
    strict = options.pop("strict", False)
    try:
        fetch(dataset, Path("data"), os.environ.get("EPIWAVES_MIRROR", ""), **options)
    except UnavailableError as error:
        if strict:
            raise UnavailableError(
                f"{dataset.file_name} cannot be had ({error}), and strict is on. "
                f"Download {dataset.url} and put it at data/{dataset.file_name}."
            ) from None
        job.write_values(name, {"available": False, "reason": str(error)})
    else:
        job.write_values(name, {"available": True, "sha256": dataset.sha256})


if __name__ == "__main__":
    run(main)
