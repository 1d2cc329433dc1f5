"""Write the report: one HTML file with the verdicts, the figures, the evidence and the provenance."""

import io
import platform
from collections import Counter
from importlib import metadata
from pathlib import Path
from typing import Any

import yaml
from PIL import Image

from epiwaves import __version__
from epiwaves.folders.papers import datasets_of
from epiwaves.paper import Job
from epiwaves.reports.answers import answers, checks, folders_of, papers_of, varied
from epiwaves.reports.ledger import conclusions, entries, remarks
from epiwaves.reports.page_text import claim_lists, work_done
from epiwaves.reports.parameters import parameters
from epiwaves.reports.printed import measured, percent
from epiwaves.review.answers import METHOD, QUESTIONS, failing
from epiwaves.review.premises import shown
from epiwaves.review.tolerances import in_words, number
from epiwaves.review.verdicts import CAUSES, VERDICTS
from epiwaves.support.files import write_text
from epiwaves.support.formulas import spelt_out, typeset
from epiwaves.support.pages import data_uri, render

PACKAGES = ("snakemake", "numpy", "scipy", "pandas", "matplotlib", "numba", "statsmodels", "tftb")


def embedded(path: Path, width: int = 10_000) -> dict[str, Any]:
    """A picture for the page. 256 colours show a plot as well in a third of the bytes; a map needs all."""
    buffer = io.BytesIO()
    with Image.open(path) as file:
        image = file.convert("RGB")
    image.thumbnail((width, 10_000), Image.Resampling.LANCZOS)
    if path.parent.name != "maps":
        image = image.quantize(256, Image.Quantize.FASTOCTREE, dither=Image.Dither.NONE)
        # Quantising leaves the background a shade off white.
        image.putpalette([255 if level > 252 else level for level in image.getpalette() or []])
    image.save(buffer, "png")
    return {"uri": data_uri(buffer.getvalue()), "width": image.width, "height": image.height}


def stem(path: Path) -> str:
    """From results/ on, since a workflow that uses ours as a module may put a prefix before that."""
    return "results/" + str(path.with_suffix("")).rpartition("results/")[2]


def versions() -> dict[str, str]:
    found = {"Python": platform.python_version(), "epiwaves": __version__}
    for name in PACKAGES:
        try:
            found[name] = metadata.version(name)
        except metadata.PackageNotFoundError:
            found[name] = "not installed"
    return found


def main(job: Job) -> None:
    papers, config, ledger = papers_of(job), job.settings["config"], entries(job)
    folders = folders_of(job)
    datasets = {name: x for name, x in datasets_of(folders).items() if job.has(name, ".json")}
    facts = {
        path.stem: job.values(path.stem)
        if path.suffix == ".json"
        else job.table(path.stem).to_dict("records")
        for path in job.inputs
        if path.match("results/tables/*/*")
        and not path.name.startswith(("findings", "remark", "checks", "robustness"))
    }
    calibrated = {
        key: value
        for fact in facts.values()
        if isinstance(fact, dict)
        for key, value in fact.get("calibrated", {}).items()
    }
    origins = [parameter for paper in papers.values() for parameter in parameters(paper, config, calibrated)]
    changed = [parameter for parameter in origins if parameter.origin == "changed"]
    touched, counted = (
        {x.key.partition(".")[0] for x in changed},
        [entry for entry in ledger if entry.counted],
    )
    judged = conclusions(job, ledger)
    pictures = {stem(path): path for path in job.inputs if path.suffix == ".png"}
    covers, printed = {}, measured(job)
    for name, paper in papers.items():
        if drawn := [figure for figure in paper.figures if figure.stem in pictures]:
            cover = next((figure for figure in drawn if figure.name == paper.cover), drawn[0])
            covers[name] = embedded(pictures[cover.stem], width=480)
    premises = {name: varied(job, name) for name in papers}
    checked = {name: checks(job, paper)[0] for name, paper in papers.items()}
    with_sliders = [
        name for name in papers if premises[name]["premises"] and premises[name]["holds"] is not None
    ]
    page = render(
        "report.html",
        *(folder.path.parent for folder in folders),
        papers=papers,
        studies={x.name: x for x in folders if x.name not in papers},
        ours=any(paper.is_ours for paper in papers.values()),
        ledger=ledger,
        verdicts=VERDICTS,
        causes=CAUSES,
        conclusions=judged,
        questions=QUESTIONS,
        answers={name: answers(job, name, judged[name]) for name in papers},
        varied=premises,
        checks=checked,
        with_sliders=with_sliders,
        work_done=work_done(
            papers,
            drawn=covers,
            tested={entry.paper for entry in ledger if entry.verdict != "untested"},
            varied=with_sliders,
            checked=[name for name in papers if checked[name]],
        ),
        lists=claim_lists(ledger),
        method=METHOD,
        failing=failing,
        shown=shown,
        remarks={name: remarks(job, name) for name in papers},
        counts=Counter((entry.paper, entry.verdict) for entry in counted),
        totals=Counter(entry.verdict for entry in counted),
        images={name: embedded(path) for name, path in pictures.items()},
        covers=covers,
        measured=printed,
        unlike_the_print=[key for key, x in printed.items() if x.verdict == "differs"],
        saw_ours=any(x.was_read and papers[key.partition("/")[0]].is_ours for key, x in printed.items()),
        percent=percent,
        parameters_of=lambda picture: [
            parameter
            for parameter in origins
            if any(f"{parameter.key}.".startswith(f"{key}.") for key in picture.parameters)
        ],
        changed=changed,
        as_shipped=lambda picture: (
            not touched & {key.split(".")[0] for key in (picture.paper, *picture.parameters)}
        ),
        facts=facts,
        settings=config,
        datasets=datasets,
        arrived={name: job.values(name)["available"] for name in datasets},
        versions=versions(),
        commit=job.settings["commit"],
        config=yaml.safe_dump(config, sort_keys=False, default_flow_style=None, width=100),
        number=number,
        in_words=in_words,
        typeset=typeset,
        spelt_out=spelt_out,
    )
    write_text(page, job.outputs[0])
