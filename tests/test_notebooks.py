"""Each result shows itself as a short table, and has a plot that a notebook can show."""

import pytest

import epiwaves
from epiwaves.examples import WANING_EXAMPLE

NAME = "<b>$x$"
COUNTS = epiwaves.read_series(WANING_EXAMPLE).counts.iloc[:110]
OF_A_SERIES = [epiwaves.read_series, epiwaves.analyze, epiwaves.compare, epiwaves.forecast]


def shows(result):
    assert 1 < result._repr_html_().count("<tr") <= 14
    assert result.plot()._repr_png_().startswith(b"\x89PNG")


@pytest.mark.parametrize("work", OF_A_SERIES)
def test_a_series_result_shows_and_keeps_its_name_as_text(work):
    shows(result := work(COUNTS, NAME))
    assert "<b>" not in result._repr_html_()


def test_a_run_shows():
    shows(epiwaves.simulate("memory"))


@pytest.mark.parametrize("rho", [2.8, [2, 5], "0.5:5:8"])
def test_a_sweep_shows_in_one_or_two_parameters(rho):
    shows(epiwaves.sweep("cluster", epsilon="0.005:0.04:9", rho=rho, cores=1))


def test_a_series_without_waves_shows_its_sentence_alone():
    shown = epiwaves.analyze(COUNTS * 0 + 50, counts="new")._repr_html_()
    assert "No wave" in shown and "<table" not in shown
