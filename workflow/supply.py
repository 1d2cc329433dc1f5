"""Which datasets a run can have. That is settled before the first job, so the graph of jobs is static."""

import os
import sys
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from epiwaves.review.datasets import Dataset
from epiwaves.review.downloads import UnavailableError, fetch
from epiwaves.support.errors import EpiwavesError
from workflow.user_work import from_start
from workflow.workspace import Mode, stop

STATUS = "results/status/{dataset}.json"
_FOLDER = Path("data")


@dataclass(frozen=True)
class Outcome:
    """With a `reason`, what needs the dataset is left out. With a `fault`, the dataset's job fails."""

    reason: str = ""
    fault: str = ""


class Supply:
    def __init__(
        self, datasets: dict[str, Dataset], config: dict[str, Any], mode: Callable[[], Mode]
    ) -> None:
        self.datasets, self.config, self.mode = datasets, config, mode
        self.outcomes: dict[str, Outcome] = {}
        self.settled = False  # once jobs have started, nothing more is fetched

    def available(self, *names: str) -> bool:
        """Whether all these datasets are here. A run that executes jobs fetches them first."""
        mode = self.mode()
        if mode.executes and not self.settled:
            self._fetch([name for name in dict.fromkeys(names) if name not in self.outcomes], mode)
            return not any(self.outcomes[name].reason for name in names)
        return mode.plans or all((_FOLDER / self.datasets[name].file_name).is_file() for name in names)

    def waiting(self) -> dict[str, str]:
        """Each dataset that was asked for in vain, and why."""
        return {name: outcome.reason for name, outcome in self.outcomes.items() if outcome.reason}

    def settings(self, name: str) -> dict[str, Any]:
        """Of the dataset's job. Not the mirror: the checksum makes it the same file from anywhere."""
        here = self.available(name)
        outcome = self.outcomes.get(name, Outcome("" if here else "it has not been fetched"))
        return {"pin": vars(self.datasets[name])} | vars(outcome)

    def _fetch(self, names: list[str], mode: Mode) -> None:
        absent = []
        for name in names:
            try:
                self.outcomes[name] = Outcome()
                absent += [] if self.datasets[name].is_in(_FOLDER) else [name]
            except (EpiwavesError, OSError) as error:
                self.outcomes[name] = Outcome(fault=str(error)) if mode.keeps_going else stop(error)
        if absent:
            print(f"Fetching datasets: {', '.join(absent)}.", file=sys.stderr)
            # At once, so that a dead host costs one time-out.
            with ThreadPoolExecutor(len(absent)) as pool:
                self.outcomes |= zip(absent, pool.map(self._download, absent), strict=True)

    def _download(self, name: str) -> Outcome:
        dataset, mirror = self.datasets[name], self.config["mirror"] or os.environ.get("EPIWAVES_MIRROR", "")
        if mirror and "://" not in mirror:
            mirror = str(from_start(mirror))
        try:
            fetch(dataset, _FOLDER, mirror, progress=False, **self.config["download"])
        except UnavailableError as error:
            if not self.config["strict"]:
                return Outcome(reason=str(error))
            return Outcome(
                fault=f"{dataset.file_name} cannot be had ({error}), and strict is on. "
                f"Download {dataset.url} and put it at {_FOLDER / dataset.file_name}."
            )
        except EpiwavesError as error:
            return Outcome(fault=str(error))
        return Outcome()
