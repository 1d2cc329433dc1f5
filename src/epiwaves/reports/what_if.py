"""One paper's conclusion under a reader's own premises."""

import hashlib
import json
import math
import os
import subprocess
import sys
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

from epiwaves.datasets.downloads import UnavailableError, fetch
from epiwaves.datasets.pins import Dataset
from epiwaves.datasets.tidy import new_cases
from epiwaves.folders.arguments import argument_of, fixed_grounds
from epiwaves.folders.cross_checks import cross_check
from epiwaves.folders.paper import Paper
from epiwaves.folders.papers import datasets_of, folder_at, our_papers, read_folder
from epiwaves.review.premises import Premise, Value, shown
from epiwaves.support.display import brief
from epiwaves.support.errors import InputError, under
from epiwaves.support.files import read_yaml
from epiwaves.support.formulas import spelt_out
from epiwaves.support.home import pipeline_folder
from epiwaves.support.yaml_places import in_file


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

    Those that are not given keep the values of the pipeline's config.yaml. `paper` may also be the
    paper.yaml of a paper of your own, or its folder.
    """
    home, chosen = pipeline_folder(), _paper(paper)
    config, warnings = read_yaml(home / "config.yaml"), [*chosen.warnings]
    if not chosen.is_ours and chosen.code:
        print(chosen.code_notice, file=sys.stderr)
    chosen.check_defaults()
    sources, counts = datasets_of([chosen]), {}
    cross_check(chosen, sources, lambda _: True)
    if chosen.premises_file is None:
        raise InputError(
            f"{chosen.name} has no premise to change. Give a parameter a `range`, and name a conclusion."
        )
    with in_file(home / "config.yaml"), under(chosen.name):
        settings = chosen.checked_settings(config.get(chosen.name, {}) if chosen.is_ours else {})
    for name in chosen.premises_file.datasets:
        from epiwaves.reading import read_series

        try:
            counts[name] = new_cases(read_series(_found(sources[name], home, config), **sources[name].read))
        except UnavailableError as error:
            warnings.append(
                f"The dataset {name} is missing ({error}). "
                f"Download {sources[name].shown_url} to {Path('data', sources[name].file_name).resolve()}."
            )
    findings, fault = _findings(chosen.path, _state(chosen.path)) if fixed_grounds(chosen) else ({}, "")
    warnings += [f"The claims that the conclusion rests on could not be checked. {fault}"] if fault else []
    sections = config | {chosen.name: settings}
    read = {x: sections.get(owner, {}).get(x, {}) for owner, x in chosen.sections_read}
    argument = argument_of(chosen, read, counts, findings)
    changes = argument.read(premises)
    judged = argument.judge(changes)
    for name, value in changes.items():
        if argument.premises[name].reaching(value) != argument.premises[name]:
            warnings.append(f"{name} is outside what we find plausible: {argument.premises[name].plausible}.")
    return WhatIf(
        chosen.name,
        spelt_out(f"{chosen.conclusion} {chosen.scope}".strip()),
        judged.holds,
        judged.because,
        _plain(judged.measures),
        argument.premises,
        argument.stated,
        argument.stated | changes,
        tuple(warnings),
    )


def _paper(name: str | Path) -> Paper:
    """A user's own is read anew, since it may have been edited since the last call."""
    ours = our_papers()
    if str(name).lower() in ours:
        return ours[str(name).lower()]
    if not (Path(name).is_file() or Path(name, "paper.yaml").is_file()):
        raise InputError(
            f"There is no paper {name!r}. Choose from: {', '.join(sorted(ours))}; or give a paper's folder."
        )
    paper = read_folder.__wrapped__(folder_at(str(name), ours))
    assert isinstance(paper, Paper)
    return paper


def _state(folder: Path) -> tuple[int, ...]:
    return tuple(path.stat().st_mtime_ns for path in sorted(folder.iterdir()) if path.is_file())


@cache
def _findings(folder: Path, state: tuple[int, ...]) -> tuple[dict[str, Any], str]:
    """Our side of the claims that only the pipeline computes, or why it could not. It runs in the cache."""
    from platformdirs import user_cache_path

    out = user_cache_path("epiwaves") / "what-if" / hashlib.sha256(bytes(folder)).hexdigest()[:16]
    command = [sys.executable, "-P", "-m", "epiwaves", "reproduce", "--paper", str(folder), "--out", str(out)]
    done = subprocess.run([*command, "findings"], capture_output=True, text=True, check=False)
    if done.returncode:
        return {}, done.stderr.strip().rpartition("\n")[2]
    files = [out / "results/tables" / folder.name / name for name in read_folder.__wrapped__(folder).findings]
    found = [json.loads(x.read_bytes()) for x in files if x.name.startswith("findings") and x.is_file()]
    return {name: finding for file in found for name, finding in file.items()}, ""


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
