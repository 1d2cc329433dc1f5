"""The models of a paper.yaml: their keys, their mistakes, and the commands that take them."""

import json
import math
import shutil
import sys
from pathlib import Path

import pandas as pd
import pytest
import yaml
from click.testing import CliRunner
from pytest import approx

from epiwaves import EpiwavesError, InputError, simulate, sweep
from epiwaves.cli import cli
from epiwaves.dynamics.courses import Course
from epiwaves.models.written import ModelEntry, load, model_entries, parameters_of

PAPER = """\
parameters:
  β: R0 * gamma
  R0: {value: 3, range: [2, 4]}
  gamma: 1/6
  N: 1e7
  period: 200
  lambda: .inf
  shown: 5
models:
  sirs:
    until: 2000
    start: {S: 1 - I, I: 1/N}
    start_date: 2020-03-01
    equations: |
      # People lose their immunity.
      dS/dt = -infections +
              R / period
      I' = infections - gamma * I   # they recover
      R' = gamma * I
           - R / period
      infections = β * S * I
  aware:
    like: sirs
    start: {I: 2/N}
    equations: |
      infections = β * S * I / (1 + (R' / lambda)^2)
"""


@pytest.fixture
def paper(tmp_path):
    (tmp_path / "paper.yaml").write_text(PAPER, encoding="utf-8")
    return tmp_path / "paper.yaml"


def command(*words):
    done = CliRunner().invoke(cli, list(map(str, words)))
    assert done.exit_code == 0, done.output
    return done.stdout


def test_an_entry_is_complete_and_travels_as_json():
    content = yaml.safe_load(PAPER)
    aware, parameters = model_entries(content, Path())["aware"], parameters_of(content)
    assert ModelEntry.checked(json.loads(json.dumps(aware.model_dump(mode="json")))) == aware
    assert aware.columns == ["S", "I", "R", "infections", "S'", "I'", "R'"]
    assert aware.uses(parameters) == set(parameters) - {"shown"}
    assert aware.tex[-4:] == ["S(0) = 1 - I", r"I(0) = \frac{2}{N}", "R(0) = 0", r"0 \le t \le 2000"]
    assert (aware.defaults, aware.file, aware.warnings(parameters)) == ({}, None, [])
    assert str(Course.of_model(aware, parameters).origin) == "2020-03-01"


@pytest.mark.parametrize(
    ("right", "wrong", "line", "said"),
    [
        ("- gamma * I ", "- gama * I ", 18, "Did you mean 'gamma'"),
        ("R' = gamma * I\n", "R' = gamma I\n", 19, "an operator is missing"),
        ("R' = gamma * I\n", "S' = gamma * I\n", 19, "S is defined twice"),
        ("R' = gamma * I\n", "R(t) = gamma * I\n", 19, "cannot stand before ="),
        ("(R' / lambda)", "(R' / lamda)", 26, "Did you mean 'lambda'"),
        ("(R' / lambda)", "(S' / lambda)", 26, "is defined by itself"),
        ("shown: 5", "R: 5", 19, "R is both a parameter and a compartment"),
        ("shown: 5", "t: 5", 8, "t is the time"),
        ("shown: 5", "shown: [1]", 8, "neither a number nor a formula"),
        ("gamma: 1/6", "gamma: β / 3", 2, "defined by itself"),
        ("{I: 2/N}", "{i: 2/N}", 24, "no compartment 'i'. Did you mean 'I'"),
        ("{I: 2/N}", "{I: 2/0}", 24, "cannot start at"),
        ("like: sirs", "like: sir", 23, "Did you mean 'sirs'"),
        ("like: sirs", "like: aware", 23, "like itself"),
        ("until: 2000", "untill: 2000", 11, "Did you mean 'until'"),
        ("until: 2000", "until: -N", 11, "until cannot be"),
        ("until: 2000", "until: M", 11, "there is no 'M'"),
        ("until: 2000", "time_unit: weeks", 10, "needs `until`"),
        ("start_date: 2020-03-01", "signal: J", 13, "has no 'J'"),
        ("start_date: 2020-03-01", "population: [S, E]", 13, "no compartment 'E'"),
        ("start_date: 2020-03-01", "python: memory", 10, "has equations and python"),
        ("start_date: 2020-03-01", "sbml: ../a.xml", 13, "inside the paper's folder"),
        ("start_date: 2020-03-01", "sbml: a.xml", 13, "no file a.xml"),
    ],
)
def test_a_mistake_gets_its_line(paper, right, wrong, line, said):
    paper.write_text(PAPER.replace(right, wrong), encoding="utf-8")
    with pytest.raises(InputError, match=f"line {line}, .*{said}"):
        load(f"{paper}:aware")


def test_a_file_outside_the_folder_is_refused_and_no_code_runs_on_reading(tmp_path):
    (folder := tmp_path / "paper").mkdir()
    (tmp_path / "outside.py").write_text("")
    (folder / "link.py").symlink_to(tmp_path / "outside.py")
    for name in ("link.py", str(tmp_path / "outside.py")):
        with pytest.raises(InputError, match="inside the paper's folder"):
            model_entries({"model": {"python": name}}, folder)
    (folder / "own.py").write_text("raise SystemExit")
    assert model_entries({"model": {"python": "own.py:A"}}, folder)["model"].file == folder / "own.py"


def test_the_commands_take_the_file(paper, tmp_path):
    run = json.loads(command("simulate", f"{paper}:aware", "gamma=1/5", "--json", "--out", tmp_path / "run"))
    assert run["parameters"]["β"] == approx(0.6) and run["parameters"]["lambda"] == "inf"
    assert (
        run["peaks"][0]["height"] == approx(1 - (1 + math.log(3)) / 3, rel=0.02) and run["regime"] == "damped"
    )
    assert "follows R0, gamma, and is now 0.5" in command("parameters", f"{tmp_path}:sirs")
    command(
        "sweep", f"{paper}:sirs", "period=100:400:4", "R0=2:3:2", "--cores", 2, "--out", tmp_path / "a.csv"
    )
    table = pd.read_csv(tmp_path / "a.csv")
    assert table.loc[3, ["period_parameter", "R0"]].tolist() == [200, 3]
    assert table["period"][3] == approx(simulate(f"{paper}:sirs").period)
    with pytest.raises(InputError, match=r"Name one, as in .*paper.yaml:sirs"):
        simulate(tmp_path)
    with pytest.raises(InputError, match=r"no parameter 'gama'\. Did you mean 'gamma'"):
        simulate(f"{paper}:sirs", gama=1)


def test_a_formula_follows_a_change_unless_it_is_set(paper):
    model = load(f"{paper}:sirs")(R0=2)
    assert (model.β, model.but(gamma=1).β, model.but(β=7).but(gamma=1).β) == (approx(1 / 3), 2, 7)
    now = {name: x[0] for name, x in model.states([80]).items()}
    assert model.incidence([120], now, 80) == approx(model.incidence([120]), rel=1e-6)


def test_a_parameter_may_have_any_name(entry):
    names = [
        "lambda",
        "growth",
        "start",
        "name",
        "cycle",
        "copy",
        "model",
        "cores",
        "signal",
        "self",
        "cls",
        "run",
        "_changes",
        "model_config",
        "json",
    ]
    parameters = dict.fromkeys(names, 1)
    kind = entry(f"x' = y; y' = -x * {' * '.join(names)}", {"y": 1}, 20, parameters).model(parameters)
    assert simulate(kind, **dict.fromkeys(names, 1)).model.but(self=4).cycle().period == approx(math.pi)
    assert sweep(kind, cores=[1, 4]).table["period"].tolist() == approx([2 * math.pi, math.pi])


@pytest.mark.parametrize(("signal", "height"), [("x", 1), ("low", -4), ("y'", 1)])
def test_a_signal_may_be_negative_or_a_named_quantity(entry, signal, height):
    run = simulate(entry("x' = y; y' = -x; low = x - 5", {"y": 1}, 22, signal=signal).model({}))
    assert (run.regime, run.period) == ("sustained", approx(2 * math.pi, rel=1e-6))
    assert run.peaks["height"].tolist()[:3] == approx([height] * 3, rel=1e-6)
    assert run.peaks["time"][0] == approx(math.pi * (1.5 if signal == "y'" else 0.5), rel=1e-6)


@pytest.mark.parametrize("beta", [0.05, 0.1, 0.15])
def test_an_epidemic_that_dies_out_has_no_waves_at_the_solvers_floor(entry, beta):
    model = entry(f"new = {beta}*I; E' = new - 0.5*E; I' = 0.5*E - 0.2*I", {"I": 1e-6}, 36500, signal="new")
    run = simulate(model.model({}))
    assert (run.regime, len(run.peaks), run.trajectory["I"].iloc[-1]) == ("none", 0, 0)
    assert Course.of_model(model, {}).value("peaks(I)") == 0


def test_a_run_says_when_its_signal_is_lost(entry):
    assert "I falls below 1e-200" in simulate(entry("I' = -9 * I", {"I": 1}).model({})).warnings[0]


@pytest.fixture
def sbml(tmp_path):
    pytest.importorskip("roadrunner")
    shutil.copy(Path(__file__).with_name("sirs.xml"), tmp_path)
    return lambda **keys: model_entries({"model": {"sbml": "sirs.xml", "until": 300, **keys}}, tmp_path)[
        "model"
    ]


def test_an_sbml_file_takes_parameters_and_keeps_its_events_and_rules(sbml, course):
    entry, values = sbml(start={"I": "1/N"}), {"N": 1e7, "lockdown": 40.5, "recovery_k": "1/6"}
    assert entry.defaults == {"beta": 0.5, "days": 100, "lockdown": 1e9, "recovery_k": 0.2, "place": 2}
    assert entry.uses(values | {"other": 1}) == set(values)
    text = "force = if(t >= 40.5, 0.25, 0.5) * I; S' = R/100 - force*S; I' = force*S - I/6; R' = I/6 - R/100"
    runs = Course.of_model(entry, values), course(text, {"S": "1 - I", "I": 1e-7}, 300)
    for formula in ("peak(force, 1)", "peak_time(force, 1)", "max(I)", "integral(force)", "at(S, 0)"):
        assert runs[0].value(formula) == approx(runs[1].value(formula), rel=1e-6), formula
    # A value replaces an initial assignment, and leaves no trace in the next run.
    assert Course.of_model(sbml(), {"S": 0.5, "contacts": 2}).value("at(S * force, 0)") == approx(5e-4)
    assert Course.of_model(sbml(), {}).value("at(S * force, 0)") == approx(0.999 * 5e-4)
    assert sweep(entry.model(values), days=[100, 200, 300], cores=2).table["period"].is_monotonic_increasing
    with pytest.raises(InputError, match="force cannot be set"):
        Course.of_model(entry, values | {"force": 1})


@pytest.mark.parametrize(
    ("content", "said"),
    [
        ("PK\x03\x04", "no SBML file"),
        ("<html/>", "not SBML"),
        ("<sbml/>", "nothing in it changes"),
        ("<!DOCTYPE sbml><sbml/>", "refers to other files"),
        ("<sbml><externalModelDefinition/></sbml>", "refers to other files"),
    ],
)
def test_a_file_that_is_no_plain_sbml_is_refused(sbml, tmp_path, content, said):
    (tmp_path / "sirs.xml").write_text(content)
    with pytest.raises(InputError, match=said):
        Course.of_model(sbml(), {})


def test_without_the_extra_the_error_says_what_to_install(sbml, monkeypatch):
    monkeypatch.setitem(sys.modules, "roadrunner", None)
    with pytest.raises(EpiwavesError, match=r"epiwaves\[sbml\]"):
        Course.of_model(sbml(), {})
