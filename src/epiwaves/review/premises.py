"""A premise: an input that a conclusion rests on, with its plausible range and its possible values."""

import math
from collections.abc import Callable
from contextlib import suppress
from datetime import date
from typing import Any, Literal, Self

from pydantic import Field, model_validator

from epiwaves.support.errors import InputError
from epiwaves.support.validation import Validated

Value = Any  # a number, or for a date or a word its text


def _whole(given: Any) -> int:
    if not float(given).is_integer():
        raise ValueError
    return int(float(given))


_KINDS: dict[str, tuple[str, Callable[[Any], Value]]] = {
    "number": ("a number", float),
    "integer": ("a whole number", _whole),
    "date": ("a date", lambda given: date.fromisoformat(str(given).removesuffix(" 00:00:00")).isoformat()),
}


def on_scale(value: float, log: bool) -> float:
    """Where a value lies on the scale along which its range is spread evenly."""
    return math.log(value) if log else value


class Premise(Validated):
    """It has a plausible `range` or plausible `options`. A reader may try anything within its `limits`.

    `origin` says whose its stated value is, and `measured` is the best published measurement. If that is
    of something else, `measured_for` says of what. `elsewhere` has any other values that the paper uses, by
    their place in it. `names` has words for any options that a reader would not understand.
    """

    label: str
    origin: Literal["paper", "ours", "fitted", "config"]
    source: str
    unit: str = ""
    kind: Literal["number", "integer", "date", "word"] = "number"
    range: tuple[float, float] | None = None
    log: bool = False  # the range is taken on a logarithmic scale
    options: tuple[Value, ...] = ()
    limits: tuple[Value, Value] | None = None
    measured: float | None = None
    measured_for: str = ""
    elsewhere: dict[str, float] = Field(default_factory=dict)
    names: dict[str, str] = Field(default_factory=dict)

    @model_validator(mode="after")
    def _complete(self) -> Self:
        if bool(self.options) == bool(self.range) or (self.range and self.kind != "number"):
            raise ValueError("give a number a range or options, and any other kind options")
        if (self.kind == "word") == bool(self.limits):
            raise ValueError("a word has no limits, and every other kind needs them")
        if self.range and self.range[0] >= self.range[1]:
            raise ValueError("in a range the lower end comes first")
        if self.log and not (self.range and self.range[0] > 0):
            raise ValueError("`log` needs a range that lies above 0")
        if unknown := [name for name in self.names if name not in self.options]:
            raise ValueError(f"names has {unknown[0]!r}, which is none of the options")
        return self

    def reaching(self, stated: Value) -> Self:
        """With its range or its options widened, if need be, to take in the stated value."""

        def widened(ends: tuple[Value, Value] | None) -> tuple[Value, Value] | None:
            return ends and (min(ends[0], stated), max(ends[1], stated))

        options = self.options
        if options and stated not in options:
            options = (*options, stated) if self.kind == "word" else tuple(sorted([*options, stated]))
        ends = {"range": widened(self.range), "limits": widened(self.limits), "log": self.log and stated > 0}
        return self.model_copy(update=ends | {"options": options})

    @property
    def allowed(self) -> str:
        if self.limits is None:
            return f"one of {', '.join(self.options)}"
        return f"{_KINDS[self.kind][0]} from {shown(self.limits[0])} to {self.amount(self.limits[1])}"

    @property
    def plausible(self) -> str:
        return " to ".join(map(shown, self.range)) if self.range else ", ".join(map(shown, self.options))

    def amount(self, value: Value) -> str:
        """A value with its unit."""
        return self.names.get(value) or f"{shown(value)} {self.unit}".strip()

    def read(self, name: str, given: Any) -> Value:
        """A reader's value, which may be text."""
        if self.limits is None and given in self.options:
            return given
        with suppress(ValueError, TypeError, OverflowError):
            if self.limits and not isinstance(given, bool):
                value = _KINDS[self.kind][1](given)
                if self.limits[0] <= value <= self.limits[1]:
                    return value
        raise InputError(f"{name} cannot be {repr(given)[:80]}. It must be {self.allowed}.")


def shown(value: Value, digits: int = 4) -> str:
    """A premise's value in a sentence."""
    if isinstance(value, str):
        return value
    return f"{value:.0f}" if value >= 10 ** (digits - 1) else f"{value:.{digits}g}"
