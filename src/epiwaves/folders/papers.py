"""Finding and reading the papers and our own studies. Each is a folder, with a paper.yaml or a study.yaml."""

import os
import re
from collections.abc import Iterable
from functools import cache
from pathlib import Path
from typing import Annotated

from pydantic import Field

from epiwaves.datasets.pins import Dataset, told_apart
from epiwaves.folders.descriptions import InputsFile, PaperFile, StudyFile
from epiwaves.folders.folder import ROOT, Folder, Study, datasets_in, our_datasets
from epiwaves.folders.paper import Paper
from epiwaves.support.errors import InputError, suggest
from epiwaves.support.home import NAME, check_paper_name, shipped_inputs

Name = Annotated[str, Field(pattern=f"^{NAME}$", max_length=80)]


def from_start(path: str) -> Path:
    """A user's path. Under `epiwaves reproduce`, a relative one starts where the command was typed."""
    return Path(os.environ.get("EPIWAVES_STARTED_IN", ""), Path(path).expanduser())


@cache
def read_folder(path: Path) -> Folder:
    path = path.resolve()
    if (path / "study.yaml").is_file():
        return Study(path, StudyFile.from_file(path / "study.yaml"))
    inputs = InputsFile.from_file(path / "inputs.yaml") if (path / "inputs.yaml").is_file() else InputsFile()
    return Paper(
        path, PaperFile.from_file(path / "paper.yaml"), inputs.model_copy(update=shipped_inputs(path))
    )


def our_folders() -> dict[str, Folder]:
    """The papers in their order, and then the studies."""
    found = [
        read_folder(x.parent)
        for kind in ("paper", "study")
        for x in sorted(ROOT.glob(f"scripts/*/*/{kind}.yaml"))
    ]
    return {x.name: x for x in sorted(found, key=lambda x: x.order if isinstance(x, Paper) else float("inf"))}


def our_papers() -> dict[str, Paper]:
    return {name: folder for name, folder in our_folders().items() if isinstance(folder, Paper)}


def folder_at(entry: str, ours: Iterable[str]) -> Path:
    """A user names a paper by its folder, or by the paper.yaml in that."""
    path = from_start(entry)
    if not path.exists():
        raise InputError(f"There is no folder {path.absolute()}. {suggest(entry, ours)}")
    if path.is_file() and path.name != "paper.yaml":
        raise InputError(
            f"A paper has its folder's name. Save {path.name} as {Path(path.stem, 'paper.yaml')}."
        )
    return path if path.is_dir() else path.absolute().parent


def chosen_folders(papers: list[str], with_ours: bool) -> dict[str, Folder]:
    """Those that the config's `papers` lists, by path or by name, and the studies that check them."""
    ours = our_folders()
    chosen = dict(ours) if with_ours or not papers else {}
    for entry in papers:
        folder = ours.get(entry) or read_folder(folder_at(entry, ours))
        if not folder.is_ours:
            check_paper_name(folder.name)
        if chosen.setdefault(folder.name, folder).path != folder.path:
            raise InputError(f"Two papers are called {folder.name!r}. Rename the folder {folder.path}.")
    if any(isinstance(x, Paper) and x.explains for x in chosen.values()):
        return chosen | {name: x for name, x in ours.items() if isinstance(x, Study) and x.checks}
    return chosen


def datasets_of(folders: Iterable[Folder]) -> dict[str, Dataset]:
    """Ours, and those that the folders bring."""
    datasets, printed = dict(our_datasets()), list[str]()
    for folder in folders:
        printed += folder.data.downloads if isinstance(folder, Paper) else []
        own = folder.data.datasets | folder.data.downloads if isinstance(folder, Paper) else {}
        for file, listed in (("datasets.yaml", datasets_in(folder.path)), ("paper.yaml", own)):
            for name, dataset in listed.items():
                if datasets.setdefault(name, dataset).sha256 != dataset.sha256 or not re.fullmatch(
                    NAME, name
                ):
                    fault = f"{name!r} is another dataset's name, or is not a plain word"
                    raise InputError(f"In {folder.path / file}: {fault}.")
    return told_apart(datasets, printed)
