"""Reference values are from an independent implementation."""

import math

import pytest

import epiwaves
from epiwaves.models.cluster import Cluster, inflow_for


def test_the_peaks_of_fig_7():
    times = epiwaves.simulate("cluster").peaks["time"][:4].tolist()
    assert times == pytest.approx([2.48812, 54.64662, 93.92934, 129.78059], abs=1e-5)


@pytest.mark.parametrize(("rho", "period"), [(2.8, 26.10399), (5, 19.64995)])
def test_the_period_is_the_limit_of_the_intervals(rho, period):
    result = epiwaves.simulate("cluster", rho=rho, epsilon=0.021)
    assert (result.regime, result.period) == ("damped", pytest.approx(period, abs=1e-5))
    assert result.peaks["time"].diff().iloc[-1] == pytest.approx(period, rel=1e-3)


def test_the_outbursts_of_fig_8():
    model = Cluster(rho=1.1, epsilon=2.5e-4, until=3000)
    run = model.run()
    assert run.peak_times[1:] == pytest.approx([1521.99, 2859.83], abs=0.005)
    assert run.peak_heights[0] == pytest.approx(0.022659, abs=1e-6)
    assert model.outburst(run.columns["time"]).max() == pytest.approx(0.022565, abs=1e-6)


def test_a_settled_run_has_no_peaks_of_round_off():
    settled, long_after = (epiwaves.simulate("cluster", until=until) for until in (2000, 1e5))
    assert len(settled.peaks) == len(long_after.peaks) < 30
    assert long_after.trajectory.iloc[-1][["S", "I"]].to_dict() == pytest.approx(settled.equilibrium)


def test_without_an_inflow_there_is_one_outburst():
    result = epiwaves.simulate("cluster", epsilon=0, until=1e5)
    assert (result.regime, result.period, len(result.peaks)) == ("none", None, 1)
    assert (result.trajectory >= 0).all(axis=None)


def test_the_inflow_for_a_period_gives_that_period():
    assert inflow_for(2.8, 26.10399) == pytest.approx(0.021, rel=1e-5)
    assert math.isnan(inflow_for(2.8, 6))  # no inflow gives a period under 2 pi
