"""Helpers that several test files share."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parent.parent


def need(present, reason):
    """Skip a test for want of data or a tool; in strict mode (EPIWAVES_STRICT=1), fail it."""
    if not present:
        (pytest.fail if os.environ.get("EPIWAVES_STRICT") == "1" else pytest.skip)(reason)


def epiwaves(*arguments, **options):
    """Run the command line as a user does."""
    command = [sys.executable, "-m", "epiwaves", *map(str, arguments)]
    return subprocess.run(command, capture_output=True, text=True, check=False, timeout=900, **options)
