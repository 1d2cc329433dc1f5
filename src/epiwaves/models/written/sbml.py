"""The `Model` of an SBML file."""

from collections.abc import Callable, Iterator, Mapping
from typing import ClassVar, TypeVar

import numpy as np

from epiwaves.equations import resolved
from epiwaves.equations.parameters import Parameters
from epiwaves.models.core.interface import Columns, Record, State
from epiwaves.models.written.following import OfPaper
from epiwaves.models.written.sbml_files import SbmlFile
from epiwaves.models.written.solutions import Solution, longest_step, record_peaks
from epiwaves.support.errors import InputError, suggest, under

Result = TypeVar("Result")
_ROWS = 2000  # in a stretch


def with_start(file: SbmlFile, values: Mapping[str, float], start: Parameters) -> dict[str, float]:
    for name in [*start, *values]:
        if name in file.ruled:
            raise InputError(f"{name} cannot be set, since a rule in {file.name} calculates it at all times.")
    with under("start"):
        for name in start.keys() - file.settable:
            with under(name):
                raise InputError(f"{file.name} has no {name!r}. {suggest(name, file.compartments)}")
        return resolved({**values, **start})


def sbml_solution(file: SbmlFile, values: Mapping[str, float], day: float) -> Solution:
    """Each question is a new run. The times that all of them share keep its steps the same."""
    until = values["until"]
    shared = np.append(until * 1e-9, np.linspace(0, until, 101))

    def solved(strict: bool) -> Solution:
        def at(times: np.ndarray) -> Columns:
            asked = np.union1d(shared[shared <= max(times[-1], shared[0])], times)
            columns = file.started(values, longest_step(until, 0, day), strict)(asked)
            return {name: x[np.searchsorted(asked, times)] for name, x in columns.items()}

        # What changes its sign is a difference, and has the error of its larger values.
        run = at(np.sort(shared))
        rough = [name for name in run if not strict or (run[name] < 0).any()]
        return Solution(
            at, until, noise={x: 1e-9 * np.nan_to_num(np.abs(run[x]), posinf=0).max() for x in rough}
        )

    return _strictly_if_possible(solved)


def _strictly_if_possible(work: Callable[[bool], Result]) -> Result:
    try:
        return work(True)
    except InputError:
        return work(False)


class SbmlModel(OfPaper):
    sbml_of: ClassVar[SbmlFile]
    first_values: ClassVar[Parameters]

    def start(self) -> State:
        first = self._solution().at(np.zeros(1))
        return {name: float(first[name][0]) for name in self.sbml_of.compartments}

    def follow(
        self, state: State, start: float, length: float, times: np.ndarray, record: Record, step: float = 0.0
    ) -> Columns:
        if start or state != self.start():
            raise InputError("An SBML model runs from its own start alone, as its events depend on its past.")
        if record[1].size:
            empty = record[0].copy()

            def watch(strict: bool) -> None:
                record[0][:] = empty
                record_peaks(lambda: self._outlines(length, strict), record)

            _strictly_if_possible(watch)
        return self._solution(length).at(times) if times.size else {}

    def _values(self) -> dict[str, float]:
        return with_start(self.sbml_of, dict(self), self.first_values)

    def _solution(self, until: float = 1e-9) -> Solution:
        return sbml_solution(self.sbml_of, self._values() | {"until": until}, 1 / (self.days_per_unit or 1))

    def _outlines(self, length: float, strict: bool) -> Iterator[tuple[np.ndarray, np.ndarray, bool]]:
        day, t = 1 / (self.days_per_unit or 1), 0.0
        through = self.sbml_of.started(self._values(), max(day, length / 1e5), strict)
        times, values = np.empty(0), np.empty(0)
        while t < length:
            end = min(t + _ROWS * longest_step(self.until, t, day) / 2, length)
            rows = np.linspace(t, end, _ROWS + 1)
            # The last rows come again, so that a top at the seam has its neighbours.
            times = np.append(times[-5:-1], rows)
            values = np.append(values[-5:-1], through(rows)[self.signal])
            kept = slice(2 if t else 0, None if end == length else -3)
            moments, heights = _with_tops(times, values)
            yield moments[kept], heights[kept], True
            t = end


def _with_tops(times: np.ndarray, values: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Each smooth maximum moved to the top of the quartic through five rows."""
    times, values = times.copy(), values.copy()
    middle = values[2:-2]
    for i in np.flatnonzero((middle > values[1:-3]) & (middle >= values[3:-1])) + 2:
        near = values[i - 2 : i + 3] - values[i]
        bends = np.diff(near, 2)
        if bends.max() < 0.3 * bends.min() < -1e-13 * abs(values[i]):
            shifts = (times[i - 2 : i + 3] - times[i]) / (times[i + 1] - times[i])
            quartic = np.linalg.solve(np.vander(shifts), near)
            x = min(np.roots(np.polyder(quartic)), key=abs).real
            if abs(x) < 1:
                values[i] += np.polyval(quartic, x)
                times[i] += x * (times[i + 1] - times[i])
    return times, values
