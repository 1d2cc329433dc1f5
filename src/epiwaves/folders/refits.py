"""What would explain the printed curves that a described figure misses, as questions for the authors."""

from collections import Counter
from datetime import date
from functools import cache, partial
from typing import Any

import numpy as np

from epiwaves.dynamics.calculations import Calculation
from epiwaves.dynamics.cases import Values, named
from epiwaves.equations.expressions import parse
from epiwaves.equations.parameters import resolved
from epiwaves.folders.wording import formula
from epiwaves.originals.refitting import Refit, Target
from epiwaves.review.tolerances import in_words
from epiwaves.support.errors import InputError
from epiwaves.support.formulas import spelt_out

_MOST_SWEPT = 60  # runs in one curve, beyond which a refit would take too long


def explain(found: dict[str, Any], figure: str, curves: list[dict[str, Any]]) -> None:
    """Add to the `why` of each row that misses, and give it a `question` if one value explains it.

    Each of the `curves` has its `calculation`, and the `title` of its panel.
    """
    refits, tried = {}, {}
    for miss in found["misses"]:
        number, index = map(int, miss["key"].split(":"))
        if curves[number]["calculation"]["model"] and (run := _Run(curves[number], index, miss)).is_quick:
            tried[miss["row"]], refits[miss["row"]] = run, run.refits()
    # The likeliest slip is the one that explains most of a panel's curves, and then the roundest value.
    panel = {row: found["rows"][row]["panel"] for row in refits}
    shared = Counter((panel[row], name, x.value) for row, own in refits.items() for name, x in own.items())
    for row, own in refits.items():
        said, run = found["rows"][row], tried[row]
        if not own:
            said["why"] += " No other value of a single parameter that we tried brings ours within 1%."
            continue
        first, *others = sorted(own, key=lambda x: (-shared[panel[row], x, own[x].value], own[x].digits, own[x].gap))
        values = {name: f"{formula(name)} = {formula(float(f'{x.value:.5g}'))}" for name, x in own.items()}
        change = f"{values[first]}, where we read {formula(float(f'{run.stated[first]:.4g}'))}"
        also = f" It is fitted too by {in_words(values[x] for x in others[:3])}, each alone." if others else ""
        which = "A" if said["gap"] is None else "The"
        said["why"] += spelt_out(f" {which} printed curve is that of {change}.{also}")
        where = f"Fig. {figure[3:]}" + (f", in the panel “{run.curve['title']}”," if run.curve["title"] else "")
        several = shared[panel[row], first, own[first].value] > 1
        subject = "some printed curves are those" if several else "a printed curve is that"
        said["question"] = f"In {where} {subject} of {change}. Which value was used?"


class _Run:
    """One of our curves, which can be computed again with another value of a parameter."""

    def __init__(self, curve: dict[str, Any], index: int, miss: dict[str, Any]) -> None:
        self.curve, self.miss = curve, miss
        self.calculation = calculation = Calculation.checked(curve["calculation"])
        groups: dict[tuple[Any, ...], list[Values]] = {}
        for case in calculation.changes:
            groups.setdefault(tuple(case[name] for name in curve["by"]), []).append(case)
        self.cases = list(groups.values())[index]
        self.is_quick = len(self.cases) <= _MOST_SWEPT
        own = calculation.model.defaults if calculation.model else {}
        values = own | calculation.values(self.cases[0])
        swept = calculation.each.keys() - {*curve["by"], *named(calculation.each)}
        # One that follows from others, as `gamma: 1 / days` does, is tried through them.
        free = {x for x in values if not parse(values[x]).names or x in self.cases[0]} - {"until", *swept}
        self.stated = {name: value for name, value in resolved(values).items() if name in free}

    def refits(self) -> dict[str, Refit]:
        targets = [Target(self.miss, printed) for printed in self.miss["printed"]]
        found = {}
        for name, stated in self.stated.items():
            points = cache(partial(self._points, name))
            if fits := list(filter(None, (target.refit(points, stated) for target in targets))):
                found[name] = min(fits, key=lambda x: (x.digits, x.gap))
        return found

    def _points(self, name: str, value: float) -> np.ndarray | None:
        x, y = parse(self.curve["x"] or "t"), parse(self.curve["y"])
        try:
            courses = [self.calculation.course(case | {name: value}) for case in self.cases]
            if self.curve.get("swept"):
                return np.array([[course.value(x), course.value(y)] for course in courses])
            along, heights = courses[0].curve(x), courses[0].curve(y)
        except InputError:
            return None
        if self.miss["axes"][0]["scale"] == "date" and (origin := courses[0].origin):
            along = (origin - date(1970, 1, 1)).days + self.calculation.days(along)
        return np.column_stack([along, heights])
