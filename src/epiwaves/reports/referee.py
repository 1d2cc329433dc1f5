"""The short report on a paper for an editor, in Markdown."""

import re
from typing import Any

from jinja2 import Environment, StrictUndefined
from markupsafe import Markup

from epiwaves import __version__
from epiwaves.folders.papers import Paper, datasets_of
from epiwaves.paper.job import Job
from epiwaves.reports.answers import answers, checks, folders_of, papers_of, varied
from epiwaves.reports.ledger import remarks
from epiwaves.reports.parameters import Parameter, changes
from epiwaves.reports.printed import measured
from epiwaves.reports.questions import questions_for
from epiwaves.review.answers import QUESTIONS
from epiwaves.review.conclusions import Conclusion
from epiwaves.support.formulas import spelt_out
from epiwaves.support.pages import FOLDER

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


def changes_to(job: Job, paper: Paper) -> list[Parameter]:
    """What the config changes of the paper's own values, and of those that it takes from another paper."""
    borrowed = [".".join(x) for x in paper.sections_read]
    starts = tuple(f"{x}." for x in (paper.name, *borrowed))
    return [x for x in changes(papers_of(job).values(), job.settings["config"]) if x.key.startswith(starts)]


def report(job: Job, paper: Paper, conclusion: Conclusion) -> str:
    jinja = Environment(undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True, finalize=literal)
    found, (checked, _) = varied(job, paper.name), checks(job, paper)
    differing = [x for x in conclusion.findings if x.verdict == "differs"]
    datasets, by_figure = datasets_of(folders_of(job)), measured(job)
    text = jinja.from_string((FOLDER / "referee.md").read_text(encoding="utf-8")).render(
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
        printed=[(x, by_figure[x.key]) for x in paper.figures if x.key in by_figure],
        changed=changes_to(job, paper),
        missing=[datasets[x].title for x in paper.datasets if not job.values(x)["available"]],
        version=__version__,
        commit=job.settings["commit"],
    )
    return re.sub(r"\n{3,}", "\n\n", text) + "\n"
