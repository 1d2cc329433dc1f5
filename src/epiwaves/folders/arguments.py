"""A paper's argument, from whichever of its files give the premises and the test."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from epiwaves.folders.one_file.grounds import Grounds
from epiwaves.folders.paper import Paper
from epiwaves.folders.papers import read_folder
from epiwaves.paper.job import Job
from epiwaves.review.arguments import Argument, Judgement
from epiwaves.review.claims import Entry, Finding
from epiwaves.support.formulas import spelt_out
from epiwaves.support.home import import_from


def fixed_grounds(paper: Paper) -> list[str]:
    """The claims that the conclusion rests on and that its test does not compute. The ledger decides them.

    For our own papers the tests of the project see to it that the two agree.
    """
    computed = {name for name, x in paper.data.claims.items() if not x.table and not paper.has_own_test}
    return [] if paper.is_ours else [name for name in paper.rests_on if name not in computed]


def argument_of(
    paper: Paper, settings: Mapping[str, Any], counts: Mapping[str, Any], findings: Mapping[str, Any]
) -> Argument:
    """`findings` holds what the pipeline found for the `fixed_grounds`, as its files have it."""
    premises_file, fixed = paper.premises_file, fixed_grounds(paper)
    assert premises_file

    def make(sections: dict[str, Any], series: Mapping[str, Any]) -> Any:
        if paper.has_own_test or not paper.parameters:
            return import_from(paper.path, "conclusion").Test(paper.with_numbers(sections), series)
        claims = {name: paper.data.claims[name] for name in paper.rests_on if name not in fixed}
        return Grounds(claims, list(premises_file.premises), sections["parameters"])

    argument = Argument(
        paper.path, settings, counts, premises_file=premises_file, make=make, defaults=paper.defaults
    )
    found = {name: Finding(**findings[name]) for name in fixed if name in findings}
    entries = [Entry(f"{paper.name}.{x}", paper.claims[x], found.get(x), paper.fits) for x in fixed]
    outcomes: dict[str, tuple[bool | None, str]] = {"differs": (False, "differs from our result")}
    if not paper.has_own_test:
        outcomes |= {"untested": (None, "is untested"), "inconclusive": (None, "is inconclusive")}
    for verdict, (holds, words) in reversed(outcomes.items()):
        for entry in (entry for entry in entries if entry.verdict == verdict):
            claim = f"It rests on the claim “{spelt_out(entry.claim.statement).rstrip('.')}”"
            argument.overruled = Judgement(holds, f"{claim}, which {words} with the stated inputs.")
    return argument


def argument_in(job: Job) -> Argument:
    """That of the paper whose `folder` a job is given, with the series and the findings among its inputs."""
    paper: Any = read_folder(Path(job.settings["folder"]))
    counts = {name: job.counts(name) for name in paper.premises_file.datasets if job.has(name, ".csv")}
    files = [path.stem for path in job.inputs if path.match("findings*.json")]
    return argument_of(
        paper, job.settings, counts, {x: y for name in files for x, y in job.values(name).items()}
    )
