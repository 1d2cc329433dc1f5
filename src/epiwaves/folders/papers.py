"""The papers and our own studies. Each is one folder, with a paper.yaml or a study.yaml."""

import os
import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cache, cached_property
from pathlib import Path
from typing import Annotated, Any

from pydantic import Field, create_model

from epiwaves.datasets.pins import Dataset, read_sources, told_apart
from epiwaves.equations.parameters import resolved
from epiwaves.folders.descriptions import InputsFile, PaperFile, PictureEntry, StudyFile, read_claims
from epiwaves.folders.entries import ParameterValue
from epiwaves.folders.paper_data import NO_CREDIT, PaperData
from epiwaves.review.arguments import PremisesFile, read_premises, sections_read
from epiwaves.review.claims import Claim, Fit
from epiwaves.support.checks import section_of
from epiwaves.support.errors import InputError, suggest, under
from epiwaves.support.formulas import spelt_out
from epiwaves.support.home import NAME, check_paper_name, import_from, pipeline_folder, shipped_inputs
from epiwaves.support.yaml_places import in_file

ROOT = pipeline_folder()
Name = Annotated[str, Field(pattern=f"^{NAME}$", max_length=80)]


def from_start(path: str) -> Path:
    """A user's path. Under `epiwaves reproduce`, a relative one starts where the command was typed."""
    return Path(os.environ.get("EPIWAVES_STARTED_IN", ""), Path(path).expanduser())


def table_path(folder: str, name: str) -> str:
    """A plain name is one of the folder's own tables, and `series/x.csv` one of another's."""
    if name.startswith(("results/", "/")):
        return name
    return f"results/tables/{name if '/' in name else f'{folder}/{name}'}"


class Picture(PictureEntry):
    """One of a paper's figures, named fig<N>, or an evidence plot. Its tables and parameters are in full."""

    paper: str
    name: str
    script: Path
    plot: dict[str, Any] | None = None  # what to draw, if paper.yaml describes it

    @property
    def is_figure(self) -> bool:
        return bool(re.fullmatch(r"fig[A-Z]?\d\w*" if self.plot else r"fig\d+", self.name))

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

    def _picture(self, name: str, entry: PictureEntry, script: Path, **more: Any) -> Picture:
        full = {key: [table_path(self.name, x) for x in getattr(entry, key)] for key in ("tables", "facts")}
        full["parameters"] = [f"{self.name}.{key}" for key in entry.parameters]
        return Picture(**dict(entry) | full, paper=self.name, name=name, script=script, **more)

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

    def with_numbers(self, settings: dict[str, Any]) -> dict[str, Any]:
        """Its settings for a script of its own, which wants no formulas."""
        wanted = getattr(self, "parameters", None) and "parameters" in settings
        return settings | {"parameters": resolved(settings["parameters"])} if wanted else settings

    def checked_settings(self, changes: Mapping[str, Any]) -> dict[str, Any]:
        """Its section of the config, where a key that `changes` lacks has the folder's own value."""
        if self.settings is None:
            return {}
        sections = {x: self.defaults.get(x, {}) | y if isinstance(y, dict) else y for x, y in changes.items()}
        values = self.settings.checked(self.defaults | sections)
        try:
            self.check(values.model_dump())
        except ValueError as error:
            raise error if isinstance(error, InputError) else InputError(f"{error}.") from None
        return dict(values.model_dump(mode="json"))

    def check_defaults(self) -> None:
        try:
            self.checked_settings({})
        except InputError as error:
            key = ".".join(map(str, error.keys[:2]))
            with (
                in_file(self.path / "inputs.yaml"),
                under(*([self.origins[key], key] if key in self.origins else [])),
            ):
                raise InputError(str(error)) from None

    def check(self, values: dict[str, Any]) -> None:
        """Its section of the config, as a whole."""
        module = import_from(self.path, "settings") if (self.path / "settings.py").is_file() else None
        getattr(module, "check", lambda values: None)(values)


class Study(Folder):
    """One that is built `on_request` is left out of the default run until its target has been asked for."""

    @property
    def headline(self) -> str:
        return self.description.headline and table_path(self.name, self.description.headline)

    @property
    def checks(self) -> str:
        return self.description.checks and table_path(self.name, self.description.checks)


class Paper(Folder):
    """What its paper.yaml gives as data, and what its other files add to that."""

    @cached_property
    def data(self) -> PaperData:
        return PaperData(self.path, self.description, _ours() | _listed_in(self.path))

    @property
    def code(self) -> list[str]:
        """What a run would execute of its own. Nothing is loaded to find that out."""
        entries = [self.model, *(self.models.values() if isinstance(self.models, dict) else ())]
        entries += [*self.runs.values(), *self.sweeps.values()]
        models = [str(x.get("python") or x.get("model")) for x in entries if isinstance(x, dict)]
        files = [x.name for pattern in ("*.py", "*.smk", "sections.html") for x in self.path.glob(pattern)]
        return sorted({*files, *(x.partition(":")[0] for x in models if ".py" in x)})

    @property
    def code_notice(self) -> str:
        files = ", ".join(self.code[:5]) + (f" and {len(self.code) - 5} more" if len(self.code) > 5 else "")
        return (
            f"Note: the paper {self.name} brings code of its own, which runs with your permissions: {files}."
        )

    @property
    def origins(self) -> dict[str, str]:
        return super().origins | {f"parameters.{name}": x.origin for name, x in self.parameters.items()}

    @property
    def shipped(self) -> dict[str, Any]:
        return super().shipped | {f"parameters.{name}": x.value for name, x in self.parameters.items()}

    @cached_property
    def settings(self) -> Any:
        others = super().settings
        if not self.parameters:
            return others
        return create_model("Settings", __base__=others, parameters=(dict[str, ParameterValue], ...))

    def check(self, values: dict[str, Any]) -> None:
        with under(self.name, "parameters"):
            for name in (
                x for x in values.get("parameters", ()) if self.parameters and x not in self.parameters
            ):
                with under(name):
                    raise InputError(
                        f"{self.name} has no parameter {name!r}. {suggest(name, self.parameters)}"
                    )
            super().check(self.with_numbers(values))

    @cached_property
    def claims(self) -> dict[str, Claim]:
        path = self.path / "claims.yaml"
        listed = read_claims(path) if path.is_file() else {}
        for name in (name for name in listed if name in self.computed):
            with in_file(path), under(name):
                raise InputError("paper.yaml has a claim of the same name.")
        return {name: x.claim for name, x in self.data.claims.items()} | listed

    @cached_property
    def computed_findings(self) -> dict[str, list[str]]:
        """The claims of paper.yaml in each file of findings. Those that need a dataset can wait for it."""
        files: dict[str, list[str]] = {}
        for name, computed in self.data.claims.items():
            files.setdefault("_".join(["findings_computed", *computed.claim.datasets]) + ".json", []).append(
                name
            )
        return files

    @property
    def findings(self) -> dict[str, list[str]]:
        own = {file: list(self.claims[names[0]].datasets) for file, names in self.computed_findings.items()}
        return own | self.description.findings

    @cached_property
    def premises_file(self) -> PremisesFile | None:
        """Those of premises.yaml, and each parameter that has a range."""
        listed = read_premises(self.path) if (self.path / "premises.yaml").is_file() else None
        if not (self.parameters and self.rests_on and (listed or self.data.premises)):
            return listed
        listed = listed or PremisesFile(reads=list(self.defaults), premises={})
        reads = list(dict.fromkeys([*listed.reads, "parameters"]))
        return listed.model_copy(update={"premises": self.data.premises | listed.premises, "reads": reads})

    @cached_property
    def sections_read(self) -> list[tuple[str, str]]:
        return sections_read(self.path, self.premises_file) if self.premises_file else []

    @property
    def equations(self) -> dict[str, list[str]]:
        """Those of each model that is given as text, in TeX between dollar signs."""
        return {name: [f"${line}$" for line in x.tex] for name, x in self.data.models.items() if x.tex}

    @property
    def warnings(self) -> list[str]:
        return self.data.warnings

    @property
    def fits(self) -> list[Fit]:
        own = self.data.fits(
            {name: x.figure for name, x in self.claims.items()}, [x.name for x in self.figures]
        )
        return [*own, *(Fit(**dict(fit)) for fit in self.inputs.fits)]

    @cached_property
    def pictures(self) -> dict[str, Picture]:
        pictures = super().pictures | {name: self._plotted(name) for name in self.plotted}
        if self.plotted and self.description.pictures:
            pictures = dict(sorted(pictures.items(), key=lambda item: _place_of(item[1])))
        if self.premises_file is None:
            return pictures
        entry = PictureEntry(
            title="The premises of the conclusion",
            caption="Each bar is the plausible range of one premise, with the others as stated. The bold "
            "numbers are the tipping points, at which the conclusion changes.",
            tables=["robustness.json"],
            datasets=list(self.premises_file.datasets),
        )
        return pictures | {"premises": self._picture("premises", entry, ROOT / "scripts/steps/premises.py")}

    def _plotted(self, name: str) -> Picture:
        figure, plot = self.plotted[name], self.data.plots[name]
        fitted = [self.data.how_fitted(x) for x, entry in self.parameters.items() if name in entry.fitted_to]
        entry = PictureEntry(
            title=figure.title or plot.title,
            caption=" ".join([figure.caption or plot.caption, *fitted]),
            shows=figure.shows,
            tables=list(plot.tables),
            datasets=list(dict.fromkeys([*figure.datasets, *plot.datasets])),
            parameters=[
                *figure.parameters,
                *(f"parameters.{x}" for x in plot.parameters(self.data.parameters)),
            ],
            departures=figure.departures,
            facts=[table for table in plot.tables if table.endswith(".json")],
            original=figure.original,
        )
        sources = _ours() | _listed_in(self.path) | self.data.datasets
        credits = [sources[x].credit for x in plot.datasets if sources[x].credit != NO_CREDIT]
        credit = figure.credit or ("; ".join(dict.fromkeys(credits)))
        drawn = {"panels": plot.panels, "columns": figure.columns, "credit": credit}
        return self._picture(name, entry, ROOT / "scripts/steps/plot.py", plot=drawn)

    @property
    def figures(self) -> list[Picture]:
        return [picture for picture in self.pictures.values() if picture.is_figure]

    @property
    def datasets(self) -> list[str]:
        lists = [
            self.data.downloads,
            *self.findings.values(),
            *(x.datasets for x in (*self.claims.values(), self.charts)),
        ]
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
    datasets, printed = dict(_ours()), list[str]()
    for folder in folders:
        printed += folder.data.downloads if isinstance(folder, Paper) else []
        own = folder.data.datasets | folder.data.downloads if isinstance(folder, Paper) else {}
        for file, listed in (("datasets.yaml", _listed_in(folder.path)), ("paper.yaml", own)):
            for name, dataset in listed.items():
                if datasets.setdefault(name, dataset).sha256 != dataset.sha256 or not re.fullmatch(
                    NAME, name
                ):
                    fault = f"{name!r} is another dataset's name, or is not a plain word"
                    raise InputError(f"In {folder.path / file}: {fault}.")
    return told_apart(datasets, printed)


@cache
def _ours() -> dict[str, Dataset]:
    return read_sources(ROOT / "data/sources.yaml")


def _listed_in(folder: Path) -> dict[str, Dataset]:
    return read_sources(folder / "datasets.yaml") if (folder / "datasets.yaml").is_file() else {}


def _place_of(picture: Picture) -> float:
    """Figures go by their numbers, wherever each is described, and other pictures follow."""
    number = re.match(r"fig(\d+)", picture.name)
    return int(number[1]) if number and picture.is_figure else float("inf")
