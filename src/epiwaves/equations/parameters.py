"""Parameters, each a number or a formula in the others."""

import math
import re
from collections.abc import Iterable, Mapping
from graphlib import CycleError, TopologicalSorter
from typing import Any

from epiwaves.equations.expressions import parse
from epiwaves.equations.parser import NAME, WORDS, shown
from epiwaves.equations.trees import CONSTANTS
from epiwaves.support.errors import InputError, under

Parameters = Mapping[str, float | str]


def resolved(parameters: Parameters) -> dict[str, float]:
    """The value of each. A mistake is noted under the parameter's name."""
    values: dict[str, float] = {}
    formulas = {}
    for name, given in parameters.items():
        if isinstance(given, float) and not math.isnan(given):
            values[name] = given
            continue
        with under(name):
            formulas[name] = parse(given)
            if formulas[name].summarised or not formulas[name].names <= parameters.keys():
                formulas[name].check(parameters)
    if not formulas:
        return values
    try:
        order = in_order({name: formula.names for name, formula in formulas.items()})
    except CycleError as error:
        with under(error.args[1][0]):
            raise circle(error) from None
    for name in order:
        values[name] = formulas[name].evaluate(values)
        if math.isnan(values[name]):
            with under(name):
                raise InputError(f"{name} = {shown(formulas[name].text)} gives no number.")
    return {name: values[name] for name in parameters}


def in_order(needs: Mapping[str, Iterable[str]]) -> list[str]:
    """The keys, each after those of them that it needs."""
    graph = {name: sorted(x for x in others if x in needs) for name, others in needs.items()}
    return list(TopologicalSorter(graph).static_order())


def circle(error: CycleError) -> InputError:
    first, *rest = reversed(error.args[1])
    return InputError(f"{first} is defined by itself: it needs {', which needs '.join(rest)}.")


def needed(names: Iterable[str], parameters: Parameters) -> set[str]:
    """The parameters among `names`, and all that their formulas use."""
    waiting, found = list(names), set()
    while waiting:
        if (name := waiting.pop()) in parameters and name not in found:
            found.add(name)
            waiting += parse(parameters[name]).names
    return found


def check_name(name: Any) -> None:
    """Refuse to define what no formula could use."""
    if name in ("t", *CONSTANTS, *WORDS):
        meaning = "the time" if name == "t" else "a word of the formulas"
        raise InputError(
            f"{name} is {meaning}, so it cannot be defined. Choose another name, such as {name}_1."
        )
    if not isinstance(name, str) or not re.fullmatch(NAME, name):
        raise InputError(f"{name!r} is no name. Use letters, digits and _, and start with a letter.")
