"""Using the page of sliders as a reader does, and holding it to the command that it shows."""

import random
import shlex

import pytest
from playwright.sync_api import expect

from epiwaves import what_if

ANSWERS = {
    "The conclusion holds.": True,
    "The conclusion does not hold.": False,
    "The test gives no answer here.": None,
    "This position was not computed.": "unknown",
}
COLOURS = {True: "holds", False: "fails", None: "unanswered", "unknown": "colours"}
SCREEN = """section => ({
  answer: section.querySelector(".answer").textContent,
  because: section.querySelector(".because").textContent,
  command: section.querySelector(".command").textContent,
  curves: section.querySelectorAll(".plot .trace").length,
  values: Object.fromEntries([...section.querySelectorAll(".slider")].map(
    row => [row.querySelector("input").name, row.querySelector(".value").textContent])),
})"""
# The colour of a track beneath its thumb, or where the keys Home and End would put it.
COLOUR = """(input, key) => {
  const share = {Home: 0, End: 1}[key] ?? (input.value - input.min) / (input.max - input.min);
  const track = input.parentElement.querySelector(".colours");
  const covers = ({style: {left, width}}) =>
    parseFloat(left) - 1e-3 <= 100 * share && 100 * share <= parseFloat(left) + parseFloat(width) + 1e-3;
  return ([...track.querySelectorAll(":not(.stated, .unknown)")].find(covers) ?? track).className;
}"""


def slider(page, paper, premise):
    found = page.locator(f"#{paper} input[name={premise}]")
    expect(found).to_be_enabled(timeout=30_000)
    return found


def screen(page, paper):
    """What the page shows, with the command's words as `given`."""
    expect(page.locator(f"#{paper} input").first).to_be_enabled(timeout=30_000)
    seen = page.locator(f"#{paper}").evaluate(SCREEN)
    words = shlex.split(seen["command"])
    assert words[:3] == ["epiwaves", "what-if", paper]
    return seen | {"answer": ANSWERS[seen["answer"]], "given": dict(x.split("=") for x in words[3:])}


def spot(moving, share):
    """A point on a slider's track, which is first brought into sight."""
    moving.evaluate("x => x.scrollIntoView({block: 'end'})")
    box = moving.bounding_box()
    return box["x"] + 11 + share * (box["width"] - 22), box["y"] + box["height"] / 2


def agreed(page, paper):
    """The screen, once it is known to show the values and the answer of its command."""
    seen = screen(page, paper)
    asked = what_if(paper, **seen["given"])
    for name, text in seen["values"].items():
        value = asked.values[name]
        if isinstance(value, str):
            assert text == asked.premises[name].amount(value)
        else:
            assert float(text.split()[0]) == pytest.approx(value, rel=5e-4)
    if seen["answer"] == "unknown":
        assert seen["curves"] == 0 and len(seen["given"]) > 2
    else:
        assert (seen["answer"], seen["because"]) == (asked.holds, asked.because)
    return seen


def wander(page, paper, moves, seed):
    """Random moves by key, mouse and button. Gives the screen after each."""
    rng, screens = random.Random(seed), [agreed(page, paper)]
    for _ in range(moves):
        before = screens[-1]
        way = rng.choice(["Home", "End", "PageUp", "ArrowLeft", "mouse", "mouse", "reset", "reset"])
        name = rng.choice(list(before["given"] if way == "reset" and before["given"] else before["values"]))
        moving = slider(page, paper, name)
        promised = moving.evaluate(COLOUR, way)
        if way == "mouse":
            page.mouse.click(*spot(moving, rng.random()))
        elif way != "reset":
            moving.press(way)
        elif before["given"]:
            page.locator(f"#{paper} .slider:has([name={name}]) .reset").press("Enter")
        screens.append(after := agreed(page, paper))
        assert after["values"] | {name: ""} == before["values"] | {name: ""}, "another slider moved"
        assert moving.evaluate(COLOUR, "") == COLOURS[after["answer"]]
        if way in ("Home", "End"):
            assert promised == COLOURS[after["answer"]]
    return screens
