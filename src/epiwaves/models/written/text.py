"""The `Model` of equations that are written as text."""

import math
from collections.abc import Iterator, Mapping
from typing import Any, ClassVar

import numpy as np
from numpy.typing import ArrayLike

from epiwaves.equations import resolved
from epiwaves.equations.parameters import Parameters
from epiwaves.equations.systems import System
from epiwaves.models.core.interface import Columns, Record, State
from epiwaves.models.core.peaks import Run
from epiwaves.models.written.compiled.stepping import SMALLEST
from epiwaves.models.written.following import OfPaper
from epiwaves.models.written.solutions import record_peaks
from epiwaves.support.errors import InputError, under

# The search for the regime and the period keeps no columns, and may err by this share of each move. A looser
# tolerance would be as quick, but would blur the last ripples of fading waves, which give their period.
_LEEWAY = 3e-6


def first_state(names: list[str], start: Parameters, values: Mapping[str, float]) -> dict[str, float]:
    """A first value may also use those of the other compartments, as in `S: N - I`."""
    with under("start"):
        found = resolved({**values, **dict.fromkeys(names, 0.0), **start})
        for name in names:
            if math.isinf(found[name]):
                with under(name):
                    raise InputError(f"{name} cannot start at {found[name]}.")
    return {name: found[name] for name in names}


class TextModel(OfPaper):
    equations_of: ClassVar[System]
    first_values: ClassVar[Parameters]

    def start(self) -> State:
        return first_state(self.equations_of.compartments, self.first_values, dict(self))

    def follow(
        self, state: State, start: float, length: float, times: np.ndarray, record: Record, step: float = 0.0
    ) -> Columns:
        """The compartments and the named quantities. The solver always chooses its own steps."""
        from epiwaves.models.written.solving import Solver

        system, clock = self.equations_of, start + times
        solver = Solver(system, self.signal, dict(self), self.until, 1 / (self.days_per_unit or 1))
        columns = {
            name: np.empty(times.size) for name in [*system.compartments, *system.quantities, self.signal]
        }

        leeway = 0.0 if times.size else _LEEWAY

        def outlines() -> Iterator[tuple[np.ndarray, np.ndarray, bool]]:
            done = 0
            for steps in solver.stretches(state, start, start + length, leeway):
                end = steps.spans[-1, 1]
                reached = times.size if end >= start + length else int(np.searchsorted(clock, end))
                if reached > done:
                    found = solver.columns(steps, clock[done:reached])
                    for name, column in columns.items():
                        column[done:reached] = found[name]
                    done = reached
                moments, values = solver.outline(steps)
                yield moments - start, values, done == times.size

        record_peaks(outlines, record)
        return columns

    def incidence(self, times: ArrayLike, state: State | None = None, start: float = 0.0) -> np.ndarray:
        if "infections" not in self.equations_of.quantities:
            raise InputError("The model has no incidence. Add an equation such as infections = beta * S * I.")
        return self.states(times, state, start)["infections"]

    def caveats(self, run: Run) -> list[str]:
        signal = run.columns.get(self.signal, np.empty(0))
        if not ((signal[1:] == 0) & (signal[:-1] > 0) & (signal[:-1] < 1e-100)).any():
            return super().caveats(run)
        said = (
            f"{self.signal} falls below {SMALLEST:g}, where it counts as 0 and cannot grow again by itself."
        )
        return [*super().caveats(run), said]

    def _state(self, given: State | None) -> State:
        """A compartment may be negative."""
        if given is None:
            return self.start()
        sizes: dict[str, Any] = {name: np.abs(np.asarray(x, dtype=float)) for name, x in given.items()}
        return {name: given[name] for name in super()._state(sizes)}
