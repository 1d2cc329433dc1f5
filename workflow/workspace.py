"""Getting the working folder ready for a run: one run at a time, and no leftovers of a killed one."""

import fcntl
import json
import os
import subprocess
import sys
from contextlib import suppress
from importlib import metadata
from pathlib import Path
from typing import IO, Any

from epiwaves.datasets import Dataset
from epiwaves.errors import EpiwavesError
from epiwaves.files import PARTIAL, check_writable
from workflow.dependencies import PACKAGE, ROOT

STATUS = "results/status/{dataset}.json"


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


def remove_partial_files() -> None:
    for folder in ("results", "data"):
        for path in Path(folder).rglob(f".*{PARTIAL}"):
            path.unlink(missing_ok=True)


def status_of(dataset: str) -> dict[str, Any]:
    path = Path(STATUS.format(dataset=dataset))
    return json.loads(path.read_text(encoding="utf-8")) if path.is_file() else {"available": False}


def review_datasets(datasets: dict[str, Dataset]) -> None:
    """Stop at a damaged dataset, and forget the status of one that is not here, so that it is fetched."""
    for name, dataset in datasets.items():
        if not (dataset.is_in(Path("data")) and status_of(name)["available"]):
            Path(STATUS.format(dataset=name)).unlink(missing_ok=True)


def prepare_jobs(config: dict[str, Any]) -> str:
    """Set the jobs' environment, and return the name of their Python.

    Where a dataset comes from is passed here and not as a rule's parameter: the checksum makes it the same
    file from anywhere, so a new mirror must not rebuild anything.
    """
    python = Path(sys.executable)
    _prepend("PATH", python.parent)
    _prepend("PYTHONPATH", ROOT)
    if PACKAGE.parent == ROOT / "src":
        _prepend("PYTHONPATH", PACKAGE.parent)
    if config["mirror"]:
        os.environ["EPIWAVES_MIRROR"] = config["mirror"]
    os.environ["EPIWAVES_DOWNLOAD"] = json.dumps(config["download"] | {"strict": config["strict"]})
    return "python" if python.with_name("python").exists() else python.name


def commit() -> str:
    """The commit that this code comes from, for the report."""
    if (ROOT / ".git").exists():
        command = ["git", "-C", str(ROOT), "--no-optional-locks", "describe", "--always", "--dirty", "--abbrev=40"]
        with suppress(OSError, subprocess.CalledProcessError):
            return subprocess.run(command, capture_output=True, text=True, check=True).stdout.strip()
    with suppress(metadata.PackageNotFoundError, KeyError):
        origin = json.loads(metadata.distribution("epiwaves").read_text("direct_url.json") or "{}")
        return str(origin["vcs_info"]["commit_id"])
    return "unknown: this is not a git checkout"


def _prepend(variable: str, folder: Path) -> None:
    os.environ[variable] = os.pathsep.join(filter(None, [str(folder), os.environ.get(variable)]))
