"""Fig. 5: the phase plane, with the line of equilibria, two spirals and a limit cycle."""

import pandas as pd
from matplotlib.axes import Axes

from epiwaves.paper import Drawing, Job, style

from .marks import mark_points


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


def draw_ending(ax: Axes, orbit: pd.DataFrame) -> None:
    """The last two thirds of a run, as distances from where it ends. Before that several modes are mixed."""
    late, end = orbit[orbit["time"] >= orbit["time"].max() / 3], orbit.iloc[-1]
    draw_orbit(ax, late.assign(Imm=1e6 * (late["Imm"] - end["Imm"]), B=late["B"] - end["B"]), named=False)
    ax.set_title(f"(c) $R_0$ = {end['r0']:g}, from year {late['time'].min() / 365:.0f} on")
    ax.set(xlabel="Imm less its last value (millionths)", ylabel="$B$ less its last value")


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
    draw_orbit(axes["b"], runs[0], named=False)
    axes["b"].set_title(f"(b) Close-up of $R_0$ = {runs[0]['r0'].iloc[0]:g}")
    draw_ending(axes["c"], runs[-1])
    for ax in (whole, axes["b"]):
        ax.set(xlabel="Immune share, Imm", xlim=ax.get_xlim(), ylim=ax.get_ylim())
        stable = pd.concat([pd.DataFrame({"Imm": [0.0], "B": [0.0]}), line.where(line["growth"] <= 0)])
        unstable = line.where(line["growth"] >= 0)
        ax.plot(stable["Imm"], stable["B"], color=style.BLUE, lw=1.5, label="stable equilibria")
        ax.plot(
            unstable["Imm"], unstable["B"], "--", color=style.SCARLET, lw=1.5, label="unstable equilibria"
        )
        style.count_axis(ax)
        ax.set_ylabel("New infections a day, $B$")
    handles = dict(zip(*whole.get_legend_handles_labels()[::-1], strict=True))
    whole.legend(handles.values(), handles.keys(), loc="lower right")
    return fig, {
        "orbits": orbits,
        "equilibria": line[["r0", "B", "Imm"]],
        "points": points[["r0", "B", "Imm", "point"]],
    }
