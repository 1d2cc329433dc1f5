"""Put one dataset under resources/, from data/, from the cache, or else by a download that fills both."""

import json
import os
import shutil
import sys
from pathlib import Path

from epiwaves.datasets.downloads import UnavailableError, fetch
from epiwaves.datasets.pins import Dataset
from epiwaves.datasets.places import DATA, HOW, REASONS, holds
from epiwaves.paper import Job
from epiwaves.support.files import atomic, write_text


def copy(source: Path, target: Path) -> None:
    with atomic(target) as partial:
        shutil.copyfile(source, partial)


def main(job: Job) -> None:
    dataset = Dataset(**job.settings["dataset"])
    cached, theirs = dataset.cache() / dataset.file_name, DATA / dataset.file_name
    if not holds(cached.parent, dataset):
        cached.unlink(missing_ok=True)
        if not dataset.is_local and dataset.is_in(DATA):
            copy(theirs, cached)
    try:
        fetch(dataset, cached.parent, progress=False, **json.loads(os.environ.get(HOW, "{}")))
    except UnavailableError as error:
        write_text(str(error), REASONS / job.outputs[0].parent.name)
        # No error yet, for the run may start again without it.
        advice = f"Download {dataset.shown_url} to {theirs}"
        sys.exit(f"Unavailable: {dataset.file_name} is missing. {advice} ({error}).")
    # Only our own datasets are sure to have file names that differ, so only they are copied into data/.
    if not dataset.address and not theirs.exists():
        copy(cached, theirs)
    copy(cached, job.outputs[0])
