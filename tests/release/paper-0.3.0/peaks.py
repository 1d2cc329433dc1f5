"""Find the peaks of the series."""

from epiwaves.jobs.job import Job, run

from .measures import peaks_of


def main(job: Job) -> None:
    job.write_table("peaks", peaks_of(job.counts("cases"), **job.settings["peaks"]).reset_index())


if __name__ == "__main__":
    run(main)
