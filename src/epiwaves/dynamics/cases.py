"""The cases that a paper.yaml lists under `for`: one for every combination of the values."""

import math
from itertools import product
from typing import Annotated, Any

from pydantic import Field

from epiwaves.dynamics.grids import spaced
from epiwaves.support.errors import InputError, under

Values = dict[str, Any]
# Each name has a list, a range "START:STOP:COUNT", or named cases.
Each = dict[str, Annotated[list[Any] | str | dict[str, Values], Field(min_length=1)]]
MOST_CASES = 10_000


def combinations(each: Each) -> list[Values]:
    """What each case sets. A named case has its name as the value of its key, and then its own values."""
    with under("for"):
        choices = [_choices(name, values) for name, values in each.items()]
        if (count := math.prod(map(len, choices))) > MOST_CASES:
            raise InputError(f"That makes {count:,} cases, and the limit is {MOST_CASES:,}.")
    return [{name: x for part in parts for name, x in part.items()} for parts in product(*choices)]


def named(each: Each) -> set[str]:
    """The keys whose cases have names, and no number."""
    return {name for name, values in each.items() if isinstance(values, dict)}


def _choices(name: str, values: list[Any] | str | dict[str, Values]) -> list[Values]:
    if isinstance(values, dict):
        return [{name: label} | case for label, case in values.items()]
    with under(name):
        return [{name: x} for x in (spaced(name, values).tolist() if isinstance(values, str) else values)]
