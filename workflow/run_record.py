"""Records how a run was made and whether it finished, so that `epiwaves bundle` can vouch for its results."""

import logging
import platform
import re
from collections.abc import Collection, Mapping
from contextlib import suppress
from dataclasses import replace
from datetime import date
from importlib import metadata
from pathlib import Path
from typing import Any

from epiwaves import __version__
from epiwaves.folders.folder import Folder
from epiwaves.folders.paper import Paper
from epiwaves.folders.papers import from_start, our_folders
from epiwaves.reports.bundle.runs import Recipe, Run, files_of_paper, recorded
from epiwaves.support.files import sha256
from epiwaves.support.ownership import UNFINISHED

from .availability import Availability
from .dependencies import PACKAGE
from .guard import Guard
from .provenance import ROOT, commit
from .workspace import LOCK


class RunRecord(logging.Filter):
    """As a filter of Snakemake's log, it learns when jobs start, and when there is nothing to do."""

    def __init__(
        self,
        guard: Guard,
        available: Availability,
        config: Any,
        folders: Mapping[str, Folder],
        originals: Mapping[str, Any],
    ) -> None:
        super().__init__()
        self.guard, self.available, self.folders, self.here = guard, available, folders, Path.cwd()
        self.earlier, self.started = Run.of(self.here), False
        given = guard.workflow.config_settings.configfiles
        self.config_files = [x.resolve() for x in (ROOT / "config.yaml", *given) if x.is_file()]
        # Now, since a file may be edited while the jobs run.
        self.recipe = self._recipe(config, originals)
        self.checksums = {self._name(path): sha256(path) for path in self.config_files}

    def filter(self, record: logging.LogRecord) -> bool:
        if str(record.msg).startswith("Nothing to be done"):
            self.finish()
        elif getattr(getattr(record, "event", None), "value", None) == "job_info" and not self.started:
            self.started = True
            if self.earlier:
                replace(self.earlier, finished=False).save(self.here)
        return True

    def finish(self) -> None:
        jobs = list(self.guard.workflow.dag.jobs)
        made = [Path(x) for job in jobs for x in job.output]
        used = {path.parts[1] for path in made if path.parts[0] == "resources" and path.parts[2:]}
        mirror = self.available.mirror.removeprefix("file://")
        run = Run(
            self.recipe,
            self._targets(made),
            {x.as_posix(): self._checksum(x) for path in made for x in _results_in(path)},
            {name: self._pin(x) for name, x in self.available.datasets.items() if name in used},
            sorted(self.available.waiting()),
            self.checksums,
            self._others_read(jobs),
            str(Path(mirror).resolve()) if mirror and "://" not in mirror else "",
        )
        if (earlier := self.earlier) and self._still_holds(earlier, run):
            run.targets = sorted({*earlier.targets, *run.targets})
            run.outputs, run.datasets = earlier.outputs | run.outputs, earlier.datasets | run.datasets
            run.waiting = sorted({*earlier.waiting, *run.waiting})
            run.others_read = sorted({*earlier.others_read, *run.others_read})
        if "all" in run.targets:  # which has whatever else adds no result
            run.targets = [x for x in run.targets if x == "all" or not self._is_part_of_all(x)]
        if self.started or run != earlier:
            run.date, run.versions = date.today().isoformat(), _versions()
            run.save(self.here)

    def _name(self, path: str | Path) -> str:
        return recorded(path, self.here)

    def _recipe(self, checked: Any, originals: Mapping[str, Any]) -> Recipe:
        # Whoever gets the bundle has their own mirror, and gives their own leave to run commands.
        personal = {"mirror", "run_commands"}
        config = checked.model_dump(mode="json", by_alias=True, exclude_unset=True, exclude=personal)
        if not any(folder.is_ours for folder in self.folders.values()):
            config = {key: value for key, value in config.items() if key not in our_folders()}
        config["papers"] = list(self.folders) if checked.papers else []
        for entry in config.get("originals", {}).values():
            entry |= {"file": [self._name(from_start(x)) for x in entry["file"]]} if "file" in entry else {}
        for entry in config["series"]:
            entry["file"] = self._name(entry["file"])
        # Printed figures that a paper pins are datasets.
        printed = {key: [self._name(x) for x in original["file"]] for key, original in originals.items()}
        printed = {key: x for key, x in printed.items() if x and not x[0].startswith("resources/")}
        files = [*(x for names in printed.values() for x in names), *(x["file"] for x in config["series"])]
        papers = {}
        for name, paper in self.folders.items():
            if isinstance(paper, Paper):
                own = [] if paper.is_ours else files_of_paper(paper.path, self.config_files)[0]
                files += map(self._name, own)
                papers[name] = {key: getattr(paper, key) for key in ("title", "authors", "reference", "doi")}
                papers[name]["folder"] = "" if paper.is_ours else self._name(paper.path)
                papers[name]["has_code"] = not paper.is_ours and bool(paper.code)
                papers[name]["has_commands"] = bool(paper.commands)
        inputs = {name: sha256(Path(name)) for name in sorted(set(files))}
        return Recipe(__version__, commit(), config, papers, printed, inputs)

    def _others_read(self, jobs: list[Any]) -> list[str]:
        """What a paper's rules take from neither its folder, the package nor another rule."""
        made = {str(x) for job in jobs for x in job.output}
        read = {str(x) for job in jobs for x in job.input} - made - {str(LOCK)}
        others = (x for x in read if not {ROOT, PACKAGE} & set(Path(x).resolve().parents))
        files = {self._name(x) for x in others if Path(x).is_file()}
        return sorted(files - self.recipe.inputs.keys())

    def _pin(self, dataset: Any) -> dict[str, Any]:
        own = {"path": self._name(dataset.path), "address": "file:"} if dataset.is_local else {}
        return vars(dataset) | {"address": dataset.address and dataset.shown_url} | own

    def _checksum(self, path: Path) -> str:
        known = self.guard.record.files.get(path.as_posix(), UNFINISHED)
        return sha256(path) if known == UNFINISHED else known

    def _targets(self, made: Collection[Path]) -> list[str]:
        """Those that were asked for, and what the report shows because an earlier run asked for it."""
        asked = {self._name(x) if Path(x).is_absolute() else x for x in self.available.mode.targets} or {
            "all"
        }
        if "all" in asked:
            asked |= {"maps" for path in made if path.match("results/maps/*.png")}
            asked |= {path.parent.name for path in made if path.match("results/evidence/*/*")}
        return sorted(asked)

    def _is_part_of_all(self, target: str) -> bool:
        if target in self.folders:
            return not getattr(self.folders[target], "on_request", False)
        return target in ("figures", "series", "sweeps")

    def _still_holds(self, earlier: Run, run: Run) -> bool:
        """Whether this run only adds to the earlier one."""
        others = earlier.outputs.keys() - run.outputs.keys()
        is_kept = all(self.guard.record.files.get(name) == earlier.outputs[name] for name in others)
        return earlier.recipe == run.recipe and is_kept and not run.datasets.keys() & set(earlier.waiting)


def _results_in(output: Path) -> list[Path]:
    found = sorted(output.rglob("*")) if output.is_dir() else [output]
    found = [x for x in found if x.parts[0] == "results" and not any(part[0] == "." for part in x.parts)]
    return [path for path in found if path.is_file()]


def _versions() -> dict[str, str]:
    """Of Python, and of each library that we name and that is installed, but for the tools of development."""
    found = {"python": platform.python_version()}
    needs = (line for x in metadata.distributions(name="epiwaves") for line in x.requires or ())
    for name in {re.split(r"[^\w.-]", x)[0] for x in needs if not re.search("extra == .(dev|docs|build)", x)}:
        with suppress(metadata.PackageNotFoundError):
            found[name] = metadata.version(name)
    return dict(sorted(found.items()))
