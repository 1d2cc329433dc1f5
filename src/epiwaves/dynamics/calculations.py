"""Expressions worked out for each case of a model or of a table: the numbers of a figure or of a claim."""

from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from functools import cached_property
from typing import TYPE_CHECKING, Any, Self

from pydantic import Field

from epiwaves.dynamics.cases import Each, Values, combinations, named
from epiwaves.equations.expressions import parse
from epiwaves.equations.parameters import resolved
from epiwaves.equations.rows import selected
from epiwaves.models.written import ModelEntry
from epiwaves.support.errors import InputError, suggest
from epiwaves.support.validation import Validated

if TYPE_CHECKING:
    import pandas as pd

    from epiwaves.dynamics.courses import Course


class Calculation(Validated):
    """A case starts from the `parameters`, takes one value of each name under `for`, and then `with`.

    Without a `model` it reads a `table`, in which any such name that is a column picks the rows. With
    neither, it is arithmetic on the parameters.
    """

    model: ModelEntry | None = None
    table: str = ""
    series: str = ""  # a second name for the table's column `cases`
    parameters: Values = Field(default_factory=dict)
    each: Each = Field(default_factory=dict, alias="for")
    given: Values = Field(default_factory=dict, alias="with")
    expressions: list[str]

    @cached_property
    def changes(self) -> list[Values]:
        """What each case sets."""
        return [case | self.given for case in combinations(self.each)]

    def grouped(self, by: list[str]) -> list[list[Values]]:
        """The cases of each curve, if those names tell the curves apart."""
        groups: dict[tuple[Any, ...], list[Values]] = {}
        for case in self.changes:
            groups.setdefault(tuple(case.get(name) for name in by), []).append(case)
        return list(groups.values())

    def needs(self, parameters: Mapping[str, Any], cases: Iterable[Values]) -> list[str]:
        """Those of the paper's parameters that enter these cases."""
        own = {name for text in self.expressions for name in parse(text).names}
        own |= self.model.uses(parameters) if self.model else set()
        needed = {x for case in cases for x in _behind(own, parameters, case, named(self.each))}
        return [name for name in parameters if name in needed]

    def at(self, parameters: Mapping[str, Any]) -> Self:
        """With the paper's parameters. It keeps only those that it needs, so that no other reruns it."""
        needed = {name: parameters[name] for name in self.needs(parameters, self.changes)}
        return self.model_copy(update={"parameters": needed})

    def values(self, case: Values) -> Values:
        """A formula such as `beta: 2 * beta` starts from the value that it replaces."""
        values = dict(self.parameters)
        for name, value in case.items():
            if name not in named(self.each):
                again = name in parse(value).names
                known = (self.model.defaults if self.model else {}) | resolved(values) if again else {}
                values[name] = float(parse(value).evaluate(known)) if again else value
        return values

    def course(self, case: Values, table: "pd.DataFrame | None" = None) -> "Course":
        import pandas as pd

        from epiwaves.dynamics.courses import Course

        if self.model:
            return Course.of_model(self.model, self.values(case))
        if table is None:
            return Course.of_table(pd.DataFrame({"t": [0.0, 1.0]}), self.values(case))
        used = {name for text in self.expressions for name in parse(text).names} | self.parameters.keys()
        for name in sorted(case.keys() - {*table, *used, *named(self.each)}):
            raise InputError(f"{self.table} has no column {name!r}. {suggest(name, map(str, table))}")
        rows = selected(table, {name: [x] for name, x in case.items()}, self.series, self.table)
        return Course.of_table(rows, self.values({x: case[x] for x in case if x not in table}))

    def labelled(self) -> Iterator[tuple[Values, "Course"]]:
        """Each case's run, with the values or the names that tell it from the others."""
        for case in self.changes:
            known = (self.model.defaults if self.model else {}) | self.values(case)
            labels = {x: case[x] if x in named(self.each) else resolved(known)[x] for x in self.each}
            try:
                yield labels, self.course(case)
            except InputError as error:
                raise InputError(f"With {assignments(case)}: {error}" if case else str(error)) from None

    def curves(self) -> "pd.DataFrame":
        """A column for each expression, over time."""
        import pandas as pd

        tables = []
        for labels, course in self.labelled():
            times, *curves = course.curves(*self.expressions)
            clock: Values = {"t": times}
            if course.origin:
                clock["date"] = pd.Timestamp(course.origin) + pd.to_timedelta(self.days(times), "D")
            tables.append(pd.DataFrame(labels | clock | dict(zip(self.expressions, curves, strict=True))))
        return pd.concat(tables)

    def numbers(self) -> "pd.DataFrame":
        """A row for each case."""
        import pandas as pd

        table = pd.DataFrame(
            labels | {text: course.value(parse(text)) for text in self.expressions}
            for labels, course in self.labelled()
        )
        # What `with` holds fixed keeps its place in the sweep, so that the result is a level line.
        fixed = self.each.keys() & self.given.keys() - named(self.each)
        listed = [resolved(self.values(case)) for case in combinations(self.each)] if fixed else []
        return table.assign(**{name: [values[name] for values in listed] for name in fixed})

    def days(self, time: Any) -> Any:
        """A time of the run, in days."""
        return time * (self.model.days_per_unit or 1) if self.model else time


def assignments(case: Values) -> str:
    """As in "beta = 0.3, k = 2"."""
    return ", ".join(
        f"{name} = {x:.10g}" if isinstance(x, float) else f"{name} = {x}" for name, x in case.items()
    )


def _behind(names: Iterable[str], parameters: Mapping[str, Any], case: Values, labels: set[str]) -> set[str]:
    """The parameters that those names rest on, through any formulas, where a case does not replace them."""
    waiting, found = [*names, *(x for x in case if x not in labels)], set()
    for name in waiting:
        used: set[str] = set()
        with suppress(InputError):  # a word that picks rows
            used |= parse(case.get(name, 0)).names
        if name in parameters and (name not in case or name in used):
            found.add(name)
            used |= parse(parameters[name]).names
        waiting += sorted(used.difference(waiting))
    return found
