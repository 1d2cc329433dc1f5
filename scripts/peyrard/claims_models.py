"""Our side of Peyrard's claims about the two models, whose published side is in claims.yaml."""

import math
from collections.abc import Callable

import numpy as np
import pandas as pd

from epiwaves.claims.ledger import Finding
from epiwaves.claims.tolerances import number as n
from epiwaves.models.cluster import Cluster
from epiwaves.models.core.roots import crossings
from epiwaves.models.memory import Memory
from epiwaves.series.peaks import prominent_peaks
from scripts.findings import MONTH, Findings, collect, listed, nth, variation
from scripts.job import Job
from scripts.peyrard.periods import OTHER_DEFINITIONS


def by_definition(
    measure: Callable[[str], list[float]], unit: str = "", evidence: str = "", note: str = ""
) -> Finding:
    """A finding from the column `period`, with its values under the other definitions of period."""
    others = {words: measure(column) for column, words in OTHER_DEFINITIONS.items()}
    values = measure("period")
    return Finding(
        values,
        listed(values, 2 if unit.startswith("%") else 5) + unit,
        evidence,
        note,
        choices={"definition of period": others},
    )


def stages(model: str, points: pd.DataFrame, days: float, why: dict[str, str]) -> Findings:
    """Points A and B of one model: their periods in both units, and their ratio."""
    a, b = points.iloc[0], points.iloc[1]
    measures: dict[str, tuple[Callable[[str], list[float]], str]] = {
        "period": (lambda column: [a[column]], ""),
        "period_days": (lambda column: [days * a[column]], " days"),
        "period_omicron": (lambda column: [b[column]], ""),
        "period_omicron_days": (lambda column: [days * b[column]], " days"),
        "ratio": (lambda column: [a[column] / b[column]], ""),
    }
    for name, (measure, unit) in measures.items():
        yield f"{model}_{name}", by_definition(measure, unit, why.get(name, ""))


def memory(job: Job, days: float) -> Findings:
    a, chosen = Memory.checked(job.settings["memory"] | {"until": 1}), job.settings["memory_runs"]
    points, table = job.table("memory_points"), job.table("memory_periods")
    b, broad = points.iloc[1], job.table("point_b").query("xi == 1").iloc[0]
    why_b = (
        f"With the stated parameters the waves are {b['regime']}, with a period of {n(b['period'], 4)} and "
        f"a first interval of {n(b['first_interval'], 4)}. With xi = 1 the period is "
        f"{n(broad['period'], 4)}, so the printed value may come from that curve of Fig. 6. The ratio of "
        f"the stages becomes {n(points['period'].iloc[0] / b['period'])}, which strengthens the paper's "
        "conclusion."
    )
    yield from stages("memory", points, days, {"period_omicron": why_b})

    critical = nth(crossings(lambda tau0: a.with_tau0(tau0).growth(), np.geomspace(0.5, 100, 30)), 0)
    yield "critical_immunity", Finding([critical], f"tau0 = {n(critical, 4)}")
    yield "immunity_months", Finding([a.tau0 * days / MONTH], f"{n(a.tau0 * days / MONTH)} months")
    spread = math.sqrt(a.alpha) / a.xi * days
    for name in ("kernel_spread", "kernel_spread_weeks"):
        yield (
            name,
            Finding(
                [spread],
                f"{n(spread)} days",
                f"The standard deviation of Eq. (4) is sqrt(alpha)/xi, or {n(spread)} days. The printed "
                f"value is close to twice that, {n(2 * spread)} days, so it may be a full width. No "
                "conclusion depends on it.",
            ),
        )

    caption, described = a.but(alpha=chosen["caption_alpha"]), a.with_tau0(chosen["short_tau0"])
    found, meant = caption.behaviour(), described.behaviour()
    yield (
        "fig5_caption",
        Finding(
            [caption.tau0, caption.growth()],
            f"tau0 = {n(caption.tau0)}, with {found.regime} waves",
            f"By Eq. (5), alpha = {n(caption.alpha)} gives tau0 = {n(caption.tau0)}, and its waves are "
            f"{found.regime}, with a period of {n(found.period or math.nan, 4)}. Alpha = "
            f"{n(described.alpha)} gives tau0 = {n(described.tau0)} and the {meant.regime} waves that the "
            "text describes, so the caption probably has a misprint. The conclusion is untouched.",
        ),
    )

    def gaps(column: str) -> list[float]:
        """For each rho, how far apart the curves for the different xi lie, on average over tau0."""
        spans = table.groupby(["rho", "tau0"])[column].agg(lambda x: 100 * np.ptp(x) / x.mean())
        return spans.groupby("rho").mean().tolist()

    yield "sharpness", by_definition(gaps, "%, for each rho in turn")

    def bends(column: str) -> list[float]:
        return [(table[column] / table["tau0"]).groupby([table["rho"], table["xi"]]).agg(variation).max()]

    longer = table[table["tau0"] >= 10]
    later = (longer["period"] / longer["tau0"]).groupby([longer["rho"], longer["xi"]]).agg(variation).max()
    quotients = table["period"] / table["tau0"]
    finding = by_definition(
        bends,
        "% at most",
        f"The period is {n(quotients.min())} to {n(quotients.max())} times tau0, and most at the shortest "
        "immunity, because a wave takes time of its own. From tau0 = 10 on, no curve strays by more than "
        f"{n(later, 2)}% from proportion, and the paper does not say where its curves start. The "
        "conclusion, that much shorter immunity means a much shorter period, survives.",
    )
    finding.choices["range of tau0"] = {"from 10 on": [later]}
    yield "period_tracks_immunity", finding


def cluster(job: Job, days: float) -> Findings:
    model, table = Cluster.checked(job.settings["cluster"]), job.table("cluster_periods")
    yield from stages("cluster", job.table("cluster_points"), days, {})
    end = model.but(until=min(30 / (model.rho * model.epsilon), 1e5)).run().columns
    S, I = end["S"][-1], end["I"][-1]
    yield (
        "cluster_fixed_point",
        Finding([I / model.epsilon, S * model.rho], f"I = {n(I, 4)} and S = {n(S, 4)}"),
    )
    heights = model.run().peak_heights
    steps = heights[1:] / heights[:-1]
    yield "cluster_decay", Finding(steps.tolist(), f"each peak is {listed(steps[:3], 2)} of the one before")

    slow = job.table("outburst").set_index("time")
    first = slow[slow["I_theory"] >= 0.01 * slow["I_theory"].max()]
    gap = 100 * (first["I"] - first["I_theory"]).abs().max() / first["I"].max()
    yield (
        "outburst_shape",
        Finding(
            [gap], f"{n(gap, 2)}%; peaks of {n(first['I'].max(), 5)} and {n(first['I_theory'].max(), 5)}"
        ),
    )
    tops = prominent_peaks(slow["S"], 0.001) - slow["S_fixed"].iloc[0]
    bottom = slow["S_fixed"].iloc[0] - slow["S"].loc[nth(tops.index, 0) if len(tops) else 0 :].min()
    falls = prominent_peaks(job.table("cluster_run")["S"], 0.001).diff()
    yield (
        "threshold_swing",
        Finding(
            [bottom / nth(tops, 0), falls.max()],
            f"{n(nth(tops, 0))} above 1/rho and {n(bottom)} below; in Fig. 7 each top is at least "
            f"{n(-falls.max(), 2)} lower",
        ),
    )

    def ratios(column: str) -> pd.Series:
        both = table.pivot_table(index="epsilon", columns="point", values=column, dropna=False)
        return both["A"] / both["B"]

    span = f"%: the ratio is {n(ratios('period').max(), 4)} to {n(ratios('period').min(), 4)}"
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
    power = np.log(early["period"]).diff().sum() / np.log(early["epsilon"]).diff().sum()
    narrow = off_line(table[table["epsilon"].between(0.015, 0.03)], "period")
    finding = by_definition(
        lambda column: off_line(table, column),
        "% at most",
        f"The period goes as epsilon to the power {n(power, 2)}, as the fixed point's frequency of about "
        f"sqrt(rho epsilon) implies. Between epsilon 0.015 and 0.03 it is within {n(narrow[0], 2)}% of a "
        "line, and the text does not give the figure's range, so the remark may well be true of that "
        "figure. No conclusion depends on it.",
    )
    finding.choices["range of epsilon"] = {"0.015 to 0.03": narrow}
    yield "period_linear_in_epsilon", finding


def find(job: Job) -> Findings:
    days = job.settings["units"]["recovery_days"]
    yield from memory(job, days)
    yield from cluster(job, days)


if __name__ == "__main__":
    collect(find)
