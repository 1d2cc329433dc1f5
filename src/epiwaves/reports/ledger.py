"""Each claim with our finding, and each conclusion with its claims, from the other jobs' files."""

import json

from epiwaves.paper.job import Job
from epiwaves.reports.answers import contents, papers_of, varied
from epiwaves.review.claims import Entry, Finding
from epiwaves.review.conclusions import Conclusion
from epiwaves.support.errors import EpiwavesError


def entries(job: Job) -> list[Entry]:
    """Each paper's claims, paired with its findings."""
    papers = papers_of(job)
    found = {
        f"{path.parent.name}.{name}": Finding(**finding)
        for path in job.inputs
        if path.name.startswith("findings")
        for name, finding in json.loads(path.read_text(encoding="utf-8")).items()
    }
    claims = {f"{x.name}.{name}": claim for x in papers.values() for name, claim in x.claims.items()}
    # Only a lack of data may leave a claim untested.
    unpaired = (set(found) - set(claims)) | {id for id in set(claims) - set(found) if not claims[id].datasets}
    if unpaired:
        raise EpiwavesError(f"Each of these needs both a claim and a finding: {', '.join(sorted(unpaired))}.")
    return [
        Entry(id, claim, found.get(id), papers[id.partition(".")[0]].fits) for id, claim in claims.items()
    ]


def conclusions(job: Job, ledger: list[Entry]) -> dict[str, Conclusion]:
    return {
        name: Conclusion(
            paper.conclusion,
            [f"{name}.{claim}" for claim in paper.rests_on],
            [entry for entry in ledger if entry.paper == name],
            varied(job, name)["holds"],
        )
        for name, paper in papers_of(job).items()
    }


def remarks(job: Job, paper: str) -> list[dict[str, str]]:
    """What our own tests found, each as a `text` and the `section` of the report that has the evidence."""
    return contents(job, paper, "remark")
