"""What a whole run gives."""

import json
import re

import numpy as np
import pandas as pd
import pytest
from support import OWN_PRELOAD, ROOT, contents, need, snakemake

from docs.refresh import answers, headlines, shares
from epiwaves.folders.descriptions import read_claims
from epiwaves.support.formulas import spelt_out

FIGURES = {"gostiaux": 5, "bos": 1, "sokolov": 5, "peyrard": 9}


def test_twenty_figures_with_their_numbers(complete):
    names = [f"{paper}/fig{n + 1}" for paper, count in FIGURES.items() for n in range(count)]
    expected = {f"{name}.{suffix}" for name in names for suffix in ("pdf", "png", "csv", "py")} | {
        "index.html"
    }
    assert set(contents(complete / "results/figures")) == expected - {
        "gostiaux/fig1.csv",
        "gostiaux/fig2.csv",
    }
    curves = pd.read_csv(complete / "results/figures/peyrard/fig6.csv").query("part == 'curves'")
    assert curves.groupby(["rho", "xi"])["period"].count().tolist() == [15] * 4


def test_a_second_run_has_nothing_to_do_and_gives_the_answers_again(moved):
    printed = snakemake(moved).stdout
    assert "Nothing to be done" in printed and "Robust:" in printed


def test_a_clean_run_without_the_preloading_process_gives_the_same_bytes(built, fresh):
    done = snakemake(
        fresh, "bos", "results/figures/peyrard/fig4.png", environment=OWN_PRELOAD | {"EPIWAVES_WARM": "0"}
    )
    assert done.returncode == 0 and len(made := contents(fresh / "results")) >= 10
    assert made.items() <= contents(built / "results").items()


def test_the_checkouts_own_run_has_the_same_bytes(complete):
    """Two whole runs are compared, of which `make` has made one. The pages depend on the commit too."""
    made = contents(complete / "results")
    names = [x for x in made if not (x.endswith(".html") or x.startswith("referee/"))]
    planned = snakemake(ROOT, *(f"results/{x}" for x in names), "--dry-run").stdout
    need("Nothing to be done" in planned, "needs the checkout's own results: run make")
    ours = contents(ROOT / "results")
    assert len(names) > 200 and [x for x in names if made[x] != ours[x]] == []


def test_the_run_ends_with_the_counts_and_the_report(complete, ledger):
    counts, *_, report = (complete / "printed.txt").read_text().rpartition("\n\n")[2].splitlines()
    verdicts = ledger.loc[ledger["counted"] == "yes", "verdict"]
    assert counts.startswith(f"{len(verdicts)} claims: {(verdicts == 'reproduced').sum()} reproduced")
    assert report == f"Report: {complete / 'results/report.html'}"


def test_the_ledger_is_whole(ledger):
    assert list(ledger)[:6] == ["paper", "statement", "published", "computed", "tolerance", "verdict"]
    assert len(ledger) >= 60 and set(ledger["verdict"]) == {
        "reproduced",
        "differs",
        "inconclusive",
        "calibrated",
    }
    assert (ledger[["statement", "published", "computed", "tolerance", "place"]] != "").all(axis=None)
    assert not ledger["value"].str.contains("nan").any()


def test_each_difference_has_a_cause_and_evidence_that_answers_its_authors(ledger):
    differs = ledger["verdict"] == "differs"
    assert ((ledger["cause"] != "") == differs).all() and "unknown" not in set(ledger["cause"])
    assert (ledger.loc[differs, ["reply", "answer"]] != "").all(axis=None)
    assert ledger.loc[differs, "evidence"].str.contains(r"\d").all()
    assert ledger.loc[ledger["verdict"] == "inconclusive", "evidence"].str.contains("have to supply").all()


def test_every_written_explanation_is_true_of_the_config_that_we_ship(ledger):
    for paper in FIGURES:
        for name, claim in read_claims(ROOT / "scripts/papers" / paper / "claims.yaml").items():
            if claim.explanation:
                words = max(re.split(r"\{\w+(?::\d)?\}", spelt_out(claim.explanation.text)), key=len)
                assert words in ledger.loc[f"{paper}.{name}", "evidence"], name
    assert not ledger.map(lambda cell: bool(set(cell) & set("$\\{}"))).any(axis=None)


def test_the_differences_that_count(ledger):
    assert ledger.query("verdict == 'differs' and counted == 'yes'")["cause"].to_dict() == {
        "gostiaux.peak_estimate": "rough approximation",
        "sokolov.waves_fit_2023": "the data",
        "peyrard.delta_signature": "artefact of the method",
        "peyrard.kernel_spread": "misprint",
        "peyrard.fig5_caption": "misprint",
        "peyrard.memory_period_omicron": "misprint",
    }


def test_what_an_input_was_fitted_to_or_is_needed_for_never_counts_as_reproduced(ledger):
    fitted = (
        "loses_stability regains_stability amplitude_at_3 forecast_height forecast_period forecast_undamped "
        "forecast_damped stable_at_low_r0 limit_cycle stable_at_high_r0"
    )
    names = ["gostiaux.south_africa_period", *(f"sokolov.{name}" for name in fitted.split())]
    names += ["gostiaux.south_africa_size", "peyrard.early_peaks_broader", "peyrard.omicron_signature"]
    names += ["peyrard.cluster_fits_stages", "peyrard.period_tracks_immunity"]
    assert set(ledger.loc[names, "verdict"]) == {"calibrated"}
    assert (ledger.query("verdict == 'reproduced'")["flips"] == "").all()


def test_what_holds_by_construction_or_is_counted_elsewhere_is_not_counted(ledger):
    names = [f"sokolov.{x}" for x in ("leslie_polynomial", "equilibrium_immunity", "ends_below_one")]
    names += ["sokolov.all_epidemics", "peyrard.spectra_alike", "peyrard.cluster_simplifies_sbigr"]
    assert set(ledger.loc[[*names, "gostiaux.stable_below_critical"], "counted"]) == {"no"}


def test_sokolovs_figures_have_the_best_joint_fit_of_whose_numbers_one_holds_only_in_passing(
    complete, ledger
):
    tables = complete / "results/tables/sokolov"
    ranges, tried = (
        pd.read_csv(tables / "search_ranges.csv", index_col="claim"),
        pd.read_csv(tables / "search.csv"),
    )
    assert ranges["best"].between(ranges["low"], ranges["high"]).all()
    assert ranges["best"].tolist() == tried.loc[tried["worst_miss"].idxmin(), ranges.index].tolist()
    values = ledger.loc["sokolov." + ranges.index, "value"].astype(float)
    assert values.iloc[:4].tolist() == pytest.approx(ranges["best"].iloc[:4].tolist(), rel=1e-6)
    assert values.iloc[4:].tolist() == pytest.approx([ranges.at["amplitude_at_3", "best"], 832], rel=2e-3)
    assert "5 of the 6 numbers" in (tables / "remark_search.json").read_text()
    assert json.loads((tables / "model.json").read_text())["at_limit"] == {"generation_spread": 3}
    drawn = pd.read_csv(complete / "results/figures/sokolov/fig3.csv").query("part == 'points'")["r0"]
    assert drawn.tolist() == pytest.approx(values.iloc[:2].tolist(), rel=1e-6)


@pytest.mark.parametrize(
    ("name", "values", "within", "verdict"),
    [
        ("gostiaux.recovered_in_week", [71.6], 0.05, "reproduced"),
        ("gostiaux.peak_estimate", [8.60e-4 / 2.78e-3], 1e-3, "differs"),
        ("gostiaux.blob_estimate", [0.00812 / 0.0111], 2e-3, "reproduced"),
        ("gostiaux.blob_decay", [1], 0.005, "reproduced"),
        ("gostiaux.period_seen_in_fig3", [5.3], 0.05, "reproduced"),
        ("gostiaux.linear_period", [5.79], 0.005, "reproduced"),
        ("gostiaux.half_life", [975], 0.5, "reproduced"),
        ("gostiaux.period_proportional", [0.72], 0.005, "inconclusive"),
        ("gostiaux.influenza_1918", [115.5 / 30.4375, 3.03, 2], 0.01, "inconclusive"),
        ("gostiaux.lockdown_length", [84 * 1.5e-4], 1e-3, "inconclusive"),
        ("gostiaux.decays_as_observed", [0, 11], 0.5, "inconclusive"),
        ("sokolov.other_countries", [33], 1, "inconclusive"),
        ("sokolov.amplitude_at_3_6", [832], 1, "inconclusive"),
        ("sokolov.all_epidemics", [0, 0], 0, "differs"),
        ("peyrard.not_seasonal", [4, 4], 0, "reproduced"),
        ("peyrard.early_interval", [150, 115], 1, "calibrated"),
        ("peyrard.late_interval", [86, 84], 1, "calibrated"),
        ("peyrard.interval_ratio", [1.41, 1.48], 0.01, "calibrated"),
        ("peyrard.ratio_below_2", [1.74, 1.36], 0.01, "reproduced"),
        ("peyrard.peak_months", [3, 3], 0, "inconclusive"),
        ("peyrard.delta_signature", [0, 0], 1, "differs"),
        ("peyrard.kernel_spread", [10.5], 0.05, "differs"),
        ("peyrard.memory_ratio", [4.02], 0.005, "reproduced"),
        ("peyrard.sharpness", [14.9, 18.8], 0.05, "reproduced"),
        ("peyrard.cluster_ratio", [1.328], 5e-4, "reproduced"),
    ],
)
def test_claims_have_their_reference_values(ledger, name, values, within, verdict):
    assert [float(x) for x in ledger.loc[name, "value"].split(";")] == pytest.approx(values, abs=within)
    assert ledger.loc[name, "verdict"] == verdict


def test_each_open_choice_is_swept(complete, ledger):
    report = (complete / "results/report.html").read_text()
    for choice in ("LOWESS window", "peak threshold", "choice of curves", "model of a lock-down"):
        assert ledger["flips"].str.contains(choice).any(), choice
    for choice in ("immunity curve", "time step", "data source", "dividing date", "definition of period"):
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


def test_the_world_test_says_only_what_its_control_allows(complete):
    settings = pd.read_csv(complete / "results/tables/peyrard/world_settings.csv", index_col="setting")
    assert settings.loc["ours", "p"] == pytest.approx(0.5, abs=0.05)
    other = settings.loc["stages divided on 2021-07-01", ["included", "median", "low", "high"]]
    assert other.tolist() == pytest.approx([139, 1.15, 1.08, 1.28], abs=0.01)
    assert "no shrinkage of the interval can be detected" in (complete / "results/report.html").read_text()


def test_the_manuals_findings_are_the_ledgers(complete):
    assert headlines(complete / "results") in (ROOT / "docs/findings.md").read_text(), "run: make gallery"
    assert answers(complete / "results") in (ROOT / "README.md").read_text(), "run: make gallery"
    assert shares(complete / "results") in (ROOT / "docs/robustness.md").read_text(), "run: make gallery"


def test_gostiauxs_model_lacks_the_cluster_models_change_of_interval(complete):
    remark = (complete / "results/tables/peyrard/remark_blob.json").read_text()
    assert "0.97 in Gostiaux's model, and 1.33" in remark


def test_the_short_waves_in_the_wastewater_end_in_2023(complete):
    tables = complete / "results/tables"
    waves = json.loads((tables / "afterwards/late_waves.json").read_text())
    assert waves["end"].startswith("2023-02") and max(waves["early"]) < 120 and min(waves["late"][:3]) > 270
    periods = pd.read_csv(tables / "afterwards/omicron_periods.csv")["days"]
    assert periods.tolist() == pytest.approx([5 * 8.306, 5 * 19.65, 214], rel=0.02)


def test_moscows_fitted_forecasts_start_at_the_papers_dates_and_at_the_level_of_then(complete):
    fitted = (
        pd.read_csv(complete / "results/tables/sokolov/fitted.csv").groupby(["panel", "forecast"]).first()
    )
    assert fitted["date"].str[:7].tolist() == ["2022-04"] * 2 + ["2022-09"] * 2
    assert fitted["median"].tolist() == pytest.approx([581] * 2 + [5919] * 2, rel=0.3)


def test_snakemakes_own_report_has_the_captions(moved):
    done = snakemake(moved, "--report", "snakemake.html")
    assert done.returncode == 0, done.stdout[-2000:]
    assert "The Erlang kernel of Eq. (4)" in (moved / "snakemake.html").read_text()
