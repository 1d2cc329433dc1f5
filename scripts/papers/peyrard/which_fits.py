"""Evidence: each model's change of interval, and the conclusion, over Omicron's immunity and rho."""

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.colors import BoundaryNorm, ListedColormap
from matplotlib.patches import Patch, Rectangle

from epiwaves.paper import Drawing, Job, style

TITLES = {
    "memory": "(a) Memory model",
    "cluster": "(b) Cluster model",
    "sbigr": "(c) Gostiaux's SBIGR",
}
LEVELS = [0.5, 0.7, 0.9, 1.1, 1.3, 1.5, 1.8, 2.2, 3]
HATCHES = {1: "...", 2: "////"}


def grid(rows: pd.DataFrame, column: str) -> pd.DataFrame:
    return rows.pivot(index="late_rho", columns="omicron_immunity_days", values=column)


def hatch(ax: Axes, countries: pd.DataFrame) -> None:
    width, height = np.diff(countries.columns[:2])[0], np.diff(countries.index[:2])[0]
    for (y, x), count in countries.stack().items():
        if count:
            corner = x - width / 2, y - height / 2
            ax.add_patch(Rectangle(corner, width, height, fill=False, linewidth=0, hatch=HATCHES[count]))


def draw(job: Job) -> Drawing:
    table, marks = job.table("choice"), job.values("choice_marks")
    fig = style.figure(5.6)
    axes = fig.subplots(2, 2, sharex=True, sharey=True)
    colours = ListedColormap(style.pale_ramp(len(LEVELS) + 1))
    norm = BoundaryNorm(LEVELS, colours.N, extend="both")
    for ax, (model, title) in zip(axes.flat, TITLES.items(), strict=False):
        rows = table[table["model"] == model]
        ratios = grid(rows, "ratio")
        mesh = ax.pcolormesh(ratios.columns, ratios.index, ratios, cmap=colours, norm=norm)
        hatch(ax, grid(rows, "countries"))
        ax.set_title(f"{title}: {rows['ratio'].min():.2f} to {rows['ratio'].max():.2f}")
    holds = grid(rows, "holds").astype(int)
    outcomes = ListedColormap([style.FAILS, style.HOLDS])
    axes[1, 1].pcolormesh(holds.columns, holds.index, holds, cmap=outcomes, vmin=0, vmax=1)
    axes[1, 1].set_title("(d) The paper's conclusion")
    for ax in axes.flat:
        points = ax.plot(
            *marks["stated"], "v", color=style.INK, mec="white", ms=8, label="the paper's values"
        )
        points += ax.plot(*marks["measured"], "D", color="white", mec=style.INK, ms=6.5, label="measured")
        for point in points:
            point.set_clip_on(False)
    for ax in axes[1]:
        ax.set_xlabel("Immunity under Omicron (days)")
    fig.supylabel(r"Reproduction number under Omicron, $\rho$", fontsize="medium")
    seen = ", ".join(f"{country.title()} {ratio:.2f}" for country, ratio in marks["observed"].items())
    label = "Early interval over late" + (f" (observed: {seen})" if seen else "")
    fig.colorbar(mesh, ax=axes, label=label, ticks=LEVELS, format="%g", aspect=40, shrink=0.9)
    key = [
        Patch(fill=False, hatch=HATCHES[2], linewidth=0.5, label="the model fits both countries"),
        Patch(fill=False, hatch=HATCHES[1], linewidth=0.5, label="it fits one"),
        Patch(color=style.HOLDS, label="the conclusion holds"),
        Patch(color=style.FAILS, label="it fails"),
    ]
    style.legend_above(fig, 3, handles=[*key, *points])
    return fig, {"map": table}
