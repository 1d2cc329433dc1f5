"""What tells apart the rows of one region that share a date, and whether they may be added up."""

import re
from functools import cached_property
from itertools import pairwise

import numpy as np

from epiwaves.reading.notation import words
from epiwaves.reading.notation.words import quoted_names, tokens
from epiwaves.reading.selection import regions
from epiwaves.reading.tables.table import Table

_PARTS = words.REGION | words.GROUPING
_MOST_CODES = 120  # a column of numbers with more values holds measurements, not labels


class Strata:
    def __init__(self, table: Table, free: list[int], days: np.ndarray) -> None:
        self.table, self.free, self.days = table, free, days

    @cached_property
    def _labels(self) -> dict[str, regions.Labels]:
        """The columns that could label rows, those with the fewest values first."""
        found = {}
        for i in (i for i in self.free if not tokens(self.table.names[i]) <= words.REPLICATE):
            name, numeric = self.table.names[i], self.table.share(i, "number") >= 0.5
            if not numeric or tokens(name) & (_PARTS | words.CODE | words.SEASON):
                labels = regions.label(self.table.cells(i))
                recurs = len(labels.names) <= len(self.table) / 2 or self.days.min() == self.days.max()
                coded = len(labels.names) <= _MOST_CODES or tokens(name) & words.REGION
                if recurs and (not numeric or coded):
                    found[name] = labels
        return dict(sorted(found.items(), key=lambda item: bool(tokens(item[0]) & words.CODE)))

    def explain(self, rows: np.ndarray) -> tuple[str, str]:
        """A sentence on the columns in which these rows differ, and any reason not to add them up."""
        days = self.days[rows]
        keys, left, differing = [days], regions.repeats(days), {}
        for name, labels in self._labels.items() if left else ():
            codes = labels.codes[rows]
            if (fewer := regions.repeats(*keys, codes)) < left:
                keys, left = [*keys, codes], fewer
                differing[name] = [labels.names[code] for code in np.unique(codes)]
        if not differing:
            return "", ""
        listed = " and in ".join(
            f"{name!r} ({quoted_names(values, 5)})" for name, values in differing.items()
        )
        options = " ".join(f"--where '{name}=VALUE'" for name in differing)
        return f"The rows differ in {listed}: choose with {options}. ", _against_a_sum(differing)


def _against_a_sum(differing: dict[str, list[str]]) -> str:
    for name, values in differing.items():
        if not tokens(name) & _PARTS:
            return f"the values of {name!r} may be unlike things"
        if whole := [value for value in values if words.is_whole(value)]:
            return f"{whole[0]!r} in {name!r} already holds the others"
        if tokens(name) & words.AGE and _overlap(values):
            return f"the groups of {name!r} overlap"
    return ""


def _overlap(ages: list[str]) -> bool:
    bounds = [
        [int(number) for number in re.findall(r"\d+", age)] + ([999] if "+" in age else []) for age in ages
    ]
    ranges = sorted(bound[:2] for bound in bounds if len(bound) > 1)
    return any(later[0] < earlier[1] for earlier, later in pairwise(ranges))
