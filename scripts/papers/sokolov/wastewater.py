"""The model's waves at a high R0 against those in Germany's wastewater."""

import math
from dataclasses import asdict
from itertools import pairwise

import numpy as np
import pandas as pd
from scipy.special import stdtrit

from epiwaves.paper import Check, Job, clean, load_peaks, number as n, read_series, tolerance

from .model import calibrated_model


def fading(peaks: pd.DataFrame, damped: bool) -> Check:
    """`peaks` has each one's `date` and `height`, and the `trough` before it."""
    years = (peaks["date"] - peaks["date"].min()).dt.days / 365.25
    (slope, _), covariance = np.polyfit(years, np.log(peaks["height"]), 1, cov=True)
    clear = abs(slope) > stdtrit(len(peaks) - 2, 0.975) * math.sqrt(covariance[0, 0])
    trend = f"{'fall' if slope < 0 else 'rise'} by {n(100 * abs(math.expm1(slope)), 2)}% a year"
    seen = f"the peaks in Germany's wastewater {trend if clear else 'have no clear trend'}"
    supports = (damped if slope < 0 else False if damped else None) if clear else None
    swings = (peaks["height"] / peaks["trough"]).dropna().to_numpy()
    first, second = (n(np.median(half), 2) for half in np.array_split(swings, 2))
    return Check(
        supports,
        f"{seen}, {'and' if supports else 'while'} the model's waves {'fade' if damped else 'last'}",
        why_not="We checked whether the peaks in Germany's wastewater fall, but lasting waves on a falling "
        "level would pass too. "
        f"The median peak is {first} times the trough before it in the first half of these "
        f"waves, and {second} times in the second.",
    )


def spacing(intervals: pd.Series, period: float) -> Check:
    near = int(intervals.map(tolerance({"about": period}).holds).sum())
    supports = True if near > len(intervals) / 2 else False if near < len(intervals) / 4 else None
    return Check(
        supports,
        f"{near or 'none'} of the {len(intervals)} intervals between the peaks in Germany's wastewater lie "
        f"within 15% of the model's {n(period)} days",
        why_not="We checked the period in Germany, but the paper gives it for Moscow alone.",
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
