"""Judge every claim, and write the ledger."""

import json

import pandas as pd

from epiwaves.claims.ledger import Claim, Entry, Finding
from epiwaves.errors import EpiwavesError
from epiwaves.files import read_yaml, write_table
from scripts.job import Job, run


def entries(job: Job) -> list[Entry]:
    """Each claims.yaml among the inputs, paired with the findings from the folder of the same name."""
    found = {
        f"{path.parent.name}.{name}": Finding(**finding)
        for path in job.inputs
        if path.name.startswith("findings")
        for name, finding in json.loads(path.read_text(encoding="utf-8")).items()
    }
    claims = {
        f"{path.parent.name}.{name}": Claim(**claim)
        for path in job.inputs
        if path.name == "claims.yaml"
        for name, claim in read_yaml(path).items()
    }
    # Only a lack of data may leave a claim untested.
    unpaired = (set(found) - set(claims)) | {id for id in set(claims) - set(found) if not claims[id].datasets}
    if unpaired:
        raise EpiwavesError(f"Each of these needs both a claim and a finding: {', '.join(sorted(unpaired))}.")
    return [Entry(id, claim, found.get(id)) for id, claim in claims.items()]


def main(job: Job) -> None:
    write_table(pd.DataFrame(entry.row() for entry in entries(job)), job.outputs[0])


if __name__ == "__main__":
    run(main)
