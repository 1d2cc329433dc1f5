"""A map of one model's period and regime over two parameters, with the paper's points on it."""

import numpy as np
import pandas as pd
from matplotlib.colors import LogNorm
from matplotlib.lines import Line2D
from matplotlib.patches import Patch
from matplotlib.ticker import FuncFormatter, LogLocator, NullFormatter

from epiwaves.paper import Drawing, Job, style

HATCH = "////"


def draw(job: Job) -> Drawing:
    chosen = job.settings
    table: pd.DataFrame = job.table(job.inputs[0].stem)
    x, y = chosen["vary"]
    period, growth, regime = (
        table.pivot(index=y, columns=x, values=name) for name in ("period", "growth_rate", "regime")
    )
    fig = style.figure(4.4)
    ax = fig.add_subplot(facecolor=style.PALE, title=f"The {chosen['model']} model")
    # A period grows without bound where waves cease, and would take the whole scale for itself.
    low, high = np.nanquantile(period, [0.01, 0.99]) if period.notna().any(axis=None) else (1, 10)
    place = period.columns.to_numpy(), period.index.to_numpy()
    mesh = ax.pcolormesh(*place, period, norm=LogNorm(low, high), cmap="viridis", rasterized=True)
    key: list[Patch | Line2D] = [Patch(facecolor="#3E8E8C", label="damped waves")]
    if (regime == "sustained").any(axis=None):
        ax.contourf(*place, regime == "sustained", [0.5, 2], colors="none", hatches=[HATCH]).set_edgecolor(
            "#ffffff90"
        )
        ax.contour(*place, growth, [0], colors=style.SCARLET, linewidths=1.6)
        key.append(Patch(facecolor="#3E8E8C", edgecolor="white", hatch=HATCH, label="sustained waves"))
        key.append(Line2D([], [], color=style.SCARLET, label="edge of stability"))
    if period.isna().any(axis=None):
        key.append(Patch(color=style.PALE, label="no waves"))
    for name, side, spacing in zip((x, y), "xy", chosen["vary"].values(), strict=True):
        ends = sorted([spacing["start"], spacing["stop"]])
        scale = "log" if spacing["log"] else "linear"
        ax.set(
            **{
                f"{side}scale": scale,
                f"{side}lim": ends,
                f"{side}label": style.literal(chosen["labels"][name]),
            }
        )
        if spacing["log"] and np.ptp(np.log10(ends)) < 2:
            axis = getattr(ax, f"{side}axis")
            axis.set(
                major_locator=LogLocator(subs=(1, 2, 5)),
                major_formatter="{x:g}",
                minor_formatter=NullFormatter(),
            )
    for label, point in chosen["points"].items():
        ax.plot(
            *point, "o", color="white", markeredgecolor=style.INK, markersize=5, scalex=False, scaley=False
        )
        box = {"boxstyle": "round,pad=0.15", "facecolor": "white", "linewidth": 0, "alpha": 0.9}
        ax.annotate(
            style.literal(label),
            point,
            (0, 7),
            textcoords="offset points",
            ha="center",
            fontsize=7.5,
            bbox=box,
        )
    ticks = LogLocator(subs=(1, 2, 3, 5, 7) if high < 30 * low else (1, 3))
    bar = fig.colorbar(
        mesh,
        extend="both",
        label=f"Period ({chosen['time_unit']}s)",
        ticks=ticks,
        format=FuncFormatter(lambda v, _: f"{v:g}"),
    )
    bar.ax.yaxis.set_minor_formatter(NullFormatter())
    style.legend_below(fig, 4, handles=key)
    return fig, {}
