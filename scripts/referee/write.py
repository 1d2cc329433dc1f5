"""Write the short report on each paper that a referee can attach to a review, in Markdown and for Word."""

import re
from pathlib import Path
from typing import Any

from jinja2 import Environment, StrictUndefined
from markupsafe import Markup

from epiwaves import __version__
from epiwaves.jobs.job import Job, run
from epiwaves.review.answers import QUESTIONS
from epiwaves.review.arguments import sections_read
from epiwaves.review.conclusions import Conclusion
from epiwaves.review.formulas import spelt_out
from epiwaves.support.files import atomic, write_text
from scripts.folders import Paper, datasets_of
from scripts.referee.questions import questions_for
from scripts.referee.word import as_docx
from scripts.report.answers import answers, checks, folders_of, papers_of, varied
from scripts.report.ledger import conclusions, entries, remarks
from scripts.report.parameters import Parameter, parameters

_MOST_DIFFERING = 6  # so that the report keeps to four pages
_UNPRINTABLE = re.compile(r"[\x00-\x20\x7f-\x9f\s\ufffe\uffff]+")
# Signs that are markup anywhere, in CommonMark or on GitHub, and those that are at the start of a line.
_MARKUP = re.compile(r"[\\`*\[\]<>|#&~$]|(?<![^\W_])_|_(?![^\W_])|^[-+=](?![\w.])")


def literal(value: Any) -> str:
    """Any text, as Markdown that reads as that text on one line."""
    if isinstance(value, Markup):
        return value
    text = _UNPRINTABLE.sub(" ", spelt_out(str(value))).strip()
    return re.sub(r"^(\d+)(?=[.)]( |$))", r"\1\\", _MARKUP.sub(r"\\\g<0>", text))


def changes(job: Job, paper: Paper) -> list[Parameter]:
    """What the config changes of the paper's own values, and of those that it takes from another paper."""
    borrowed = [".".join(x) for x in sections_read(paper.path)] if paper.outline else []
    starts = tuple(f"{x}." for x in (paper.name, *borrowed))
    every = (x for each in papers_of(job).values() for x in parameters(each, job.settings["config"], {}))
    return [x for x in every if x.origin == "changed" and x.key.startswith(starts)]


def report(job: Job, paper: Paper, conclusion: Conclusion) -> str:
    jinja = Environment(undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True, finalize=literal)
    found, (checked, _) = varied(job, paper.name), checks(job, paper)
    differing = [x for x in conclusion.findings if x.verdict == "differs"]
    datasets = datasets_of(folders_of(job))
    text = jinja.from_string(Path(__file__).with_name("report.md").read_text(encoding="utf-8")).render(
        paper=paper,
        conclusion=conclusion,
        questions=QUESTIONS,
        answers=answers(job, paper.name, conclusion),
        varied=found,
        checks=checked,
        differing=differing[:_MOST_DIFFERING],
        left_out=len(differing[_MOST_DIFFERING:]),
        remarks=remarks(job, paper.name),
        asked=questions_for(conclusion, found, checked),
        changed=changes(job, paper),
        missing=[datasets[x].title for x in paper.datasets if not job.values(x)["available"]],
        version=__version__,
        commit=job.settings["commit"],
    )
    return re.sub(r"\n{3,}", "\n\n", text) + "\n"


def main(job: Job) -> None:
    papers = papers_of(job)
    for name, conclusion in conclusions(job, entries(job)).items():
        text = report(job, papers[name], conclusion)
        path = next(x for x in job.outputs if x.name == f"{name}.md")
        write_text(text, path)
        with atomic(path.with_suffix(".docx")) as partial:
            partial.write_bytes(as_docx(text, path.parent))


if __name__ == "__main__":
    run(main)
