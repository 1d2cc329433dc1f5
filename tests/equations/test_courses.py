"""Summaries of a run or of a table, and one model in three forms."""

import gc
import math
import shutil
import weakref
from datetime import date
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from pytest import approx

from epiwaves import InputError, simulate
from epiwaves.dynamics.courses import Course
from epiwaves.models.written import model_entries

HERE = Path(__file__).parent
SIRS = "S' = -beta*S*I + R/days; I' = beta*S*I - 0.2*I; R' = 0.2*I - R/days"
TURN = 2 * math.pi


@pytest.mark.parametrize(
    ("formula", "right"),
    [
        ("max(x)", 1),
        ("min(x + t/100)", -math.sqrt(1 - 1e-4) + (0.75 * TURN - math.asin(0.01)) / 100),
        ("final(x)", math.sin(20)),
        ("at(x, 2) + at(x', 0)", math.sin(2) + 1),
        ("integral(x)", 1 - math.cos(20)),
        ("mean(x^2)", 0.5 - math.sin(40) / 80),
        ("peaks(x)", 3),
        ("peak_time(x, 3)", 2.25 * TURN),
        ("trough_time(x, 1)", 0.75 * TURN),
        ("trough(2 * x, 2)", -2),
        ("period(x)", TURN),
        ("first(x < -0.5)", TURN * 7 / 12),
        ("first(t == 3.21)", 3.21),
        ("first(y == 0)", TURN / 4),
        ("integral(x > 0.5) ", 2 * TURN / 3 + TURN / 3 + 20 - (3 + 1 / 12) * TURN),
        ("integral(7.001 < t < 7.002)", 0.001),
        ("integral(floor(t / 3))", 57),
        ("at(x, peak_time(y, 1) + 1)", math.sin(1)),
        ("max(x * exp(-t) / max(x * exp(-t)))", 1),
        ("max(x / t)", 1),
        ("max(2) + mean(3)", 5),
    ],
)
def test_summaries_are_exact(course, formula, right):
    run = course("x' = y; y' = -x", {"y": 1}, 20)
    assert run.value(formula) == approx(right, rel=1e-6) and run.lacks == []


def test_a_test_that_is_true_for_a_moment_is_found(course):
    run = course("x' = y; y' = -x", {"y": 1}, 3)
    assert run.value("first(x > max(x) - 1e-8)") == approx(TURN / 4 - math.sqrt(2e-8), rel=1e-6)


@pytest.mark.parametrize(
    ("formula", "clause"),
    [
        ("peak(x, 3) < 5", "x has only 2 peaks by time 10"),
        ("at(y, peak_time(x, 3))", "x has only 2 peaks by time 10"),
        ("max(x / peak(x, 3))", "x has only 2 peaks by time 10"),
        ("peak(x, 3)^0", "x has only 2 peaks by time 10"),
        ("period(y)", "y has only 1 peak by time 10"),
        ("trough(t, 1)", "t has no trough by time 10"),
        ("first(x > 2)", "x > 2 is never true by time 10"),
        ("at(x, 11)", "time 11 is outside the run, which goes from 0 to 10"),
        ("max(sqrt(5 - t))", "sqrt(5 - t) has no value at time 5.0"),
    ],
)
def test_what_a_run_lacks_is_nan_and_is_said(course, formula, clause):
    run = course("x' = y; y' = -x", {"y": 1}, 10)
    assert run.value("if(peaks(x) > 2, peak(x, 3), 0)") == 0 and run.lacks == []
    assert math.isnan(run.value(formula))
    assert len(run.lacks) == 1 and run.lacks[0].startswith(clause)


@pytest.mark.parametrize(
    ("formula", "said"),
    [
        ("2 * x", "x changes with time"),
        ("max(z)", "there is no 'z'"),
        ("peak(x, 0)", "counted 1, 2, 3"),
        ("at(x, x)", "single number"),
    ],
)
def test_a_formula_that_is_no_number_is_refused(course, formula, said):
    with pytest.raises(InputError, match=said):
        course("x' = 1").value(formula)


def test_the_solvers_noise_makes_no_peak(course):
    run = course("S' = -0.5*S*I + R; I' = 0.5*S*I - 0.2*I; R' = 0.2*I - R", {"S": 0.99, "I": 0.01}, 5000)
    counts = [run.value(f"peaks({x})") for x in ("I", "I'", "S + I + R", "S + I + R - 1", "-S'", "I > 0.1")]
    assert counts == [0, 1, 0, 0, 1, 0]


def test_a_tiny_wave_and_a_pulse_are_peaks(course):
    run = course("I' = (cos(t) - 0.8) * I; on = mod(t, 10) > 9; x' = on", {"I": 1}, 95)
    assert run.value("peaks(I)") == 16 and run.value("peak(I, 16)") < 1e-30
    assert run.value("peaks(on)") == 9 and run.value("peak_time(on, 2)") == approx(19)


def test_the_times_draw_a_brief_wave_in_a_long_run(course):
    run = course(SIRS, {"S": 1, "I": 1e-7}, 36500, beta=2, days=1e9)
    times, share, level = run.curves("I / max(I)", "beta")
    assert 1000 < times.size < 2000 and (times[[0, -1]] == [0, 36500]).all()
    assert share.max() == approx(1, abs=2e-3) and level.shape == times.shape


def test_each_of_many_narrow_waves_is_drawn_truly_on_any_axis(course):
    run = course("I' = 8 * cos(t) * I", {"I": 1}, 2000)
    times, heights = run.curves("I")
    late = np.linspace(1990, 2000, 5001)
    true = np.exp(8 * np.sin(late))
    assert np.abs(np.interp(late, times, heights) - true).max() < 3e-3 * true.max()
    assert np.interp(late, times, np.log(heights)) == approx(np.log(true), abs=0.03)
    assert times.size < run.size / 2


def test_a_few_points_go_where_they_are_needed(course):
    run = course(SIRS, {"S": 1, "I": 1e-7}, 36500, beta=2, days=1e9)
    times, share = run.curves("I / max(I)", most=300)
    assert times.size <= 300 and share.max() == approx(1, abs=2e-3)


def test_a_run_is_freed_as_soon_as_it_is_dropped(course):
    gc.disable()
    try:
        run = course(SIRS, {"S": 1, "I": 1e-7}, 100, beta=2, days=100)
        run.curves("I / max(I)")
        kept = weakref.ref(run), weakref.ref(run.solution)
        del run
        assert [x() for x in kept] == [None, None]
    finally:
        gc.enable()


def test_a_case_changes_formulas_and_the_length(entry):
    parameters = {"k": "1 / days", "days": 2}
    model = entry("x' = -k * x", {"x": "days"}, "2 * days", parameters)
    assert Course.of_model(model, parameters | {"days": 5}).value("final(x)") == approx(5 * math.exp(-2))
    run = Course.of_model(model, parameters | {"until": 2, "other": 3})
    assert run.value("other * final(x)") == approx(6 / math.e)


def test_a_table_has_straight_lines_and_the_peaks_of_its_rows():
    days = ["2020-03-05", "2020-03-01", "2020-03-02", "2020-03-03", "2020-03-04", "2020-03-07"]
    table = pd.DataFrame(
        {"date": days, "x": [3, 0, 4, 2, None, 1], "late": [1, *[None] * 3, 2, 0], "word": "a"}
    )
    run = Course.of_table(table, {"k": "2 * 5"})
    assert run.origin == date(2020, 3, 1) and run.curves()[0].tolist() == [0, 1, 2, 3, 4, 6]
    formulas = "peak(k * x, 2)", "peak_time(x, 2)", "at(x, 3)", "integral(x)", "first(x > 1)", "mean(late)"
    assert [run.value(x) for x in formulas] == approx([30, 4, 2.5, 14, 0.25, 2.5 / 3])
    assert math.isnan(run.value("at(late, 1)")) and run.lacks == ["late has no value at time 1"]


@pytest.mark.parametrize(
    ("columns", "said"),
    [
        ({"day": [1]}, "needs a column t"),
        ({"t": [1, 1]}, "several rows"),
        ({"date": ["3/4/20"]}, "2020-03-01"),
    ],
)
def test_a_table_without_a_clock_is_refused(columns, said):
    with pytest.raises(InputError, match=said):
        Course.of_table(pd.DataFrame(columns), {})


@pytest.mark.parametrize("kind", ["python", "sbml"])
def test_one_model_gives_the_same_values_in_each_form(kind, tmp_path):
    if kind == "sbml":
        pytest.importorskip("roadrunner")
    shutil.copy(HERE / "sirs.xml", tmp_path)
    shutil.copy(HERE.parent / "models/seasonal_sirs.py", tmp_path)
    parameters = {"beta": "R0 * 0.2", "R0": 3, "days": 300, "immunity_days": "days", "forcing": 0}
    models = {
        "text": {"equations": SIRS.replace(";", "\n"), "start": {"S": "1 - I", "I": 0.001}, "until": 1500},
        "python": {"python": "seasonal_sirs.py", "until": 1500},
        "sbml": {"sbml": "sirs.xml", "until": 1500},
    }
    entries = model_entries({"parameters": parameters, "models": models}, tmp_path)
    text, other = (Course.of_model(entries[x], parameters) for x in ("text", kind))
    formulas = (
        "peak(I, 3) / peak(I, 2); peak_time(I, 1); period(I); max(beta*S*I); min(S); final(R); peaks(S)"
    )
    formulas += "; integral(I); at(S, 100); trough(I, 1); trough_time(I, 2); first(R > 0.5); peaks(S + I + R)"
    for formula in formulas.split(";"):
        assert other.value(formula) == approx(text.value(formula), rel=2e-6), formula
    runs = [simulate(entries[x].model(parameters), R0=2.5) for x in ("text", kind)]
    assert runs[1].peaks.to_numpy() == approx(runs[0].peaks.to_numpy(), rel=1e-5)
    assert (runs[1].regime, runs[1].period) == ("damped", approx(runs[0].period, rel=1e-4))
    assert runs[1].trajectory["S"].to_numpy() == approx(runs[0].trajectory["S"].to_numpy(), rel=1e-6)


@pytest.mark.parametrize(("name", "signal"), [("cluster", "I"), ("memory", "I"), ("sbigr", "I")])
def test_our_models_keep_their_own_peaks(name, signal):
    entry = model_entries({"model": {"python": name}}, Path())["model"]
    run, peaks = Course.of_model(entry, {}), simulate(name).peaks
    assert signal in entry.columns and run.value(f"peaks({signal})") == len(peaks)
    found = run.value(f"peak_time({signal}, 2)"), run.value(f"peak({signal}, 2)")
    assert found == approx(tuple(peaks.iloc[1]), rel=1e-5)
