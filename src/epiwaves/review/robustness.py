"""Varying a conclusion's premises over their plausible ranges, one at a time and all together."""

from collections.abc import Callable
from dataclasses import asdict
from itertools import pairwise
from typing import Any

import numpy as np

from epiwaves.review.arguments import Argument, Case
from epiwaves.review.premises import Premise, Value, shown

# Bisection stops within this share of a tipping point, which is then given to four digits.
_PRECISION = 1e-5
_UNTRIED: dict[str, Any] = {"parts": [], "tipping_points": [], "holds_share": None}


def stretches(
    holds: Callable[[float], bool], low: float, high: float, stated: float, steps: int
) -> list[dict[str, Any]]:
    """The range cut at each value at which `holds` changes: the `start`, `end` and outcome of each part."""
    tried = [(x, holds(x)) for x in sorted({*np.linspace(low, high, steps).tolist(), stated})]
    starts = [tried[0]]
    for (left, before), (right, after) in pairwise(tried):
        if before != after:
            while right - left > _PRECISION * max(abs(left), abs(right), _PRECISION * (high - low)):
                middle = (left + right) / 2
                left, right = (middle, right) if holds(middle) == before else (left, middle)
            starts.append((min(max(float(f"{(left + right) / 2:.4g}"), low), high), after))
    ends = [start for start, _ in starts[1:]] + [high]
    return [{"start": x, "end": y, "holds": held} for (x, held), y in zip(starts, ends, strict=True)]


def one_at_a_time(argument: Argument, name: str, steps: int) -> dict[str, Any]:
    """The `parts` of a premise's range or options, its `tipping_points`, and its `holds_share`.

    Options have no values between them, so their tipping points are those with another outcome than stated.
    """
    premise, stated = argument.premises[name], argument.stated[name]

    def holds(value: Value) -> bool:
        return bool(argument.judge({name: value}).holds)

    if premise.range is None:
        outcomes = {option: holds(option) for option in premise.options}
        parts = [{"option": option, "holds": held} for option, held in outcomes.items()]
        tipping = [option for option, held in outcomes.items() if held != outcomes[stated]]
        share = sum(outcomes.values()) / len(outcomes)
    else:
        parts = stretches(holds, *premise.range, stated, steps)
        tipping = [part["start"] for part in parts[1:]]
        share = sum(x["end"] - x["start"] for x in parts if x["holds"]) / float(np.ptp(premise.range))
    return {"parts": parts, "tipping_points": tipping, "holds_share": round(share, 4)}


def combinations(premises: dict[str, Premise], count: int) -> list[dict[str, Value]]:
    """Points that fill the plausible space evenly. They are not random, and so need no seed."""
    from scipy.stats import qmc

    power = (count - 1).bit_length()
    places = qmc.Sobol(len(premises), scramble=False).random_base2(power)[:count] + 0.5 / 2**power

    def at(premise: Premise, place: float) -> Value:
        if premise.range is None:
            return premise.options[int(place * len(premise.options))]
        return premise.range[0] + place * (premise.range[1] - premise.range[0])

    return [
        {name: at(premise, place) for (name, premise), place in zip(premises.items(), row, strict=True)}
        for row in places.tolist()
    ]


def vary(argument: Argument, steps: int, samples: int) -> dict[str, Any]:
    """The conclusion as stated, with each premise alone changed, in its cases, and with all changed.

    If a dataset is missing, the premises are listed but not varied.
    """
    stated = argument.judge({})
    tested = stated.holds is not None
    premises = [
        {"premise": name, "stated": argument.stated[name]}
        | premise.model_dump(exclude={"kind", "range", "limits"})
        | dict(zip(("low", "high"), premise.range or (None, None), strict=True))
        | (one_at_a_time(argument, name, steps) if tested else _UNTRIED)
        for name, premise in argument.premises.items()
    ]
    held = [argument.judge(point).holds for point in combinations(argument.premises, samples) if tested]
    return asdict(stated) | {
        "paper": argument.paper,
        "holds_share": held.count(True) / samples if tested else None,
        "samples": samples,
        "premises": premises,
        "cases": [_in_case(argument, case) for case in argument.all_cases if tested],
    }


def _in_case(argument: Argument, case: Case) -> dict[str, Any]:
    judged = argument.judge(case.premises)
    words = " ".join(f"{name}={shown(value)}" for name, value in case.premises.items())
    return {
        "holds": judged.holds,
        "text": f"With {case.label}, the conclusion {'holds' if judged.holds else 'fails'}. {judged.because}",
        "command": f"epiwaves what-if {argument.paper} {words}",
    }
