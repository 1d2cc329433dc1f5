"""The runs and the sweeps that a paper asks for: which cases of a model, and which columns for each."""

import math
import re
from collections.abc import Iterator
from functools import cache
from typing import Any

import numpy as np
from pydantic import Field

from epiwaves.dynamics.cases import Each, Values, combinations, named
from epiwaves.equations.expressions import parse
from epiwaves.models import load
from epiwaves.models.core.interface import Model
from epiwaves.support.errors import InputError, suggest
from epiwaves.support.validation import Validated


class Scenarios(Validated):
    """A case starts from `settings`, takes one value of each name under `for`, and then those under `with`.

    docs/paper-folder.md has the keys.
    """

    model: str
    fitted: str = ""  # a table that holds, under `parameters`, those to start from
    settings: Values = Field(default_factory=dict)
    each: Each = Field(default_factory=dict, alias="for")
    given: Values = Field(default_factory=dict, alias="with")
    columns: list[str | dict[str, str]] = Field(default_factory=list)
    every: int = Field(default=1, ge=1)  # a run keeps one row in so many
    peaks: int = Field(default=6, ge=2, le=1000)  # among which the intervals are measured

    def models(self, fitted: Values) -> Iterator[tuple[Model, Values]]:
        """Each case's model, and all of its values, of which some may only label it."""
        kind = load(self.model)
        for case in combinations(self.each):
            values = fitted | self.settings
            for name, value in (*case.items(), *self.given.items()):
                values[name] = value if name in self.each else _calculated(value, values)
            self._check_names(values, kind)
            yield kind.checked({x: values[x] for x in values if x in kind.model_fields}), values

    def _check_names(self, values: Values, kind: type[Model]) -> None:
        """A misspelt parameter would otherwise pass for a label, and the model would keep its default."""
        used = set(re.findall(r"\w+", str([self.columns, *self.given.values()])))
        for name in sorted(values.keys() - kind.model_fields.keys() - named(self.each) - used):
            raise InputError(f"The {kind.name} model has no {name!r}. {suggest(name, kind.model_fields)}")

    def row(self, model: Model, values: Values, run: Values, usual: list[str]) -> Values:
        """The `columns` of one case, or else the `usual` ones and its labels. `run` is its trajectory."""
        behaviour, point = cache(model.behaviour), cache(lambda: model.equilibrium() or {})
        gaps = cache(lambda: np.diff(model.first_peaks(self.peaks).peak_times))
        measures = {
            "period": lambda: behaviour().period or math.nan,
            "regime": lambda: behaviour().regime,
            "growth": model.growth,
            "first_interval": lambda: gaps()[0] if gaps().size else math.nan,
            "mean_interval": lambda: gaps().mean() if gaps().size else math.nan,
        }
        known = dict(model) | values | run

        def column(name: str) -> Any:
            if name in known:
                return known[name]
            if name in measures:
                return measures[name]()
            if name.endswith("_fixed"):
                return point().get(name.removesuffix("_fixed"), math.nan)
            if isinstance(getattr(type(model), name, None), property):
                return getattr(model, name)
            raise InputError(f"There is no column {name!r}. {suggest(name, [*known, *measures])}")

        pairs = (x if isinstance(x, dict) else {x: x} for x in self.columns or [*self.each, *usual])
        return {title: column(name) for pair in pairs for title, name in pair.items()}


def _calculated(value: Any, known: Values) -> Any:
    """The result of a formula in the values so far. A word that names no value stays a word."""
    if not isinstance(value, str):
        return value
    if value.isidentifier():
        return known.get(value, value)
    return parse(value).evaluate({name: x for name, x in known.items() if isinstance(x, int | float)})
