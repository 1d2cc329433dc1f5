"""Our side of the claims of Gostiaux, Bos and Bertoglio, whose published side is in claims.yaml."""

import math

import numpy as np
import pandas as pd

from epiwaves.claims.ledger import Finding
from epiwaves.claims.tolerances import number as n
from epiwaves.models.sbigr import Sbigr
from epiwaves.series.peaks import prominent_peaks
from scripts.findings import MONTH, Findings, collect, listed, mean, nth, variation
from scripts.gostiaux.waning import critical_chi
from scripts.job import Job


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
    yield "blob_small", Finding([100 * blob.max()], f"{n(100 * blob.max(), 2)}% at most")

    first = run["time"].between(nth(peaks["time"], 0), nth(peaks["time"], 1))
    fall = -(blob.diff() / run["time"].diff())[first].min() / model.zeta
    regrowth = model.kappa / model.zeta * (run["I"] / blob)[first].min()
    rare = model.but(zeta=model.kappa / 50)
    deep = pd.DataFrame(rare.but(until=min(100 / model.gamma, 1e6)).run().columns)
    deep_fall = -(deep[["B", "I", "G"]].sum(axis=1).diff() / deep["time"].diff()).min() / rare.zeta
    yield (
        "blob_decay",
        Finding(
            [fall],
            f"{n(fall, 2)} zeta at its fastest",
            "Eq. (23) is the limit of no infected people, and with Fig. 3's parameters I does not get that "
            f"low: even in the trough it adds {n(regrowth, 2)} zeta to the blob's growth, so the blob falls "
            f"at {n(fall, 2)} zeta at most. At kappa/zeta = 50 the troughs are deep and the rate is "
            f"{n(deep_fall)} zeta. The mechanism, a steadily shrinking blob, survives.",
        ),
    )


def scaling(job: Job, model: Sbigr) -> Findings:
    table, sweep = job.table("intervals"), job.table("estimates")

    def scatter(column: str) -> float:
        return table.groupby("ratio")[column].agg(variation).max()

    def bend(column: str) -> float:
        return variation(table[column] / table["ratio"])

    yield (
        "period_set_by_ratio",
        Finding(
            [scatter("interval")],
            f"{n(scatter('interval'), 2)}% at most",
            choices={"definition of period": {"mean of four intervals": [scatter("mean_interval")]}},
        ),
    )
    line = table.groupby("ratio")["interval"].mean().dropna()
    slope, offset = np.polyfit(line.index, line, 1) if len(line) > 1 else (math.nan, math.nan)
    per_ratio = line / line.index
    yield (
        "period_proportional",
        Finding(
            [bend("interval")],
            f"T is about {n(offset, 2)} days + {n(slope, 2)} kappa/zeta",
            f"The points lie on a line, but it meets the axis at {n(offset, 2)} days, so T per unit of "
            f"kappa/zeta falls from {n(per_ratio.max())} to {n(per_ratio.min())} days across the inset. The "
            "likely cause is that Eq. (26) counts the blob's decay and not the rise of the next wave. The "
            "conclusion that kappa/zeta sets the period survives, and the paper itself later calls the "
            "relation linear.",
            choices={"definition of period": {"mean of four intervals": [bend("mean_interval")]}},
        ),
    )

    at, largest = sweep[sweep["factor"] == 1].iloc[0], sweep.iloc[-1]
    share = {
        name: at[f"{name}_model"] / at[f"{name}_estimate"] for name in ("I", "B", "blob", "T", "G_per_I")
    }

    def compared(name: str, evidence: str = "", unit: str = "") -> Finding:
        text = f"{n(at[f'{name}_model'])}{unit} in the run, {n(at[f'{name}_estimate'])}{unit} by the formula"
        return Finding([share[name]], text, evidence)

    heights = sweep["I_model"] / sweep["kappa"]
    yield (
        "peak_estimate",
        compared(
            "I",
            f"The formula is {n(1 / share['I'], 2)} times the model's peak, and about as far off at every "
            "kappa. It assumes exponential growth up to the peak, but by then G/I is "
            f"{n(at['G_per_I_model'], 2)}, not {n(at['G_per_I_estimate'], 2)}, and B is "
            f"{at['B_at_peak'] / at['B_estimate']:.0%} of kappa/beta. What the paper concludes from it, "
            "that the peak is proportional to kappa, survives.",
        ),
    )
    yield "peak_scales_with_kappa", Finding([variation(heights)], f"{n(variation(heights), 2)}% at most")
    peaks = [nth(model.but(zeta=model.zeta * x).first_peaks(1).peak_heights, 0) for x in (0, 0.5, 1)]
    yield "peak_free_of_zeta", Finding([variation(peaks)], f"{n(variation(peaks), 2)}% at most")
    limit = model.but(zeta=0, until=min(200 / model.gamma, 1e6)).run().columns
    yield (
        "susceptible_estimate",
        compared(
            "B",
            f"With Fig. 3's parameters B peaks at {share['B']:.0%} of kappa/beta, because people also leave "
            "the blob. The appendix derives Eq. (16) for zeta = 0; B then has no maximum, and ends the "
            f"wave at {limit['B'][-1] / limit['S'][-1] / at['B_estimate']:.0%} of kappa S/beta. So the "
            "equation is a sound upper bound, and no conclusion rests on more.",
        ),
    )
    yield (
        "recovered_estimate",
        compared(
            "G_per_I",
            "Eq. (18) holds while growth is exponential. At the peak of I, where the appendix uses it, G "
            f"is {n(at['G_per_I_model'], 2)} times I rather than {n(at['G_per_I_estimate'], 2)}, because I "
            "has stopped growing and G has not. This is the main reason why Eq. (13) is too high; the "
            "scaling with kappa survives.",
        ),
    )
    yield (
        "blob_estimate",
        compared(
            "blob",
            f"The blob reaches {share['blob']:.0%} of kappa/gamma. The estimate leaves out the shrinking "
            "that goes on during the wave, and improves as kappa/zeta grows: it is met to "
            f"{abs(largest['blob_model'] / largest['blob_estimate'] - 1):.0%} at four times this kappa. The "
            "paper uses it only for an order of magnitude of the period, which survives.",
        ),
    )
    yield "period_estimate", compared("T", unit=" days")


def appendix(job: Job, model: Sbigr) -> Findings:
    reduced = model.but(**job.settings["appendix"])
    point = reduced.reduced_fixed_point()
    B, I, G = point.values()
    residual = float(np.abs(reduced.equations(1.0, B, I, G, 0.0)[1:4]).max() / abs(reduced.gamma * I))
    yield (
        "fixed_point",
        Finding(
            [round(residual, 12)],
            f"(B, I, G) = ({', '.join(n(x, 6) for x in point.values())}) solves Eq. (27)",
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
            f"Fig. 3's waves are {n(nth(gaps, 0))} months apart. The text gives zeta = {n(model.zeta)} for "
            f"that figure, but the appendix uses {n(reduced.zeta)}, with which the full model's first "
            f"interval is {n(other)} months. The remark probably refers to a run with that zeta, and the "
            "conclusion survives.",
            choices={"definition of period": {"mean of all intervals": [mean(gaps)]}},
        ),
    )

    chi = job.values("waning")["critical_chi"]
    theirs = critical_chi(model)
    other_chi = "no chi gives a limit cycle" if math.isnan(theirs) else f"it is {n(theirs)}"
    yield (
        "critical_waning",
        Finding(
            [chi],
            n(chi, 5),
            note=f"This is the Hopf point with the appendix's zeta. With the zeta of Fig. 3, {other_chi}.",
        ),
    )
    yield "half_life", Finding([math.log(2) / chi], f"{n(math.log(2) / chi)} days")
    yield "half_life_beyond_covid", Finding([math.log(2) / chi / 100], f"{n(math.log(2) / chi / 100)} times")
    below = reduced.but(chi=job.settings["waning"]["chi_below"])
    yield (
        "stable_below_critical",
        Finding([below.growth()], f"root {n(below.growth())} a day at chi {n(below.chi)}"),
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


def south_africa(job: Job, model: Sbigr) -> Findings:
    chosen = job.settings["south_africa"]
    model = model.but(zeta=model.kappa / chosen["ratio"], chi=0, population=chosen["population"], until=2000)
    columns = model.run().columns
    peaks = prominent_peaks(pd.Series(columns["new_cases"], columns["time"]), chosen["peak_threshold"])
    variants = dict(list(job.table("observed_peaks").groupby(["choice", "setting"], sort=False)))
    observed = variants.pop(("ours", "ours"))
    peaks = peaks.iloc[: len(observed)]
    interval = mean(np.diff(peaks.index))

    def spacing(found: pd.DataFrame) -> float:
        return found["date"].diff().dt.days.mean()

    periods: dict[str, dict[str, list[float]]] = {}
    sizes: dict[str, dict[str, list[float]]] = {}
    for (choice, setting), found in variants.items():
        periods.setdefault(choice, {})[setting] = [interval / spacing(found)]
        sizes.setdefault(choice, {})[setting] = [peaks.mean() / found["cases"].mean()]
    yield (
        "south_africa_period",
        Finding(
            [interval / spacing(observed)],
            f"{n(interval)} days in the model, {n(spacing(observed))} observed",
            note="The authors chose kappa/zeta to give this period.",
            calibrated=True,
            choices=periods,
        ),
    )
    yield (
        "south_africa_size",
        Finding(
            [peaks.mean() / observed["cases"].mean()],
            f"peaks of {listed(peaks / 1e3, 2)} thousand a day; observed "
            f"{listed(observed['cases'] / 1e3, 2)}",
            choices=sizes,
        ),
    )


def find(job: Job) -> Findings:
    model = Sbigr.checked(job.settings["model"] | job.settings["waves"])
    yield from waves(job, model)
    yield from scaling(job, model)
    yield from appendix(job, model.but(chi=0))
    if job.has("observed_peaks"):
        yield from south_africa(job, model)


if __name__ == "__main__":
    collect(find)
