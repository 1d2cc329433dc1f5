"""Judging a claim: the published side is written down, our side is computed, and the verdict follows."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from epiwaves.claims.tolerances import number, tolerance


@dataclass(frozen=True)
class Claim:
    """A paper's statement. `measure` says what is computed, and `test` is one wording, or one a value."""

    place: str
    figure: str
    statement: str
    published: str
    measure: str
    test: Mapping[str, Any] | list[Mapping[str, Any]]
    datasets: Sequence[str] = ()
    plot: str = ""  # an evidence plot
    headline: str = ""  # a short name, if it is among the main findings

    @property
    def wordings(self) -> list[Mapping[str, Any]]:
        return self.test if isinstance(self.test, list) else [self.test]

    def holds(self, values: Sequence[float]) -> bool:
        wordings = self.wordings * len(values) if len(self.wordings) == 1 else self.wordings
        pairs = zip(wordings, values, strict=True)
        return bool(values) and all(tolerance(wording).holds(value) for wording, value in pairs)


@dataclass(frozen=True)
class Finding:
    """What we computed for a claim.

    `evidence` is shown if the claim differs, and `note` always. `choices` holds the values again for each
    setting of each thing that the paper leaves open.
    """

    values: list[float]
    computed: str
    evidence: str = ""
    note: str = ""
    calibrated: bool = False
    choices: dict[str, dict[str, list[float]]] = field(default_factory=dict)


@dataclass(frozen=True)
class Alternative:
    choice: str
    setting: str
    values: str
    flips: bool


@dataclass(frozen=True)
class Entry:
    """A line of the ledger."""

    id: str
    claim: Claim
    finding: Finding | None

    @property
    def paper(self) -> str:
        return self.id.partition(".")[0]

    @property
    def verdict(self) -> str:
        if self.finding is None:
            return "untested"
        if not self.claim.holds(self.finding.values):
            return "differs"
        return "calibrated" if self.finding.calibrated else "reproduced"

    @property
    def computed(self) -> str:
        return self.finding.computed if self.finding else ""

    @property
    def tolerance(self) -> str:
        return "; ".join(str(tolerance(wording)) for wording in self.claim.wordings)

    @property
    def evidence(self) -> str:
        if self.finding is None:
            return f"It waits for data: {', '.join(self.claim.datasets)}."
        if self.verdict != "differs":
            return self.finding.note
        plainly = f"This run gives {self.computed}, which fails the test ({self.tolerance})."
        return f"{self.finding.evidence or plainly} {self.finding.note}".strip()

    @property
    def alternatives(self) -> list[Alternative]:
        if self.finding is None:
            return []
        holds = self.claim.holds(self.finding.values)
        return [
            Alternative(choice, setting, ", ".join(map(number, values)), self.claim.holds(values) != holds)
            for choice, settings in self.finding.choices.items()
            for setting, values in settings.items()
        ]

    @property
    def range(self) -> str:
        """The least and the greatest of each value, over all of our choices."""
        if self.finding is None or not self.finding.choices:
            return ""
        rows = [row for settings in self.finding.choices.values() for row in settings.values()]
        columns = zip(self.finding.values, *rows, strict=True)
        known = [[value for value in column if value == value] or list(column) for column in columns]
        return "; ".join(f"from {number(min(column))} to {number(max(column))}" for column in known)

    @property
    def flips(self) -> list[str]:
        """The choices under which the verdict would be another."""
        return list(dict.fromkeys(other.choice for other in self.alternatives if other.flips))

    def row(self) -> dict[str, str]:
        claim = self.claim
        return {
            "id": self.id,
            "paper": self.paper,
            "statement": claim.statement,
            "published": claim.published,
            "computed": self.computed,
            "tolerance": self.tolerance,
            "verdict": self.verdict,
            "place": claim.place,
            "figure": claim.figure,
            "measure": claim.measure,
            "value": "; ".join(f"{value:.7g}" for value in self.finding.values) if self.finding else "",
            "range": self.range,
            "flips": "; ".join(self.flips),
            "evidence": self.evidence,
        }
