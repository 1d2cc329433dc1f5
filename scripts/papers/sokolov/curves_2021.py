"""Beside Fig. 2: the curves of the authors' 2021 model, and where our fit ends at a limit of the search."""

from typing import Any

from epiwaves.paper import Drawing, Job, style

from . import fig2

NOTE: dict[str, Any] = {"ha": "right", "va": "top", "fontsize": 7.5, "color": style.BLUE}


def draw(job: Job) -> Drawing:
    fig, tables = fig2.draw(job)
    left, right = fig.axes
    for ax, name in ((left, "b_2021"), (right, "fImm_2021")):
        curve = tables["curves"][tables["curves"]["curve"] == name]
        ax.plot(curve["day"], curve["value"], "--", color=style.GREY, label="2021 model", zorder=1)
        ax.autoscale(axis="y")
        ax.set_ylim(0, None)
    right.legend(right.lines, ["used here", "2021 model"], loc="lower left")
    for axis, days in job.values("model")["at_limit"].items():
        ax = left if axis.startswith("generation") else right
        what, height = ("spread", 0.97) if "spread" in axis else ("centre", 0.72)
        text = f"Its {what}, {days:g} days,\nis at a limit\nof our search"
        ax.text(1, height, text, transform=ax.transAxes, **NOTE)
    return fig, tables
