"""`epiwaves digitize`: what it prints and writes, and what it refuses."""

import json

import pandas as pd
import pypdfium2 as pdfium
import pytest
from originals.known import T, plot, saved, wave
from originals.manuscript import Curve, Plot, typeset
from reportlab.pdfgen.canvas import Canvas

from epiwaves import InputError, digitize
from epiwaves.cli import main
from epiwaves.originals import digitizing, pdf, pictures


@pytest.fixture
def run(capsys):
    def command(*words):
        with pytest.raises(SystemExit) as stop:
            main(["digitize", *map(str, words)])
        return stop.value.code or 0, *capsys.readouterr()

    return command


def test_the_json_is_as_promised(run, paper):
    code, out, _ = run(paper, "--figure", 4, "--json")
    (figure,) = json.loads(out)["figures"]
    assert (code, figure["number"], figure["page"], figure["kind"]) == (0, "4", 1, "vector")
    panel = figure["panels"][1]
    assert (panel["x"]["scale"], panel["y"]["scale"], panel["why"]) == ("linear", "log", None)
    (series,) = panel["series"]
    assert (series["kind"], series["x"][0], series["y"][0]) == (
        "line",
        pytest.approx(0, abs=0.01),
        pytest.approx(2, 1e-3),
    )


def test_the_summary(run, paper):
    assert "Panel 1: 2 lines, 1 set of points; x 0 to 200; y 0 to 120\n" in run(paper, "--page", 1)[1]


def test_the_folder_holds_a_table_and_a_page_in_which_text_stays_text(run, tmp_path):
    fig, ax = plot(ylabel="<b>Cases</b>")
    ax.plot(T, wave(T), label="=SUM(A1)")
    ax.legend()
    assert run(saved(fig, tmp_path / "a&b.pdf"), "--out", tmp_path / "out")[0] == 0
    table = pd.read_csv(tmp_path / "out/page-1-panel-1.csv")
    assert list(table) == ["series", "label", "kind", "x", "y"]
    assert table["y"].tolist() == pytest.approx(wave(table["x"]).tolist(), abs=0.05)
    assert set(table["label"]) == {"'=SUM(A1)"}
    page = (tmp_path / "out/index.html").read_text()
    for part in ("&lt;b&gt;Cases", "a&amp;b.pdf", 'href="page-1-panel-1.csv"', "data:image/png"):
        assert part in page


def test_limits_from_the_command_line(run, tmp_path):
    file = saved(plot(wave, xlim=(0, 200), xticks=[])[0], tmp_path / "a.pdf")
    assert "not read. The x axis has no labels that we can read." in run(file)[1]
    assert "1 line; x 2020-03-01 to 2020-09-17" in run(file, "--x-limits", "2020-03-01:2020-09-17")[1]


def blank(path, pages):
    document = pdfium.PdfDocument.new()
    for _ in range(pages):
        document.new_page(200, 200)
    document.save(path)


@pytest.mark.parametrize(
    ("make", "message"),
    [
        (lambda path: None, "is not there"),
        (lambda path: path.mkdir(), "is not a file"),
        (lambda path: path.write_bytes(b""), "is empty"),
        (lambda path: blank(path, 0), "is empty"),
        (lambda path: blank(path, 2), "is empty"),
        (lambda path: path.write_bytes(b"%PDF-1.4\n1 0 obj"), "is a damaged PDF"),
        (lambda path: path.write_bytes(b"\x89PNG\r\n"), "is a damaged picture"),
        (lambda path: path.write_text("<!doctype html><html>Sign in"), "is a web page"),
        (lambda path: typeset(path, {"1": [Plot([Curve(T, wave(T))])]}, encrypt="word"), "is encrypted"),
        (lambda path: blank(path, digitizing.MOST_PAGES + 1), "301 pages, and the limit is 300"),
    ],
)
def test_a_file_that_cannot_be_used(run, tmp_path, make, message):
    make(tmp_path / "a.pdf")
    code, out, err = run(tmp_path / "a.pdf", "--json")
    assert (code, out) == (2, "")
    assert message in err


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ("--figure 7", "no figure with the caption of a Figure 7"),
        ("--page 9", "has no page 9: its last is 2"),
        ("--x-limits 0:1", "Limits are for one figure"),
        ("--figure 1 --x-limits 5", "gives no limits"),
        ("--figure 1 --x-limits 1:1", "two different"),
        ("--figure 1 --y-limits 0:10:log", "above 0"),
        ("--figure 1 --y-limits 0:10 --panel 3", "no panel 3"),
        ("--panel 1", "give --x-limits"),
    ],
)
def test_options_that_cannot_be_met(run, paper, words, message):
    code, _, err = run(paper, *words.split())
    assert code == 2
    assert message in err


def test_a_page_of_too_many_points_is_refused_before_one_is_read(tmp_path, monkeypatch):
    canvas = Canvas(str(tmp_path / "a.pdf"), pageCompression=0)
    canvas.addLiteral("0 0 m " + "1 2 l 3 4 l " * (pdf.MOST_POINTS // 2) + "S")
    canvas.save()
    monkeypatch.delattr(pdf, "_shapes")
    with pytest.raises(InputError, match=r"Page 1 of .* has over 1,000,000 points"):
        digitize(tmp_path / "a.pdf")


def test_the_limits_on_a_whole_file_and_on_a_picture(paper, tmp_path, monkeypatch):
    monkeypatch.setattr(digitizing, "MOST_POINTS_IN_ALL", 1000)
    with pytest.raises(InputError, match="over 1,000 points"):
        digitize(paper)
    monkeypatch.setattr(pictures, "MOST_PIXELS", 1000)
    with pytest.raises(InputError, match="over 1,000 pixels"):
        digitize(saved(plot(wave)[0], tmp_path / "a.png"))
