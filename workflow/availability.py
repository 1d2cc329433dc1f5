"""Which datasets a run can have. That is asked before the first job, so the graph of jobs is static."""

import json
import os
import shutil
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

from epiwaves.datasets.downloads import why_unavailable
from epiwaves.datasets.pins import Dataset
from epiwaves.datasets.places import DATA, HOW, REASONS, holds
from epiwaves.folders.papers import from_start
from epiwaves.folders.pictures import Picture
from epiwaves.support.errors import EpiwavesError

from .mode import Mode
from .workspace import stop

_FAILED = "EPIWAVES_UNAVAILABLE"  # what a run that starts again is told of the downloads that failed


class Availability:
    def __init__(self, datasets: dict[str, Dataset], config: dict[str, Any], mode: Mode) -> None:
        self.datasets, self.strict, self.mode = datasets, config["strict"], mode
        mirror = config["mirror"] or os.environ.get("EPIWAVES_MIRROR", "")
        self.mirror = str(from_start(mirror)) if mirror and "://" not in mirror else mirror
        self.timeout = config["download"]["timeout"]
        os.environ[HOW] = json.dumps({"mirror": self.mirror} | config["download"])
        # For each dataset that was asked for, why it cannot be had; empty if it can.
        self.reasons: dict[str, str] = json.loads(os.environ.pop(_FAILED, "{}"))
        self.settled = False  # once jobs start, the graph has all that it needs, and nothing more is asked
        if mode.executes:
            shutil.rmtree(REASONS, ignore_errors=True)

    def __call__(self, *names: str) -> bool:
        """Whether all these datasets are here or can be had."""
        new = [name for name in dict.fromkeys(names) if name not in self.reasons]
        if new and not self.settled:
            with ThreadPoolExecutor(len(new)) as pool:  # at once, so that a dead host costs one time-out
                self.reasons |= zip(new, pool.map(self._reason, new), strict=True)
        return not any(self.reasons.get(name) for name in names)

    def among(self, pictures: list[Picture]) -> list[Picture]:
        """Those that do not wait for data."""
        self(*(name for picture in pictures for name in picture.datasets))  # all in one go
        return [picture for picture in pictures if self(*picture.datasets)]

    def _reason(self, name: str) -> str:
        if self.mode.plans or self._is_here(name) or (self.strict and self.mode.executes):
            return ""
        if not self.mode.executes:
            return "it has not been fetched"
        return why_unavailable(self.datasets[name], self.mirror, self.timeout)

    def _is_here(self, name: str) -> bool:
        dataset, ours = self.datasets[name], Path("resources", name)
        try:
            theirs = dataset.is_in(Path(dataset.path).parent if dataset.is_local else DATA)
        except (EpiwavesError, OSError) as error:
            return (self.mode.keeps_going and not dataset.is_local) or stop(error)
        return theirs or holds(ours, dataset) or holds(dataset.cache(), dataset)

    def status(self, name: str) -> str:
        known = {"sha256": self.datasets[name].sha256} if self(name) else {"reason": self.reasons[name]}
        return json.dumps({"available": self(name)} | known, indent=1, ensure_ascii=False)

    def waiting(self) -> dict[str, str]:
        return {name: reason for name, reason in self.reasons.items() if reason}

    def newly_lost(self) -> dict[str, str]:
        """What seemed to be available until its download met a sign-in page, a stall or a refusal."""
        found = {path.name: path.read_text(encoding="utf-8") for path in REASONS.glob("[!.]*")}
        return {} if self.strict else {name: x for name, x in found.items() if name not in self.waiting()}

    def start_again(self, typed_in: str) -> None:
        """The same command, with a graph that leaves out what needs those datasets."""
        environment = os.environ | {_FAILED: json.dumps(self.waiting() | self.newly_lost())}
        os.chdir(typed_in)  # which --directory has left
        os.execve(sys.executable, [sys.executable, *sys.orig_argv[1:]], environment)
