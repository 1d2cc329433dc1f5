"""The sliders of our four papers, in a real browser."""

import json
from itertools import pairwise

import pandas as pd
import pytest
from playwright.sync_api import expect
from sliding import agreed, screen, slider, spot, wander

from epiwaves import what_if


def answer(page, paper):
    return screen(page, paper)["answer"]


def command(page, paper):
    return screen(page, paper)["given"]


def plotted(page, paper):
    return page.locator(f"#{paper} .plot").evaluate_all("all => all.map(x => x.data.map(y => [y.name, y.y]))")


def test_by_keyboard_each_answer_turns_where_the_table_of_premises_says(complete, visit):
    page = visit(complete / "results/explore.html", 1280)
    table = pd.read_csv(complete / "results/robustness.csv", dtype=str, keep_default_na=False)
    for row in table.query("tipping_points != '' and options == ''").itertuples():
        moving, seen = slider(page, row.paper, row.premise), []
        assert float(moving.input_value()) == pytest.approx(float(row.stated)) and answer(page, row.paper)
        moving.press("Home")
        while not seen or seen[-1][0] < float(row.high):
            seen.append((float(moving.input_value()), answer(page, row.paper)))
            moving.press("ArrowRight")
        turns = [(a[0], b[0]) for a, b in pairwise(seen) if a[1] != b[1]]
        for (before, after), point in zip(turns, map(float, row.tipping_points.split(";")), strict=True):
            assert 0.98 * point < before < point < after < 1.02 * point
        page.locator(f"#{row.paper} .cases button").first.press("Enter")
        assert command(page, row.paper) == {}


def test_a_drag_across_a_tipping_point_changes_the_answer_and_the_curve_on_a_phone(complete, visit):
    assert (complete / "results/explore.html").stat().st_size < 8e6
    page = visit(complete / "results/explore.html", 390)
    moving = slider(page, "peyrard", "omicron_immunity_days")
    before = dict(plotted(page, "peyrard")[0])
    page.mouse.move(*spot(moving, 0))
    page.mouse.down()
    page.mouse.move(*spot(moving, 40 / 240), steps=3)
    page.mouse.up()
    assert command(page, "peyrard") == {"omicron_immunity_days": "70"} and not answer(page, "peyrard")
    after = dict(plotted(page, "peyrard")[0])
    assert [before["Memory model"][-1], after["Memory model"][-1]] == [42, 93]
    assert after["France"] == before["France"]
    expect(page.locator("#peyrard .answer")).to_be_in_viewport()
    assert page.evaluate("document.documentElement.scrollWidth") <= 390


def test_after_any_moves_each_papers_page_agrees_with_its_command(complete, visit):
    page = visit(complete / "results/explore.html", 1280)
    page.set_viewport_size({"width": 1280, "height": 600})
    for paper in json.loads((complete / "results/conclusions.json").read_text()):
        assert set(wander(page, paper, 8, seed=1)[0]["values"]) == set(what_if(paper).premises)
        for moving in page.locator(f"#{paper} input").all():
            spot(moving, 0)
            expect(page.locator(f"#{paper} .answer")).to_be_in_viewport(ratio=1)
        page.locator(f"#{paper} .cases button").last.click()
        assert agreed(page, paper)["answer"] in (True, False)


def test_without_data_the_models_can_still_be_explored_and_no_curve_stands_in(offline, visit):
    page = visit(offline / "results/explore.html", 390)
    assert "waits for the cases" in page.inner_text("#peyrard") and not page.locator("#peyrard input").count()
    slider(page, "bos", "kappa_over_zeta").press("Home")
    assert not answer(page, "bos") and list(dict(plotted(page, "bos")[0])) == ["Model"]
