"""A claim that paper.yaml gives with its expression: the published side, and how ours is worked out."""

import math
import re
from collections.abc import Callable, Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from datetime import date
from functools import partial
from itertools import cycle, pairwise
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from epiwaves.dynamics.calculations import Calculation
from epiwaves.dynamics.cases import Values, named
from epiwaves.equations.expressions import parse
from epiwaves.equations.parameters import resolved
from epiwaves.folders.one_file.entries import ParameterEntry, WrittenClaim
from epiwaves.folders.one_file.printed_tables import read_table
from epiwaves.folders.one_file.sources import Sources, Table
from epiwaves.folders.one_file.wording import called, cases, changes, formula, settings
from epiwaves.review.claims import Claim, Finding
from epiwaves.review.published import is_stated, is_stated_bound
from epiwaves.review.tolerances import date_of, days_since_1970, in_words, number, rounded, tolerance
from epiwaves.support.capitals import capitalised
from epiwaves.support.errors import InputError, under
from epiwaves.support.formulas import spelt_out

if TYPE_CHECKING:
    import pandas as pd

_PUBLISHED = {"plain": "{}", "about": "about {}", "magnitude": "{} in order of magnitude"}


class _Order(NamedTuple):
    test: str  # against 0
    fewest: int  # cases
    words: str
    measure: str


_STEP = "the change from each case to the next"
_ORDERS = {
    "rising": _Order("above", 2, "rising from case to case", _STEP),
    "falling": _Order("below", 2, "falling from case to case", _STEP),
    "peaked": _Order(
        "above", 3, "highest at neither end of the range", "the highest between the ends, less the higher end"
    ),
    "dipped": _Order(
        "below", 3, "lowest at neither end of the range", "the lowest between the ends, less the lower end"
    ),
}
# How the other run is brought in, and what the result is called.
_COMPARISONS = {
    "divided_by": ("divided by", "the ratio of two runs"),
    "minus": ("minus", "the gap between two runs"),
    "reduction_from": ("as a reduction in percent from", "the reduction from one run to another"),
}
_TRIED = 25  # values across the range of an input of ours, before a claim is said to differ
_MOST_LISTED = 4  # cells of a table, beyond which they are only counted


@dataclass(frozen=True)
class ComputedClaim:
    """`cells` says which results are tested, by their case and their expression."""

    entry: WrittenClaim
    claim: Claim
    calculation: Calculation
    cells: list[tuple[int, str]]
    table: Table | None
    other: "ComputedClaim | None" = None  # the run that it is divided by, or that is taken from it

    @property
    def is_dated(self) -> bool:
        return any(test.scale == "date" for test in self.claim.tolerances)

    def results(self, parameters: Values, table: "pd.DataFrame | None" = None) -> list[float]:
        """A date is a number of days since 1970. What the run cannot give is an InputError."""
        calculation, results = self.calculation.model_copy(update={"parameters": parameters}), []
        courses = {}
        for index, text in self.cells:
            case = calculation.changes[index]
            if index not in courses:
                courses[index] = calculation.course(case, table)
            course = courses[index]
            if not math.isfinite(value := course.value(parse(text))):
                raise InputError(
                    in_words(dict.fromkeys(course.lacks)) or f"{formula(text)} is no finite number"
                )
            if self.is_dated:
                if course.origin is None:
                    raise InputError("the run has no date at which it starts")
                value = days_since_1970(course.origin) + calculation.days(value)
            results.append(value)
        if not self.other:
            return results
        pairs = list(zip(results, self.other.results(parameters), strict=True))
        if self.entry.minus:
            return [own - other for own, other in pairs]
        if any(other == 0 for _, other in pairs):
            raise InputError("the value that it is divided by is 0")
        return [100 * (1 - own / other) if self.entry.reduction_from else own / other for own, other in pairs]

    def uses(self, parameters: Values) -> set[str]:
        own = set(self.calculation.at(parameters).parameters)
        return own | self.other.uses(parameters) if self.other else own

    def tested(self, results: list[float]) -> list[float]:
        """An order tests each step to the next case, or how far the inner cases go beyond both ends."""
        if not (order := self.entry.order):
            return results
        step = len(self.calculation.expressions)
        rows = [results[start::step] for start in range(step)]
        if top := {"peaked": max, "dipped": min}.get(order):
            return [top(inner) - top(first, last) for first, *inner, last in rows]
        return [after - before for row in rows for before, after in pairwise(row)]

    def finding(
        self, parameters: Values, open_to: Mapping[str, ParameterEntry], table: "pd.DataFrame | None" = None
    ) -> Finding:
        """It is worked out again at both ends of the range of each parameter that the paper leaves open."""
        try:
            results = self.results(parameters, table)
        except InputError as error:
            return Finding([], "", failure=f"We could not compute it: {str(error).rstrip('.')}.")
        choices: dict[str, dict[str, list[float]]] = {}
        for name, entry in open_to.items():
            if entry.range:
                others = self._along(name, entry, parameters, table, self.claim.holds(self.tested(results)))
                choices |= {called(name, entry): others} if others else {}
        digits = self._digits(results)
        said = self._said(results, digits) + self._in_cases()
        if self.entry.table and len(results) > _MOST_LISTED:
            passing = sum(test.holds(value) for test, value in self.claim.paired(results))
            count = {0: "none", len(results): "each"}.get(passing, passing)
            said = f"{count} of its {len(results)} numbers as printed"
        return Finding(self.tested(results), said, self._misses(results, digits), choices=choices)

    def _along(
        self, name: str, entry: ParameterEntry, parameters: Values, table: "pd.DataFrame | None", holds: bool
    ) -> dict[str, list[float]]:
        """The results at the ends of a range. A claim that has failed so far may still hold in between."""
        numbers, found = resolved(parameters), dict[str, list[float]]()
        ends = {end: float(parse(end).evaluate(numbers)) for end in entry.range or ()}
        low, high = min(ends.values()), max(ends.values())
        spaced = np.geomspace if low > 0 and (entry.log or high > 100 * low) else np.linspace
        inner = {f"{x:.3g}": float(f"{x:.3g}") for x in spaced(low, high, _TRIED)[1:-1]}
        for text, value in (ends | inner).items():
            if text not in ends and holds:
                break
            with suppress(InputError):
                if value != numbers[name]:
                    values = self.tested(self.results(parameters | {name: value}, table))
                    holds = holds or self.claim.holds(values)
                    found |= {text: values} if text in ends or holds else {}
        return found

    def _digits(self, results: list[float]) -> int:
        """Enough that no rounded result seems to pass where it fails, or to fail where it passes."""

        def outcomes(values: list[float]) -> list[bool]:
            return [test.holds(value) for test, value in self.claim.paired(self.tested(values))]

        true = outcomes(results)
        return next((n for n in range(4, 17) if outcomes([rounded(x, n) for x in results]) == true), 17)

    def _in_cases(self) -> str:
        """Which number is which, where one short list can say so."""
        each = self.calculation.each
        if self.entry.table or len(each) != 1 or len(self.calculation.expressions) != 1:
            return ""
        (names,) = each.values()
        return f", for {in_words(f'“{x}”' for x in names)}" if named(each) else f", {cases(self.calculation)}"

    def _said(self, results: list[float], digits: int) -> str:
        if self.is_dated:
            return in_words(_day(date_of(x + 1e-6)) for x in results)
        return _with_unit(_list([number(x, digits) for x in results]), self.entry.unit)

    def _misses(self, results: list[float], digits: int) -> str:
        """Which of several numbers fail their test."""
        if self.entry.order:
            return f"We find {self._said(results, digits)}, which is not {_ORDERS[self.entry.order].words}."
        if len(results) < 2:
            return ""
        said = [
            f"for {self._cell(*cell)} we find {self._said([value], digits)}, {_missed(wording)}"
            for cell, wording, value in zip(self.cells, cycle(self.claim.wordings), results)
            if not tolerance(wording).holds(value)
        ]
        passing = len(results) - len(said)
        count = {0: "none passes", 1: "1 passes"}.get(passing, f"{passing} pass")
        return f"Of its {len(results)} numbers, {count}; {'; '.join(said)}." if said else ""

    def _cell(self, index: int, text: str) -> str:
        """What tells one result from the others."""
        case, fixed = self.calculation.changes[index], {*named(self.calculation.each), *self.entry.given}
        what = formula(text) if len(self.calculation.expressions) > 1 else ""
        where = settings({name: value for name, value in case.items() if name not in fixed})
        return " at ".join(filter(None, [what, where])) or "the stated values"


def computed_claim(entry: WrittenClaim, sources: Sources, as_typed: Callable[..., str]) -> ComputedClaim:
    """`as_typed` gives the file's own letters for the value under some keys of this claim."""
    if entry.reduction_from and not entry.unit:
        entry = entry.model_copy(update={"unit": "%"})
    source, tests = entry, None
    expressions = dict.fromkeys(entry.value, "value")
    if entry.table:
        with under("table"):
            if entry.each:
                raise InputError("The rows of a table are its cases, so it takes no `for`.")
            printed = read_table(entry.table, _inputs(entry, sources))
        rows = {str(number): case for number, case in enumerate(printed.cases, 1)}
        source = entry.model_copy(update={"each": {"row of the table": rows}})
        expressions, tests = dict.fromkeys(printed.expressions, "table"), printed.tests
    calculation = sources.calculation(source, expressions)
    _check_summed_up(calculation, expressions, entry)
    in_a_run = any(parse(text).summarised for text in expressions)
    if calculation.model and not (in_a_run or calculation.model.defaults):
        calculation = calculation.model_copy(update={"model": None})  # arithmetic on the parameters
    cells = [(index, text) for index in range(len(calculation.changes)) for text in expressions]
    if tests:
        every = [test for row in tests for test in row]
        cells = [cell for cell, test in zip(cells, every, strict=True) if test]
        wordings: list[Any] = list(filter(None, every))
    else:
        with under(entry.kind):
            wordings = _wordings(entry, len(cells), len(calculation.changes), as_typed)
    table, measure = sources.table(entry) if entry.data else None, _measure(entry, calculation)
    if other := _other_run(entry, sources, as_typed):
        measure += f"; {_COMPARISONS[entry.comparison][0]} {_measure(other.entry, other.calculation)}"
    if entry.order:
        measure += f". Of those results we take {_ORDERS[entry.order].measure}"
    with under(entry.kind):
        claim = Claim(
            place=entry.place,
            figure=entry.figure,
            statement=entry.says,
            published=entry.published or _published_side(entry, wordings),
            measure=f"{capitalised(entry.measure.removesuffix('.'))}: {measure}"
            if entry.measure
            else measure,
            cause=entry.cause,
            test=wordings,
            datasets=table.datasets if table else (),
            note=entry.note,
            unpublished=entry.unpublished,
        )
        computed = ComputedClaim(entry, claim, calculation, cells, table, other)
        if computed.is_dated and not (table or (calculation.model and calculation.model.start_date)):
            raise InputError("A date needs the model's `start_date`, which is the day on which t is 0.")
    return computed


def _other_run(entry: WrittenClaim, sources: Sources, as_typed: Callable[..., str]) -> ComputedClaim | None:
    if not entry.comparison:
        return None
    other = getattr(entry, entry.comparison)
    keys: Values = {"model": other.model or entry.model, "given": entry.given | other.given, "measure": ""}
    keys |= {"value": [other.value] if other.value else entry.value, entry.comparison: None}
    with under(entry.comparison):
        if other.value and len(entry.value) > 1:
            raise InputError("With a `value` of its own, it can serve only one value.")
        return computed_claim(entry.model_copy(update=keys), sources, as_typed)


def needing(computed: ComputedClaim, inputs: Mapping[str, ParameterEntry]) -> ComputedClaim:
    """If it rests on a value of ours that has no range to try, a failure cannot be held against the paper."""
    names = [called(name, x) for name, x in inputs.items() if not x.range]
    unpublished = computed.claim.unpublished or in_words(f"their {name}" for name in names)
    return replace(computed, claim=replace(computed.claim, unpublished=unpublished))


def _inputs(entry: WrittenClaim, sources: Sources) -> set[str]:
    """A parameter that follows from others, such as R0, is a result. Of data, the first column picks."""
    if entry.data:
        first = entry.table.strip(" \n|").partition("|")[0].strip()
        return {first} if first.isidentifier() else set()
    model = sources.model(entry)
    given = {name for name, value in sources.parameters.items() if not parse(value).names}
    return given | ({*model.defaults, "until"} if model else set())


def _check_summed_up(calculation: Calculation, expressions: Mapping[str, str], entry: WrittenClaim) -> None:
    in_time = {"t", *(calculation.model.columns if calculation.model else ("cases", entry.data))}
    for text, key in expressions.items():
        for name in sorted(parse(text).free_names & in_time):
            with under(key):
                raise InputError(
                    f"{name} varies in time, and a claim is one number. Sum it up, as in max({name}), "
                    f"final({name}) or at({name}, 30)."
                )


def _wordings(entry: WrittenClaim, results: int, runs: int, as_typed: Callable[..., str]) -> list[Any]:
    """One test for all of the results, or one for each."""
    if entry.order:
        if runs < (order := _ORDERS[entry.order]).fewest:
            raise InputError(f"That order needs {order.fewest} cases or more, under `for`.")
        return [{order.test: 0}]
    kind, given = entry.kind, getattr(entry, entry.kind)

    def test(value: Any, *keys: int) -> dict[str, Any]:
        if isinstance(value, list):
            return {kind: [test(end, *keys, index)[kind] for index, end in enumerate(value)]}
        if kind == "plain" and isinstance(value, float):  # "5.80" promises more than "5.8"
            value = as_typed(kind, *keys)
        if isinstance(value, str) and re.search(r"[*/^]", value) and not parse(value).names:
            return {"between" if kind == "plain" else kind: _fraction(kind, float(parse(value).evaluate({})))}
        return {kind: value}

    if not isinstance(given, list):
        return [test(given)]
    is_range = len(given) == 2 and not any(isinstance(x, list) for x in given)
    if is_range and (kind == "between" or (results != 2 and kind in ("about", "magnitude"))):
        return [test(given)]
    if len(given) != results:
        raise InputError(f"It has {len(given)} numbers for {results} results. Give one, or one for each.")
    return [test(value, index) for index, value in enumerate(given)]


def _fraction(kind: str, value: float) -> Any:
    """A plain fraction has no last digit, so it allows 1%."""
    return sorted([0.99 * value, 1.01 * value]) if kind == "plain" else value


def _published_side(entry: WrittenClaim, wordings: list[Any]) -> str:
    """A threshold may be the reviewer's, and so may a number that the statement lacks."""
    if entry.table and len(wordings) > _MOST_LISTED:
        return f"a table of {len(wordings)} numbers"
    is_theirs = is_stated if entry.kind in _PUBLISHED else partial(is_stated_bound, unit=entry.unit)
    if entry.table or (not entry.order and is_theirs(entry.says, wordings)):
        return _published(wordings, entry.unit)
    what = spelt_out(in_words(map(formula, entry.value)))
    if entry.measure:
        what = entry.measure.removesuffix(".")
    elif entry.comparison:
        what = _COMPARISONS[entry.comparison][1]
    elif len(what) >= 40 or "((" in what:  # too much for a narrow cell
        what = ""
    test = _ORDERS[entry.order].words if entry.order else _published(wordings, entry.unit)
    return f"as stated (our test: {what} is {test})" if what else f"as stated (our test: {test})"


def _missed(wording: Mapping[str, Any]) -> str:
    return (
        f"{'against' if wording.keys() <= _PUBLISHED.keys() else 'which is not'} {_published([wording], '')}"
    )


def _published(wordings: list[Any], unit: str) -> str:
    def ends(given: Any) -> str:
        if isinstance(given, list):
            return " to ".join(map(ends, given))
        return _day(given) if isinstance(given, date) else given if isinstance(given, str) else formula(given)

    forms = _PUBLISHED | {"between": "from {}", "below": "below {}", "above": "above {}"}
    said = [forms[kind].format(ends(given)) for wording in wordings for kind, given in wording.items()]
    return _with_unit(_list(said), unit)


def _measure(entry: WrittenClaim, calculation: Calculation) -> str:
    what = in_words(map(formula, calculation.expressions))
    where = f"in the model “{entry.model}”" if entry.model else f"in “{entry.data}”" if entry.data else ""
    where += f" smoothed over {entry.lowess} days" if entry.lowess else ""
    each = "for each row of the table" if entry.table else cases(calculation)
    return ", ".join(filter(None, [what, where, each, changes(calculation)]))


def _list(items: list[str]) -> str:
    return "; ".join(items) if len(items) > 2 and "," in "".join(items) else in_words(items)


def _with_unit(text: str, unit: str) -> str:
    return f"{text}{unit}" if unit in ("", "%") else f"{text} {unit}"


def _day(day: date) -> str:
    return f"{day.day} {day:%B %Y}"
