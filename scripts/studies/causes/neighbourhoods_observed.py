"""How alike the waves were in the areas of New York City."""

from itertools import pairwise

import numpy as np
import pandas as pd

from epiwaves.paper import Job

from .curves import log_level, waves_in
from .neighbourhoods_measures import measure, totals
from .rows import PERIODS, table


def main(job: Job) -> None:
    file = pd.read_csv(job.dataset("neighbourhoods"), index_col="week_ending")
    areas = file.filter(regex=r"^CASERATE_\d+$").dropna(how="all")
    dates = pd.to_datetime(areas.index, format="%m/%d/%Y").to_numpy("datetime64[D]")
    rates, city = areas.to_numpy(float).T, file.loc[areas.index, "CASERATE_CITY"].to_numpy(float)
    waves, rows = waves_in(log_level(city)), []
    for period, (start, end) in PERIODS.items():
        pairs = [pair for pair in pairwise(waves) if start <= dates[pair[1].peak] <= end]
        if pairs:
            rows += measure(dates, rates, [pairs[0][0], *(wave for _, wave in pairs)], period, "decides")
        if len(pairs) > 1:
            rows += [row for pair in pairs for row in measure(dates, rates, pair, period, "describes")]
    job.write_table("observed_neighbourhoods", table("neighbourhoods", rows))
    # Each area's cases in each wave, over those of the mean area.
    sizes = np.array([totals(rates, wave) for wave in waves])
    relative = sizes / sizes.mean(axis=1, keepdims=True)
    job.write_table(
        "areas", pd.DataFrame(relative, pd.Index(dates[[x.peak for x in waves]], name="date")).reset_index()
    )
    low, high = np.nanquantile(rates, [0.05, 0.95], axis=0)
    job.write_table("city", pd.DataFrame({"date": dates, "city": city, "low": low, "high": high}))
