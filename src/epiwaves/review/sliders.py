"""A conclusion at many positions of its sliders, computed beforehand so that a page needs no model."""

import json
import math
import shlex
from collections.abc import Callable, Iterator, Mapping, Sequence
from itertools import combinations, product
from typing import Any

import numpy as np
import pandas as pd

from epiwaves.review.arguments import Argument
from epiwaves.review.charts import Chart, Line
from epiwaves.review.premises import Premise, Value, on_scale, shown

Changes = dict[str, Value]


def stops_of(premise: Premise, marked: Sequence[Value], tipping: Sequence[float], steps: int) -> list[Value]:
    """Up to `steps` round steps of the range, its `marked` values, and both sides of each tipping point."""
    if premise.range is None:
        return list(premise.options)
    low, high = premise.range
    named = {low, high, *marked, *(side for point in tipping for side in _either_side(point))}
    named = {x for x in named if low <= x <= high}
    if premise.log:
        rounds = [float(f"{low * (high / low) ** (i / steps):.0e}") for i in range(1, steps)]
        return sorted(named | {x for x in rounds if low < x < high})
    power = 10.0 ** math.floor(math.log10((high - low) / steps))
    step = next(x * power for x in (1, 2, 2.5, 5, 10) if x * power >= (high - low) / steps * (1 - 1e-9))
    rounds = [float(f"{step * i:.10g}") for i in range(math.ceil(low / step), math.floor(high / step) + 1)]
    return sorted(named | {x for x in rounds if low < x < high and min(abs(x - y) for y in named) > step / 5})


def _either_side(point: float) -> list[float]:
    """The nearest values of three digits that are clear of a point which is known to four."""
    unit = 10.0 ** (math.floor(math.log10(abs(point))) - 2) if point else 1e-3
    sides = math.floor(point / unit - 0.06), math.ceil(point / unit + 0.06)
    return [float(f"{unit * x:.10g}") for x in sides]


def _positions(stops: dict[str, list[Value]], stated: Changes, together: int) -> Iterator[Changes]:
    """Every way to move up to so many sliders away from their stated values."""
    for count in range(together + 1):
        for names in combinations(stops, count):
            others = ([x for x in stops[name] if x != stated[name]] for name in names)
            yield from (dict(zip(names, values, strict=True)) for values in product(*others))


class _Store:
    """Keeps each value once, and gives its number. Many positions share a curve or a sentence."""

    def __init__(self) -> None:
        self.numbers: dict[str, int] = {}

    def __call__(self, value: Any) -> int:
        return self.numbers.setdefault(json.dumps(value, separators=(",", ":")), len(self.numbers))

    def chart(self, chart: Chart) -> int:
        return self(vars(chart) | {"lines": [self.line(line) for line in chart.lines]})

    def line(self, line: Line) -> int:
        return self(vars(line) | {"x": self(_for_drawing(line.x, 5)), "y": self(_for_drawing(line.y, 3))})


def _for_drawing(values: Any, digits: int) -> list[Any]:
    """Dates as text, and numbers to so many digits of the largest. None is a gap."""
    array = np.asarray(values)
    if array.dtype.kind in "MO":
        days = np.datetime_as_string(pd.DatetimeIndex(values).tz_localize(None).to_numpy(), "D")
        return [None if x == "NaT" else x for x in days.tolist()]
    known = np.isfinite(array)
    decimals = digits - math.ceil(math.log10(np.abs(array[known]).max(initial=0) or 1))
    rounded = np.where(known, array, 0).round(decimals)
    plain = rounded.tolist() if decimals > 0 else [int(x) for x in rounded]
    return [x if is_known else None for x, is_known in zip(plain, known.tolist(), strict=True)]


def explore(
    argument: Argument,
    tipping: Mapping[str, Sequence[Value]],
    charts: Callable[[Changes], Sequence[Chart]],
    steps: int,
    together: int,
) -> dict[str, Any]:
    """The `sliders`, the `cases` worth a button, and the `outcomes` by position.

    A position's key lists each moved slider and its stop, as in "0:3 2:5". Its outcome is whether the
    conclusion holds (None if the test has no answer), and then the numbers in the `store` of the reason and
    of each chart. A position with more than `together` sliders moved has an outcome only if it is a case.
    """
    stated, cases, store = argument.stated, argument.all_cases, _Store()
    stops = {}
    for name, premise in argument.premises.items():
        marked = [stated[name], *premise.elsewhere.values(), *(x.premises.get(name) for x in cases)]
        stops[name] = stops_of(premise, [x for x in marked if x is not None], tipping[name], steps)

    def key(changes: Changes) -> str:
        moved = ((i, name) for i, name in enumerate(stops) if changes.get(name, stated[name]) != stated[name])
        return " ".join(f"{i}:{stops[name].index(changes[name])}" for i, name in moved)

    cases = [x for x in cases if all(value in stops[name] for name, value in x.premises.items())]
    outcomes = {}
    for changes in [*_positions(stops, stated, together), *(x.premises for x in cases)]:
        judged = argument.judge(changes)
        drawn = map(store.chart, charts(stated | changes))
        holds = None if judged.holds is None else bool(judged.holds)
        outcomes[key(changes)] = [holds, store(judged.because), *drawn]
    return {
        "sliders": [_slider(name, x, stated[name], stops[name]) for name, x in argument.premises.items()],
        "cases": [{"label": x.label, "key": key(x.premises)} for x in cases],
        "together": together,
        "outcomes": outcomes,
        "store": list(store.numbers),
    }


def _slider(name: str, premise: Premise, stated: Value, stops: list[Value]) -> dict[str, Any]:
    """Options stand evenly along a slider, and numbers at their own `places`.

    `values` are for the page's address and `words` for the command, so they have every digit.
    """
    values = [repr(float(x)).removesuffix(".0") if isinstance(x, float) else str(x) for x in stops]
    texts = [premise.amount(x) for x in stops] if premise.kind == "word" else _told_apart(stops)
    plausible = premise.plausible if premise.range else ", ".join(texts)
    return premise.model_dump(include={"label", "origin", "source", "measured_for"}) | {
        "name": name,
        "plausible": f"{plausible} {premise.unit}".strip(),
        "measured": "" if premise.measured is None else premise.amount(premise.measured),
        "stated": stops.index(stated),
        "is_range": premise.range is not None,
        "places": [on_scale(x, premise.log) for x in stops] if premise.range else list(range(len(stops))),
        "texts": [f"{x} {premise.unit}".strip() for x in texts],
        "values": values,
        "words": [shlex.quote(f"{name}={x}") for x in values],
    }


def _told_apart(stops: list[Value]) -> list[str]:
    """Each stop as the screen shows it, with enough digits that no two look alike."""
    for digits in range(4, 18):
        texts = [shown(x, digits) for x in stops]
        if len(set(texts)) == len(texts):
            break
    return texts
