"""Fig. 3: the real part of the dominant root against R0."""

from epiwaves.paper import Drawing, Job, style

from .marks import mark_points, r0_axis


def draw(job: Job) -> Drawing:
    table, points = job.table("stability"), job.table("thresholds")
    fig = style.figure(3.2)
    ax = fig.add_subplot(ylabel="Real part of the dominant root (a day)")
    ax.spines["top"].set(visible=True, position="zero", color=style.GREY)  # an axis, and so no curve
    ax.plot(table["r0"], table["growth"], color=style.BLUE, label="_dominant root")
    mark_points(ax, points, "r0", "growth", [(-8, 9), (6, 10)])
    r0_axis(ax, table["r0"].max())
    return fig, {"roots": table[["r0", "growth", "period"]], "points": points[["r0", "growth", "point"]]}
