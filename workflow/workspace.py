"""Getting the working folder ready for a run: one run at a time, and no leftovers of a killed one."""

import fcntl
import json
import os
import shutil
import sys
import time
from base64 import urlsafe_b64decode
from contextlib import suppress
from pathlib import Path
from typing import IO, Any

from epiwaves.review.datasets import Dataset
from epiwaves.support.errors import EpiwavesError
from epiwaves.support.files import PARTIAL, check_writable, write_text
from workflow.launch import SOCKET
from workflow.user_work import from_start

STATUS = "results/status/{dataset}.json"
REQUEST = ".snakemake/requests/{dataset}"


def take_lock() -> IO[str]:
    """Hold the folder until this process ends, however it ends.

    Snakemake's own lock outlives a killed run, so the default profile turns it off.
    """
    for folder in (".snakemake", "results", "logs"):
        check_writable(Path(folder, "any"))
    lock = Path(".snakemake/epiwaves.lock").open("a")  # noqa: SIM115
    try:
        fcntl.flock(lock, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except BlockingIOError:
        raise EpiwavesError(
            f"Another run is already working in {Path.cwd()} and holds its lock. "
            "Wait for it to end, or stop it, and run this again."
        ) from None
    except OSError:
        print("Warning: this file system has no locks, so start only one run at a time.", file=sys.stderr)
    return lock


def remove_leftovers() -> None:
    """Remove what a killed run was writing.

    Snakemake marks the outputs of running jobs, but overlooks its marks on jobs that follow a checkpoint.
    """
    leftovers = [path for folder in ("results", "data") for path in Path(folder).rglob(f".*{PARTIAL}")]
    marks = Path(".snakemake/incomplete")
    for mark in filter(Path.is_file, marks.rglob("*")):
        # A mark is named after its output, in base 64; a long name is split into folders that start with @.
        with suppress(ValueError):
            name = "".join(part.removeprefix("@") for part in mark.relative_to(marks).parts)
            output = Path(urlsafe_b64decode(name).decode())
            if output.parts[:1] == ("results",) and len(output.parts) > 1 and ".." not in output.parts:
                leftovers.append(output)
    for path in leftovers:
        if path.is_dir():
            shutil.rmtree(path, ignore_errors=True)
        else:
            path.unlink(missing_ok=True)


def status_of(dataset: str) -> dict[str, Any]:
    path = Path(STATUS.format(dataset=dataset))
    return json.loads(path.read_text(encoding="utf-8")) if path.is_file() else {"available": False}


def review_datasets(datasets: dict[str, Dataset]) -> None:
    """Stop at a damaged dataset, and ask again for one that is not here.

    Asking is a change to an input of its rule. Deleting the status would not do: Snakemake does not remake
    a missing file for the sake of results that exist.
    """
    for name, dataset in datasets.items():
        if not (dataset.is_in(Path("data")) and status_of(name)["available"]):
            write_text(str(time.time_ns()), REQUEST.format(dataset=name))


def requests_for(dataset: str) -> list[str]:
    return [path for path in [REQUEST.format(dataset=dataset)] if Path(path).exists()]


def prepare_jobs(config: dict[str, Any]) -> str:
    """Set the jobs' environment, and return the name of their Python.

    Where a dataset comes from is passed here and not as a rule's parameter: the checksum makes it the same
    file from anywhere, so a new mirror must not rebuild anything.
    """
    python = Path(sys.executable)
    os.environ["PATH"] = os.pathsep.join([str(python.parent), os.environ.get("PATH", os.defpath)])
    # A cluster's job reads the Snakefile anew, and must run inside its own allocation.
    os.environ.pop(SOCKET, None)
    if mirror := config["mirror"] or os.environ.get("EPIWAVES_MIRROR"):
        os.environ["EPIWAVES_MIRROR"] = mirror if "://" in mirror else str(from_start(mirror))
    os.environ["EPIWAVES_DOWNLOAD"] = json.dumps(config["download"] | {"strict": config["strict"]})
    return "python" if python.with_name("python").exists() else python.name
