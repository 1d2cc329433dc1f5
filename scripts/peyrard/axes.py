"""What several of the figures share: S and I on two scales, and the points A and B."""

import pandas as pd
from matplotlib.axes import Axes

from epiwaves.plots import style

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
    ax.plot(points[x], points["period"], "P", color=style.INK, mec="white", mew=0.5, markersize=8, zorder=6)
    for name, place, period in zip(points["point"], points[x], points["period"], strict=True):
        arrow = {"arrowstyle": "-", "linewidth": 0.6, "shrinkB": 4}
        ax.annotate(
            name,
            (place, period),
            offsets[name],
            textcoords="offset points",
            weight="bold",
            fontsize=10,
            ha="center",
            va="center",
            arrowprops=arrow,
        )
