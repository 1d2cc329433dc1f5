"""One run of a model, or one table, in which formulas can be evaluated and summed up."""

import math
from collections.abc import Mapping
from datetime import date
from functools import cached_property, partial
from typing import TYPE_CHECKING, Any

import numpy as np

from epiwaves.dynamics import features
from epiwaves.dynamics.thinning import needed
from epiwaves.equations import Expression, parse, resolved
from epiwaves.equations.parameters import Parameters
from epiwaves.equations.parser import shown
from epiwaves.equations.trees import COMPARISONS, Node
from epiwaves.models.core.interface import Columns
from epiwaves.models.written import ModelEntry
from epiwaves.models.written.solutions import Solution
from epiwaves.support.errors import InputError

if TYPE_CHECKING:
    import pandas as pd

Formula = Expression | str | float
_MOST_REFINED = 2000  # peaks or crossings at once


class Course:
    """What the run does not have, such as a third peak, is NaN, and `lacks` then says why."""

    def __init__(self, solution: Solution, values: Mapping[str, float], origin: date | None) -> None:
        self.solution, self.values, self.origin = solution, values, origin
        self.lacks: list[str] = []
        self._known: dict[tuple[Any, ...], Any] = {}

    @staticmethod
    def of_model(entry: ModelEntry, values: Parameters) -> "Course":
        return Course(*entry.solved(values), entry.start_date)

    @staticmethod
    def of_table(table: "pd.DataFrame", values: Parameters) -> "Course":
        """Time is the column `t` or `time`, or else the days since the first `date`."""
        from epiwaves.dynamics.tabulated import table_solution

        solution, origin = table_solution(table)
        return _Table(solution, resolved(values), origin)

    def curves(self, *expressions: Formula, most: int = 100_000) -> list[np.ndarray]:
        """Times that suffice to draw them, with both sides of each sudden change, and then their values."""
        curves = [self._on(_parsed(x), self._grid, self._columns) for x in expressions]
        kept = needed(self._grid, curves, self._always_drawn(most), most)
        return [self._grid[kept], *(curve[kept] for curve in curves)]

    @property
    def size(self) -> int:
        """The number of times at which the run is known, which measures the work that it took."""
        return self._grid.size

    def _always_drawn(self, most: int) -> np.ndarray:
        even, sides = np.linspace(0, self.solution.until, min(1001, most // 3)), self.solution.sides
        times = np.append(even, sides if sides.size < most // 3 else [])
        return np.minimum(np.searchsorted(self._grid, times), self._grid.size - 1)

    def value(self, expression: Formula) -> float:
        """Of a formula in which all that changes with time is summed up."""
        formula = _parsed(expression)
        if unknown := sorted(formula.free_names - self.values.keys()):
            formula.check([*self.values, *self._columns, "t"], summaries=True)
            raise InputError(
                f"In {shown(formula.text)}, {unknown[0]} changes with time, but one number is needed. "
                f"Sum it up, as in max({unknown[0]}), final({unknown[0]}) or at({unknown[0]}, 30)."
            )
        before = len(self.lacks)
        value = formula.evaluate(self.values, self._summary)
        if not math.isnan(value):  # what was lacking did not matter, as in the unused branch of an `if`
            del self.lacks[before:]
        return value

    @cached_property
    def _grid(self) -> np.ndarray:
        return self.solution.grid()

    @cached_property
    def _columns(self) -> Columns:
        return self.solution.at(self._grid)

    def _on(self, formula: Expression, times: np.ndarray, columns: Columns | None = None) -> np.ndarray:
        columns = self.solution.at(times) if columns is None else columns
        value = formula.evaluate({**self.values, **columns, "t": times}, self._summary)
        return np.broadcast_to(value, times.shape)

    def _summary(self, kind: str, formula: Expression, *numbers: float) -> float:
        key = (kind, formula.text, repr(numbers))
        if key not in self._known:
            earlier, self.lacks = self.lacks, []
            try:
                with np.errstate(all="ignore"):
                    value = math.nan if np.isnan(numbers).any() else self._summed_up(kind, formula, *numbers)
            finally:
                own, self.lacks = self.lacks, earlier
            self._known[key] = value, own if math.isnan(value) else []
        value, clauses = self._known[key]
        self.lacks += [clause for clause in clauses if clause not in self.lacks]
        return value

    def _lacking(self, clause: str) -> float:
        """The first cause is the one to tell."""
        self.lacks = self.lacks or [clause]
        return math.nan

    def _summed_up(self, kind: str, formula: Expression, number: float = 0.0) -> float:
        if kind == "at":
            return self._at(formula, number)
        if kind == "final":
            return self._at(formula, self._last_time(formula))
        if kind == "first" and formula.tree.kind == "==":  # which is true as one side passes the other
            gap = Expression(formula.text, Node("-", formula.tree.parts))
            sign = ">=" if self._traced(gap)[1][:1].sum() < 0 else "<="
            formula = Expression(formula.text, Node(sign, formula.tree.parts))
        times, values = self._traced(formula)
        if not times.size:
            return self._lacking(f"{formula.text} has no value at any time")
        if (gaps := times[np.isnan(values)]).size:
            return self._lacking(f"{formula.text} has no value at time {gaps[0]:g}")
        match kind:
            case "max" | "min" | "max_time" | "min_time":
                time, height = self._extreme(formula, 1 if kind.startswith("max") else -1, times, values)
                return time if kind.endswith("time") else height
            case "integral" | "mean":
                if times.size == 1:
                    return 0.0 if kind == "integral" else float(values[0])
                area = features.area(partial(self._on, formula), times)
                return area if kind == "integral" else area / (times[-1] - times[0])
            case "first":
                if not values.any():
                    return self._lacking(f"{formula.text} is never true by time {times[-1]:g}")
                return self._first(formula, times, int(np.argmax(values != 0)))
        return self._of_peaks(kind, formula, number, times, values)

    def _at(self, formula: Expression, time: float) -> float:
        start, end = self._span
        if not start <= time <= end * (1 + math.copysign(1e-12, end)):
            return self._lacking(f"time {time:g} is outside the run, which goes from {start:g} to {end:g}")
        value = float(self._on(formula, np.array([min(time, end)]))[0])
        return self._lacking(f"{formula.text} has no value at time {time:g}") if math.isnan(value) else value

    @property
    def _span(self) -> tuple[float, float]:
        return 0.0, self.solution.until

    def _last_time(self, formula: Expression) -> float:
        return self.solution.until

    def _traced(self, formula: Expression) -> tuple[np.ndarray, np.ndarray]:
        """Times and values, with both sides of each change in one of the formula's tests."""
        times, values = self._grid, self._on(formula, self._grid, self._columns)
        tests = [node for node in formula.tree.walk(into_summaries=False) if node.kind in COMPARISONS]
        if tests:
            times = np.unique(np.concatenate([times, *map(self._crossings, tests)]))
            values = self._on(formula, times)
        return self._trimmed(times, values)

    def _trimmed(self, times: np.ndarray, values: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """A ratio such as deaths to cases may well be 0/0 at the start."""
        if np.isnan(values).all():
            return times[:0], values[:0]
        return (times[1:], values[1:]) if np.isnan(values[0]) else (times, values)

    def _crossings(self, test: Node) -> np.ndarray:
        gap = Expression(test.text, Node("-", test.parts))
        times, gaps = self._grid, self._on(gap, self._grid, self._columns)
        # A gap can pass 0 and come back between two times of the grid.
        inner, extra = features.turns(gaps)[1:-1], [times]
        swings = np.maximum(*(np.abs(gaps[inner] - gaps[inner + side]) for side in (-1, 1)))
        for sign in (1, -1):
            near = inner[(sign * gaps[inner] < 0) & (np.abs(gaps[inner]) < 4 * swings)][:_MOST_REFINED]
            if near.size:
                extra.append(self._tops(gap, sign, times, near)[0])
        if len(extra) > 1:
            times = np.unique(np.concatenate(extra))
            gaps = self._on(gap, times)
        cut = np.flatnonzero(np.abs(np.diff(np.sign(gaps))) > 0)[:_MOST_REFINED]
        if not cut.size:
            return times
        sides = features.changes(lambda x: np.sign(self._on(gap, x)), times[cut], times[cut + 1])
        return np.concatenate([times, *sides])

    def _first(self, formula: Expression, times: np.ndarray, place: int) -> float:
        if place == 0:
            return float(times[0])
        low, high = times[place - 1 : place], times[place : place + 1]
        return float(features.changes(lambda x: self._on(formula, x) != 0, low, high)[1][0])

    def _tops(
        self, formula: Expression, sign: int, times: np.ndarray, places: np.ndarray
    ) -> tuple[np.ndarray, ...]:
        found, heights = features.maxima(lambda x: sign * self._on(formula, x), times, places)
        return found, sign * heights

    def _extreme(
        self, formula: Expression, sign: int, times: np.ndarray, values: np.ndarray
    ) -> tuple[float, float]:
        """Its time and height. The grid may rank two close tops wrongly, so all of those are refined."""
        levels, places = sign * values, features.turns(values)
        highest = levels.max()
        places = places[levels[places] >= highest - 0.02 * (highest - levels.min())]
        places = places[np.argsort(-levels[places])[:50]]
        if places.size and np.isfinite(highest):
            found, heights = self._tops(formula, sign, times, places)
            times, values = np.append(times, found), np.append(values, heights)
        best = np.nanargmax(sign * values)
        return float(times[best]), float(values[best])

    def _noise(self, formula: Expression, times: np.ndarray) -> np.ndarray:
        """How far the solver's error could move the formula, at each of those times.

        It is a median over the neighbours, since shaking flips a test that is just then changing.
        """
        near = np.clip(np.searchsorted(self._grid, times)[:, None] + np.arange(-6, 7), 0, self._grid.size - 1)
        rows, back = np.unique(near.ravel(), return_inverse=True)
        plain = {name: column[rows] for name, column in self._columns.items()}
        shaken = self.solution.shaken(self._grid[rows], plain)
        moved = self._on(formula, self._grid[rows], shaken) - self._on(formula, self._grid[rows], plain)
        return np.median(np.nan_to_num(np.abs(moved), posinf=0)[back].reshape(near.shape), axis=1)

    def _of_peaks(
        self, kind: str, formula: Expression, n: float, times: np.ndarray, values: np.ndarray
    ) -> float:
        what, sign = ("trough", -1) if kind.startswith("trough") else ("peak", 1)
        if (key := (what, formula.text)) not in self._known:
            self._known[key] = features.peaks(sign * values, lambda x: self._noise(formula, times[x]))
        places = self._known[key]
        if kind == "peaks":
            return float(places.size)
        if kind != "period" and not (n >= 1 and n.is_integer()):
            raise InputError(f"In {kind}({formula.text}, {n:g}), the {what}s are counted 1, 2, 3 and so on.")
        if places.size < (2 if kind == "period" else n):
            count = {0: f"no {what}", 1: f"only 1 {what}"}.get(places.size, f"only {places.size} {what}s")
            return self._lacking(f"{formula.text} has {count} by time {times[-1]:g}")
        if kind == "period":
            later = places[(places.size - 1) // 2 :][-_MOST_REFINED:]
            return float(np.median(np.diff(self._tops(formula, sign, times, later)[0])))
        time, height = self._tops(formula, sign, times, places[int(n) - 1 : int(n)])
        return float(time[0] if kind.endswith("time") else height[0])


class _Table(Course):
    """Straight lines join the rows, and the rows themselves hold the peaks."""

    def _always_drawn(self, most: int) -> np.ndarray:
        return np.arange(self._grid.size)

    @cached_property
    def _grid(self) -> np.ndarray:
        return np.asarray(self.solution.knots)

    @property
    def _span(self) -> tuple[float, float]:
        return float(self._grid[0]), self.solution.until

    def _last_time(self, formula: Expression) -> float:
        times = self._traced(formula)[0]
        return float(times[-1]) if times.size else self.solution.until

    def _trimmed(self, times: np.ndarray, values: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """A column may begin late or end early."""
        known = np.flatnonzero(~np.isnan(values))
        kept = slice(known[0], known[-1] + 1) if known.size else slice(0)
        return times[kept], values[kept]

    def _tops(
        self, formula: Expression, sign: int, times: np.ndarray, places: np.ndarray
    ) -> tuple[np.ndarray, ...]:
        return times[places], self._on(formula, times[places])


def _parsed(expression: Formula) -> Expression:
    return expression if isinstance(expression, Expression) else parse(expression)
