"""Fig. 6: the memory model's period against the duration of immunity."""

from itertools import cycle

from matplotlib.lines import Line2D

from epiwaves.paper import Drawing, Job, style

from .axes import PERIOD, mark_stages

# As the text names them, by rho and then xi: the shape, its size, and whether it is closed.
MARKS = (("*", 7.5, False), ("o", 4.5, False), ("s", 4, True), ("^", 5, False))


def draw(job: Job) -> Drawing:
    table, points = job.table("memory_periods"), job.table("memory_points")
    fig = style.figure(4.2)
    ax = fig.add_subplot(xlabel=r"Duration of immunity, $\tau_0$ (recovery times)", ylabel=PERIOD)
    looks = cycle(zip(MARKS, style.PALETTE, strict=False))
    for ((rho, xi), curve), ((mark, size, closed), colour) in zip(
        table.groupby(["rho", "xi"]), looks, strict=False
    ):
        label, face = rf"$\rho$ = {rho:g}, $\xi$ = {xi:g}", colour if closed else "white"
        sustained = curve["period"].where(curve["regime"] == "sustained")
        ax.plot(curve["tau0"], curve["period"], ":", curve["tau0"], sustained, "-", color=colour, lw=0.9)
        ax.plot(curve["tau0"], curve["period"], mark, color=colour, ms=size, mfc=face, mew=0.8, label=label)
    mark_stages(ax, points, "tau0", {"A": (-52, 40), "B": (48, -20)})
    regimes = [
        Line2D([], [], linestyle="-", linewidth=0.9, color=style.INK, label="sustained waves"),
        Line2D([], [], linestyle=":", linewidth=0.9, color=style.INK, label="damped waves"),
    ]
    ax.legend(handles=[*ax.get_legend_handles_labels()[0], *regimes], loc="upper left")
    ax.set(xlim=(0, None), ylim=(0, None))
    columns = ["rho", "xi", "alpha", "tau0", "period", "regime"]
    return fig, {"curves": table[columns], "points": points[[*columns, "point"]]}
