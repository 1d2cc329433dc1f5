"""The waves in Germany's wastewater, and the periods that the papers' models give for Omicron."""

from typing import Any

import numpy as np
import pandas as pd

from epiwaves.datasets.wastewater import load_peaks, viral_load
from epiwaves.paper import Job
from epiwaves.series.cleaning import clean
from epiwaves.series.wave_options import WaveOptions
from epiwaves.series.waves import Waves, find_waves

SHORT = 183  # days: an interval under half a year
OTHER_SETTINGS = {"window": (21, 42), "prominence": (0.1, 0.3), "significance": (3, 6)}


def periods(job: Job) -> pd.DataFrame:
    """Those that the papers in this run offer."""
    offered = [pd.read_csv(path) for path in job.inputs if path.name == "omicron_periods.csv"]
    return pd.concat(offered) if offered else pd.DataFrame(columns=["model", "days"])


def described(found: Waves) -> dict[str, Any]:
    """The first run of short intervals, the peak that ends it, and the intervals since."""
    early = int(np.argmax([*(days >= SHORT for days in found.intervals), True]))
    end = str(found.peaks[early].date())
    return {"early": found.intervals[:early], "end": end, "late": found.intervals[early:]}


def main(job: Job) -> None:
    series = viral_load(job.dataset("wastewater"))
    cleaned = clean(series)
    found = find_waves(cleaned)
    others = [
        described(find_waves(cleaned, WaveOptions.model_validate({name: value})))
        for name, values in OTHER_SETTINGS.items()
        for value in values
    ]
    load = pd.DataFrame({"date": cleaned.dates, "smoothed": found.curve})
    job.write_table("load", load.assign(reported=series.counts.reindex(cleaned.dates).to_numpy()))
    job.write_table("load_peaks", load_peaks(job.dataset("wastewater")))
    job.write_table("omicron_periods", periods(job))
    job.write_values("late_waves", described(found) | {"other_ends": sorted(x["end"] for x in others)})
