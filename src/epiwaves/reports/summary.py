"""The last lines of a run: the answers, the report, and what waits for data."""

import csv
import json
import textwrap
from collections import Counter
from pathlib import Path

from epiwaves.datasets.pins import Dataset
from epiwaves.folders.folder import Study
from epiwaves.folders.paper import Paper
from epiwaves.review.answers import QUESTIONS
from epiwaves.review.verdicts import VERDICTS

_WIDTH = 110
_PLURALS = {"matches": "match", "differs": "differ"}


def closing_lines(
    papers: dict[str, Paper],
    studies: dict[str, Study],
    datasets: dict[str, Dataset],
    reasons: dict[str, str],
    current: set[str],
) -> str:
    """`reasons` says why each missing dataset is; `current` are the files that this run has vouched for."""
    lines = [""]
    ledger, report = Path("results/claims.csv"), Path("results/report.html")
    conclusions = ledger.with_name("conclusions.json")
    if str(ledger) in current and ledger.is_file() and conclusions.is_file():
        for name, paper in json.loads(conclusions.read_text(encoding="utf-8")).items():
            about = f"{paper['conclusion']} {paper['scope']}".strip() or "The review states no conclusion."
            lines += [textwrap.fill(f"{name.title()}: {about}", _WIDTH)]
            lines += [_answer(question, paper[question]) for question in QUESTIONS] + [""]
        with ledger.open(encoding="utf-8", newline="") as file:
            counts = Counter(row["verdict"] for row in csv.DictReader(file) if row["counted"] == "yes")
        if total := counts.total():
            tally = ", ".join(_so_many(counts[name], name) for name in VERDICTS)
            lines.append(f"{total} {'claim' if total == 1 else 'claims'}: {tally}")
    for answer in (Path(study.headline) for study in studies.values() if study.headline in current):
        if answer.is_file():
            lines.append(textwrap.fill(json.loads(answer.read_text(encoding="utf-8"))["headline"], _WIDTH))
    if "results/explore.html" in current:
        lines.append(f"Sliders: {report.with_name('explore.html').resolve()}")
    if any(path.startswith("results/referee/") for path in current):
        lines.append(f"A short report on each paper: {report.with_name('referee').resolve()}")
    if "results/originals.csv" in current and any(path.startswith("results/originals/") for path in current):
        by_figure = json.loads(Path("results/chunks/originals.json").read_bytes()).values()
        counts = Counter(row["verdict"] for figure in by_figure for row in figure["rows"])
        said = ", ".join(_so_many(counts[x], x) for x in ("matches", "differs", "not compared"))
        lines.append(f"Our curves against the printed ones: {said}")
        rows = (row for x in by_figure if x["has_original"] for row in x["rows"])
        for why in [row["why"] for row in rows if row["verdict"] == "not compared"][:1]:
            hint = f"The first reason for “not compared”: {why} The manual's page on originals has remedies."
            lines.append(textwrap.fill(hint, _WIDTH, initial_indent="  ", subsequent_indent="  "))
    if "results/figures/index.html" in current:
        lines.append(f"Figures: {Path('results/figures/index.html').resolve()}")
    if str(report) in current:
        lines.append(f"Report: {report.resolve()}")
    figures = [figure for paper in papers.values() for figure in paper.figures]
    for name, reason in reasons.items():
        needs = [f"{figure.paper} {figure.name}" for figure in figures if name in figure.datasets]
        waiting = ", ".join(needs or [x.name for x in (papers | studies).values() if name in x.datasets])
        lines += [
            f"Waiting for data: {waiting} ({reason}). The next run tries again.",
            f"  Download {datasets[name].shown_url}",
            f"  to {Path('data', datasets[name].file_name).resolve()}",
        ]
    return "\n".join(lines)


def _so_many(count: int, verdict: str) -> str:
    return f"{count} {verdict if count == 1 else _PLURALS.get(verdict, verdict)}"


def _answer(question: str, found: dict[str, str]) -> str:
    start = f"  {question.title() + ':':<12}{found['answer']:<10}"
    return textwrap.fill(
        f"{found['brief']}.", _WIDTH, initial_indent=start, subsequent_indent=" " * len(start)
    )
