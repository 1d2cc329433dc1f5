"""Stands for `python -m MODULE ARGUMENT ...` in a fork of the preloading process, which saves the imports."""

import atexit
import runpy
import sys
from pathlib import Path

if __name__ == "__main__":
    # Forget the launcher's checkout, since the command may be about a copy.
    for name in [
        x for x in sys.modules if x.partition(".")[0] in ("epiwaves", "epiwaves_workflow", "workflow")
    ]:
        del sys.modules[name]
    sys.path[:2] = [str(Path.cwd())]
    sys.argv = sys.argv[1:]
    sys.stdout = open(1, "w", closefd=False)  # noqa: SIM115 (the old one was opened on another file)
    try:
        runpy.run_module(sys.argv[0], run_name="__main__", alter_sys=True)
    finally:
        atexit._run_exitfuncs()
