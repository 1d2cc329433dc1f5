"""The page of sliders, in a real browser."""

import json
import shlex
from functools import partial
from itertools import pairwise

import pandas as pd
import pytest
from playwright.sync_api import expect

from epiwaves import what_if


def answer(page, paper):
    return {"The conclusion holds.": True, "The conclusion does not hold.": False}[
        page.locator(f"#{paper} .answer").inner_text()
    ]


def command(page, paper):
    words = shlex.split(page.locator(f"#{paper} .command").inner_text())
    assert words[:3] == ["epiwaves", "what-if", paper]
    return dict(word.split("=") for word in words[3:])


def slider(page, paper, premise):
    found = page.locator(f"#{paper} input[name={premise}]")
    expect(found).to_be_enabled(timeout=30_000)
    return found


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
        page.locator(f"#{row.paper} button").first.press("Enter")
        assert command(page, row.paper) == {}


def test_a_drag_across_a_tipping_point_changes_the_answer_and_the_curve_on_a_phone(complete, visit):
    assert (complete / "results/explore.html").stat().st_size < 8e6
    page = visit(complete / "results/explore.html", 390)
    moving = slider(page, "peyrard", "omicron_immunity_days")
    before = dict(plotted(page, "peyrard")[0])
    moving.scroll_into_view_if_needed()
    box = moving.bounding_box()
    page.mouse.move(box["x"] + 10, box["y"] + 15)
    page.mouse.down()
    page.mouse.move(box["x"] + 0.2 * box["width"], box["y"] + 15, steps=3)
    page.mouse.up()
    assert command(page, "peyrard") == {"omicron_immunity_days": "70"} and not answer(page, "peyrard")
    after = dict(plotted(page, "peyrard")[0])
    assert [before["Memory model"][-1], after["Memory model"][-1]] == [42, 93]
    assert after["France"] == before["France"]
    expect(page.locator("#peyrard .answer")).to_be_in_viewport()
    assert page.evaluate("document.documentElement.scrollWidth") <= 390


def test_the_command_for_any_position_gives_the_pages_answer(complete, visit):
    page = visit(complete / "results/explore.html", 1280)
    for paper in json.loads((complete / "results/conclusions.json").read_text()):
        names = page.locator(f"#{paper} input").evaluate_all("all => all.map(x => x.name)")
        assert set(names) == set(what_if(paper).premises)
        moves = [partial(slider(page, paper, x).press, "PageUp") for x in names]
        for move in [*moves, page.locator(f"#{paper} button").last.click]:
            move()
            asked = what_if(paper, **command(page, paper))
            assert (answer(page, paper), page.inner_text(f"#{paper} .because")) == (
                asked.holds,
                asked.because,
            )
        assert page.locator(f"#{paper} .moved").count() == len(command(page, paper)) > 0


def test_without_data_the_models_can_still_be_explored_and_no_curve_stands_in(offline, visit):
    page = visit(offline / "results/explore.html", 390)
    assert "waits for the cases" in page.inner_text("#peyrard") and not page.locator("#peyrard input").count()
    slider(page, "bos", "kappa_over_zeta").press("Home")
    assert not answer(page, "bos") and list(dict(plotted(page, "bos")[0])) == ["Model"]
