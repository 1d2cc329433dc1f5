"""The runs and the sweeps that a paper asks for: which cases of a model, and which columns for each."""

import ast
import math
import operator
import re
from collections.abc import Iterator
from functools import cache
from itertools import product
from typing import Annotated, Any

import numpy as np
from pydantic import Field

from epiwaves.dynamics.grids import spaced
from epiwaves.models import load
from epiwaves.models.core.interface import Model
from epiwaves.support.errors import InputError, suggest
from epiwaves.support.validation import Validated

Values = dict[str, Any]
_OPERATORS: dict[Any, Any] = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
}


class Scenarios(Validated):
    """A case starts from `settings`, takes one value of each name under `for`, and then those under `with`.

    docs/your-paper.md has the keys.
    """

    model: str
    fitted: str = ""  # a table that holds, under `parameters`, those to start from
    settings: Values = Field(default_factory=dict)
    each: dict[str, Annotated[list[Any] | str | dict[str, Values], Field(min_length=1)]] = Field(
        default_factory=dict, alias="for"
    )
    given: Values = Field(default_factory=dict, alias="with")
    columns: list[str | dict[str, str]] = Field(default_factory=list)
    every: int = Field(default=1, ge=1)  # a run keeps one row in so many
    peaks: int = Field(default=6, ge=2, le=1000)  # among which the intervals are measured

    def models(self, fitted: Values) -> Iterator[tuple[Model, Values]]:
        """Each case's model, and all of its values, of which some may only label it."""
        kind = load(self.model)
        for choices in product(*(_choices(name, values) for name, values in self.each.items())):
            values = fitted | self.settings
            for name, value in (item for part in (*choices, self.given) for item in part.items()):
                values[name] = value if name in self.each else _calculated(value, values)
            self._check_names(values, kind)
            yield kind.checked({x: values[x] for x in values if x in kind.model_fields}), values

    def _check_names(self, values: Values, kind: type[Model]) -> None:
        """A misspelt parameter would otherwise pass for a label, and the model would keep its default."""
        labels = {name for name, each in self.each.items() if isinstance(each, dict)}
        used = set(re.findall(r"\w+", str([self.columns, *self.given.values()])))
        for name in sorted(values.keys() - kind.model_fields.keys() - labels - used):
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

        named = (x if isinstance(x, dict) else {x: x} for x in self.columns or [*self.each, *usual])
        return {title: column(name) for pair in named for title, name in pair.items()}


def _choices(name: str, values: list[Any] | str | dict[str, Values]) -> list[Values]:
    if isinstance(values, dict):
        return [{name: label} | case for label, case in values.items()]
    return [{name: value} for value in (spaced(name, values).tolist() if isinstance(values, str) else values)]


def _calculated(value: Any, known: Values) -> Any:
    """The result of a formula in numbers, names and + - * /. A word that names no value stays a word."""

    def result(node: ast.expr) -> float:
        match node:
            case ast.Constant(float() | int() as number):
                return number
            case ast.Name(name) if name in known:
                return float(known[name])
            case ast.UnaryOp(ast.USub(), operand):
                return -result(operand)
            case ast.BinOp(left, sign, right) if type(sign) in _OPERATORS:
                return _OPERATORS[type(sign)](result(left), result(right))
        raise ValueError

    if not isinstance(value, str) or value.isidentifier():
        return known.get(value, value) if isinstance(value, str) else value
    try:
        return result(ast.parse(value, mode="eval").body)
    except (SyntaxError, ValueError, TypeError, ZeroDivisionError):
        names = ", ".join(known)
        raise InputError(f"{value!r} cannot be calculated. Use numbers, + - * / and: {names}.") from None
