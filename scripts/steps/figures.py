"""Write the page that shows each paper's figures, with links to their PDFs, numbers and scripts."""

from epiwaves.folders.papers import datasets_of
from epiwaves.paper import Job
from epiwaves.reports.answers import papers_of
from epiwaves.reports.parameters import changes
from epiwaves.reports.printed import measured, percent
from epiwaves.support.files import write_text
from epiwaves.support.formulas import spelt_out, typeset
from epiwaves.support.pages import render


def main(job: Job) -> None:
    papers = papers_of(job)
    datasets = {name: x for name, x in datasets_of(papers.values()).items() if job.has(name, ".json")}
    arrived = {name: job.values(name)["available"] for name in datasets}
    page = render(
        "figures.html",
        papers=papers,
        measured=measured(job),
        percent=percent,
        changed=changes(papers.values(), job.settings["config"]),
        datasets=datasets,
        arrived=arrived,
        credits=dict.fromkeys((x.credit, x.licence) for name, x in datasets.items() if arrived[name]),
        typeset=typeset,
        spelt_out=spelt_out,
    )
    write_text(page, job.outputs[0])
