"""The models, measures and rule of the study of the causes, on cases whose answers are known."""

from datetime import date

import numpy as np
import pandas as pd
import pytest
from scipy.optimize import brentq
from scipy.stats import spearmanr
from support import ROOT

from epiwaves.folders.descriptions import Explains
from epiwaves.models.cluster import Cluster
from epiwaves.support.files import read_yaml
from scripts.studies.causes import antibodies_measures, escape, neighbourhoods_measures, variants_measures
from scripts.studies.causes.curves import Wave, log_level, waves_in
from scripts.studies.causes.epidemics import RANGES, Source
from scripts.studies.causes.predict import stated_values
from scripts.studies.causes.reinfections_measures import POPULATION, Registry, measure
from scripts.studies.causes.reinfections_simulated import _recorded
from scripts.studies.causes.reporting import weekly
from scripts.studies.causes.rows import EARLY, Day, Row, medians, resampling, widened
from scripts.studies.causes.takeovers import after_takeovers, takeovers
from scripts.studies.causes.verdicts import CAUSES, KEY, NARROW, by_period, evidence, pointing, verdicts

PREDICTIONS = pd.read_csv(ROOT / "scripts/studies/causes/predictions.csv")


@pytest.mark.parametrize(
    ("model", "paper"),
    [("memory", "peyrard"), ("cluster", "peyrard"), ("renewal", "sokolov"), ("sbigr", "gostiaux")],
)
def test_the_ranges_are_those_of_the_papers_premises(model, paper):
    premises = read_yaml(ROOT / f"scripts/papers/{paper}/premises.yaml")["premises"]
    shared = RANGES[model].keys() & premises.keys()
    assert RANGES[model].keys() - shared <= {"early_r0", "late_r0", "reach", "infections_per_case"}
    assert {x: RANGES[model][x][:2] for x in shared} == {x: premises[x]["range"] for x in shared}


@pytest.mark.slow
def test_the_committed_predictions_at_the_papers_parameters_come_out_again():
    committed = PREDICTIONS.set_index([*KEY, "cause"])["stated"]
    for test in ("reinfections", "antibodies"):
        again = stated_values(test)
        np.testing.assert_allclose(again, committed[again.index], rtol=0.02, atol=1e-3)


@pytest.mark.parametrize("model", RANGES)
def test_an_epidemic_infects_nobody_for_the_first_time_who_is_not_infected(model):
    for seed in range(3):
        epidemic = Source(model, np.random.default_rng(seed)).epidemic(700)
        assert (epidemic.infections >= 0).all() and 0 < epidemic.ever_infected[-1] <= 1
        assert epidemic.ever_infected[-1] <= 1.05 * epidemic.infections.sum()
        if model in ("cluster", "contact"):
            assert epidemic.ever_infected[-1] == pytest.approx(epidemic.infections.sum(), rel=0.02)


def test_a_variant_makes_a_wave_only_if_it_escapes():
    def sizes(share):
        run = escape.spread(2.5, 20, np.array([0, share]), np.array([[0, 900]]), 2400)
        return run.infections[:900].sum(), run.infections[900:].sum()

    final_size = brentq(lambda x: 1 - x - np.exp(-2.5 * x), 0.1, 1)
    assert sizes(0)[0] == pytest.approx(final_size, rel=0.02) and sizes(0)[1] < 0.02
    assert sizes(0.8)[1] > 0.7
    np.testing.assert_allclose(escape.protection(np.array([0, 0.5, 0.2]))[2], [0.4, 0.8, 1])


def test_the_risk_ratio_is_the_relative_risk_if_everybody_is_detected():
    weeks = np.arange(80)
    susceptible = np.where(weeks[:, None] < 60, 0.2, 0.6) * np.ones((80, 80))
    first, second = (
        np.repeat(_recorded(np.full(80, 1e-4), susceptible, np.ones((80, 1))), 7, axis=1) * POPULATION / 7
    )
    dates = Day("2020-03-04") + np.arange(560)
    spans = [(dates[start], dates[start + 50]) for start in (280, 350, 450)]
    found = [row.value for row in measure(Registry(dates, first, second), spans)]
    assert found == pytest.approx([0.2, 0.2, 1, 0.6, 3], rel=0.03)


@pytest.mark.parametrize("reached", [1, 0.2])
def test_depletion_explains_a_turn_as_far_as_the_whole_population_is_used_up(reached):
    infections = reached * weekly(
        Cluster(rho=1.3, epsilon=0, i0=1e-5).incidence(np.arange(700) / 5)[None] / 5
    )
    found = antibodies_measures.turns(
        Day("2020-05-02") + 7 * np.arange(100), 1e7 * infections, np.cumsum(infections, 1)
    )
    assert found.depletion_share == pytest.approx([reached], rel=0.2)


def test_what_countries_share_does_not_count_as_timing():
    rng, season = np.random.default_rng(1), np.sin(np.arange(56) / 4)
    own = rng.normal(0, 0.3, (2, 29, 56))

    def found(growth):
        data = variants_measures.Panel(
            Day("2022-01-02") + 7 * np.arange(56), season + growth, season + own[1]
        )
        return [row.value for row in variants_measures.measure(data, "", "2022")]

    assert found(own[0]) == pytest.approx([0.85, 0], abs=0.06) and found(own[1]) == pytest.approx([1, 1])


def test_a_takeover_needs_a_week_before_it_and_a_peak_must_follow_by_three_to_seven_weeks():
    shares = np.array([[np.nan] * 3, [0.9, 0.1, 0], [0.5, 0.5, 0], [0.3, 0.6, 0.1], [0.2, 0.4, 0.4]])
    assert takeovers(shares) == {1: 3}
    start = Day("2022-01-01")
    like = Row("", "", start, start + 350, "", "describes", 0, 0, 0)
    peaks, chance = after_takeovers(start + np.array([30, 31, 65, 66, 400]), np.array([start + 10]), like)
    assert (peaks.value, chance.value) == (0.5, 0.1) and peaks.low == pytest.approx(0.0676, abs=1e-4)


def test_lasting_differences_in_testing_raise_the_correlation_and_leave_the_unevenness():
    rng, curve = np.random.default_rng(2), 1000 * (1.1 - np.cos(np.arange(41) * np.pi / 10))
    rates = curve * np.repeat(np.exp(rng.normal(0, 0.3, (177, 3))), 20, axis=1)[:, :41]
    waves = waves_in(log_level(curve))
    assert waves == [Wave(0, 10, 20), Wave(20, 30, 40)]

    def found(rates):
        rows = neighbourhoods_measures.measure(np.arange(41), rates, waves, EARLY, "decides")
        return {row.measure: row.value for row in rows}

    plain, tested = found(rates), found(rates * np.exp(rng.normal(0, 0.6, (177, 1))))
    assert plain["rank_correlation"] == pytest.approx(spearmanr(rates[:, 10], rates[:, 30])[0])
    assert plain["rank_correlation"] < 0.2 < 0.7 < tested["rank_correlation"]
    assert (
        plain["unevenness"] == pytest.approx(tested["unevenness"], rel=1e-3) == pytest.approx(0.42, abs=0.04)
    )


def test_a_resampled_median_is_the_median_of_the_resample():
    values, weights = np.random.default_rng(3).random(8), resampling(8)[:20]
    assert medians(values, weights).tolist() == [np.median(np.repeat(values, x.astype(int))) for x in weights]


def test_a_range_takes_in_the_other_readings_of_its_own_row():
    def row(measure, low, high):
        return Row(measure, "", Day("2020"), Day("2021"), EARLY, "decides", 1, low, high)

    assert widened([row("a", 0, 2)], [row("a", 1, 3), row("b", -9, 9)], [row("a", np.nan, np.nan)]) == [
        row("a", 0, 3)
    ]


def predicted(power=0.5, **ranges):
    return {
        cause: {"low": low, "high": high} | {f"excluded_by_{other}": power for other in ranges}
        for cause, (low, high) in ranges.items()
    }


@pytest.mark.parametrize(
    ("low", "high", "power", "said"),
    [
        (2.5, 3, 0.5, {"escape": "for", "waning": "against", "contact": "against"}),
        (1.5, 3, 0.5, {"waning": "against"}),  # behaviour would do as well as escape
        (0.5, 3, 0.5, {}),
        (2.5, 3, 0.09, {}),  # the measure seldom tells them apart
        (5, 6, 0.5, {}),  # nothing fits
        (np.nan, np.nan, 0.5, {}),
    ],
)
def test_the_rule(low, high, power, said):
    found = verdicts(low, high, predicted(power, waning=(0, 1), contact=(0, 2), escape=(0, 4)))
    assert found == dict.fromkeys(CAUSES, "silent") | said


def test_a_narrow_miss_is_silent():
    ranges = predicted(blob=(-0.16, 0.296), escape=(0, 0.86))
    assert [verdicts(low, 0.48, ranges, NARROW)["blob"] for low in (0.298, 0.35)] == ["silent", "against"]


@pytest.mark.parametrize(("misled", "verdict"), [(1, "for"), (2, "silent")])
def test_a_test_that_errs_in_over_one_control_in_twenty_is_silent(misled, verdict):
    jump = {"test": "reinfections", "measure": "risk_ratio_change", "period": "2022", "low": 3, "high": 3}
    runs = [jump | {"truth": "escape" if run >= misled else "blob", "run": run} for run in range(20)]
    shares = pointing(pd.DataFrame(runs), PREDICTIONS)
    assert shares[["right", "named", "wrong"]].to_numpy().tolist() == [[0, 0, 1], [1, 1, 0]]
    rows = evidence(pd.DataFrame([jump | {"role": "decides"}]), PREDICTIONS, shares)
    assert by_period(rows, "escape", "2022") == verdict and by_period(rows, "escape", EARLY) == "silent"


def test_rows_that_contradict_each_other_or_cover_a_season_do_not_decide_a_period():
    rows = pd.DataFrame(
        {"period": EARLY, "role": ["decides", "detail", "decides"], "blob": ["for", "against", "against"]}
    )
    assert [by_period(rows[:count], "blob", EARLY) for count in (2, 3)] == ["for", "silent"]


def test_a_paper_answers_for_a_span_that_lies_mostly_in_its_time():
    claim = Explains.checked({"mechanism": "waning", "start": "2022-04-27"})
    assert claim.covers(date(2021, 12, 5), date(2022, 12, 25)) and not claim.covers(
        date(2021, 11, 15), date(2022, 5, 1)
    )
