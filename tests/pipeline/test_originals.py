"""The stage that measures our figures against a paper's PDF."""

import re

import pandas as pd
import pytest
from docx import Document
from originals.manuscript import Curve, Plot, typeset
from support import snakemake

from epiwaves import InputError
from epiwaves.folders.descriptions import Original
from epiwaves.folders.originals import check_originals, original_of
from epiwaves.folders.papers import our_papers

TABLE = "results/originals.csv"


def manuscript(path, tables, factor):
    """Peyrard's Figs. 3 and 5, set by ReportLab. One curve of Fig. 5 is too high by that factor."""
    kernels = pd.read_csv(tables / "kernels.csv").groupby(["alpha", "xi"], sort=False)
    runs = dict(list(pd.read_csv(tables / "memory_runs.csv").groupby("run")))
    long, short = (runs[name] for name in ("long", "short"))
    fig3 = [Curve(x["time"], x["K"]) for _, x in kernels]
    fig5 = [Curve(long["time"], long["I"]), Curve(short["time"], factor * short["I"], dashed=True)]
    path.parent.mkdir(exist_ok=True)
    typeset(
        path,
        {
            "3": [Plot([*fig3, Curve([0, 35], [0.3, 0.2])], (0, 35), (0, 0.4))],
            "5": [Plot(fig5, (0, 200), (0, 0.35))],
        },
    )


def test_without_an_original_each_page_says_so_and_how_to_supply_one(complete):
    rows = pd.read_csv(complete / TABLE)
    assert list(rows) == ["paper", "figure", "panel", "series", "gap", "verdict", "why"]
    assert set(rows["verdict"]) == {"not compared"} and rows["gap"].isna().all()
    assert rows.query("paper == 'gostiaux' and figure == 'fig3' and panel == 1")["series"].size == 4
    for name in ("report.html", "figures/index.html"):
        page = (complete / "results" / name).read_text()
        assert page.count("was not compared with the printed one") == 20 and "data/originals/bos.pdf" in page
    said = (complete / "results/referee/peyrard.md").read_text()
    assert "not compared with the printed ones" in said


def test_true_curves_match_an_altered_one_differs_and_only_the_comparison_and_the_pages_are_rebuilt(
    complete, moved, visit
):
    pdf, results = moved / "data/originals/peyrard.pdf", moved / "results"
    manuscript(pdf, results / "tables/peyrard", 1.05)
    done = snakemake(moved, "-p")
    rebuilt = {"compare_figure", "list_gaps", "show_figures", "write_report", "write_referee_reports", "all"}
    assert set(re.findall(r"(?m)^(?:local)?rule (\w+):", done.stdout)) == rebuilt and done.returncode == 0
    assert "5 match, 1 differ" in done.stdout
    rows = pd.read_csv(moved / TABLE).query("paper == 'peyrard'").set_index("figure")
    assert rows.loc["fig3", "verdict"].tolist() == [*["matches"] * 4, "not compared"]
    assert rows.loc["fig3", "series"].iloc[-1].startswith("printed")
    assert rows.loc["fig5", "verdict"].tolist() == ["matches", "differs"]
    top = pd.read_csv(results / "tables/peyrard/memory_runs.csv").query("run == 'short'")["I"].max()
    assert rows.loc["fig5", "gap"].iloc[1] == pytest.approx(0.05 * top / 0.35, rel=0.05)
    assert rows.loc["fig7", "why"].str.contains("no figure with the caption of a Figure 7").all()

    page = visit(results / "figures/index.html", 390)
    assert (
        page.evaluate("[...document.querySelectorAll('.overlay')].map(x => x.naturalWidth > 0)") == [True] * 2
    )
    assert "1 differs by" in page.inner_text("[data-printed=differs]")
    assert page.evaluate("document.documentElement.scrollWidth") <= 390
    report = (results / "report.html").read_text()
    assert "9 figures, 1 found to be unlike the print" in " ".join(report.split())
    assert report.count('class="overlay" src="data:') == 2 and "never saw the original" not in report
    assert len(Document(results / "referee/peyrard.docx").inline_shapes) == 9 + 1

    # A PDF that takes its place is read anew. If it is damaged, the run says so once, and goes on.
    pdf.write_bytes(pdf.read_bytes()[:300])
    done = snakemake(moved, "figures")
    assert done.returncode == 0 and len(re.findall(r"Error: peyrard.pdf .*damaged", done.stdout)) == 1
    assert set(pd.read_csv(moved / TABLE)["verdict"]) == {"not compared"}


def test_a_figures_own_file_and_options_come_before_the_papers_pdf(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    for name in ("paper.pdf", "scan.png"):
        (tmp_path / name).touch()
    given = {"peyrard": "paper.pdf", "peyrard.fig8": {"figure": 9}, "peyrard.fig4": "scan.png"}
    given = {key: Original.checked(entry) for key, entry in given.items()}
    paper = our_papers()["peyrard"]
    found = {x.name: original_of(x, paper, given) for x in paper.figures}
    assert [
        (found[x]["file"], found[x]["figure"], found[x]["unknown_start"]) for x in ("fig3", "fig4", "fig8")
    ] == [
        (["paper.pdf"], "3", False),
        (["scan.png"], None, False),
        (["paper.pdf"], 9, True),
    ]


@pytest.mark.parametrize(
    ("key", "entry", "message"),
    [
        ("payrard", "a.pdf", "Did you mean 'peyrard'"),
        ("peyrard", "nowhere.pdf", "there is no file .*nowhere.pdf"),
        ("peyrard", {"figure": 2}, "takes one file"),
        ("peyrard.fig2", {"limits": {"x": "1:1"}}, "two different"),
    ],
)
def test_a_mistake_about_an_original_is_named(key, entry, message):
    with pytest.raises(InputError, match=message):
        check_originals({key: Original.checked(entry)}, our_papers().values())
