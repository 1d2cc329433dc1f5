"""Our side of the claims of Sokolov and Voloshinov, whose published side is in claims.yaml."""

import math
from collections.abc import Callable
from functools import cache
from typing import Any

import numpy as np
import pandas as pd

from epiwaves.claims.ledger import Finding
from epiwaves.claims.tolerances import number as n
from epiwaves.models.renewal import Renewal
from epiwaves.series.peaks import prominent_peaks
from scripts.findings import MONTH, Findings, collect, listed, nth
from scripts.job import Job
from scripts.sokolov.model import SEED, Variants, calibrated_model, open_choices, peak, thresholds

# The variants share their thresholds and their runs between claims.
points_of, peak_of = cache(thresholds), cache(peak)


def swept(variants: Variants, measure: Callable[[Renewal], float]) -> dict[str, dict[str, list[float]]]:
    return {choice: {name: [measure(m)] for name, m in models.items()} for choice, models in variants.items()}


def stability(job: Job, model: Renewal, variants: Variants) -> Findings:
    points, fitted = points_of(model), bool(job.values("model")["calibrated"])
    same_day = model.but(reading="same_day")
    yield (
        "loses_stability",
        Finding(
            [nth(points, 0)],
            n(nth(points, 0), 5),
            note=f"Without the extra day in the time step it is {n(nth(points_of(same_day), 0), 4)}.",
            choices=swept(variants, lambda m: nth(points_of(m), 0)),
        ),
    )
    sensitivity = "; ".join(
        f"{name}: {listed(points_of(other)[1:])}" for name, other in variants["immunity curve"].items()
    )
    how = (
        f"We fitted the spread of the immunity curve, {n(model.immunity_spread, 5)} days, to point 2."
        if fitted
        else ""
    )
    delicate = (
        "The threshold is delicate, because a second, faster mode can take over. Crossings after point 1 "
        f"with other curves: {sensitivity}."
    )
    for name, note in (("regains_stability", f"{how} {delicate}"), ("regains_stability_abstract", how)):
        yield (
            name,
            Finding(
                [nth(points, 1)],
                n(nth(points, 1), 4),
                note=note.strip(),
                calibrated=fitted,
                choices=swept(variants, lambda m: nth(points_of(m), 1)),
            ),
        )

    chosen = job.settings["orbits"]
    for name, r0 in (
        ("stable_at_low_r0", "r0_low"),
        ("limit_cycle", "r0_cycle"),
        ("stable_at_high_r0", "r0_high"),
    ):
        there = model.but(r0=chosen[r0])
        found = there.behaviour()
        kind = "peak" if found.regime == "sustained" else "B0"
        yield (
            name,
            Finding(
                [there.growth()],
                f"{found.regime}: root {n(there.growth(), 4)} a day, period "
                f"{n(found.period or math.nan, 4)} days, {kind} {n(peak_of(there))}",
                choices=swept(variants, lambda m: m.but(r0=there.r0).growth()),  # noqa: B023
            ),
        )

    high = model.but(r0=chosen["r0_high"], i0=SEED)
    level = (high.equilibrium() or {})["B"]
    yield (
        "tends_to_equilibrium",
        Finding(
            [peak_of(high) / level],
            f"from {SEED} cases, lasting waves of {n(peak_of(high))}; B0 is {n(level)}",
            f"The equilibrium is stable against small disturbances, but a run from {SEED} cases at R0 "
            f"{n(high.r0)} settles on a cycle that peaks at {n(peak_of(high) / level, 2)} times B0. Between "
            "those waves B falls far below one person, so in a real city imported cases would reshape the "
            "cycle. The conclusion survives for a population that is already near its equilibrium, as "
            "Moscow was.",
            choices=swept(variants, lambda m: peak_of(m.but(r0=high.r0, i0=SEED)) / level),
        ),
    )

    def equilibrium(r0: float) -> dict[str, float]:
        return model.but(r0=r0).equilibrium() or {}

    immune = 100 * model.but(r0=10, until=7300).run().columns["Imm"][-1]
    yield "equilibrium_immunity", Finding([immune], f"{n(immune)}%")
    rise = 100 * (equilibrium(100)["B"] / equilibrium(10)["B"] - 1)
    yield "high_r0_alike", Finding([rise], f"B0 rises by {n(rise, 2)}% from R0 10 to 100")
    late = model.but(r0=job.settings["forecast_b"]["r0"])
    yield (
        "immunity_near_full",
        Finding([100 * equilibrium(late.r0)["Imm"]], f"{equilibrium(late.r0)['Imm']:.1%}"),
    )
    left = model.but(r0=0.9, i0=SEED, until=730).run().columns["B"][-1]
    yield "ends_below_one", Finding([left], f"{n(left, 2)} cases a day")

    def months(m: Renewal) -> float:
        return (m.but(r0=late.r0).behaviour().period or math.nan) / MONTH

    def decay(m: Renewal) -> float:
        return 100 * (1 - math.exp(m.but(r0=late.r0).growth() * months(m) * MONTH))

    measured = nth(np.diff(late.first_peaks(20).peak_times), -1) / MONTH
    yield (
        "damped_period",
        Finding(
            [months(model)],
            f"{n(months(model))} months",
            choices=swept(variants, months)
            | {"definition of period": {"a late interval of a run": [measured]}},
        ),
    )
    decays = swept(variants, decay)
    yield (
        "wave_decay",
        Finding(
            [decay(model)],
            f"{n(decay(model), 2)}%",
            f"Near the equilibrium each wave is {n(decay(model), 2)}% lower than the last. The figure "
            "depends on the shape of the immunity curve, which the paper does not tabulate: the curves "
            f"that we tried give {listed([value for (value,) in decays['immunity curve'].values()], 2)}%. "
            "The authors' 30% also comes from their full model. That the waves are damped survives.",
            choices=decays,
        ),
    )


def self_crossings(model: Renewal, turns_before: int = 50, turns: float = 0.98) -> float:
    """How often a run crosses itself in the plane of Imm and ln B, which keeps the troughs apart.

    By default it looks at a little less than one settled turn, so that the loop's ends do not count.
    """
    cycle = model.cycle()
    if cycle is None:
        return math.nan
    run = model.but(until=(turns_before + turns) * cycle.period).run().columns
    turn = slice(-int(turns * cycle.period * model.steps_per_day), None)
    path = run["Imm"][turn] + 1j * np.log(run["B"][turn])
    starts, steps = path[:-1], np.diff(path)
    sides = [
        np.sign((steps.conj()[:, None] * (ends - starts[:, None])).imag) for ends in (path[:-1], path[1:])
    ]
    straddles = sides[0] * sides[1] < 0
    return float(np.triu(straddles & straddles.T, 2).sum())


def cycles(model: Renewal, variants: Variants) -> Findings:
    def large(m: Renewal, r0: float) -> float:
        return peak_of(m.but(r0=r0, i0=SEED)) / 1e3

    def nearest(m: Renewal) -> float:
        """Of the outcomes that two starts reach at R0 3.6, the smaller, which favours the paper."""
        return min(peak_of(m.but(r0=3.6)) / 1e3, large(m, 3.6))

    same_day = model.but(reading="same_day")
    yield (
        "amplitude_at_3",
        Finding(
            [large(model, 3)],
            f"{n(large(model, 3))} thousand",
            note=f"Without the extra day in the time step it is {n(large(same_day, 3))} thousand.",
            choices=swept(variants, lambda m: large(m, 3)),
        ),
    )
    yield (
        "amplitude_at_3_6",
        Finding(
            [nearest(model)],
            f"{n(nearest(model))} or {n(large(model, 3.6))} thousand, depending on the start",
            "R0 3.6 lies above the paper's own point 2, and two outcomes coexist there: a steady "
            f"{n(nearest(model))} thousand, and a cycle that peaks at {n(large(model, 3.6))} thousand. The "
            "paper's value may be a transient, or a small cycle of the second mode: without the extra day "
            f"in the time step there is one, at {n(nearest(same_day))} thousand. The return of stability "
            "survives, as a local result.",
            choices=swept(variants, nearest),
        ),
    )

    def near_point_2(m: Renewal) -> float:
        second = nth(points_of(m), 1)
        return 0.97 * second if second > 1.5 else 3.4

    def ratio(m: Renewal) -> float:
        edge = near_point_2(m)
        return large(m, edge) / max(large(m, 1 + (edge - 1) * x) for x in (0.4, 0.6, 0.8))

    r0s = [2, 2.7, 3, near_point_2(model)]
    yield (
        "amplitude_falls",
        Finding(
            [ratio(model)],
            f"it keeps growing: {n(large(model, r0s[-1]))} thousand at R0 {n(r0s[-1])}"
            if ratio(model) >= 1
            else f"it falls to {ratio(model):.0%} of its height",
            f"The cycle peaks at {listed([large(model, r0) for r0 in r0s])} thousand at R0 {listed(r0s)}. "
            "Near point 2 a small disturbance grows so slowly that a run of some decades still shows small "
            "waves, which may be what the authors saw. The conclusion that the equilibrium regains its "
            "stability survives, but the large cycle does not shrink into it.",
            choices=swept(variants, ratio),
        ),
    )
    edge = model.but(r0=near_point_2(model), i0=SEED)
    cycle = edge.cycle()
    yield (
        "complex_cycle",
        Finding(
            [self_crossings(edge)],
            f"{n(self_crossings(edge))} crossings at R0 {n(edge.r0)}",
            f"At R0 {n(edge.r0)} the settled cycle is a simple loop that repeats every "
            f"{n(cycle.period if cycle else math.nan)} days. A run from near the equilibrium is slow to "
            "reach it, and with two modes still mixed it crosses itself "
            f"{n(self_crossings(edge.but(i0=None), 2, 2))} times in about two early years, which may be "
            "what the authors saw. They offer chaos only as a possibility, and no conclusion rests on it.",
            choices=swept(variants, lambda m: self_crossings(m.but(r0=near_point_2(m), i0=SEED))),
        ),
    )


def moscow(job: Job) -> Findings:
    summary = job.values("forecasts")
    a, b = summary["a"], summary["b"]

    def found(panel: dict[str, Any], key: str, text: str, unit: float = 1, **more: Any) -> Finding:
        choices = {
            choice: {setting: [other[key] / unit] for setting, other in others.items()}
            for choice, others in panel["choices"].items()
        }
        return Finding([panel[key] / unit], text.format(n(panel[key] / unit)), choices=choices, **more)

    fitted = bool(summary["calibrated"])
    yield "forecast_period", found(a, "period", "{} months", MONTH)
    yield (
        "forecast_height",
        found(
            a, "height", "{} a day", calibrated=fitted, note="We fitted the imported cases to it." * fitted
        ),
    )
    yield "forecast_undamped", found(a, "persistence", "{}")
    yield "forecast_damped", found(b, "persistence", "{}")
    yield (
        "forecast_background",
        found(
            b,
            "background",
            "{} a day",
            evidence=f"Our reconstruction settles at {n(b['background'])} detected cases a day. That level "
            "is the equilibrium times the detected share, and the counts known in September 2022 give a "
            f"share of {b['share']:.1%}. The authors' full model also has vaccination and testing, which "
            "ours lacks, so this measures our reconstruction as much as their forecast. That a steady "
            "background remains survives.",
        ),
    )

    rates = job.table("rates")
    start = pd.Timestamp(job.settings["forecast_b"]["start"]) - pd.Timedelta(days=90)
    seen = rates[rates["date"].between(start, "2023-05-31")].set_index("date")["cases"]

    def last_two(threshold: float) -> tuple[list[float], pd.Series]:
        peaks = prominent_peaks(seen, threshold).iloc[-2:]
        days = nth((peaks.index[1:] - peaks.index[:-1]).days, 0)
        return [days / MONTH, 100 * (1 - nth(peaks, 1) / nth(peaks, 0))], peaks

    (months, drop), peaks = last_two(0.5)
    yield (
        "waves_fit_2023",
        Finding(
            [months, drop],
            f"{n(months)} months apart, and {n(drop, 2)}% lower",
            f"Up to May 2023 Moscow's last two waves peaked at {listed(peaks)} cases a day, {n(months)} "
            f"months apart: a fall of {n(drop, 2)}%. Reported counts also fell as testing did, so the fall "
            "in infections was probably smaller. The spacing, and the conclusion that the waves are "
            "damped, survive.",
            choices={"peak threshold": {f"{x:.0%}": last_two(x)[0] for x in (0.3, 0.7)}},
        ),
    )


def find(job: Job) -> Findings:
    model = calibrated_model(job)
    variants = open_choices(model, job.settings["curve_2021"]["points"])
    yield from stability(job, model, variants)
    yield from cycles(model, variants)
    if job.has("rates"):
        yield from moscow(job)


if __name__ == "__main__":
    collect(find)
