"""The model's waves at a high R0 against those in Germany's wastewater."""

import math
from dataclasses import asdict
from itertools import pairwise

import numpy as np
import pandas as pd
from scipy.special import stdtrit

from epiwaves.paper import Check, Job, clean, load_peaks, number as n, read_series, tolerance

from .model import calibrated_model


def yearly_change(dates: pd.Series, heights: pd.Series) -> tuple[float, bool]:
    """The trend of the heights, as a share a year, and whether it is beyond chance."""
    years = (dates - dates.min()).dt.days / 365.25
    (slope, _), covariance = np.polyfit(years, np.log(heights), 1, cov=True)
    return math.expm1(slope), abs(slope) > stdtrit(len(dates) - 2, 0.975) * math.sqrt(covariance[0, 0])


def in_words(change: float, clear: bool) -> str:
    trend = f"{'fall' if change < 0 else 'rise'} by {n(100 * abs(change), 2)}% a year"
    return trend if clear else "have no clear trend"


def fading(peaks: pd.DataFrame, damped: bool) -> Check:
    """`peaks` has each one's `date` and `height`, and the `trough` before it."""
    change, clear = yearly_change(peaks["date"], peaks["height"])
    supports = (damped if change < 0 else False if damped else None) if clear else None
    troughs = peaks.dropna(subset="trough")
    return Check(
        supports,
        f"the peaks in Germany's wastewater {in_words(change, clear)}, {'and' if supports else 'while'} the "
        f"model's waves {'fade' if damped else 'last'}",
        why_not="Peaks also fall if waves never fade and the whole level falls, so waves without the effect "
        f"pass this check. Here the troughs {in_words(*yearly_change(troughs['date'], troughs['trough']))}.",
    )


def spacing(intervals: pd.Series, period: float) -> Check:
    near = int(intervals.map(tolerance({"about": period}).holds).sum())
    supports = True if near > len(intervals) / 2 else False if near < len(intervals) / 4 else None
    return Check(
        supports,
        f"{near or 'none'} of the {len(intervals)} intervals between the peaks in Germany's wastewater lie "
        f"within 15% of the model's {n(period)} days",
        why_not="The paper gives its period for Moscow, from Moscow's curves, and claims none for Germany.",
    )


def main(job: Job) -> None:
    peaks, behaviour = (
        load_peaks(job.dataset("wastewater")),
        calibrated_model(job).but(r0=job.settings["r0"]).behaviour(),
    )
    load = clean(
        read_series(job.dataset("wastewater"), where={"typ": "SARS-CoV-2"}, value_column="viruslast")
    )
    peaks["trough"] = [math.nan, *(load.daily[start:end].min() for start, end in pairwise(peaks["date"]))]
    checks = [
        fading(peaks, behaviour.regime != "sustained"),
        spacing(peaks["interval"].dropna(), behaviour.period or math.nan),
    ]
    job.write_values("checks_wastewater", list(map(asdict, checks)))
    job.write_table(
        "omicron_periods", pd.DataFrame({"model": ["Sokolov"], "days": behaviour.period or math.nan})
    )
