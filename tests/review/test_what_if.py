"""`epiwaves what-if`, against the values of an independent implementation."""

import json
import os
import shutil

import numpy as np
import pytest
from hypothesis import given, settings, strategies as st
from support import ROOT, epiwaves

from epiwaves import InputError, what_if
from epiwaves.models.memory import Memory
from epiwaves.review.arguments import Argument, read_premises
from scripts.papers.peyrard.conclusion import memory_period


@pytest.mark.parametrize(
    ("days", "period", "ratio"),
    [
        (30, 41.5, 4.02),
        (50, 67.4, 2.47),
        (60, 80.3, 2.08),
        (70, 93.0, 1.79),
        (90, 118.3, 1.41),
        (100, 130.9, 1.28),
        (150, 193.4, 0.86),
        (180, 230.7, 0.72),
    ],
)
def test_the_memory_models_period_follows_the_immunity_under_omicron(days, period, ratio):
    found = what_if("peyrard", omicron_immunity_days=days).measures
    names = "memory_early_days", "memory_late_days", "memory_ratio", "cluster_ratio"
    assert [found[name] for name in names] == pytest.approx([166.8, period, ratio, 1.33], rel=0.01)


@pytest.mark.parametrize(("rho", "ratio"), [(3.2, 1.07), (8, 1.67), (9.5, 1.81)])
def test_the_cluster_models_ratio_follows_the_late_rho(rho, ratio):
    assert what_if("peyrard", late_rho=rho).measures["cluster_ratio"] == pytest.approx(ratio, rel=0.01)


def test_peyrards_case_fails_where_both_models_fit_and_holds_again_where_memory_is_too_slow(dataset):
    dataset("france"), dataset("germany")
    found = {days: what_if("peyrard", omicron_immunity_days=days) for days in (30, 70, 180)}
    assert [x.holds for x in found.values()] == [True, False, True]
    ratios = [found[30].measures[f"{country}_ratio"] for country in ("france", "germany")]
    assert ratios == pytest.approx([1.74, 1.36], rel=0.01)
    # The right ratio is not enough: here both of the memory model's intervals are four times too long.
    slow = what_if("peyrard", early_immunity_days=400, omicron_immunity_days=270)
    assert 1.36 < slow.measures["memory_ratio"] < 1.74 and slow.holds
    assert "too few intervals" in what_if("peyrard", divide="2030-01-01").because


@pytest.mark.parametrize(
    ("premises", "thresholds", "holds"),
    [
        ({}, [1.17, 3.5], True),
        ({"immunity_shape": "curve_2021"}, [1.14, 7.1], True),
        ({"immunity_shape": "exponential"}, [], False),
        ({"immunity_shape": "linear"}, [], False),
        ({"immunity_days": 200, "immunity_spread": 10}, [1.16], False),
        ({"start": "cycle"}, [1.17, 3.5], False),
    ],
)
def test_sokolovs_thresholds(premises, thresholds, holds):
    found = what_if("sokolov", **premises)
    assert (found.measures["thresholds"], found.holds) == (pytest.approx(thresholds, rel=0.01), holds)


def test_gostiauxs_waves_last_only_above_a_ratio_and_below_a_half_life():
    assert [what_if("gostiaux", kappa_over_zeta=x).holds for x in (13.33, 13.68, 13.70)] == [
        False,
        False,
        True,
    ]
    assert [what_if("gostiaux", immunity_days=x).holds for x in (974, 977)] == [True, False]


@pytest.mark.slow
def test_the_quick_period_of_the_memory_model_is_nearly_always_its_limit():
    rng, errors = np.random.default_rng(5), []
    for low, high, rho_low, rho_high in [(110, 810, 2.4, 3.8), (30, 270, 3.2, 10)] * 30:
        tau0, xi, rho = rng.uniform([low, 0.1, rho_low], [high, 5, rho_high]) / [rng.uniform(3, 7), 1, 1]
        limit = Memory(alpha=1 + xi * tau0, xi=xi, rho=rho, until=1).behaviour().period
        errors.append(abs(memory_period(tau0, xi, rho, 0.02) / limit - 1))
    assert np.quantile(errors, 0.9) < 0.01


@pytest.mark.parametrize("paper", ["gostiaux", "bos", "sokolov", "peyrard"])
def test_every_allowed_value_gets_an_answer(paper):
    argument = Argument(ROOT / "scripts/papers" / paper, {}, {})

    def values(premise):
        if premise.kind != "number":
            return st.sampled_from([*premise.options, *(premise.limits or ())])
        return st.sampled_from(premise.limits) | st.floats(*premise.limits)

    @settings(max_examples=12)
    @given(st.fixed_dictionaries({name: values(premise) for name, premise in argument.premises.items()}))
    def answers(premises):
        found = what_if(paper, **premises)
        assert found.because.endswith(".") and "nan" not in found.because
        assert json.loads(json.dumps(found.summary(), allow_nan=False))["holds"] is found.holds

    answers()


@pytest.mark.parametrize(
    ("paper", "premises", "message"),
    [
        ("smith", {}, "Choose from: bos, gostiaux, peyrard, sokolov"),
        ("../scripts/papers/bos", {}, "There is no paper"),
        ("bos", {"kapa": 1}, "Choose from: kappa_over_zeta, r0, recovery_days, kappa"),
        ("gostiaux", {"immunity_days": -3}, "a number from 1 to 100000 days"),
        ("gostiaux", {"immunity_days": "nan"}, "a number from"),
        ("gostiaux", {"immunity_days": True}, "a number from"),
        ("gostiaux", {"immunity_days": [90]}, "a number from"),
        ("sokolov", {"immunity_shape": "square"}, "one of step, linear, exponential, curve_2021"),
        ("sokolov", {"immunity_shape": "config"}, "one of step"),
        ("peyrard", {"window": 20.5}, "a whole number from 5 to 200"),
        ("peyrard", {"window": "inf"}, "a whole number"),
        ("peyrard", {"divide": "soon"}, "a date from 2020-01-01"),
    ],
)
def test_a_fault_lists_what_is_allowed(paper, premises, message):
    with pytest.raises(InputError, match=message):
        what_if(paper, **premises)


def test_the_command_gives_what_the_function_does_beside_a_users_own_scripts(tmp_path):
    (tmp_path / "scripts").mkdir()
    (tmp_path / "scripts/__init__.py").write_text("raise SystemExit(7)")
    done = epiwaves("what-if", "sokolov", "immunity_spread=10", "--json", cwd=tmp_path)
    assert json.loads(done.stdout) == what_if("sokolov", immunity_spread=10).summary()
    assert "outside what we find plausible" in done.stdout
    listed = epiwaves("what-if", "sokolov", cwd=tmp_path).stdout
    assert all(f"  {name} = " in listed for name in read_premises(ROOT / "scripts/papers/sokolov").premises)
    refused = epiwaves("what-if", "sokolov", "days=3", "--json", cwd=tmp_path)
    assert (refused.returncode, refused.stdout) == (2, "") and "immunity_days" in refused.stderr


def test_without_its_datasets_peyrards_test_gives_the_models_side_alone(tmp_path):
    for name in ("src", "scripts"):
        shutil.copytree(ROOT / name, tmp_path / name)
    (tmp_path / "data").mkdir()
    for name in ("Snakefile", "config.yaml", "data/sources.yaml"):
        shutil.copy(ROOT / name, tmp_path / name)
    places = {
        "PYTHONPATH": tmp_path / "src",
        "EPIWAVES_MIRROR": tmp_path,
        "XDG_CACHE_HOME": tmp_path / "cache",
    }
    done = epiwaves("what-if", "peyrard", "late_rho=8", "--json", cwd=tmp_path, env=os.environ | places)
    found = json.loads(done.stdout)
    assert (done.returncode, found["holds"], len(found["warnings"])) == (0, None, 2)
    assert found["measures"]["cluster_ratio"] == pytest.approx(1.67, rel=0.01)


def test_a_changed_config_moves_the_stated_value_and_is_not_called_the_papers():
    argument = Argument(ROOT / "scripts/papers/gostiaux", {"appendix": {"zeta": "1e-3"}}, {})
    ratio = argument.premises["kappa_over_zeta"]
    assert (argument.stated["kappa_over_zeta"], ratio.range, ratio.origin) == (2, (2, 50), "config")
    assert argument.premises["r0"].origin == "paper"
