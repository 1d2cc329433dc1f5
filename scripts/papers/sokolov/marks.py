"""What Figs. 3 to 5 share: the numbered bifurcation points, and the axis of R0."""

import pandas as pd
from matplotlib.axes import Axes
from matplotlib.patheffects import withStroke
from matplotlib.ticker import NullFormatter

from epiwaves.paper import style


def mark_points(
    ax: Axes, points: pd.DataFrame, x: str, y: str, offsets: list[tuple[float, float]], values: bool = False
) -> None:
    """A dot and a number at each threshold; `offsets`, in points, keep the numbers off the curves."""
    if values:
        for index, r0 in enumerate(points["r0"]):
            ax.plot(
                [], [], "o", color="white", mec=style.INK, ms=5, label=f"point {index + 1}: $R_0$ = {r0:.2f}"
            )
    ax.plot(points[x], points[y], "o", color="white", mec=style.INK, markersize=5, zorder=6)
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
    ticks = [tick for tick in (1, 1.5, 2, 3, 4, 5, 7, 10, 15, 20, 50, 100) if tick <= largest]
    ax.set(xscale="log", xlabel="Reproduction number $R_0$ (logarithmic scale)", xlim=(1, largest))
    ax.set_xticks(ticks, [f"{tick:g}" for tick in ticks])
    ax.xaxis.set_minor_formatter(NullFormatter())
