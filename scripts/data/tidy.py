"""Turn one dataset into tidy series, `date` and `cases`, with nothing repaired."""

from pathlib import Path

from epiwaves.reading import open_cases
from epiwaves.review.datasets import Dataset
from scripts.job import Job, run


def main(job: Job) -> None:
    file = open_cases(Dataset(**job.settings["dataset"]).require(Path("data")))
    for name, region in job.settings["regions"].items():
        series = file.series(region)
        counts = series.counts.diff().iloc[1:] if series.cumulative else series.counts
        job.write_table(name, counts.rename("cases").rename_axis("date").reset_index())


if __name__ == "__main__":
    run(main)
