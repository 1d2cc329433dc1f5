"""The interface of a model. An instance is one choice of parameters, checked when it is made."""

import math
from abc import abstractmethod
from dataclasses import dataclass
from typing import Any, ClassVar, Literal, Self

import numpy as np

from epiwaves.models.core.peaks import Cycle, Run, final_cycle, new_record
from epiwaves.support.validation import Checked

Regime = Literal["sustained", "damped", "none"]
Record = tuple[np.ndarray, np.ndarray]
# Near a threshold a cycle is approached ever more slowly; the search gives up here, and says so.
MAX_PEAKS_TO_SETTLE = 1000


@dataclass(frozen=True)
class Behaviour:
    """What a model does in the long run. `period` is None without waves, or with a warning that says why."""

    regime: Regime
    period: float | None
    root: complex | None
    warnings: tuple[str, ...] = ()
    cycle: Cycle | None = None  # of sustained waves


class Model(Checked):
    """A subclass declares its parameters as fields, and writes `integrate`, `equilibrium` and `root`."""

    name: ClassVar[str]
    time_unit: ClassVar[str]
    signal: ClassVar[str] = "I"  # the column whose peaks are the waves
    signal_label: ClassVar[str] = "Infected, share of the population"
    repeat_tolerance: ClassVar[float] = 2e-6  # peaks that agree this well have reached their cycle

    until: float

    @abstractmethod
    def integrate(self, until: float, record: Record, keep: bool) -> dict[str, np.ndarray]:
        """Run from the start, filling `record`. With `keep`, return `time` and the compartments."""

    @abstractmethod
    def equilibrium(self) -> dict[str, float] | None:
        """The endemic point, if there is one."""

    @abstractmethod
    def root(self) -> complex | None:
        """The endemic point's oscillating root with the largest real part, if it has one."""

    def longest_run(self) -> float:
        """How far a search for the long-run behaviour may go."""
        return 1e9

    def caveats(self, run: Run) -> list[str]:
        """Sentences on where `run` leaves the range in which the model means something."""
        return []

    def but(self, **changes: Any) -> Self:
        """The same model with some parameters changed."""
        return self.checked(self.__dict__ | changes)

    def run(self) -> Run:
        """The trajectory and its peaks up to `until`."""
        record = new_record(int(4 * self.until) + 16, tolerance=0.0)
        return Run.of(*record, self.integrate(self.until, record, keep=True))

    def first_peaks(self, count: int, tolerance: float = 0.0, by: float = math.inf) -> Run:
        """Up to `count` peaks that come `by` that time; fewer once they repeat to `tolerance`."""
        record = new_record(count, tolerance)
        return Run.of(*record, self.integrate(min(by, self.longest_run()), record, keep=False))

    def cycle(self) -> Cycle | None:
        """The waves that this start settles into."""
        return final_cycle(self.first_peaks(MAX_PEAKS_TO_SETTLE, self.repeat_tolerance))

    def growth(self) -> float:
        """The real part of `root`, whose zeros are the thresholds; NaN where there is no such root."""
        root = self.root()
        return math.nan if root is None else root.real

    def behaviour(self) -> Behaviour:
        """The regime, decided by the root because slow decay cannot be seen in a run, and the period."""
        root = self.root()
        if root is None:
            return Behaviour("none", None, None)
        if root.real <= 0:
            return Behaviour("damped", 2 * math.pi / root.imag, root)
        cycle = self.cycle()
        if cycle is None:
            warning = f"The period is unknown: fewer than four waves come by time {self.longest_run():.3g}."
            return Behaviour("sustained", None, root, (warning,))
        return Behaviour("sustained", cycle.period, root, _cycle_warnings(cycle), cycle)


def _cycle_warnings(cycle: Cycle) -> tuple[str, ...]:
    if not cycle.peaks:
        return ("The waves do not repeat exactly: the period is the mean interval between the large ones.",)
    warnings = [f"One period holds {cycle.peaks} peaks."] if cycle.peaks > 1 else []
    if not cycle.settled:
        warnings.append("The waves approach their cycle very slowly, so the period is approximate.")
    return tuple(warnings)


def below_one_person(level: float, what: str) -> list[str]:
    """The caveat for a run whose signal falls to exp(`level`) people."""
    if level >= 0:
        return []
    return [
        f"{what} falls below one person (to about 1e{math.floor(level / math.log(10))}). "
        "A real epidemic would end there, so any later wave needs imported cases."
    ]
