"""Our side of the claims of Gostiaux, Bos and Bertoglio, whose published side is in claims.yaml."""

import math

import numpy as np
import pandas as pd

from epiwaves.models.core.solver import sample_times
from epiwaves.models.sbigr import Sbigr
from epiwaves.paper import MONTH, Finding, Findings, Job, exponent, mean, nth, number as n, variation

from .claims_observed import decay, influenza, most_periodic, south_africa
from .waning import critical_chi

DEEP_TROUGHS = 50  # a kappa/zeta at which I all but vanishes between waves, the limit of Eq. (23)
LONG_RUN = 3e5  # days


def intervals(model: Sbigr) -> dict[str, float]:
    gaps = np.diff(model.first_peaks(5).peak_times)
    return {"interval": nth(gaps, 0), "mean_interval": mean(gaps)}


def waves(job: Job, model: Sbigr) -> Findings:
    run, peaks = job.table("waves"), job.table("wave_peaks")
    steps = peaks["I"].pct_change().dropna() + 1
    yield (
        "waves_without_waning",
        Finding(
            [len(peaks), steps.min(), steps.max()],
            f"{len(peaks)} peaks, each {n(steps.min(), 2)} to {n(steps.max(), 2)} of the one before",
        ),
    )
    share = 100 * (1 - math.exp(-7 * model.gamma))
    yield "recovered_in_week", Finding([share], f"{n(share)}%")
    yield "infectious_period", Finding([1 / model.gamma], f"{n(1 / model.gamma)} days")
    yield "reproduction_number", Finding([model.beta / model.gamma], n(model.beta / model.gamma))
    reached = 100 * (1 - float(np.interp(nth(peaks["time"], 0), run["time"], run["S"] + run["B"])))
    herd = 100 * (1 - model.gamma / model.beta)
    yield "saturates_early", Finding([reached / herd], f"{n(reached, 2)}% infected, against {n(herd)}%")
    blob = run[["B", "I", "G"]].sum(axis=1)
    yield "blob_small", Finding([100 * blob.max()], f"up to {n(100 * blob.max(), 2)}% of the population")


def long_run(job: Job, model: Sbigr) -> Findings:
    """The claims about the end of the epidemic, which needs a population: we take South Africa's."""
    people = job.settings["south_africa"]["population"]
    run = model.but(until=LONG_RUN).run().columns
    left = people * run["I"][run["time"] > LONG_RUN / 2].max()
    over = nth(run["time"][people * run["I"] >= 1], -1) / 365.25
    text = f"below one person from year {n(over)} on" if left < 1 else f"{n(left)} people"
    yield "dies_out", Finding([round(left, 3)], text)

    top = nth(job.table("wave_peaks")["time"], 0)
    wave = model.but(until=top if top > 0 else 1).run().columns
    state = {name: wave[name][-1] for name in "SBIGR"}

    def needed(**changes: float) -> float:
        """The days from the first peak until under one person is infected; at most the run's length."""
        after = model.but(**changes).states(sample_times(LONG_RUN, model.sample_spacing), state)
        return nth([*after["time"][people * after["I"] < 1][:1], LONG_RUN], 0)

    strict = needed(kappa=0)
    partial = {"a half": needed(kappa=model.kappa / 2), "a tenth": needed(kappa=model.kappa / 10)}
    less_infection = needed(beta=max(model.gamma / 2, 0.001))
    others = {f"$κ$ cut to {share}": [days * model.zeta] for share, days in partial.items()}
    others["$β$ cut to half of $γ$"] = [less_infection * model.zeta]
    yield (
        "lockdown_length",
        Finding(
            [strict * model.zeta],
            f"{n(strict)} days if it is strict, where $1/ζ$ is {n(1 / model.zeta)} days",
            choices={"model of a lock-down": others},
            facts={
                "days": strict,
                "share": strict * model.zeta,
                "years": 1 / model.zeta / 365.25,
                "partial": [days * model.zeta for days in partial.values()],
                "without": needed() * model.zeta,
                "less_infection": less_infection,
            },
        ),
    )


def scaling(job: Job, model: Sbigr) -> Findings:
    table = job.table("intervals")

    def scatter(column: str) -> float:
        return table.groupby("ratio")[column].agg(variation).max()

    yield (
        "period_set_by_ratio",
        Finding(
            [scatter("interval")],
            f"at one ratio, $κ$ moves it by up to {n(scatter('interval'), 2)}%",
            choices={"definition of period": {"mean of four intervals": [scatter("mean_interval")]}},
        ),
    )

    def power(rows: pd.DataFrame = table, column: str = "interval") -> list[float]:
        return [exponent(rows["ratio"], rows[column])]

    line = table.groupby("ratio")["interval"].mean().dropna()
    slope, offset = np.polyfit(line.index, line, 1) if len(line) > 1 else (math.nan, math.nan)
    # The inset served to set the ratios of Figs. 3 and 4, so its range takes them in.
    ranges = {f"{x} to {y}": power(table[table["ratio"].between(x, y)]) for x, y in ((10, 20), (10, 50))}
    wide = [{"ratio": x} | intervals(model.but(zeta=model.kappa / x, chi=0)) for x in range(10, 101, 10)]
    ranges["10 to 100"] = power(pd.DataFrame(wide))
    yield (
        "period_proportional",
        Finding(
            power(),
            f"$T$ grows as $κ/ζ$ to the power {n(power()[0], 2)}",
            choices={
                "definition of period": {"mean of four intervals": power(column="mean_interval")},
                "range of the inset": ranges,
            },
            facts={
                "offset": offset,
                "slope": slope,
                "off_line": 100 * ((offset + slope * line.index) / line - 1).abs().max(),
                "powers": [value for (value,) in ranges.values()],
            },
        ),
    )


def estimates(job: Job, model: Sbigr) -> Findings:
    sweep = job.table("estimates")
    at = sweep[sweep["factor"] == 1].iloc[0]
    # The appendix derives Eqs. (16) to (21) for zeta = 0, where there is one wave.
    limit = pd.DataFrame(model.but(zeta=0, chi=0, until=min(200 / model.gamma, 1e6)).run().columns)
    top = limit.loc[limit["I"].idxmax()]

    def compared(name: str, unit: str = "", without_zeta: float | None = None, **facts: object) -> Finding:
        found, formula = at[f"{name}_model"], at[f"{name}_estimate"]
        others = {} if without_zeta is None else {"value of $ζ$": {"0": [without_zeta / formula]}}
        text = f"{n(found)}{unit} in the run, {n(formula)}{unit} by the formula"
        return Finding([found / formula], text, choices=others, facts=facts | {"share": found / formula})

    crowding = {"G_per_I": at["G_per_I_model"], "assumed": at["G_per_I_estimate"]}
    times = sweep["I_estimate"] / sweep["I_model"]
    yield (
        "peak_estimate",
        compared(
            "I",
            without_zeta=top["I"],
            times=at["I_estimate"] / at["I_model"],
            times_in_limit=at["I_estimate"] / top["I"],
            scatter=variation(times),
            excess_of_G=at["G_per_I_model"] / at["G_per_I_estimate"],
            **crowding,
        ),
    )
    yield (
        "recovered_estimate",
        compared("G_per_I", without_zeta=top["G"] / top["I"], in_limit=top["G"] / top["I"], **crowding),
    )
    heights = sweep["I_model"] / sweep["kappa"]
    text = f"proportional to within {n(variation(heights), 2)}%"
    yield "peak_scales_with_kappa", Finding([variation(heights)], text)
    peaks = [nth(model.but(zeta=model.zeta * x).first_peaks(1).peak_heights, 0) for x in (0, 0.5, 1)]
    yield "peak_free_of_zeta", Finding([variation(peaks)], f"$ζ$ moves it by up to {n(variation(peaks), 2)}%")
    most = limit.loc[limit["B"].idxmax()]
    formula = at["B_estimate"] * most["S"]
    yield (
        "susceptible_estimate",
        Finding(
            [most["B"] / formula],
            f"{n(most['B'])} in the run, {n(formula)} by the formula",
            facts={"with_zeta": 100 * at["B_model"] / at["B_estimate"]},
        ),
    )
    yield "blob_estimate", compared("blob")
    yield "period_estimate", compared("T", " days")

    run, peaks = job.table("waves").set_index("time"), job.table("wave_peaks")["time"]
    between = run[nth(peaks, 0) : nth(peaks, 1)] if len(peaks) > 1 else run[:0]
    pause = between["I"].idxmin() - nth(peaks, 0) if len(between) else math.nan
    formula = at["blob_model"] / model.zeta
    yield (
        "pause_estimate",
        Finding([pause / formula], f"{n(pause)} days in the run, {n(formula)} by the formula"),
    )

    def fastest_fall(rows: pd.DataFrame, zeta: float) -> float:
        return -(rows[["B", "I", "G"]].sum(axis=1).diff() / rows.index.diff()).min() / zeta

    rare = model.but(zeta=model.kappa / DEEP_TROUGHS, until=min(100 / model.gamma, 1e6))
    fall = fastest_fall(pd.DataFrame(rare.run().columns).set_index("time"), rare.zeta)
    facts = {"in_fig3": fastest_fall(between, model.zeta)}
    yield "blob_decay", Finding([fall], f"{fall:.2f} $ζ$", facts=facts)


def appendix(job: Job, model: Sbigr) -> Findings:
    reduced = model.but(**job.settings["appendix"])
    point = reduced.reduced_fixed_point()
    B, I, G = point.values()
    residual = float(np.abs(reduced.equations(1.0, B, I, G, 0.0)[1:4]).max() / abs(reduced.gamma * I))
    yield (
        "fixed_point",
        Finding(
            [round(residual, 12)],
            f"$(B, I, G)$ = ({', '.join(n(x, 6) for x in point.values())}) solves Eq. (27)",
        ),
    )
    roots = reduced.reduced_eigenvalues()
    turning, real = roots[np.argmax(roots.imag)], roots[np.argmin(np.abs(roots.imag))].real
    yield "growth_rate", Finding([turning.real], n(turning.real, 5))
    yield "frequency", Finding([turning.imag], n(turning.imag, 5))
    yield "decay_rate", Finding([real], n(real, 5))
    months = 2 * math.pi / turning.imag / MONTH if turning.imag else math.nan
    yield "linear_period", Finding([months], f"{n(months)} months")
    gaps = job.table("wave_peaks")["time"].diff().dropna() / MONTH
    other = (reduced.behaviour().period or math.nan) / MONTH
    yield (
        "period_seen_in_fig3",
        Finding(
            [nth(gaps, 0)],
            f"{n(nth(gaps, 0))} months",
            facts={
                "zeta": model.zeta,
                "other_zeta": reduced.zeta,
                "zetas": model.zeta / reduced.zeta,
                "other": other,
            },
            choices={"definition of period": {"mean of all intervals": [mean(gaps)]}},
        ),
    )

    chi = job.values("waning")["critical_chi"]
    theirs = critical_chi(model)
    other_chi = "no $χ$ gives a limit cycle" if math.isnan(theirs) else f"it is {n(theirs)}"
    yield (
        "critical_waning",
        Finding(
            [chi],
            n(chi, 5),
            note=f"This is the Hopf point with the appendix's $ζ$. With the $ζ$ of Fig. 3, {other_chi}.",
        ),
    )
    yield "half_life", Finding([math.log(2) / chi], f"{n(math.log(2) / chi)} days")
    yield "half_life_beyond_covid", Finding([math.log(2) / chi / 100], f"{n(math.log(2) / chi / 100)} times")
    below = reduced.but(chi=job.settings["waning"]["chi_below"])
    yield (
        "stable_below_critical",
        Finding([below.growth()], f"root {n(below.growth())} a day at $χ$ = {n(below.chi)}"),
    )
    covid = reduced.but(chi=math.log(2) / (3 * MONTH))
    yield (
        "covid_on_limit_cycle",
        Finding(
            [covid.growth()],
            f"root {n(covid.growth())} a day; a period of {n(covid.behaviour().period or math.nan)} days",
            choices={"meaning of 3 months": {"a mean duration": [reduced.but(chi=1 / (3 * MONTH)).growth()]}},
        ),
    )


def find(job: Job) -> Findings:
    model = Sbigr.checked(job.settings["model"] | job.settings["waves"])
    for part in (waves, long_run, scaling, estimates):
        yield from part(job, model)
    yield from appendix(job, model.but(chi=0))
    yield from influenza(job)
    if job.has("observed_peaks"):
        yield from most_periodic(job)
        yield from south_africa(job, model)
        yield from decay(job)
