"""Beside Fig. 1: the R0 behind each forecast, and the one that a constant detected share gives."""

import pandas as pd
from matplotlib.axes import Axes
from matplotlib.ticker import NullFormatter

from epiwaves.paper import Drawing, Job, style

from .fig1 import CREDIT


def draw_r0(ax: Axes, identified: dict[str, pd.DataFrame]) -> None:
    own = identified["unaided"]
    label = f"{own['share'].iloc[0]:.0%} detected throughout"
    ax.fill_between(own["date"], own["low"], own["high"], color=style.PALE, linewidth=0)
    ax.plot(own["date"], own["r0"], color=style.INK, linewidth=1, label=label, zorder=3)
    for name, colour, line in (("a", style.PURPLE, "-"), ("b", style.RED, "--")):
        past, end = identified[name], identified[name].iloc[-1]
        label = f"falling to {end['share']:.1%}, for Fig. 1({name})"
        ax.plot(past["date"], past["r0"], line, color=colour, linewidth=0.9, label=label)
        ax.plot(end["date"], end["r0"], "*", color=colour, mec=style.INK, mew=0.5, ms=9, zorder=4)
        text = f"{end['r0']:.3g}"
        ax.annotate(text, (end["date"], end["r0"]), (3, 6), textcoords="offset points", weight="bold")
    ax.set(xlabel="Date", ylabel="$R_0$ (logarithmic)", yscale="log")
    ticks = [0.5, 1, 2, 5, 10, 20, 50]
    ax.set_yticks(ticks, [f"{tick:g}" for tick in ticks])
    top = 3 * max(identified[name]["r0"].iloc[-1] for name in "ab")
    ax.set_ylim(0.5, top)
    beyond = pd.concat([identified[name] for name in "ab"]).loc[lambda rows: rows["r0"] > top]
    if len(beyond):
        text = "off the scale while\nnearly all are immune"
        place = beyond["date"].min(), top
        ax.annotate(text, place, (-6, -2), textcoords="offset points", ha="right", va="top", fontsize=7.5)
    ax.yaxis.set_minor_formatter(NullFormatter())
    ax.legend(loc="upper right", title="Share of infections", alignment="left", borderaxespad=0)


def draw(job: Job) -> Drawing:
    identified = job.table("identified")
    fig = style.figure(3.2)
    ax = fig.add_subplot(xmargin=0)
    draw_r0(ax, dict(list(identified.groupby("panel"))))
    style.date_axis(ax)
    style.credit(fig, CREDIT)
    return fig, {"identified": identified}
