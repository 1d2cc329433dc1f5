"""What several of the figures share: S and I on two scales, and the points A and B."""

import pandas as pd
from matplotlib.axes import Axes

from epiwaves.paper import style

TIME = "Time (recovery times)"
PERIOD = "Period (recovery times)"
CREDIT = "Data: Santé publique France; Robert Koch-Institut"
LONG_DASHES = (0, (14, 5))


def two_scales(left: Axes, run: pd.DataFrame) -> Axes:
    """S dashed on the left scale, and I solid on the right, which is returned."""
    right = left.twinx()
    left.plot(run["time"], run["S"], color=style.BLUE, dashes=(3, 1.5), label="susceptible, $S$")
    right.plot(run["time"], run["I"], color=style.RED, label="infected, $I$")
    left.set(xlabel=TIME, xlim=(0, run["time"].max()))
    right.spines["right"].set_visible(True)
    right.set_ylim(0, None)
    for ax, text, colour in (
        (left, "Susceptible share, $S$", style.BLUE),
        (right, "Infected share, $I$", style.RED),
    ):
        ax.set_ylabel(text, color=colour)
        ax.tick_params(axis="y", labelcolor=colour)
    return right


def mark_stages(ax: Axes, points: pd.DataFrame, x: str, offsets: dict[str, tuple[int, int]]) -> None:
    """A ring around each, which hides no mark beneath it."""
    x_y = points[x], points["period"]
    ax.plot(*x_y, "o", color=style.INK, mfc="none", mew=1, markersize=10, zorder=6, label="_A and B")
    for point in points.to_dict("records"):
        ax.annotate(
            point["point"],
            (point[x], point["period"]),
            offsets[point["point"]],
            textcoords="offset points",
            ha="center",
            va="center",
            weight="bold",
            fontsize=10,
        )
