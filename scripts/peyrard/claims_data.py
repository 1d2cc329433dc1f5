"""Our side of Peyrard's claims about France and Germany, whose published side is in claims.yaml."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import pandas as pd

from epiwaves.claims.ledger import Finding
from epiwaves.claims.tolerances import number as n
from epiwaves.series.peaks import prominent_peaks, stage_intervals
from epiwaves.series.smoothing import lowess_curve
from scripts.findings import Findings, collect, listed, mean, nth
from scripts.job import Job
from scripts.peyrard.delta import delta_alone, strength, without_delta
from scripts.peyrard.observed import COUNTRIES, selected

# The months in which Sec. II lists a peak.
LISTED = {
    "france": ("2021-04", "2021-08", "2022-04", "2022-07"),
    "germany": ("2021-04", "2021-09", "2022-04", "2022-07"),
}
DELTA_DIVIDE = "2021-07-01"  # the Discussion counts the Delta wave with the second stage


@dataclass(frozen=True)
class Reading:
    """One country under one set of choices."""

    country: str
    curve: pd.Series
    threshold: float
    floor: float
    divide: str

    @cached_property
    def peaks(self) -> pd.DatetimeIndex:
        return prominent_peaks(self.curve, self.threshold, self.floor).index

    @property
    def early(self) -> np.ndarray:
        return stage_intervals(self.peaks, pd.Timestamp(self.divide))[0]

    @property
    def late(self) -> np.ndarray:
        return stage_intervals(self.peaks, pd.Timestamp(self.divide))[1]

    @property
    def ratio(self) -> float:
        return mean(self.early) / mean(self.late)

    @property
    def missed_months(self) -> list[str]:
        return [month for month in LISTED[self.country] if month not in self.peaks.strftime("%Y-%m")]


Readings = list[Reading]


def readings(job: Job) -> tuple[Readings, dict[str, dict[str, Readings]]]:
    """Our own reading of both countries, and the others that the paper leaves open."""
    cases = job.settings["cases"]

    def read(window: int, source: str = "") -> Readings:
        found = []
        for country in COUNTRIES:
            counts = selected(
                job.counts(source + country), cases, None if source else cases[f"{country}_days"]
            )
            curve = lowess_curve(counts, window, cases["iterations"])
            found.append(Reading(country, curve, **job.settings["peaks"], **job.settings["stages"]))
        return found

    ours = read(cases["window"])
    others = {
        "LOWESS window": {f"{window} days": read(window) for window in (10, 15, 25, 30, 40)},
        "peak threshold": {
            f"{x:.0%}": [replace(r, threshold=x) for r in ours] for x in (0.05, 0.1, 0.2, 0.3)
        },
        "least peak height": {"none": [replace(r, floor=0) for r in ours]},
        "dividing date": {
            day: [replace(r, divide=day) for r in ours] for day in (DELTA_DIVIDE, "2021-11-01")
        },
    }
    if job.has("world_france"):
        others["data source"] = {"Johns Hopkins": read(cases["window"], "world_")}
    return ours, others


def find(job: Job) -> Findings:
    ours, others = readings(job)

    def found(measure: Callable[[Reading], float], unit: str = "", on: str = "", **more: str) -> Finding:
        """One value a country. `on` names the only choices that can matter, if not all can."""
        choices = {
            choice: {setting: [measure(r) for r in pair] for setting, pair in settings.items()}
            for choice, settings in others.items()
            if not on or choice in on
        }
        values = [measure(r) for r in ours]
        text = ", ".join(f"{n(x)}{unit} in {r.country.title()}" for x, r in zip(values, ours, strict=True))
        return Finding(values, text, more.get("evidence", ""), more.get("note", ""), choices=choices)

    with_delta = listed(r.ratio for r in others["dividing date"][DELTA_DIVIDE])
    yield "early_interval", found(lambda r: mean(r.early), " days")
    yield "late_interval", found(lambda r: mean(r.late), " days")
    yield (
        "short_interval",
        found(
            lambda r: nth(sorted(r.late, key=lambda days: abs(days - 70)), 0),
            " days",
            note=f"The shortest of all are {listed(nth(sorted(r.late), 0) for r in ours)} days.",
        ),
    )
    yield (
        "interval_ratio",
        found(
            lambda r: r.ratio,
            evidence=f"France's ratio is {n(ours[0].ratio)}, from only {len(ours[0].early)} and "
            f"{len(ours[0].late)} intervals, so one peak more or less moves it a long way. The conclusion "
            "survives: both ratios lie far nearer to the cluster model's than to the memory model's.",
            note=f"With Delta in the second stage, as the Discussion has it, the ratios are {with_delta}.",
        ),
    )
    yield "ratio_below_2", found(lambda r: r.ratio)

    def nearest(reading: Reading, month: str) -> str:
        day = min(reading.peaks, key=lambda peak: abs(peak - pd.Timestamp(f"{month}-15")), default=None)
        return f"{day.day} {day:%B %Y} in {reading.country.title()}" if day else "no day"

    missed = [nearest(r, month) for r in ours for month in r.missed_months]
    yield (
        "peak_months",
        found(
            lambda r: 4 - len(r.missed_months),
            " of 4",
            on="LOWESS window, peak threshold, data source",
            evidence=f"Of the eight peaks, {8 - len(missed)} fall in their month; the others are on "
            f"{' and '.join(missed)}. The months were probably read from the plot, where those days are "
            "hard to tell from April. The conclusion, that waves come in warm seasons too, survives.",
        ),
    )

    on_curve = "LOWESS window, data source"
    yield (
        "omicron_higher",
        found(lambda r: r.curve["2022":].max() / r.curve[:"2021-11-30"].max(), " times", on_curve),
    )
    yield "never_fades", found(lambda r: r.curve.min(), " a day", on_curve)
    yield (
        "omicron_signature",
        found(
            lambda r: (
                strength(r.curve, ("2022-01-01", "2022-02-28"))
                / strength(r.curve, ("2020-05-01", "2021-05-31"))
            ),
            " times",
            on_curve,
        ),
    )

    def removed(reading: Reading) -> float:
        return round(100 * (1 - strength(without_delta(reading.curve)) / strength(reading.curve)), 4)

    alone = listed((100 * strength(delta_alone(r.curve)) / strength(r.curve) for r in ours), 1)
    delta = found(
        removed,
        on=on_curve,
        evidence=f"With the Delta wave cut out, {listed(100 - removed(r) for r in ours)}% of the feature is "
        f"still there in France and Germany, and March to September 2021 alone give {alone}% of it. It is a "
        "cross-term of the transform: June 2021 lies midway between the waves of autumn 2020 and of early "
        "2022. The spectrum therefore does not detect Delta, but the paper's main argument, from the "
        "intervals, does not rest on this.",
    )
    kept = " and ".join(f"{100 - value:.1f}%" for value in delta.values)
    yield "delta_signature", replace(delta, computed=f"{kept} of it remains without the Delta wave")

    days = job.settings["units"]["recovery_days"]
    (cluster_a, cluster_b), (memory_a, memory_b) = (
        days * job.table(f"{x}_points")["period"] for x in ("cluster", "memory")
    )
    yield "memory_fits_first_stage", found(lambda r: memory_a / mean(r.early), " times")
    yield (
        "cluster_fits_stages",
        found(
            lambda r: max(cluster_a / mean(r.early), cluster_b / mean(r.late), key=lambda x: abs(x - 1)),
            " times",
            evidence=f"The model's periods are {listed([cluster_a, cluster_b])} days; the observed means "
            f"are {listed(mean(r.early) for r in ours)} days in the first stage and "
            f"{listed(mean(r.late) for r in ours)} in the second. The miss is narrow, and the paper "
            "compares with its own rounder reading of Fig. 1. Its conclusion rests on the ratio of the "
            "periods, and survives.",
        ),
    )
    predicted = cluster_a / cluster_b, memory_a / memory_b
    nearer = found(lambda r: abs(np.log(predicted[0] / r.ratio) / np.log(predicted[1] / r.ratio)))
    observed = listed(r.ratio for r in ours)
    text = f"intervals shrank {observed} times; cluster {n(predicted[0])}, memory {n(predicted[1])}"
    yield "cluster_beats_memory", replace(nearer, computed=text)


if __name__ == "__main__":
    collect(find)
