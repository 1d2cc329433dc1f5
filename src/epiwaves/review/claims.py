"""Judging a claim: the published side is written down, our side is computed, and the verdict follows."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from epiwaves.review.explanations import Explanation
from epiwaves.review.tolerances import in_words, number, tolerance
from epiwaves.review.verdicts import UNKNOWN
from epiwaves.support.formulas import spelt_out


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
    headline: str = ""  # a short name, if it is among the main findings whatever its verdict
    restates: str = ""  # the claim whose finding this one repeats
    arithmetic: bool = False  # it follows from the inputs in one line, and tests no model
    unpublished: str = ""  # inputs that decide it, and that no set of readings can stand in for
    note: str = ""  # on the paper or our method, and so true of any run
    explanation: Explanation | None = None
    by_construction: bool = False  # it could not have failed, given how the model or the run is set up

    def __post_init__(self) -> None:
        for wording in self.wordings:
            tolerance(wording)

    @property
    def wordings(self) -> list[Mapping[str, Any]]:
        return self.test if isinstance(self.test, list) else [self.test]

    @property
    def counted(self) -> bool:
        return not (self.restates or self.arithmetic or self.by_construction)

    def holds(self, values: Sequence[float]) -> bool:
        wordings = self.wordings * len(values) if len(self.wordings) == 1 else self.wordings
        pairs = zip(wordings, values, strict=True)
        return bool(values) and all(tolerance(wording).holds(value) for wording, value in pairs)


@dataclass(frozen=True)
class Finding:
    """What we computed for a claim.

    `evidence` is shown if the claim fails, and `note` always. `choices` holds the values again for each
    reasonable setting of each thing that the paper leaves open. `facts` serve the claim's explanation.
    """

    values: list[float]
    computed: str
    evidence: str = ""
    note: str = ""
    calibrated: bool = False
    choices: dict[str, dict[str, list[float]]] = field(default_factory=dict)
    facts: dict[str, Any] = field(default_factory=dict)


@dataclass(frozen=True)
class Fit:
    """An input or a reading that was fitted or chosen `to` make some claims hold, whoever did it.

    Its origin decides and not its value, for a number in the config may have been copied from a fit.
    `choices` names the findings' choices that undo the fit.
    """

    how: str
    to: Sequence[str]
    choices: Sequence[str] = ()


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
    fits: Sequence[Fit] = ()  # all of its paper's

    @property
    def paper(self) -> str:
        return self.id.partition(".")[0]

    @property
    def counted(self) -> bool:
        return self.claim.counted

    @cached_property
    def verdict(self) -> str:
        if self.finding is None:
            return "untested"
        if self.claim.holds(self.finding.values):
            return "calibrated" if self.finding.calibrated or self.leans_on or self.flips else "reproduced"
        return "inconclusive" if self.flips or self.claim.unpublished else "differs"

    @property
    def leans_on(self) -> list[Fit]:
        """The fits that were aimed at this claim, or without which it would fail."""
        name = self.id.partition(".")[2]
        return [fit for fit in self.fits if name in fit.to or set(fit.choices) & set(self.flips)]

    @cached_property
    def explanation(self) -> Explanation | None:
        """The written explanation, if it is true of this run."""
        if self.finding is None or self.claim.explanation is None:
            return None
        return self.claim.explanation.given(self.verdict, self.finding.facts)

    @property
    def cause(self) -> str:
        if self.verdict != "differs":
            return ""
        return self.explanation.cause if self.explanation else UNKNOWN

    @property
    def computed(self) -> str:
        return self.finding.computed if self.finding else ""

    @property
    def tolerance(self) -> str:
        return "; ".join(str(tolerance(wording)) for wording in self.claim.wordings)

    @property
    def gist(self) -> str:
        """The finding in a line."""
        if self.explanation and self.explanation.gist:
            return self.explanation.gist
        subject = f"{self.claim.headline}." if self.claim.headline else self.claim.statement
        return f"{subject} Published: {self.claim.published}. Computed: {self.computed}."

    @property
    def needs(self) -> str:
        """What the authors would have to supply, to settle an inconclusive claim."""
        if self.verdict != "inconclusive":
            return ""
        return self.claim.unpublished or in_words(f"their {choice}" for choice in self.flips)

    @property
    def evidence(self) -> str:
        if self.finding is None:
            return f"It waits for data: {', '.join(self.claim.datasets)}."
        sentences = [self.explanation.text] if self.explanation else []
        if self.verdict in ("differs", "inconclusive") and not sentences:
            plainly = f"This run gives {self.computed}, which fails the test ({self.tolerance})."
            sentences.append(self.finding.evidence or plainly)
        settings = {
            x: [y.setting for y in self.alternatives if y.flips and y.choice == x] for x in self.flips
        }
        turning = in_words(f"{choice} ({'; '.join(names)})" for choice, names in settings.items())
        if self.verdict == "inconclusive":
            sentences += [f"It holds with another {turning}."] if turning else []
            sentences.append(f"To settle it, the authors would have to supply {self.needs}.")
        if self.verdict == "calibrated":
            sentences += [fit.how for fit in self.leans_on]
            sentences += [f"It fails with another {turning}."] if turning else []
        return " ".join(filter(None, [*sentences, self.finding.note, self.claim.note]))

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
        """The choices under which its test would come out the other way."""
        return list(dict.fromkeys(other.choice for other in self.alternatives if other.flips))

    def row(self) -> dict[str, str]:
        claim, explained = self.claim, self.explanation
        cells = {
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
            "counted": "yes" if self.counted else "no",
            "cause": self.cause,
            "restates": f"{self.paper}.{claim.restates}" if claim.restates else "",
            "reply": explained.reply if explained else "",
            "answer": explained.answer if explained else "",
        }
        return {column: spelt_out(text) for column, text in cells.items()}
