"""Models written as text, against exact solutions and SciPy."""

import math

import numpy as np
import pytest
from pytest import approx
from scipy.integrate import solve_ivp

from epiwaves import InputError

SIR = "S' = -b*S*I; I' = b*S*I - 0.2*I; R' = 0.2*I"


def close(value, rel=1e-6):
    return approx(value, rel=rel, abs=0)


def at(run, name, times):
    return np.array([run.value(f"at({name}, {float(t)!r})") for t in times])


def test_robertson_agrees_with_scipy_in_few_steps(course):
    run = course("a' = -0.04*a + 1e4*b*c; b' = 0.04*a - 1e4*b*c - 3e7*b^2; c' = 3e7*b^2", {"a": 1}, 1e7)
    times = np.geomspace(1e-3, 1e7, 21)

    def rates(t, y):
        a, b, c = y
        return -0.04 * a + 1e4 * b * c, 0.04 * a - 1e4 * b * c - 3e7 * b * b, 3e7 * b * b

    right = solve_ivp(rates, (0, 1e7), [1, 0, 0], "LSODA", times, rtol=1e-11, atol=1e-24).y
    assert np.array([at(run, name, times) for name in "abc"]) == close(right)
    assert run.solution.knots.size < 5000


def test_a_fast_compartment_follows_a_slow_one_also_between_steps(course):
    run = course("x' = -1e6*(x - 2 - cos(t)) - sin(t)", {"x": 3}, 50)
    times, x = run.curves("x")
    assert x == close(2 + np.cos(times))
    assert run.value("peak_time(x, 3)") == close(6 * math.pi)
    assert run.value("peaks(x)") == 7


def test_an_epidemic_with_rates_a_million_apart(course):
    slow = "S' = -0.5*S*I + R/200; R' = 0.2*I - R/200"
    stiff = course(f"{slow}; E' = 0.5*S*I - 1e7*E; I' = 1e7*E - 0.2*I", {"S": 1, "E": 1e-7}, 2000)
    plain = course(f"{slow}; I' = 0.5*S*I - 0.2*I", {"S": 1, "I": 1e-7}, 2000)
    for formula in ("peak(I, 3)", "peak_time(I, 3)", "peaks(I)", "final(R)"):
        assert stiff.value(formula) == close(plain.value(formula))
    assert stiff.solution.knots.size < 5000


@pytest.mark.parametrize(
    ("rate", "total"),
    [
        ("if(t > 30, 1, 0)", 3620),
        ("if(t >= 0, 1, 0)", 3650),
        ("if(2000 < t < 2001, 1, 0)", 1),
        ("t >= 2000 and not t > 2000.001", 0.001),
        ("abs(t - 2000) < 0.5", 1),
        ("(t - 2000.3)^2 < 1e-4", 0.02),
        ("max(0, 1 - abs(t - 2000))", 1),
        ("exp(-((t - 2000.3) / 0.3)^2)", 0.3 * math.sqrt(math.pi)),
        ("mod(t, 365) < 1", 10),
        ("mod(t, 1) > 0.9", 365),
        ("floor(t / 365)", 45 * 365),
        ("sin(2*pi*t / 365) > 0.99999", 3650 * math.acos(0.99999) / math.pi),
        ("sin(2*pi*t) > 0.99", 3650 * math.acos(0.99) / math.pi),
        ("if(t > 3649, sqrt(t - 3649), 0)", 2 / 3),
        ("if(t < 1, sqrt(1 - t), 0)", 2 / 3),
        ("if(t > 3649, (t - 3649)^7, 0)", 1 / 8),
    ],
)
def test_no_sudden_change_is_missed_in_a_quiet_run(course, rate, total):
    assert course(f"x' = {rate}", {"x": 1e-3}, 3650).value("final(x)") - 1e-3 == close(total)
    assert course(f"x' = {rate}", {}, 3650).value("final(x)") == close(total)


def test_a_lockdown_agrees_with_two_runs_of_scipy(course):
    run = course(f"b = if(t > 30, 0.1, 0.5); {SIR}", {"S": 1, "I": 1e-7})
    y = [1, 1e-7]
    for b, span in ((0.5, (0, 30)), (0.1, (30, 100))):
        rates = lambda t, y, b=b: (-b * y[0] * y[1], (b * y[0] - 0.2) * y[1])  # noqa: E731
        y = solve_ivp(rates, span, y, "DOP853", rtol=1e-12, atol=1e-30).y[:, -1]
    assert run.value("final(I)") == close(y[1], 1e-7)
    assert run.value("peak_time(I, 1)") == close(30, 1e-9)
    times, b = run.curves("b")
    assert set(b[np.abs(times - 30) < 1e-9]) == {0.1, 0.5}


@pytest.mark.parametrize(
    "equations",
    [
        f"b = if(I > 0.01, 0.1, 0.5); {SIR}",
        f"b = min(0.5, if(R' >= 0.002, 0.1, 7)); {SIR}",
        "S' = -if(I > 0.01, 0.1, 0.5)*S*I; I' = if(I <= 0.01, 0.5, 0.1)*S*I - 0.2*I",
    ],
)
def test_a_run_slides_along_a_threshold_that_holds_it_from_both_sides(course, equations):
    """I stays at 0.01, so S falls by 0.002 a day, until it is 0.4 and even the higher rate cannot hold I."""
    run = course(equations, {"S": 1, "I": 1e-4}, 500)
    reached = run.value("first(I > 0.01 - 1e-12)")
    left = reached + (run.value(f"at(S, {reached})") - 0.4) / 0.002
    assert at(run, "I", np.linspace(reached + 1e-3, left - 1e-3, 9)) == close(0.01, 1e-9)
    assert run.value(f"at(S, {left})") == close(0.4)
    assert run.value("final(I)") < 0.005 and run.value("peaks(I)") == 1
    assert run.value("peak_time(I, 1)") == close(reached)


def test_a_threshold_that_moves_ends_the_sliding(course):
    run = course("x' = if(x > if(t > 5, 3, 1), -1, 1)", {}, 10)
    assert at(run, "x", [0.5, 4, 6, 9]) == close([0.5, 1, 2, 3])


def test_a_stock_runs_out(course):
    run = course("S' = -if(S > 0, 0.03, 0); V' = -S'", {"S": 1})
    assert run.value("final(V)") == close(1, 1e-12) and run.value("min(S)") > -1e-12


def test_a_threshold_that_is_barely_passed(course):
    run = course("x' = y; y' = -x; z' = x > 0.99999", {"y": 1}, 3)
    assert run.value("final(z)") == close(2 * math.acos(0.99999), 1e-3)


def test_a_deep_trough_keeps_its_relative_accuracy(course):
    run = course("I' = -0.5 * cos(t / 200) * I; C' = 1", {"I": 1e-7, "C": 1e7}, 200 * math.pi)
    assert run.value("min(I)") == close(1e-7 * math.exp(-100))
    assert run.value("final(I)") == close(1e-7)


def test_a_long_chain_starts_from_nothing(course):
    chain = "; ".join(f"x{i}' = x{i - 1} - x{i}" for i in range(1, 13))
    run = course(f"x0' = -x0; {chain}", {"x0": 1}, 40)
    times = np.array([1.0, 12, 40])
    assert at(run, "x12", times) == close(times**12 * np.exp(-times) / math.factorial(12))


def test_a_compartment_of_mere_rounding_does_not_stall_the_run(course):
    run = course(f"{SIR}; check' = S' + R' + I'", {"S": 1, "I": 1e-7}, b=0.5)
    assert run.value("max(I)") == close(1 + 1e-7 - 0.4 + 0.4 * math.log(0.4))


@pytest.mark.parametrize(
    ("equations", "said"),
    [
        ("x' = x^2", "beyond time 1: there x is"),
        ("x' = 1 / (2 - t)", "beyond time 2"),
        ("x' = 10 * x", "beyond time 70"),
        ("x' = -1; y' = root; root = sqrt(x)", r"beyond time 1: there root = sqrt\(x\) gives nan"),
        ("x' = share; share = y / y; y' = 0", "beyond time 0: there share = y / y gives nan"),
        ("x' = 1e6 * y; y' = -1e6 * x", "too many steps"),
        ("x' = -floor(x + 0.5) + 0.5", "too many steps"),
    ],
)
def test_what_cannot_be_solved_says_where(course, monkeypatch, equations, said):
    monkeypatch.setattr("epiwaves.models.written.solving._MOST_WORK", 1e7)
    with pytest.raises(InputError, match=said):
        course(equations, {"x": 1})
