"""Running a script that computes a paper's side of the ledger, and small helpers for its sentences."""

import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import asdict
from functools import wraps

from epiwaves.claims.ledger import Finding
from epiwaves.claims.tolerances import number
from scripts.job import Job, run

Findings = Iterator[tuple[str, Finding]]
MONTH = 365.25 / 12  # days


def collect(find: Callable[[Job], Findings]) -> None:
    """Write the findings that `find` yields, each under its claim's name in claims.yaml."""

    @wraps(find)
    def main(job: Job) -> None:
        job.write_values(job.outputs[0].stem, {name: asdict(finding) for name, finding in find(job)})

    run(main)


def listed(values: Iterable[float], digits: int = 3) -> str:
    """As in "1, 2 and 3"."""
    *others, last = [number(value, digits) for value in values] or ["none"]
    return f"{', '.join(others)} and {last}" if others else last


def nth(values: Iterable[float], index: int) -> float:
    """A value that a run with other parameters may lack. NaN fails every test, so its claim then differs."""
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
