"""Our side of Peyrard's claims about the two models, whose published side is in claims.yaml."""

import math
from collections.abc import Callable
from dataclasses import replace

import numpy as np
import pandas as pd

from epiwaves.models.cluster import Cluster
from epiwaves.models.core.roots import crossings
from epiwaves.models.memory import Memory
from epiwaves.paper import (
    MONTH,
    Finding,
    Findings,
    Job,
    exponent,
    listed,
    nth,
    number as n,
    prominent_peaks,
    variation,
)

from .cluster_periods import NARROW

# The paper does not say how it measures the period of damped waves. We take the limit of the intervals.
OTHER_DEFINITIONS = {"first_interval": "the first interval", "mean_interval": "the mean of five intervals"}


def by_definition(measure: Callable[[str], list[float]], text: str = "{}", digits: int = 2) -> Finding:
    """A finding from the column `period`, with its values under the other definitions of period."""
    others = {words: measure(column) for column, words in OTHER_DEFINITIONS.items()}
    values = measure("period")
    return Finding(values, text.format(listed(values, digits)), choices={"definition of period": others})


def stages(model: str, points: pd.DataFrame, days: float) -> dict[str, Finding]:
    """Points A and B of one model: their periods in both units, and their ratio."""
    a, b = points.iloc[0], points.iloc[1]
    measures: dict[str, tuple[Callable[[str], list[float]], str]] = {
        "period": (lambda column: [a[column]], "{}"),
        "period_days": (lambda column: [days * a[column]], "{} days"),
        "period_omicron": (lambda column: [b[column]], "{}"),
        "period_omicron_days": (lambda column: [days * b[column]], "{} days"),
        "ratio": (lambda column: [a[column] / b[column]], "{}"),
    }
    return {f"{model}_{name}": by_definition(*how, digits=4) for name, how in measures.items()}


def memory(job: Job, days: float) -> Findings:
    a, chosen = Memory.checked(job.settings["memory"] | {"until": 1}), job.settings["memory_runs"]
    points = job.table("memory_points")
    b, broad = points.iloc[1], job.table("point_b").query("xi == 1").iloc[0]
    found = stages("memory", points, days)
    found["memory_period_omicron"].facts.update(
        period=b["period"],
        first=b["first_interval"],
        later_over_first=b["mean_interval"] / b["first_interval"],
        broad=broad["period"],
        ratio=points["period"].iloc[0] / b["period"],
    )
    yield from found.items()

    critical = nth(crossings(lambda tau0: a.with_tau0(tau0).growth(), np.geomspace(0.5, 100, 30)), 0)
    yield "critical_immunity", Finding([critical], f"$τ_0$ = {n(critical, 4)}")
    yield "immunity_months", Finding([a.tau0 * days / MONTH], f"{n(a.tau0 * days / MONTH)} months")
    spread = math.sqrt(a.alpha) / a.xi * days
    for name in ("kernel_spread", "kernel_spread_weeks"):
        yield name, Finding([spread], f"{n(spread)} days", facts={"spread": spread, "width": 2 * spread})

    caption, described = a.but(alpha=chosen["caption_alpha"]), a.with_tau0(chosen["short_tau0"])
    yield (
        "fig5_caption",
        Finding(
            [caption.tau0, caption.growth()],
            f"$τ_0$ = {n(caption.tau0)}, with {caption.behaviour().regime} waves",
            facts={
                "alpha": caption.alpha,
                "tau0": caption.tau0,
                "growth": caption.growth(),
                "meant_alpha": described.alpha,
                "meant_tau0": described.tau0,
                "meant_growth": described.growth(),
            },
        ),
    )


def fig6(job: Job) -> Findings:
    """The text never goes below the immunity of point B, so neither do the tests of its remarks on Fig. 6."""
    table = job.table("memory_periods")
    table = table[table["tau0"] >= job.table("memory_points")["tau0"].min() - 1e-9]

    def gaps(column: str) -> list[float]:
        """For each rho, the most that the curves for the different xi lie apart."""
        spans = table.groupby(["rho", "tau0"])[column].agg(lambda x: 100 * np.ptp(x) / x.mean())
        return spans.groupby("rho").max().tolist()

    yield "sharpness", by_definition(gaps, "{}%, for each $ρ$ in turn", digits=3)

    def worst_power(rows: pd.DataFrame, column: str = "period") -> list[float]:
        powers = [exponent(curve["tau0"], curve[column]) for _, curve in rows.groupby(["rho", "xi"])]
        return [max(powers, key=lambda power: abs(power - 1), default=math.nan)]

    # The paper calls the sharp kernel the most relevant one, and draws its inference from points on it.
    sharp = table[table["xi"] == table["xi"].max()]
    finding = by_definition(lambda column: worst_power(sharp, column), "a power of {} on the worse curve")
    finding.choices["choice of curves"] = {"those of the broad kernel too": worst_power(table)}
    finding.choices["range of $τ_0$"] = {"from 10 on": worst_power(sharp[sharp["tau0"] >= 10])}
    yield "period_tracks_immunity", finding


def outburst_gap(model: Cluster) -> float:
    """The largest gap between the first outburst and Eq. (12), in percent of its peak."""
    run = model.but(until=min(model.until, 1000)).run().columns
    theory = model.outburst(run["time"])
    during = theory >= 0.01 * theory.max()
    return float(100 * np.abs(run["I"] - theory)[during].max() / run["I"][during].max())


def cluster(job: Job, days: float) -> Findings:
    model, table = Cluster.checked(job.settings["cluster"]), job.table("cluster_periods")
    # Sec. IV has the period depend on rho and epsilon alone, and so not on the start of a run.
    for name, finding in stages("cluster", job.table("cluster_points"), days).items():
        yield name, replace(finding, choices={})
    end = model.but(until=min(30 / (model.rho * model.epsilon), 1e5)).run().columns
    S, I = end["S"][-1], end["I"][-1]
    yield (
        "cluster_fixed_point",
        Finding([I / model.epsilon, S * model.rho], f"$I$ = {n(I, 4)} and $S$ = {n(S, 4)}"),
    )
    heights = model.run().peak_heights
    steps = heights[1:] / heights[:-1]
    yield "cluster_decay", Finding(steps.tolist(), f"each peak is {listed(steps[:3], 2)} of the one before")

    start = Cluster.checked(job.settings["outburst"])
    others = {f"{i0:g}": [outburst_gap(start.but(i0=i0))] for i0 in (model.i0, 1e-2, 1e-4) if i0 != start.i0}
    gap = outburst_gap(start)
    yield "outburst_shape", Finding([gap], f"{n(gap, 2)}%", choices={"infected share at the start": others})
    slow = job.table("outburst").set_index("time")
    tops = prominent_peaks(slow["S"], 0.001) - slow["S_fixed"].iloc[0]
    bottom = slow["S_fixed"].iloc[0] - slow["S"].loc[nth(tops.index, 0) if len(tops) else 0 :].min()
    falls = prominent_peaks(job.table("cluster_run")["S"], 0.001).diff()
    yield (
        "threshold_swing",
        Finding(
            [bottom / nth(tops, 0), falls.max()],
            f"{n(nth(tops, 0))} above $1/ρ$ and {n(bottom)} below; in Fig. 7 each top is at least "
            f"{n(-falls.max(), 2)} lower",
        ),
    )

    def ratios(column: str) -> pd.Series:
        both = table.pivot_table(index="epsilon", columns="point", values=column, dropna=False)
        return both["A"] / both["B"]

    span = f"{{}}%: the ratio is {n(ratios('period').max(), 4)} to {n(ratios('period').min(), 4)}"
    yield "cluster_ratio_constant", by_definition(lambda column: [variation(ratios(column))], span)

    def off_line(rows: pd.DataFrame, column: str) -> list[float]:
        curves = [curve.dropna(subset=column) for _, curve in rows.groupby("point")]
        lines = [
            (c[column], np.polynomial.Polynomial.fit(c["epsilon"], c[column], 1)(c["epsilon"]))
            for c in curves
            if len(c) > 2
        ]
        return [max((100 * (line / period - 1).abs().max() for period, line in lines), default=math.nan)]

    early = table[table["point"] == "A"]
    finding = by_definition(lambda column: off_line(table, column), "up to {}% off a line")
    narrow = off_line(table[table["epsilon"].between(*NARROW)], "period")
    finding.choices["range of $ε$"] = {"0.015 to 0.03": narrow}
    finding.facts.update(power=exponent(early["epsilon"], early["period"]), narrow=narrow)
    yield "period_linear_in_epsilon", finding


def simplification() -> Findings:
    times = np.arange(1.0, 11)
    power = exponent(times, math.pi * np.sqrt(times) ** 2)
    yield "cluster_simplifies_sbigr", Finding([power], f"a power of {n(power)}")


def find(job: Job) -> Findings:
    days = job.settings["units"]["recovery_days"]
    yield from memory(job, days)
    yield from fig6(job)
    yield from cluster(job, days)
    yield from simplification()
