"""Our side of Peyrard's claims about France and Germany, whose published side is in claims.yaml."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
import pandas as pd
from scipy.signal import peak_widths

from epiwaves.models.memory import Memory
from epiwaves.paper import (
    MONTH,
    Finding,
    Findings,
    Job,
    in_words,
    listed,
    lowess_curve,
    mean,
    nth,
    number as n,
    prominent_peaks,
    stage_intervals,
    wigner_ville,
)

from .delta import JUNE, LONG, SHORT, delta_alone, strength, until_november, without_delta
from .intervals import Intervals
from .observed import COUNTRIES, selected

# The months in which Sec. II lists a peak.
LISTED = {
    "france": ("2021-04", "2021-08", "2022-04", "2022-07"),
    "germany": ("2021-04", "2021-09", "2022-04", "2022-07"),
}
# Which of our choices can matter: to the curve, to its peaks, and to the stages of those peaks.
CURVE = ("LOWESS window", "data source")
PEAKS = (*CURVE, "peak threshold", "least peak height")
STAGES = (*PEAKS, "dividing date")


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
    def width_ratio(self) -> float:
        """The mean width of the first stage's peaks at half their prominence, over that of the second's."""
        widths, first = (
            peak_widths(self.curve, self.curve.index.get_indexer(self.peaks))[0],
            self.peaks < self.divide,
        )
        return mean(widths[first]) / mean(widths[~first])

    @property
    def missed_months(self) -> list[str]:
        return [month for month in LISTED[self.country] if month not in self.peaks.strftime("%Y-%m")]


Readings = list[Reading]


def readings(job: Job) -> tuple[Readings, dict[str, dict[str, Readings]]]:
    """Our own reading of both countries, and the others that the paper leaves open."""
    cases, stages = job.settings["cases"], job.settings["stages"]

    def read(window: int, source: str = "") -> Readings:
        found = []
        for country in COUNTRIES:
            counts = selected(
                job.counts(source + country), cases, None if source else cases[f"{country}_days"]
            )
            curve = lowess_curve(counts, window, cases["iterations"])
            found.append(Reading(country, curve, **job.settings["peaks"], divide=stages["divide"]))
        return found

    ours = read(cases["window"])
    others = {
        "LOWESS window": {f"{window} days": read(window) for window in (10, 15, 25, 30, 40)},
        "peak threshold": {
            f"{x:.0%}": [replace(r, threshold=x) for r in ours] for x in (0.05, 0.1, 0.2, 0.3)
        },
        "least peak height": {"none": [replace(r, floor=0) for r in ours]},
        "dividing date": {
            day: [replace(r, divide=day) for r in ours] for day in (stages["delta"], "2021-11-01")
        },
    }
    if job.has("world_france"):
        others["data source"] = {"Johns Hopkins": read(cases["window"], "world_")}
    return ours, others


class Evidence:
    """Measures both countries, under our reading and under the others."""

    def __init__(self, job: Job) -> None:
        self.ours, self.others = readings(job)

    def of_pair(self, measure: Callable[[Readings], list[float]], text: str, on: Sequence[str]) -> Finding:
        choices = {
            choice: {setting: measure(pair) for setting, pair in settings.items()}
            for choice, settings in self.others.items()
            if choice in on
        }
        values = measure(self.ours)
        return Finding(values, text.format(*map(n, values)), choices=choices)

    def of_each(
        self, measure: Callable[[Reading], float], unit: str, on: Sequence[str], **facts: Any
    ) -> Finding:
        """One value a country."""
        text = ", ".join(f"{{}}{unit} in {country.title()}" for country in COUNTRIES)
        return replace(self.of_pair(lambda pair: [measure(r) for r in pair], text, on), facts=facts)


def peaks(job: Job, evidence: Evidence) -> Findings:
    """Sec. II divides the stages at the start of 2022 and Sec. V at Delta. Each claim has its own date."""
    ours, found = evidence.ours, evidence.of_each
    yield "early_interval", found(lambda r: mean(r.early), " days", PEAKS)
    yield "late_interval", found(lambda r: mean(r.late), " days", PEAKS)
    shortest = [nth(sorted(r.late), 0) for r in ours]
    yield (
        "short_interval",
        found(lambda r: nth(sorted(r.late, key=lambda x: abs(x - 70)), 0), " days", PEAKS, shortest=shortest),
    )
    delta = job.settings["stages"]["delta"]
    yield (
        "interval_ratio",
        found(lambda r: replace(r, divide=delta).ratio, "", PEAKS, with_omicron=[r.ratio for r in ours]),
    )
    yield "ratio_below_2", found(lambda r: r.ratio, "", STAGES)

    def days_off(reading: Reading, month: str) -> tuple[float, str]:
        first, last = pd.Period(month).start_time, pd.Period(month).end_time.floor("D")
        misses = [(max(first - day, day - last).days, f"{day.day} {day:%B %Y}") for day in reading.peaks]
        days, date = min(misses, default=(math.nan, ""))
        return days, f"{date} in {reading.country.title()}"

    missed = [days_off(r, month) for r in ours for month in r.missed_months]
    facts = {"days": [days for days, _ in missed], "dates": in_words(date for _, date in missed)}
    yield "peak_months", found(lambda r: 4 - len(r.missed_months), " of 4", PEAKS, **facts)
    yield "not_seasonal", found(lambda r: len(set(r.peaks.month % 12 // 3)), " of 4", PEAKS)
    yield "early_peaks_broader", found(lambda r: r.width_ratio, " times as broad", PEAKS)
    yield (
        "omicron_higher",
        found(lambda r: r.curve["2022":].max() / r.curve[:"2021-11-30"].max(), " times as high", CURVE),
    )
    yield "never_fades", found(lambda r: r.curve.min(), " a day", CURVE)


def likeness(
    pair: Readings, max_frequency: float, view: Callable[[np.ndarray], np.ndarray] = np.abs
) -> list[float]:
    """The correlation of a view of the two moduli, [frequency, week], over the days that both curves have."""
    both = pd.concat([r.curve for r in pair], axis=1, join="inner").to_numpy().T
    days = np.arange(0, both.shape[1], 7)
    moduli = [np.abs(wigner_ville(x, max_frequency=max_frequency, times=days).power) for x in both]
    return [float(np.corrcoef([view(modulus / modulus.max()).ravel() for modulus in moduli])[0, 1])]


def spectra(job: Job, evidence: Evidence) -> Findings:
    ours, (highest, levels) = (
        evidence.ours,
        (job.settings["spectrum"][x] for x in ("max_frequency", "levels")),
    )
    alike = evidence.of_pair(lambda pair: likeness(pair, highest), "a correlation of {}", CURVE)
    views: dict[str, Callable[[np.ndarray], np.ndarray]] = {
        "logarithms, down to the lowest contour": lambda modulus: np.log(modulus + 1 / levels),
        "how much of each date's column has contours": lambda modulus: (modulus > 1 / levels).sum(axis=0),
    }
    alike.choices["measure of likeness"] = {
        name: likeness(ours, highest, view) for name, view in views.items()
    }
    yield "spectra_alike", alike

    def rise(reading: Reading) -> float:
        omicron, before = ("2022-01-01", "2022-02-28"), ("2020-05-01", "2021-05-31")
        return strength(reading.curve, omicron, SHORT) / strength(reading.curve, before, SHORT)

    yield "omicron_signature", evidence.of_each(rise, " times its earlier strength", CURVE)

    def left(change: Callable[[pd.Series], pd.Series], reading: Reading, *where: Any) -> float:
        """The percentage of the feature that a change to the curve leaves."""
        return 100 * strength(change(reading.curve), *where) / strength(reading.curve, *where)

    def removed(reading: Reading, *where: Any) -> float:
        return round(100 - left(without_delta, reading, *where), 4)

    delta = evidence.of_each(
        removed,
        "%",
        CURVE,
        kept=[100 - removed(r) for r in ours],
        least_kept=math.floor(min(100, *(100 - removed(r) for r in ours))),
        alone=[left(delta_alone, r) for r in ours],
        until_november=[left(until_november, r) for r in ours],
    )
    bands = {
        f"periods of {x} to {y} days": [removed(r, JUNE, (x, y)) for r in ours] for x, y in (SHORT, LONG)
    }
    delta.choices["meaning of high frequencies"] = bands
    summer = ("2021-05-01", "2021-08-31")
    delta.choices["dates of the feature"] = {"May to August": [removed(r, summer) for r in ours]}
    kept = " and ".join(f"{100 - value:.1f}%" for value in delta.values)
    yield "delta_signature", replace(delta, computed=f"without the Delta wave it is {kept} as strong")


def models(job: Job, evidence: Evidence) -> Findings:
    ours, found, days = evidence.ours, evidence.of_each, job.settings["units"]["recovery_days"]
    (cluster_a, cluster_b), (memory_a, memory_b) = (
        days * job.table(f"{x}_points")["period"] for x in ("cluster", "memory")
    )
    yield (
        "memory_fits_first_stage",
        found(lambda r: memory_a / mean(r.early), " times the observed interval", STAGES),
    )
    first = Memory.checked(job.settings["memory"] | {"until": 1})
    longer = {
        x: days * (first.with_tau0(x * MONTH / days).behaviour().period or math.nan) for x in (6, 5, 12)
    }
    finding = found(lambda r: longer[6] / mean(r.early), " times the observed interval", STAGES)
    finding.choices["length of immunity"] = {
        f"{x} months": [longer[x] / mean(r.early) for r in ours] for x in (5, 12)
    }
    yield "longer_immunity", finding

    def chance(reading: Reading) -> float:
        intervals = Intervals((reading.early, reading.late))
        return intervals.p_value([cluster_a, cluster_b]) if intervals.enough else math.nan

    early, late = [mean(r.early) for r in ours], [mean(r.late) for r in ours]
    worst = 100 * max(abs(x / y - 1) for x, seen in ((cluster_a, early), (cluster_b, late)) for y in seen)
    fits = found(chance, "", STAGES, early=early, late=late, worst=worst)
    text = f"{listed([cluster_a, cluster_b])} days, with p = {in_words(n(x, 2) for x in fits.values)}"
    yield "cluster_fits_stages", replace(fits, computed=text)
    predicted = cluster_a / cluster_b, memory_a / memory_b
    nearer = found(lambda r: abs(np.log(predicted[0] / r.ratio) / np.log(predicted[1] / r.ratio)), "", STAGES)
    observed = listed(r.ratio for r in ours)
    text = f"observed ratios of {observed}; cluster model {n(predicted[0])}, memory model {n(predicted[1])}"
    yield "cluster_beats_memory", replace(nearer, computed=text)


def find(job: Job) -> Findings:
    evidence = Evidence(job)
    for part in (peaks, spectra, models):
        yield from part(job, evidence)
