"""The papers and our own studies. Each is one folder, with a paper.yaml or a study.yaml."""

import os
import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from functools import cache, cached_property
from pathlib import Path
from typing import Annotated, Any

from pydantic import Field

from epiwaves.datasets.pins import Dataset, read_sources
from epiwaves.folders.descriptions import InputsFile, PaperFile, PictureEntry, StudyFile, read_claims
from epiwaves.review.arguments import PremisesFile, read_premises, sections_read
from epiwaves.review.claims import Claim, Fit
from epiwaves.support.checks import section_of
from epiwaves.support.errors import InputError, suggest
from epiwaves.support.formulas import spelt_out
from epiwaves.support.home import NAME, check_paper_name, import_from, pipeline_folder, shipped_inputs

ROOT = pipeline_folder()
Name = Annotated[str, Field(pattern=f"^{NAME}$", max_length=80)]


def from_start(path: str) -> Path:
    """A user's path. Under `epiwaves reproduce`, a relative one starts where the command was typed."""
    return Path(os.environ.get("EPIWAVES_STARTED_IN", ""), Path(path).expanduser())


def table_path(folder: str, name: str) -> str:
    """A plain name is one of the folder's own tables, and `series/x.csv` one of another's."""
    return (
        name
        if name.startswith("results/")
        else f"results/tables/{name if '/' in name else f'{folder}/{name}'}"
    )


class Picture(PictureEntry):
    """One of a paper's figures, named fig<N>, or an evidence plot. Its tables and parameters are in full."""

    paper: str
    name: str
    script: Path

    @property
    def is_figure(self) -> bool:
        return bool(re.fullmatch(r"fig\d+", self.name))

    @property
    def key(self) -> str:
        return f"{self.paper}/{self.name}"

    @property
    def labels(self) -> dict[str, str]:
        return {"picture": self.name, "title": spelt_out(self.title)}

    @property
    def plain_caption(self) -> str:
        return spelt_out(self.caption)

    @property
    def stem(self) -> str:
        return f"results/{'figures' if self.is_figure else 'evidence'}/{self.paper}/{self.name}"

    @property
    def files(self) -> list[str]:
        suffixes = ["png", *(["pdf", "py"] if self.is_figure else []), *(["csv"] if self.tables else [])]
        return [f"{self.stem}.{suffix}" for suffix in suffixes]


@dataclass
class Folder:
    """What papers and studies share. The keys of its `description` are its attributes too."""

    path: Path
    description: Any
    inputs: InputsFile = field(default_factory=InputsFile)

    def __getattr__(self, key: str) -> Any:
        return getattr(self.description, key)

    @property
    def name(self) -> str:
        return self.path.name

    @property
    def is_ours(self) -> bool:
        return self.path.parent.parent == ROOT / "scripts" and self.path.parent.name in ("papers", "studies")

    @cached_property
    def pictures(self) -> dict[str, Picture]:
        return {
            name: self._picture(name, x, self.path / f"{name}.py")
            for name, x in self.description.pictures.items()
        }

    def _picture(self, name: str, entry: PictureEntry, script: Path) -> Picture:
        full = {key: [table_path(self.name, x) for x in getattr(entry, key)] for key in ("tables", "facts")}
        full["parameters"] = [f"{self.name}.{key}" for key in entry.parameters]
        return Picture(**dict(entry) | full, paper=self.name, name=name, script=script)

    @property
    def datasets(self) -> list[str]:
        """Those that it needs."""
        return list(dict.fromkeys(name for picture in self.pictures.values() for name in picture.datasets))

    @property
    def origins(self) -> dict[str, str]:
        """Whether each `section.key` is given, chosen or calibrated."""
        return {key: x for x in ("given", "chosen", "calibrated") for key in getattr(self.inputs, x)}

    @property
    def shipped(self) -> dict[str, Any]:
        """The value of each `section.key`, unless the config changes it."""
        return self.inputs.given | self.inputs.chosen | self.inputs.calibrated

    @property
    def defaults(self) -> dict[str, dict[str, Any]]:
        sections: dict[str, dict[str, Any]] = {}
        for key, value in self.shipped.items():
            sections.setdefault(key.partition(".")[0], {})[key.partition(".")[2]] = value
        return sections

    @cached_property
    def settings(self) -> Any:
        """What checks its section of the config. Without a settings.py, only the keys are checked."""
        if (self.path / "settings.py").is_file():
            return import_from(self.path, "settings").Settings
        sections = {name: section_of(**dict.fromkeys(keys, Any)) for name, keys in self.defaults.items()}
        return section_of(**sections) if sections else None

    @property
    def check(self) -> Callable[[dict[str, Any]], None]:
        module = import_from(self.path, "settings") if (self.path / "settings.py").is_file() else None
        return getattr(module, "check", lambda values: None)


class Study(Folder):
    """One that is built `on_request` is left out of the default run until its target has been asked for."""

    @property
    def headline(self) -> str:
        return self.description.headline and table_path(self.name, self.description.headline)

    @property
    def checks(self) -> str:
        return self.description.checks and table_path(self.name, self.description.checks)


class Paper(Folder):
    @cached_property
    def claims(self) -> dict[str, Claim]:
        return read_claims(self.path / "claims.yaml")

    @cached_property
    def premises_file(self) -> PremisesFile | None:
        return read_premises(self.path) if (self.path / "premises.yaml").is_file() else None

    @cached_property
    def sections_read(self) -> list[tuple[str, str]]:
        return sections_read(self.path) if self.premises_file else []

    @property
    def equations(self) -> dict[str, list[str]]:
        """Those of each model that is given as text, in TeX between dollar signs."""
        return {}

    @property
    def fits(self) -> list[Fit]:
        return [Fit(**dict(fit)) for fit in self.inputs.fits]

    @cached_property
    def pictures(self) -> dict[str, Picture]:
        if self.premises_file is None:
            return super().pictures
        entry = PictureEntry(
            title="The premises of the conclusion",
            caption="Each bar is the plausible range of one premise, with the others as stated. The bold "
            "numbers are the tipping points, at which the conclusion changes.",
            tables=["robustness.json"],
            datasets=list(self.premises_file.datasets),
        )
        return super().pictures | {
            "premises": self._picture("premises", entry, ROOT / "scripts/steps/premises.py")
        }

    @property
    def figures(self) -> list[Picture]:
        return [picture for picture in self.pictures.values() if picture.is_figure]

    @property
    def datasets(self) -> list[str]:
        lists = [*self.findings.values(), *(x.datasets for x in (*self.claims.values(), self.charts))]
        return list(dict.fromkeys([*super().datasets, *(name for names in lists for name in names)]))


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


def chosen_folders(papers: list[str], with_ours: bool) -> dict[str, Folder]:
    """Those that the config's `papers` lists, by path or by name, and the studies that check them."""
    ours = our_folders()
    chosen = dict(ours) if with_ours or not papers else {}
    for entry in papers:
        if entry not in ours and not from_start(entry).is_dir():
            raise InputError(f"There is no folder {from_start(entry).absolute()}. {suggest(entry, ours)}")
        folder = ours.get(entry) or read_folder(from_start(entry))
        if not folder.is_ours:
            check_paper_name(folder.name)
        if chosen.setdefault(folder.name, folder).path != folder.path:
            raise InputError(f"Two papers are called {folder.name!r}. Rename the folder {folder.path}.")
    if any(isinstance(x, Paper) and x.explains for x in chosen.values()):
        return chosen | {name: x for name, x in ours.items() if isinstance(x, Study) and x.checks}
    return chosen


def datasets_of(folders: Iterable[Folder]) -> dict[str, Dataset]:
    """Ours, and those that the folders bring."""
    datasets = read_sources(ROOT / "data/sources.yaml")
    for path in (x.path / "datasets.yaml" for x in folders if (x.path / "datasets.yaml").is_file()):
        for name, dataset in read_sources(path).items():
            if datasets.setdefault(name, dataset).sha256 != dataset.sha256 or not re.fullmatch(NAME, name):
                raise InputError(f"In {path}: {name!r} is another dataset's name, or is not a plain word.")
    return datasets
