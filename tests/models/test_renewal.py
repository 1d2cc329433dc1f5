"""Reference values are from an independent implementation."""

import numpy as np
import pytest
import yaml
from support import ROOT

import epiwaves
from epiwaves.models.core.peaks import new_record
from epiwaves.models.core.roots import dominant
from epiwaves.models.renewal import Renewal
from scripts.papers.sokolov.calibration import calibrate
from scripts.papers.sokolov.identification import WARM_UP, replayed, reproduction_numbers
from scripts.papers.sokolov.model import thresholds

CURVE_2021 = yaml.safe_load((ROOT / "config.yaml").read_text())["sokolov"]["curve_2021"]["points"]


@pytest.mark.parametrize(
    ("parameters", "expected"),
    [
        ({}, [1.17025, 3.5]),
        ({"immunity_spread": 35}, [1.1695, 3.6132, 3.9108, 4.5483]),
        ({"immunity_curve": CURVE_2021}, [1.16980, 8.50142]),
    ],
)
def test_thresholds(parameters, expected):
    assert thresholds(Renewal(**parameters)) == pytest.approx(expected, abs=6e-5)


@pytest.mark.parametrize(("spread", "second"), [(34, 4.8991), (38, 3.3242)])
def test_the_second_threshold_is_delicate(spread, second):
    assert thresholds(Renewal(immunity_spread=spread))[1] == pytest.approx(second, abs=6e-5)


def test_calibration_finds_the_spread():
    assert calibrate(Renewal(immunity_spread=1), 3.5).immunity_spread == pytest.approx(36.088, abs=5e-4)


@pytest.mark.parametrize(
    ("r0", "growth", "period", "level"), [(1.1, -1.8190e-3, 466.37, 5739), (16, -2.5758e-3, 204.15, 59187)]
)
def test_stable_foci(r0, growth, period, level):
    result = epiwaves.simulate("renewal", r0=r0)
    assert (result.regime, result.warnings) == ("damped", ())
    assert (result.eigenvalue.real, result.period) == pytest.approx((growth, period), rel=3e-5)
    assert result.equilibrium["B"] == pytest.approx(level, abs=0.5)
    assert result.trajectory["B"].iloc[-1] == pytest.approx(level, abs=1)


def test_the_limit_cycle():
    result = epiwaves.simulate("renewal", r0=1.3)
    assert (result.regime, result.period) == ("sustained", pytest.approx(392.3, abs=0.05))
    assert result.peaks["height"].iloc[-1] == pytest.approx(60548, rel=1e-4)


@pytest.mark.parametrize(("r0", "thousands"), [(2, 339), (2.7, 598), (3, 696), (3.6, 872)])
def test_the_large_cycle(r0, thousands):
    assert Renewal(r0=r0, i0=100).cycle().height / 1e3 == pytest.approx(thousands, abs=0.6)


def test_the_reading_without_the_extra_day():
    model = Renewal(reading="same_day", r0=3)
    assert thresholds(model)[0] == pytest.approx(1.14, abs=0.005)
    assert model.cycle().height == pytest.approx(850e3, rel=0.005)


def test_shorter_steps_converge_on_the_printed_equation_at_first_order():
    printed = thresholds(Renewal(reading="implicit"), 2, 5)[0]
    gaps = [thresholds(Renewal(steps_per_day=n), 2, 5)[0] - printed for n in (1, 2)]
    assert gaps[0] / gaps[1] == pytest.approx(2, abs=0.2)


@pytest.mark.parametrize(("r0", "millions"), [(5, 1.2), (8, 1.7), (16, 2.5)])
def test_above_point_2_a_seed_reaches_a_cycle_and_the_run_says_so(r0, millions):
    result = epiwaves.simulate("renewal", r0=r0, i0=100)
    assert result.regime == "sustained" and result.eigenvalue.real < 0
    assert result.period == pytest.approx(result.peaks["time"].diff().iloc[-1], rel=0.02)
    assert result.peaks["height"].iloc[-1] / 1e6 == pytest.approx(millions, abs=0.05)
    assert "does not end there" in result.warnings[0]
    assert "below one person" in result.warnings[1]


@pytest.mark.parametrize("reading", ["next_day", "same_day", "implicit"])
@pytest.mark.parametrize("curve", [None, CURVE_2021])
def test_a_violent_outbreak_neither_overfills_the_city_nor_dies_by_accident(reading, curve):
    run = Renewal(r0=60, i0=1, reading=reading, immunity_curve=curve).run()
    immune = np.convolve(run.columns["B"], Renewal(reading=reading, immunity_curve=curve).f_imm())
    assert immune.max() / 12_636_312 <= 1 + 1e-12
    assert run.peak_times[-1] > 5000


def test_a_seeds_generations_are_not_waves():
    assert len(epiwaves.simulate("renewal", r0=0.9, i0=100).peaks) == 0
    assert epiwaves.simulate("renewal", r0=1.3, i0=100).peaks["time"][0] > 100


def test_just_below_point_2_the_period_is_the_cycles_not_the_transients():
    assert Renewal(r0=3.49).behaviour().period == pytest.approx(Renewal(r0=3.49, i0=100).cycle().period)


@pytest.mark.parametrize("r0", [1.001, 1.5, 3.7, 4.2, 40])
def test_the_fast_roots_are_numpys(r0):
    model = Renewal(r0=r0)
    assert model.root() == pytest.approx(dominant(np.log(np.roots(model.polynomial()) + 0j)), rel=1e-8)


def test_thresholds_include_a_narrow_stable_window():
    assert Renewal(immunity_spread=35).thresholds() == pytest.approx(
        [1.1695, 3.6132, 3.9108, 4.5483], abs=1e-4
    )


@pytest.mark.parametrize("reading", ["next_day", "same_day", "implicit"])
@pytest.mark.parametrize("spread", [5, 30, 34, 45])
@pytest.mark.parametrize("steps", [1, 2])
def test_thresholds_are_where_the_dominant_root_changes_sign(reading, spread, steps):
    model = Renewal(reading=reading, immunity_spread=spread, steps_per_day=steps)
    found = model.thresholds()
    assert [model.but(r0=r0).growth() for r0 in found] == pytest.approx([0] * len(found), abs=1e-9)
    for r0 in np.geomspace(1.03, 19.9, 25):
        assert (model.but(r0=r0).growth() > 0) == (np.searchsorted(found, r0) % 2 == 1)


@pytest.mark.parametrize("reading", ["next_day", "same_day", "implicit"])
@pytest.mark.parametrize("infectivity", [(0, 0, 0, 0, 0, 1), (0, 0, 0, 1, 0, 0, 1), (0, 1, 1)])
@pytest.mark.parametrize("lowest", [1.02, 2])
def test_thresholds_from_any_lowest_r0_and_for_infections_that_keep_a_beat(reading, infectivity, lowest):
    model = Renewal(reading=reading, infectivity=infectivity)
    found, unstable = model.thresholds(lowest), model.but(r0=lowest).growth() > 0
    for r0 in np.geomspace(1.01 * lowest, 19.9, 12):
        assert (model.but(r0=r0).growth() > 0) == (unstable + np.searchsorted(found, r0)) % 2


@pytest.mark.parametrize(
    ("reading", "infectivity", "count"),
    [("same_day", (0, 0, 1), 0), ("next_day", (0, 0.9, 0.05, 0.05), 3), ("same_day", (0, 0.1, 0.9), 3)],
)
def test_thresholds_include_infections_that_swing_from_one_day_to_the_next(reading, infectivity, count):
    model = Renewal(
        reading=reading, infectivity=infectivity, immunity_days=40, immunity_spread=8, immunity_limit=80
    )
    found = model.thresholds()
    assert [model.but(r0=r0).growth() for r0 in found] == pytest.approx([0] * count, abs=1e-9)
    assert model.but(r0=20).growth() > 0


@pytest.mark.parametrize("reading", ["next_day", "same_day", "implicit"])
@pytest.mark.parametrize("imports", [0, 50])
def test_a_runs_r0_is_identified_from_its_infections_and_gives_them_back(reading, imports):
    model = Renewal(reading=reading, r0=1.4)
    B = model.continue_from(np.array([100.0]), 700, new_record(0, 0.0), imports)["B"]
    r0 = reproduction_numbers(model.but(r0=9), B, imports)
    assert np.isnan(r0[:WARM_UP]).all() and r0[WARM_UP:] == pytest.approx(1.4, rel=1e-9)
    assert replayed(model.but(r0=9), B[:WARM_UP], np.full(B.size, 1.4), imports) == pytest.approx(B, rel=1e-7)
