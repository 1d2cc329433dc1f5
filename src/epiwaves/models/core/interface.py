"""The contract of a model. An instance is one choice of parameters, checked when it is made."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, ClassVar, Self

import numpy as np
from numpy.typing import ArrayLike
from pydantic import Field

from epiwaves.models.core.behaviour import MAX_PEAKS_TO_SETTLE, Behaviour, Regime as Regime, behaviour_of
from epiwaves.models.core.equations import follow_rates
from epiwaves.models.core.peaks import Cycle, Run, final_cycle, new_record
from epiwaves.models.core.solver import sample_times
from epiwaves.support.errors import InputError
from epiwaves.support.validation import Validated

Record = tuple[np.ndarray, np.ndarray]
Columns = dict[str, np.ndarray]
State = Mapping[str, Any]
RECOVERY_DAYS = 5.0  # Peyrard's unit of time
DAYS = {"day": 1.0, "week": 7.0, "month": 30.4375, "year": 365.25, "recovery time": RECOVERY_DAYS}


@dataclass(frozen=True)
class Dial:
    """The parameter that sets a model's period, and the range in which to seek an observed interval.

    `meaning` puts the matched model in plain words. `others` gives, for a value, the other parameters that
    leave their defaults. `cause` is a sentence on why the model makes waves, true of any disease.
    """

    parameter: str
    low: float
    high: float
    meaning: Callable[[Any], str] | None = None
    others: Callable[[float], dict[str, Any]] | None = None
    cause: str = ""


class Model(Validated):
    """A subclass declares its parameters as fields, and writes `start` and `rates`.

    `infections` gives it an incidence, `equilibrium` and `root` a stability analysis, and `dial` a match to
    an observed interval. One that is no system of differential equations writes `follow` in place of `rates`.
    """

    name: ClassVar[str]  # by default the class's, in lower case
    time_unit: ClassVar[str] = "day"
    days_per_unit: ClassVar[float | None] = 1.0  # follows from a time unit that has a known length
    signal: ClassVar[str] = "I"  # the column whose peaks are the waves
    signal_label: ClassVar[str] = "Infected, share of the population"
    repeat_tolerance: ClassVar[float] = 2e-6  # peaks that agree this well have reached their cycle
    sample_spacing: ClassVar[float | None] = None  # of a trajectory, in time units; by default a day
    dial: ClassVar[Dial | None] = None

    until: float = Field(3650, gt=0, le=1e7, description="length of the run")

    def __init_subclass__(cls, **options: Any) -> None:
        super().__init_subclass__(**options)
        if "name" not in vars(cls):
            cls.name = cls.__name__.lower()
        if "time_unit" in vars(cls) and "days_per_unit" not in vars(cls):
            cls.days_per_unit = DAYS.get(cls.time_unit)

    @classmethod
    def describe_parameters(cls) -> dict[str, tuple[Any, str]]:
        """Each parameter's default, and a note on its meaning and its limits."""
        signs = {"ge": ">=", "gt": ">", "le": "<=", "lt": "<"}
        described = {}
        for name, field in cls.model_fields.items():
            limits = [
                f"{sign} {getattr(rule, key):g}"
                for rule in field.metadata
                for key, sign in signs.items()
                if hasattr(rule, key)
            ]
            described[name] = field.default, "; ".join([field.description or "a parameter", *limits])
        return described

    def start(self) -> State:
        """Each compartment's value at time 0, in the order in which `rates` takes them."""
        raise InputError(f"The {self.name} model has no start. Write start(self), which gives a dict.")

    @staticmethod
    def rates(t: float, y: Any, p: Any) -> Any:
        """The derivatives of the compartments `y` at time `t`. `p` has the parameters as attributes."""
        raise InputError("The model has no equations. Write the static method rates(t, y, p).")

    @staticmethod
    def infections(t: Any, y: Any, p: Any) -> Any:
        """New infections in a unit of time, from the same arguments as `rates`."""
        raise InputError("The model has no incidence. Write the static method infections(t, y, p).")

    def equilibrium(self) -> dict[str, float] | None:
        """The endemic point, if there is one."""
        return None

    def root(self) -> complex | None:
        """The endemic point's oscillating root with the largest real part, if it has one."""
        return None

    def longest_run(self) -> float:
        """How far a search for the long-run behaviour may go."""
        return 1e9

    def caveats(self, run: Run) -> list[str]:
        """Sentences on where `run` leaves the range in which the model means something."""
        return []

    def but(self, **changes: Any) -> Self:
        """The same model with some parameters changed."""
        return self.checked(self.__dict__ | changes)

    def follow(
        self, state: State, start: float, length: float, times: np.ndarray, record: Record, step: float = 0.0
    ) -> Columns:
        """Run for `length` from `state` at time `start`, filling `record`, and give the columns at `times`.

        `times` and the record count from `start`. A `step` above 0 fixes the solver's step.
        """
        return follow_rates(self, state, start, length, times, record, step)

    def integrate(self, until: float, record: Record, keep: bool, step: float = 0.0) -> Columns:
        """Run from the start, filling `record`. With `keep`, return `time` and the compartments."""
        spacing = self.sample_spacing or 1 / (self.days_per_unit or 1)
        times = sample_times(until, spacing) if keep else np.empty(0)
        return {"time": times} | self.follow(self.start(), 0.0, until, times, record, step)

    def states(self, times: ArrayLike, state: State | None = None, start: float = 0.0) -> Columns:
        """Each column at `times`, for a run that is in `state` (default: its own start) at time `start`."""
        asked = np.atleast_1d(np.asarray(times, dtype=float))
        if asked.ndim > 1 or not asked.size or not np.isfinite(asked).all() or asked.min() < start:
            raise InputError(
                f"The times must be a list of finite numbers, none before the start at {start:g}."
            )
        order = np.argsort(asked)
        length = max(asked.max() - start, 1e-9)
        found = self.follow(self._state(state), start, length, asked[order] - start, new_record(0, 0.0))
        return {"time": asked} | {name: column[np.argsort(order)] for name, column in found.items()}

    def incidence(self, times: ArrayLike, state: State | None = None, start: float = 0.0) -> np.ndarray:
        """New infections in a unit of time, at `times`, in the unit of the compartments."""
        columns = self.states(times, state, start)
        rows = np.column_stack([columns[name] for name in self.start()])
        return np.array(
            [type(self).infections(t, y, self) for t, y in zip(columns["time"], rows, strict=True)]
        )

    def _state(self, given: State | None) -> State:
        own = self.start()
        if given is None:
            return own
        if missing := [name for name in own if name not in given]:
            raise InputError(f"The state lacks {', '.join(missing)}. It needs {', '.join(own)}.")
        for name in own:
            value = np.asarray(given[name], dtype=float)
            if not (np.isfinite(value).all() and value.size and (value >= 0).all()):
                raise InputError(f"{name} cannot be {given[name]!r}: a state is finite, and not negative.")
        return {name: given[name] for name in own}

    def run(self) -> Run:
        """The trajectory and its peaks up to `until`."""
        capacity = int(4 * self.until) + 16
        while True:
            record = new_record(capacity, tolerance=0.0)
            run = Run.of(*record, self.integrate(self.until, record, keep=True))
            if run.peak_times.size < capacity:
                return run
            capacity *= 16

    def first_peaks(self, count: int, tolerance: float = 0.0, by: float = math.inf) -> Run:
        """Up to `count` peaks that come `by` that time; fewer once they repeat to `tolerance`."""
        if count < 0:
            raise InputError(f"The number of peaks cannot be {count}.")
        record = new_record(count, tolerance)
        self.integrate(min(by, self.longest_run()), record, keep=False)
        return Run.of(*record, {})

    def cycle(self) -> Cycle | None:
        """The waves that this start settles into."""
        return final_cycle(self.first_peaks(MAX_PEAKS_TO_SETTLE, self.repeat_tolerance))

    def growth(self) -> float:
        """The real part of `root`, whose zeros are the thresholds; NaN where there is no such root."""
        root = self.root()
        return math.nan if root is None else root.real

    def behaviour(self) -> Behaviour:
        """The regime and the period."""
        return behaviour_of(self)


def ln_infected(state: State) -> float:
    if not state["I"] > 0:
        raise InputError("Nobody is infected at the start. Give I a value above 0.")
    return math.log(state["I"])


def below_one_person(level: float, what: str) -> list[str]:
    """The caveat for a run whose signal falls to exp(`level`) people."""
    if level >= 0:
        return []
    return [
        f"{what} falls below one person (to about 1e{math.floor(level / math.log(10))}). "
        "A real epidemic would end there, so any later wave needs imported cases."
    ]
