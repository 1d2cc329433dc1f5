"""The world test: Peyrard's ratio for every country, and for simulated ones whose true ratio is known."""

from collections.abc import Callable
from dataclasses import asdict
from typing import Any

import numpy as np
import pandas as pd
from scipy.stats import mannwhitneyu

from epiwaves.models.cluster import Cluster
from epiwaves.models.memory import Memory
from epiwaves.paper import (
    CaseSeries,
    Cleaned,
    InputError,
    Job,
    Stages,
    WaveOptions,
    clean,
    mean,
    open_cases,
    ratio_summary,
    report,
    stages_of,
)

from .world_remark import checks, remark

# Given the days since the start, the day that divides the stages, and chance: the true cases, at any scale.
Epidemic = Callable[[np.ndarray, int, np.random.Generator], np.ndarray]
Group = list[tuple[str, Cleaned]]
# The wave finder's settings on either side of its defaults.
OTHER_SETTINGS = {"window": (21, 42), "prominence": (0.1, 0.3), "significance": (3, 6)}
LEVEL = 0.05  # of the test against the control


def two_stages(first: Cluster | Memory, second: Cluster | Memory, recovery_days: float) -> Epidemic:
    """As in the paper, each stage is a run of its own. The first fades as the second starts."""
    runs = [model.but(until=1500 / recovery_days).run().columns for model in (first, second)]

    def cases(stage: int, days: np.ndarray) -> np.ndarray:
        time, new = runs[stage]["time"] * recovery_days, runs[stage]["S"] * runs[stage]["I"]
        # A run starts with 2% infected; before that, cases rise exponentially as they do at its start.
        rate = max(((first, second)[stage].rho - 1) / recovery_days, 0.05)
        return np.interp(days, time, new) * np.exp(rate * np.minimum(days, 0))

    def epidemic(days: np.ndarray, divide: int, rng: np.random.Generator) -> np.ndarray:
        arrival, omicron = rng.uniform(30, 150), divide + rng.uniform(-10, 30)
        fading = np.exp(-np.maximum(days - omicron + 15, 0) / 10)
        return first.rho * cases(0, days - arrival) * fading + second.rho * cases(1, days - omicron)

    return epidemic


def no_change(intervals: np.ndarray) -> Epidemic:
    """Waves whose intervals are drawn, in both stages, from those observed in the first."""

    def epidemic(days: np.ndarray, divide: int, rng: np.random.Generator) -> np.ndarray:
        peaks = rng.uniform(50, 170) + np.cumsum([0, *rng.choice(intervals, 30)])
        return 0.03 + rng.lognormal(0, 0.5, peaks.size) @ np.exp(-(((days - peaks[:, None]) / 18) ** 2) / 2)

    return epidemic


def simulate(
    epidemic: Epidemic, dates: pd.DatetimeIndex, divide: pd.Timestamp, total: float, rng: np.random.Generator
) -> CaseSeries:
    """A country of `total` cases, with noise, weekend dips and backlogs. Half turn weekly in 2022."""
    day = (divide - dates[0]).days
    shape = epidemic(np.arange(len(dates)), day, rng)
    weekly = day + int(rng.integers(60, 300)) if rng.random() < 0.5 else None
    return report(
        total * shape / shape.sum(),
        rng,
        start=dates[0],
        scatter=rng.uniform(0.1, 0.4),
        weekly_from=weekly,
        cumulative=True,
    )


def tabulate(group: str, measured: list[Stages], rule: dict[str, Any]) -> pd.DataFrame:
    return pd.DataFrame(
        {
            "group": group,
            "region": stages.region,
            "cases": stages.total,
            "early_intervals": stages.early.size,
            "late_intervals": stages.late.size,
            "early_mean": mean(stages.early),
            "late_mean": mean(stages.late),
            "ratio": stages.ratio,
            "included": stages.qualifies(rule["min_cases"], rule["min_intervals"]),
        }
        for stages in measured
    )


def compared(observed: np.ndarray, control: np.ndarray) -> dict[str, float]:
    """The median of the control with no change, and Mann and Whitney's test of the countries against it."""
    if not (observed.size and control.size):
        return {"no_change": np.nan, "p": np.nan, "detected": False}
    # Rounded, so that equal ratios tie on any machine.
    test = mannwhitneyu(observed.round(9), control.round(9), method="asymptotic")
    return {"no_change": np.median(control), "p": test.pvalue, "detected": test.pvalue < LEVEL}


def other_settings(job: Job, groups: dict[str, Group], measured: dict[str, list[Stages]]) -> pd.DataFrame:
    """The test with one setting changed at a time. Each has its own bias, so the control goes along."""
    rule, dates = job.settings["world"], job.settings["stages"]
    cases: dict[str, tuple[str, dict[str, Any]]] = {
        "ours": (dates["divide"], {}),
        f"stages divided on {dates['delta']}": (dates["delta"], {}),
    }
    cases |= {f"{key} {x}": (dates["divide"], {key: x}) for key, xs in OTHER_SETTINGS.items() for x in xs}

    def ratios(group: str, day: str, options: dict[str, Any]) -> np.ndarray:
        finder, divide = WaveOptions(**options), pd.Timestamp(day)
        large = (series for series in groups[group] if series[1].total >= rule["min_cases"])
        found = (
            measured[group]
            if (day, options) == cases["ours"]
            else (stages_of(*x, divide, finder) for x in large)
        )
        return np.array([x.ratio for x in found if x.qualifies(rule["min_cases"], rule["min_intervals"])])

    rows = []
    for name, case in cases.items():
        observed = ratios("observed", *case)
        spread = ratio_summary(observed, np.random.default_rng(rule["seed"]), rule["bootstrap"])
        rows.append(
            {"setting": name, "included": observed.size}
            | spread
            | compared(observed, ratios("no change", *case))
        )
    return pd.DataFrame(rows)


def main(job: Job) -> None:
    rule, divide = job.settings["world"], pd.Timestamp(job.settings["stages"]["divide"])
    file = open_cases(job.dataset("world"))
    countries = [file.series(region) for region in file.regions]
    groups = {"observed": [(series.region, clean(series)) for series in countries]}
    measured = {"observed": [stages_of(*series, divide) for series in groups["observed"]]}
    included = [x for x in measured["observed"] if x.qualifies(rule["min_cases"], rule["min_intervals"])]
    if not included:
        raise InputError("No country meets the rule: lower peyrard.world.min_cases or min_intervals.")

    days = job.settings["units"]["recovery_days"]
    epidemics, truths = {}, {"no change": {"true_ratio": 1.0}}
    for model, keys in ((Cluster, ["rho", "epsilon"]), (Memory, ["rho", "alpha", "xi"])):
        points = job.table(f"{model.name}_points")
        first, second = (model.checked(point | {"until": 1}) for point in points[keys].to_dict("records"))
        early, late = days * points["period"]
        epidemics[model.name] = two_stages(first, second, days)
        truths[model.name] = {"true_ratio": early / late, "true_late": late}
    epidemics["no change"] = no_change(np.concatenate([stages.early for stages in included]))
    rng, totals = np.random.default_rng(rule["seed"]), [stages.total for stages in included]
    for name, epidemic in epidemics.items():
        # Each series has a stream of its own, so that a change to one does not redraw all that follow.
        simulated = (
            simulate(epidemic, countries[0].counts.index, divide, own.choice(totals), own)
            for own in rng.spawn(rule["simulations"])
        )
        groups[name] = [(series.region, clean(series)) for series in simulated]
        measured[name] = [stages_of(*series, divide) for series in groups[name]]

    table = pd.concat([tabulate(name, group, rule) for name, group in measured.items()])
    summary = []
    for name, rows in table.groupby("group", sort=False):
        kept = rows[rows["included"]]
        # The same stream for each, so that the countries' interval is that of `other_settings`.
        rng = np.random.default_rng(rule["seed"])
        summary.append(
            {"group": name, "series": len(rows), "included": len(kept)}
            | ratio_summary(kept["ratio"].to_numpy(), rng, rule["bootstrap"])
            | {"late_median": kept["late_mean"].median(), "share_above_2_5": mean(kept["ratio"] > 2.5)}
            | truths.get(name, {})
        )
    job.write_table("world_ratios", table)
    job.write_table("world", pd.DataFrame(summary))
    settings = other_settings(job, groups, measured)
    job.write_table("world_settings", settings)
    job.write_values("remark_world", {"section": "world", "text": remark(pd.DataFrame(summary), settings)})
    job.write_values("checks_world", list(map(asdict, checks(pd.DataFrame(summary), settings))))
