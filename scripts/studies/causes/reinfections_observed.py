"""The risk of reinfection in South Africa's second, third and fourth waves."""

import pandas as pd

from epiwaves.paper import Job

from .reinfections_measures import Registry, measure
from .rows import Day, table, widened

WAVES = {
    "Beta": (Day("2020-11-15"), Day("2021-02-15")),
    "Delta": (Day("2021-05-15"), Day("2021-09-15")),
    "Omicron": (Day("2021-11-15"), Day("2022-01-31")),
}
_MARGINS = -14, 14  # days by which the other readings move both ends of each wave


def main(job: Job) -> None:
    file = pd.read_csv(job.dataset("reinfections"), parse_dates=["date"])
    registry = Registry(
        file["date"].to_numpy("datetime64[D]"), file["cnt"].to_numpy(), file["reinf"].to_numpy()
    )
    waves = list(WAVES.values())
    rows = widened(measure(registry, waves), *(measure(registry, waves, margin) for margin in _MARGINS))
    job.write_table("observed_reinfections", table("reinfections", rows))
    daily = pd.DataFrame(
        {"first": registry.first, "second": registry.second, "expected": registry.expected()}
    )
    weeks = daily.groupby(file["date"].dt.to_period("W").dt.end_time.dt.normalize()).agg(["sum", "size"])
    sums = weeks.xs("sum", axis=1, level=1)[weeks["first", "size"] == 7]
    sums["risk_ratio"] = sums["second"] / sums["expected"].where(sums["expected"] >= 20)
    sums["wave"] = [
        next((x for x, span in WAVES.items() if span[0] <= day <= span[1]), "") for day in sums.index
    ]
    job.write_table("registry", sums.reset_index())
