"""Reference values are from an independent implementation."""

import numpy as np
import pytest
from hypothesis import example, given, settings, strategies as st
from scipy.integrate import solve_ivp

import epiwaves
from epiwaves.models.core.roots import crossings, dominant
from epiwaves.models.memory import Memory


@pytest.mark.parametrize(
    ("alpha", "xi", "rho", "regime", "period"),
    [
        (111, 5, 2.8, "sustained", 33.36828),
        (41, 5, 2.8, "sustained", 12.84671),
        (31, 5, 2.8, "damped", 9.95030),
        (31, 5, 5, "damped", 8.30611),
        (7, 1, 5, "damped", 9.0556),
        (23, 1, 2, "sustained", 37.88595),
        (111, 5, 2, "sustained", 36.95470),
        (111, 5, 5, "sustained", 28.68337),
        (23, 1, 5, "damped", 24.170),
    ],
)
def test_regime_and_period(alpha, xi, rho, regime, period):
    found = Memory(alpha=alpha, xi=xi, rho=rho).behaviour()
    assert (found.regime, found.period) == (regime, pytest.approx(period, rel=1e-5))


def test_heights_and_the_endemic_point():
    assert Memory().cycle().height == pytest.approx(0.274427, abs=2e-6)
    assert Memory(alpha=31, until=1500).run().columns["I"][-1] == pytest.approx(0.089286, abs=1e-6)
    assert np.diff(Memory(alpha=23, xi=1, rho=5).first_peaks(2).peak_times) == pytest.approx(
        [29.28], abs=0.005
    )


@pytest.mark.parametrize(("alpha", "xi", "rho"), [(1, 0.1, 2.8), (2, 30, 2.8), (7, 1, 5), (41, 5, 2.8)])
def test_a_whole_alpha_equals_a_chain_of_stages(alpha, xi, rho):
    def chain(t, y):
        S, I, stages = y[0], y[1], y[2:]
        return [
            xi * stages[-1] - rho * I * S,
            rho * I * S - I,
            *(np.append(I, xi * stages[:-1]) - xi * stages),
        ]

    ours = Memory(alpha=alpha, xi=xi, rho=rho, until=80).run().columns
    y = solve_ivp(
        chain, (0, 80), [0.98, 0.02] + [0] * alpha, "DOP853", ours["time"], rtol=1e-11, atol=1e-14
    ).y
    np.testing.assert_allclose([ours[name] for name in "SIR"], [y[0], y[1], y[2:].sum(axis=0)], atol=3e-5)


@settings(max_examples=300)
@given(st.integers(1, 120), st.floats(-1.5, 3), st.floats(-4, 3.5))
@example(3, 2.444, -3.56)  # the oscillating roots circle -xi
@example(2, -1.28, 2.82)  # the root lies beside that of the model without memory
def test_the_dominant_root_is_that_of_the_chains_matrix(alpha, ln_xi, ln_excess):
    model = Memory(alpha=alpha, xi=np.exp(ln_xi), rho=1 + np.exp(ln_excess), until=1)
    jacobian = model.xi * (np.eye(alpha + 1, k=-1) - np.eye(alpha + 1))
    jacobian[0], jacobian[1, 0] = -model.rho * model.equilibrium()["I"], 1
    expected = dominant(np.linalg.eigvals(jacobian).astype(complex))
    assert model.root() == (expected and pytest.approx(expected, rel=1e-6))


@pytest.mark.parametrize("alpha", [0.3, 1.5, 20.5])
def test_a_real_alpha_ends_at_its_endemic_point(alpha):
    model = Memory(alpha=alpha, xi=5, until=400)
    columns = model.run().columns
    assert {name: columns[name][-1] for name in "SIR"} == pytest.approx(model.equilibrium(), rel=1e-5)


def test_the_period_is_continuous_in_alpha():
    low, middle, high = (Memory(alpha=alpha).behaviour().period for alpha in (110, 110.5, 111))
    assert middle == pytest.approx((low + high) / 2, rel=1e-5)


def test_near_the_threshold_the_root_decides_where_a_run_cannot():
    (critical,) = crossings(lambda tau0: Memory().with_tau0(tau0).growth(), [2, 6, 8, 22])
    assert 6 < critical < 8
    below, above = (epiwaves.simulate("memory", alpha=1 + 5 * (critical + x)) for x in (-0.005, 0.005))
    assert (below.regime, above.regime) == ("damped", "sustained")
    assert below.peaks["height"].iloc[-1] == pytest.approx(below.peaks["height"].iloc[-2], rel=0.005)


def test_a_settled_run_has_no_peaks_of_round_off():
    settled, long_after = (epiwaves.simulate("memory", alpha=16, until=until) for until in (500, 5000))
    assert 3 < len(settled.peaks) == len(long_after.peaks)
    assert long_after.period == settled.period


def test_time_is_in_recovery_times_as_in_eq_2():
    columns = Memory(rho=0.01, i0=1e-6, until=3).run().columns
    assert columns["I"][-1] == pytest.approx(1e-6 * np.exp(-0.99 * 3), rel=1e-6)


def test_the_kernel_is_a_density_with_its_mode_at_tau0():
    model, times = Memory(alpha=31.5), np.arange(1, 4000) / 100
    assert model.kernel(times).sum() / 100 == pytest.approx(1)
    assert times[model.kernel(times).argmax()] == pytest.approx(model.tau0)
