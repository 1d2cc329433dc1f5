"""The waves in Germany's wastewater, and the periods that the papers' models give for Omicron."""

from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from epiwaves.reading import read_series
from epiwaves.review.datasets import Dataset
from epiwaves.series.cleaning import clean
from epiwaves.series.wave_options import WaveOptions
from epiwaves.series.waves import Waves, find_waves
from scripts.job import Job, run
from scripts.sokolov.model import calibrated_model

SHORT = 183  # days: an interval under half a year
OTHER_SETTINGS = {"window": (21, 42), "prominence": (0.1, 0.3), "significance": (3, 6)}


def periods(job: Job) -> pd.DataFrame:
    days, r0 = job.settings["units"]["recovery_days"], job.settings["forecast_b"]["r0"]
    rows = [
        (f"Peyrard, {name} model", days * job.table(f"{name}_points").set_index("point").at["B", "period"])
        for name in ("memory", "cluster")
    ]
    rows.append(("Sokolov", calibrated_model(job).but(r0=r0).behaviour().period or np.nan))
    return pd.DataFrame(rows, columns=["model", "days"])


def described(found: Waves) -> dict[str, Any]:
    """The first run of short intervals, the peak that ends it, and the intervals since."""
    early = int(np.argmax([*(days >= SHORT for days in found.intervals), True]))
    end = str(found.peaks[early].date())
    return {"early": found.intervals[:early], "end": end, "late": found.intervals[early:]}


def main(job: Job) -> None:
    file = Dataset(**job.settings["dataset"]).require(Path("data"))
    series = read_series(file, where={"typ": "SARS-CoV-2"}, value_column="viruslast")
    cleaned = clean(series)
    found = find_waves(cleaned)
    others = [
        described(find_waves(cleaned, WaveOptions.model_validate({name: value})))
        for name, values in OTHER_SETTINGS.items()
        for value in values
    ]
    load = pd.DataFrame({"date": cleaned.dates, "smoothed": found.curve})
    job.write_table("load", load.assign(reported=series.counts.reindex(cleaned.dates).to_numpy()))
    peaks = pd.DataFrame({"date": found.peaks, "height": [wave.height for wave in found.waves]})
    job.write_table("load_peaks", peaks.assign(interval=[np.nan, *found.intervals]))
    job.write_table("omicron_periods", periods(job))
    job.write_values("late_waves", described(found) | {"other_ends": sorted(x["end"] for x in others)})


if __name__ == "__main__":
    run(main)
