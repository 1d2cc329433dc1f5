"""Find the peaks of the series."""

from epiwaves.paper import Job

from .measures import peaks_of


def main(job: Job) -> None:
    job.write_table("peaks", peaks_of(job.counts("cases"), **job.settings["peaks"]).reset_index())
