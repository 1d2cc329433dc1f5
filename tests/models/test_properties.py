"""What holds for every model, at any parameters that it accepts."""

import math
from itertools import pairwise

import numpy as np
import pytest
from hypothesis import given, reject, settings, strategies as st
from scipy.integrate import cumulative_trapezoid, simpson
from scipy.signal import fftconvolve

import epiwaves
from epiwaves import InputError, models
from epiwaves.dynamics.matching import match_interval
from epiwaves.models.core.peaks import new_record
from epiwaves.models.memory import Memory


def check_against_the_equations(model, table):
    """The code clamps shares to their range, so a range proves nothing. A wrong share shows in these sums."""
    if model.name == "sbigr":
        np.testing.assert_allclose(table[list("SBIGR")].sum(axis=1), 1, atol=1e-5)
    elif model.name == "memory":  # d ln I/dt = rho S - 1, where I has not underflowed
        rows = table[table["I"].cummin() > 1e-290]
        if len(rows) > 2:
            growth = simpson(model.rho * rows["S"] - 1, x=rows["time"])
            gained = math.log(rows["I"].iloc[-1] / model.i0)
            assert gained == pytest.approx(growth, abs=1e-3 * (1 + rows["time"].iloc[-1]))
    elif model.name == "renewal":  # Eq. (2), with no upper bound put on it
        past = model.start()["B"]
        immune = np.convolve(np.append(past, table["B"][1:]), model.f_imm())[past.size - 1 :][: len(table)]
        np.testing.assert_allclose(table["Imm"], immune / model.population, atol=1e-9)


def whole_range(field):
    """Values from the whole range that a parameter allows: its ends, and evenly in the logarithm between."""
    limits = {
        key: getattr(rule, key) for rule in field.metadata for key in ("ge", "le", "lt") if hasattr(rule, key)
    }
    low, high = limits["ge"], limits.get("le") or 0.999999 * limits.get("lt", 1e7)
    spread = st.floats(math.log(low or 1e-8 * high), math.log(high)).map(
        lambda x: min(max(math.exp(x), low), high)
    )
    return spread | st.sampled_from([low, high])


def parameters(name):
    fields = models.load(name).model_fields
    numeric = {
        key: whole_range(field) for key, field in fields.items() if field.annotation in (float, float | None)
    }
    return st.fixed_dictionaries({}, optional=numeric | {"until": st.floats(1, 3000)})


@pytest.mark.parametrize("name", models.names())
@settings(max_examples=60)
@given(data=st.data())
def test_no_hang_no_silent_nan_and_the_equations_hold(name, data):
    try:
        result = epiwaves.simulate(name, **data.draw(parameters(name)))
    except InputError as error:
        assert "cannot be solved" not in str(error)
        reject()
    table = result.trajectory
    assert np.isfinite(table.to_numpy()).all()
    assert np.isfinite(result.peaks.to_numpy()).all() and result.peaks["time"].is_monotonic_increasing
    if result.regime == "none":
        assert result.period is None
    else:
        assert result.warnings if result.period is None else 0 < result.period < math.inf
    assert result.regime != "none" or len(result.peaks) < 2
    check_against_the_equations(result.model, table)


def test_the_blobs_people_are_conserved():
    table = epiwaves.simulate("sbigr", until=3000).trajectory
    np.testing.assert_allclose(table[list("SBIGR")].sum(axis=1), 1, atol=1e-9)


@pytest.mark.parametrize("alpha", [111, 20.5, 2])
def test_the_memory_model_loses_and_regains_the_susceptible_as_eq_3a_says(alpha):
    """The solver takes S to be the rest, so here it is found from its own equation."""
    model = Memory(alpha=alpha, until=100)
    times = np.linspace(0, 100, 50001)
    S, I = (model.states(times)[name] for name in "SI")
    kernel = np.append(0, model.kernel(times[1:]))
    kernel /= kernel.sum() * times[1]
    regained = (fftconvolve(I, kernel)[: times.size] - I[0] * kernel / 2) * times[1]
    np.testing.assert_allclose(S[1:], S[0] + cumulative_trapezoid(regained - 2.8 * I * S, times), atol=1e-4)


@pytest.mark.parametrize(
    ("name", "given", "until", "step", "order"),
    [
        ("memory", {}, 40, 0.2, 4),
        ("memory", {"alpha": 2.5, "xi": 1}, 8, 0.1, 4),
        ("cluster", {}, 4, 0.25, 5),
        ("sbigr", {"i0": 1e-2}, 100, 2, 5),
    ],
)
def test_order_of_convergence(name, given, until, step, order):
    model = models.load(name).checked(given)
    ends = [model.integrate(until, new_record(99, 0), True, step / 2**n)["I"][-1] for n in range(3)]
    coarse, fine = (abs(a - b) for a, b in pairwise(ends))
    assert math.log2(coarse / fine) > order - 0.4


@pytest.mark.parametrize("name", models.names())
@pytest.mark.parametrize("value", [-1, math.nan, math.inf, 1e300, "x", True])
def test_impossible_values_are_refused_by_name(name, value):
    for key in models.load(name).model_fields:
        with pytest.raises(InputError, match=key):
            epiwaves.simulate(name, **{key: value})


def test_a_run_that_would_take_too_long_is_refused_with_the_limit():
    with pytest.raises(InputError, match=r"until may be at most \d+"):
        epiwaves.simulate("memory", rho=50, xi=0.2, until=1e5)


def test_each_model_is_matched_to_an_interval_or_says_that_it_cannot_be():
    matches = {match.model: match for match in match_interval(166.84)}
    assert matches["memory"].value == pytest.approx(111, abs=0.01)
    assert epiwaves.simulate("sbigr", zeta=matches["sbigr"].value).period == pytest.approx(166.84, rel=1e-4)
    assert [match.value for match in match_interval(5)] == [None] * 4
