"""Getting the working folder ready for a run: one run at a time, and no leftovers of a killed one."""

import fcntl
import os
import sys
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import IO, Any, NoReturn

from epiwaves.support.errors import EpiwavesError
from epiwaves.support.files import PARTIAL, check_writable
from workflow.launch import SOCKET

# Every job has this among its inputs. It is as old as Snakemake's records, so if those are lost, and with
# them the knowledge of how the results were made, all is made again.
LOCK = Path(".snakemake/epiwaves.lock")


@dataclass(frozen=True)
class Mode:
    """What a command is about to do."""

    executes: bool  # it starts jobs
    writes: bool  # it changes results, as --touch and --delete-all-output do too
    plans: bool  # it speaks of the whole workflow, whichever datasets are here
    keeps_going: bool


def mode_of(workflow: Any) -> Mode:
    """Ask this only in an input function: Snakemake chooses its executor after it has read the Snakefile."""
    main, runs = workflow.is_main_process, workflow.executor_plugin is not None and not workflow.dryrun
    executes = main and runs and not workflow.touch
    deletes = "--delete-all-output" in sys.argv and not workflow.output_settings.dryrun
    # `--report` describes the last run, which had the datasets that are here.
    reports = any(word.partition("=")[0] in ("--report", "--reporter") for word in sys.argv)
    keeps_going = executes and workflow.execution_settings.keep_going
    return Mode(executes, main and (runs or deletes), main and not (runs or reports), keeps_going)


def stop(error: Exception) -> NoReturn:
    print(f"Error: {error}", file=sys.stderr)
    sys.exit(2)


@cache
def claim() -> IO[str]:
    """Take the folder for this run, and remove what a killed one was writing."""
    try:
        lock = take_lock()
        for folder in ("results", "data"):
            for path in Path(folder).rglob(f".*{PARTIAL}"):
                path.unlink(missing_ok=True)
    except (EpiwavesError, OSError) as error:
        stop(error)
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


def prepare_jobs() -> str:
    """Set the jobs' environment, and return the name of their Python."""
    python = Path(sys.executable)
    os.environ["PATH"] = os.pathsep.join([str(python.parent), os.environ.get("PATH", os.defpath)])
    # A cluster's job reads the Snakefile anew, and must run inside its own allocation.
    os.environ.pop(SOCKET, None)
    return "python" if python.with_name("python").exists() else python.name
