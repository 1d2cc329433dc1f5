"""Following a page of the manual as a reader does: run each block, and compare what it prints."""

import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

BLOCK = re.compile(r"^```(\w+)\n(.*?)^```", re.MULTILINE | re.DOTALL)
NUMBER = re.compile(r"\d+(?:,\d{3})*(?:\.\d+)?")


def assert_shown(shown, printed):
    """The parts of `shown` between lines of `...` come in order. A fit may differ a little by platform."""
    rest = " ".join(printed.split())
    for part in filter(None, (" ".join(x.split()) for x in shown.split("...\n"))):
        pattern = f"({NUMBER.pattern})".join(map(re.escape, NUMBER.split(part)))
        wanted = pytest.approx([float(x.replace(",", "")) for x in NUMBER.findall(part)], rel=0.05)
        found = [
            x for x in re.finditer(pattern, rest) if [float(y.replace(",", "")) for y in x.groups()] == wanted
        ]
        assert found, f"The page shows\n{part}\nbut the output is\n{printed}"
        rest = rest[found[0].end() :]


def follow(page, folder, prelude=""):
    """Counts the blocks run. One of Python that starts with `# x.py` is saved.

    Any other builds on those before it, unless it imports epiwaves itself.
    """
    path = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
    earlier, printed, count = "", "", 0

    def run(*command):
        done = subprocess.run(
            command, cwd=folder, env=os.environ | {"PATH": path}, capture_output=True, text=True
        )
        assert done.returncode == 0, f"{command[-1]}\n{done.stdout[-2000:]}{done.stderr[-2000:]}"
        return done.stdout

    for kind, text in BLOCK.findall(page.read_text(encoding="utf-8")):
        count += kind not in ("text", "yaml")
        if kind == "text":
            assert_shown(text, printed)
        elif kind == "yaml":  # an example of a file, which has a test of its own
            continue
        elif kind == "sh":
            printed = run("bash", "-ec", prelude + text)
        elif kind == "console":
            commands = re.findall(r"^\$ (.*\n)", text, re.MULTILINE)
            assert_shown(re.sub(r"(?m)^\$ .*", "...", text), run("bash", "-ec", prelude + "".join(commands)))
        elif name := re.match(r"# (\w+\.py)\n", text):
            (folder / name[1]).write_text(text)
        else:
            assert kind == "python"
            earlier = text if "import epiwaves\n" in text else earlier + text
            printed = run(sys.executable, "-c", earlier)
    return count
