"""A paper's expressions and cases, as they stand in a sentence of a report."""

from typing import Any

from epiwaves.dynamics.calculations import Calculation
from epiwaves.dynamics.cases import Values
from epiwaves.equations.expressions import parse
from epiwaves.folders.one_file.entries import ParameterEntry
from epiwaves.review.tolerances import in_words
from epiwaves.support.errors import InputError


def formula(value: Any) -> str:
    """Typeset, but for a plain number, and for a word that is no expression."""
    if not isinstance(value, str):
        return f"{value:,.10g}" if abs(value) >= 1000 else f"{value:.10g}".replace("e-0", "e-")
    try:
        return f"${parse(value).tex}$"
    except InputError:
        return value


def called(name: str, entry: ParameterEntry) -> str:
    """A parameter, to follow "the"."""
    return entry.label or f"value of {formula(name)}"


def settings(case: Values) -> str:
    """As in "β = 0.3 and k = 2"."""
    said = [f"{formula(name)} = {formula(value)}" for name, value in case.items() if name != "until"]
    return in_words(said + ([f"a run to time {formula(case['until'])}"] if "until" in case else []))


def changes(calculation: Calculation) -> str:
    return f"with {settings(calculation.given)}" if calculation.given else ""


def cases(calculation: Calculation) -> str:
    """As in "for k = 1, 2 and 4"."""
    each = []
    for name, values in calculation.each.items():
        if name in calculation.given:  # which holds it fixed
            continue
        if isinstance(values, str):
            each.append(f"{formula(name)} from {' to '.join(values.split(':')[:2])}")
        elif isinstance(values, dict):
            each.append(in_words(f"“{x}” ({settings(case) or 'as stated'})" for x, case in values.items()))
        else:
            each.append(f"{formula(name)} = {in_words(map(formula, values))}")
    return ", ".join(f"for {words}" for words in each)
