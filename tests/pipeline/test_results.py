"""What a whole run gives."""

import re

import numpy as np
import pandas as pd
import pytest
from support import ROOT, contents, snakemake

from docs.refresh import headlines

pytestmark = pytest.mark.xdist_group("built")

FIGURES = {"gostiaux": 5, "bos": 1, "sokolov": 5, "peyrard": 9}


def test_twenty_figures_with_their_numbers(complete):
    names = [f"{paper}/fig{n + 1}" for paper, count in FIGURES.items() for n in range(count)]
    expected = {f"{name}.{suffix}" for name in names for suffix in ("pdf", "png", "csv")}
    assert set(contents(complete / "results/figures")) == expected - {
        "gostiaux/fig1.csv",
        "gostiaux/fig2.csv",
    }
    curves = pd.read_csv(complete / "results/figures/peyrard/fig6.csv").query("part == 'curves'")
    assert curves.groupby(["rho", "xi"])["period"].count().tolist() == [15] * 4


def test_a_second_run_has_nothing_to_do(complete):
    assert "Nothing to be done" in snakemake(complete).stdout


def test_a_clean_rebuild_under_a_plain_name_and_without_the_warm_process_gives_the_same_bytes(
    built, fresh, monkeypatch
):
    monkeypatch.setenv("EPIWAVES_WARM", "0")
    assert snakemake(fresh).returncode == 0
    assert contents(fresh / "results") == contents(built / "results")


def test_the_run_ends_with_the_counts_and_the_report(complete, ledger):
    counts, report = (complete / "printed.txt").read_text().splitlines()[-2:]
    assert counts.startswith(f"{len(ledger)} claims: {(ledger['verdict'] == 'reproduced').sum()} reproduced")
    assert report == f"Report: {complete / 'results/report.html'}"


def test_the_ledger_is_whole(ledger):
    assert list(ledger)[:6] == ["paper", "statement", "published", "computed", "tolerance", "verdict"]
    assert len(ledger) >= 60 and set(ledger["verdict"]) == {"reproduced", "differs", "calibrated"}
    assert (ledger[["statement", "published", "computed", "tolerance", "place"]] != "").all(axis=None)
    assert not ledger["value"].str.contains("nan").any()


def test_each_difference_has_evidence_with_numbers_and_says_what_follows(ledger):
    for name, evidence in ledger.loc[ledger["verdict"] == "differs", "evidence"].items():
        assert re.search(r"\d", evidence) and "fails the test" not in evidence, name
        assert re.search("surviv|onclusion|main argument", evidence), name


def test_what_an_input_was_fitted_to_never_counts_as_reproduced(ledger):
    fitted = ["gostiaux.south_africa_period", "sokolov.regains_stability", "sokolov.forecast_height"]
    assert set(ledger.loc[fitted, "verdict"]) == {"calibrated"}


@pytest.mark.parametrize(
    ("name", "values", "within", "verdict"),
    [
        ("gostiaux.recovered_in_week", [71.6], 0.05, "reproduced"),
        ("gostiaux.peak_estimate", [8.60e-4 / 2.78e-3], 1e-3, "differs"),
        ("gostiaux.blob_estimate", [0.00812 / 0.0111], 2e-3, "differs"),
        ("gostiaux.linear_period", [5.79], 0.005, "reproduced"),
        ("gostiaux.half_life", [975], 0.5, "reproduced"),
        ("sokolov.damped_period", [204.13 / 30.4375], 1e-3, "reproduced"),
        ("sokolov.wave_decay", [41], 0.5, "differs"),
        ("sokolov.amplitude_at_3_6", [45.596], 0.001, "differs"),
        ("peyrard.early_interval", [150, 115], 1, "reproduced"),
        ("peyrard.late_interval", [86, 84], 1, "reproduced"),
        ("peyrard.interval_ratio", [1.74, 1.36], 0.01, "differs"),
        ("peyrard.peak_months", [3, 3], 0, "differs"),
        ("peyrard.delta_signature", [0, 0], 1, "differs"),
        ("peyrard.kernel_spread", [10.5], 0.05, "differs"),
        ("peyrard.memory_ratio", [4.02], 0.005, "reproduced"),
        ("peyrard.outburst_shape", [5.9], 0.05, "reproduced"),
        ("peyrard.cluster_ratio", [1.328], 5e-4, "reproduced"),
    ],
)
def test_claims_have_their_reference_values(ledger, name, values, within, verdict):
    assert [float(x) for x in ledger.loc[name, "value"].split(";")] == pytest.approx(values, abs=within)
    assert ledger.loc[name, "verdict"] == verdict


def test_each_open_choice_is_swept(complete, ledger):
    report = (complete / "results/report.html").read_text()
    for choice in ("LOWESS window", "peak threshold", "dividing date", "definition of period"):
        assert ledger["flips"].str.contains(choice).any(), choice
    for choice in ("immunity curve", "time step", "data source"):
        assert f"<td>{choice}</td>" in report


def test_south_africas_peaks_are_found_within_a_week(complete):
    peaks = pd.read_csv(complete / "results/tables/gostiaux/observed_peaks.csv").query("choice == 'ours'")
    expected = pd.to_datetime(["2020-07-18", "2021-01-08", "2021-07-05", "2021-12-16", "2022-05-12"])
    assert np.abs((pd.to_datetime(peaks["date"]) - expected).dt.days).max() <= 7


def test_the_world_tests_controls_recover_their_true_ratios(complete):
    world = pd.read_csv(complete / "results/tables/peyrard/world.csv", index_col="group")
    assert world.loc["observed", "series"] == 201 and world.loc["observed", "included"] > 50
    assert (world["low"] <= world["median"]).all() and (world["median"] <= world["high"]).all()
    models = world.loc[["cluster", "memory"]]
    assert models["median"].tolist() == pytest.approx(models["true_ratio"].tolist(), rel=0.15)


def test_the_readmes_findings_are_the_ledgers(complete):
    assert headlines(complete / "results") in (ROOT / "README.md").read_text(), "run: make gallery"


def test_snakemakes_own_report_has_the_captions(moved):
    done = snakemake(moved, "--report", "snakemake.html")
    assert done.returncode == 0, done.stdout[-2000:]
    assert "The Erlang kernel of Eq. (4)" in (moved / "snakemake.html").read_text()
