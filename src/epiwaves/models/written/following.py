"""A model whose parameters are a paper's, so that a formula follows the values that it is made of."""

import math
from collections.abc import Mapping
from typing import Any, ClassVar, Self

from pydantic import ConfigDict, PrivateAttr, model_validator

from epiwaves.equations import parse, resolved
from epiwaves.equations.parameters import Parameters
from epiwaves.models.core.interface import Model
from epiwaves.models.core.peaks import Run
from epiwaves.support.errors import InputError, suggest

LONGEST = 1e7


def check_until(until: float) -> float:
    if not 0 < until <= LONGEST:
        raise InputError(f"until cannot be {until:g}: a run lasts longer than 0, and at most {LONGEST:,.0f}.")
    return until


class OfPaper(Model):
    """The paper's parameters are no fields, so they may have any name. `dict(model)` has them all."""

    model_config = ConfigDict(extra="allow")
    as_written: ClassVar[Parameters] = {}
    in_use: ClassVar[frozenset[str]] = frozenset()
    also_settable: ClassVar[frozenset[str]] = frozenset()  # though they have no default
    remarks: ClassVar[tuple[str, ...]] = ()
    _changes: dict[str, Any] = PrivateAttr(default_factory=dict)

    @model_validator(mode="wrap")
    @classmethod
    def _with_formulas(cls, given: Any, build: Any) -> Any:
        if not isinstance(given, Mapping):
            return build(given)
        # A model in Python may also have words and lists for parameters, which it checks itself.
        own = {x: given[x] for x in given if x not in cls.as_written and x in cls.model_fields}
        changes = {x: given[x] for x in given if x not in own}
        for name in changes.keys() - cls.as_written.keys() - cls.also_settable:
            known = cls.describe_parameters()
            raise InputError(f"The {cls.name} model has no parameter {name!r}. {suggest(str(name), known)}")
        try:
            values = resolved({**cls.as_written, **changes})
        except InputError as error:
            raise InputError(f"{error.keys[0]} cannot be used. {error}") from None
        model = build(values | own)
        model._changes = dict(given)
        return model

    @classmethod
    def describe_parameters(cls) -> dict[str, tuple[Any, str]]:
        own, values = super().describe_parameters(), resolved(cls.as_written)
        described = {}
        for name, written in cls.as_written.items():
            formula = parse(written)
            note = own[name][1] if name in own else "a parameter"
            if formula.names:
                note = f"follows {', '.join(sorted(formula.names))}, and is now {values[name]:g}"
            unused = "" if name in cls.in_use else "; this model does not depend on it"
            described[name] = formula.text, note + unused
        return described | {name: own[name] for name in own if name not in described}

    def but(self, /, **changes: Any) -> Self:
        return self.checked(self._changes | changes)

    def caveats(self, run: Run) -> list[str]:
        return [*self.remarks, *super().caveats(run)]

    def model_dump(self, **options: Any) -> dict[str, Any]:
        """JSON has no infinity, so there it is the formula `inf`."""
        values = super().model_dump(**options)
        if options.get("mode") == "json":
            values |= {x: str(y) for x, y in self if isinstance(y, float) and math.isinf(y)}
        return values
