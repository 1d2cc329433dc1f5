"""Each claim with our finding, and each conclusion with its claims, from the other jobs' files."""

import json

from epiwaves.folders.paper import Paper
from epiwaves.paper.job import Job
from epiwaves.reports.answers import contents, papers_of, varied
from epiwaves.review.claims import Claim, Entry, Finding, Fit
from epiwaves.review.conclusions import Conclusion
from epiwaves.support.errors import EpiwavesError, InputError


def entries(job: Job) -> list[Entry]:
    """Each paper's claims, paired with its findings."""
    return [entry for paper in papers_of(job).values() for entry in _entries_of(job, paper)]


def _entries_of(job: Job, paper: Paper) -> list[Entry]:
    found = {name: Finding(**x) for file in contents(job, paper.name, "findings") for name, x in file.items()}
    lacking = {name for name, x in paper.claims.items() if name not in found and not _waits(job, paper, x)}
    if unpaired := sorted(f"{paper.name}.{name}" for name in lacking | (set(found) - set(paper.claims))):
        raise EpiwavesError(f"Each of these needs both a claim and a finding: {', '.join(unpaired)}.")
    fits = [*paper.fits, *_implied_fits(paper)]
    ledger = [Entry(f"{paper.name}.{name}", x, found.get(name), fits) for name, x in paper.claims.items()]
    for entry in ledger:
        try:
            entry.claim.check_published()
            entry.row()
        except InputError as error:
            raise InputError(f"In the claim {entry.id}: {error}") from None
    return ledger


def _waits(job: Job, paper: Paper, claim: Claim) -> bool:
    """Whether a lack of data can be why a claim has no finding. Nothing else may leave it without one."""
    written = {path.name for path in job.inputs if path.parent.name == paper.name}
    here, in_doubt = set(), set()
    for file, datasets in paper.findings.items():
        if file in written:
            here.update(datasets)
        elif file.startswith("findings"):
            in_doubt.update(datasets)
    statuses = [path for path in job.inputs if path.parent.parts[-2:] == ("results", "status")]
    here.update(path.stem for path in statuses if json.loads(path.read_bytes())["available"])
    return any(name in in_doubt or name not in here for name in claim.datasets)


def _implied_fits(paper: Paper) -> list[Fit]:
    """What follows from `calibrated` inputs, if no `fits` say which claims rest on them.

    A claim may rest on such an input unless its figure lists its settings, and only others list that one.
    """
    fits = []
    keys = (
        [] if paper.inputs.fits else [x for x in paper.inputs.calibrated if not x.startswith("parameters.")]
    )
    for key in keys:
        names = {f"{paper.name}.{key}", f"{paper.name}.{key.partition('.')[0]}"}
        uses = {x.name: bool(names & set(x.parameters)) for x in paper.figures if x.parameters}
        to = [name for name, x in paper.claims.items() if uses.get(x.figure, True) or not any(uses.values())]
        label = key.partition(".")[2].replace("_", " ")
        fits.append(Fit(f"Our run has a fitted value for {label}, on which this may rest.", to))
    return fits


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
