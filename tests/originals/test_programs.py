"""Known curves from other plotting programs (see samples/make.sh), and Weitz's printed figures."""

import os
from functools import cache
from pathlib import Path

import numpy as np
import pypdfium2 as pdfium
import pytest
from originals.known import assert_read, counts, growth, rise, wave
from originals.manuscript import Curve, Plot, typeset
from support import need

from epiwaves import digitize

SAMPLES = Path(__file__).parent / "samples"
MARCH_2020 = 18_322


@cache
def figures(program):
    return digitize(SAMPLES / f"{program}.pdf").figures


@pytest.mark.parametrize("program", ["gnuplot", "grace", "r", "pgfplots"])
def test_lines_and_markers_are_read_and_no_grid_legend_or_arrow(program):
    panel = figures(program)[0].panels[0]
    assert_read(panel, wave, rise, counts)
    found = {series.label: (series.kind, series.dashed) for series in panel.series}
    assert found == {"Wave": ("line", False), "Rise": ("line", True), "Counts": ("points", False)}


@pytest.mark.parametrize("program", ["gnuplot", "r", "pgfplots"])
def test_a_logarithmic_axis_with_crosses_or_triangles(program):
    (panel,) = figures(program)[1].panels
    assert (panel.x.scale, panel.y.scale) == ("linear", "log")
    assert_read(panel, growth, counts)


def test_graces_powers_of_ten():
    assert_read(figures("grace")[0].panels[1], growth)


@pytest.mark.parametrize("program", ["gnuplot", "r"])
def test_a_second_axis_is_told_by_colour_or_by_the_order_of_drawing(program):
    left, right = figures(program)[2].panels
    assert_read(left, wave)
    assert_read(right, growth)


def test_a_second_axis_that_nothing_tells_apart_is_declined_until_the_user_says():
    for panel in figures("gnuplot")[3].panels:
        assert panel.series == []
        assert "which curve belongs to which" in panel.why
    given = digitize(SAMPLES / "gnuplot.pdf", page=4, limits={"panel": 2, "y": "0:8000"}).figures[0].panels[1]
    assert_read(given, growth, lambda t: wave(t) * 8000 / 140)


@pytest.mark.parametrize("program", ["gnuplot", "r"])
def test_dates(program):
    (panel,) = figures(program)[-1].panels
    assert panel.x.scale == "date"
    assert_read(panel, wave, origin=MARCH_2020)


def test_latexs_two_columns_with_a_factor_and_an_inset():
    assert [figure.number for figure in figures("pgfplots")] == ["1", "2", "3"]
    main, inset = figures("pgfplots")[2].panels
    assert_read(main, lambda t: 1000 * wave(t))
    assert_read(inset, lambda t: -rise(t))


def test_a_manuscripts_figures_are_found_by_their_captions(paper):
    found = digitize(paper).figures
    assert [(x.number, len(x.panels)) for x in found] == [("1", 1), ("2", 1), ("3", 1), ("4", 2), ("5", 1)]
    assert_read(found[0].panels[0], wave, rise, counts)
    assert_read(found[3].panels[1], growth)
    (third,) = digitize(paper, figure=3).figures
    assert_read(third.panels[0], lambda t: wave(t - 12), rise)


def weitz_file(name):
    file = Path(os.environ["EPIWAVES_MIRROR"]) / f"figseir_{name}_noname.pdf"
    need(file.is_file(), f"needs the printed figure {file.name}: run make data, or set EPIWAVES_MIRROR")
    return file


def weitz(name):
    (figure,) = digitize(weitz_file(name)).figures
    (panel,) = figure.panels
    return panel


# The curves, the dashed levels and the top of the y axis, as they are printed.
@pytest.mark.parametrize(
    ("name", "curves", "levels", "scale", "top"),
    [
        ("baseplat_k2_D", 3, 3, "linear", 140),
        ("baseplat_k2_I", 3, 3, "linear", 14_000),
        ("Speak_k2", 5, 0, "log", 1000),
        ("Susc_k2", 5, 1, "linear", 1),
        ("Hdel_k2", 4, 0, "linear", 60_000),
        ("Hdel_k2D", 4, 1, "linear", 180),
        ("Hlong_k2D", 4, 1, "linear", 140),
        ("Hlong_k2Dtot", 4, 0, "log", 1e5),
        ("phase2", 4, 0, "linear", 150),
        ("phase2_statefix", 3, 0, "log", 10**3.5),
        ("phase2_state", 3, 0, "log", 10**3.5),
    ],
)
def test_weitzs_figures(name, curves, levels, scale, top):
    panel = weitz(name)
    assert sorted(series.reference for series in panel.series) == [False] * curves + [True] * levels
    assert (panel.y.scale, panel.y.limits[1]) == (scale, pytest.approx(top, rel=1e-3))


def test_weitzs_figures_scaled_down_and_set_side_by_side(tmp_path):
    """Their backgrounds then touch each other's ticks, and an outlined title stands beside the next frame."""
    document = pdfium.PdfDocument.new()
    page, left = document.new_page(700, 200), 0.0
    for name in ("phase2", "phase2_state", "phase2_statefix", "Hdel_k2D"):
        source = pdfium.PdfDocument(weitz_file(name))
        form = source.page_as_xobject(0, document).as_pageobject()
        form.transform(pdfium.PdfMatrix().scale(0.27, 0.27).translate(left, 20))
        page.insert_obj(form)
        left += 0.27 * source[0].get_width()
    page.gen_content()
    document.save(tmp_path / "a.pdf")
    assert [len(panel.series) for panel in digitize(tmp_path / "a.pdf").figures[0].panels] == [4, 3, 3, 5]


def test_weitzs_four_peaks_and_three_plateaus():
    curves = [series.points for series in weitz("Hdel_k2D").series if not series.reference]
    days, heights = np.transpose([points[points[:, 1].argmax()] for points in curves])
    assert heights == pytest.approx([94.15, 111.10, 121.39, 128.23], abs=0.02)
    assert days == pytest.approx([74, 79, 82, 84], abs=1)
    levels = [series.points[0, 1] for series in weitz("baseplat_k2_D").series if series.reference]
    assert sorted(levels) == pytest.approx([59.5, 70.7, 100], abs=0.1)


def test_a_curve_that_runs_on_past_the_frame_unclipped_is_read(tmp_path):
    time = np.linspace(0, 250, 501)
    paper = typeset(tmp_path / "paper.pdf", {"1": [Plot([Curve(time, wave(time))], (0, 200), (0, 120))]})
    assert_read(digitize(paper).figures[0].panels[0], wave)
