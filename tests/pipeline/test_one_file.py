"""A paper in one file, through the pipeline: data, a command, a printed figure, and a script beside it."""

import os
import shutil

import matplotlib as mpl
import numpy as np
import pandas as pd
import pytest
from matplotlib.figure import Figure
from support import ROOT, epiwaves, need, read_ledger

PAPER = """title: =1+1 <script>alert(1)</script>
authors: Some authors
conclusion: It falls.
rests_on: [halved, theirs]
parameters:
  lambda: {value: 0.5, range: [0.01, 1]}
model:
  until: 10
  start: {β: 1}
  equations: β' = -lambda * β
datasets: {cases: cases.csv}
commands:
  theirs: {run: Rscript model.R, tables: run.csv}
downloads: {from: "http://127.0.0.1:9/x", credit: Nobody, licence: None, files: {gone.pdf: SUM}}
figures:
  fig1: {plot: β, original: printed.pdf}
  fig2:
    panels: [{plot: [{data: cases}, {data: cases, lowess: 21}]}, {data: cases, lowess: 21, spectrum: true}]
    original: gone.pdf
  figS1: {data: run.csv, plot: y}
pictures:
  fig3: {title: Scripted, caption: By a script., tables: [own.csv]}
runs:
  own.csv: {model: model, columns: [2 * β]}
claims:
  halved: {says: It halves., value: final(β), below: 0.5}
  theirs: {says: Their code ends at 9., data: run.csv, value: final(y), plain: 9}
  wave: {says: A wave peaks in spring., data: cases, lowess: 41, value: "peak_time(cases, 1)",
    about: 2021-03-31}
""".replace("SUM", "a" * 64)
FIG3 = """from epiwaves.paper import style
def draw(job):
    fig = style.figure()
    fig.subplots().plot("t", "2 * β", data=job.table("own"))
    return fig, {"own": job.table("own")}
"""


def build(folder, *words):
    offline = os.environ | {"EPIWAVES_MIRROR": str(folder / "mine"), "EPIWAVES_STRICT": ""}
    return epiwaves("reproduce", "--paper", "mine/paper.yaml", *words, cwd=folder, env=offline)


@pytest.fixture(scope="session")
def reviewed(shared):
    need(shutil.which("Rscript"), "needs R")

    def make(folder):
        (mine := folder / "mine").mkdir(parents=True)
        (mine / "paper.yaml").write_text(PAPER, encoding="utf-8")
        (mine / "fig3.py").write_text(FIG3, encoding="utf-8")
        (mine / "model.R").write_text(
            'write.csv(data.frame(t = 0:3, y = (0:3)^2), "run.csv", row.names = FALSE)'
        )
        shutil.copy(ROOT / "src/epiwaves/examples/simulated.csv", mine / "cases.csv")
        with mpl.rc_context({"pdf.fonttype": 42}):
            (fig := Figure()).subplots().plot(t := np.linspace(0, 10, 200), np.exp(-0.4 * t))
            fig.savefig(mine / "printed.pdf")
        refused = build(folder)
        assert (
            refused.returncode == 2
            and "'Rscript model.R'" in refused.stderr
            and not (folder / "results/tables").exists()
        )
        done = build(folder, "--run-commands")
        assert done.returncode == 0, done.stderr[-3000:]
        (folder / "printed.txt").write_text(done.stderr)

    return shared("one file", make)


def test_claims_on_a_model_on_the_authors_code_and_on_data(reviewed):
    assert read_ledger(reviewed)["verdict"].tolist() == ["reproduced"] * 3
    tipping = pd.read_csv(reviewed / "results/robustness.csv")["tipping_points"]
    assert tipping.tolist() == pytest.approx([np.log(2) / 10], rel=1e-3)
    printed = (reviewed / "printed.txt").read_text()
    assert "brings code of its own, which runs with your permissions: fig3.py" in printed


def test_a_printed_curve_that_differs_becomes_a_question(reviewed):
    rows = pd.read_csv(reviewed / "results/originals.csv").groupby("figure").first()
    assert rows.at["fig1", "verdict"] == "differs" and "λ = 0.4, where we have 0.5" in rows.at["fig1", "why"]
    assert rows.at["fig2", "why"] == "The printed figure could not be downloaded."
    assert "Which value did the authors use?" in (reviewed / "results/referee/mine.md").read_text()


def test_the_report_typesets_the_model_and_shows_both_kinds_of_figure(reviewed, visit):
    page = visit(reviewed / "results/report.html", 390)
    assert page.locator("#mine-model .equations math").count() == 3  # with its start and its length
    shown = page.locator("section.figure").evaluate_all("all => all.map(x => x.id)")
    assert shown == [f"mine-fig{name}" for name in ("1", "2", "3", "S1")]
    assert pd.read_csv(reviewed / "results/figures/mine/fig3.csv")["2 * β"].iloc[0] == 2


def test_an_edit_to_a_claim_reruns_no_model_figure_or_command(reviewed, tmp_path):
    folder = shutil.copytree(reviewed, tmp_path / "copy")
    assert build(folder, "--run-commands", "figures").returncode == 0  # since the folder has moved
    (folder / "mine/paper.yaml").write_text(PAPER.replace("below: 0.5", "below: 0.4"), encoding="utf-8")
    plan = build(folder, "-n").stdout
    assert "compute_claims" in plan and not any(x in plan for x in ("run_model", "run_mine", "draw_figure"))
