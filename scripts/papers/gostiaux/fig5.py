"""Fig. 5: trajectories in B, I, G space, below and above the critical rate of waning."""

from typing import Any

import pandas as pd
from matplotlib.axes import Axes
from matplotlib.ticker import MaxNLocator

from epiwaves.paper import Drawing, Job, style

ENDINGS = {"damped": "a spiral into a point", "sustained": "a limit cycle", "none": "no waves"}


def draw_growth(ax: Axes, growth: pd.DataFrame, critical: float, panels: pd.Series) -> None:
    ax.axhline(0, color=style.GREY, linewidth=0.7)
    ax.plot(growth["chi"], 1e3 * growth["growth"], color=style.INK)
    ax.set(xscale="log", xlabel=r"Rate of waning, $\chi$ (a day)", ylabel="Growth ($10^{-3}$ a day)")
    ax.margins(x=0, y=0.15)
    top: dict[str, Any] = {"transform": ax.get_xaxis_transform(), "ha": "center", "va": "top"}
    for letter, chi in zip("ab", panels, strict=True):
        ax.axvline(chi, ymax=0.82, color=style.GREY, linewidth=0.7, linestyle=":")
        ax.text(chi, 1, f"({letter})", clip_on=True, **top)
    title = "(c) No rate of waning makes the waves last"
    if critical > 0:
        ax.plot(critical, 0, "o", color="white", mec=style.INK, ms=5)
        text = rf"critical $\chi$ = {critical:.3g}"
        ax.annotate(text, (critical, 0), (6, -22), textcoords="offset points", ha="center")
        title = r"(c) Small waves grow above the critical $\chi$"
    ax.set_title(title)


def draw(job: Job) -> Drawing:
    orbits, waning = job.table("orbits"), job.values("waning")
    fig = style.figure(5.2)
    fig.set_layout_engine("none")
    top = 1e3 * orbits[["B", "I", "G"]].max()
    for index, side in enumerate(("below", "above")):
        orbit, found = orbits[orbits["side"] == side], waning[side]
        path = 1e3 * orbit[["B", "G", "I"]]
        ax: Any = fig.add_axes(
            (0.5 * index - 0.015, 0.44, 0.46, 0.55), projection="3d", computed_zorder=False
        )
        ax.plot(*path.to_numpy().T, color=style.BLUE, linewidth=0.35, label="trajectory")
        if found["regime"] == "sustained" and found["period"]:
            last = path[orbit["time"] >= orbit["time"].max() - found["period"] - 1]
            ax.plot(*last.to_numpy().T, color=style.RED, linewidth=1.6, label="its last cycle")
        if found["point"]:
            point = [[1e3 * found["point"][name]] for name in "BGI"]
            ax.plot(*point, "o", color=style.INK, mec="white", ms=5, label="endemic point")
        ax.set(xlim=(0, top["B"]), ylim=(0, top["G"]), zlim=(0, top["I"]))
        for axis, name in ((ax.xaxis, "B"), (ax.yaxis, "G"), (ax.zaxis, "I")):
            axis.set_major_locator(MaxNLocator(4))
            axis.set_label_text(f"${name}$ (per 1,000)")
            axis.labelpad = 0 if name == "I" else -3
            axis.set_pane_color("white")
        ax.tick_params(pad=-2, labelsize=7)
        ax.tick_params(axis="z", pad=1)
        ax.set_box_aspect(None, zoom=0.9)
        ax.view_init(22, -40)
        title = rf"({'ab'[index]}) $\chi$ = {orbit['chi'].iloc[0]:g} a day: {ENDINGS[found['regime']]}"
        fig.text(0.03 + 0.5 * index, 0.965, title, fontsize=9)
    fig.legend(*ax.get_legend_handles_labels(), loc="center", bbox_to_anchor=(0.5, 0.39), ncols=3)
    growth, panels = job.table("growth"), orbits.groupby("side", sort=False)["chi"].first()
    draw_growth(fig.add_axes((0.09, 0.085, 0.88, 0.225)), growth, waning["critical_chi"], panels)
    return fig, {"orbits": orbits, "growth": growth}
