"""A system of differential equations, from its lines of text."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache
from graphlib import CycleError

from epiwaves.equations.expressions import Expression, parse
from epiwaves.equations.parameters import check_name, circle, in_order
from epiwaves.equations.parser import NAME, PRIMES, shown
from epiwaves.equations.tex import tex_of_name
from epiwaves.support.errors import InputError, under

MAX_LENGTH, MAX_COMPARTMENTS = 200_000, 500
_EQUALS = re.compile(r"(?<![<>=!])=(?!=)")
_RATE = re.compile(rf"({NAME})\s*[{PRIMES}]|d\s*({NAME})\s*/\s*dt|d\s*/\s*dt\s*\(?\s*({NAME})\s*\)?")
_UNFINISHED = tuple("+-−*×·/^(,[=<>")


@dataclass(frozen=True)
class Equation:
    name: str  # with a prime, if it gives a compartment's rate
    formula: Expression
    row: int  # where it starts, from 1

    @property
    def tex(self) -> str:
        return f"{tex_of_name(self.name)} = {self.formula.tex}"


@dataclass(frozen=True, eq=False)
class System:
    equations: Mapping[str, Equation]  # as written

    @cached_property
    def compartments(self) -> list[str]:
        return [name[:-1] for name in self.equations if name.endswith("'")]

    @cached_property
    def quantities(self) -> list[str]:
        return [name for name in self.equations if not name.endswith("'")]

    @cached_property
    def columns(self) -> list[str]:
        return [*self.compartments, *self.quantities, *(f"{name}'" for name in self.compartments)]

    @cached_property
    def parameters(self) -> list[str]:
        """The names that it uses and does not define."""
        used = {name for equation in self.equations.values() for name in equation.formula.names}
        return sorted(used - {"t", *self.columns})

    @cached_property
    def order(self) -> list[str]:
        """The equations' names, each after those that it needs."""
        try:
            return in_order({name: x.formula.names for name, x in self.equations.items()})
        except CycleError as error:
            with under(row=max(self.equations[name].row for name in error.args[1])):
                raise circle(error) from None

    @property
    def text(self) -> str:
        return "".join(f"{name} = {x.formula.text}\n" for name, x in self.equations.items())

    def replacing(self, other: "System") -> "System":
        """These equations, and those of `other` that they leave. A quantity may become a compartment."""
        own = {name.rstrip("'"): equation for name, equation in self.equations.items()}
        kept = {name.rstrip("'"): Equation(name, x.formula, 0) for name, x in other.equations.items()}
        return System({equation.name: equation for equation in (kept | own).values()})

    def check(self, parameters: Iterable[str]) -> None:
        parameters = list(parameters)
        if not 0 < len(self.compartments) <= MAX_COMPARTMENTS:
            raise InputError(
                f"A model needs 1 to {MAX_COMPARTMENTS} compartments, each with a rate such as "
                f"S' = -beta * S * I. This one has {len(self.compartments)}."
            )
        for name, equation in self.equations.items():
            with under(row=equation.row):
                if (plain := name.rstrip("'")) in parameters:
                    kind = "quantity" if plain == name else "compartment"
                    raise InputError(
                        f"{plain} is both a parameter and a {kind} of these equations. "
                        f"Give one of them another name, such as {plain}_0."
                    )
                equation.formula.check([*parameters, *self.columns, "t"])
        _ = self.order


@lru_cache(maxsize=256)
def system_of(text: str) -> System:
    if len(text) > MAX_LENGTH:
        raise InputError(f"The equations may have {MAX_LENGTH:,} characters.")
    equations: dict[str, Equation] = {}
    for row, statement in _statements(text):
        with under(row=row):
            name, formula = _sides(statement)
            plain = name.rstrip("'")
            if earlier := equations.get(plain) or equations.get(f"{plain}'"):
                raise InputError(
                    f"{plain} is defined twice, first as {shown(f'{earlier.name} = {earlier.formula.text}')}."
                    " A compartment's first value goes under `start`."
                )
            equations[name] = Equation(name, formula, row)
    return System(equations)


def _statements(text: str) -> Iterator[tuple[int, str]]:
    """Each equation, and its first row. A row with no = goes on from the last, if either is left open."""
    first, statement = 0, ""
    for row, whole in enumerate(text.split("\n"), start=1):
        if not (line := whole.partition("#")[0].strip().removesuffix(";").removesuffix("\\").strip()):
            continue
        is_open = statement.endswith(_UNFINISHED) or statement.count("(") > statement.count(")")
        joins = is_open or line.startswith((*_UNFINISHED, ")", "]"))
        if statement and joins and not _EQUALS.search(line, 1):
            statement += f" {line}"
            continue
        if statement:
            yield first, statement
        first, statement = row, line
    if statement:
        yield first, statement


def _sides(statement: str) -> tuple[str, Expression]:
    left, *right = (side.strip() for side in _EQUALS.split(statement))
    if not right:
        raise InputError(f"{shown(statement)} is no equation. Write name = formula, or S' = formula.")
    if len(right) > 1:
        raise InputError(
            f"{shown(statement)} has more than one =. Write an equation a line, under `equations: |`. "
            "To compare two values, write ==."
        )
    rate = _RATE.fullmatch(left) if len(left) < 200 else None
    name = rate[rate.lastindex or 0] if rate else left
    if not re.fullmatch(NAME, name):
        raise InputError(
            f"{shown(left)} cannot stand before =. Write a plain name, or a rate such as S' or dS/dt. "
            "A name takes no arguments, and first values go under `start`."
        )
    check_name(name)
    if name in ("time", "until"):
        raise InputError(f"The name {name} is taken. Choose another, such as {name}_1.")
    return f"{name}'" if rate else name, parse(right[0])
