"""Which commit the code comes from. Building a wheel uses this too, so it needs no other package."""

import subprocess
from contextlib import suppress
from functools import cache
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent


@cache
def commit() -> str:
    if (ROOT / ".git").exists():
        command = [
            "git",
            "-C",
            str(ROOT),
            "--no-optional-locks",
            "describe",
            "--always",
            "--dirty",
            "--abbrev=40",
        ]
        with suppress(OSError, subprocess.CalledProcessError):
            return subprocess.run(command, capture_output=True, text=True, check=True).stdout.strip()
    stamp = ROOT / "COMMIT"  # in a wheel
    return stamp.read_text(encoding="utf-8") if stamp.is_file() else "unknown: this is not a git checkout"
