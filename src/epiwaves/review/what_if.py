"""One paper's conclusion under a reader's own premises."""

import math
import os
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from epiwaves.datasets.downloads import UnavailableError, fetch
from epiwaves.datasets.pins import Dataset, read_sources
from epiwaves.datasets.tidy import new_cases
from epiwaves.review.arguments import Argument, read_premises, sections_read
from epiwaves.review.premises import Premise, Value, shown
from epiwaves.support.display import brief
from epiwaves.support.errors import InputError
from epiwaves.support.files import read_yaml
from epiwaves.support.formulas import spelt_out
from epiwaves.support.home import pipeline_folder


@dataclass(frozen=True)
class WhatIf:
    """Whether the `conclusion` `holds`, `because` of what, and the `measures` that decide.

    `holds` is None if a dataset is missing. `values` has each premise as it was tried, and `stated` as the
    paper has it.
    """

    paper: str
    conclusion: str
    holds: bool | None
    because: str
    measures: dict[str, Any]
    premises: dict[str, Premise]
    stated: dict[str, Value]
    values: dict[str, Value]
    warnings: tuple[str, ...] = ()

    @property
    def headline(self) -> str:
        """The answer, in two sentences."""
        changed = [
            f"{name} = {self.premises[name].amount(value)} in place of {shown(self.stated[name])}"
            for name, value in self.values.items()
            if value != self.stated[name]
        ]
        outcome = {True: "holds", False: "does not hold", None: "cannot be tested"}[self.holds]
        return f"With {', '.join(changed) or 'the stated premises'}, the conclusion {outcome}. {self.because}"

    def _repr_html_(self) -> str:
        rows = [[name, x.amount(self.values[name]), x.plausible] for name, x in self.premises.items()]
        return brief(" ".join([self.headline, *self.warnings]), [["Premise", "Value", "Plausible"], *rows])

    def summary(self) -> dict[str, Any]:
        """What `epiwaves what-if --json` prints."""
        premises = {
            name: {"value": self.values[name], "stated": self.stated[name]} | premise.model_dump(mode="json")
            for name, premise in self.premises.items()
        }
        said = {name: getattr(self, name) for name in ("paper", "conclusion", "holds", "because", "measures")}
        return said | {"premises": premises, "warnings": list(self.warnings)}


def what_if(paper: str | Path, /, **premises: Any) -> WhatIf:
    """Test a paper's conclusion with other premises, as in `what_if("peyrard", omicron_immunity_days=70)`.

    Those that are not given keep the values of the pipeline's config.yaml. `paper` may also be the folder of
    a paper of your own.
    """
    home = pipeline_folder()
    folders = {path.parent.name: path.parent for path in sorted(home.glob("scripts/papers/*/premises.yaml"))}
    folder = folders.get(str(paper).lower(), Path(paper).resolve())
    if not (folder / "premises.yaml").is_file():
        raise InputError(
            f"There is no paper {paper!r}. Choose from: {', '.join(folders)}; or give a paper's folder."
        )
    premises_file, config = read_premises(folder), read_yaml(home / "config.yaml")
    lists = (path for path in (home / "data/sources.yaml", folder / "datasets.yaml") if path.is_file())
    sources = {name: dataset for path in lists for name, dataset in read_sources(path).items()}
    counts, warnings = {}, []
    for name in premises_file.datasets:
        from epiwaves.reading import open_cases

        if (dataset := sources.get(name)) is None:
            raise InputError(f"In {folder / 'premises.yaml'}: there is no dataset {name!r}.")
        try:
            counts[name] = new_cases(open_cases(_found(dataset, home, config)).series(None))
        except UnavailableError as error:
            warnings.append(
                f"The dataset {name} is missing ({error}). "
                f"Download {dataset.url} to {Path('data', dataset.file_name).resolve()}."
            )
    settings = {x: config.get(owner, {}).get(x, {}) for owner, x in sections_read(folder)}
    argument = Argument(folder, settings, counts)
    changes = argument.read(premises)
    judged = argument.judge(changes)
    for name, value in changes.items():
        if argument.premises[name].reaching(value) != argument.premises[name]:
            warnings.append(f"{name} is outside what we find plausible: {argument.premises[name].plausible}.")
    about = read_yaml(folder / "paper.yaml")
    return WhatIf(
        folder.name,
        spelt_out(f"{about['conclusion']} {about.get('scope', '')}".strip()),
        judged.holds,
        judged.because,
        _plain(judged.measures),
        argument.premises,
        argument.stated,
        argument.stated | changes,
        tuple(warnings),
    )


def _found(dataset: Dataset, home: Path, config: dict[str, Any]) -> Path:
    """The file that a run has fetched here or in the checkout, or that a mirror holds; else a download."""
    from platformdirs import user_cache_path

    mirror = config.get("mirror") or os.environ.get("EPIWAVES_MIRROR", "")
    is_folder = mirror and "://" not in mirror
    folders = [
        Path("data"),
        dataset.cache(),
        home / "data",
        *([Path(mirror).expanduser()] if is_folder else []),
    ]
    for folder in [Path(dataset.path).parent] if dataset.is_local else folders:
        if dataset.is_in(folder):
            return folder / dataset.file_name
    cache = user_cache_path("epiwaves") / "datasets" / dataset.sha256
    return fetch(dataset, cache, mirror, progress=False, **config.get("download", {}))


def _plain(value: Any) -> Any:
    """As JSON holds it: Python's own numbers, and None for one that the run does not have."""
    if isinstance(value, dict):
        return {name: _plain(item) for name, item in value.items()}
    if isinstance(value, list | tuple):
        return [_plain(item) for item in value]
    if isinstance(value, float):
        return float(value) if math.isfinite(value) else None
    return value
