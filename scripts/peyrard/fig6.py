"""Fig. 6: the memory model's period against the duration of immunity."""

from itertools import cycle

from matplotlib.lines import Line2D

from epiwaves.plots import style
from scripts.job import Job
from scripts.peyrard.axes import PERIOD, mark_stages
from scripts.picture import Picture, render


def draw(job: Job) -> Picture:
    table, points = job.table("memory_periods"), job.table("memory_points")
    fig = style.figure(4.2)
    ax = fig.add_subplot(xlabel=r"Duration of immunity, $\tau_0$ (recovery times)", ylabel=PERIOD)
    looks = cycle(zip("Dos^", style.PALETTE, strict=False))
    for ((rho, xi), curve), (mark, colour) in zip(table.groupby(["rho", "xi"]), looks, strict=False):
        label = rf"$\rho$ = {rho:g}, $\xi$ = {xi:g}"
        ax.plot(curve["tau0"], curve["period"], f"{mark}-", color=colour, linewidth=0.9, label=label)
        damped = curve[curve["regime"] == "damped"]
        ax.plot(damped["tau0"], damped["period"], mark, color=colour, markerfacecolor="white")
    mark_stages(ax, points, "tau0", {"A": (22, 3), "B": (14, -17)})
    regimes = [
        Line2D([], [], marker="o", linestyle="", color=style.GREY, markerfacecolor=face, label=label)
        for face, label in ((style.GREY, "filled: sustained waves"), ("white", "open: damped waves"))
    ]
    ax.legend(handles=[*ax.get_legend_handles_labels()[0], *regimes], loc="upper left")
    ax.set(xlim=(0, None), ylim=(0, None))
    columns = ["rho", "xi", "alpha", "tau0", "period", "regime"]
    return fig, {"curves": table[columns], "points": points[[*columns, "point"]]}


if __name__ == "__main__":
    render(draw)
