"""Reference values are from an independent implementation."""

import math

import numpy as np
import pytest
from scipy.integrate import solve_ivp

import epiwaves
from epiwaves.models import sbigr
from epiwaves.models.core.roots import crossings
from epiwaves.models.sbigr import Sbigr


def test_peaks_are_located_between_samples_and_late_ones_do_not_drift():
    peaks = epiwaves.simulate("sbigr").peaks[:4]
    assert peaks["time"].tolist() == pytest.approx([55.1624, 216.2870, 375.2264, 532.6043], abs=1e-4)
    assert peaks["height"].tolist() == pytest.approx([8.596e-4, 7.313e-4, 6.443e-4, 5.754e-4], abs=5e-8)


def test_without_waning_it_is_damped_and_the_period_is_the_first_interval_however_short_the_run():
    result = epiwaves.simulate("sbigr", until=10)
    assert (result.regime, result.eigenvalue, result.equilibrium) == ("damped", None, None)
    assert result.period == pytest.approx(216.2870 - 55.1624, abs=1e-3)


@pytest.mark.parametrize(
    ("kappa", "ratio", "interval"),
    [
        *[(0.001, 16, 181.52), (0.002, 16, 181.17), (0.004, 16, 180.50)],
        *[
            (0.002, 5, 92.24),
            (0.002, 10, 135.72),
            (0.002, 20, 212.61),
            (0.002, 30, 297.95),
            (0.002, 50, 475.39),
        ],
    ],
)
def test_first_interval(kappa, ratio, interval):
    assert Sbigr(kappa=kappa, zeta=kappa / ratio).behaviour().period == pytest.approx(interval, abs=0.006)


def test_the_solvers_variables_follow_the_printed_equations():
    model = Sbigr(chi=0.003, until=900)
    ours = model.run().columns
    start = [1 - model.i0, 0, model.i0, 0, 0]
    plain = solve_ivp(
        lambda t, y: model.equations(*y), (0, 900), start, "LSODA", ours["time"], rtol=1e-11, atol=1e-16
    )
    np.testing.assert_allclose([ours[name] for name in "SBIGR"], plain.y, rtol=1e-5, atol=1e-10)


def test_the_fixed_point_and_eigenvalues_of_the_appendix():
    model = Sbigr(zeta=1.25e-4)
    assert list(model.reduced_fixed_point().values()) == pytest.approx(
        [2.60417e-3, 3.0637e-4, 2.29779e-3], rel=2e-5
    )
    expected = [-0.0718165, 1.32002e-3 - 0.0356664j, 1.32002e-3 + 0.0356664j]
    assert np.sort_complex(model.reduced_eigenvalues()) == pytest.approx(expected, rel=2e-6)


@pytest.mark.parametrize(("zeta", "critical"), [(1.25e-4, [7.10643e-4]), (1.5e-4, [])])
def test_critical_waning(zeta, critical):
    found = crossings(lambda chi: Sbigr(zeta=zeta, chi=chi).growth(), np.geomspace(1e-5, 1, 30))
    assert found == pytest.approx(critical, rel=1e-6)


def test_a_run_with_waning_that_settles_is_damped_without_a_warning():
    result = epiwaves.simulate("sbigr", chi=0.002)
    assert (result.regime, result.warnings) == ("damped", ())


def test_new_cases_are_the_flow_from_b_to_i_in_people():
    table = epiwaves.simulate("sbigr", beta=0.5, population=1e6).trajectory
    flow = 0.5 * table["B"] * table["I"] / table[list("BIG")].sum(axis=1)
    np.testing.assert_allclose(table["new_cases"], 1e6 * flow, rtol=1e-6)


def test_the_endemic_point_is_at_rest():
    model = Sbigr(chi=0.002)
    point = model.equilibrium()
    assert sum(point.values()) == pytest.approx(1)
    assert np.abs(model.equations(**point)).max() < 1e-15


@pytest.mark.parametrize("ratio", [60, 100, 1000])
def test_waves_go_on_after_the_blob_has_all_but_vanished(ratio):
    result = epiwaves.simulate("sbigr", zeta=0.002 / ratio, until=40 * ratio)
    assert len(result.peaks) >= 4
    # Far out, the interval goes on along the line of Fig. 3's inset.
    assert result.period == pytest.approx(475.39 + 9.03 * (ratio - 50), rel=0.005)
    assert (result.trajectory >= 0).all(axis=None)
    assert any("below one person" in warning for warning in result.warnings)


@pytest.mark.parametrize(
    "parameters", [{"zeta": 0.002 / 60}, {"zeta": 0.002 / 55, "chi": 0.01}, {"i0": 1e-10}]
)
def test_slaving_the_blob_does_not_move_the_peaks(monkeypatch, parameters):
    slaved = Sbigr(**parameters).first_peaks(3).peak_times
    monkeypatch.setattr(sbigr, "_SEPARATION", math.inf)
    assert slaved == pytest.approx(Sbigr(**parameters).first_peaks(3).peak_times, abs=1e-3)


def test_the_population_sets_only_warnings_and_head_counts():
    large, small = epiwaves.simulate("sbigr"), epiwaves.simulate("sbigr", population=1000)
    assert large.peaks.equals(small.peaks)
    assert (large.warnings, len(small.warnings)) == ((), 1)
    assert large.trajectory["new_cases"].max() == pytest.approx(
        59308.69 * small.trajectory["new_cases"].max()
    )


def test_long_after_the_epidemic_there_are_no_peaks_of_round_off():
    ended, long_after = (epiwaves.simulate("sbigr", kappa=0.05, zeta=0.01, until=t) for t in (2e4, 1e6))
    assert 0 < len(ended.peaks) == len(long_after.peaks)
    assert (long_after.trajectory >= 0).all(axis=None)


def test_no_epidemic_has_no_waves():
    result = epiwaves.simulate("sbigr", beta=0.1)
    assert (result.regime, result.period, len(result.peaks)) == ("none", None, 0)
