"""Work out our side of each claim that a paper.yaml gives with its expression."""

from pathlib import Path

from epiwaves.folders.papers import read_folder
from epiwaves.paper import Findings, Job


def find(job: Job) -> Findings:
    data = read_folder(Path(job.settings["folder"])).data
    for name in job.settings["claims"]:
        claim = data.claims[name]
        table = job.table(Path(claim.table.name).stem) if claim.table else None
        yield name, claim.finding(job.settings["parameters"], data.left_open(claim), table)
