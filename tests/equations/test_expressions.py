"""The language of formulas."""

import math
from contextlib import suppress

import numpy as np
import pytest
from hypothesis import given, settings, strategies as st
from latex2mathml.converter import convert
from pytest import approx

from epiwaves import InputError
from epiwaves.equations import parse, resolved
from epiwaves.equations.derivatives import ONE, ZERO, derivative
from epiwaves.equations.expressions import Expression
from epiwaves.equations.systems import system_of
from epiwaves.models.written.solving import Solver

VALUES = {"lambda": 2, "β": 3, "γ_H": 5, "R₀": 7, "e": 11, "S'": 13, "max": 17, "gone": math.nan}


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("1 + 2 * 3 - 4 / 2 / 2 - 1", 5),
        ("-2^2 + 2^3^2 + 2**-1 * 4", 510),
        ("lambda × β · γ_H − R₀ + e + S′ + max", 64),
        ("1e-3 + .5 + 2. + 1E+2", 102.501),
        ("[1 + 2] * (3 - +1)", 6),
        ("ln(exp(2)) + log10(100) + sqrt(9) + abs(-1) + floor(-0.5) + mod(-1, 7)", 13),
        ("sin(pi/2) + cos(0) + tan(0) + tanh(inf) + min(3, 1, 2) + max(1, 2)", 6),
        ("(1 < 2 ≤ 2) + (3 > 2 > 1) + (1 < 3 < 2) + (1 == 1) + (1 != 1)", 3),
        ("if(not 1 > 2 and 0 or 0, 5, 6)", 6),
        ("1 / 0", math.inf),
        ("(1 / inf)^2", 0),
        ("(0 and gone) + (2 or gone) + if(1, 2, gone)", 3),
        (-1e-7, -1e-7),
        (10**400, math.inf),
    ],
)
def test_values(text, value):
    assert parse(text).evaluate(VALUES) == approx(value)


@pytest.mark.parametrize(
    "text", ["gone < 1", "not gone", "gone != 1", "if(gone, 1, 1)", "min(gone, 1)", "1 and gone", "(-8)^0.5"]
)
def test_an_unknown_value_is_never_false(text):
    assert math.isnan(parse(text).evaluate(VALUES))


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("2S", r"write 2 \* S"),
        ("beta S I", r"write beta \* S"),
        ("beta(1 - S)", r"write beta \* \("),
        ("a = b", "write =="),
        ("(a + b", "never closed"),
        ("a + b)", "never opened"),
        ("(a]", "another kind"),
        ("a + * b", r"missing after \+"),
        ("if(a, b)", r"Write if\(test, a, b\)"),
        ("max()", "takes 2 arguments, not 0"),
        ("sqr(2)", "Did you mean 'sqrt'"),
        ("10,000", "Write numbers as"),
        ("I²", r"x\^2"),
        ("S''", "A prime comes once"),
        ("__import__('os')", "no function"),
        ("a.b", "cannot stand here"),
        (" ", "empty"),
        ("(" * 5000, "Name some parts"),
        ("-" * 5000 + "1", "Name some parts"),
        ("1+" * 4000 + "1", "Name some parts"),
        ("0<(" * 30 + "1" + ")<2" * 30, "Join them with and"),
        ("1" * 20000, "10,000 characters"),
        (True, "neither"),
        (None, "neither"),
        (math.nan, "neither"),
    ],
    ids=lambda x: str(x)[:20],
)
def test_a_mistake_is_explained(text, said):
    with pytest.raises(InputError, match=said):
        parse(text)


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("gama", "'gamma'"),
        ("γ", "'gamma'"),
        ("SI", r"S \* I"),
        ("gamma'", "has a rate"),
        ("max(S)", "whole run"),
    ],
)
def test_a_wrong_name_gets_the_nearest(text, said):
    with pytest.raises(InputError, match=said):
        parse(text).check(["gamma", "S", "I"])


def test_names_and_summaries():
    formula = parse("N * at(S', peak_time(I + t, n)) / max(pi, k)")
    assert formula.names == {"N", "S'", "I", "t", "n", "k"} and formula.free_names == {"N", "k"}
    assert [x.text for x in formula.summarised] == ["S'", "I + t"]


@pytest.mark.parametrize(
    ("text", "tex"),
    [
        (
            "-beta*S*I/(1 + (D'/delta_c)^k)",
            r"-\frac{\beta\,S\,I}{1+{\left(\frac{\dot{D}}{\delta_{c}}\right)}^{k}}",
        ),
        ("a - (b - c) + (d * f)", r"a-\left(b-c\right)+d\,f"),
        ("(-a)^2 * -b", r"{\left(-a\right)}^{2}\,\left(-b\right)"),
        ("-(a + b) / c", r"-\frac{\left(a+b\right)}{c}"),
        ("R0 * 2 * R₀ * 1e-7", r"R_{0}\cdot2\,R_{0}\cdot10^{-7}"),
        ("beta_hat / immunity_days", r"\frac{\hat{\beta}}{\mathrm{immunity\_days}}"),
        ("if(t >= 3, 1, 0)", r"\begin{cases}1&\text{if}t\ge3\\0&\text{otherwise}\end{cases}"),
    ],
)
def test_tex(text, tex):
    assert parse(text).tex.replace(" ", "") == tex


def test_parameters_follow_each_other_in_any_order():
    assert resolved({"c": "b / N", "b": "2 * a", "a": 25, "N": "1e2"}) == {
        "c": 0.5,
        "b": 50,
        "a": 25,
        "N": 100,
    }


@pytest.mark.parametrize(
    ("parameters", "said"),
    [
        ({"a": "b", "b": "a"}, "a is defined by itself: it needs b, which needs a"),
        ({"a": "0/0"}, "gives no number"),
        ({"a": "t"}, "the time t cannot"),
        ({"a": "bta", "beta": 1}, "'beta'"),
    ],
)
def test_a_wrong_parameter_is_noted_under_its_name(parameters, said):
    with pytest.raises(InputError, match=said) as error:
        resolved(parameters)
    assert error.value.keys == ("a",)


PIECES = [
    *"()[],+-*/^<>='. \n#_é₀²\\$",
    "**",
    "==",
    " and ",
    " not ",
    "if(",
    "max(",
    "1",
    "1e9",
    "x",
    "t",
    "inf",
]


@settings(max_examples=300)
@given(st.lists(st.sampled_from(PIECES) | st.characters(), max_size=12).map("".join))
def test_any_text_is_read_or_refused(text):
    with suppress(InputError):
        system_of(f"x' = 1\n{text}").check([])
    with suppress(InputError):
        formula = parse(text)
        assert convert(formula.tex) and isinstance(formula.evaluate(dict.fromkeys(formula.names, 2)), float)


def joined(parts):
    signs = st.sampled_from(["+", "-", "*", "/", "^", "<", ">=", "==", " and ", " or "])
    functions = st.sampled_from(
        ["-", "not", "exp", "log", "log10", "sqrt", "sin", "cos", "tanh", "abs", "floor"]
    )
    return (
        st.builds("({}){}({})".format, parts, signs, parts)
        | st.builds("{}({})".format, functions, parts)
        | st.builds("{}({}, {})".format, st.sampled_from(["min", "max", "mod"]), parts, parts)
        | st.builds("if({}, {}, {})".format, parts, parts, parts)
    )


FORMULAS = st.recursive(st.sampled_from(["x", "t", "k", "0", "2", "0.3", "inf"]), joined, max_leaves=8)


@settings(max_examples=80)
@given(FORMULAS)
def test_machine_code_agrees_with_numpy(text):
    solver = Solver(system_of(f"x' = 0\nq = {text}"), "q", {"k": -1.5}, 3.0, 1.0)
    times = np.linspace(0, 3, 7)
    right = np.broadcast_to(parse(text).evaluate({"x": 0.7, "t": times, "k": -1.5}), 7)
    assert solver.solution({"x": 0.7}).at(times)["q"] == approx(right, nan_ok=True, rel=1e-9)
    assert convert(parse(text).tex)


@pytest.mark.parametrize("text", ["exp(t) * log(t) / sqrt(t)", "t^t - tan(t) * tanh(t)", "max(cos(t), t, 0)"])
@pytest.mark.parametrize("outer", ["abs(-sin({}))", "mod(7, {}) + log10(t)", "if(t > 0, min(9, {}), 0)"])
def test_derivatives_agree_with_differences(text, outer):
    formula = parse(outer.format(text))
    slope = Expression.of(derivative(formula.tree, lambda name: ONE if name == "t" else ZERO))
    difference = (formula.evaluate({"t": 1.3 + 1e-7}) - formula.evaluate({"t": 1.3 - 1e-7})) / 2e-7
    assert slope.evaluate({"t": 1.3}) == approx(difference, rel=1e-6)
