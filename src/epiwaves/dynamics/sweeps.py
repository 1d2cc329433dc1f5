"""The regime and the period of a model at every point of a grid."""

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np
import pandas as pd

from epiwaves.dynamics.grids import Grid
from epiwaves.models.core.interface import Model
from epiwaves.support.display import brief, plotted
from epiwaves.support.errors import InputError
from epiwaves.support.parallel import available_cores, in_order
from epiwaves.support.progress import progress_bar

if TYPE_CHECKING:
    from matplotlib.figure import Figure

COLUMNS = ["period", "regime", "growth_rate", "warnings"]


@dataclass(frozen=True)
class Sweep:
    """`table` has a row a point: the swept parameters, `period`, `regime`, `growth_rate` and `warnings`."""

    model: str
    swept: tuple[str, ...]
    table: pd.DataFrame

    def _repr_html_(self) -> str:
        counts = ", ".join(f"{count:,} {name}" for name, count in self.table["regime"].value_counts().items())
        return brief(f"The {self.model} model over {' and '.join(self.swept)}: {counts}.", self.table)

    def plot(self) -> "Figure":
        """The period against the swept parameters."""
        return plotted("runs.plot_sweep", self.model, self.swept, self.table)


def sweep(
    model: str | Path | type[Model], /, *, cores: int | None = None, progress: bool = False, **parameters: Any
) -> Sweep:
    """Vary one or two parameters, for example `sweep("cluster", epsilon="0.005:0.04:8", rho=[2.8, 5])`."""
    # A range can only be meant for a parameter of the model that has the same name.
    if isinstance(cores, Iterable):
        parameters["cores"], cores = cores, None
    if isinstance(progress, Iterable):
        parameters["progress"], progress = progress, False
    grid = Grid.of(model, parameters)
    return Sweep(grid.model.name, _headings(grid), evaluate(grid, range(grid.size), cores, progress))


def _headings(grid: Grid) -> tuple[str, ...]:
    return tuple(f"{name}_parameter" if name in COLUMNS else name for name in grid.axes)


def evaluate(grid: Grid, indices: range, cores: int | None = None, progress: bool = False) -> pd.DataFrame:
    """The rows for some of a grid's points. A row depends on its point alone, so any split gives the same."""
    cores = available_cores() if cores is None else cores
    if cores < 1:
        raise InputError(f"cores cannot be {cores}: give 1 or more.")
    points = grid.points(indices)
    # Many more blocks than cores, because points near a threshold cost far more than others.
    size = min(max(len(points) // (64 * cores), 1), 200)
    blocks = [points[:1], *(points[start : start + size] for start in range(1, len(points), size))]
    work = partial(_rows, replace(grid, axes={name: axis[:0] for name, axis in grid.axes.items()}))
    rows: list[tuple[float, str, float, str]] = []
    with progress_bar(progress, total=len(points), unit="point", delay=1, leave=False) as bar:
        for block in in_order(work, blocks, cores):
            rows += block
            bar.update(len(block))
    return pd.DataFrame(points, columns=list(_headings(grid))).join(pd.DataFrame(rows, columns=COLUMNS))


def _rows(grid: Grid, points: np.ndarray) -> list[tuple[float, str, float, str]]:
    rows = []
    for point in points.tolist():
        model = grid.at(point)
        try:
            found = model.behaviour()
        except InputError as error:
            rows.append((math.nan, "unknown", math.nan, str(error)))
        else:
            growth = math.nan if found.root is None else found.root.real
            rows.append((found.period or math.nan, found.regime, growth, " ".join(found.warnings)))
    return rows
