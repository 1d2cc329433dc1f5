"""Our side of what Sokolov and Voloshinov say of other diseases and other places."""

import math
from collections.abc import Sequence
from itertools import pairwise
from pathlib import Path

import numpy as np
import pandas as pd

from epiwaves.models.renewal import Renewal
from epiwaves.paper import ABOUT, Finding, Findings, clean, exponent, listed, mean, open_cases

from .conclusion import HIGHEST_R0
from .curves import waning

OMICRON, LEAST_CASES, LEAST_PEAKS = "2022-01-01", 10_000, 3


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


def trend(heights: Sequence[float]) -> float:
    """The factor from one to the next."""
    return math.exp(exponent(np.exp(np.arange(len(heights))), heights))


def other_countries(peaks: pd.DataFrame, world: Path) -> Findings:
    file, late = open_cases(world), peaks[(peaks["date"] >= OMICRON) & (peaks["cases"] >= LEAST_CASES)]
    falling, steady = [], []
    for region, rows in late.groupby("region"):
        if len(rows) >= LEAST_PEAKS:
            level = clean(file.series(str(region))).daily.rolling(28, center=True).mean()
            troughs = [level[start:end].min() for start, end in pairwise(rows["date"])]
            falling.append(trend(rows["height"].tolist()) < 1)
            steady.append(trend(troughs) > 1 - ABOUT)
    share, peaks_alone = 100 * mean(np.logical_and(falling, steady)), 100 * mean(falling)
    yield (
        "other_countries",
        Finding(
            [share],
            f"peaks fell in {peaks_alone:.0f}% of {len(falling)} countries, "
            f"and to a steady level in {share:.0f}%",
            choices={"measure of dying away": {"the peaks alone": [peaks_alone]}},
            facts={"peaks_alone": peaks_alone},
        ),
    )
