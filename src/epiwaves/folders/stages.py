"""What a paper asks of the pipeline's stages: which series to smooth and transform, and which runs it needs.

In paper.yaml, each request stands under the name of the table that it gives. Any `section.key` in it is one
of the paper's settings.
"""

import re
from collections.abc import Iterable, Mapping
from datetime import date
from typing import Any, Literal

from pydantic import Field

from epiwaves.dynamics.calculations import Calculation
from epiwaves.dynamics.scenarios import Scenarios
from epiwaves.folders.descriptions import Word
from epiwaves.folders.one_file.entries import Source
from epiwaves.folders.one_file.sources import inside
from epiwaves.folders.paper import Paper
from epiwaves.folders.pictures import table_path
from epiwaves.support.errors import InputError, suggest, under
from epiwaves.support.validation import Validated
from epiwaves.support.yaml_places import in_file

_SETTING = re.compile(r"\b([A-Za-z_]\w*)\.(\w+)")


class Smoothing(Validated):
    series: list[str] = Field(min_length=1)
    by: Word = "series"  # the column that tells them apart
    start: date | None = None
    end: date | None = None
    days: dict[str, list[Literal["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"]]] = {}
    window: int = Field(ge=3)
    iterations: int = Field(default=0, ge=0)


class Transform(Validated):
    of: str
    max_frequency: float = Field(default=0.03, gt=0, le=0.5)
    every_days: int = Field(default=1, ge=1)
    levels: int = Field(default=80, ge=2)


STAGES: dict[str, type[Validated]] = {
    "lowess": Smoothing,
    "wigner_ville": Transform,
    "runs": Scenarios,
    "sweeps": Scenarios,
}


def requests(papers: Iterable[Paper], stage: str, config: Mapping[str, Any]) -> dict[str, dict[str, Any]]:
    """How each table is made that is wanted of a stage, by its path from results/ on, without `.csv`."""
    found = {}
    for paper in papers:
        parameters = config.get(paper.name, {}).get("parameters", {})
        for name, entry in (paper.data.requests(stage) | getattr(paper, stage)).items():
            with in_file(paper.path / "paper.yaml"), under(stage, name):
                request = entry if isinstance(entry, Calculation) else _request(stage, entry, paper, config)
                if isinstance(request, Calculation):
                    request = request.at(parameters)
            table = table_path(paper.name, name).removeprefix("results/").removesuffix(".csv")
            found[table] = request.model_dump(mode="json", by_alias=True)
    return found


def _request(stage: str, entry: dict[str, Any], paper: Paper, config: Mapping[str, Any]) -> Validated:
    """The columns of a model that paper.yaml gives are expressions."""
    if model := paper.data.models.get(str(entry.get("model"))):
        cases = {key: value for key, value in entry.items() if key != "columns"}
        usual = model.columns if stage == "runs" else [f"period({model.model(paper.data.parameters).signal})"]
        columns = dict.fromkeys(map(str, entry.get("columns", usual)), "columns")
        return paper.data.sources.calculation(Source.checked(cases), columns)
    request = STAGES[stage].checked(_completed(entry, paper, config))
    if isinstance(request, Scenarios) and not request.fitted:
        next(request.models({}), None)
    return request


def _completed(entry: dict[str, Any], paper: Paper, config: Mapping[str, Any]) -> dict[str, Any]:
    own, done = paper.with_numbers(config.get(paper.name, {})), dict[str, Any]()
    for key, value in entry.items():
        if key in ("of", "fitted"):
            done[key] = table_path(paper.name, str(value))
        elif key == "model":
            file, suffix, chosen = str(value).partition(".py")
            done[key] = f"{inside(paper.path, file + suffix)}{chosen}" if suffix else value
        elif key == "settings":
            sections = value if isinstance(value, list) else [value]
            done[key] = {x: y for name in sections for x, y in _section(str(name), own, config).items()}
        else:
            done[key] = _filled(value, own)
    return done


def _section(name: str, own: Mapping[str, Any], config: Mapping[str, Any]) -> Mapping[str, Any]:
    """One of the paper's own, or `paper.section` of another paper, which may be absent."""
    other, _, section = name.rpartition(".")
    if not other and section not in own:
        raise InputError(f"There is no section {name!r} of the settings. {suggest(name, own)}")
    return config.get(other, {}).get(section, {}) if other else own[section]


def _filled(value: Any, own: Mapping[str, Any]) -> Any:
    def setting(found: re.Match[str]) -> Any:
        if found[2] not in own.get(found[1], {}):
            keys = [f"{section}.{key}" for section in own for key in own[section]]
            raise InputError(f"There is no setting {found[0]!r}. {suggest(found[0], keys)}")
        return own[found[1]][found[2]]

    if isinstance(value, dict):
        return {key: _filled(item, own) for key, item in value.items()}
    if isinstance(value, list):
        return [_filled(item, own) for item in value]
    if not isinstance(value, str):
        return value
    whole = _SETTING.fullmatch(value)
    return setting(whole) if whole else _SETTING.sub(lambda found: str(setting(found)), value)
