"""Run a script: python workflow/launch.py SCRIPT [ARGUMENT ...]

Within a local run of the pipeline the script goes to the process of `preload.py`, which has the libraries
loaded. Anywhere else, such as on a cluster's node or under a debugger, it simply runs here.
"""

import fcntl
import json
import os
import re
import runpy
import socket
import sys
import threading
import time
from contextlib import suppress
from importlib import import_module
from importlib.machinery import PathFinder
from importlib.util import module_from_spec
from pathlib import Path

SOCKET = "EPIWAVES_WARM_SOCKET"
PERMIT = "EPIWAVES_PERMIT"  # names a file that lasts until the next run takes the folder
ROOT = Path(__file__).resolve().parent.parent
# The function that a script defines, and what calls it with the job.
_RUNNERS = {"main": ("job", "run"), "draw": ("picture", "run_drawing"), "find": ("findings", "collect")}


def hold_permit(permit: Path) -> None:
    """End this job once its run's permit is gone. The lock lets the next run wait for that to happen."""

    def end_when_gone() -> None:
        while permit.exists():
            time.sleep(0.1)
        os._exit(1)

    with suppress(OSError):  # it may be gone already, and some file systems have no locks
        fcntl.lockf(os.open(permit, os.O_RDONLY), fcntl.LOCK_SH)
    if not permit.exists():
        sys.exit(f"Error: this job belongs to a run that has ended, since {permit} is gone.")
    threading.Thread(target=end_when_gone, daemon=True).start()


def run_here(arguments: list[str], root: Path = ROOT) -> None:
    if PERMIT in os.environ:
        hold_permit(Path(os.environ[PERMIT]))
    sys.path[:0] = [str(root / "src")]
    # In a wheel we are inside the package, which the Python of a conda environment has not installed.
    if root.match("epiwaves/pipeline") and (
        spec := PathFinder.find_spec("epiwaves", [str(root.parent.parent)])
    ):
        sys.modules["epiwaves"] = module_from_spec(spec)
        spec.loader.exec_module(sys.modules["epiwaves"])  # type: ignore[union-attr]
    from epiwaves.support.home import package_of

    # As a module of its folder, so that it can import the files beside it.
    script = Path(arguments[0])
    module, sys.argv = f"{package_of(script.parent)}.{script.stem}", arguments
    if re.search(rb"^(if __name__|(run|run_drawing|collect)\()", script.read_bytes(), re.MULTILINE):
        runpy.run_module(module, run_name="__main__", alter_sys=True)  # it starts itself
        return
    defined = vars(import_module(module))
    for name in [name for name in _RUNNERS if name in defined][:1]:
        home, runner = _RUNNERS[name]
        getattr(import_module(f"epiwaves.paper.{home}"), runner)(defined[name])


def run_preloaded(arguments: list[str]) -> int | None:
    """The script's exit code, or None if no preloading process of this same Python is there."""
    address, _, prefix = os.environ.get(SOCKET, "").partition("\n")
    if prefix != sys.prefix:
        return None
    with socket.socket(socket.AF_UNIX) as connection:
        try:
            connection.connect(address)
            socket.send_fds(connection, [b"\n"], [1, 2])
            request = {"arguments": arguments, "folder": str(Path.cwd()), "environment": dict(os.environ)}
            connection.sendall(json.dumps(request | {"root": str(ROOT)}).encode() + b"\n")
            started = connection.recv(1)
        except OSError:
            return None
        if not started:
            return None
        code = connection.recv(1)
    if not code:
        print(f"Error: {arguments[0]} was killed, perhaps for want of memory.", file=sys.stderr)
    return code[0] if code else 1


if __name__ == "__main__":
    words = sys.argv[1:]
    # Snakemake puts a rule's unnamed inputs before its named ones, among which the script may be.
    words.insert(0, words.pop(next((i for i, word in enumerate(words) if word.endswith(".py")), 0)))
    exit_code = run_preloaded(words)
    if exit_code is None:
        run_here(words)
    sys.exit(exit_code)
