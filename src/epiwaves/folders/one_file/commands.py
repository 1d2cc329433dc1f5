"""Running the authors' own code: in a copy of the paper's folder, and for no longer than its limit."""

import fcntl
import os
import shutil
import signal
import subprocess
import sys
import tempfile
from collections.abc import Iterable, Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any

from epiwaves.support.errors import EpiwavesError, InputError
from epiwaves.support.files import atomic, sha256

_ENVIRONMENTS = Path(".snakemake/epiwaves-conda")
_SAID = 1500  # the last letters of its output that an error repeats
# The command ends when its standard input closes, which happens however the job itself ends.
_GUARDED = 'exec 3<&0; (cat <&3 >/dev/null; kill -KILL 0) & exec 3<&- </dev/null; "$@"'


def run_command(command: Mapping[str, Any], folder: Path, files: Iterable[Path], outputs: list[Path]) -> None:
    """`files` are those of the folder, and each of the command's tables goes to the output of its name."""
    words = ["bash", "-c", command["run"]]
    if command["conda"]:
        words = [*_within(folder / command["conda"]), *words]
    with tempfile.TemporaryDirectory(prefix="epiwaves-") as scratch:
        copy = Path(scratch, folder.name)
        for name in (file.absolute().relative_to(folder) for file in files):
            (copy / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy2(folder / name, copy / name)
        for table in command["tables"]:  # a copy that the authors shipped must not pass for this run's
            (copy / table).parent.mkdir(parents=True, exist_ok=True)
            (copy / table).unlink(missing_ok=True)
        _run(words, copy, command, Path(scratch, ".output"))
        for table, output in zip(command["tables"], outputs, strict=True):
            if not (copy / table).is_file():
                there = ", ".join(sorted(str(x.relative_to(copy)) for x in copy.rglob("*.csv"))) or "none"
                raise InputError(
                    f"`{command['run']}` did not write {table}. The CSV files after it: {there}."
                )
            with atomic(output) as partial:
                shutil.copyfile(copy / table, partial)


def _run(words: list[str], place: Path, command: Mapping[str, Any], log: Path) -> None:
    with log.open("wb") as output:
        options: dict[str, Any] = {"stdin": subprocess.PIPE, "stdout": output, "stderr": output, "cwd": place}
        process = subprocess.Popen(
            ["bash", "-c", _GUARDED, "epiwaves", *words], start_new_session=True, **options
        )
    try:
        code = process.wait(command["seconds"])
        fault = code and f"failed with the exit code {code}"
    except subprocess.TimeoutExpired:
        fault = f"was stopped after {command['seconds']:g} seconds, the limit that its `seconds` set"
    finally:
        with suppress(ProcessLookupError, PermissionError):
            os.killpg(process.pid, signal.SIGKILL)
    if fault:
        with log.open("rb") as output:
            output.seek(max(0, log.stat().st_size - _SAID))
            print(output.read().decode(errors="replace").strip(), file=sys.stderr)
        raise EpiwavesError(f"`{command['run']}` {fault}. That is no verdict on the paper.")


def _within(file: Path) -> list[str]:
    """What runs a command in the conda environment of that file. It is made once for each content."""
    conda = next(filter(None, map(shutil.which, ("micromamba", "mamba", "conda"))), None)
    if conda is None:
        raise EpiwavesError(
            f"The environment {file.name} needs micromamba, mamba or conda, and none is installed."
        )
    place = _ENVIRONMENTS.absolute() / sha256(file)[:16]
    place.parent.mkdir(parents=True, exist_ok=True)
    with place.with_suffix(".lock").open("a") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)  # two commands may share it
        if not place.with_suffix(".ready").exists():
            shutil.rmtree(place, ignore_errors=True)
            create = [conda, "env", "create", "--yes", "--quiet", "--prefix", str(place), "--file", str(file)]
            made = subprocess.run(create, capture_output=True, text=True, check=False)
            if made.returncode:
                raise EpiwavesError(
                    f"The environment {file.name} cannot be made: {made.stderr[-_SAID:].strip()}"
                )
            place.with_suffix(".ready").touch()
    return [conda, "run", "--prefix", str(place)]
