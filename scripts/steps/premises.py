"""Evidence: each premise as a bar over its range, coloured by whether the conclusion holds."""

import textwrap
from typing import Any

import pandas as pd
from matplotlib.axes import Axes
from matplotlib.patches import Patch

from epiwaves.paper import Drawing, Job, style
from epiwaves.review.outcomes import named
from epiwaves.review.premises import on_scale, shown
from epiwaves.support.capitals import capitalised

COLOURS = {True: style.HOLDS, False: style.FAILS, None: "#d9d9d9"}
OUTCOMES = {True: "it holds", False: "it fails", None: "no answer"}
THICKNESS = 0.36  # of a bar, in rows
NEAR = 0.09  # of a bar's length: labels that are closer lean apart
MARKS: dict[str, dict[str, Any]] = {
    "paper": {"label": "the paper's value", "marker": "v", "ms": 6},
    "ours": {"label": "our choice", "marker": "v", "ms": 6, "mfc": "white"},
    "fitted": {"label": "our fit", "marker": "v", "ms": 6, "mfc": style.PURPLE},
    "config": {"label": "this run's config", "marker": "v", "ms": 6, "mfc": style.ORANGE},
    "measured": {"label": "measured", "marker": "D", "ms": 4.5, "mfc": style.GREEN},
}


def mark(ax: Axes, name: str, place: float, row: int) -> None:
    ax.plot(place, row - THICKNESS / 2 - 0.07, linestyle="", color=style.INK, mew=0.7, **MARKS[name])


def label(ax: Axes, texts: dict[float, str], y: float, **options: Any) -> None:
    for place, text in texts.items():
        before, after = (any(0 < sign * (x - place) < NEAR for x in texts) for sign in (-1, 1))
        lean = "center" if before == after else "left" if before else "right"
        ax.text(place, y, text, ha=lean, fontsize=7, **options)


def draw_options(ax: Axes, premise: dict[str, Any], row: int) -> None:
    parts = premise["parts"] or [{"option": option, "holds": None} for option in premise["options"]]
    width = 1 / len(parts)
    for index, part in enumerate(parts):
        colour, middle = COLOURS[part["holds"]], (index + 0.5) * width
        ax.barh(row, width, THICKNESS, left=index * width, color=colour, edgecolor="white", linewidth=1.5)
        ax.text(
            middle,
            row,
            style.literal(named(premise, part["option"]).replace("_", " ")),
            ha="center",
            va="center",
            fontsize=7,
        )
        if part["option"] == premise["stated"]:
            mark(ax, premise["origin"], middle, row)


def draw_range(ax: Axes, premise: dict[str, Any], row: int) -> None:
    low, high = premise["low"], premise["high"]

    def place(value: float) -> float:
        start, end, here = (on_scale(x, premise["log"]) for x in (low, high, value))
        return (here - start) / (end - start)

    for part in premise["parts"] or [{"start": low, "end": high, "holds": None}]:
        left = place(part["start"])
        ax.barh(row, place(part["end"]) - left, THICKNESS, left=left, color=COLOURS[part["holds"]])
    ax.text(-0.015, row, shown(low), ha="right", va="center", fontsize=7, color=style.GREY)
    ax.text(1.015, row, shown(high), ha="left", va="center", fontsize=7, color=style.GREY)
    values = {premise["origin"]: premise["stated"]} | (
        {"measured": premise["measured"]} if premise["measured"] is not None else {}
    )
    for name, value in values.items():
        mark(ax, name, place(value), row)
    above = {place(value): shown(value, 3) for value in values.values()}
    if premise["measured"] is not None and premise["measured_for"]:
        above[place(premise["measured"])] += f" for {style.literal(premise['measured_for'])}"
    for where, value in premise["elsewhere"].items():
        mark(ax, "paper", place(value), row)
        above[place(value)] = f"{shown(value, 3)} in {style.literal(where)}"
    label(ax, above, row - THICKNESS / 2 - 0.15, va="bottom")
    below = {place(value): shown(value, 3) for value in premise["tipping_points"]}
    label(ax, below, row + THICKNESS / 2 + 0.03, va="top", weight="bold")


def draw(job: Job) -> Drawing:
    varied = job.values("robustness")
    premises = varied["premises"]
    fig = style.figure(0.95 + 0.52 * len(premises))
    ax = fig.add_subplot(xlim=(-0.1, 1.08), ylim=(len(premises) - 0.45, -0.65), xticks=[])
    names = []
    for row, premise in enumerate(premises):
        (draw_options if premise["options"] else draw_range)(ax, premise, row)
        unit = f"({premise['unit']})".replace(" ", "\N{NO-BREAK SPACE}") if premise["unit"] else ""
        name = f"{capitalised(premise['label'])} {unit}".strip() + (
            ", on a log scale" if premise["log"] else ""
        )
        names.append(textwrap.fill(style.literal(name), 26))
    ax.set_yticks(range(len(premises)), names)
    ax.tick_params(length=0)
    ax.spines[:].set_visible(False)
    outcome = {True: "holds", False: "fails", None: "could not be tested"}[varied["holds"]]
    title = f"{varied['paper'].title()}'s conclusion {outcome} with the stated inputs"
    fig.suptitle(style.literal(title), size=9.5, weight="bold")
    seen = {part["holds"] for premise in premises for part in premise["parts"] or [{"holds": None}]}
    key: list[Any] = [Patch(color=COLOURS[x], label=text) for x, text in OUTCOMES.items() if x in seen]
    drawn = {line.get_label(): line for line in ax.lines}
    key += [drawn[look["label"]] for look in MARKS.values() if look["label"] in drawn]
    style.legend_below(fig, len(key), handles=key)
    parts = [{"premise": premise["premise"]} | part for premise in premises for part in premise["parts"]]
    return fig, {"bars": pd.DataFrame(parts or {"premise": [], "holds": []})}
