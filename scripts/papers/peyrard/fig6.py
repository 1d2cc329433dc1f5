"""Fig. 6: the memory model's period against the duration of immunity."""

from itertools import cycle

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
        x_y = curve["tau0"], curve["period"]
        ax.plot(*x_y, marker=mark, color=colour, lw=0.9, ms=size, mfc=face, mew=0.8, label=label)
    mark_stages(ax, points, "tau0", {"A": (13, 0), "B": (7, -12)})
    ax.legend(loc="upper left")
    ax.set(xlim=(0, None), ylim=(0, None))
    columns = ["rho", "xi", "alpha", "tau0", "period", "regime"]
    return fig, {"curves": table[columns], "points": points[[*columns, "point"]]}
