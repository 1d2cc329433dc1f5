"""Our side of what Sokolov and Voloshinov say of other diseases and other places."""

import numpy as np
import pandas as pd

from epiwaves.models.renewal import Renewal
from epiwaves.paper import Finding, Findings, exponent, listed, mean

from .conclusion import HIGHEST_R0
from .curves import waning

OMICRON, LEAST_CASES = "2022-01-01", 10_000


def other_waning(model: Renewal) -> Findings:
    def found(median: float) -> dict[str, list[float]]:
        curves = {shape: waning(shape, median, 0) for shape in ("linear", "exponential")}
        return {shape: model.but(**curve).thresholds(highest=HIGHEST_R0) for shape, curve in curves.items()}

    def counts(median: float) -> list[float]:
        return [len(thresholds) for thresholds in found(median).values()]

    median = min(model.immunity_days, 700)
    text = "; ".join(f"with {shape} waning, {listed(values)}" for shape, values in found(median).items())
    choices = {"duration of immunity": {f"{days} days": counts(days) for days in (60, 365)}}
    facts = {"thresholds": counts(median), "highest": HIGHEST_R0}
    yield "all_epidemics", Finding(counts(median), f"thresholds: {text}", choices=choices, facts=facts)


def other_countries(peaks: pd.DataFrame) -> Findings:
    def falling(rows: pd.DataFrame, least: int = 3) -> list[bool]:
        """For each country with enough peaks, whether the trend of their heights is downward."""
        series = (x for _, x in rows[rows["cases"] >= LEAST_CASES].groupby("region") if len(x) >= least)
        return [exponent(np.exp(np.arange(len(x))), x["height"]) < 0 for x in series]

    late, early = peaks[peaks["date"] >= OMICRON], peaks[peaks["date"] < OMICRON]
    share = 100 * mean(falling(late))
    choices = {
        "least number of peaks": {f"{x}": [100 * mean(falling(late, x))] for x in (2, 4)},
        "first date": {"March 2022": [100 * mean(falling(late[late["date"] >= "2022-03-01"]))]},
    }
    facts = {"before": 100 * mean(falling(early))}
    text = f"{share:.0f}% of {len(falling(late))} countries"
    yield "other_countries", Finding([share], text, choices=choices, facts=facts)
