"""The peaks of every country's waves, as `epiwaves analyze` finds them."""

import pandas as pd

from epiwaves.paper import Job
from epiwaves.reading import open_cases
from epiwaves.series.cleaning import clean
from epiwaves.series.waves import find_waves


def main(job: Job) -> None:
    file, rows = open_cases(job.dataset("world")), []
    for region in file.regions:
        cleaned = clean(file.series(region))
        waves = find_waves(cleaned).waves
        rows += [
            {"region": region, "cases": cleaned.total, "date": x.peak, "height": x.height} for x in waves
        ]
    job.write_table("world_peaks", pd.DataFrame(rows))
