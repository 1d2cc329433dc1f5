"""The study of the causes on the real data, and what it means for the papers."""

import json

import pandas as pd
import pytest
from support import ROOT, lose, snakemake

from docs.causes import blocks
from scripts.studies.causes.verdicts import CAUSES, MECHANISMS, MOST_WRONG, TESTS, wrong_shares


@pytest.fixture
def evidence(complete):
    return pd.read_csv(complete / "results/evidence.csv")


def values(evidence, measure, place=None):
    rows = evidence[(evidence["measure"] == measure) & ((evidence["place"] == place) | (place is None))]
    return rows["value"].tolist()


def test_the_table_has_its_promised_columns_and_every_test(evidence):
    assert list(evidence)[:12] == [
        "test",
        "measure",
        "place",
        "start",
        "end",
        "value",
        "low",
        "high",
        *MECHANISMS,
    ]
    assert tuple(evidence["test"].unique()) == TESTS
    assert set(evidence[list(CAUSES)].stack()) == {"for", "against", "silent"}
    assert (evidence["low"] <= evidence["high"]).all() and (evidence["start"] < evidence["end"]).all()
    assert (evidence.loc[evidence["role"] == "describes", list(CAUSES)] == "silent").all(axis=None)


def test_the_plain_numbers_are_those_of_an_independent_prototype(evidence):
    assert values(evidence, "risk_ratio") == pytest.approx([0.71, 0.66, 2.17], abs=0.005)
    assert values(evidence, "infected_at_peak") == pytest.approx([0.17], abs=0.015)
    # The prototype smoothed more, which raises these.
    assert values(evidence, "depletion_share") == pytest.approx([0.31, 0.055, 0.46, 0.04, 0.27], abs=0.085)
    waves = evidence[evidence["role"] == "describes"]
    assert values(waves, "rank_correlation")[1:5] == pytest.approx([0.13, 0.58, 0.33, 0.23], abs=0.08)
    assert [values(waves, "peak_together")[x] for x in (1, 2, 4)] == pytest.approx([0.74, 1, 0.95], abs=0.03)


def test_takeovers_are_dated_right_even_where_most_sequences_are_of_unknown_variant(complete):
    dates = pd.read_csv(complete / "results/tables/causes/takeovers.csv", index_col=["place", "variant"])[
        "date"
    ]
    found = dates["France"][["BA.1", "BA.2", "BA.5", "BQ.1", "XBB.1.5-like"]]
    assert " ".join(found) == "2021-12-23 2022-03-03 2022-06-16 2022-11-10 2023-02-23"
    assert dates["Austria", "BA.5"].startswith("2022-06")


def test_a_paper_is_not_blamed_for_a_time_that_it_did_not_claim_or_for_a_variant(complete):
    papers = json.loads((complete / "results/conclusions.json").read_text())
    checks = [(name, x) for name, paper in papers.items() for x in paper["checks"]]
    shown = {name: x["counted"] for name, x in checks if "South Africa" in x["text"]}
    assert shown == {"gostiaux": False, "peyrard": False}
    assert not any("US states" in x["text"] for _, x in checks)


def test_the_answer_says_where_and_when_and_a_narrow_verdict_is_silent(complete, evidence):
    headline = json.loads((complete / "results/tables/causes/causes.json").read_text())["headline"]
    assert "South Africa (November 2021 to January 2022) point to escape" in headline
    assert set(evidence.query("test == 'variants'")[list(CAUSES)].stack()) == {"silent"}


def test_no_test_fails_its_controls(complete):
    wrong = wrong_shares(pd.read_csv(complete / "results/tables/causes/pointing.csv"))
    assert len(wrong) == 4 and (wrong <= MOST_WRONG).all()


def test_the_manual_has_the_results_of_this_run(complete):
    page = (ROOT / "docs/which-mechanism.md").read_text()
    assert [name for name, text in blocks(complete / "results").items() if text not in page] == []
    headline = json.loads((complete / "results/tables/causes/causes.json").read_text())["headline"]
    assert headline in (ROOT / "README.md").read_text() and headline in " ".join(
        (complete / "printed.txt").read_text().split()
    )


def test_a_test_without_its_dataset_waits_and_the_others_go_on(complete, moved, tmp_path, evidence):
    lose(moved, "reinfections")
    done = snakemake(moved, mirror=tmp_path)
    assert done.returncode == 0 and "Waiting for data: causes" in done.stdout, done.stdout[-2000:]
    rest = pd.read_csv(moved / "results/evidence.csv")
    pd.testing.assert_frame_equal(rest, evidence.query("test != 'reinfections'").reset_index(drop=True))
    assert {x.stem for x in moved.glob("results/evidence/causes/*.png")} == set(TESTS[1:])
    because = json.loads((moved / "results/conclusions.json").read_text())["gostiaux"]["replicates"][
        "because"
    ]
    assert "wait for data" in because and "South Africa" not in because
    assert "still lacks the data on reinfections" in (moved / "results/report.html").read_text()
