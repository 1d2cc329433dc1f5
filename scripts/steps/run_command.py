"""Run the authors' own code, and keep the tables that it writes."""

from pathlib import Path

from epiwaves.folders.one_file.commands import run_command
from epiwaves.paper import Job


def main(job: Job) -> None:
    run_command(job.settings["command"], Path(job.settings["folder"]), job.inputs, job.outputs)
