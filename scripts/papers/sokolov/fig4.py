"""Fig. 4: the equilibrium against R0, with its stable and unstable parts."""

from epiwaves.paper import Drawing, Job, style

from .marks import mark_points, r0_axis


def draw(job: Job) -> Drawing:
    table, points = job.table("stability"), job.table("thresholds")
    fig = style.figure(3.2)
    ax = fig.add_subplot(ylabel="Equilibrium $B_0$ (new infections a day)")
    ax.plot(
        table["r0"], table["B"].where(table["growth"] <= 0), color=style.BLUE, lw=1.8, label="stable focus"
    )
    ax.plot(
        table["r0"],
        table["B"].where(table["growth"] >= 0),
        "--",
        color=style.RED,
        lw=1.8,
        label="unstable focus",
    )
    mark_points(ax, points, "r0", "B", [(-7, 8)])
    r0_axis(ax, table["r0"].max())
    ax.set_ylim(0, None)
    style.count_axis(ax)
    ax.legend(loc="lower right")
    return fig, {"equilibria": table[["r0", "B", "growth"]], "points": points[["r0", "B", "point"]]}
