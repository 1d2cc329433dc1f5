"""What goes into the bundle of a run, and under which names."""

import copy
import json
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from epiwaves.datasets.pins import Dataset
from epiwaves.reports.bundle.runs import Run, files_of_paper
from epiwaves.reports.verification import LEFT_OUT
from epiwaves.review.tolerances import in_words
from epiwaves.support.errors import InputError
from epiwaves.support.files import sha256
from epiwaves.support.ownership import Record

_MANUSCRIPTS = (".pdf", ".doc", ".docx", ".odt")
_INNER = ("results/chunks/", "results/status/")
_AGAIN = "Run the command that made it again, and then bundle it."


@dataclass
class Contents:
    """`files` has the place of each, by its name in the bundle. `notes` are true for sender and reader."""

    folder: Path
    run: Run
    with_originals: bool
    files: dict[str, Path] = field(default_factory=dict)
    config: dict[str, Any] = field(default_factory=dict)
    series_left_out: dict[str, str] = field(default_factory=dict)  # with their checksums
    originals_left_out: list[Path] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    @property
    def datasets(self) -> dict[str, Dataset]:
        return {name: Dataset(**pin) for name, pin in self.run.datasets.items()}

    @property
    def paper_folders(self) -> dict[str, Path]:
        """Of the user's papers. Ours come with the package."""
        return {name: self.folder / x["folder"] for name, x in self.run.recipe.papers.items() if x["folder"]}

    @property
    def left_out(self) -> tuple[str, bytes]:
        """The file that tells `verify` what it should not miss."""
        figures = [] if self.with_originals else sorted(self.run.recipe.originals)
        tables = {name.removeprefix("results/"): x for name, x in self.series_left_out.items()}
        return f"results/{LEFT_OUT}", json.dumps({"tables": tables, "originals": figures}, indent=1).encode()

    def name_of(self, path: Path) -> str:
        return next((name for name, x in self.files.items() if x.resolve() == path.resolve()), "")

    def place(self, path: Path, under: str) -> str:
        """The name of a file in the bundle. If it is not there yet, it goes `under` that folder."""
        if not (name := self.name_of(path)):
            folders = (under, *(f"{under}/{number}" for number in range(2, len(self.files) + 3)))
            taken = {name.casefold() for name in self.files}
            names = (f"{folder}/{path.name.lstrip('.')}" for folder in folders)
            self.files[name := next(x for x in names if x.casefold() not in taken)] = path
        return name


def contents_of(folder: Path, with_originals: bool) -> Contents:
    folder = folder.resolve()
    folder = folder.parent if folder.name == "results" and not Run.of(folder) else folder
    if (run := Run.of(folder)) is None:
        raise InputError(
            f"{folder} holds no finished run. Give the folder that `epiwaves reproduce` wrote in. "
            "If an earlier version made its results, build them again first."
        )
    if not run.finished:
        raise InputError(f"The last run in {folder} has failed, was stopped, or is still going. {_AGAIN}")
    contents = Contents(folder, run, with_originals, config=copy.deepcopy(run.recipe.config))
    _add_results(contents)
    _add_papers(contents)
    _add_originals(contents)
    _add_own_data(contents)
    _check_inputs(contents)
    for name in (name for name in contents.files if not name.isprintable() or "\\" in name):
        raise InputError(f"Not every system can unpack a file called {name!r}. Rename it, and build again.")
    _note_the_run(contents)
    return contents


def _add_results(contents: Contents) -> None:
    written = Record(contents.folder, ".epiwaves-results").files
    pinned = {name: x for name, x in contents.datasets.items() if not x.is_local}
    data = {f"results/tables/series/{name}.csv" for key, x in pinned.items() for name in x.series or [key]}
    for name, checksum in sorted(contents.run.outputs.items()):
        path = contents.folder / name
        if name.startswith(_INNER):
            continue
        if name in data:
            contents.series_left_out[name] = checksum
            continue
        if not path.is_file() or not path.resolve().is_relative_to((contents.folder / "results").resolve()):
            raise InputError(f"{path} is gone, or has become a link to a file elsewhere. {_AGAIN}")
        if sha256(path) != checksum:
            # The manual invites a referee to edit the short report.
            if not name.startswith("results/referee/") or written.get(name) != checksum:
                raise InputError(f"{path} was changed after the run. {_AGAIN}")
            contents.notes.append(f"{name} was edited after the run, and is here as edited.")
        contents.files[name] = path
    if not any("/maps/" in name for name in contents.run.outputs):
        contents.config.pop("maps", None)


def _add_papers(contents: Contents) -> None:
    recipe, root = contents.run.recipe, contents.folder
    inputs = {root / name: checksum for name, checksum in recipe.inputs.items()}
    printed = {(root / name).resolve() for names in recipe.originals.values() for name in names}
    pinned = {x.sha256 for x in contents.datasets.values() if not x.is_local}
    data = {(root / x.path).resolve() for x in contents.datasets.values() if x.is_local}
    for paper, folder in contents.paper_folders.items():
        files, links = files_of_paper(folder, [root / name for name in contents.run.config_files])
        for path in (x for x in inputs if x.is_relative_to(folder) and (x in files or not x.exists())):
            is_data = path.resolve() in data
            is_original = path.resolve() in printed or path.parent.match("data/originals")
            if inputs[path] in pinned and not is_data:
                continue
            if (is_original or path.suffix.lower() in _MANUSCRIPTS) and not (
                contents.with_originals or is_data
            ):
                contents.originals_left_out.append(path)
            else:
                contents.files[f"papers/{paper}/{path.relative_to(folder).as_posix()}"] = path
        for paths, why in (
            ([x for x in files if x not in inputs], "newer than the run"),
            (links, "a link to a folder or to a file elsewhere"),
        ):
            if names := [path.relative_to(folder).as_posix() for path in paths]:
                contents.notes.append(f"Left out of papers/{paper}, as {why}: {listed(names)}.")
    own = contents.paper_folders
    contents.config["papers"] = [f"papers/{x}" if x in own else x for x in contents.config["papers"]]


def _add_originals(contents: Contents) -> None:
    """The config names each where the bundle has it, or else keeps only the options of each figure."""
    given, used = contents.config.get("originals", {}), contents.run.recipe.originals
    config = {
        key: {x: y for x, y in entry.items() if x != "file"} for key, entry in given.items() if "." in key
    }
    for figure, names in used.items():
        paper, key, paths = (
            figure.partition("/")[0],
            figure.replace("/", "."),
            [contents.folder / x for x in names],
        )
        if not contents.with_originals:
            contents.originals_left_out += [x for x in paths if x not in contents.originals_left_out]
            continue
        files = [contents.place(path, f"originals/{paper}") for path in paths]
        is_whole = given.get(paper, {}).get("file") == names or paths[0].match(f"data/originals/{paper}.pdf")
        if is_whole and not given.get(key, {}).get("file"):
            config[paper] = {"file": files}
        elif given.get(key, {}).get("file") or not all(x.startswith(f"papers/{paper}/") for x in files):
            config[key] = config.get(key, {}) | {"file": files}
    contents.config["originals"] = {key: entry for key, entry in config.items() if entry}


def _add_own_data(contents: Contents) -> None:
    """Data with no address can be had nowhere else, so they go in."""
    names = []
    for name, dataset in contents.datasets.items():
        if dataset.is_local:
            names.append(contents.name_of(contents.folder / dataset.path))
            if not names[-1].startswith("papers/"):
                raise InputError(
                    f"The dataset {name} is the file {dataset.path}, which is hidden or lies outside its "
                    "paper's folder. Put it in that folder or give it a url, and build again."
                )
    for entry in contents.config.get("series", ()):
        entry["file"] = contents.place(contents.folder / entry["file"], f"series/{entry['name']}")
        names.append(entry["file"])
    if names:
        contents.notes.append(
            f"It holds data that have no address, since it could not be built without them: {listed(names)}."
        )


def _check_inputs(contents: Contents) -> None:
    used = {x.resolve() for x in contents.files.values()}
    used |= {
        (contents.folder / x).resolve() for names in contents.run.recipe.originals.values() for x in names
    }
    for name, checksum in contents.run.recipe.inputs.items():
        path = contents.folder / name
        if not path.is_file() and path in contents.originals_left_out:
            continue
        if path.resolve() in used and (not path.is_file() or sha256(path) != checksum):
            raise InputError(f"{path} has changed or gone since the run, so the results are stale. {_AGAIN}")


def _note_the_run(contents: Contents) -> None:
    run, notes = contents.run, contents.notes
    if "results/report.html" not in run.outputs:
        notes.append(f"The run built only {listed(run.targets)}, so there is no full report.")
    if run.waiting:
        notes.append(
            f"The run could not get these datasets: {listed(run.waiting)}. What needs them is missing or "
            "untested, and will count as moved in a run that has them."
        )
    if names := [Path(name).name for name in run.others_read]:
        notes.append(f"To be built again it needs files from outside the papers' folders: {listed(names)}.")
    if run.recipe.commit.endswith("-dirty"):
        notes.append("It was made with an edited copy of epiwaves, and does not hold those edits.")
    for name, checksum in run.config_files.items():
        if (path := contents.folder / name).is_file() and sha256(path) != checksum:
            notes.append(f"{path.name} was edited after the run. The bundle has the settings that were used.")
    if contents.originals_left_out:
        names = sorted({path.name for path in contents.originals_left_out})
        notes.append(f"It leaves out these originals, which --with-originals would add: {listed(names)}.")
    if any(name.startswith("results/originals/") for name in contents.files):
        remedy = " A run that is given no originals has none of them." if run.recipe.originals else ""
        notes.append(
            "The reports and results/originals show pictures of the printed figures, which keep their "
            f"owners' copyright.{remedy}"
        )


def listed(names: list[str], most: int = 8) -> str:
    return in_words([*names[:most], *([f"{len(names) - most} more"] if names[most:] else [])])
