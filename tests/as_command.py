"""Stands for `python -m MODULE ARGUMENT ...` in a fork of the preloading process, which saves the imports."""

import atexit
import os
import runpy
import sys
from pathlib import Path

_EXECVE = os.execve


def go_on_here(program, command, environment):
    """`reproduce` ends by becoming Snakemake, which this process has loaded already."""
    if command[1:4] != ["-P", "-m", "snakemake"]:
        _EXECVE(program, command, environment)
    os.environ.update(environment)
    sys.dont_write_bytecode, sys.argv, sys.orig_argv = True, command[3:], command
    os.execve = _EXECVE
    del sys.path[0]
    runpy.run_module("snakemake", run_name="__main__", alter_sys=True)


if __name__ == "__main__":
    # Forget the launcher's checkout, since the command may be about a copy.
    for name in [
        x for x in sys.modules if x.partition(".")[0] in ("epiwaves", "epiwaves_workflow", "workflow")
    ]:
        del sys.modules[name]
    sys.path[:2] = [str(Path.cwd())]
    sys.argv = sys.argv[1:]
    sys.stdout = open(1, "w", closefd=False)  # noqa: SIM115 (the old one was opened on another file)
    os.execve = go_on_here
    try:
        runpy.run_module(sys.argv[0], run_name="__main__", alter_sys=True)
    finally:
        atexit._run_exitfuncs()
