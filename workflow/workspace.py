"""Getting the working folder ready for a run: one run at a time, and no leftovers of a killed one."""

import fcntl
import os
import sys
import uuid
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import cache
from pathlib import Path
from typing import IO, NoReturn

from epiwaves.support.errors import EpiwavesError
from epiwaves.support.files import PARTIAL, check_writable

from .launch import PERMIT, SOCKET
from .mode import Mode

# Every job has this among its inputs. It is as old as Snakemake's records, so if those are lost, and with
# them the knowledge of how the results were made, all is made again.
LOCK = Path(".snakemake/epiwaves.lock")
_PERMITS = Path(".snakemake/epiwaves-permits")


def stop(error: Exception | str) -> NoReturn:
    print(f"Error: {error}", file=sys.stderr)
    sys.exit(2)


@contextmanager
def stopping_on_faults(place: str = "") -> Iterator[None]:
    try:
        yield
    except (EpiwavesError, OSError) as error:
        stop(f"{place}{error}")


@cache
def claim() -> IO[str]:
    """Take the folder for this run, end the jobs of a killed one, and remove what they were writing."""
    with stopping_on_faults():
        lock = take_lock()
        renew_permit()
        for folder in ("results", "resources", "data", ".cache/datasets"):
            for path in Path(folder).rglob(f".*{PARTIAL}"):
                path.unlink(missing_ok=True)
    return lock


def take_lock() -> IO[str]:
    """Hold the folder until this process ends, however it ends.

    Snakemake's own lock outlives a killed run, so the default profile turns it off.
    """
    for folder in (".snakemake", "results", "logs"):
        check_writable(Path(folder, "any"))
    lock = LOCK.open("a")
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


def renew_permit() -> None:
    """Give this run's jobs a permit, once those of earlier runs have lost theirs and ended.

    If Snakemake alone is killed, its jobs live on. They would write over this run's results, perhaps with
    other settings.
    """
    _PERMITS.mkdir(exist_ok=True)
    for old in _PERMITS.iterdir():
        with old.open("a") as held:
            old.unlink()
            with suppress(OSError):  # a file system without locks
                fcntl.lockf(held, fcntl.LOCK_EX)
    permit = _PERMITS.absolute() / uuid.uuid4().hex
    permit.touch()
    os.environ[PERMIT] = str(permit)


def prepare_jobs(mode: Mode) -> str:
    """Set the jobs' environment, and return the name of their Python."""
    python = Path(sys.executable)
    os.environ["PATH"] = os.pathsep.join([str(python.parent), os.environ.get("PATH", os.defpath)])
    if mode.in_job:  # a cluster's job reads the Snakefile anew, and must run inside its own allocation
        os.environ.pop(SOCKET, None)
        os.environ.pop(PERMIT, None)  # it must not fail late, or Snakemake deletes what the next run made
    return "python" if python.with_name("python").exists() else python.name
