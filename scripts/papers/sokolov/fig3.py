"""Fig. 3: the real part of the dominant root against R0."""

from epiwaves.paper import Drawing, Job, style

from .marks import mark_points, r0_axis


def draw(job: Job) -> Drawing:
    table, points = job.table("stability"), job.table("thresholds")
    fig = style.figure(3.2)
    ax = fig.add_subplot(ylabel=r"Real part of the dominant root ($10^{-3}$ a day)")
    growth = 1e3 * table["growth"]
    ax.axhline(0, color=style.GREY, linewidth=0.7)
    for where, colour, label in (
        (growth >= 0, style.RED, "waves grow"),
        (growth <= 0, style.BLUE, "waves decay"),
    ):
        ax.fill_between(table["r0"], growth, where=where, color=colour, alpha=0.2, linewidth=0, label=label)
    ax.plot(table["r0"], growth, color=style.INK)
    mark_points(ax, points, "r0", "growth", [(-8, 9), (6, 10)], values=True)
    r0_axis(ax, table["r0"].max())
    ax.legend(loc="lower right")
    return fig, {"roots": table[["r0", "growth", "period"]], "points": points[["r0", "growth", "point"]]}
