"""Sentences written about a result, each with the conditions under which it is true."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any, Self

from epiwaves.review.tolerances import is_known, listed, tolerance
from epiwaves.review.verdicts import CAUSES, UNKNOWN, VERDICTS
from epiwaves.support.errors import InputError, suggest
from epiwaves.support.formulas import FORMULA

# A number, several numbers, or words that a script has computed.
Facts = Mapping[str, Any]
# As in {height} or, with its significant digits, {height:2}. Braces inside a formula are TeX's.
_BLANK = re.compile(FORMULA.pattern + r"|\{(\w+)(?::(\d))?\}")
_SENTENCES = ("text", "gist", "answer")


@dataclass(frozen=True)
class Explanation:
    """Why a claim has the `verdict` that this was written for. Facts fill the blanks of its sentences.

    `provided` gives a test for each fact that the words describe. For a claim that differs, `gist` is the
    finding in one line, `reply` is the best that its authors could say, and `answer` is our evidence on that.
    """

    verdict: str
    text: str
    provided: Mapping[str, Mapping[str, Any]] = field(default_factory=dict)
    cause: str = ""
    gist: str = ""
    reply: str = ""
    answer: str = ""

    def __post_init__(self) -> None:
        if self.verdict not in VERDICTS:
            raise InputError(f"There is no verdict {self.verdict!r}. {suggest(self.verdict, VERDICTS)}")
        if self.verdict == "differs" and not (self.reply and self.answer):
            raise InputError("Explain a difference with its authors' best `reply`, and an `answer` to it.")
        if self.verdict == "differs" and self.cause not in CAUSES:
            known = [cause for cause in CAUSES if cause != UNKNOWN]
            raise InputError(f"There is no cause {self.cause!r}. {suggest(self.cause, known)}")
        for wording in self.provided.values():
            tolerance(wording)

    def given(self, verdict: str, facts: Facts) -> Self | None:
        """With its blanks filled, or None if it is not true of this verdict and these facts."""
        blanks = {found[2] for name in _SENTENCES for found in _BLANK.finditer(getattr(self, name))} - {None}
        if missing := (blanks | set(self.provided)) - set(facts):
            raise InputError(
                f"An explanation needs facts that were not computed: {', '.join(sorted(missing))}."
            )
        known = all(_is_known(facts[name]) for name in blanks | set(self.provided))
        holds = known and all(
            tolerance(wording).holds(value)
            for name, wording in self.provided.items()
            for value in _values(facts[name])
        )
        if verdict != self.verdict or not holds:
            return None

        def fill(found: re.Match[str]) -> str:
            if found[1]:
                return found[0]
            fact = facts[found[2]]
            if found[2].split("_")[-1] == "year" and not isinstance(fact, str | list) and fact % 1 == 0:
                return f"{fact:.0f}"
            return fact if isinstance(fact, str) else listed(_values(fact), int(found[3] or 3))

        filled: dict[str, Any] = {name: _BLANK.sub(fill, getattr(self, name)) for name in _SENTENCES}
        return replace(self, **filled)


def _values(fact: Any) -> list[float]:
    return fact if isinstance(fact, list) else [fact]


def _is_known(fact: Any) -> bool:
    return bool(fact) if isinstance(fact, str) else is_known(_values(fact))
