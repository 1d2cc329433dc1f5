"""One test on simulated epidemics of each cause, with seeds that its predictions did not use."""

from epiwaves.paper import Job

from .trials import trials


def main(job: Job) -> None:
    runs = trials(job.settings["test"], job.settings["runs"], f"controls {job.settings['seed']}")
    job.write_table(job.outputs[0].stem, runs)
