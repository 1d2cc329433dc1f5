"""Write the short report on each paper that a referee can attach to a review, in Markdown and for Word."""

from epiwaves.paper import Job
from epiwaves.reports.answers import papers_of
from epiwaves.reports.ledger import conclusions, entries
from epiwaves.reports.referee import report
from epiwaves.reports.word import as_docx
from epiwaves.support.files import atomic, write_text


def main(job: Job) -> None:
    papers = papers_of(job)
    for name, conclusion in conclusions(job, entries(job)).items():
        text = report(job, papers[name], conclusion)
        path = next(x for x in job.outputs if x.name == f"{name}.md")
        write_text(text, path)
        with atomic(path.with_suffix(".docx")) as partial:
            partial.write_bytes(as_docx(text, path.parent))
