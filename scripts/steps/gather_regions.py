"""Put a file's batches together as `epiwaves analyze --out` would have written them."""

import json
import os
import shutil
from pathlib import Path

from epiwaves.analysis import write_summary
from epiwaves.paper import Job
from epiwaves.support.files import portable_name


def link(source: str, target: str) -> None:
    """A second name for the file takes no space; not every file system has them."""
    try:
        os.link(source, target)
    except OSError:
        shutil.copyfile(source, target)


def main(job: Job) -> None:
    batches = {
        folder: json.loads(Path(folder, "summaries.json").read_text(encoding="utf-8"))
        for folder in job.inputs
    }
    summaries = [summary for batch in batches.values() for summary in batch]
    alone = len(summaries) == 1 and "error" not in summaries[0]
    for folder, batch in batches.items():
        for name in (portable_name(summary["region"]) for summary in batch if "error" not in summary):
            target = job.outputs[0] if alone else job.outputs[0] / name
            shutil.copytree(folder / name, target, copy_function=link, dirs_exist_ok=True)
    if not alone:
        write_summary(summaries, job.outputs[0])
