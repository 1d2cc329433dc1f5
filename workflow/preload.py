"""A process that loads the numerical libraries once, and forks for each job.

Most jobs take less time than importing pandas, matplotlib and Numba, so a clean run gains much. It loads
none of the project's code, and each job has a process of its own, so no result can depend on it.
EPIWAVES_WARM=0 turns it off.
"""

import atexit
import gc
import io
import json
import os
import select
import shutil
import signal
import socket
import subprocess
import sys
import tempfile
import threading
import traceback
from contextlib import suppress
from importlib import import_module
from pathlib import Path

from .launch import SOCKET, run_here

# Our folder goes first on the path, whatever the environment says.
_MAIN = "import runpy, sys; sys.path.insert(0, ''); runpy.run_module('workflow.preload', run_name='__main__')"
_LIBRARIES = (
    "pandas",
    "scipy.interpolate",
    "scipy.optimize",
    "scipy.signal",
    "jinja2",
    "yaml",
    "pydantic.main",
    "pydantic.fields",
)


def start(*libraries: str) -> None:
    """Start the process, with any further `libraries`. Its input closes when the run dies, which ends it."""
    # Elsewhere a fork is unsafe once system frameworks are loaded. Many runs can share one process.
    if sys.platform != "linux" or os.environ.get("EPIWAVES_WARM") == "0" or os.environ.get(SOCKET):
        return
    folder = tempfile.mkdtemp(prefix="epiwaves-")  # only this user can enter it
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    address = str(Path(folder, "warm"))
    with suppress(OSError), socket.socket(socket.AF_UNIX) as listener:
        listener.bind(address)
        listener.listen(128)
        process = subprocess.Popen(
            [sys.executable, "-c", _MAIN, str(listener.fileno()), *libraries],
            cwd=Path(__file__).parent.parent,
            stdin=subprocess.PIPE,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
            pass_fds=[listener.fileno()],
            env=os.environ | {f"{library}_NUM_THREADS": "1" for library in ("OMP", "OPENBLAS", "MKL")},
        )
        atexit.register(process.kill)
        os.environ[SOCKET] = f"{address}\n{sys.prefix}"


def _load() -> None:
    import matplotlib as mpl
    import numba
    from matplotlib.figure import Figure

    for name in (*_LIBRARIES, *sys.argv[2:]):
        import_module(name)
    # Both libraries load much of themselves on first use.
    numba.njit(lambda x: x + 1)(1)
    with mpl.rc_context({"pdf.fonttype": 42}):
        figure = Figure(figsize=(1, 1))
        figure.text(0, 0, "$x$")
        for kind in ("png", "pdf"):
            figure.savefig(io.BytesIO(), format=kind)


def _work(connection: socket.socket) -> None:
    """Become the job that the launcher at the other end asks for."""
    signal.signal(signal.SIGCHLD, signal.SIG_DFL)
    for stream, descriptor in enumerate(socket.recv_fds(connection, 1, 2)[1], start=1):
        os.dup2(descriptor, stream)
    request = json.loads(connection.makefile("rb").readline())
    os.chdir(request["folder"])
    os.environ.clear()
    os.environ.update(request["environment"])
    connection.sendall(b"\0")

    def end_with_launcher() -> None:
        with suppress(OSError):
            connection.recv(1)
        os._exit(1)

    threading.Thread(target=end_with_launcher, daemon=True).start()
    code = 0
    try:
        run_here(request["arguments"], Path(request["root"]))
    except SystemExit as stop:
        code = stop.code if isinstance(stop.code, int) else int(bool(stop.code))
        if isinstance(stop.code, str):
            print(stop.code, file=sys.stderr)
    except Exception:
        traceback.print_exc()
        code = 1
    sys.stdout.flush()
    sys.stderr.flush()
    connection.sendall(bytes([code % 256]))


def _serve(listener: socket.socket) -> None:
    gc.disable()
    _load()
    gc.freeze()  # the collector would otherwise walk, and so copy, all of the libraries in every job
    gc.set_threshold(50_000)
    gc.enable()
    signal.signal(signal.SIGCHLD, signal.SIG_IGN)
    while sys.stdin not in select.select([listener, sys.stdin], [], [])[0]:
        with listener.accept()[0] as connection:
            if os.fork() == 0:
                try:
                    listener.close()
                    _work(connection)
                finally:
                    os._exit(0)
    shutil.rmtree(Path(listener.getsockname()).parent, ignore_errors=True)


if __name__ == "__main__":
    _serve(socket.socket(fileno=int(sys.argv[1])))
