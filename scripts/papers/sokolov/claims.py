"""Our side of the claims of Sokolov and Voloshinov, whose published side is in claims.yaml."""

import math
from collections.abc import Callable
from dataclasses import replace
from functools import cache
from typing import Any

import numpy as np

from epiwaves.models.renewal import Renewal
from epiwaves.paper import MONTH, Finding, Findings, Job, nth, number as n

from .claims_elsewhere import other_countries, other_waning
from .claims_moscow import moscow
from .model import (
    LONG_RUN,
    R0_MAX,
    R0_OF_LARGE_WAVES,
    R0_OF_SMALL_WAVES,
    SEED,
    YEAR,
    Variants,
    calibrated_model,
    damping,
    heights,
    open_choices,
    points,
)

# Two stretches of a path cross, rather than retrace each other, if the sine of their angle exceeds this.
_TRANSVERSE = 0.05


def swept(model: Renewal, variants: Variants, measure: Callable[[Renewal], float], text: str) -> Finding:
    """The measure of our model, in the blank of `text`, and of each of the others."""
    choices = {
        choice: {name: [measure(m)] for name, m in models.items()} for choice, models in variants.items()
    }
    return Finding([measure(model)], text.format(n(measure(model))), choices=choices)


def leslie_gap(model: Renewal) -> float:
    """How far any eigenvalue of the Leslie matrix of Eq. (6) lies from a root of the polynomial, or back."""
    b, f = model.b(), model.f_imm()
    size = max(b.size, f.size)
    phi = np.pad(b, (0, size - b.size)) - (model.r0 - 1) * np.pad(f, (0, size - f.size)) / f.sum()
    # The term of day 0 stands on both sides of Eq. (8), so the first row is divided by what it leaves.
    leslie = np.vstack([phi[1:] / (1 - phi[0]), np.eye(size - 2, size - 1)])
    values, roots = np.linalg.eigvals(leslie), np.exp(model.roots())
    gaps = np.abs(values[:, None] - roots)
    # Where a curve ends in zeros the matrix has a multiple eigenvalue 0, which round-off scatters.
    return float(
        max(gaps[np.abs(values) > 0.95].min(axis=1).max(), gaps[:, np.abs(roots) > 0.95].min(axis=0).max())
    )


def stability(job: Job, model: Renewal, variants: Variants) -> Findings:
    def threshold(which: int) -> Finding:
        """To find none is a result, and no failure of ours. It then lies beyond the highest R0 searched."""
        found = swept(model, variants, lambda m: float(np.nan_to_num(points(m)[which], nan=R0_MAX)), "{}")
        return replace(found, computed=f"none up to {R0_MAX}") if found.values == [R0_MAX] else found

    yield "loses_stability", threshold(0)
    second = threshold(1)
    yield "regains_stability", second
    yield "regains_stability_abstract", second

    for name, key in (("stable_at_low_r0", "low"), ("limit_cycle", "cycle"), ("stable_at_high_r0", "high")):
        r0 = job.settings["orbits"][f"r0_{key}"]
        behaviour = model.but(r0=r0).behaviour()
        text = f"{behaviour.regime}: root {{}} a day, period {n(behaviour.period or math.nan)} days"
        yield name, swept(model, variants, lambda m: m.but(r0=r0).growth(), text)  # noqa: B023

    gap = round(leslie_gap(model.but(r0=R0_OF_LARGE_WAVES, reading="implicit")), 8)
    yield "leslie_polynomial", Finding([gap], f"they agree within {n(gap + 1e-8, 1)}")

    late = job.settings["forecast_b"]["r0"]
    period = swept(model, variants, lambda m: damping(m.but(r0=late))[0], "{} months")
    measured = nth(np.diff(model.but(r0=late).first_peaks(20).peak_times), -1) / MONTH
    period.choices["definition of period"] = {"a late interval of a run": [measured]}
    yield "damped_period", period
    yield "wave_decay", swept(model, variants, lambda m: damping(m.but(r0=late))[1], "{}%")


def equilibria(job: Job, model: Renewal, variants: Variants) -> Findings:
    def level(m: Renewal, r0: float, name: str = "B") -> float:
        return (m.but(r0=r0).equilibrium() or {})[name]

    r0, kick = job.settings["orbits"]["r0_high"], job.settings["orbits"]["kick"]
    near = swept(
        model,
        variants,
        lambda m: 1e3 * heights(m.but(r0=r0, kick=kick), [40])[0] / level(m, r0),
        "{} times $B_0$",
    )
    # Only yes or no: between such waves the susceptible share is round-off, and so their height is too.
    far = model.but(r0=r0, i0=SEED, until=20 * YEAR).run()
    near.facts["large_from_seed"] = int(far.columns["B"][-5 * YEAR :].max() > 5 * level(model, r0))
    near.facts["below_one_person"] = int(far.lowest_level < 0)
    yield "tends_to_equilibrium", near

    immune = 100 * model.but(r0=10, until=20 * YEAR).run().columns["Imm"][-1]
    yield "equilibrium_immunity", Finding([immune], f"{n(immune)}%")
    rise = 100 * (level(model, 100) / level(model, 10) - 1)
    yield "high_r0_alike", Finding([rise], f"$B_0$ rises by {n(rise, 2)}% from $R_0$ = 10 to 100")
    immune = 100 * level(model, job.settings["forecast_b"]["r0"], "Imm")
    yield "immunity_near_full", Finding([immune], f"{n(immune)}%")
    left = model.but(r0=0.9, i0=SEED, until=2 * YEAR).run().columns["B"][-1]
    yield "ends_below_one", Finding([left], f"{n(left, 2)} cases a day")


def self_crossings(model: Renewal, years: int) -> float:
    """How often a run crosses itself in its last year, in the plane of Imm and ln B."""
    if math.isnan(heights(model, [years])[0]):
        return math.nan
    run = model.but(until=YEAR * years).run().columns
    x, y = (values[-YEAR * model.steps_per_day :] for values in (run["Imm"], np.log(run["B"])))
    if np.ptp(y) < 1e-6:  # at rest
        return 0.0
    path = x / np.ptp(x) + 1j * y / np.ptp(y)
    starts, steps = path[:-1], np.diff(path)
    before, after = (
        (steps.conj()[:, None] * (ends - starts[:, None])).imag for ends in (path[:-1], path[1:])
    )
    straddles = before * after < 0
    # The corners of a cycle's second lap lie on either side of its first lap's chords.
    bend = np.abs(np.angle(steps[1:] / steps[:-1]))
    bend = np.maximum(np.append(bend, 0), np.append(0, bend))
    sines = np.abs(np.sin(np.angle(steps[:, None] / steps)))
    return float(np.triu(straddles & straddles.T & (sines > _TRANSVERSE + bend + bend[:, None]), 2).sum())


def cycles(job: Job, model: Renewal, variants: Variants) -> Findings:
    """The claims about runs, which start near the equilibrium. A cycle is measured once it has settled."""
    fit = job.values("model")
    lengths = sorted(set(job.settings["years"]) - {LONG_RUN})

    @cache
    def height(m: Renewal, r0: float, years: int) -> float:
        return heights(m.but(r0=r0, kick=fit["kick"]), [years])[0]

    def found(measure: Callable[[Renewal, int], float], text: str, **facts: Any) -> Finding:
        finding = swept(model, variants, lambda m: measure(m, LONG_RUN), text)
        finding.choices["length of run"] = {f"{x} years": [measure(model, x)] for x in lengths}
        finding.facts.update(facts, years=fit["years"])
        return finding

    (seeded,) = heights(model.but(r0=R0_OF_SMALL_WAVES, i0=SEED), [fit["years"]])
    small = height(model, R0_OF_SMALL_WAVES, fit["years"])
    later = height(model, R0_OF_SMALL_WAVES, LONG_RUN)
    yield "amplitude_at_3", found(lambda m, years: height(m, R0_OF_LARGE_WAVES, years), "{} thousand")
    yield (
        "amplitude_at_3_6",
        found(
            lambda m, years: height(m, R0_OF_SMALL_WAVES, years),
            "{} thousand",
            seeded=seeded,
            later=later,
            passing=small,
            times_higher=[seeded / small, later / small],
        ),
    )

    def falls(m: Renewal, years: int) -> float:
        return height(m, R0_OF_SMALL_WAVES, years) / height(m, R0_OF_LARGE_WAVES, years)

    def rises(m: Renewal, years: int) -> float:
        return height(m, 2, years) / height(m, R0_OF_LARGE_WAVES, years)

    yield (
        "amplitude_falls",
        found(
            lambda m, years: float(np.max([rises(m, years), falls(m, years)])),
            "a height at $R_0$ = 2 or 3.6 of up to {} times that at 3",
        ),
    )

    def crossings(m: Renewal, years: int, r0: float = R0_OF_SMALL_WAVES) -> float:
        return self_crossings(m.but(r0=r0, kick=fit["kick"]), years)

    loops = found(crossings, "{} crossings in a year")
    loops.choices["value of $R_0$"] = {f"{x}": [crossings(model, LONG_RUN, x)] for x in (3.2, 3.4, 3.5)}
    yield "complex_cycle", loops


def find(job: Job) -> Findings:
    model = calibrated_model(job)
    variants = open_choices(model, job.settings["curve_2021"])
    for part in (stability, equilibria, cycles):
        yield from part(job, model, variants)
    yield from other_waning(model)
    if job.has("world_peaks"):
        yield from other_countries(job.table("world_peaks"), job.dataset("world"))
    if job.has("rates"):
        yield from moscow(job)
