"""What Figs. 3 to 5 share: the numbered bifurcation points, and the axis of R0."""

import pandas as pd
from matplotlib.axes import Axes
from matplotlib.patheffects import withStroke
from matplotlib.ticker import MaxNLocator

from epiwaves.paper import style


def mark_points(ax: Axes, points: pd.DataFrame, x: str, y: str, offsets: list[tuple[float, float]]) -> None:
    """A dot and a number at each threshold; `offsets`, in points, keep the numbers off the curves."""
    ax.plot(
        points[x], points[y], "o", color="white", mec=style.INK, markersize=5, zorder=6, label="_bifurcations"
    )
    for index, place in enumerate(zip(points[x], points[y], strict=True)):
        offset = offsets[min(index, len(offsets) - 1)]
        ax.annotate(
            str(index + 1),
            place,
            offset,
            textcoords="offset points",
            weight="bold",
            ha="center",
            va="center",
            fontsize=10,
            path_effects=[withStroke(linewidth=3, foreground="white")],
        )


def r0_axis(ax: Axes, largest: float) -> None:
    ax.set(xlabel="Reproduction number, $R_0$", xlim=(0, largest))
    ax.xaxis.set_major_locator(MaxNLocator(10, steps=[1, 2, 5]))
