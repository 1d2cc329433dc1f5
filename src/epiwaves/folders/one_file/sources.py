"""Where the numbers of a figure or a claim come from: one of the paper's models, a dataset or a table."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from epiwaves.dynamics.calculations import Calculation
from epiwaves.dynamics.cases import Values, combinations, named
from epiwaves.equations.expressions import parse
from epiwaves.folders.one_file.entries import Source
from epiwaves.models.written import ModelEntry
from epiwaves.support.errors import InputError, suggest, under


@dataclass(frozen=True)
class Table:
    """`name` is as a picture lists it. `lowess` is the request that makes it, if that stage does."""

    name: str
    datasets: tuple[str, ...] = ()
    series: str = ""
    lowess: dict[str, Any] | None = None


@dataclass(frozen=True)
class Sources:
    """All that a paper's expressions can draw on. `series` gives the dataset of each."""

    folder: Path
    parameters: Values
    models: Mapping[str, ModelEntry]
    series: Mapping[str, str]
    written_by_commands: Iterable[str]

    def table(self, source: Source) -> Table:
        name = source.data
        if name.endswith(".csv"):
            if source.lowess:
                raise InputError("Only a dataset can be smoothed. List this file under `datasets`.")
            own = name not in self.written_by_commands and (self.folder / name).is_file()
            return Table(str(inside(self.folder, name)) if own else Path(name).name)
        if name not in self.series:
            with under("data"):
                raise InputError(f"There is no dataset {name!r}. {suggest(name, self.series)}")
        if not source.lowess:
            return Table(f"series/{name}.csv", (self.series[name],), name)
        request = {"series": [name], "window": source.lowess}
        return Table(f"{name}_lowess{source.lowess}.csv", (self.series[name],), name, request)

    def model(self, source: Source) -> ModelEntry | None:
        if source.model and source.model not in self.models:
            with under("model"):
                raise InputError(f"There is no model {source.model!r}. {suggest(source.model, self.models)}")
        return self.models.get(source.model or (next(iter(self.models)) if len(self.models) == 1 else ""))

    def calculation(self, source: Source, expressions: Mapping[str, str]) -> Calculation:
        """`expressions` gives the key under which each stands. Every name is checked that can be."""
        if source.model and source.data:
            raise InputError("Give a `model` or `data`, and not both.")
        if source.lowess and not source.data:
            raise InputError("Say which `data` LOWESS is to smooth.")
        cases = {"for": source.each, "with": source.given, "expressions": list(expressions)}
        used = set[str]()
        for text, key in expressions.items():
            with under(key):
                used |= parse(text).names
        if source.data:
            table = self.table(source)
            self._check(expressions, {"cases", table.series, "t", *self.parameters} if table.series else used)
            return Calculation.checked(cases | {"table": Path(table.name).name, "series": table.series})
        model = self.model(source)
        if not model and self.models and used - {*self.parameters, *source.each, *source.given}:
            raise InputError(f"Say which `model` it is of: {', '.join(self.models)}.")
        constants = {*self.parameters, *([*model.defaults, "until"] if model else [])}
        changed = self._changed(source, constants, used, model)
        self._check(expressions, constants | changed | ({*model.columns, "t"} if model else set()))
        return Calculation.checked(cases | {"model": model})

    @staticmethod
    def _check(expressions: Mapping[str, str], known: Iterable[str]) -> None:
        for text, key in expressions.items():
            with under(key):
                parse(text).check(sorted(known), summaries=True)

    @staticmethod
    def _changed(source: Source, constants: set[str], used: set[str], model: ModelEntry | None) -> set[str]:
        """The names that the cases set. A misspelt one would otherwise leave a parameter as it was."""
        pairs = {(name, x) for case in combinations(source.each) for name, x in _numbers(case, source)}
        pairs |= set(_numbers(source.given, source))
        names = {name for name, _ in pairs}
        for name, value in sorted(pairs, key=str):
            with under("with" if name in source.given else "for", name):
                parse(value).check(sorted(constants | names))
                used = used | parse(value).names
        for name in sorted(names):
            with under("with" if name in source.given else "for", name):
                if model and name in model.columns:
                    raise InputError(f"{name} varies in time. To change its start, make that a parameter.")
                if name not in constants | used:
                    raise InputError(f"There is no parameter {name!r}. {suggest(name, sorted(constants))}")
        return names


def _numbers(case: Values, source: Source) -> list[tuple[str, Any]]:
    for name, value in case.items():
        if isinstance(value, bool) or not isinstance(value, int | float | str):
            with under("with" if name in source.given else "for", name):
                raise InputError(f"{value!r} is no number and no formula. Several values go under `for`.")
    return [(name, value) for name, value in case.items() if name not in named(source.each)]


def inside(folder: Path, name: str) -> Path:
    """A paper.yaml may come from a stranger, so it reaches no file but those of its own folder."""
    path = (folder / name).resolve()
    if not path.is_relative_to(folder):
        raise InputError(f"{name} lies outside the paper's folder. Copy it into {folder}.")
    if not path.is_file():
        raise InputError(f"There is no file {path}. {suggest(name, [x.name for x in folder.iterdir()])}")
    return path
