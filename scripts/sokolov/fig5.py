"""Fig. 5: the phase plane, with the line of equilibria, two spirals and a limit cycle."""

import pandas as pd
from matplotlib.axes import Axes

from epiwaves.plots import style
from scripts.job import Job
from scripts.picture import Drawing, render
from scripts.sokolov.marks import mark_points


def draw_orbit(ax: Axes, orbit: pd.DataFrame, named: bool) -> None:
    lasting = orbit["regime"].iloc[0] == "sustained"
    colour = style.SCARLET if lasting else style.BLUE
    # The first weeks only undo the disturbance that the orbit starts with.
    path = orbit[orbit["time"] >= min(20, orbit["time"].max() / 2)]
    label = "out to a limit cycle" if lasting else "into a stable focus"
    ax.plot(path["Imm"], path["B"], color=colour, linewidth=0.55, label=label)
    if lasting:
        last = path[path["time"] >= path["time"].max() - path["period"] - 1]
        ax.plot(last["Imm"], last["B"], color=colour, linewidth=1.8)
    if named:
        top = path.loc[path["B"].idxmax()]
        text = f"$R_0$ = {top['r0']:g}"
        ax.annotate(
            text, (top["Imm"], top["B"]), (0, 5), textcoords="offset points", ha="center", color=colour
        )


def draw(job: Job) -> Drawing:
    orbits, line, points = job.table("orbits"), job.table("stability"), job.table("thresholds")
    runs = [orbit for _, orbit in orbits.groupby("r0")]
    fig = style.figure(5.4)
    axes = fig.subplot_mosaic("aa;bc", height_ratios=[1.7, 1])
    whole = axes["a"]
    for index, orbit in enumerate(runs):
        draw_orbit(whole, orbit, named=index > 0)
    mark_points(whole, points, "Imm", "B", [(-2, 10), (7, -7)])
    whole.margins(y=0.08)
    whole.set(title="(a) The whole plane", xlim=(0, 1.02), ylim=(0, None))
    for name, orbit in zip("bc", (runs[0], runs[-1]), strict=True):
        draw_orbit(axes[name], orbit, named=False)
        axes[name].set_title(f"({name}) Close-up of $R_0$ = {orbit['r0'].iloc[0]:g}")
    for ax in axes.values():
        ax.set(xlabel="Immune share, Imm", xlim=ax.get_xlim(), ylim=ax.get_ylim())
        ax.plot([0, *line["Imm"]], [0, *line["B"]], color=style.INK, linewidth=0.8, label="equilibria")
        style.count_axis(ax)
    for name in "ab":
        axes[name].set_ylabel("New infections a day, $B$")
    handles = dict(zip(*whole.get_legend_handles_labels()[::-1], strict=True))
    whole.legend(handles.values(), handles.keys(), loc="lower right")
    return fig, {
        "orbits": orbits,
        "equilibria": line[["r0", "B", "Imm"]],
        "points": points[["r0", "B", "Imm", "point"]],
    }


if __name__ == "__main__":
    render(draw)
