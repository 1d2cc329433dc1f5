"""What the best pair of curves says of the paper's numbers."""

import pandas as pd

from epiwaves.models.renewal import Renewal
from epiwaves.paper import Job, Tolerance, number as n

from .model import LONG_RUN, heights
from .search import HEIGHTS, curves, search_of


def remark(best: pd.Series, model: Renewal, tests: dict[str, Tolerance]) -> str:
    """A height counts only if the run keeps it."""
    fitted, passing = model.but(**curves(best.to_dict())), []
    for name, r0 in HEIGHTS.items():
        (settled,) = heights(fitted.but(r0=r0), [LONG_RUN])
        if tests[name].holds(best[name]) and not tests[name].holds(settled):
            passing.append(
                f" The height at an R0 of {r0:g} is matched only in passing: it is {n(best[name])} "
                f"thousand in year {best['years']}, and {n(settled)} thousand in year {LONG_RUN}."
            )
    held = best["held"] - len(passing)
    return (
        "The paper does not tabulate its two input curves, so its threshold is a target of our fit, and no "
        f"independent result. With the best plausible pair that we found, {held} of the {len(tests)} "
        f"numbers from its model hold together.{''.join(passing)}"
    )


def main(job: Job) -> None:
    search = search_of(job)
    text = remark(job.table("search_best").iloc[0], search.model, search.tests)
    job.write_values("remark_search", {"section": "joint-fit", "text": text})
