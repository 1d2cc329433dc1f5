"""One colour and one mark for each compartment of the blob model, and people drawn with them."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.lines import Line2D

from epiwaves.plots import style

COLOURS = {"S": style.SKY, "B": style.BLUE, "I": style.RED, "G": style.GREEN, "R": "#A5D8C3"}
MARKS = {"S": "o", "B": "o", "I": "X", "G": "s", "R": "s"}
NAMES = {
    "S": "susceptible, outside",
    "B": "susceptible, in the blob",
    "I": "infected",
    "G": "recovered, in the blob",
    "R": "recovered, outside",
}
BLOB = "#FDF3DC"


def person(kind: str, x: np.ndarray, y: np.ndarray, size: float = 5.5) -> Line2D:
    return Line2D(
        x,
        y,
        linestyle="",
        marker=MARKS[kind],
        markersize=size * (1.25 if kind == "I" else 1),
        markerfacecolor=COLOURS[kind],
        markeredgecolor=style.INK,
        markeredgewidth=0.35,
        label=f"${kind}$: {NAMES[kind]}",
        zorder=5,
    )


def draw_people(ax: Axes, points: np.ndarray, kinds: np.ndarray, size: float = 5.5) -> None:
    for kind in COLOURS:
        ax.add_line(person(kind, points[kinds == kind, 0], points[kinds == kind, 1], size))


def legend_people() -> list[Line2D]:
    return [person(kind, np.empty(0), np.empty(0)) for kind in "SBRGI"]
