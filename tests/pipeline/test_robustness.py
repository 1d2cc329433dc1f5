"""The three answers of a whole run, and how they turn with the config."""

import json

import pandas as pd
import pytest

from epiwaves import what_if
from epiwaves.review.answers import QUESTIONS


def papers(folder):
    return json.loads((folder / "results/conclusions.json").read_text())


def answers(folder):
    return {name: " ".join(paper[x]["answer"] for x in QUESTIONS) for name, paper in papers(folder).items()}


def test_the_answers_are_on_the_console(complete):
    assert answers(complete) == {
        "gostiaux": "partly partly untested",
        "bos": "yes yes untested",
        "sokolov": "untested no untested",
        "peyrard": "partly partly untested",
    }
    printed = " ".join((complete / "printed.txt").read_text().split())
    for paper in papers(complete).values():
        assert all("{answer} {brief}".format(**paper[x]) in printed for x in QUESTIONS)
    assert "stands" not in printed


def test_each_cell_says_what_decides_it(complete):
    found = papers(complete)
    assert "under 45.9 or over 91 days" in found["peyrard"]["robust"]["brief"]
    assert "is over 10.2" in found["gostiaux"]["robust"]["because"]
    assert "only the everlasting waves are lost" in found["gostiaux"]["robust"]["brief"]
    assert "speaks against the memory model" in found["peyrard"]["replicates"]["brief"]
    assert "need the values of the two curves" in found["sokolov"]["reproduces"]["brief"]
    assert not any("%" in paper[x]["brief"] for paper in found.values() for x in QUESTIONS)
    assert [check["counted"] for check in found["peyrard"]["checks"]] == [False, True, False, False]
    assert not any("curve_2021" in json.dumps(found["sokolov"][x]) for x in (*QUESTIONS, "remarks"))


def test_what_if_turns_at_each_tipping_point_of_the_table(complete):
    table = pd.read_csv(complete / "results/robustness.csv", dtype={"tipping_points": str})
    assert table["source"].notna().all() and (table["options"].isna() == table["low"].notna()).all()
    ranges = table.dropna(subset=["low", "tipping_points"])
    assert (
        ranges.set_index(["paper", "premise"]).at[("gostiaux", "kappa_over_zeta"), "tipping_points"]
        == "13.69"
    )
    for row in ranges.itertuples():
        for point in map(float, row.tipping_points.split(";")):
            sides = {what_if(row.paper, **{row.premise: point * x}).holds for x in (0.999, 1.001)}
            assert sides == {True, False}, row.premise


def test_peyrards_test_tells_the_models_apart_and_his_change_of_interval_is_weak(complete):
    tables = complete / "results/tables/peyrard"
    cluster, memory = json.loads((tables / "choice_marks.json").read_text())["controls"]
    assert cluster["holds_share"] > 0.85 and memory["holds_share"] < 0.05
    remark = (tables / "remark_change.json").read_text()
    assert all(x in remark for x in ("p = 0.02 and 0.07", "0.11 and 0.04", "Germany's of February 2022"))


def test_moscows_r0_is_identified_and_the_model_run_with_it_follows_the_counts(complete):
    tables = complete / "results/tables/sokolov"
    found, known = (
        pd.read_csv(tables / "identified.csv"),
        pd.read_csv(tables / "forecasts.csv").query("not ahead"),
    )
    past = found.query("panel != 'unaided'")
    assert past.groupby("panel")["r0"].last().tolist() == pytest.approx([2.7, 15.6])
    assert past["cases"].tolist() == pytest.approx(known["cases"].tolist(), rel=1e-5)
    assert found.query("panel == 'unaided'")["r0"].max() < 3.5
    assert "3.2, which is worse than a constant (2.5)" in (tables / "remark_moscow.json").read_text()
