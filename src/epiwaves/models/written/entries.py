"""A model as a `paper.yaml` gives it: equations as text, an SBML file, or a model in Python."""

import re
from collections.abc import Mapping
from datetime import date
from functools import lru_cache
from pathlib import Path
from typing import Any

import numpy as np
from pydantic import Field

from epiwaves import models
from epiwaves.equations import parse, resolved
from epiwaves.equations.parameters import Parameters, needed
from epiwaves.equations.systems import System, system_of
from epiwaves.equations.tex import tex_of_name
from epiwaves.models.core.interface import DAYS, Model
from epiwaves.models.written.balance import imbalances
from epiwaves.models.written.following import OfPaper, check_until
from epiwaves.models.written.sbml import SbmlModel, sbml_solution, with_start
from epiwaves.models.written.sbml_files import SbmlFile, sbml_file
from epiwaves.models.written.solutions import Solution
from epiwaves.models.written.text import TextModel, first_state
from epiwaves.support.errors import InputError, suggest, under
from epiwaves.support.validation import Validated


class ModelEntry(Validated):
    """docs/equations.md has the keys. `model_entries` gives entries that are complete and checked."""

    equations: str = ""
    start: dict[str, float | str] = Field(default_factory=dict)
    until: float | str | None = None
    like: str = ""
    sbml: str = ""
    python: str = ""
    time_unit: str = "day"
    start_date: date | None = None
    signal: str = ""
    population: list[str] | None = None

    @property
    def file(self) -> Path | None:
        """The paper's own file that holds the model."""
        if self.sbml:
            return Path(self.sbml)
        return Path(re.sub(r":\w+$", "", self.python)) if ".py" in self.python else None

    @property
    def columns(self) -> list[str]:
        """The names that vary in time."""
        if self.python:
            return list(_python_columns(self._python))
        return list(self._sbml.columns if self.sbml else self._system.columns)

    @property
    def defaults(self) -> dict[str, float]:
        """The parameters that an SBML file or a model in Python has of its own."""
        if not self.python:
            return dict(self._sbml.parameters) if self.sbml else {}
        fields = self._python.model_fields.items()
        return {name: float(x.default) for name, x in fields if type(x.default) in (int, float)}

    @property
    def days_per_unit(self) -> float | None:
        """None if the unit of time has no known length."""
        return self._python.days_per_unit if self.python else DAYS.get(self.time_unit)

    @property
    def unit(self) -> str:
        """Of time. A model in Python has its own."""
        return self._python.time_unit if self.python else self.time_unit

    @property
    def tex(self) -> list[str]:
        if not self.equations:
            return []
        start = [f"{tex_of_name(name)}(0) = {parse(value).tex}" for name, value in self.start.items()]
        if empty := [f"{tex_of_name(x)}(0)" for x in self._system.compartments if x not in self.start]:
            start.append(" = ".join([*empty, "0"]))
        span = [] if self.until is None else [rf"0 \le t \le {parse(self.until).tex}"]
        return [*(equation.tex for equation in self._system.equations.values()), *start, *span]

    def uses(self, parameters: Parameters) -> set[str]:
        """Those of the parameters that the run depends on, also through formulas."""
        if self.python:
            direct = set(self._python.model_fields)
        else:
            direct = set(self._sbml.settable | self._sbml.ruled if self.sbml else self._system.parameters)
        for formula in [*self.start.values(), 0 if self.until is None else self.until]:
            direct |= parse(formula).names
        return needed(direct | {"until"}, parameters)

    def warnings(self, parameters: Parameters) -> list[str]:
        """Sentences on flows that do not add up."""
        if not self.equations:
            return []
        values = resolved(self._with_own(parameters))
        state = first_state(self._system.compartments, self.start, values)
        return imbalances(self._system, values, state, self.population)

    def model(self, parameters: Parameters, name: str = "model") -> type[Model]:
        """A subclass of `Model` that takes the paper's parameters, with these as their defaults."""
        written = self._with_own(parameters)
        members: dict[str, Any] = {"name": name, "as_written": written, "__module__": __name__}
        members |= {"in_use": frozenset(self.uses(written)), "remarks": tuple(self.warnings(parameters))}
        if self.python:
            if self.file:
                members["remarks"] = (f"This model is the paper's own code, in {self.file.name}.",)
            members["model_config"] = OfPaper.model_config
            return type("PaperModel", (OfPaper, self._python), members)
        members |= {"time_unit": self.time_unit, "first_values": self.start}
        members["signal"] = members["signal_label"] = self._signal
        if self.sbml:
            members |= {"sbml_of": self._sbml, "also_settable": frozenset(self._sbml.settable)}
            return type("PaperModel", (SbmlModel,), members)
        return type("PaperModel", (TextModel,), members | {"equations_of": self._system})

    def solved(self, parameters: Parameters) -> tuple[Solution, dict[str, float]]:
        """One run, and the value of each parameter in it."""
        values = resolved(self._with_own(parameters))
        until = check_until(values["until"])
        day = 1 / (self.days_per_unit or 1)
        if self.python:
            return _python_solution(self._python, values), values
        if self.sbml:
            return sbml_solution(self._sbml, with_start(self._sbml, values, self.start), day), values
        from epiwaves.models.written.solving import Solver

        if not values.keys() >= set(self._system.parameters):
            self._system.check(values)
        solver = Solver(self._system, self._signal, values, until, day)
        return solver.solution(first_state(self._system.compartments, self.start, values)), values

    def check(self, parameters: Parameters) -> None:
        """Refuse what cannot run. A model in a file is not opened, so that no code of a paper runs here."""
        if self.until is None and not self.python and "until" not in parameters:
            raise InputError("The model needs `until`, the length of its run, as in `until: 365`.")
        if self.until is not None and "until" in parameters:
            with under("until"):
                raise InputError("`until` stands under `parameters` too. Keep one of the two.")
        if self.equations:
            with under("equations"):
                self._system.check(parameters)
            self._check_names(parameters)
        elif self.python and not self.file:
            with under("python"):
                models.load(self.python)

    def _check_names(self, parameters: Parameters) -> None:
        compartments = self._system.compartments
        for key, names in (("start", self.start), ("population", self.population or [])):
            for name in names:
                if name not in compartments:
                    with under(key, name):
                        raise InputError(f"There is no compartment {name!r}. {suggest(name, compartments)}")
        values = resolved(self._with_own(parameters))
        with under("until"):
            check_until(values["until"])
        first_state(compartments, self.start, values)
        _ = self._signal

    def _with_own(self, parameters: Parameters) -> dict[str, float | str]:
        own: dict[str, float | str] = {
            **self.defaults,
            **({} if self.until is None else {"until": self.until}),
        }
        # The paper's come first, in its order.
        return {**parameters, **own, **parameters}

    @property
    def _signal(self) -> str:
        columns = self.columns
        if self.signal and self.signal not in columns:
            with under("signal"):
                raise InputError(f"The model has no {self.signal!r}. {suggest(self.signal, columns)}")
        likely = (
            x
            for pattern in ("I$", "(?i)infect[ei][do]", "[Ii]", "[^Ss]")
            for x in columns
            if re.match(pattern, x)
        )
        return self.signal or next(likely, columns[0])

    @property
    def _system(self) -> System:
        return system_of(self.equations)

    @property
    def _sbml(self) -> SbmlFile:
        return sbml_file(Path(self.sbml))

    @property
    def _python(self) -> type[Model]:
        file = self.file
        return _python_model(self.python, file.read_bytes() if file and file.is_file() else b"")


@lru_cache(maxsize=16)
def _python_model(name: str, source: bytes) -> type[Model]:
    """Loaded once for each state of its `source`, since each new class is compiled anew."""
    return models.load(name)


@lru_cache(maxsize=16)
def _python_columns(kind: type[Model]) -> tuple[str, ...]:
    """Only a run shows them. A model whose parameters lack defaults is asked for its start instead."""
    if any(field.is_required() for field in kind.model_fields.values()):
        return tuple(kind.model_construct(None, **dict.fromkeys(kind.model_fields, 0.5)).start())
    return tuple(name for name in kind.checked({}).states([0.0]) if name != "time")


def _python_solution(kind: type[Model], values: Mapping[str, float]) -> Solution:
    model = kind.checked({name: values[name] for name in values if name in kind.model_fields})

    def at(times: np.ndarray) -> dict[str, np.ndarray]:
        # Always to the end, so that the solver takes the same steps.
        columns = model.states(np.append(times, model.until))
        return {name: column[:-1] for name, column in columns.items() if name != "time"}

    # Its solver holds the signal to a relative error, and the others to a share of their sum.
    start = model.start()
    noise = 1e-8 * max(1.0, sum(float(np.max(np.abs(x))) for x in start.values()))
    return Solution(at, model.until, noise={name: noise for name in start if name != model.signal})
