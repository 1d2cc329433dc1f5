"""Keeps Snakemake from replacing or deleting a file that we did not write, or that a user has changed.

Snakemake removes a job's outputs without looking at them. So we note each output as its job ends, and before
the next run we compare what is there with that record.
"""

import atexit
import logging
import os
import re
from base64 import urlsafe_b64encode
from collections.abc import Collection, Iterable
from contextlib import chdir, suppress
from pathlib import Path
from typing import Any

from epiwaves.datasets.pins import Dataset
from epiwaves.support.errors import InputError
from epiwaves.support.ownership import CHANGED, UNFINISHED, Record

from .lineage import Graph

_RULES = Path(__file__).resolve().with_name("rules")
# A config asks for these by name. No report of another run shows them, and they may have taken days.
_ON_REQUEST = re.compile("results/(chunks/)?(series|sweeps|maps)/")
_NOT_KEPT = {"update", "pipe", "service"}  # outputs that others may change, or that are no files


class Guard(logging.Handler):
    """As a handler of Snakemake's log, it learns when each job starts and ends."""

    def __init__(self, workflow: Any, graph: Graph, prefix: str) -> None:
        super().__init__()
        self.workflow, self.graph, self.inputs = workflow, graph, list[Path]()
        self.running: dict[Any, list[str]] = {}  # the outputs of each job
        self.folder, self.record = Path.cwd(), Record(Path(), ".epiwaves-results")
        self.present = _files([Path(prefix, "results"), Path(prefix, "resources")])
        if not self.record.path.exists():
            self._adopt(Path(prefix, "results/report.html"))
        self._note_unfinished()
        atexit.register(self._note_unfinished)
        self.record.files = {x: y for x, y in self.record.files.items() if Path(x).is_file()}

    def make_room(self, datasets: Iterable[Dataset], others: Iterable[str], force: bool) -> None:
        own = [Path(x.path) for x in datasets if x.is_local]
        self.inputs = [*own, *map(Path, others)]
        for path in self.inputs:
            name = os.path.relpath(path.resolve())
            if self._output(Path(name)) and (path in own or name not in self.record.files):
                raise InputError(
                    f"{path} is an input, and a job would write there. Move it to another folder."
                )
        recorded = [path for path in map(Path, self.record.files) if self._output(path)]
        outputs = {*recorded, *(path for path in self.present if self._is_ours(path))}
        moved = self.record.make_room(sorted(outputs), force)
        # A folder that has lost a file goes as a whole, so that its job makes it again.
        for folder in {x for x in map(self._output, moved) if x and x.is_dir()}:
            self.record.remove([path for path in recorded if path.is_relative_to(folder)], self.inputs)
            (folder / ".snakemake_timestamp").unlink(missing_ok=True)
            with suppress(OSError):
                folder.rmdir()
            self.record.make_room([folder], force=True)
        self.record.save()

    def remove_leftovers(self, unused: Collection[str]) -> None:
        """The results that no rule of this run makes, such as another paper's, and the `unused` ones."""
        names = [x for x in self.record.files if x.startswith("results/") and not _ON_REQUEST.match(x)]
        left = [Path(name) for name in names if name in unused or not self._output(Path(name))]
        self.record.remove(left, self.inputs)

    def remove_after(self, sources: set[str]) -> None:
        if sources:
            self.record.remove(
                [Path(x) for x in self.record.files if self.graph.follows(x, sources)], self.inputs
            )

    def emit(self, record: logging.LogRecord) -> None:
        """Under --quiet the log has no line for a job's end, so each start looks for any that ended."""
        event, dag = getattr(getattr(record, "event", None), "value", None), self.workflow.dag
        if event == "job_started":
            for group in list(self.workflow.scheduler.running):
                for job in group if group.is_group() else [group]:
                    self.running[job] = [str(x) for x in job.output if not x.flags.keys() & _NOT_KEPT]
                    self.record.files |= dict.fromkeys(self.running[job], UNFINISHED)
        if event in ("job_started", "job_finished"):
            self._note(
                [name for job in list(self.running) if dag.finished(job) for name in self.running.pop(job)]
            )

    def _note(self, outputs: list[str]) -> None:
        for name in outputs:
            self.record.files.pop(name, None)
        self.record.note(_files(map(Path, outputs)))
        self.record.save()

    def _note_unfinished(self) -> None:
        """What a run was writing when it ended, or was killed, is ours whatever it holds."""
        with chdir(self.folder):  # which, under --directory, Snakemake has left by the time it exits
            self._note([name for name, state in self.record.files.items() if state == UNFINISHED])

    def _output(self, path: Path) -> Path | None:
        """The output that a file is, or the folder among a job's outputs that it lies in."""
        for place in (path, *path.parents):
            job = self.graph.maker(str(place))
            if job and (place == path or any(x.flags.get("directory") for x in job[0].output)):
                return place
        return None

    def _is_ours(self, path: Path) -> bool:
        """Whether a step or another of our own rules writes it. A paper's plain rule may match an input."""
        job = self.graph.maker(str(self._output(path) or ""))
        return bool(job and (job[0] in self.graph.params or Path(str(job[0].basedir)).resolve() == _RULES))

    def _adopt(self, report: Path) -> None:
        """Releases up to 0.3.0 kept no record. Snakemake's notes, or their report, show what they wrote."""
        signed = report.is_file() and b"epiwaves" in report.read_bytes()
        written = {}
        for path in self.present:
            note = Path(
                ".snakemake/metadata", urlsafe_b64encode(bytes(self._output(path) or path)).decode()[:255]
            )
            if note.is_file() and any(mark in note.read_bytes() for mark in (b" --outputs ", b"logs/data/")):
                written[path] = note.stat().st_mtime
            elif signed and self._is_ours(path):
                written[path] = report.stat().st_mtime + 120  # a few jobs end after the report's
        self.record.note(written)
        newer = [str(path) for path, time in written.items() if path.stat().st_mtime > time]
        if len(newer) < len(written) / 2:  # or else the folder was copied without its times
            self.record.files |= dict.fromkeys(newer, CHANGED)


def _files(places: Iterable[Path]) -> list[Path]:
    """Those that are files, and the files in those that are folders, but for hidden ones."""
    found = (path for place in places for path in (place, *place.rglob("*")))
    return [path for path in found if path.is_file() and not path.name.startswith(".")]
