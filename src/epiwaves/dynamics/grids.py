"""The points of a parameter sweep, checked before any of them is run."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from itertools import product
from pathlib import Path
from typing import Any, get_args

import numpy as np

from epiwaves.models.core.interface import Model
from epiwaves.models.written import load
from epiwaves.support.errors import InputError

MAX_POINTS = 2_000_000


@dataclass(frozen=True)
class Grid:
    """One or two axes, of which the last varies fastest, and the parameters that stay fixed."""

    model: type[Model]
    axes: dict[str, np.ndarray]
    fixed: dict[str, Any]

    @classmethod
    def of(cls, name: str | Path | type[Model], parameters: Mapping[str, Any]) -> "Grid":
        """A number's parameter is an axis if it is given as a sequence or as "START:STOP:COUNT[:log]"."""
        model = load(name)
        axes = {key: _axis(key, value) for key, value in parameters.items() if _is_axis(model, key, value)}
        if not 1 <= len(axes) <= 2:
            raise InputError(
                f"A sweep varies one or two parameters, not {len(axes)}. Give each as NAME=START:STOP:COUNT."
            )
        grid = cls(model, axes, {key: value for key, value in parameters.items() if key not in axes})
        _check_size(grid.size)
        for corner in product(*[(float(axis.min()), float(axis.max())) for axis in axes.values()]):
            grid.at(corner)
        return grid

    @property
    def size(self) -> int:
        return math.prod(axis.size for axis in self.axes.values())

    def at(self, point: Iterable[float]) -> Model:
        return self.model.checked(self.fixed | dict(zip(self.axes, point, strict=True)))

    def points(self, indices: range) -> np.ndarray:
        """The swept values at `indices`, a row a point."""
        axes = list(self.axes.values())
        places = np.unravel_index(np.array(indices, dtype=int), [axis.size for axis in axes])
        return np.column_stack([axis[place] for axis, place in zip(axes, places, strict=True)])

    def chunk(self, index: int, count: int) -> range:
        """Part `index` of `count` nearly equal parts, which in order make the whole."""
        return range(self.size * index // count, self.size * (index + 1) // count)


def _is_axis(model: type[Model], key: str, value: Any) -> bool:
    if isinstance(value, str):
        return ":" in value
    field = model.model_fields.get(key)
    numeric = field is None or bool({float, int} & {field.annotation, *get_args(field.annotation)})
    return numeric and isinstance(value, Iterable) and getattr(value, "ndim", 1) > 0


def _check_size(size: int) -> None:
    if size > MAX_POINTS:
        raise InputError(f"A sweep may have {MAX_POINTS:,} points, not {size:,}. Use a smaller COUNT.")


def _axis(key: str, value: Any) -> np.ndarray:
    if isinstance(value, str):
        return spaced(key, value)
    _check_size(len(value) if hasattr(value, "__len__") else 0)
    try:
        axis = np.array(value, dtype=float)
    except (TypeError, ValueError):
        axis = np.empty(0)
    if axis.ndim != 1 or not axis.size:
        raise InputError(f"The values of {key} must be a list of one or more numbers.")
    return axis


def spaced(key: str, text: str) -> np.ndarray:
    logarithmic = text.endswith(":log")
    try:
        first, last, number = text.removesuffix(":log").split(":")
        start, stop, count = float(first), float(last), int(number)
    except ValueError:
        start, stop, count = math.nan, math.nan, 0
    if count < 1 or not math.isfinite(stop - start) or (logarithmic and min(start, stop) <= 0):
        raise InputError(
            f"{key}={text} is no range. Write START:STOP:COUNT with finite ends and a whole COUNT from 1, "
            "and add :log for even ratios between positive ends."
        )
    _check_size(count)
    return np.geomspace(start, stop, count) if logarithmic else np.linspace(start, stop, count)
