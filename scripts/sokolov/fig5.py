"""Fig. 5: the phase plane, with the line of equilibria, two spirals and a limit cycle."""

from epiwaves.plots import style
from scripts.job import Job
from scripts.picture import Picture, render
from scripts.sokolov.marks import mark_points


def draw(job: Job) -> Picture:
    orbits, line, points = job.table("orbits"), job.table("stability"), job.table("thresholds")
    fig = style.figure(4.2)
    ax = fig.add_subplot(xlabel="Immune share of the population, Imm", ylabel="New infections a day, $B$")
    ax.plot([0, *line["Imm"]], [0, *line["B"]], color=style.INK, linewidth=0.9, label="equilibria", zorder=4)
    for r0, orbit in orbits.groupby("r0"):
        lasting = orbit["regime"].iloc[0] == "sustained"
        colour = style.SCARLET if lasting else style.BLUE
        label = "out to a limit cycle" if lasting else "into a stable focus"
        # The first weeks only undo the disturbance that the orbit starts with.
        path = orbit[orbit["time"] >= min(20, orbit["time"].max() / 2)]
        ax.plot(path["Imm"], path["B"], color=colour, linewidth=0.5, label=label)
        if lasting:
            last = path[path["time"] >= path["time"].max() - path["period"] - 1]
            ax.plot(last["Imm"], last["B"], color=colour, linewidth=1.8)
        top = path.loc[path["B"].idxmax()]
        ax.annotate(f"$R_0$ = {r0:g}", (top["Imm"], top["B"]), (0, 5), textcoords="offset points", ha="center", color=colour)
    mark_points(ax, points, "Imm", "B", [(7, -7)])
    ax.margins(y=0.07)
    ax.set(xlim=(0, 1.02), ylim=(0, None))
    style.count_axis(ax)
    handles = dict(zip(*ax.get_legend_handles_labels()[::-1], strict=True))
    ax.legend(handles.values(), handles.keys(), loc="lower right")
    return fig, {"orbits": orbits, "equilibria": line[["r0", "B", "Imm"]], "points": points[["r0", "B", "Imm", "point"]]}


if __name__ == "__main__":
    render(draw)
