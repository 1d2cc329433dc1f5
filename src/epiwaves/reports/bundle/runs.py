"""The record of how a run was made. The pipeline writes it, and a bundle is made from it."""

import json
import os
from collections.abc import Collection
from contextlib import suppress
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Any, Self

from epiwaves.support.files import write_text
from epiwaves.support.ownership import KEPT

RECORD = ".epiwaves-run"
CRATE = "ro-crate-metadata.json"
SIGNATURE = b"A bundle of epiwaves"  # the comment with which our zip files end
_OF_A_RUN = ("results", "resources", "logs", KEPT)


@dataclass(frozen=True)
class Recipe:
    """What decides the results. A path is absolute, unless it lies in the run's folder."""

    version: str
    commit: str
    config: dict[str, Any]  # with no mirror
    papers: dict[str, dict[str, Any]]  # what each is, and for one of the user's its `folder`
    originals: dict[str, list[str]]  # the user's files that each figure was compared with
    inputs: dict[str, str]  # the checksum of each of the user's files


@dataclass
class Run:
    recipe: Recipe
    targets: list[str]
    outputs: dict[str, str]  # the checksum of each result
    datasets: dict[str, dict[str, Any]]  # the pins of those that it used
    waiting: list[str]  # those that it could not have
    config_files: dict[str, str]  # with their checksums
    others_read: list[str] = field(default_factory=list)  # inputs that belong to no paper
    mirror: str = ""  # if it is a folder
    finished: bool = True
    date: str = field(default="", compare=False)
    versions: dict[str, str] = field(default_factory=dict, compare=False)

    @classmethod
    def of(cls, folder: Path) -> Self | None:
        with suppress(OSError, ValueError, TypeError, KeyError):
            found = json.loads((folder / RECORD).read_bytes())
            return cls(**found | {"recipe": Recipe(**found["recipe"])})
        return None

    def save(self, folder: Path) -> None:
        write_text(json.dumps(asdict(self), indent=1) + "\n", folder / RECORD)


def recorded(path: str | Path, run: Path) -> str:
    """A path as the record has it. A link keeps its own name."""
    place = (run / path).parent.resolve() / Path(path).name
    return str(place.relative_to(run) if place.is_relative_to(run) else place)


def files_of_paper(folder: Path, others: Collection[Path] = ()) -> tuple[list[Path], list[Path]]:
    """Its files, and the links that lead out of it or to a folder.

    Hidden files, backups, environments, bundles, what a run has written there and the `others` are neither.
    """
    files, links = [], []
    for place, inner, names in os.walk(folder):
        found = [Path(place, name) for name in sorted([*inner, *names])]
        found = [path for path in found if path not in others and _belongs(path)]
        inner[:] = [path.name for path in found if path.is_dir() and not path.is_symlink()]
        for path in (path for path in found if path.name not in inner):
            target = path.resolve()
            is_inside = target.is_relative_to(folder) and target.is_file()
            if is_inside and not any(part.startswith(".") for part in target.relative_to(folder).parts):
                files.append(path)
            elif path.is_symlink():
                links.append(path)
    return files, links


def _belongs(path: Path) -> bool:
    if path.name.startswith((".", "~$", "__pycache__")) or path.name.endswith("~"):
        return False
    if path.is_dir():
        is_output = path.name in _OF_A_RUN and (path.parent / ".snakemake").exists()
        return not is_output and not any((path / x).exists() for x in (".snakemake", "pyvenv.cfg", CRATE))
    if path.suffix == ".zip":
        with suppress(OSError), path.open("rb") as file:
            file.seek(-len(SIGNATURE), os.SEEK_END)
            return file.read() != SIGNATURE
    return True
