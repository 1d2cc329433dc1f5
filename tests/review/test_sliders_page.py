"""The page of sliders of a small paper, in a real browser."""

import pytest
from generated import build
from playwright.sync_api import expect
from sliding import agreed, screen, slider, spot, wander


@pytest.fixture(scope="module")
def results(tmp_path_factory):
    return build(tmp_path_factory.mktemp("sliders"), claims=[], premises=True)


@pytest.fixture
def page(results, visit, monkeypatch):
    monkeypatch.chdir(results.parent)
    return visit(results / "explore.html", 1280)


def test_after_any_moves_the_page_agrees_with_its_command_and_back_retraces_them(page):
    screens = wander(page, "smith", 30, seed=3)
    assert {x["answer"] for x in screens} == {True, False, None, "unknown"}
    steps = [x for x, last in zip(screens, [None, *screens], strict=False) if x != last]
    page.reload()
    for step in reversed(steps[-5:]):
        expect(page.locator(".command")).to_have_text(step["command"])
        assert screen(page, "smith") == step
        page.go_back()


def test_an_address_gives_its_position_or_says_what_it_could_not(page):
    start = page.url
    page.click("text=Try all of them")
    assert page.url == f"{start}?smith.a=3&smith.b=3&smith.c=1#smith" and agreed(page, "smith")["answer"]
    page.goto(f"{start}?smith.a=10&smith.b=2.00001&smith.c=<b>0.123#smith")
    seen = agreed(page, "smith")
    assert seen["answer"] is None and seen["values"]["b"] == "2.00001"
    assert "c = <b>0.123" in page.inner_text(".refused") and "c" not in seen["given"]
    assert page.locator("label").first.inner_text() == "β of the model"


def test_a_finger_scrolls_past_a_slider_and_moves_it_only_sideways(page):
    page.set_viewport_size({"width": 390, "height": 600})
    touch, moving = page.context.new_cdp_session(page), slider(page, "smith", "a")
    touch.send("Emulation.setTouchEmulationEnabled", {"enabled": True})

    def swipe(x, y, right, down):
        for step in range(9):
            point = {"x": x + right * step / 8, "y": y + down * step / 8}
            kind = "touchMove" if step else "touchStart"
            touch.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": [point]})
        touch.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})

    swipe(*spot(moving, 0.1), 330, 5)
    expect(page.locator(".command")).to_have_text("epiwaves what-if smith a=10")
    place, top = spot(moving, 0.5), page.evaluate("scrollY")
    swipe(*place, 12, -120)
    page.wait_for_function(f"scrollY > {top} + 50")
    assert screen(page, "smith")["given"] == {"a": "10"}


def test_the_command_names_a_value_that_came_from_the_runs_config(tmp_path, visit, monkeypatch):
    results = build(tmp_path, claims=[], premises=True, config={"a": 7.0})
    monkeypatch.chdir(tmp_path)
    page = visit(results / "explore.html", 1280)
    seen = agreed(page, "smith")
    assert (seen["given"], seen["answer"]) == ({"a": "7"}, False) and page.locator("#changed").is_visible()
