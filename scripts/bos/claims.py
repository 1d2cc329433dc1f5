"""Our side of the claim of Bos, Gostiaux and Bertoglio, whose published side is in claims.yaml."""

from epiwaves.review.claims import Finding
from epiwaves.review.tolerances import listed
from scripts.findings import Findings, collect, variation
from scripts.job import Job


def find(job: Job) -> Findings:
    gaps = job.table("wave_peaks")["time"].diff().dropna()
    yield (
        "quasi_periodic_bursts",
        Finding([len(gaps), variation(gaps)], f"intervals of {listed(gaps[:4], 4)} days"),
    )


if __name__ == "__main__":
    collect(find)
