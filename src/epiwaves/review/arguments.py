"""A paper's argument: the premises of its conclusion, and the test that says whether it follows from them.

Both are in the paper's folder. premises.yaml lists the premises. conclusion.py has a class `Test`, made from
the sections of the config that premises.yaml `reads` and from the daily counts of its `datasets`.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Protocol

from epiwaves.review.premises import Premise, Value
from epiwaves.support.errors import InputError
from epiwaves.support.files import read_yaml
from epiwaves.support.home import import_from, shipped_inputs
from epiwaves.support.validation import Validated


@dataclass(frozen=True)
class Judgement:
    """Whether a conclusion holds, or None for want of data. `measures` are the numbers that decide.

    If only a part of the conclusion fails, `still` is a clause on what holds.
    """

    holds: bool | None
    because: str
    measures: dict[str, Any] = field(default_factory=dict)
    still: str = ""


class ConclusionTest(Protocol):
    def stated(self) -> dict[str, Value]:
        """Each premise's value in the config."""

    def judge(self, premises: Mapping[str, Value]) -> Judgement: ...


class Case(Validated):
    """Other values of some premises, which are worth a sentence of their own."""

    label: str
    premises: dict[str, Value]


class PremisesFile(Validated):
    """What premises.yaml holds."""

    reads: list[str]
    premises: dict[str, Premise]
    datasets: tuple[str, ...] = ()
    cases: tuple[Case, ...] = ()


def read_premises(folder: Path) -> PremisesFile:
    return PremisesFile.from_file(folder / "premises.yaml")


Outline, read_outline = PremisesFile, read_premises  # their released names


class Argument:
    """`settings` has the sections that it reads, by their last names, and `counts` the datasets at hand.

    A key that they lack, as in a config from an earlier release, has the value that we ship.
    """

    def __init__(
        self,
        folder: Path,
        settings: Mapping[str, Any],
        counts: Mapping[str, Any],
        *,
        premises_file: PremisesFile | None = None,
        make: Callable[[Any, Any], ConclusionTest] | None = None,
        defaults: Mapping[str, Any] | None = None,
    ) -> None:
        """The last three stand in for premises.yaml, for the class in conclusion.py, and for inputs.yaml."""
        premises_file, make = (
            premises_file or read_premises(folder),
            make or import_from(folder, "conclusion").Test,
        )
        shipped = {
            x: _shipped(folder.with_name(paper), x) for paper, x in sections_read(folder, premises_file)
        }
        shipped |= {
            name: section for name, section in (defaults or {}).items() if not shipped.get(name, True)
        }
        self.paper, self.cases = folder.name, premises_file.cases
        self.test: ConclusionTest = make({x: shipped[x] | settings.get(x, {}) for x in shipped}, counts)
        self.overruled: Judgement | None = None  # by a claim that the conclusion rests on
        self.stated, usual = _stated(self.test), _stated(make(shipped, {}))
        if odd := ", ".join(sorted(self.stated.keys() ^ premises_file.premises.keys())):
            raise InputError(
                f"In {folder}, premises.yaml and `stated` in conclusion.py must both have {odd}."
            )
        self.premises = {name: x.reaching(self.stated[name]) for name, x in premises_file.premises.items()}
        for name in (name for name in usual if usual[name] != self.stated[name]):
            self.premises[name] = self.premises[name].model_copy(update={"origin": "config"})

    @property
    def all_cases(self) -> list[Case]:
        """Those of premises.yaml, and the one with every measured value."""
        measured = {name: x.measured for name, x in self.premises.items() if x.measured is not None}
        return [*self.cases, *([Case(label="the measured values", premises=measured)] if measured else [])]

    def read(self, given: Mapping[str, Any]) -> dict[str, Value]:
        """A reader's premises, checked."""
        for name in given:
            if name not in self.premises:
                raise InputError(
                    f"{self.paper.title()} has no premise {name!r}. Choose from: {', '.join(self.premises)}. "
                    "A parameter is a premise only if it has a range."
                )
        return {name: self.premises[name].read(name, value) for name, value in given.items()}

    def judge(self, changes: Mapping[str, Value]) -> Judgement:
        """With some premises changed, and the others as stated."""
        judged = self.test.judge(self.stated | dict(changes))
        if self.overruled is None or judged.holds is False:
            return judged
        because = f"{self.overruled.because} The rest of its test gives this: {judged.because}"
        return Judgement(self.overruled.holds, because, judged.measures)


def _stated(test: ConclusionTest) -> dict[str, Value]:
    """Rounding keeps a value that was derived, such as 0.002/1.25e-4, the plain number that it is."""
    return {name: float(f"{x:.10g}") if isinstance(x, float) else x for name, x in test.stated().items()}


def _shipped(folder: Path, section: str) -> dict[str, Any]:
    """A section of a paper's settings, before any config changes them."""
    path = folder / "inputs.yaml"
    origins = shipped_inputs(folder) or (read_yaml(path) if path.is_file() else {})
    return {
        name.removeprefix(f"{section}."): value
        for origin in ("given", "chosen", "calibrated")
        for name, value in origins.get(origin, {}).items()
        if name.startswith(f"{section}.")
    }


def sections_read(folder: Path, premises_file: PremisesFile | None = None) -> list[tuple[str, str]]:
    """Each section that premises.yaml `reads`, after its paper's name. Another paper's may be absent."""
    keys = (key.rpartition(".") for key in (premises_file or read_premises(folder)).reads)
    return [(paper or folder.name, section) for paper, _, section in keys]
