"""Which model fits, over immunity and rho under Omicron; and whether our test can tell the models apart."""

from itertools import product
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from epiwaves.paper import Argument, Job

from .blob import blob_interval
from .conclusion import compared
from .intervals import Intervals
from .observed import COUNTRIES

AXES = {"omicron_immunity_days": 25, "late_rho": 18}  # with the points along each
SIMULATIONS = 1000


def cell(test: Any, premises: dict[str, Any], observed: dict[str, Intervals]) -> list[dict[str, Any]]:
    periods, days = test.periods(premises), premises["recovery_days"]
    holds = compared(periods, observed)[0] if observed else False
    stages = ("early_rho", "early_immunity_days"), ("late_rho", "omicron_immunity_days")
    periods["sbigr"] = [blob_interval(premises[rho], days, premises[immunity]) for rho, immunity in stages]
    return [
        {name: premises[name] for name in AXES}
        | {"model": model, "early": early, "late": late, "ratio": early / late, "holds": holds}
        | {"countries": sum(x.fit([early, late]) for x in observed.values())}
        for model, (early, late) in periods.items()
    ]


def control(periods: dict[str, list[float]], truth: str, observed: dict[str, Intervals]) -> dict[str, Any]:
    """How often the conclusion holds if one model is true, with as many intervals and as much scatter."""
    rng = np.random.default_rng(1)

    def drawn(real: Intervals) -> Intervals:
        sigma, pairs = real.scatter, zip(periods[truth], real.stages, strict=True)
        return Intervals(tuple(x * rng.lognormal(-(sigma**2) / 2, sigma, y.size) for x, y in pairs))

    held = [compared(periods, {x: drawn(y) for x, y in observed.items()})[0] for _ in range(SIMULATIONS)]
    return {"truth": truth, "simulations": SIMULATIONS, "holds_share": np.mean(held)}


def main(job: Job) -> None:
    argument = Argument(Path(__file__).parent, job.settings, {x: job.counts(x) for x in COUNTRIES})
    test: Any = argument.test
    stated, observed = argument.stated, test.observed(argument.stated)
    if not all(intervals.enough for intervals in observed.values()):
        observed = {}
    ranges: dict[str, Any] = {name: argument.premises[name].range for name in AXES}
    grid = product(*(np.linspace(low, high, AXES[name]) for name, (low, high) in ranges.items()))
    rows = [
        row for point in grid for row in cell(test, stated | dict(zip(AXES, point, strict=True)), observed)
    ]
    job.write_table("choice", pd.DataFrame(rows))
    periods = test.periods(stated)
    known = bool(observed) and np.isfinite(list(periods.values())).all()
    summary = {
        "stated": [stated[name] for name in AXES],
        "measured": [argument.premises[name].measured for name in AXES],
        "observed": {country: intervals.ratio for country, intervals in observed.items()},
        "controls": [control(periods, truth, observed) for truth in periods if known],
    }
    job.write_values("choice_marks", summary)
