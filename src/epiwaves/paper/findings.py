"""Running a script that computes a paper's side of the ledger, and the measures that papers share."""

import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import asdict
from functools import wraps

import numpy as np

from epiwaves.paper.job import Job, run
from epiwaves.review.claims import Finding

Findings = Iterator[tuple[str, Finding]]
MONTH = 365.25 / 12  # days


def collect(find: Callable[[Job], Findings]) -> None:
    """Write the findings that `find` yields, each under its claim's name in claims.yaml."""

    @wraps(find)
    def main(job: Job) -> None:
        job.write_values(job.outputs[0].stem, {name: asdict(finding) for name, finding in find(job)})

    run(main)


def nth(values: Iterable[float], index: int) -> float:
    """A value that a run with other parameters may lack. With NaN, its claim is untested."""
    values = list(values)
    return float(values[index]) if -len(values) <= index < len(values) else math.nan


def mean(values: Iterable[float]) -> float:
    values = list(values)
    return float(sum(values) / len(values)) if values else math.nan


def variation(values: Iterable[float]) -> float:
    """The largest distance of a value from their mean, in percent of the mean."""
    values = list(values)
    centre = mean(values)
    return max((100 * abs(value / centre - 1) for value in values), default=math.nan)


def exponent(x: Iterable[float], y: Iterable[float]) -> float:
    """The power of x that y follows, by a straight line through their logarithms; 1 if they are proportional.

    Unlike the scatter of y/x, it does not approach a pass as the range of x narrows.
    """
    pairs = np.log([pair for pair in zip(x, y, strict=True) if min(pair) > 0 and math.isfinite(sum(pair))])
    return (
        float(np.polyfit(pairs[:, 0], pairs[:, 1], 1)[0])
        if len({pair[0] for pair in pairs}) > 1
        else math.nan
    )
