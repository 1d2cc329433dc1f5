"""Is there one plausible pair of curves with which all of the paper's numbers hold? Search a stated family.

Pairs are drawn evenly from the family, and then in rounds from around the best so far, for each reading of
the time step and each length of run. The best has the least worst miss, where a miss of 1 is the edge of
that claim's tolerance.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, get_args

import numpy as np
import pandas as pd

from epiwaves.models.renewal import Reading, Renewal
from epiwaves.paper import Job, Tolerance, tolerance

from .curves import gamma_infectivity
from .model import R0_OF_LARGE_WAVES, R0_OF_SMALL_WAVES, damping, heights, points

AXES = ("generation_days", "generation_spread", "immunity_days", "immunity_spread")
HEIGHTS = {"amplitude_at_3_6": R0_OF_SMALL_WAVES, "amplitude_at_3": R0_OF_LARGE_WAVES}  # with their R0
LAST_IMMUNE_DAY = 270  # as in Sec. 2
# Each round draws this many pairs, with the mean and the covariance of the best few, widened and jittered so
# that the rounds do not close in before they have arrived.
_DRAWS, _BEST_FEW, _WIDENING, _JITTER = 20, 9, 1.5, 0.01
LINE = ["reading", "years"]  # each pair of these has a best fit of its own, and is searched apart
_FAIR_START, _FINALISTS = 3, 3
Row = dict[str, Any]


def curves(member: Row) -> dict[str, Any]:
    """The model's parameters for a member: a gamma infectivity and a smooth step of immunity."""
    b = gamma_infectivity(member["generation_days"], member["generation_spread"])
    others = {name: member[name] for name in ("immunity_days", "immunity_spread", "reading")}
    return others | {"infectivity": b, "immunity_limit": LAST_IMMUNE_DAY}


@dataclass(frozen=True)
class Search:
    family: dict[str, Any]
    model: Renewal  # with the population, the start, and the R0 of the damped waves
    tests: dict[str, Tolerance]  # for each published number, by its claim's name

    def misses(self, values: dict[str, float]) -> list[float]:
        tests = {name: self.tests[name] for name in values}
        misses = [abs(2 * values[name] - x.low - x.high) / (x.high - x.low) for name, x in tests.items()]
        return [math.inf if math.isnan(miss) else round(miss, 5) for miss in misses]

    def rows(self, member: Row, years: list[int], to_beat: float = math.inf) -> Iterator[Row]:
        """A row for each length of run; none once a number, the cheapest first, misses by over `to_beat`."""
        model = self.model.but(**curves(member))
        linear = dict(zip(("damped_period", "wave_decay"), damping(model), strict=True))
        if max(self.misses(linear)) > to_beat:
            return
        for name, r0 in HEIGHTS.items() if to_beat < math.inf else ():
            rough = heights(model.but(r0=r0), years, checked=False)
            if min(self.misses({name: height})[0] for height in rough) > to_beat:
                return
        linear |= dict(zip(("loses_stability", "regains_stability"), points(model), strict=True))
        if max(self.misses(linear)) > to_beat:
            return
        small, large = (heights(model.but(r0=r0), years) for r0 in HEIGHTS.values())
        for length, at_3, at_3_6 in zip(years, large, small, strict=True):
            values = linear | {"amplitude_at_3": at_3, "amplitude_at_3_6": at_3_6}
            held = sum(self.tests[name].holds(value) for name, value in values.items())
            yield member | {"years": length} | values | {"held": held, "worst_miss": max(self.misses(values))}

    def tried(self, draws: np.ndarray, marks: Row, years: list[int], to_beat: float = math.inf) -> list[Row]:
        places = draws.clip(*self.bounds).round(2)
        members = [dict(zip(AXES, place, strict=True)) | marks for place in places]
        return [row for member in members for row in self.rows(member, years, to_beat)]

    @property
    def bounds(self) -> np.ndarray:
        return np.transpose([self.family[axis] for axis in AXES])

    def near(self, best: pd.DataFrame, turn: int, rng: np.random.Generator) -> list[Row]:
        """Draws from around the `best` few, which share a reading and a length of run."""
        places, (reading, years) = best[list(AXES)].to_numpy(), best[LINE].iloc[0]
        # Random sums of their deviations have their covariance, with no factorisation to differ by machine.
        weights = _WIDENING * rng.standard_normal((_DRAWS, len(best))) / math.sqrt(len(best))
        draws = places[: _BEST_FEW // 3].mean(axis=0) + weights @ (places - places.mean(axis=0))
        draws += _JITTER * np.ptp(self.bounds, axis=0) * rng.standard_normal(draws.shape)
        return self.tried(draws, {"reading": reading, "round": turn}, [years], best["worst_miss"].max())

    def table(self) -> pd.DataFrame:
        rng, rows = np.random.default_rng(self.family["seed"]), []
        for reading in get_args(Reading):
            draws = rng.uniform(self.bounds[0], self.bounds[1], (self.family["samples"], len(AXES)))
            rows += self.tried(draws, {"reading": reading, "round": 0}, self.family["years"])
        for turn in range(1, self.family["rounds"] + 1):
            lines = [best.head(_BEST_FEW) for _, best in ranked(pd.DataFrame(rows)).groupby(LINE, sort=False)]
            # All lines get a fair start; then the last one drops out in each round.
            for best in lines[: max(_FINALISTS, len(lines) - max(0, turn - _FAIR_START))]:
                rows += self.near(best, turn, rng)
        return pd.DataFrame(rows)


def ranked(table: pd.DataFrame) -> pd.DataFrame:
    return table.sort_values("worst_miss", kind="stable")


def search_of(job: Job) -> Search:
    given, family = job.settings, job.settings["search"]
    wordings = given["published"] | {"regains_stability": {"about": given["second_threshold"]}}
    tests = {name: tolerance(wording) for name, wording in wordings.items()}
    model = Renewal.checked({"population": given["population"], "r0": given["r0"], "kick": family["kick"]})
    return Search(family, model, tests)


def main(job: Job) -> None:
    search = search_of(job)
    table = search.table()
    job.write_table("search", table)

    even, best = table[table["round"] == 0], ranked(table).iloc[0]
    numbers = [
        {"claim": name, "low": test.low, "high": test.high, "best": best[name]}
        | {
            "least": even[name].min(),
            "most": even[name].max(),
            "share_held": even[name].map(test.holds).mean(),
        }
        for name, test in search.tests.items()
    ]
    job.write_table("search_ranges", pd.DataFrame(numbers))
    job.write_table("search_best", ranked(table).drop_duplicates("reading"))
