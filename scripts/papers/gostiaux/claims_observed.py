"""Our side of what Gostiaux, Bos and Bertoglio say of observed epidemics."""

import math

import numpy as np
import pandas as pd

from epiwaves.models.sbigr import Sbigr
from epiwaves.paper import (
    MONTH,
    Finding,
    Findings,
    Job,
    exponent,
    listed,
    mean,
    number as n,
    prominent_peaks,
    variation,
)

# The dates of the paper's second preprint and of its first.
WRITTEN, FIRST_WRITTEN = "2022-12-14", "2022-08-31"
OMICRON, LEAST_CASES = "2022-01-01", 10_000


def influenza(job: Job) -> Findings:
    gaps = pd.to_datetime(job.settings["influenza"]["peaks"]).diff().days[1:].tolist()
    facts = {"months": mean(gaps) / MONTH, "stray": variation(gaps), "intervals": len(gaps)}
    yield "influenza_1918", Finding(list(facts.values()), f"intervals of {listed(gaps)} days", facts=facts)


def decay(job: Job) -> Findings:
    """Omicron's first wave peaked in South Africa before 2022, and in most countries just after."""
    every = job.table("observed_peaks").query("choice == 'ours'")
    own = every.query("date < @OMICRON")["cases"]
    falls = 100 * mean(np.diff(own) < 0)
    peaks = job.table("world_peaks").query("cases >= @LEAST_CASES")

    def falling(rows: pd.DataFrame, least: int = 3) -> float:
        heights = (x["height"] for _, x in rows.groupby("region") if len(x) >= least)
        return 100 * mean(exponent(np.exp(np.arange(len(x))), x) < 0 for x in heights)

    early = peaks[peaks["date"] < OMICRON]
    choices = {
        "least number of peaks": {f"{x}": [falls, falling(early, x)] for x in (2, 4)},
        "last date": {"that of the paper": [falls, falling(peaks[peaks["date"] <= WRITTEN])]},
    }
    facts = {"falls": falls, "countries": falling(early), "peaks": (own / 1e3).tolist(), "count": len(own)}
    text = f"before 2022, peaks of {listed(own / 1e3, 2)} thousand a day in South Africa; "
    text += f"peaks fell in {falling(early):.0f}% of countries"
    later, steps, note = every["cases"].iloc[len(own) :], np.diff(every["cases"]), ""
    if len(later):
        note = (
            f"Here we stop before 2022, and so leave out South Africa's later peak{'s' * (len(later) > 1)} "
            f"of {listed(later / 1e3, 2)} thousand a day, which the comparison with Fig. 4 includes. Over "
            f"all of its peaks, the height fell in {(steps < 0).sum()} of {len(steps)} steps."
        )
    found = Finding([falls, falling(early)], text, note=note, choices=choices, facts=facts)
    yield "decays_as_observed", found


def most_periodic(job: Job) -> Findings:
    peaks = job.table("world_peaks").query("cases >= @LEAST_CASES")

    def ranking(until: str = WRITTEN, least: int = 4) -> pd.Series:
        """Each country's place, by the coefficient of variation of its intervals."""
        rows = peaks[peaks["date"] <= until]
        gaps = rows.groupby("region")["date"].diff().dt.days.groupby(rows["region"])
        return (gaps.std() / gaps.mean())[gaps.count() >= least].rank(method="min")

    def place(ranks: pd.Series) -> list[float]:
        return [100 * ranks.get("South Africa", math.nan) / max(len(ranks), 1)]

    ranks = ranking()
    choices = {
        "least number of intervals": {"3": place(ranking(least=3))},
        "last date": {"that of the first preprint": place(ranking(FIRST_WRITTEN))},
    }
    text = f"number {n(ranks.get('South Africa', math.nan))} of {len(ranks)} countries"
    yield "south_africa_periodic", Finding(place(ranks), text, choices=choices)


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
