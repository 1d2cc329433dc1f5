"""Fig. 1: (a) households, with a contour around those with an infected member; (b) the model's bursts."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.lines import Line2D
from matplotlib.patches import Rectangle
from scipy.ndimage import binary_fill_holes

from epiwaves.paper import Drawing, Job, schematics, style

SIDE = 0.52
SEATS = 0.12 * np.array([(-1, 1), (1, -1), (1, 1), (-1, -1)])


def draw_households(ax: Axes, layout: dict[str, Any]) -> None:
    centres = np.array([household["centre"] for household in layout["households"]])
    members = [household["members"] for household in layout["households"]]
    # Each infected household raises a square hill, and the contour runs around their common foot.
    x, y = np.meshgrid(np.linspace(-0.7, 4.7, 240), np.linspace(-0.7, 3.7, 200))
    infected = centres[["I" in people for people in members]]
    hills = sum(np.exp(-((x - cx) ** 4 + (y - cy) ** 4) / 0.5**4) for cx, cy in infected)
    hills = np.where(binary_fill_holes(hills > 0.45) & (hills <= 0.45), 0.5, hills)
    ax.contour(x, y, hills, [0.45], colors=[style.SCARLET], linewidths=1.5, zorder=2)
    for ends in layout["links"]:
        ax.plot(*centres[ends].T, color="#aaaaaa", linewidth=1, zorder=1)
    for centre in centres:
        ax.add_patch(
            Rectangle(tuple(centre - SIDE / 2), SIDE, SIDE, fc="white", ec=style.INK, lw=0.7, zorder=3)
        )
    seats = [centre + SEATS[: len(people)] for centre, people in zip(centres, members, strict=True)]
    schematics.draw_people(ax, np.concatenate(seats), np.concatenate(members), size=5.2)
    ax.set(aspect="equal", xlim=(-0.45, 4.65), ylim=(-0.65, 3.45), title="(a) Households and the blob")
    ax.set_axis_off()


def draw(job: Job) -> Drawing:
    waves = job.table("waves")[["time", "I"]]
    fig = style.figure(3.3)
    left, right = fig.subplots(1, 2, width_ratios=[1.1, 1])
    draw_households(left, job.values("households"))
    right.plot(waves["time"], waves["I"], color=schematics.COLOURS["I"], label="_infected")
    right.set(title="(b) The model's bursts", xlabel="Time (days)", ylabel="Infected share, $I$")
    right.set(xlim=(0, waves["time"].max()), ylim=(0, None))
    lines = [
        Line2D([], [], color=style.SCARLET, label="edge of the blob"),
        Line2D([], [], color="#aaaaaa", label="contact"),
    ]
    style.legend_below(fig, 4, handles=[*schematics.legend_people(), *lines])
    return fig, {"bursts": waves}
